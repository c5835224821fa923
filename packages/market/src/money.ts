import { fromUnits, toUnits } from "@div/core";

/** How money is counted: in steps of `unit` × 10^−`places`. */
export interface Scale {
  readonly places: number;
  readonly unit: number;
}

/** A number of steps as money. */
export function moneyOf({ places, unit }: Scale, steps: number): number {
  return fromUnits(steps * unit, places);
}

/** The number of steps that is nearest to an amount of money. */
export function stepsOf({ places, unit }: Scale, amount: number): number {
  return unit === 1 ? toUnits(amount, places) : Math.round(toUnits(amount, places + 1) / (10 * unit));
}
