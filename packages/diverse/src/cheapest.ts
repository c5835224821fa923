import { fromUnits, joinNotes } from "@div/core";
import {
  type BestResult,
  extremeSolution,
  type Lattice,
  latticeFor,
  type ResultOptions,
  type Summarized,
} from "@div/lattice";
import type { ElementCost } from "@div/problem";
import { cheapestLattice, costsOf } from "./costs.js";

/**
 * The solution whose elements cost the least in total, and the least such solution in the lattice. One maximum flow.
 *
 * @param cost Any finite number, also a negative one, for an element's id and its label as `require` spells it.
 * Decimals are added exactly; if they have too many digits for that, they are rounded and a note says so.
 */
export function cheapestSolution<S, const O extends ResultOptions = object>(
  lattice: Lattice<S>,
  cost: ElementCost,
  options?: O,
): Summarized<BestResult<S>, O> {
  const steered = latticeFor("best", lattice, options ?? {});
  const costs = costsOf(steered, cost, 2 ** 51);
  const cheapest = cheapestLattice(steered, costs, options ?? {});
  return {
    by: "cost",
    cost: fromUnits(cheapest.cost, costs.places),
    ...(options?.summary ? {} : { solutions: [extremeSolution(cheapest.lattice, "bottom")] }),
    notes: joinNotes(steered.notes, costs.rounded),
  } as Summarized<BestResult<S>, O>;
}
