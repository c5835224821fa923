import { gather, groupBy, IntList, strongComponents } from "@div/core";
import { partOf } from "@div/flow";
import { type PairNetwork, restrictedTo } from "./network.js";

/** @internal A cheapest flow, with the potentials that prove it so. */
export interface Solved {
  readonly network: PairNetwork & Partial<Pick<Face, "origin" | "forced">>;
  readonly cost: Float64Array;
  readonly flow: Int32Array;
  readonly potential: Float64Array;
}

/** @internal The arcs of a network on which the flows within a tolerance may differ. What the others carry is in the supplies. */
export interface Face extends PairNetwork {
  readonly supply: Float64Array;
  /** A cheapest flow. Any other costs more by the `reduced` costs of what it changes. */
  readonly flow: Int32Array;
  readonly reduced: Float64Array;
  /** Its own pairs, and those that all its flows hold, by their numbers in the whole network. */
  readonly origin: Int32Array;
  readonly forced: Int32Array;
}

function reducedCost({ network, cost, potential }: Solved, arc: number): number {
  return cost[arc] + potential[network.tails[arc]] - potential[network.heads[arc]];
}

/** The arcs that have room, a reduced cost within the tolerance, and a cycle of such arcs through them. */
function freeArcs(solved: Solved, tolerance: number): Int32Array {
  const { size, tails, heads, low, high } = solved.network;
  const cheap = new IntList();
  const from = new IntList();
  const to = new IntList();
  for (let arc = 0; arc < tails.length; arc++) {
    if (low[arc] === high[arc] || Math.abs(reducedCost(solved, arc)) > tolerance) continue;
    cheap.push(arc);
    if (solved.flow[arc] < high[arc]) {
      from.push(tails[arc]);
      to.push(heads[arc]);
    }
    if (solved.flow[arc] > low[arc]) {
      from.push(heads[arc]);
      to.push(tails[arc]);
    }
  }
  const { of } = strongComponents(groupBy(size, from.done(), to.done()));
  let count = 0;
  const arcs = cheap.done();
  for (const arc of arcs) if (of[tails[arc]] === of[heads[arc]]) arcs[count++] = arc;
  return arcs.subarray(0, count);
}

/** @internal At a tolerance of 0, the flows of the face are just the cheapest, and each of its pairs is in some but not all. */
export function faceOf(solved: Solved, tolerance: number): Face {
  const { network, flow } = solved;
  const arcs = freeArcs(solved, tolerance);
  const forced = new IntList();
  for (const pair of network.forced ?? []) forced.push(pair);
  let pairs = 0;
  for (let pair = 0; pair < network.pairs; pair++) {
    if (arcs[pairs] === pair) pairs++;
    else if (flow[pair] === 1) forced.push(network.origin?.[pair] ?? pair);
  }
  const reduced = new Float64Array(arcs.length);
  for (let at = 0; at < arcs.length; at++) reduced[at] = reducedCost(solved, arcs[at]);
  const origin = network.origin ? gather(network.origin, arcs.subarray(0, pairs)) : arcs.slice(0, pairs);
  return { ...restrictedTo(arcs, network, flow, partOf(network, arcs)), pairs, reduced, origin, forced: forced.done() };
}

/** @internal The pairs of the whole network that a flow on a face holds. */
export function pairsAt({ origin, forced }: Pick<Face, "origin" | "forced">, flow: ArrayLike<number>): Int32Array {
  const all = new Int32Array(forced.length + origin.length);
  all.set(forced);
  let count = forced.length;
  for (let pair = 0; pair < origin.length; pair++) if (flow[pair] === 1) all[count++] = origin[pair];
  return all.slice(0, count);
}
