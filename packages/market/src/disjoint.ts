import { checkLimit, figure, joinNotes, LIMITS, option, type RunOptions, say } from "@div/core";
import { type DisjointOptions, disjointFromOracles, forcedNote } from "@div/disjoint";
import type { Results } from "@div/problem";
import { type PriceSpace, priceNotes, pricesAt, widest } from "./space.js";
import type { Prices } from "./types.js";

const PRICES_IN_A_VECTOR = 20;

/**
 * Algorithm 1 over closed-form oracles. The number `t` stands for the vector in which every item has risen by `t` steps
 * or as far as it can, and as a state for all the vectors above that one. Two such vectors share a price that counts
 * exactly when they are equal or both have taken the `narrowest` item to its highest.
 */
function sweep(space: PriceSpace, narrowest: number, { onProgress, signal }: RunOptions): Prices[] {
  const rises = disjointFromOracles<number, number>(
    {
      start: 0,
      minimal: (t) => t,
      maximal: () => widest(space),
      disjointSuccessors: (t) => t + 1,
      overlap: (a, b) => Math.min(a, narrowest) === Math.min(b, narrowest),
    },
    { onProgress, signal },
  );
  return rises.map((t) => pricesAt(space, (j) => Math.min(t, space.width[j])));
}

/** The lowest vector, then one step higher in every item, and so on through the narrowest range. */
export function disjointOf(space: PriceSpace, options: DisjointOptions): Results<Prices>["disjoint"] {
  const { width } = space;
  const { ignoreForced, summary } = options;
  const forced = width.filter((steps) => steps === 0).length;
  const narrowest = width.filter((steps) => steps > 0 || !ignoreForced).reduce((a, b) => Math.min(a, b), widest(space));
  const size = narrowest + 1;
  if (!summary) {
    const what = say`prices in the ${figure(size)} disjoint solutions (${option("step")} makes them fewer, and ${option("summary", true)} leaves them out)`;
    // A vector takes the memory of many prices, however few it has.
    checkLimit(size * Math.max(width.length, PRICES_IN_A_VECTOR), LIMITS.output, what);
  }
  return {
    size,
    forced,
    ...(summary ? {} : { solutions: sweep(space, narrowest, options) }),
    notes: joinNotes(priceNotes(space, size === 1 ? "low" : "high"), forcedNote(forced, width.length, ignoreForced)),
  };
}
