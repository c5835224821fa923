// The actions across all tie-breaks. A tolerance goes by size there.

import { joinNotes, once, option, say } from "@div/core";
import { withChoices, withTolerance } from "@div/near";
import { type ActionOptions, type Actions, checkWithin, following, type Results, type Trial } from "@div/problem";
import { diverseUnderTies } from "../diverse.js";
import { listOf } from "../explore/explore.js";
import { lexiconOf, type Problem } from "../problem.js";
import type { Options } from "../sides.js";
import { bestBySize, diverseBySize, shortfallNote } from "../size/actions.js";
import { sizeBudget } from "../size/budget.js";
import { upperBound } from "../ties/bound.js";
import { findCandidates } from "../ties/candidates.js";
import type { Matching } from "../types.js";
import { bestLikeUnderTies, bestWithinSize } from "./best.js";
import { costedMatchings } from "./ground.js";
import { withSoundBounds } from "./regrets.js";
import { type Survey, surveyOf } from "./survey.js";

type Diverse = Results<Matching>["diverse"];

/** What to do instead, where an option needs a lattice. */
export const BY_RANK = say`for the total rank under one tie-break, add ${option("by", "egalitarian")}`;

/** Adds what only this problem knows to a result of the shared search: a sharper bound under `min`, and a shortfall in size. */
function completed(problem: Problem, survey: Survey, result: Diverse, options: Options): Diverse {
  const { k, measure, diversity, optimal, solutions } = result;
  const sizes = survey.budget ? undefined : solutions?.map(({ pairs }) => pairs.length);
  const notes = joinNotes(sizes && shortfallNote(problem, survey.demands, sizes, options), result.notes);
  if (optimal || measure !== "min" || k < 2) return { ...result, notes };
  const bound = Math.min(result.upperBound ?? Infinity, upperBound(problem.instance, survey.candidates, k, "min"));
  return { ...result, optimal: diversity >= bound, upperBound: bound, notes };
}

/** Whether the exhaustive search lists all the matchings of `least` pairs that meet the demands, and there are any. */
function areFew(problem: Problem, least: number, options: Options): boolean {
  const demands = problem.names.demands(options);
  const sought = { candidates: findCandidates(problem.instance, demands), demands, least };
  const { all, isComplete } = listOf(problem, sought, options);
  return isComplete && all.length > 0;
}

/** The actions that explore ties. Those of `unlike`, `min` and `explain` are the shared ones, on a ground of all tie-breaks. */
export function exploredActions(problem: Problem, options: Options, trial: () => Trial<unknown>): Actions<Matching> {
  const { within, like, unlike, measure, tradeoff } = options;
  const demands = problem.names.demands(options);
  const isNear = within !== undefined || tradeoff === true;
  const survey = once(() => surveyOf(problem, options));
  const subject = { costed: () => costedMatchings(problem, survey()), trial, lexicon: lexiconOf(problem) };
  const shared = (isNear ? withTolerance : withChoices)({}, subject, options) as Required<Actions<Matching>>;
  const searched = (own: ActionOptions): Diverse => completed(problem, survey(), shared.diverse(own), options);
  const diverse = (): Actions<Matching>["diverse"] => {
    const sizes = say`the sizes of matchings under ties; ${BY_RANK}`;
    if (unlike !== undefined || measure === "min")
      return following(["unlike", "measure"], searched, isNear ? sizes : shared.diverse.method);
    if (isNear) return following([], (own) => diverseBySize(problem, demands, { ...options, ...own }), sizes);
    return following(["curve", "nested"], (own) => diverseUnderTies(problem, options, { ...options, ...own }));
  };
  const best = (own: ActionOptions): Results<Matching>["best"] => {
    const all = { ...options, ...own };
    if (like !== undefined) return bestLikeUnderTies(problem, all);
    return isNear ? bestWithinSize(problem, all) : bestBySize(problem, demands, all);
  };
  const explain = (own: ActionOptions): Results<Matching>["explain"] => {
    const result = shared.explain(own);
    return { ...result, regrets: withSoundBounds(result.regrets ?? [], survey()) };
  };
  const check = (own: ActionOptions, saved: unknown): Results<Matching>["check"] => {
    const budget = isNear ? sizeBudget(problem, options) : undefined;
    const limit = budget && { sign: -1, budget: budget.facts.budget };
    // The bound under `min` is seldom met, so the optimum is sought where it can be proved.
    const isSought = measure === "min" && areFew(problem, budget?.least ?? 0, options);
    const afresh = (k: number): Diverse => searched({ ...own, k, summary: true });
    const judge = { ...trial(), ...(isSought && { best: afresh }) };
    return { ...budget?.facts, ...checkWithin(judge, saved, options, limit) };
  };
  return {
    diverse: diverse(),
    best: following(["like"], best),
    check: following(["measure"], check),
    ...(isNear && { explain }),
  };
}
