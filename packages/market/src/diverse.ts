import { checkLimit, joinNotes, LIMITS, note, option, say } from "@div/core";
import { diverseSolutions, hasMoreThan, outcomeNotes } from "@div/diverse";
import type { Summarized } from "@div/lattice";
import { type DiverseOptions, type DiverseResult, type MeasureName, resolveDiverseOptions } from "@div/problem";
import { type ClosedMeasure, greatestDiversity, nestedOptimum } from "./closed-form.js";
import { explicitLattice, smallLattice } from "./explicit.js";
import { listRises } from "./list.js";
import { nestedSelection, type Selection, withoutRepeats } from "./selection.js";
import { type PriceSpace, priceNotes, pricesAt, widest } from "./space.js";
import { widestSpread } from "./spread.js";
import type { Prices } from "./types.js";

type Result = Summarized<DiverseResult<Prices>, DiverseOptions>;

/** Repeats are unfolded on the explicit lattice while its elements and arcs, and those times k, stay within these. */
const UNFOLDING = { size: 200_000, work: 10_000_000 };

/** Up to this many steps in all k vectors, `spread` goes through the explicit lattice, where repeats can be unfolded. */
const FEW_STEPS = 300;

/** The engine's unfolded optimum, if the explicit lattice is small enough. */
function unfolded(space: PriceSpace, k: number, options: DiverseOptions): Result | undefined {
  const lattice = smallLattice(space, Math.min(UNFOLDING.size, UNFOLDING.work / k), options);
  return lattice && diverseSolutions(lattice, { ...options, curve: false });
}

function describe(
  space: PriceSpace,
  selection: Selection,
  k: number,
  measure: MeasureName,
  options: DiverseOptions,
  diversity: number = greatestDiversity(space, k, measure as ClosedMeasure),
): Result {
  const { family, distinct, minDistance } = selection;
  const unique = widest(space) === 0;
  const long = diversity * 10 ** (measure === "abs" ? space.terms.places : 0) > Number.MAX_SAFE_INTEGER;
  const outcome = {
    k,
    measure,
    distinct,
    unique,
    hasMoreThan: (count: number) => hasMoreThan(listRises(space), count),
  };
  const notes = joinNotes(
    priceNotes(space, k === 1 ? "low" : "high"),
    long && note("digits", "The diversity has more digits than a number holds, so it is given to 16 digits."),
    outcomeNotes({ ...outcome, family: options.nested ? "nested" : "searched" }),
  );
  const solutions = (): Prices[] => Array.from({ length: k }, (_, a) => pricesAt(space, (j) => family(a, j)));
  const scores = { k, measure, diversity, optimal: true, distinct, minDistance, unique };
  return { ...scores, ...(options.summary ? {} : { solutions: solutions() }), notes };
}

function fromClosedForm(space: PriceSpace, k: number, measure: ClosedMeasure, options: DiverseOptions): Result {
  const nested = nestedSelection(space, nestedOptimum(space, k, measure), k);
  const settled = nested.distinct === k || options.nested || !hasMoreThan(listRises(space), nested.distinct);
  if (settled) return describe(space, nested, k, measure, options);
  const searched = unfolded(space, k, options);
  if (searched?.distinct === k) return searched;
  const own = measure === "cov" ? withoutRepeats(space, nested, k, options) : nested;
  return searched && searched.distinct >= own.distinct ? searched : describe(space, own, k, measure, options);
}

function fromAscent(space: PriceSpace, k: number, options: DiverseOptions): Result {
  const { family, diversity } = widestSpread(space, k, options);
  return describe(space, nestedSelection(space, family, k), k, "spread", options, diversity);
}

/** The most diverse vectors of a solved market, without its facts. */
export function diversify(space: PriceSpace, options: DiverseOptions): Result {
  const { k, measure, solver } = resolveDiverseOptions(options);
  const what = say`prices in the result (${option("summary", true)} leaves them out)`;
  if (!options.summary) checkLimit(k * space.width.length, LIMITS.output, what);
  const isWide = measure === "spread" && k * space.width.reduce((sum, steps) => sum + steps, 0) > FEW_STEPS;
  if (typeof measure !== "string" || (solver === "sfm" && !isWide)) {
    return diverseSolutions(explicitLattice(space, "the sfm solver", options), options);
  }
  const { solutions, notes, ...scores } =
    measure === "spread" ? fromAscent(space, k, options) : fromClosedForm(space, k, measure, options);
  const point = (_: unknown, i: number): { k: number; diversity: number } => ({
    k: i + 1,
    diversity:
      measure === "spread" ? widestSpread(space, i + 1, options).diversity : greatestDiversity(space, i + 1, measure),
  });
  const curve = options.curve ? { curve: Array.from({ length: k }, point) } : {};
  return { ...scores, ...curve, ...(solutions && { solutions }), notes };
}
