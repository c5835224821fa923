import { fromUnits, InfeasibleError } from "@div/core";
import { budgetOf, type ToleranceFacts, type Trial, verifier } from "@div/problem";
import type { Costed, Ground } from "./ground.js";

/** The solutions within a tolerance. */
export interface Nearby<S> extends Omit<Costed<S>, "ground"> {
  /** Each solution that it names has its value, and has passed the problem's test. */
  readonly ground: Ground<S>;
  readonly facts: Required<ToleranceFacts>;
}

/** Settles the budget. A user's own lattice has no `trial`, and its ground tests what it names. */
export function nearby<S>(
  costed: Costed<S>,
  options: Parameters<typeof verifier>[1] & { readonly within: number | string },
  trial?: () => Trial<unknown>,
): Nearby<S> {
  const { sign, places } = costed;
  const inUserTerms = (cost: number): number => sign * fromUnits(cost, places) + 0;
  const facts = { within: options.within, best: 0, budget: 0 };
  const ground = costed.ground((least) => {
    const { units, amount } = budgetOf(least, places, options.within);
    facts.best = inUserTerms(least);
    facts.budget = sign * amount + 0;
    return units;
  });
  if (ground.cheapest.cost > ground.budget) {
    const best = `the best such has ${inUserTerms(ground.cheapest.cost)}, and the budget is ${facts.budget}`;
    throw new InfeasibleError(`no solution within the budget meets what is required and forbidden: ${best}`);
  }
  // What is found for rounded amounts need not be within the budget of the user's own.
  const verify = trial && verifier(trial, options, costed.rounded ? undefined : { sign, budget: facts.budget });
  const named: Ground<S>["named"] = (solution) => {
    const valued = Object.assign(ground.named(solution) as S & object, { value: inUserTerms(solution.cost) });
    return verify ? verify(valued) : valued;
  };
  return { ...costed, ground: { ...ground, named }, facts };
}
