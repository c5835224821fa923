import { decimalPlaces, expectTolerance } from "@div/core";

/** @internal The most that a solution may cost. */
export interface Budget {
  /** Rounded down to whole units. */
  readonly units: number;
  /** In the user's terms. */
  readonly amount: number;
}

/** A number as a whole number of units of 10^−`places`, exactly and at any size. */
function exactly(value: number, places: number): bigint {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return BigInt(whole + fraction) * 10n ** BigInt(places + Number(exponent) - fraction.length);
}

/** @internal The budget that a tolerance gives, when the best costs `least` units of 10^−`places`. It is exact. */
export function budgetOf(least: number, places: number, within: unknown): Budget {
  const { amount, percent } = expectTolerance(within, "within");
  const finer = decimalPlaces(amount) + 2;
  const unit = 10n ** BigInt(finer);
  const extra = percent ? exactly(amount, finer - 2) * BigInt(Math.abs(least)) : exactly(amount, finer + places);
  const total = BigInt(least) * unit + extra;
  return {
    units: least + Number(extra / unit),
    amount: Math.min(Number.MAX_VALUE, Number(`${total}e-${places + finer}`)),
  };
}
