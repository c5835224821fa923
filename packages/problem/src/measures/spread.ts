import { fromUnits, InputError, quote } from "@div/core";
import type { Lattice } from "@div/lattice";
import type { CustomMeasure } from "../results.js";
import { type NumberedChains, numberedChains, pairwiseTotal } from "./chains.js";

type Curve = (distance: number) => number;

/** @internal A spread measure on one lattice: its chains, and its function of a distance in the lattice's units. */
export interface Spread {
  readonly chains: NumberedChains;
  readonly g: Curve;
}

/** Roughly how many of a lattice's distances `g` is tested on. */
const TESTED = 100_000;
/** Room for rounding in `g`, as a share of its value. */
const SLACK = 1e-12;
const PLACE = { path: "concaveSpread" };

const spreads = new WeakMap<CustomMeasure, (lattice: Lattice) => Spread>();

function checkedValue(g: Curve, distance: number): number {
  const value = g(distance);
  if (Number.isFinite(value)) return value;
  throw new InputError(`expected a finite number, got g(${distance}) = ${quote(value)}`, PLACE);
}

/** The distances within the chains, in ascending order: all of them, or those from evenly spaced elements. */
function distancesOf({ count, start, items, value, places }: NumberedChains): Float64Array {
  const distances = new Set([0]);
  const anchors = Math.ceil(TESTED / items.length);
  for (let c = 0; c < count; c++) {
    const stride = Math.ceil((start[c + 1] - start[c]) / anchors);
    for (let i = start[c]; i < start[c + 1]; i += stride) {
      for (let j = i + 1; j < start[c + 1]; j++) distances.add(value[items[j]] - value[items[i]]);
    }
  }
  return Float64Array.from(distances, (units) => fromUnits(units, places)).sort();
}

function checkShape(g: Curve, x: Float64Array): void {
  const y = x.map((distance) => checkedValue(g, distance));
  const shown = (i: number): string => `g(${x[i]}) = ${y[i]}`;
  for (let i = 1; i < x.length; i++) {
    const slack = SLACK * Math.abs(y[i]);
    if (y[i] < y[i - 1] - slack)
      throw new InputError(`g must not decrease, but ${shown(i - 1)} and ${shown(i)}`, PLACE);
    if (i > 1 && y[i - 1] < y[i - 2] + ((y[i] - y[i - 2]) * (x[i - 1] - x[i - 2])) / (x[i] - x[i - 2]) - slack) {
      const line = `the line from ${shown(i - 2)} to ${shown(i)}`;
      throw new InputError(`g must be concave, but ${shown(i - 1)} lies below ${line}`, PLACE);
    }
  }
}

/**
 * The measure that sums g(|x − y|) over pairs of solutions and over chains, with x and y the elements' numbers in the
 * user's units. A concave `g` puts numbers in between, where `abs` piles them at the ends. Its negation is submodular on
 * the left-right lattice, being a convex function of differences.
 *
 * @param g Concave and non-decreasing, with g(0) = 0. That is tested on the distances of each lattice that it meets.
 * @throws InputError when `g` is seen to be otherwise.
 */
export function concaveSpread(g: (distance: number) => number = Math.sqrt): CustomMeasure {
  if (typeof g !== "function") throw new InputError(`expected a function, got ${quote(g)}`, PLACE);
  if (g(0) !== 0) throw new InputError(`g(0) must be 0, got ${quote(g(0))}`, PLACE);
  const known = new WeakMap<Lattice, Spread>();
  const on = (lattice: Lattice): Spread => {
    const cached = known.get(lattice);
    if (cached) return cached;
    const chains = numberedChains(lattice);
    checkShape(g, distancesOf(chains));
    const spread = { chains, g: (units: number): number => checkedValue(g, fromUnits(units, chains.places)) };
    known.set(lattice, spread);
    return spread;
  };
  const measure: CustomMeasure = Object.freeze({
    name: "spread",
    value(multiplicity: Int32Array, _k: number, lattice: Lattice): number {
      const spread = on(lattice);
      return pairwiseTotal(spread.chains, multiplicity, spread.g);
    },
  });
  spreads.set(measure, on);
  return measure;
}

/** @internal What a measure made by {@link concaveSpread} is on a lattice, or nothing for any other measure. */
export function spreadOn(measure: CustomMeasure, lattice: Lattice): Spread | undefined {
  return spreads.get(measure)?.(lattice);
}
