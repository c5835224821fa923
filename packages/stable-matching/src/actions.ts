import type { RunOptions } from "@div/core";
import { extremeSolution, type SteeringOptions } from "@div/lattice";
import type { Call, ExplainCall, NearOptions, ProblemTypes, Steered, ToleranceOptions } from "@div/problem";
import { callOf, openLattice } from "@div/problem";
import type { MatchingLattice } from "./problem.js";
import { matchingProblem } from "./space.js";
import type {
  AnyPreferences,
  BestMatchingOptions,
  Matching,
  MatchingFacts,
  MatchingFigures,
  MatchingOptions,
  OptimalMatchings,
  Pair,
  ToleranceBasis,
} from "./types.js";

/** Options of the functions that build the lattice and no more. */
export interface MatchingLatticeOptions extends MatchingOptions, SteeringOptions, RunOptions {}

type Within = MatchingOptions & ToleranceOptions & ToleranceBasis;

/** The types of the functions on matchings. */
export interface MatchingTypes extends ProblemTypes {
  instance: AnyPreferences;
  options: { diverse: Within & NearOptions; disjoint: MatchingOptions; best: BestMatchingOptions; list: Within };
  element: Pair;
  facts: MatchingFacts;
  solution: Matching;
  figures: MatchingFigures;
  near: { upperBound: number };
}

/**
 * The lattice of stable matchings (Lemmas 19, 21 and 22), from the left-optimal matching at the bottom to the
 * right-optimal one at the top. With ties it is that of one tie-break. O(agents + entries) in time and memory.
 */
export function stableMatchingLattice(
  preferences: AnyPreferences,
  options?: Steered<MatchingLatticeOptions, Pair>,
): MatchingLattice {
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
 * @function
 */
export const diverseStableMatchings: Call<MatchingTypes, "diverse"> = /* @__PURE__ */ callOf(
  matchingProblem,
  "diverse",
);

/**
 * A largest set of stable matchings of which no two share a pair (Theorem 31).
 * @function
 */
export const disjointStableMatchings: Call<MatchingTypes, "disjoint"> = /* @__PURE__ */ callOf(
  matchingProblem,
  "disjoint",
);

/**
 * The exact number of stable matchings.
 *
 * @throws LimitError with a lower bound when `timeLimit` has passed.
 * @function
 */
export const countStableMatchings: Call<MatchingTypes, "count"> = /* @__PURE__ */ callOf(matchingProblem, "count");

/**
 * Every stable matching once, lazily, the left-optimal one first. The input is validated at the call.
 * @function
 */
export const listStableMatchings: Call<MatchingTypes, "list"> = /* @__PURE__ */ callOf(matchingProblem, "list");

/**
 * The pairs that every stable matching has, those that vary, and the rotations between the two extremes.
 * With `within`, the same of all the solutions within it, and what having or lacking each element costs.
 * @function
 */
export const explainStableMatchings: ExplainCall<
  MatchingTypes,
  MatchingOptions & Pick<BestMatchingOptions, "by" | "cost">
> = /* @__PURE__ */ callOf(matchingProblem, "explain");

/**
 * One side's optimal stable matching, in linear time, or the cheapest one, with one maximum flow on the rotations.
 * @function
 */
export const bestStableMatching: Call<MatchingTypes, "best"> = /* @__PURE__ */ callOf(matchingProblem, "best");

/** The left-optimal and the right-optimal stable matching. O(agents + entries). */
export function optimalMatchings(
  preferences: AnyPreferences,
  options?: Steered<MatchingLatticeOptions, Pair>,
): OptimalMatchings {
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
 * @function
 */
export const checkStableMatchings: Call<MatchingTypes, "check"> = /* @__PURE__ */ callOf(matchingProblem, "check");
