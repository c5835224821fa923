import { checkpoint, type RunOptions } from "@div/core";
import type { Family } from "./closed-form.js";
import { listRises } from "./list.js";
import { type PriceSpace, varyingItems } from "./space.js";

/** k vectors and how far apart they are. */
export interface Selection {
  readonly family: Family;
  readonly distinct: number;
  readonly minDistance: number;
}

/** The Hamming distance between two vectors of a family, or `enough` if it is at least that. */
function distance(family: Family, varying: Int32Array, a: number, b: number, enough: number): number {
  let sum = 0;
  for (let i = 0; i < varying.length && sum < enough; i++)
    if (family(a, varying[i]) !== family(b, varying[i])) sum += 2;
  return sum;
}

/** Measures a nested family, in which the closest vectors are neighbours. O(k × items). */
export function nestedSelection(space: PriceSpace, family: Family, k: number): Selection {
  const varying = varyingItems(space);
  let distinct = 1;
  let minDistance = k === 1 ? 0 : 2 * varying.length;
  for (let a = 1; a < k; a++) {
    const gap = distance(family, varying, a - 1, a, Math.max(1, minDistance));
    if (gap > 0) distinct++;
    minDistance = Math.min(minDistance, gap);
  }
  return { family, distinct, minDistance };
}

/** The distinct vectors of a nested family and further ones from the list, up to k, over the varying items only. */
function upToK(space: PriceSpace, nested: Family, k: number, varying: Int32Array): Float64Array[] {
  const measured = (riseOf: (j: number) => number): { rise: Float64Array; height: number } => {
    const rise = Float64Array.from(varying, riseOf);
    return { rise, height: rise.reduce((sum, steps) => sum + steps, 0) };
  };
  // Nested vectors are equal when their heights are, so any vector has at most one possible twin among them.
  const byHeight = new Map<number, Float64Array>();
  for (let a = 0; a < k; a++) {
    const { rise, height } = measured((j) => nested(a, j));
    byHeight.set(height, rise);
  }
  const found = Array.from(byHeight, ([height, rise]) => ({ rise, height }));
  for (const listed of listRises(space)) {
    if (found.length === k) break;
    const next = measured((j) => listed[j]);
    if (!byHeight.get(next.height)?.every((steps, i) => steps === next.rise[i])) found.push(next);
  }
  return found.sort((a, b) => a.height - b.height).map(({ rise }) => rise);
}

/** Replaces the repeats of a nested family with unused vectors while there are any, which cannot lower its coverage. */
export function withoutRepeats(space: PriceSpace, nested: Selection, k: number, run: RunOptions): Selection {
  const varying = varyingItems(space);
  const vectors = upToK(space, nested.family, k, varying);
  const position = new Int32Array(space.width.length).fill(-1);
  for (const [i, j] of varying.entries()) position[j] = i;
  const family: Family = (a, j) => (position[j] < 0 ? 0 : vectors[Math.floor((a * vectors.length) / k)][position[j]]);
  let minDistance = vectors.length < k ? 0 : 2 * varying.length;
  for (let gap = 1; gap < k && minDistance > 2; gap++) {
    checkpoint(run, "distances", gap, k);
    for (let a = gap; a < k; a++) minDistance = distance(family, varying, a - gap, a, minDistance);
  }
  return { family, distinct: vectors.length, minDistance };
}
