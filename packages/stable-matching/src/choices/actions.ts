// The actions across all tie-breaks. A tolerance goes by size there.

import { once, option, say } from "@div/core";
import { withChoices, withTolerance } from "@div/near";
import { type ActionOptions, type Actions, checkWithin, following, type Results, type Trial } from "@div/problem";
import { matchingVerifier } from "../check.js";
import { censusOf, explore } from "../explore/explore.js";
import { lexiconOf, type Problem } from "../problem.js";
import { isNear, type Options } from "../sides.js";
import { bySize, diverseBySize, withShortfall } from "../size/actions.js";
import { largeEnough, sizeBudget } from "../size/budget.js";
import { upperBound } from "../ties/bound.js";
import type { Matching } from "../types.js";
import { bestLikeUnderTies, bestWithinSize } from "./best.js";
import { costedMatchings } from "./ground.js";
import { withSoundBounds } from "./regrets.js";
import { type Survey, surveyOf } from "./survey.js";

type Diverse = Results<Matching>["diverse"];

/** What to do instead, where an option needs a lattice. */
export const BY_RANK = say`for the total rank under one tie-break, add ${option("by", "egalitarian")}`;

/** Adds what only this problem knows to a result of the shared search: a sharper bound under `min`, and a shortfall in size. */
function completed(problem: Problem, survey: Survey, found: Diverse, options: Options): Diverse {
  const result = survey.budget ? found : withShortfall(problem, survey.demands, found, options);
  const { k, measure, diversity, optimal } = result;
  if (optimal || measure !== "min" || k < 2) return result;
  const bound = Math.min(result.upperBound ?? Infinity, upperBound(problem.instance, survey.candidates, k, "min"));
  return { ...result, optimal: diversity >= bound, upperBound: bound };
}

/** The actions that explore ties. Those of `unlike`, `min` and `explain` are the shared ones, on a ground of all tie-breaks. */
export function exploredActions(problem: Problem, options: Options, trial: () => Trial<unknown>): Actions<Matching> {
  const { like, unlike, measure } = options;
  const demands = problem.names.demands(options);
  const hasTolerance = isNear(options);
  const survey = once(() => surveyOf(problem, options));
  const subject = { costed: () => costedMatchings(problem, survey()), trial, lexicon: lexiconOf(problem) };
  const shared = (hasTolerance ? withTolerance : withChoices)({}, subject, options) as Required<Actions<Matching>>;
  const searched = (own: ActionOptions): Diverse => completed(problem, survey(), shared.diverse(own), options);
  const diverse = (): Actions<Matching>["diverse"] => {
    const sizes = say`the sizes of matchings under ties; ${BY_RANK}`;
    if (unlike !== undefined || measure === "min")
      return following(["unlike", "measure"], searched, hasTolerance ? sizes : shared.diverse.method);
    if (hasTolerance) return following([], (own) => diverseBySize(problem, demands, { ...options, ...own }), sizes);
    return following(["curve", "nested"], (own) => {
      const all = { ...options, ...own };
      return withShortfall(problem, demands, explore(problem, demands, all), all);
    });
  };
  const best = (own: ActionOptions): Results<Matching>["best"] => {
    const all = { ...options, ...own };
    if (like !== undefined) return bestLikeUnderTies(problem, all);
    if (hasTolerance) return bestWithinSize(problem, all);
    const { match, size, bound } = largeEnough(problem, demands, 0, all);
    return bySize(matchingVerifier(problem, demands, size)(match), bound, problem.instance.notes, all);
  };
  const explain = (own: ActionOptions): Results<Matching>["explain"] => {
    const result = shared.explain(own);
    return { ...result, regrets: withSoundBounds(result.regrets ?? [], survey()) };
  };
  const check = (own: ActionOptions, saved: unknown): Results<Matching>["check"] => {
    const budget = hasTolerance ? sizeBudget(problem, options) : undefined;
    const limit = budget && { sign: -1, budget: budget.facts.budget };
    // The bound under `min` is seldom met, so the optimum is sought where it can be proved.
    const isSought = measure === "min" && Boolean(censusOf(problem, demands, budget?.least ?? 0, options).all?.length);
    const afresh = (k: number): Diverse => searched({ ...own, k, summary: true });
    const judge = { ...trial(), ...(isSought && { best: afresh }) };
    return { ...budget?.facts, ...checkWithin(judge, saved, options, limit) };
  };
  return {
    diverse: diverse(),
    best: following(["like"], best),
    check: following(["measure"], check),
    ...(hasTolerance && { explain }),
  };
}
