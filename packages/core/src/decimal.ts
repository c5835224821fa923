// A number stands for the shortest decimal that prints it, so 0.1 is exactly one tenth.

function digitsOf(value: number): [mantissa: string, exponent: number] {
  const [mantissa, exponent] = value.toExponential().split("e");
  return [mantissa, Number(exponent)];
}

/** @internal The number of decimal places of a finite number: 0 for 12, 2 for 0.25, 9 for 1e-9. */
export function decimalPlaces(value: number): number {
  if (Number.isInteger(value)) return 0;
  for (let places = 1, scale = 10; places <= 6; places++, scale *= 10) {
    const units = Math.round(value * scale);
    if (Math.abs(units) < 1e15 && units / scale === value) return places;
  }
  const [mantissa, exponent] = digitsOf(value);
  return Math.max(0, (mantissa.split(".")[1]?.length ?? 0) - exponent);
}

/** @internal `value` × 10^`places`, rounded to an integer. Exact when `value` has no more places and the result is below 2^53. */
export function toUnits(value: number, places: number): number {
  if (places === 0) return Math.round(value);
  if (!Number.isFinite(value)) return value;
  const estimate = value * 10 ** places;
  if (Math.abs(estimate) < 1e14) return Math.round(estimate);
  const [mantissa, exponent] = digitsOf(value);
  return Math.round(Number(`${mantissa}e${exponent + places}`));
}

/** @internal The number nearest to `units` × 10^−`places`: 3 units at one place give 0.3, not 0.30000000000000004. */
export function fromUnits(units: number, places: number): number {
  if (places === 0) return units;
  if (places <= 15 || !Number.isFinite(units)) return units / 10 ** places;
  const [mantissa, exponent] = digitsOf(units);
  return Number(`${mantissa}e${exponent - places}`);
}

/** @internal `value` × 10^`places`, exactly and at any size. `value` must have no more decimal places than that. */
export function exactUnits(value: number, places: number): bigint {
  const [mantissa, exponent] = digitsOf(value);
  const [whole, fraction = ""] = mantissa.split(".");
  return BigInt(whole + fraction) * 10n ** BigInt(places + exponent - fraction.length);
}

/** @internal The greatest common divisor. */
export function divisor(a: number, b: number): number {
  return b > 0 ? divisor(b, a % b) : a;
}

/** @internal The most decimal places that any finite one of some numbers has. */
export function finestPlaces(amounts: Iterable<number>): number {
  let places = 0;
  for (const amount of amounts) if (Number.isFinite(amount)) places = Math.max(places, decimalPlaces(amount));
  return places;
}

/** @internal A sum of decimals without the stray digits of binary fractions. */
export function exactSum(amounts: readonly number[]): number {
  const places = finestPlaces(amounts);
  const units = amounts.reduce((sum, amount) => sum + toUnits(amount, places), 0);
  return fromUnits(units, places);
}
