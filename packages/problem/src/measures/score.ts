import { fromUnits, groupBy, InputError } from "@div/core";
import type { ElementNumbers, Lattice } from "@div/lattice";
import type { CustomMeasure, MeasureName } from "../results.js";
import { concaveSpread } from "./spread.js";

/** Σ amount·factor in the user's units. The sum is exact, also past 2^53, and is rounded once at the end. */
function exactTotal(amount: Float64Array, factor: (i: number) => number, places: number): number {
  let total = 0;
  let size = 0;
  for (let i = 0; i < amount.length; i++) {
    const term = amount[i] * factor(i);
    total += term;
    size += Math.abs(term);
  }
  if (size <= Number.MAX_SAFE_INTEGER) return fromUnits(total, places);
  return Number(`${amount.reduce((sum, value, i) => sum + BigInt(value) * BigInt(factor(i)), 0n)}e-${places}`);
}

/** In a sorted list of k numbers, the one at position p is added p times and subtracted k − 1 − p times. */
function absoluteDifferences({ chain, value, places }: ElementNumbers, multiplicity: Int32Array, k: number): number {
  const chains = chain.reduce((most, c) => Math.max(most, c + 1), 0);
  const { start, items } = groupBy(chains, chain);
  const factor = new Float64Array(chain.length);
  for (let c = 0; c < chains; c++) {
    const used = items.subarray(start[c], start[c + 1]).filter((e) => multiplicity[e] > 0);
    let below = 0;
    for (const e of used.sort((a, b) => value[a] - value[b])) {
      factor[e] = multiplicity[e] * (2 * below + multiplicity[e] - k);
      below += multiplicity[e];
    }
  }
  return exactTotal(value, (e) => factor[e], places);
}

/** @internal The numbers that `abs` and `spread` compare. Throws when the elements have none. */
export function numbersFor({ elements }: Lattice, measure: string): ElementNumbers {
  if (elements.numbers) return elements.numbers;
  throw new InputError(`${measure} compares numbers, and these elements have no values; use sum or cov`, {
    path: "measure",
  });
}

/** @internal The diversity of k solutions of which `multiplicity[e]` hold element `e`, in the user's units. */
export function score(
  lattice: Lattice,
  multiplicity: Int32Array,
  k: number,
  measure: MeasureName | CustomMeasure,
): number {
  const { weight, places } = lattice.elements;
  if (measure === "sum") return exactTotal(weight, (e) => multiplicity[e] * (k - multiplicity[e]), places);
  if (measure === "cov") return exactTotal(weight, (e) => Math.min(multiplicity[e], 1), places);
  if (measure === "abs") return absoluteDifferences(numbersFor(lattice, measure), multiplicity, k);
  return (measure === "spread" ? concaveSpread() : measure).value(multiplicity, k, lattice);
}
