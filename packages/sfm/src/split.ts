import type { Extension } from "./extension.js";
import { addScaled } from "./factorization.js";
import type { Search } from "./search.js";

/** Elements that a search has settled before its end: those outside the positions `from` to `to − 1` of `order`. */
export interface Split {
  readonly order: Int32Array;
  readonly from: number;
  readonly to: number;
  /** Negative before `from` and positive from `to` on. Any base of the middle completes it to a base of the whole. */
  readonly base: Float64Array;
  /** The orders that `base` was built from. */
  readonly orders: readonly Int32Array[];
}

/** The longest head and tail of the sorted base whose entries outweigh what the base leaves unused at their border. */
function borders(search: Search, extension: Extension): Pick<Split, "order" | "from" | "to"> {
  const { base, size, rounding } = search;
  const { order, point } = search.steepest();
  const ideal = extension.idealPrefixes(order);
  let from = 0;
  let to = size;
  let unused = 0;
  for (let i = 1; i < size; i++) {
    unused += point[order[i - 1]] - base[order[i - 1]];
    if (!ideal[i]) continue;
    const needed = Math.max(0, unused) + 4 * rounding;
    if (-base[order[i - 1]] > needed) from = i;
    if (base[order[i]] > needed && to === size) to = i;
  }
  return { order, from, to };
}

/**
 * Settles the elements whose entries in the base are far from zero, if at most `most` then remain. Moving the head to
 * the front of every vertex's order raises its entries by no more than the base leaves unused there. If they stay
 * negative, the head is in every minimizer, and the tail is the mirror image. The rest can then be solved at its own
 * scale, which may be far smaller. Takes one chain of values, and one more for each vertex if it succeeds.
 */
export function split(search: Search, extension: Extension, most: number): Split | undefined {
  const { order, from, to } = borders(search, extension);
  if (to - from > most) return undefined;
  const { size, mixture, rounding } = search;
  const side = new Int8Array(size);
  order.forEach((v, i) => {
    side[v] = Number(i >= to) - Number(i < from);
  });
  const base = new Float64Array(size);
  const orders = mixture.vertices.map((vertex, j) => {
    const sorted = vertex.order.toSorted((u, v) => side[u] - side[v]);
    addScaled(base, mixture.weights[j], search.neighbour(vertex, sorted, 0, size).point);
    return sorted;
  });
  const sure = side.every((sign, v) => sign === 0 || sign * base[v] > 2 * rounding);
  return sure ? { order, from, to, base, orders } : undefined;
}
