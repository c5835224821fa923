// The actions on size, where ties make stable matchings differ in it.
import {
  counted,
  figure,
  InputError,
  joinNotes,
  type Note,
  note,
  nounOf,
  option,
  type Pace,
  say,
  stoppedNote,
} from "@div/core";
import {
  type ActionOptions,
  distanceBetween,
  heldBy,
  type MeasureName,
  type Results,
  resolveDiverseOptions,
} from "@div/problem";
import { matchingVerifier } from "../check.js";
import { type Explored, explore } from "../explore/explore.js";
import { firstPlace } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import { lexiconOf, type Problem } from "../problem.js";
import { preparing } from "../ties/pace.js";
import type { Matching } from "../types.js";
import { largeEnough, largestOf, sizeBudget } from "./budget.js";

/** Matchings place clearly fewer than they could when they fall short by more than this share. */
const CLEARLY = 0.01;
/** The share of the full search for a large matching that a mere note may take. Most of the gain comes early. */
const SHORT_SEARCH = 0.15;

/** A matching with its size as its value. */
export function valued(matching: Matching): Matching & { value: number } {
  return { ...matching, value: matching.pairs.length };
}

/** The largest weakly stable matching found, with a proved bound. */
export function bestBySize(
  problem: Problem,
  demands: readonly Demand[],
  options: ActionOptions,
): Results<Matching>["best"] {
  const { match, size, bound } = largeEnough(problem, demands, 0, options);
  const matching = valued(matchingVerifier(problem, demands, size)(match));
  return {
    by: "size",
    size,
    optimal: size === bound,
    upperBound: bound,
    ...(!options.summary && { solutions: [matching] }),
    notes: joinNotes(problem.instance.notes, size < bound && stoppedNote(options)),
  };
}

/** Diverse weakly stable matchings that are each within the tolerance of the largest found. */
export function diverseBySize(problem: Problem, demands: Demand[], options: ActionOptions): Explored {
  const { measure } = resolveDiverseOptions(options);
  if (measure !== "sum" && measure !== "cov")
    throw new InputError(say`${option("within")} takes only sum, cov or min`, { path: "measure" });
  const budget = sizeBudget(problem, options);
  const known = demands.length > 0 ? undefined : budget.largest;
  const { match, placer } = largeEnough(problem, demands, budget.least, preparing(options), known);
  const large = { size: budget.least, placer, known: match };
  const own = { ...options, summary: false };
  const { solutions = [], ...result } = explore(problem, demands, measure as MeasureName, own, large);
  const lexicon = lexiconOf(problem);
  const reference = valued(matchingVerifier(problem, [], 0)(budget.largest.match));
  const best = heldBy(lexicon, reference);
  return {
    ...budget.facts,
    ...result,
    reference,
    fromBest: solutions.map((matching) => ({
      givesUp: reference.value - matching.pairs.length,
      changes: distanceBetween(lexicon, best, heldBy(lexicon, matching)),
    })),
    ...(!options.summary && { solutions: solutions.map(valued) }),
    notes: joinNotes(result.notes, budget.note),
  };
}

/** Says so if the smallest of some matchings has clearly fewer pairs than a short search can find. */
export function shortfallNote(
  problem: Problem,
  demands: readonly Demand[],
  sizes: readonly number[],
  run: Pace,
): Note | undefined {
  const [least, most] = [Math.min, Math.max].map((end) => sizes.reduce((a, b) => end(a, b)));
  const isClearlyAbove = (size: number): boolean => least < (1 - CLEARLY) * size;
  if (!isClearlyAbove(firstPlace(problem.instance, problem.instance.left.names.length))) return undefined;
  const pace = { ...preparing(run), effort: 1, deadline: run.deadline };
  const size = Math.max(most, largestOf(problem, demands, pace, SHORT_SEARCH).size);
  const gap = size - least;
  const { one, many } = nounOf(problem.instance.words?.left || "student");
  const loss = problem.instance.places
    ? `have up to ${counted(gap, "pair")} fewer than they could`
    : `leave up to ${figure(gap)} more ${gap === 1 ? one : many} unplaced than they need to`;
  const range = least === most ? figure(least) : `${figure(least)} to ${figure(most)}`;
  const shortfall = `These matchings ${loss}: they have ${range} pairs, and a weakly stable matching can have ${figure(size)}.`;
  const advice = say`Add ${option("within", "0%")} to make each as large as the largest found, or ${option("within", "1%")} to stay within 1% of that.`;
  return isClearlyAbove(size) ? note("places-fewer", say`${shortfall} ${advice}`) : undefined;
}
