import { fromUnits, InfeasibleError } from "@div/core";
import { budgetOf, type Limit, type ToleranceFacts, type ToleranceOptions, type Trial, verifier } from "@div/problem";
import type { Costed, Ground } from "./ground.js";

/** The solutions within a tolerance, or without one the optimal ones. */
export interface Nearby<S> extends Omit<Costed<S>, "ground"> {
  /** Each solution that it names has passed the problem's test, and under a tolerance has its value. */
  readonly ground: Ground<S>;
  readonly facts?: Required<ToleranceFacts>;
  readonly limit?: Limit;
}

/** Settles the budget. A user's own lattice has no `trial`, and its ground tests what it names. */
export function nearby<S>(
  costed: Costed<S>,
  options: Parameters<typeof verifier>[1] & ToleranceOptions,
  trial?: () => Trial<unknown>,
): Nearby<S> {
  const { sign, places } = costed;
  const inUserTerms = (cost: number): number => sign * fromUnits(cost, places) + 0;
  const facts = { within: options.within ?? 0, best: 0, budget: 0 };
  const ground = costed.ground((least) => {
    const { units, amount } = budgetOf(least, places, facts.within);
    facts.best = inUserTerms(least);
    facts.budget = sign * amount + 0;
    return units;
  });
  if (ground.cheapest.cost > ground.budget) {
    const best = `the best such has ${inUserTerms(ground.cheapest.cost)}, and the budget is ${facts.budget}`;
    throw new InfeasibleError(`no solution within the budget meets what is required and forbidden: ${best}`);
  }
  const limit = options.within === undefined ? undefined : { sign, budget: facts.budget };
  // What is found for rounded amounts need not be within the budget of the user's own.
  const verify = trial && verifier(trial, options, costed.rounded ? undefined : limit);
  const named: Ground<S>["named"] = (solution) => {
    const valued = Object.assign(ground.named(solution) as S & object, limit && { value: inUserTerms(solution.cost) });
    return verify ? verify(valued) : valued;
  };
  return { ...costed, ground: { ...ground, named }, facts: limit && facts, limit };
}
