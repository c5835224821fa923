import { checkExact, divisor, fromUnits } from "@div/core";
import { levelBound } from "@div/flow";
import type { Lattice } from "@div/lattice";

/** The weights that the solvers work with: as small as they can be. Those of forced elements mean nothing. */
export interface WorkingWeights {
  readonly weight: Float64Array;
  /** Of the elements that are not forced. */
  readonly total: number;
  /** True when every solution weighs the same. */
  readonly balanced: boolean;
  /** The most that rounding moved a weight, in the user's units. 0 when they are in exact proportion. */
  readonly error: number;
}

/** Whether a change of solution keeps its weight: as much enters as leaves at every inner node. */
function isBalanced({ size, elements: { enter, leave, weight } }: Lattice): boolean {
  const net = new Float64Array(size);
  for (let e = 0; e < weight.length; e++) {
    net[enter[e]] += weight[e];
    net[leave[e]] -= weight[e];
  }
  let v = 1;
  while (v < size - 1 && net[v] === 0) v++;
  return v === size - 1;
}

/** The sum and the greatest common divisor of the weights of the elements that are not forced. */
function survey(
  { size, elements: { enter, leave } }: Lattice,
  weight: Float64Array,
): { total: number; factor: number } {
  let total = 0;
  let factor = 0;
  for (let e = 0; e < weight.length; e++) {
    if (enter[e] === 0 && leave[e] === size - 1) continue;
    if (factor !== 1) factor = divisor(weight[e], factor);
    total += weight[e];
  }
  return { total, factor };
}

/** Divides out the common factor. Decimal weights that are still too long for exact flows at this k are rounded. */
export function workingWeights(lattice: Lattice, k: number): WorkingWeights {
  const { weight, places } = lattice.elements;
  const { total, factor } = survey(lattice, weight);
  const balanced = total <= Number.MAX_SAFE_INTEGER && isBalanced(lattice);
  let unit = Math.max(1, factor);
  while (unit < 10 ** places && !fits(total / unit + (unit > factor ? weight.length : 0), k)) unit *= 10;
  if (unit === 1) return { weight, total, balanced, error: 0 };
  const divided = weight.map((amount) => Math.ceil(amount / unit));
  return {
    weight: divided,
    total: survey(lattice, divided).total,
    balanced,
    error: unit > factor ? fromUnits(unit, places) : 0,
  };
}

function fits(total: number, k: number): boolean {
  return levelBound(total, k, { sum: 1, cov: 0 }) <= Number.MAX_SAFE_INTEGER;
}

/** Throws a `LimitError` unless flows on these weights are exact. */
export function checkWeights({ total }: WorkingWeights, k: number): void {
  checkExact(levelBound(total, k, { sum: 1, cov: 0 }), `with these weights and k = ${k}, the solver's sums`);
}

/** Whether flows on these weights answer for the lattice's own weights. */
export function isExact({ total, error }: WorkingWeights, k: number): boolean {
  return error === 0 && fits(total, k);
}
