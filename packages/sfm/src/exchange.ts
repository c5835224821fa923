import type { Vertex } from "./mixture.js";
import type { Search } from "./search.js";

/** A convex combination of vertices that equals a given vertex plus `amount` at t and less `amount` at s. */
export interface Exchange {
  readonly amount: number;
  readonly vertices: readonly Vertex[];
  readonly shares: readonly number[];
}

/** `order` with the element at position `at` moved forward to position `to`. */
function advanced(order: Int32Array, at: number, to: number): Int32Array {
  const moved = order.slice().copyWithin(to + 1, to, at);
  moved[to] = order[at];
  return moved;
}

/**
 * Schrijver's subroutine, for s and t at the positions `first` and `last` of a vertex's order. Moving an element u from
 * between them, or t, to just before s raises u's entry and lowers only those that it passes. These changes form a
 * triangular system, solved from t backwards so that they cancel everywhere but at s and t. Every new order has fewer
 * elements between s and t. O(n²) values.
 */
export function exchange(search: Search, vertex: Vertex, first: number, last: number): Exchange {
  const { order, point } = vertex;
  const vertices: Vertex[] = [];
  const shares: number[] = [];
  // What each position has yet to gain. All is kept divided by the sum of the shares, so nothing overflows.
  const owed = new Float64Array(last + 1);
  const loss = new Float64Array(last);
  let amount = 1;
  owed[last] = 1;
  for (let at = last; at > first; at--) {
    if (owed[at] === 0) continue;
    const next = search.neighbour(vertex, advanced(order, at, first), first, at + 1);
    let gain = 0;
    for (let i = first; i < at; i++) {
      loss[i] = Math.max(0, point[order[i]] - next.point[order[i]]);
      gain += loss[i];
    }
    if (gain === 0) return { amount: 0, vertices: [next], shares: [1] };
    const total = owed[at] + (at === last ? 0 : gain);
    const kept = gain / total;
    const share = owed[at] / total;
    amount *= kept;
    for (let j = 0; j < shares.length; j++) shares[j] *= kept;
    for (let i = first; i < at; i++) owed[i] = owed[i] * kept + share * loss[i];
    vertices.push(next);
    shares.push(share);
  }
  return { amount, vertices, shares };
}
