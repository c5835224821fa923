import { groupBy, IntList } from "@div/core";
import type { Piece } from "../ground.js";
import type { Face } from "./face.js";
import { flowOf } from "./network.js";

/**
 * Takes the difference of two flows apart into simple cycles of one unit. A flow that takes over any of them stays between
 * the two on every arc. A cycle is its arcs, with ~arc for one that it leads against. `rest` is used up.
 */
export function* cyclesOf({ size, tails, heads }: Face, rest: Int32Array): Generator<number[]> {
  const changed = new IntList();
  for (let arc = 0; arc < rest.length; arc++) if (rest[arc] !== 0) changed.push(arc);
  const arcs = changed.done();
  const startOf = (arc: number): number => (rest[arc] > 0 ? tails[arc] : heads[arc]);
  const { start, items } = groupBy(size, arcs.map(startOf), arcs);
  const next = start.slice();
  // A walk follows what is left of the difference. `depth` is 1 more than a node's place on it.
  const depth = new Int32Array(size);
  const walk: number[] = [];
  const closeCycle = (at: number): number[] =>
    walk.splice(depth[at] - 1).map((arc) => {
      const sign = Math.sign(rest[arc]);
      const reached = sign > 0 ? heads[arc] : tails[arc];
      if (reached !== at) depth[reached] = 0;
      rest[arc] -= sign;
      return sign > 0 ? arc : ~arc;
    });
  for (let root = 0; root < size; root++) {
    depth[root] = 1;
    for (let v = root; ; ) {
      while (next[v] < start[v + 1] && rest[items[next[v]]] === 0) next[v]++;
      if (next[v] === start[v + 1]) break;
      const arc = items[next[v]];
      walk.push(arc);
      v = tails[arc] + heads[arc] - v;
      if (depth[v] > 0) yield closeCycle(v);
      else depth[v] = walk.length + 1;
    }
    depth[root] = 0;
  }
}

/** What a cycle adds to a sum over the arcs, or over as many of the first as have an amount. */
export function along(cycle: readonly number[], amounts: Float64Array, count = amounts.length): number {
  return cycle.reduce(
    (sum, step) => sum + (Math.max(step, ~step) >= count ? 0 : step < 0 ? -amounts[~step] : amounts[step]),
    0,
  );
}

/** The cycles in which two sides differ. */
export function cyclesBetween(face: Face, a: Uint8Array, b: Uint8Array, prices: Float64Array): Piece[] {
  const { pairs, reduced } = face;
  const difference = new Int8Array(pairs);
  for (let pair = 0; pair < pairs; pair++) difference[pair] = b[pair] - a[pair];
  return Array.from(cyclesOf(face, flowOf({ ...face, supply: undefined }, difference)), (cycle) => ({
    parts: cycle.map((step) => Math.max(step, ~step)).filter((arc) => arc < pairs),
    cost: along(cycle, reduced),
    price: along(cycle, prices, pairs),
  }));
}

/** A flow on the way from one to a dearer one that costs at most `room` more. A convex loss lies below the line between the two. */
export function flowBetween(face: Face, cheap: Int32Array, dear: Int32Array, room: number): Int32Array {
  const flow = cheap.slice();
  let left = room;
  for (const cycle of cyclesOf(
    face,
    dear.map((amount, arc) => amount - cheap[arc]),
  )) {
    const cost = along(cycle, face.reduced);
    if (cost > left) continue;
    left -= cost;
    for (const step of cycle) flow[Math.max(step, ~step)] += step < 0 ? -1 : 1;
  }
  return flow;
}
