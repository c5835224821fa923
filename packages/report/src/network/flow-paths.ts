// The paths of a maximum flow. A picture that holds them all has no smaller cut than its network.
import type { PackedGraph } from "@div/catalogue";
import { type Incidence, incidenceOf } from "./search.js";

/** How the network was cut. */
export interface Flowing {
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  readonly vertexCuts: boolean;
  readonly directed: boolean;
  /** Whether the graph's capacities count. */
  readonly weighted: boolean;
}

/** A path from a source to a sink, with what it carries. `edges[i]` leads from `vertices[i]` to the next. */
export interface FlowPath {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  readonly amount: number;
}

/** A flow of more paths than this could not be drawn. */
const MOST_PATHS = 300;
/** What is left of a capacity, as a share of the amount taken from it, is only rounding below this. */
const DUST = 1e-12;

/**
 * The graph with each vertex v as an arc from node 2v to node 2v + 1, and after those an arc each way for each edge.
 * `room` has two entries for each arc: forwards, and then backwards.
 */
function splitNetwork(graph: PackedGraph, flowing: Flowing): { arcs: Incidence; room: Float64Array } {
  const { vertexCount, zones, twoWay } = graph;
  const { sources, sinks, vertexCuts, directed, weighted } = flowing;
  const count = vertexCount + 2 * graph.tails.length;
  const tails = new Int32Array(count);
  const heads = new Int32Array(count);
  const room = new Float64Array(2 * count);
  const set = (arc: number, tail: number, head: number, capacity: number): void => {
    tails[arc] = tail;
    heads[arc] = head;
    room[2 * arc] = capacity;
  };
  for (let v = 0; v < vertexCount; v++) {
    const capacity = vertexCuts ? ((weighted ? graph.vertexCapacities?.[v] : 1) ?? 1) : Infinity;
    set(v, 2 * v, 2 * v + 1, zones?.[v] ? 0 : capacity);
  }
  for (const v of [...sources, ...sinks]) room[2 * v] = Infinity;
  for (const [edge, tail] of graph.tails.entries()) {
    const head = graph.heads[edge];
    const given = graph.capacities?.[edge] ?? 1;
    const capacity = vertexCuts ? given && Infinity : weighted ? given : 1;
    set(vertexCount + 2 * edge, 2 * tail + 1, 2 * head, capacity);
    set(vertexCount + 2 * edge + 1, 2 * head + 1, 2 * tail, directed && !twoWay?.[edge] ? 0 : capacity);
  }
  return { arcs: incidenceOf({ vertexCount: 2 * vertexCount, tails, heads }), room };
}

/** Takes a shortest path with room out of `room`, as the positions in it and the amount. */
function takePath(
  { start, items, ends }: Incidence,
  room: Float64Array,
  { sources, sinks }: Flowing,
): [number[], number] | undefined {
  const via = new Int32Array(start.length).fill(-1);
  const queue = sources.map((vertex) => 2 * vertex);
  const isStart = new Set(queue);
  const isGoal = new Set(sinks.map((vertex) => 2 * vertex + 1));
  for (const node of queue) {
    if (isGoal.has(node)) {
      const steps: number[] = [];
      for (let at = node; !isStart.has(at); at = ends[via[at]]) steps.push(via[at]);
      const amount = steps.reduce((least, step) => Math.min(least, room[step]), Infinity);
      for (const step of steps) room[step] = room[step] - amount > DUST * amount ? room[step] - amount : 0;
      return [steps.reverse(), amount];
    }
    for (const step of items.subarray(start[node], start[node + 1])) {
      const next = ends[step ^ 1];
      if (room[step] === 0 || via[next] >= 0 || isStart.has(next)) continue;
      via[next] = step;
      queue.push(next);
    }
  }
  return undefined;
}

/** A maximum flow as paths, by Edmonds and Karp's method, or nothing if it takes too many. O(paths · edges). */
export function flowPaths(graph: PackedGraph, flowing: Flowing): FlowPath[] | undefined {
  const { vertexCount } = graph;
  const { arcs, room } = splitNetwork(graph, flowing);
  for (let count = 0, path = takePath(arcs, room, flowing); path; path = takePath(arcs, room, flowing)) {
    if (++count > MOST_PATHS) return undefined;
    for (const step of path[0]) room[step ^ 1] += path[1];
  }
  // An arc carries what it could take back, less what the same edge carries the other way.
  const flow = room.map((_, step) => (step & 1 ? 0 : room[step + 1]));
  for (let step = 2 * vertexCount; step < flow.length; step += 4) {
    const both = Math.min(flow[step], flow[step + 2]);
    flow[step] -= both;
    flow[step + 2] -= both;
  }
  const paths: FlowPath[] = [];
  for (let path = takePath(arcs, flow, flowing); path; path = takePath(arcs, flow, flowing)) {
    const used = path[0].map((step) => step >> 1);
    const edges = used.filter((arc) => arc >= vertexCount).map((arc) => (arc - vertexCount) >> 1);
    if (paths.push({ vertices: used.filter((arc) => arc < vertexCount), edges, amount: path[1] }) > MOST_PATHS)
      return undefined;
  }
  return paths;
}
