// The largest matching found, and the sizes that a tolerance allows beside it.
import { figure, type Note, note, type Pace } from "@div/core";
import { type ActionOptions, budgetOf, type ToleranceFacts } from "@div/problem";
import type { Demand } from "../instance/naming.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import { impossible, notFound } from "../ties/candidates.js";
import { preparing } from "../ties/pace.js";
import { type Bounded, largestOf } from "./largest.js";

export interface SizeBudget {
  readonly largest: Required<Bounded>;
  /** The fewest pairs that it allows. */
  readonly least: number;
  readonly facts: Required<ToleranceFacts>;
  /** Says so if a matching may be larger than the largest found. */
  readonly note?: Note;
}

/** The largest matching found that meets the demands. Throws unless it has `least` pairs. */
export function largeEnough(
  problem: Problem,
  demands: readonly Demand[],
  least: number,
  run: Pace,
  largest = largestOf(problem, demands, run),
): Required<Bounded> {
  const { match, size, bound } = largest;
  if (bound < 0) throw impossible(problem.instance, demands);
  if (bound < least) throw impossible(problem.instance, demands, least);
  if (!match || size < least) throw notFound("the", demands, least);
  return { ...largest, match };
}

function budgetBeside(largest: Required<Bounded>, within: ActionOptions["within"]): SizeBudget {
  const { bound } = largest;
  const { units, amount } = budgetOf(-largest.size, 0, within);
  const unproved = `The largest matching found has ${figure(largest.size)} pairs, and none has more than ${figure(bound)}.`;
  return {
    largest,
    least: -units,
    facts: { within: within ?? 0, best: largest.size, budget: 0 - amount },
    note: largest.size < bound ? note("size-unproved", unproved) : undefined,
  };
}

/** The fewest pairs that a tolerance allows, counted from the largest matching found. */
export function sizeBudget(problem: Problem, options: ActionOptions, pace = preparing(options)): SizeBudget {
  return budgetBeside(largeEnough(problem, [], 0, pace), options.within);
}

/** The budget once a later search has found this matching, which may be the largest yet. */
export function raisedBy(budget: SizeBudget, match: Int32Array): SizeBudget {
  const { largest, facts } = budget;
  const size = sizeOf(match);
  return size > largest.size ? budgetBeside({ ...largest, match, size }, facts.within) : budget;
}
