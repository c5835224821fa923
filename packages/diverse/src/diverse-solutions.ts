import {
  checkLimit,
  checkpoint,
  fromUnits,
  joinNotes,
  LIMITS,
  lazyList,
  note,
  type Rows,
  type RunOptions,
} from "@div/core";
import { nestedRows } from "@div/disjoint";
import { type Lattice, latticeFor, listIdeals } from "@div/lattice";
import type { DiverseOptions, Results } from "@div/problem";
import { measureName, numbersFor, type ResolvedOptions, resolveDiverseOptions, score, separation } from "@div/problem";
import { extremeLevels, flowLevels } from "./flow-levels.js";
import { multiplicities, type Nested, nestedSeparation } from "./nested.js";
import { hasMoreThan, type Outcome, outcomeNotes } from "./repeats.js";
import { sfmLevels } from "./sfm/levels.js";
import { unfold } from "./unfold/unfold.js";
import { isExact, type WorkingWeights, workingWeights } from "./weights.js";

/** The special options that the exact solver follows. */
export const EXACT_OPTIONS = ["curve", "nested"];

const DIGITS = note("digits", "The diversity is past 2^53, so it is given to 16 digits.");

/** An optimum of `abs` with an odd one out halfway, where that scores the same, since it then repeats neither extreme. */
function withMiddle(lattice: Lattice, found: Nested, k: number): Nested {
  const { levels } = extremeLevels(lattice, k);
  const scoreOf = (each: Int32Array): number => score(lattice, multiplicities(lattice.elements, each), k, "abs");
  return scoreOf(levels) >= scoreOf(found.levels) ? { ...found, levels } : found;
}

function solverFor(
  lattice: Lattice,
  weights: WorkingWeights,
  chosen: ResolvedOptions,
  run: RunOptions,
): (k: number) => Nested {
  const { measure, solver } = chosen;
  if (measure === "abs" || measure === "spread") numbersFor(lattice, measure);
  if (solver === "sfm" && measure === "abs") return (k) => withMiddle(lattice, sfmLevels(lattice, k, measure, run), k);
  if (solver === "sfm") return (k) => sfmLevels(lattice, k, measure, run);
  if (measure === "sum" || measure === "cov") return flowLevels(lattice, weights, measure, chosen.k, run);
  return (k) => extremeLevels(lattice, k);
}

function namedSolutions<S>({ elements, naming }: Lattice<S>, { start, items }: Rows, lazy = false): S[] {
  for (let i = 0; i < items.length; i++) items[i] = elements.id[items[i]];
  const row = (at: number): Int32Array => items.subarray(start[at], start[at + 1]);
  const { json, outline } = naming;
  const shortcuts = {
    json: json && ((at: number) => json(row(at))),
    outline: outline && ((at: number) => outline(row(at))),
  };
  const solutions = lazyList(start.length - 1, (at) => naming.solution(row(at)), shortcuts);
  return lazy ? solutions : Array.from(solutions);
}

/** The share of their weight that any two of k solutions have in common, on average. */
function shareOf(weight: Float64Array, multiplicity: Int32Array, k: number): number {
  let held = 0;
  let inPairs = 0;
  for (let e = 0; e < weight.length; e++) {
    held += weight[e] * multiplicity[e];
    inPairs += weight[e] * multiplicity[e] * (multiplicity[e] - 1);
  }
  return inPairs === 0 ? 0 : inPairs / ((k - 1) * held);
}

/** @internal The most diverse solutions, and the share that any two of them have in common. */
export function diverseWithShare<S>(
  whole: Lattice<S>,
  options: DiverseOptions,
): { result: Results<S>["diverse"]; shared: number } {
  const chosen = resolveDiverseOptions(options);
  const { k, measure } = chosen;
  const run = { onProgress: options.onProgress, signal: options.signal };
  const lattice = latticeFor("diverse", whole, options);
  const { elements } = lattice;
  checkpoint(run, "diversifying");

  const weights = workingWeights(lattice, k);
  const solve = solverFor(lattice, weights, chosen, run);
  const earlier = Array.from({ length: options.curve ? k - 1 : 0 }, (_, i) =>
    score(lattice, multiplicities(elements, solve(i + 1).levels), i + 1, measure),
  );
  const nested = solve(k);
  const { levels, optimal } = nested;
  const multiplicity = multiplicities(elements, levels);
  const found = score(lattice, multiplicity, k, measure);
  if (!options.summary && k * multiplicity.length > LIMITS.output) {
    const size = multiplicity.reduce((sum, mu) => sum + mu, 0);
    checkLimit(size, LIMITS.output, "elements in the result (a summary has no such limit)");
  }

  const unique = weights.total === 0;
  const folded = nestedSeparation(elements, levels, k, weights.balanced);
  const unfolding = {
    levels,
    multiplicity,
    k,
    distinct: folded.distinct,
    weights,
    measure,
    exact: optimal && isExact(weights, k),
  };
  const rows = options.nested || unique ? undefined : unfold(lattice, unfolding, run);
  // Replacing a repeat can add to a coverage that was not the optimum.
  const diversity = rows && !optimal ? score(lattice, multiplicity, k, measure) : found;
  checkpoint(run, "comparing");
  const { distinct, minDistance } = rows ? separation(rows, elements.weight) : folded;

  const outcome: Outcome = {
    k,
    measure,
    distinct,
    unique,
    family: options.nested ? "nested" : rows ? "searched" : "too large",
    scope: whole.scope,
    hasMoreThan: (count) => hasMoreThan(listIdeals(lattice), count),
  };
  const notes = joinNotes(
    lattice.notes,
    nested.note,
    diversity > Number.MAX_SAFE_INTEGER && DIGITS,
    outcomeNotes(outcome),
  );
  const result = {
    k,
    measure: measureName(measure),
    diversity,
    optimal,
    ...(optimal ? {} : { upperBound: found + nested.gap }),
    distinct,
    minDistance: fromUnits(minDistance, elements.places),
    unique,
    ...(options.curve ? { curve: [...earlier, diversity].map((value, i) => ({ k: i + 1, diversity: value })) } : {}),
    ...(options.summary
      ? {}
      : { solutions: namedSolutions(lattice, rows ?? nestedRows(elements, levels, k), options.lazy) }),
    notes,
  };
  return { result, shared: shareOf(elements.weight, multiplicity, k) };
}
