// The paths of a maximum flow. A picture that holds them all has no smaller cut than its network.
import type { PackedGraph } from "@div/catalogue";
import { fromUnits, toUnits } from "@div/core";
import { createNetwork, type Network, RepeatedFlow } from "@div/flow";
import type { ShownCuts } from "./cuts.js";

/** A path from a source to a sink, with what it carries. `edges[i]` leads from `vertices[i]` to the next. */
export interface FlowPath {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  readonly amount: number;
}

/** A flow of more paths than this could not be drawn. */
const MOST_PATHS = 300;
/** The flow is in whole units. Its value gets this many digits, which keeps every sum well below 2^53. */
const DIGITS = 14;

/**
 * The graph with each vertex v as an arc from node 2v to node 2v + 1, and then an arc each way for each edge. The last
 * two nodes stand for all sources and all sinks, and hold just the cut's value, so that no excess is left over.
 */
function splitNetwork(graph: PackedGraph, shown: ShownCuts, places: number): Network {
  const { vertexCount, zones, twoWay } = graph;
  const { sources, sinks, vertexCuts, directed, weighted, cutValue } = shown;
  const count = vertexCount + 2 * graph.tails.length + sources.length + sinks.length;
  const tails = new Int32Array(count);
  const heads = new Int32Array(count);
  const units = new Float64Array(count);
  let added = 0;
  const add = (tail: number, head: number, capacity: number): void => {
    tails[added] = tail;
    heads[added] = head;
    units[added++] = toUnits(capacity, places);
  };
  for (let v = 0; v < vertexCount; v++) {
    const capacity = vertexCuts ? ((weighted ? graph.vertexCapacities?.[v] : 1) ?? 1) : Infinity;
    add(2 * v, 2 * v + 1, zones?.[v] ? 0 : Math.min(capacity, cutValue));
  }
  for (const [edge, tail] of graph.tails.entries()) {
    const given = graph.capacities?.[edge] ?? 1;
    const capacity = Math.min(vertexCuts ? given && Infinity : weighted ? given : 1, cutValue);
    add(2 * tail + 1, 2 * graph.heads[edge], capacity);
    add(2 * graph.heads[edge] + 1, 2 * tail, directed && !twoWay?.[edge] ? 0 : capacity);
  }
  for (const v of sources) add(2 * vertexCount, 2 * v + 1, cutValue);
  for (const v of sinks) add(2 * v, 2 * vertexCount + 1, cutValue);
  const network = createNetwork(2 * vertexCount + 2, tails, heads);
  for (const [arc, slot] of network.slot.entries()) network.residual[slot] = units[arc];
  network.excess.set([units[count - 1], -units[count - 1]], 2 * vertexCount);
  return network;
}

/** A maximum flow as paths, the shortest first, or nothing if they are too many. */
export function flowPaths(graph: PackedGraph, shown: ShownCuts): FlowPath[] | undefined {
  const places = Math.max(0, DIGITS - 1 - Math.floor(Math.log10(shown.cutValue || 1)));
  const network = splitNetwork(graph, shown, places);
  // Its search trees find far shorter paths than pseudoflow does.
  new RepeatedFlow(network).maximize(() => {});
  const { size, start, head, mate, slot, residual } = network;
  const arcAt = new Int32Array(head.length).fill(-1);
  for (let arc = 0; arc < slot.length; arc++) arcAt[slot[arc]] = arc;
  const paths: FlowPath[] = [];
  while (paths.length <= MOST_PATHS) {
    // A breadth-first search along the arcs with flow. An arc's flow is the residual capacity of its way back.
    const wayBack = new Map([[size - 2, -1]]);
    for (const node of wayBack.keys()) {
      for (let s = start[node]; s < start[node + 1]; s++) {
        if (arcAt[s] >= 0 && residual[mate[s]] > 0 && !wayBack.has(head[s])) wayBack.set(head[s], mate[s]);
      }
    }
    const steps: number[] = [];
    for (let s = wayBack.get(size - 1) ?? -1; s >= 0; s = wayBack.get(head[s]) ?? -1) steps.push(s);
    if (steps.length === 0) return paths;
    const units = steps.reduce((least, s) => Math.min(least, residual[s]), Infinity);
    for (const s of steps) residual[s] -= units;
    // Every second step crosses an edge. The last step starts at a sink.
    const crossings = steps.reverse().filter((_, at) => at % 2 === 1);
    const vertices = [...crossings, steps[steps.length - 1]].map((s) => head[s] >> 1);
    const edges = crossings.map((s) => (arcAt[mate[s]] - graph.vertexCount) >> 1);
    paths.push({ vertices, edges, amount: fromUnits(units, places) });
  }
  return undefined;
}
