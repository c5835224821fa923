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
import { type ActionOptions, distanceBetween, heldBy, type Results, resolveDiverseOptions } from "@div/problem";
import { matchingVerifier } from "../check.js";
import { type Explored, explore } from "../explore/explore.js";
import { firstPlace } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import { lexiconOf, type Problem } from "../problem.js";
import { preparing } from "../ties/pace.js";
import type { Matching } from "../types.js";
import { largeEnough, sizeBudget } from "./budget.js";
import { largestOf } from "./largest.js";

/** Matchings place clearly fewer than they could when they fall short by more than this share. */
const CLEARLY = 0.01;
/** The share of the full search for a large matching that a mere note may take. Most of the gain comes early. */
const SHORT_SEARCH = 0.15;

/** A matching with its size as its value. */
export function valued(matching: Matching): Matching & { value: number } {
  return { ...matching, value: matching.pairs.length };
}

/** A matching that was chosen by its size, where none is larger than `bound`. */
export function bySize(
  found: Matching,
  bound: number,
  notes: readonly (Note | string)[],
  options: ActionOptions,
): Results<Matching>["best"] {
  const size = found.pairs.length;
  return {
    by: "size",
    size,
    optimal: size === bound,
    upperBound: bound,
    ...(!options.summary && { solutions: [valued(found)] }),
    notes: joinNotes(notes, size < bound && stoppedNote(options)),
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
  const { solutions = [], ...result } = explore(problem, demands, own, large);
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

/** Opens the notes with one more if the smallest of the matchings has clearly fewer pairs than a short search can find. */
export function withShortfall(problem: Problem, demands: readonly Demand[], result: Explored, run: Pace): Explored {
  const sizes = result.solutions?.map(({ pairs }) => pairs.length) ?? [];
  const least = Math.min(...sizes);
  const most = Math.max(...sizes);
  const isClearlyAbove = (size: number): boolean => least < (1 - CLEARLY) * size;
  if (!isClearlyAbove(firstPlace(problem.instance, problem.instance.left.names.length))) return result;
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
  const fewer = isClearlyAbove(size) && note("places-fewer", say`${shortfall} ${advice}`);
  return { ...result, notes: joinNotes(fewer, result.notes) };
}
