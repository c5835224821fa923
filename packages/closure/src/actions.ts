import type { RunOptions } from "@div/core";
import type { DisjointOptions, DisjointResult } from "@div/disjoint";
import type {
  CheckOptions,
  CheckResult,
  DiverseOptions,
  DiverseResult,
  NearOptions,
  ToleranceFacts,
  ToleranceOptions,
} from "@div/diverse";
import { openLattice, perform } from "@div/diverse";
import type {
  BestResult,
  CountOptions,
  CountResult,
  Explanation,
  Lattice,
  ListOptions,
  SteeringOptions,
  Summarized,
} from "@div/lattice";
import { closureProblem } from "./space.js";
import type { AnyItems, BestClosureOptions, Closure, ClosureFacts } from "./types.js";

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
 */
export function diverseClosures<const O extends DiverseOptions & NearOptions = object>(
  items: AnyItems,
  options?: O,
): Summarized<DiverseResult<Closure> & ClosureFacts, O> {
  return perform(closureProblem, "diverse", items, options);
}

/** The most selections of the greatest value of which no two share an item. */
export function disjointClosures<const O extends DisjointOptions = object>(
  items: AnyItems,
  options?: O,
): Summarized<DisjointResult<Closure> & ClosureFacts, O> {
  return perform(closureProblem, "disjoint", items, options);
}

/**
 * The exact number of selections of the greatest value, or within the tolerance.
 *
 * @throws LimitError with a lower bound when `timeLimit` has passed.
 */
export function countClosures(
  items: AnyItems,
  options?: CountOptions & ToleranceOptions,
): CountResult & ClosureFacts & ToleranceFacts {
  return perform(closureProblem, "count", items, options);
}

/** Each such selection once, lazily and the most valuable first. The input is validated at the call. */
export function listClosures(
  items: AnyItems,
  options?: ListOptions & ToleranceOptions,
): IterableIterator<Closure> & { notes: string[] } {
  return perform(closureProblem, "list", items, options);
}

/** The smallest or the largest selection of the greatest value. */
export function bestClosure<const O extends BestClosureOptions = object>(
  items: AnyItems,
  options?: O,
): Summarized<BestResult<Closure> & ClosureFacts, O> {
  return perform(closureProblem, "best", items, options);
}

/** The items that every selection of the greatest value holds, those that some do, and those that none does. */
export function explainClosures(items: AnyItems, options?: SteeringOptions & RunOptions): Explanation & ClosureFacts {
  return perform(closureProblem, "explain", items, options);
}

/**
 * Tests saved selections from the definition, naming a missing requirement or the shortfall in value.
 *
 * @param solutions Objects with `items`, as results hold them.
 */
export function checkClosures(
  items: AnyItems,
  solutions: readonly unknown[],
  options?: CheckOptions & ToleranceOptions,
): CheckResult & ClosureFacts {
  return perform(closureProblem, "check", items, options, solutions);
}
