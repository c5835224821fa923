import { checkLimit, checkpoint, figure, fromUnits, joinNotes, LIMITS, note, option, say } from "@div/core";
import { CountLimitError, type CountOptions, type CountResult, type ListOptions } from "@div/lattice";
import { separation } from "../family.js";
import type { Results } from "../problem/types.js";
import type { DiverseOptions } from "../types.js";
import { Enumeration } from "./enumerate.js";
import { type Goal, plainBound, Tally } from "./loss.js";
import { checkSums, type Nearby } from "./priced.js";
import { type Found, noneRequired, search } from "./search.js";
import { elementRows } from "./solution.js";

/** Every solution within the budget once, the best first. The first is sought at the call, since there may be none. */
export function listNearby<S>(near: Nearby<S>, options: ListOptions): Results<S>["list"] {
  const limit = options.limit ?? Infinity;
  let done = 0;
  const all = new Enumeration(near.region, () => checkpoint(options, "listing", done)).solutions("cheapest first");
  const first = all.next();
  if (first.done) throw noneRequired();
  function* solutions(): Generator<S> {
    for (let next = first; !next.done && limit > 0; next = all.next()) {
      yield near.named(next.value);
      if (++done === limit) return;
    }
  }
  return Object.assign(solutions(), { notes: joinNotes(near.notes, near.rounded) });
}

/** The number of solutions within the budget, found by listing them. */
export function countNearby(near: Nearby<unknown>, options: CountOptions): CountResult {
  const timeLimit = options.timeLimit ?? 60;
  const deadline = Date.now() + 1000 * timeLimit;
  let count = 0;
  const enumeration = new Enumeration(near.region, () => {
    checkpoint(options, "counting", count);
    if (Date.now() > deadline) throw new CountLimitError(timeLimit, BigInt(count));
  });
  for (const solution of enumeration.solutions("any")) {
    near.named(solution);
    count++;
  }
  if (count === 0) throw noneRequired();
  return { count: String(count), notes: joinNotes(near.notes, near.rounded) };
}

/** The figures of cuts, whose loss is their overlap. */
function overlapFigures(
  near: Nearby<unknown>,
  { k, measure }: Goal,
  found: Found,
): { diversity: number; more: object } {
  const inUserUnits = (units: number): number => fromUnits(units, near.weightPlaces);
  const weight = found.members.reduce((sum, member) => sum + member.weight, 0);
  const inPairs = new Tally(near.region.land, { k, measure: "sum" }).lossOf(found.members);
  return {
    diversity: inUserUnits(measure === "sum" ? (k - 1) * weight - 2 * found.loss : weight - found.loss),
    more: {
      overlap: inUserUnits(found.loss),
      lowerBound: inUserUnits(found.bound),
      shared: inPairs === 0 ? 0 : (2 * inPairs) / ((k - 1) * weight),
    },
  };
}

/** k solutions within the budget that differ as much as a bounded search finds. */
export function diverseNearby<S>(near: Nearby<S>, goal: Goal, options: DiverseOptions): Results<S>["diverse"] {
  const { land, budget } = near.region;
  const { k } = goal;
  checkSums(land, k, Math.max(Math.abs(budget), Math.abs(near.region.cheapest.cost)));
  const found = search(near.region, goal, options);
  const members = found.members.toSorted((a, b) => a.cost - b.cost || a.print - b.print);
  const size = members.reduce((sum, { slots }) => sum + slots.length, 0);
  if (!options.summary) checkLimit(size, LIMITS.output, "elements in the result (a summary has no such limit)");
  const different = [...new Map(members.map((member) => [member.print, member])).values()];
  // Naming a solution tests it, and the figures of a summary rest on the solutions too.
  if (options.summary) for (const member of different) near.named(member);
  const distinct = different.length;
  const minDistance = distinct < k ? 0 : separation(...elementRows(land, members)).minDistance;
  const optimal = found.loss <= (near.rounded && land.kind === "cuts" ? plainBound(land, goal) : found.bound);
  const gained = (loss: number): number => fromUnits(0 - loss, near.weightPlaces);
  const { diversity, more } =
    land.kind === "cuts"
      ? overlapFigures(near, goal, found)
      : { diversity: gained(found.loss), more: { upperBound: gained(found.bound) } };
  const why =
    found.total === distinct
      ? "there are no others within the budget"
      : "no equally good set with fewer repeats was found";
  const wider = say`A larger tolerance (${option("within")}) may give more.`;
  const repeats = note(
    "repeats",
    say`Only ${figure(distinct)} of the ${figure(k)} solutions ${distinct === 1 ? "is" : "are"} distinct: ${why}. ${wider}`,
  );
  return {
    ...goal,
    diversity,
    optimal,
    ...more,
    distinct,
    minDistance: fromUnits(minDistance, near.weightPlaces),
    unique: found.total === 1,
    ...(!options.summary && { solutions: members.map(near.named) }),
    notes: joinNotes(near.notes, near.rounded, distinct < k && repeats),
  };
}
