import { once, type Pace } from "@div/core";
import { type ActionOptions, resolveDiverseOptions } from "@div/problem";
import { type Census, censusOf } from "../explore/explore.js";
import { searchTieBreaks } from "../explore/tie-breaks.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import { largeEnough, type SizeBudget, sizeBudget } from "../size/budget.js";
import { upperBound } from "../ties/bound.js";
import { preparing } from "../ties/pace.js";

/** What is known of the weakly stable matchings that meet the demands and are within any tolerance. */
export interface Survey extends Census {
  /** Present under a tolerance. */
  readonly budget?: SizeBudget;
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
  const steered = demands.length > 0 ? largeEnough(problem, demands, least, pace()) : undefined;
  const { match, bound, placer } = steered ?? unsteered().largest;
  const census = censusOf(problem, demands, least, pace());
  const largest = census.met.reduce((best, one) => (sizeOf(one) > sizeOf(best) ? one : best), match);
  const diverse = (): readonly Int32Array[] => {
    const { k } = resolveDiverseOptions(options);
    const goal = { k, measure: "sum", bound: upperBound(instance, census.candidates, k, "sum") } as const;
    const start = { ...census, known: largest, floor: budget && { size: least, placer } };
    return searchTieBreaks(problem, start, goal, pace()).members;
  };
  return {
    ...census,
    budget,
    largest,
    bound,
    reference: () => unsteered().largest.match,
    diverse: once(diverse),
  };
}
