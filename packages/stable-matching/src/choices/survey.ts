import { once, type Pace } from "@div/core";
import { type ActionOptions, resolveDiverseOptions } from "@div/problem";
import { listOf } from "../explore/explore.js";
import { searchTieBreaks } from "../explore/tie-breaks.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import { largeEnough, type SizeBudget, sizeBudget } from "../size/budget.js";
import { upperBound } from "../ties/bound.js";
import { candidatesAmong, findCandidates } from "../ties/candidates.js";
import type { Sought } from "../ties/exhaustive.js";
import { preparing } from "../ties/pace.js";

/** What is known of the weakly stable matchings that meet the demands and are within any tolerance. */
export interface Survey extends Sought {
  /** Present under a tolerance. */
  readonly budget?: SizeBudget;
  /** All of them, where the exhaustive search has ended. */
  readonly all?: readonly Int32Array[];
  /** The largest of them that was found, and a size that none exceeds. */
  readonly largest: Int32Array;
  readonly bound: number;
  /** The largest matching found before any demands. */
  reference(): Int32Array;
  /** Some that differ much, from a search over tie-breaks. */
  diverse(): readonly Int32Array[];
}

/** @throws InfeasibleError when no such matching is found. */
export function surveyOf(problem: Problem, options: ActionOptions): Survey {
  const { instance, names } = problem;
  const demands = names.demands(options);
  const pace = (): Pace => preparing(options);
  const unsteered = once(() => sizeBudget(problem, { ...options, within: options.within ?? 0 }));
  const budget = options.within === undefined ? undefined : unsteered();
  const least = budget?.least ?? 0;
  const candidates = findCandidates(instance, demands);
  const sought = { candidates, demands, least };
  const steered = demands.length > 0 ? largeEnough(problem, demands, least, pace()) : undefined;
  const { match, bound, placer } = steered ?? unsteered().largest;
  const { all, isComplete } = listOf(problem, sought, pace());
  const largest = all.reduce((best, one) => (sizeOf(one) > sizeOf(best) ? one : best), match);
  const diverse = (): readonly Int32Array[] => {
    const { k } = resolveDiverseOptions(options);
    const goal = { k, measure: "sum", bound: upperBound(instance, candidates, k, "sum") } as const;
    const start = { ...sought, known: largest, floor: budget && { size: least, placer } };
    return searchTieBreaks(problem, start, goal, pace()).members;
  };
  return {
    ...sought,
    ...(isComplete && { all, candidates: candidatesAmong(instance, candidates, all) }),
    budget,
    largest,
    bound,
    reference: () => unsteered().largest.match,
    diverse: once(diverse),
  };
}
