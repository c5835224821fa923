// One weakly stable matching across all tie-breaks: the closest to a saved one, or the largest that meets the demands.
import { joinNotes, note, stoppedNote } from "@div/core";
import { type ActionOptions, changesBetween, heldBy, idleNote, type Results, recallSaved } from "@div/problem";
import { matchingVerifier } from "../check.js";
import { lexiconOf, type Problem } from "../problem.js";
import { repairUnderTies } from "../repair/repair.js";
import { valued } from "../size/actions.js";
import { largeEnough, raisedBy, sizeBudget } from "../size/budget.js";
import { preparing } from "../ties/pace.js";
import type { BestMatchingOptions, Matching } from "../types.js";

const REPAIRED = note(
  "explored",
  "The preferences have ties, so the matching is weakly stable. It keeps the size of the saved one as far as it can, and then changes as little as it can.",
);

/** The repair of the saved matching of `like`, within any tolerance of the largest. */
export function bestLikeUnderTies(
  problem: Problem,
  options: ActionOptions & BestMatchingOptions,
): Results<Matching>["best"] {
  const { names, instance } = problem;
  const lexicon = lexiconOf(problem);
  const { saved, turnover, notes } = recallSaved(lexicon, options.like, "like");
  const [before] = saved;
  const demands = names.demands(options);
  const first = options.within === undefined ? undefined : sizeBudget(problem, options);
  const fallback = demands.length > 0 ? undefined : first?.largest.match;
  const repair = repairUnderTies(problem, demands, before, { ...options, least: first?.least, fallback });
  const budget = first && raisedBy(first, repair.match);
  const { matching, optimal, lowerBound } = repair;
  const idle = (["by", "cost"] as const)
    .filter((name) => !budget && options[name] !== undefined)
    .map((name) => idleNote(name, " on this choice"));
  return {
    ...budget?.facts,
    by: budget ? "size" : "like",
    optimal,
    lowerBound,
    ...(budget && { givesUp: budget.largest.size - matching.pairs.length }),
    ...changesBetween(lexicon, before, heldBy(lexicon, matching)),
    ...turnover,
    ...(!options.summary && { solutions: [budget ? valued(matching) : matching] }),
    notes: joinNotes(instance.notes, REPAIRED, budget?.note, idle, notes, !optimal && stoppedNote(options)),
  };
}

/** The largest matching found that meets the demands within the budget, and of those the closest to the largest of all. */
export function bestWithinSize(problem: Problem, options: ActionOptions): Results<Matching>["best"] {
  const { names, instance } = problem;
  const lexicon = lexiconOf(problem);
  const demands = names.demands(options);
  const isSteered = demands.length > 0;
  const first = sizeBudget(problem, options, isSteered ? preparing(options) : options);
  const found = isSteered ? largeEnough(problem, demands, first.least, preparing(options)) : first.largest;
  const named = matchingVerifier(problem, [], 0);
  const terms = { ...options, least: found.size, fallback: found.match };
  const { match } = isSteered
    ? repairUnderTies(problem, demands, heldBy(lexicon, named(first.largest.match)), terms)
    : found;
  const budget = raisedBy(first, match);
  const reference = named(budget.largest.match);
  const matching = matchingVerifier(problem, demands, budget.least)(match);
  const size = matching.pairs.length;
  const optimal = size === found.bound;
  const causes = demands.map(({ text }) => text);
  return {
    ...budget.facts,
    by: "size",
    size,
    optimal,
    upperBound: found.bound,
    givesUp: budget.largest.size - size,
    ...changesBetween(lexicon, heldBy(lexicon, reference), heldBy(lexicon, matching), causes),
    reference: valued(reference),
    ...(!options.summary && { solutions: [valued(matching)] }),
    notes: joinNotes(instance.notes, isSteered && budget.note, !optimal && stoppedNote(options)),
  };
}
