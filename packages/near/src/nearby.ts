import { fromUnits, InfeasibleError, once, option, say } from "@div/core";
import {
  type ActionOptions,
  budgetOf,
  type Lexicon,
  type Limit,
  type ToleranceFacts,
  type Trial,
  verifier,
} from "@div/problem";
import type { Costed, Ground } from "./ground.js";

/** @internal What a problem gives to the search. A user's own lattice has only its costs, and its ground tests what it names. */
export interface Subject<S> {
  /** May leave out what no solution within the tolerance can hold. */
  costed(within?: number | string): Costed<S>;
  trial?(): Trial<unknown>;
  readonly lexicon?: Lexicon;
}

/** The solutions within a tolerance, or without one the optimal ones. */
export interface Nearby<S> extends Omit<Costed<S>, "ground"> {
  /** Each solution that it names has passed the problem's test, and under a tolerance has its value. */
  readonly ground: Ground<S>;
  readonly lexicon?: Lexicon;
  readonly facts?: Required<ToleranceFacts>;
  readonly limit?: Limit;
  /** How much worse than the best a cost is, in the user's terms. */
  regretOf(cost: number): number;
}

/** Settles the budget. It is lowered to `most`, where that is given. */
export function nearby<S>(subject: Subject<S>, options: ActionOptions, most = Infinity): Nearby<S> {
  const costed = subject.costed(options.within);
  const trial = subject.trial && once(subject.trial);
  const { sign, places } = costed;
  const inUserTerms = (cost: number): number => sign * fromUnits(cost, places) + 0;
  const facts = { within: options.within ?? 0, best: 0, budget: 0 };
  let least = 0;
  const ground = costed.ground((cost) => {
    const { units, amount } = budgetOf(cost, places, facts.within);
    least = cost;
    facts.best = inUserTerms(cost);
    facts.budget = sign * amount + 0;
    return Math.min(most, units);
  }, options);
  const regretOf = (cost: number): number => fromUnits(cost - least, places);
  const { cost } = ground.cheapest;
  if (cost > ground.budget) {
    const best = `the best such has ${inUserTerms(cost)}, and the budget is ${facts.budget}`;
    const advice = ground.demanded.length > 0 ? "" : say`; ${option("within", String(regretOf(cost)))} allows it`;
    throw new InfeasibleError(
      say`no solution within the budget meets what is required and forbidden: ${best}${advice}`,
    );
  }
  const limit = options.within === undefined ? undefined : { sign, budget: facts.budget };
  // What is found for rounded amounts need not be within the budget of the user's own.
  const testOf = (steering: ActionOptions): ((solution: S) => S) =>
    trial ? verifier(trial, steering, costed.rounded ? undefined : limit) : (solution) => solution;
  const testSteered = testOf(options);
  const valued = (solution: S, amount: number): S =>
    Object.assign(solution as S & object, limit && { value: inUserTerms(amount) });
  return {
    ...costed,
    ground: {
      ...ground,
      named: (solution) => testSteered(valued(ground.named(solution), solution.cost)),
      reference: once(() => testOf({})(valued(ground.reference(), least)) as S & object),
    },
    lexicon: subject.lexicon,
    facts: limit && facts,
    limit,
    regretOf,
  };
}
