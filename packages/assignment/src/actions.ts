import type { Call, ExplainCall, NearOptions, Overview, ProblemTypes, ToleranceOptions } from "@div/problem";
import { callOf } from "@div/problem";
import { assignmentProblem } from "./space.js";
import type { AnyChoices, Assignment, AssignmentFacts, AssignmentFigures, AssignmentOptions } from "./types.js";

/** A left and a right agent. `require` and `forbid` take that, as well as the text `LEFT,RIGHT`. */
type Pair = readonly [string | number, string | number];

/** The types of the functions on assignments. */
export interface AssignmentTypes extends ProblemTypes {
  instance: AnyChoices;
  options: {
    diverse: AssignmentOptions & NearOptions;
    disjoint: AssignmentOptions;
    best: AssignmentOptions;
    list: AssignmentOptions & ToleranceOptions;
  };
  element: Pair;
  facts: AssignmentFacts;
  solution: Assignment;
  figures: AssignmentFigures;
  near: { upperBound: number };
}

/**
 * The k most diverse optimal assignments, exactly: two minimum-cost flows and k − 1 maximum flows (Hanaka, Kobayashi, Kurita,
 * Lee and Otachi, arXiv 2112.05403). With `within`, a search among the nearly optimal ones, with a proved bound.
 *
 * @throws InfeasibleError with the agents whose minimums cannot be met.
 * @example
 * const left = { ann: ["maps", "drones"], bo: ["maps", "drones"] };
 * diverseAssignments({ left }, { k: 2 }).diversity; // 4: each gets maps once
 * @function
 */
export const diverseAssignments: Call<AssignmentTypes, "diverse"> = /* @__PURE__ */ callOf(
  assignmentProblem,
  "diverse",
);

/**
 * One optimal assignment, which `seed` picks. One minimum-cost flow, whose proof is checked.
 * @function
 */
export const bestAssignment: Call<AssignmentTypes, "best"> = /* @__PURE__ */ callOf(assignmentProblem, "best");

/**
 * The most optimal assignments of which no two share a pair.
 * @function
 */
export const disjointAssignments: Call<AssignmentTypes, "disjoint"> = /* @__PURE__ */ callOf(
  assignmentProblem,
  "disjoint",
);

/**
 * Each optimal assignment once, or each within the tolerance, lazily and the best first. The input is validated at the call.
 * @function
 */
export const listAssignments: Call<AssignmentTypes, "list"> = /* @__PURE__ */ callOf(assignmentProblem, "list");

/**
 * The exact number of optimal assignments, or of those within the tolerance. Counting them is #P-hard, so each is listed.
 *
 * @throws LimitError with a lower bound when `timeLimit` has passed.
 * @function
 */
export const countAssignments: Call<AssignmentTypes, "count"> = /* @__PURE__ */ callOf(assignmentProblem, "count");

/**
 * The pairs that every optimal assignment holds, and those that some do.
 * With `within`, the same of all the solutions within it, and what having or lacking each element costs.
 * @function
 */
export const explainAssignments: ExplainCall<AssignmentTypes, AssignmentOptions, Overview> = /* @__PURE__ */ callOf(
  assignmentProblem,
  "explain",
);

/**
 * Tests saved assignments from the definition, naming a limit that one breaks or how it falls short of the best.
 *
 * @param solutions Objects with `pairs`, as results hold them.
 * @function
 */
export const checkAssignments: Call<AssignmentTypes, "check"> = /* @__PURE__ */ callOf(assignmentProblem, "check");
