import { checkLimit, LIMITS } from "@div/core";
import type { SharedArcs, Terminals } from "@div/flow";
import { type CutProblem, runsBothWays } from "./problem.js";

/** The flow network of a cut problem. Arc `e` stands for element `e`, and any further arcs cannot be cut. */
export interface FlowArcs {
  readonly size: number;
  readonly source: number;
  readonly sink: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** As given, and not to be changed. */
  readonly capacity: Float64Array;
  /** A 1 for each arc that has its capacity in both directions. */
  readonly twoWay?: Uint8Array;
}

/** Numbers only the vertices that an edge touches, with all the sources as one node and all the sinks as another. */
function renumbered({ graph, sources, sinks }: CutProblem): Omit<FlowArcs, "capacity"> {
  const countedAs = new Int32Array(graph.vertexCount);
  for (const v of sources) countedAs[v] = 1;
  for (const v of sinks) countedAs[v] = 2;
  let size = 2;
  const nodeOf = (v: number): number => {
    countedAs[v] ||= ++size;
    return countedAs[v] - 1;
  };
  const tails = graph.tails.map(nodeOf);
  const heads = graph.heads.map(nodeOf);
  return { size, source: 0, sink: 1, tails, heads };
}

/** Arcs without their terminals. */
type Arcs = Omit<FlowArcs, "source" | "sink">;

function edgeArcs({ graph, capacities, directed, twoWay }: CutProblem): Arcs {
  const { vertexCount: size, tails, heads } = graph;
  return {
    size,
    tails,
    heads,
    capacity: capacities ?? new Float64Array(tails.length).fill(1),
    twoWay: directed ? twoWay : new Uint8Array(tails.length).fill(1),
  };
}

/** Vertex v becomes an arc from node 2v to node 2v + 1 (Remark 18). All sources are one node, as are all sinks. */
function vertexArcs(problem: CutProblem): Arcs {
  const { graph, sources, sinks, capacities, edgeCapacities } = problem;
  checkLimit(graph.vertexCount, LIMITS.nodes / 2, "vertices for a vertex cut");
  const node = new Int32Array(2 * graph.vertexCount).map((_, v) => v);
  for (const group of [sources, sinks]) for (const v of group) node.fill(2 * group[0], 2 * v, 2 * v + 2);
  const room = graph.vertexCount + 2 * graph.tails.length;
  const tails = new Int32Array(room);
  const heads = new Int32Array(room);
  let count = 0;
  const add = (tail: number, head: number): void => {
    tails[count] = node[tail];
    heads[count++] = node[head];
  };
  for (let v = 0; v < graph.vertexCount; v++) add(2 * v, 2 * v + 1);
  for (let e = 0; e < graph.tails.length; e++) {
    if (edgeCapacities?.[e] === 0) continue;
    add(2 * graph.tails[e] + 1, 2 * graph.heads[e]);
    if (runsBothWays(problem, e)) add(2 * graph.heads[e] + 1, 2 * graph.tails[e]);
  }
  const capacity = new Float64Array(count).fill(1).fill(Number.POSITIVE_INFINITY, graph.vertexCount);
  if (capacities) capacity.set(capacities);
  return { size: node.length, tails: tails.subarray(0, count), heads: heads.subarray(0, count), capacity };
}

/** The arcs whose minimum cuts are the problem's. */
export function flowArcs(problem: CutProblem): FlowArcs {
  const { graph, sources, sinks } = problem;
  if (problem.vertex) return { ...vertexArcs(problem), source: 2 * sources[0], sink: 2 * sinks[0] };
  const asGiven = sources.length + sinks.length === 2 && graph.vertexCount <= 2 * graph.tails.length;
  return { ...edgeArcs(problem), ...(asGiven ? { source: sources[0], sink: sinks[0] } : renumbered(problem)) };
}

/** Arcs that serve any terminals, from a problem whose zones are open. Arc `e` stands for element `e` here too. */
export function sharedArcs(problem: CutProblem): SharedArcs {
  const { zones } = problem.graph;
  const arcs = (problem.vertex ? vertexArcs : edgeArcs)({ ...problem, sources: [], sinks: [] });
  const isZone = (_: number, node: number): number => Number(zones?.[problem.vertex ? node >> 1 : node] !== 0);
  return { ...arcs, closed: zones && new Uint8Array(arcs.size).map(isZone) };
}

/** The terminals as nodes of the shared arcs. */
export function terminalNodes({ vertex, sources, sinks }: CutProblem): Terminals {
  const nodesOf = (vertices: readonly number[]): readonly number[] =>
    vertex ? vertices.flatMap((v) => [2 * v, 2 * v + 1]) : vertices;
  return { source: nodesOf(sources), sink: nodesOf(sinks) };
}
