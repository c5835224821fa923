import type { RunOptions } from "@div/core";
import type { Lattice, SteeringOptions } from "@div/lattice";
import type { Call, ExplainCall, NearOptions, ProblemTypes, ToleranceOptions } from "@div/problem";
import { callOf, openLattice } from "@div/problem";
import { closureProblem } from "./space.js";
import type { AnyItems, BestClosureOptions, Closure, ClosureFacts, ClosureFigures } from "./types.js";

/** The types of the functions on selections. */
export interface ClosureTypes extends ProblemTypes {
  instance: AnyItems;
  options: { diverse: NearOptions; disjoint: object; best: BestClosureOptions; list: ToleranceOptions };
  element: string;
  facts: ClosureFacts;
  solution: Closure;
  figures: ClosureFigures;
  near: { upperBound: number };
}

/** The lattice of the most valuable selections, from the smallest to the largest. One maximum flow. */
export function closureLattice(
  items: AnyItems,
  options?: SteeringOptions & RunOptions,
): Lattice<Closure> & { readonly facts: ClosureFacts } {
  return openLattice(closureProblem, items, options);
}

/**
 * The k most diverse selections of the greatest value, or of a value `within` a tolerance of it.
 *
 * @example
 * const items = [{ id: "search", value: 9, requires: ["index"] }, { id: "index", value: -8 }];
 * diverseClosures({ items }, { k: 2, within: 1 }).solutions; // both items, and neither
 * @function
 */
export const diverseClosures: Call<ClosureTypes, "diverse"> = /* @__PURE__ */ callOf(closureProblem, "diverse");

/**
 * The most selections of the greatest value of which no two share an item.
 * @function
 */
export const disjointClosures: Call<ClosureTypes, "disjoint"> = /* @__PURE__ */ callOf(closureProblem, "disjoint");

/**
 * The exact number of selections of the greatest value, or within the tolerance.
 *
 * @throws LimitError with a lower bound when `timeLimit` has passed.
 * @function
 */
export const countClosures: Call<ClosureTypes, "count"> = /* @__PURE__ */ callOf(closureProblem, "count");

/**
 * Each such selection once, lazily and the most valuable first. The input is validated at the call.
 * @function
 */
export const listClosures: Call<ClosureTypes, "list"> = /* @__PURE__ */ callOf(closureProblem, "list");

/**
 * The smallest or the largest selection of the greatest value.
 * @function
 */
export const bestClosure: Call<ClosureTypes, "best"> = /* @__PURE__ */ callOf(closureProblem, "best");

/**
 * The items that every selection of the greatest value holds, those that some do, and those that none does.
 * With `within`, the same of all the solutions within it, and what having or lacking each element costs.
 * @function
 */
export const explainClosures: ExplainCall<ClosureTypes> = /* @__PURE__ */ callOf(closureProblem, "explain");

/**
 * Tests saved selections from the definition, naming a missing requirement or the shortfall in value.
 *
 * @param solutions Objects with `items`, as results hold them.
 * @function
 */
export const checkClosures: Call<ClosureTypes, "check"> = /* @__PURE__ */ callOf(closureProblem, "check");
