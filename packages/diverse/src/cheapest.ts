import { checkExact, decimalPlaces, fromUnits, InputError, joinNotes, note, quote, toUnits } from "@div/core";
import { cutSide } from "@div/flow";
import type { BestResult, Lattice, ResultOptions, Summarized } from "@div/lattice";
import { latticeFor, solutionOf } from "@div/lattice";
import { closureSolver } from "./closure.js";

/**
 * The solution whose elements cost the least in total, and the least such solution in the lattice. One maximum flow.
 *
 * @param cost Any finite number, also a negative one, for an element's id and its label as `require` spells it.
 * Decimals are added exactly; if they have too many digits for that, they are rounded and a note says so.
 */
export function cheapestSolution<S, const O extends ResultOptions = object>(
  lattice: Lattice<S>,
  cost: (id: number, label: string) => number,
  options?: O,
): Summarized<BestResult<S>, O> {
  const steered = latticeFor("best", lattice, options ?? {});
  const { id, enter, leave } = steered.elements;
  const costs = Float64Array.from(id, (element) => {
    const label = steered.naming.label(element);
    const amount = cost(element, label);
    if (Number.isFinite(amount)) return amount;
    throw new InputError(`the cost of ${quote(label)} must be a finite number, got ${quote(amount)}`);
  });
  const bound = 2 * costs.reduce((sum, amount) => sum + Math.abs(amount), 0);
  checkExact(bound, "the sum of the costs");
  const wanted = costs.reduce((most, amount) => Math.max(most, decimalPlaces(amount)), 0);
  const places = Math.min(wanted, Math.max(0, Math.floor(Math.log10(2 ** 52 / bound))));
  const units = costs.map((amount) => toUnits(amount, places));

  const solve = closureSolver(steered, options ?? {});
  const ideal = cutSide(
    solve((e) => units[e]),
    "source",
  );
  const total = units.reduce((sum, amount, e) => sum + amount * (ideal[enter[e]] - ideal[leave[e]]), 0);
  const rounding = places < wanted && note("rounded", `The costs were rounded to ${places} decimal places.`);
  return {
    by: "cost",
    cost: fromUnits(total, places),
    ...(options?.summary ? {} : { solutions: [solutionOf(steered, ideal)] }),
    notes: joinNotes(steered.notes, rounding),
  } as Summarized<BestResult<S>, O>;
}
