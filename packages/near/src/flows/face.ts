import { groupBy, IntList, strongComponents } from "@div/core";
import type { PairNetwork } from "./network.js";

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
  const isFree = new Uint8Array(flow.length);
  const number = new Int32Array(network.size);
  for (const arc of arcs) isFree[arc] = number[network.tails[arc]] = number[network.heads[arc]] = 1;
  // A face with no arcs still has one node, as a network must.
  number[0] = 1;
  let size = 0;
  for (let v = 0; v < number.length; v++) if (number[v] === 1) number[v] = size++;
  const whole = (pair: number): number => network.origin?.[pair] ?? pair;
  const forced = new IntList();
  for (const pair of network.forced ?? []) forced.push(pair);
  let pairs = 0;
  for (let pair = 0; pair < network.pairs; pair++) {
    if (isFree[pair] === 1) pairs++;
    else if (flow[pair] === 1) forced.push(whole(pair));
  }
  const face = {
    size,
    pairs,
    tails: arcs.map((arc) => number[network.tails[arc]]),
    heads: arcs.map((arc) => number[network.heads[arc]]),
    low: arcs.map((arc) => network.low[arc]),
    high: arcs.map((arc) => network.high[arc]),
    supply: new Float64Array(size),
    flow: arcs.map((arc) => flow[arc]),
    reduced: new Float64Array(arcs.length),
    origin: arcs.subarray(0, pairs).map(whole),
    forced: forced.done(),
  };
  for (let at = 0; at < arcs.length; at++) {
    face.reduced[at] = reducedCost(solved, arcs[at]);
    face.supply[face.tails[at]] += face.flow[at];
    face.supply[face.heads[at]] -= face.flow[at];
  }
  return face;
}

/** @internal The pairs of the whole network that a flow on a face holds. */
export function pairsAt({ origin, forced }: Face, flow: ArrayLike<number>): Int32Array {
  const held = origin.filter((_, pair) => flow[pair] === 1);
  const all = new Int32Array(forced.length + held.length);
  all.set(forced);
  all.set(held, forced.length);
  return all;
}
