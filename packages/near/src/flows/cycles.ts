import { groupBy } from "@div/core";
import type { Piece } from "../ground.js";
import type { Face } from "./face.js";
import { flowOf } from "./network.js";

/** The difference of two flows as simple cycles. A flow that takes over any of them stays between the two on every arc. */
export function cyclesBetween(face: Face, a: Uint8Array, b: Uint8Array, prices: Float64Array): Piece[] {
  const { size, tails, heads, pairs, reduced } = face;
  const difference = new Int8Array(pairs);
  for (let pair = 0; pair < pairs; pair++) difference[pair] = b[pair] - a[pair];
  const rest = flowOf({ ...face, supply: undefined }, difference);
  const changed: number[] = [];
  for (let arc = 0; arc < rest.length; arc++) if (rest[arc] !== 0) changed.push(arc);
  const arcs = Int32Array.from(changed);
  const { start, items } = groupBy(
    size,
    arcs.map((arc) => (rest[arc] > 0 ? tails[arc] : heads[arc])),
    arcs,
  );
  const next = start.slice();
  // A walk follows what is left of the difference. `depth` is 1 more than a node's place on it.
  const depth = new Int32Array(size);
  const walk: number[] = [];
  const pieces: Piece[] = [];
  const closeCycle = (at: number): void => {
    const piece: Piece = { parts: [], cost: 0, price: 0 };
    for (const arc of walk.splice(depth[at] - 1)) {
      const sign = Math.sign(rest[arc]);
      const reached = sign > 0 ? heads[arc] : tails[arc];
      if (reached !== at) depth[reached] = 0;
      rest[arc] -= sign;
      piece.cost += sign * reduced[arc];
      if (arc >= pairs) continue;
      piece.parts.push(arc);
      piece.price += sign * prices[arc];
    }
    pieces.push(piece);
  };
  for (let root = 0; root < size; root++) {
    depth[root] = 1;
    for (let v = root; ; ) {
      while (next[v] < start[v + 1] && rest[items[next[v]]] === 0) next[v]++;
      if (next[v] === start[v + 1]) break;
      const arc = items[next[v]];
      walk.push(arc);
      v = tails[arc] + heads[arc] - v;
      if (depth[v] > 0) closeCycle(v);
      else depth[v] = walk.length + 1;
    }
    depth[root] = 0;
  }
  return pieces;
}
