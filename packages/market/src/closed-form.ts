import type { PriceSpace } from "./space.js";

/** The measures that have a closed form. */
export type ClosedMeasure = "sum" | "cov" | "abs";

/** The rise of item `j` in vector `a` of a family. */
export type Family = (a: number, j: number) => number;

/** min(width, ⌊a · (width + 1) / last⌋), without forming the product, which could pass 2^53. */
function evenRise(width: number, a: number, last: number): number {
  const rest = (width + 1) % last;
  return Math.min(width, a * ((width + 1 - rest) / last) + Math.floor((a * rest) / last));
}

/**
 * k nested vectors from the lowest to the highest that are optimal for every item by itself, and so for all together
 * (Theorems 27 and 28). Each rounds down a point of the segment between the extremes, shifted equally in every
 * coordinate, which keeps integer difference constraints. `sum` and `cov` spread each item's prices evenly. `abs` puts
 * half of the vectors at either end, and an odd one out, which may lie anywhere, in the middle.
 */
export function nestedOptimum({ width }: PriceSpace, k: number, measure: ClosedMeasure): Family {
  if (k === 1) return () => 0;
  if (measure !== "abs") return (a, j) => evenRise(width[j], a, k - 1);
  return (a, j) => evenRise(width[j], 1 + Math.sign(2 * a + 1 - k), 2);
}

/** Σ μ(k − μ) when k vectors share `prices` prices as evenly as they can. */
function evenSum(prices: number, k: number): number {
  const share = Math.floor(k / prices);
  const larger = k % prices;
  return k * k - larger * (share + 1) ** 2 - (prices - larger) * share ** 2;
}

/** The greatest diversity of k vectors: the sum of what each item can reach by itself. O(items). */
export function greatestDiversity({ width, terms }: PriceSpace, k: number, measure: ClosedMeasure): number {
  if (measure === "sum") return width.reduce((sum, steps) => sum + evenSum(Math.min(steps + 1, k), k), 0);
  if (measure === "cov") return width.reduce((sum, steps) => sum + Math.min(steps + 1, k), 0);
  const span = width.reduce((sum, steps) => sum + BigInt(steps), 0n);
  return Number(`${span * BigInt(terms.unit) * BigInt(Math.floor((k * k) / 4))}e-${terms.places}`);
}
