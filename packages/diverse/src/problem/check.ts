import { expectList, expectNames, quote } from "@div/core";
import { type Judge, judgeSolutions } from "../judge.js";
import type { CheckResult } from "../types.js";
import type { ActionOptions, Trial } from "./types.js";

function unmetDemand(trial: Trial<unknown>, solution: unknown, steering: ActionOptions): string | undefined {
  const missing = expectNames(steering.require, "require").find((text) => !trial.holds?.(solution, text));
  if (missing !== undefined) return `it lacks the required ${quote(missing)}`;
  const held = expectNames(steering.forbid, "forbid").find((text) => trial.holds?.(solution, text));
  return held === undefined ? undefined : `it holds the forbidden ${quote(held)}`;
}

/** Reads saved solutions and judges them. `afresh` gives the best that k can do, unless the trial knows a bound itself. */
export function checkSaved(
  trial: Trial<unknown>,
  saved: unknown,
  options: ActionOptions,
  afresh?: Judge<unknown>["best"],
): CheckResult {
  const solutions = Array.from(expectList(saved, "solutions"), (one, at) => trial.read(one, `solutions[${at}]`));
  const judge: Judge<unknown> = {
    fault: (solution) => trial.fault(solution) ?? unmetDemand(trial, solution, options),
    remark: trial.remark,
    elements: trial.elements,
    best: trial.best ?? (afresh as Judge<unknown>["best"]),
  };
  return judgeSolutions(solutions, judge, options);
}

/** @internal The same, where each solution's value must also be within a budget. `sign` is −1 where high is good. */
export function checkWithin(
  trial: Trial<unknown>,
  saved: unknown,
  options: ActionOptions,
  { sign, budget }: { readonly sign: number; readonly budget: number },
  afresh?: Judge<unknown>["best"],
): CheckResult {
  const overBudget = (value = budget): string | undefined =>
    sign * value > sign * budget ? `its value is ${value}, and the budget is ${budget}` : undefined;
  const fault = (solution: unknown): string | undefined => trial.fault(solution) ?? overBudget(trial.value?.(solution));
  return checkSaved({ ...trial, fault }, saved, options, afresh);
}
