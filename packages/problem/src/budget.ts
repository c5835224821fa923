import { decimalPlaces, exactUnits, expectTolerance } from "@div/core";

/** @internal The most that a solution may cost. */
export interface Budget {
  /** Rounded down to whole units. */
  readonly units: number;
  /** In the user's terms. */
  readonly amount: number;
}

/** @internal The budget that a tolerance gives, when the best costs `least` units of 10^−`places`. It is exact. */
export function budgetOf(least: number, places: number, within: unknown): Budget {
  const { amount, percent } = expectTolerance(within, "within");
  const finer = decimalPlaces(amount) + 2;
  const unit = 10n ** BigInt(finer);
  const extra = percent ? exactUnits(amount, finer - 2) * BigInt(Math.abs(least)) : exactUnits(amount, finer + places);
  const total = BigInt(least) * unit + extra;
  return {
    units: least + Number(extra / unit),
    amount: Math.min(Number.MAX_VALUE, Number(`${total}e-${places + finer}`)),
  };
}
