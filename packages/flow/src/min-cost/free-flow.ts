import { maximizeFlow } from "../max-flow.js";
import { createNetwork } from "../network.js";
import { SearchTrees } from "../search-trees.js";
import { partOf } from "./part.js";
import type { Residual } from "./residual.js";

/** Search trees are several times as fast as pseudoflow once little is left to send. Past this many passes, they give way to it. */
const MENDING_PASSES = 8;

/** Leaves out each arc that is the only one at a node with nothing to send or take. In an allocation, most are such. */
function withoutDeadEnds({ network: { size, tails, heads }, excess }: Residual, arcs: Int32Array): Int32Array {
  const degree = new Int32Array(size);
  for (let at = 0; at < arcs.length; at++) {
    degree[tails[arcs[at]]]++;
    degree[heads[arcs[at]]]++;
  }
  const isPassable = (v: number): boolean => degree[v] > 1 || excess[v] !== 0;
  let count = 0;
  for (let at = 0; at < arcs.length; at++) {
    if (isPassable(tails[arcs[at]]) && isPassable(heads[arcs[at]])) arcs[count++] = arcs[at];
  }
  return arcs.subarray(0, count);
}

/** Sends a maximum flow over the arcs whose flow can change at no reduced cost. */
export function sendFree(graph: Residual): void {
  const { network, flow } = graph;
  const arcs = withoutDeadEnds(graph, graph.freeArcs());
  const { size, tails, heads, number } = partOf(network, arcs);
  const free = createNetwork(size, tails, heads);
  const { slot, mate, residual, excess } = free;
  for (let v = 0; v < number.length; v++) if (number[v] >= 0) excess[number[v]] = graph.excess[v];
  const room = new Int32Array(arcs.length);
  for (let at = 0; at < arcs.length; at++) {
    residual[slot[at]] = room[at] = graph.most(arcs[at]) - flow[arcs[at]];
    residual[mate[slot[at]]] = flow[arcs[at]] - graph.least(arcs[at]);
  }
  if (!new SearchTrees(free).run(MENDING_PASSES * (size + free.head.length))) maximizeFlow(free);
  for (let at = 0; at < arcs.length; at++) {
    if (residual[slot[at]] !== room[at]) graph.send(arcs[at], room[at] - residual[slot[at]]);
  }
}
