import { expectList, expectNames, quote } from "@div/core";
import type { SteeringOptions } from "@div/lattice";
import { type Judge, judgeSolutions } from "./judge.js";
import type { CheckResult } from "./results.js";
import type { ActionOptions, Trial } from "./space.js";

function unmetDemand(trial: Trial<unknown>, solution: unknown, steering: SteeringOptions): string | undefined {
  const missing = expectNames(steering.require, "require").find((text) => !trial.holds?.(solution, text));
  if (missing !== undefined) return `it lacks the required ${quote(missing)}`;
  const held = expectNames(steering.forbid, "forbid").find((text) => trial.holds?.(solution, text));
  return held === undefined ? undefined : `it holds the forbidden ${quote(held)}`;
}

/** @internal The worst value that a solution may have. `sign` is −1 where high is good. */
export interface Limit {
  readonly sign: number;
  readonly budget: number;
}

function overBudget(value: number | undefined, { sign, budget }: Limit): string | undefined {
  if (value === undefined || sign * value <= sign * budget) return undefined;
  return `its value is ${value}, and the budget is ${budget}`;
}

/** A trial in which a solution must also be within the limit, and meet `require` and `forbid`. */
export function strictTrial(trial: Trial<unknown>, steering: SteeringOptions, limit?: Limit): Trial<unknown> {
  return {
    ...trial,
    fault: (solution) =>
      trial.fault(solution) ??
      (limit && overBudget(trial.value?.(solution), limit)) ??
      unmetDemand(trial, solution, steering),
  };
}

/** @internal Reads saved solutions and judges them. `afresh` gives the best that k can do, unless the trial knows a bound itself. */
export function checkWithin(
  trial: Trial<unknown>,
  saved: unknown,
  options: ActionOptions,
  limit?: Limit,
  afresh?: Judge<unknown>["best"],
): CheckResult {
  const solutions = Array.from(expectList(saved, "solutions"), (one, at) => trial.read(one, `solutions[${at}]`));
  const best = trial.best ?? (afresh as Judge<unknown>["best"]);
  return judgeSolutions(solutions, { ...strictTrial(trial, options, limit), best }, options);
}
