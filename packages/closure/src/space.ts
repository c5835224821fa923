import {
  checkpoint,
  figure,
  fromUnits,
  InfeasibleError,
  joinNotes,
  note,
  once,
  option,
  type RunOptions,
  say,
} from "@div/core";
import {
  type Costs,
  cheapestLattice,
  endOf,
  flatCosted,
  LARGEST_COSTS,
  latticeActions,
  pricedLattice,
  wholeCosts,
} from "@div/diverse";
import { type Lattice, restrict, type SteeringOptions } from "@div/lattice";
import { type Costed, closedSets, withChoices, withTolerance } from "@div/near";
import type { ActionOptions, Problem, Results, Space, Trial } from "@div/problem";
import { bestClosures } from "./best.js";
import { closureLexicon, closureTrial } from "./check.js";
import { closureDescription } from "./description.js";
import { allClosures, namingOf } from "./lattice.js";
import { packItems } from "./pack.js";
import type { AnyItems, Closure, ClosureFacts } from "./types.js";

/** Selections that share more than this are hardly alternatives. Good ones all hold the same core, so it is high. */
const MOSTLY = 0.9;
const TRY_WITHIN = note(
  "try-within",
  say`For real alternatives, allow selections a little below the best, as with ${option("within", "5%")}.`,
);

/** The values as whole numbers. Those of a large pit often are, and then one pass does and nothing is copied. */
function wholeValues(values: Float64Array): ReturnType<typeof wholeCosts> {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += Number.isInteger(values[at]) ? Math.abs(values[at]) : Infinity;
  return total <= LARGEST_COSTS ? { units: values, places: 0 } : wholeCosts(values, LARGEST_COSTS, "values");
}

/** The most valuable selections that meet the demands. If there are none, the error says what the demands cost. */
function steered(
  all: () => Lattice<Closure>,
  best: { lattice: Lattice<Closure>; cost: number },
  costs: Costs,
  options: SteeringOptions & RunOptions,
): Lattice<Closure> {
  try {
    return { ...restrict(best.lattice, options), notes: joinNotes(costs.rounded) };
  } catch (error) {
    if (!(error instanceof InfeasibleError)) throw error;
    const loss = fromUnits(cheapestLattice(restrict(all(), options), costs, options).cost - best.cost, costs.places);
    const advice = say`the best that does gives up ${figure(loss)}, which ${option("within", String(loss))} allows`;
    throw new InfeasibleError(say`no most valuable selection meets what is required and forbidden: ${advice}`);
  }
}

/** @internal The most valuable closures as a problem. */
export const closureProblem: Problem<AnyItems, Closure, ClosureFacts, { by?: string }> = {
  description: closureDescription,
  open(instance, options): Space<Closure, ClosureFacts> {
    const items = packItems(instance);
    const { units, ...scale } = wholeValues(items.values);
    const costs = { ...scale, of: (item: number): number => 0 - units[item] };
    const naming = namingOf(items, costs);
    const all = once(() => allClosures(items, naming));
    checkpoint(options, "maximum flow");
    const best = bestClosures(items, costs, naming, options);
    const facts = { best: fromUnits(0 - best.cost, costs.places) };
    const lattice = (): Lattice<Closure> => steered(all, best, costs, options);
    const trial = (): Trial<unknown> =>
      closureTrial(items, naming, options.within === undefined ? facts.best : undefined);
    const exact = latticeActions(
      lattice,
      endOf(closureDescription, options.by),
      ({ unique, k }, shared) => (unique || shared > MOSTLY) && !options.tradeoff && k > 1 && TRY_WITHIN,
    );
    const lexicon = closureLexicon(items);
    const choices = withChoices(exact, { costed: () => flatCosted(lattice()), trial, lexicon }, options);
    const costed = (): Costed<Closure> => closedSets(pricedLattice(all(), costs, options, -1));
    const near = withTolerance(choices, { costed, trial, lexicon }, options);
    const explain = (own: ActionOptions): Results<Closure>["explain"] => {
      const explanation = (near.explain ?? exact.explain)(own);
      const held = new Set([...explanation.forced, ...explanation.varying, ...(explanation.undecided ?? [])]);
      return { ...explanation, never: items.ids.filter((id) => !held.has(id)) };
    };
    const actions = { ...near, explain };
    return { facts, rounded: costs.rounded !== undefined, actions, trial, lattice };
  },
};
