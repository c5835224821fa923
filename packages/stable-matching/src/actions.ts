import type { RunOptions } from "@div/core";
import type { DisjointOptions, DisjointResult } from "@div/disjoint";
import type {
  CheckOptions,
  CheckResult,
  DiverseOptions,
  DiverseResult,
  NearOptions,
  ToleranceOptions,
} from "@div/diverse";
import { openLattice, perform } from "@div/diverse";
import {
  type BestResult,
  type CountOptions,
  type CountResult,
  type Explanation,
  extremeSolution,
  type ListOptions,
  type SteeringOptions,
  type Summarized,
} from "@div/lattice";
import type { MatchingLattice } from "./problem.js";
import { matchingProblem } from "./space.js";
import type {
  AnyPreferences,
  BestMatchingOptions,
  Matching,
  MatchingFacts,
  MatchingOptions,
  OptimalMatchings,
  ToleranceBasis,
} from "./types.js";

/** Options of the functions that build the lattice and no more. */
export interface MatchingLatticeOptions extends MatchingOptions, SteeringOptions, RunOptions {}

/**
 * The lattice of stable matchings (Lemmas 19, 21 and 22), from the left-optimal matching at the bottom to the
 * right-optimal one at the top. With ties it is that of one tie-break. O(agents + entries) in time and memory.
 */
export function stableMatchingLattice(preferences: AnyPreferences, options?: MatchingLatticeOptions): MatchingLattice {
  return openLattice(matchingProblem, preferences, options);
}

/**
 * The k most diverse stable matchings (Theorem 23). Without ties the result is optimal. With ties the matchings are
 * weakly stable, and `upperBound` holds for all such; `within` then keeps each near the largest. `nested` and custom
 * measures need a lattice, so under them ties are broken in `order` by default.
 *
 * @throws InfeasibleError when no matching is found that meets `require` and `forbid`.
 * @example
 * const preferences = { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
 * diverseStableMatchings(preferences, { k: 2 }).solutions; // a–x b–y, and a–y b–x
 */
export function diverseStableMatchings<
  const O extends DiverseOptions & MatchingOptions & NearOptions & ToleranceBasis = object,
>(preferences: AnyPreferences, options?: O): Summarized<DiverseResult<Matching> & MatchingFacts, O> {
  return perform(matchingProblem, "diverse", preferences, options);
}

/** A largest set of stable matchings of which no two share a pair (Theorem 31). */
export function disjointStableMatchings<const O extends DisjointOptions & MatchingOptions = object>(
  preferences: AnyPreferences,
  options?: O,
): Summarized<DisjointResult<Matching> & MatchingFacts, O> {
  return perform(matchingProblem, "disjoint", preferences, options);
}

/**
 * The exact number of stable matchings.
 *
 * @throws LimitError with a lower bound when `timeLimit` has passed.
 */
export function countStableMatchings(
  preferences: AnyPreferences,
  options?: CountOptions & MatchingOptions & ToleranceOptions & ToleranceBasis,
): CountResult & MatchingFacts {
  return perform(matchingProblem, "count", preferences, options);
}

/** Every stable matching once, lazily, the left-optimal one first. The input is validated at the call. */
export function listStableMatchings(
  preferences: AnyPreferences,
  options?: ListOptions & MatchingOptions & ToleranceOptions & ToleranceBasis,
): IterableIterator<Matching> & { notes: string[] } {
  return perform(matchingProblem, "list", preferences, options);
}

/** The pairs that every stable matching has, those that vary, and the rotations between the two extremes. */
export function explainStableMatchings(
  preferences: AnyPreferences,
  options?: MatchingLatticeOptions,
): Explanation & MatchingFacts {
  return perform(matchingProblem, "explain", preferences, options);
}

/** One side's optimal stable matching, in linear time, or the cheapest one, with one maximum flow on the rotations. */
export function bestStableMatching<const O extends BestMatchingOptions = object>(
  preferences: AnyPreferences,
  options?: O,
): Summarized<BestResult<Matching> & MatchingFacts, O> {
  return perform(matchingProblem, "best", preferences, options);
}

/** The left-optimal and the right-optimal stable matching. O(agents + entries). */
export function optimalMatchings(preferences: AnyPreferences, options?: MatchingLatticeOptions): OptimalMatchings {
  const lattice = stableMatchingLattice(preferences, options);
  const ends = { left: extremeSolution(lattice, "bottom"), right: extremeSolution(lattice, "top") };
  return { ...lattice.facts, ...ends, notes: lattice.notes as string[] };
}

/**
 * Tests saved matchings from the definition, naming the blocking pair, the agent over capacity, or the unacceptable
 * or unknown pair, and sets their diversity beside the optimum. Ties are not broken: the test is for weak stability,
 * and an upper bound stands in for the optimum.
 *
 * @param solutions Objects with `pairs`, as results hold them.
 */
export function checkStableMatchings(
  preferences: AnyPreferences,
  solutions: readonly unknown[],
  options?: CheckOptions & MatchingOptions & ToleranceOptions & ToleranceBasis,
): CheckResult & MatchingFacts {
  return perform(matchingProblem, "check", preferences, options, solutions);
}
