// The one-call functions on a lattice of the user's own, with or without costs.
import {
  ACTION_OPTIONS,
  type ActionName,
  appliesTo,
  InputError,
  joinNotes,
  type Noted,
  type OptionSpecs,
  option,
  reviewOptions,
  STEERING_OPTIONS,
  say,
  TOLERANCE_OPTIONS,
  withDeadline,
} from "@div/core";
import {
  type CountOptions,
  type CountResult,
  expectLattice,
  type Lattice,
  type ListOptions,
  restrict,
  type Summarized,
} from "@div/lattice";
import { closedSets, withChoices, withTolerance } from "@div/near";
import type {
  ActionOptions,
  CostOptions,
  DiverseOptions,
  DiverseResult,
  NearOptions,
  ToleranceFacts,
} from "@div/problem";
import { type Action, answer } from "@div/problem";
import { costsOf } from "./costs.js";
import { diverseWithShare } from "./diverse-solutions.js";
import { flatCosted, LARGEST_COSTS, pricedLattice } from "./priced.js";

const OPTIONS: OptionSpecs = {
  ...STEERING_OPTIONS,
  ...TOLERANCE_OPTIONS,
  cost: { type: "code", help: "An element's cost" },
};

/** Does an action on the solutions whose cost is within a tolerance, which is 0 by default. With no costs, all count. */
function searched<R>(action: ActionName, lattice: Lattice, given: ActionOptions & CostOptions, isPriced = true): R {
  expectLattice(lattice);
  const specs = { ...ACTION_OPTIONS, ...OPTIONS };
  const slips = reviewOptions(given, specs, action);
  const cost = given?.cost;
  if (isPriced && !cost)
    throw new InputError(say`is needed, since ${option("within")} compares costs`, { path: "cost" });
  const options = withDeadline({ ...given, unlike: undefined, within: cost && (given.within ?? 0) });
  const costs = cost && costsOf(lattice, cost, LARGEST_COSTS);
  const actions = costs
    ? withTolerance({}, { costed: () => closedSets(pricedLattice(lattice, costs, options)) }, options)
    : withChoices({}, { costed: () => flatCosted(restrict(lattice, options)) }, options);
  const own = Object.entries(options).filter(([name]) => appliesTo(specs[name] ?? {}, action));
  const result = answer(
    actions[action] as Action<Noted>,
    { name: "solutions", options: OPTIONS },
    Object.fromEntries(own),
  );
  return Object.assign(result, { notes: joinNotes(slips, result.notes) }) as R;
}

/**
 * The k most diverse solutions of a lattice (Theorems 1 and 28). Solutions may repeat where that scores higher or
 * there are too few, and a note then says why.
 *
 * The `flow` solver takes about one maximum flow for each of the first few levels and a few for each doubling of k.
 * The `sfm` solver minimizes a submodular function on k copies of the join-irreducibles.
 *
 * With `cost`, only the solutions `within` a tolerance of the cheapest count, and each has its `value`. The result then comes
 * from a bounded search, with a proved `upperBound`.
 *
 * @example
 * diverseSolutions(chainLattice({ chains: [{ name: "size", elements: ["S", "M", "L"] }] }), { k: 2 }).solutions;
 */
export function diverseSolutions<S, const O extends DiverseOptions & CostOptions & NearOptions = object>(
  lattice: Lattice<S>,
  options?: O,
): Summarized<DiverseResult<O extends { cost: unknown } ? S & { value: number } : S>, O> {
  const isPriced = options?.cost ?? options?.within ?? (options?.tradeoff || undefined);
  return options && (isPriced !== undefined || options.measure === "min")
    ? searched("diverse", lattice, options, isPriced !== undefined)
    : (diverseWithShare(lattice, options ?? {}).result as never);
}

/** Every solution whose cost is within the tolerance, lazily and the cheapest first. */
export function listSolutionsWithin<S>(
  lattice: Lattice<S>,
  options: ListOptions & CostOptions,
): IterableIterator<S & { value: number }> & ToleranceFacts & { notes: string[] } {
  return searched("list", lattice, options);
}

/** The number of solutions whose cost is within the tolerance. They are counted one by one. */
export function countSolutionsWithin(
  lattice: Lattice,
  options: CountOptions & CostOptions,
): CountResult & ToleranceFacts {
  return searched("count", lattice, options);
}
