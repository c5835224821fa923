import { checkLimit, checkpoint, figure, joinNotes, LIMITS, option, say } from "@div/core";
import { type DisjointOptions, forcedNote } from "@div/disjoint";
import type { Results } from "@div/problem";
import { type PriceSpace, priceNotes, pricesAt, widest } from "./space.js";
import type { Prices } from "./types.js";

/** A vector takes the memory of this many prices, however few it has. */
const PRICES_IN_A_VECTOR = 20;

/** Algorithm 1 in closed form: the lowest vector, then one step higher in every item, and so on through the narrowest range. */
export function disjointOf(space: PriceSpace, options: DisjointOptions): Results<Prices>["disjoint"] {
  const { width } = space;
  const { ignoreForced, summary } = options;
  const forced = width.filter((steps) => steps === 0).length;
  const narrowest = width.filter((steps) => steps > 0 || !ignoreForced).reduce((a, b) => Math.min(a, b), widest(space));
  const size = narrowest + 1;
  if (!summary) {
    const what = say`prices in the ${figure(size)} disjoint solutions (${option("step")} makes them fewer, and ${option("summary", true)} leaves them out)`;
    checkLimit(size * Math.max(width.length, PRICES_IN_A_VECTOR), LIMITS.output, what);
  }
  const vectorAt = (_: unknown, rise: number): Prices => {
    if (rise % 1024 === 0) checkpoint(options, "disjoint solutions", rise);
    return pricesAt(space, (j) => Math.min(rise, width[j]));
  };
  return {
    size,
    forced,
    ...(summary ? {} : { solutions: Array.from({ length: size }, vectorAt) }),
    notes: joinNotes(priceNotes(space, size === 1 ? "low" : "high"), forcedNote(forced, width.length, ignoreForced)),
  };
}
