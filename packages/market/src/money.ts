import { decimalPlaces, exactUnits, fromUnits } from "@div/core";

/** How money is counted: in steps of `unit` × 10^−`places`. */
export interface Scale {
  readonly places: number;
  readonly unit: number;
}

/** A number of steps as money. */
export function moneyOf({ places, unit }: Scale, steps: number): number {
  return fromUnits(steps * unit, places);
}

/** The number of steps that is nearest to an amount of money. Halfway between two, it is the greater. */
export function stepsOf({ places, unit }: Scale, amount: number): number {
  const estimate = (amount * 10 ** places) / unit;
  const nearest = Math.round(estimate);
  // The estimate is off by a few parts in 2^53, which matters only next to a half.
  const isClear = 0.5 - Math.abs(estimate - nearest) > Math.abs(estimate) * 2 ** -50;
  if (isClear || !Number.isFinite(amount)) return nearest + 0;
  const finest = Math.max(places, decimalPlaces(amount));
  const step = BigInt(unit) * 10n ** BigInt(finest - places);
  const doubled = 2n * exactUnits(amount, finest) + step;
  return Number(doubled / (2n * step) - (doubled % (2n * step) < 0n ? 1n : 0n));
}
