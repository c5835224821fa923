import { checkExact, divisor, figure, fromUnits, InputError, LimitError, quote, type RunOptions } from "@div/core";
import { type Lattice, leftRightOrder } from "@div/lattice";
import { type CustomMeasure, concaveSpread, type MeasureName, numberedChains, spreadOn } from "@div/problem";
import { MAX_SIZE, type Minimum, minimizeOverIdeals, NotSubmodularError, type SubmodularFunction } from "@div/sfm";
import type { Nested } from "../nested.js";
import { customObjective, pairwiseObjective, readLevels, separableObjective } from "./objectives.js";

/** A negated measure, with the way from its values back to the user's units. */
interface Objective {
  readonly f: SubmodularFunction;
  inUserUnits(amount: number): number;
}

function weighted(lattice: Lattice, k: number, measure: "sum" | "cov"): Objective {
  const { enter, leave, places } = lattice.elements;
  // What is in every solution adds a constant, however much it weighs.
  const varying = lattice.elements.weight.map((w, e) => (enter[e] === 0 && leave[e] === lattice.size - 1 ? 0 : w));
  const unit = varying.reduce((common, w) => divisor(common, w), 0) || 1;
  const weight = varying.map((w) => w / unit);
  const worth = new Float64Array(k + 1).map((_, mu) => (measure === "sum" ? mu * (k - mu) : Math.min(mu, 1)));
  checkExact(weight.reduce((sum, w) => sum + w, 0) * worth[Math.ceil(k / 2)], "the diversity under the sfm solver");
  return {
    f: separableObjective(lattice, k, weight, worth),
    inUserUnits: (amount) => fromUnits(amount * unit, places),
  };
}

function absolute(lattice: Lattice, k: number): Objective {
  const chains = numberedChains(lattice);
  const { count, start, items, value, places } = chains;
  let range = 0;
  for (let c = 0; c < count; c++) {
    if (start[c + 1] > start[c]) range += value[items[start[c + 1] - 1]] - value[items[start[c]]];
  }
  checkExact(range * Math.floor((k * k) / 4), "the diversity under the sfm solver");
  const f = { ...pairwiseObjective(lattice, k, { chains, g: (units) => units }), integer: true };
  return { f, inUserUnits: (amount) => fromUnits(amount, places) };
}

function objectiveFor(lattice: Lattice, k: number, measure: MeasureName | CustomMeasure): Objective {
  if (measure === "sum" || measure === "cov") return weighted(lattice, k, measure);
  if (measure === "abs") return absolute(lattice, k);
  const custom = measure === "spread" ? concaveSpread() : measure;
  const spread = spreadOn(custom, lattice);
  const f = spread ? pairwiseObjective(lattice, k, spread) : customObjective(lattice, k, custom);
  return { f, inUserUnits: (amount) => amount };
}

function checkSize({ size }: Lattice, k: number, measure: MeasureName | CustomMeasure): void {
  if ((size - 2) * k <= MAX_SIZE) return;
  const nodes = figure(size - 2);
  const all = figure((size - 2) * k);
  const most = figure(MAX_SIZE);
  const hasFlow = typeof measure === "string" && measure !== "spread";
  const advice = hasFlow ? "use the flow solver" : "lower k, or use sum, cov or abs with the flow solver";
  throw new LimitError(
    `too large for the sfm solver: ${k} copies of ${nodes} join-irreducibles make ${all}, and the limit is ${most}; ${advice}`,
  );
}

function unsuitable(name: string, cause: NotSubmodularError): InputError {
  const reason = `${quote(name)} does not suit the sfm solver, which minimizes its negation on the left-right lattice`;
  return Object.assign(new InputError(`${reason}; ${cause.reason}`, { path: "measure" }), { cause });
}

/**
 * The paper's route to the k most diverse solutions (Theorem 1): some optimum is in left-right order (Lemma 7), those
 * tuples are the ideals of k copies of the poset (Lemma 12), and the negated measure is submodular on them (Lemma 11).
 * `optimal` is proved by a duality gap under one unit for `sum`, `cov` and `abs`, and at the level of rounding otherwise.
 *
 * @throws LimitError when k times the number of inner nodes passes the size limit of `@div/sfm`.
 * @throws InputError when a custom measure is seen not to be of that kind.
 */
export function sfmLevels(lattice: Lattice, k: number, measure: MeasureName | CustomMeasure, run: RunOptions): Nested {
  checkSize(lattice, k, measure);
  const { f, inUserUnits } = objectiveFor(lattice, k, measure);
  let minimum: Minimum;
  try {
    minimum = minimizeOverIdeals(f, leftRightOrder(lattice, k).arcs, run);
  } catch (error) {
    throw error instanceof NotSubmodularError && typeof measure !== "string" ? unsuitable(measure.name, error) : error;
  }
  const { set, optimal, gap, tolerance } = minimum;
  const ideal = new Uint8Array(f.size);
  for (const copy of set) ideal[copy] = 1;
  const levels = readLevels(ideal, k, new Int32Array(lattice.size));
  return { levels, optimal, gap: inUserUnits(f.integer ? Math.floor(gap + tolerance) : gap) };
}
