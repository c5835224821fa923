import type { RunOptions } from "@div/core";
import { eliminate, type Settled, type Task } from "./eliminate.js";
import { Extension } from "./extension.js";
import { schrijver } from "./schrijver.js";
import { Search } from "./search.js";
import { type Split, split } from "./split.js";
import type { MinimizeOptions, Minimum } from "./types.js";
import { wolfe } from "./wolfe.js";

/** The options with their defaults filled in. */
export type Plan = RunOptions & Required<Omit<MinimizeOptions, keyof RunOptions>>;

/** The searches that built a base, for the audit. */
export interface Trail extends Settled {
  /** For each search, its elements and the orders of its vertices. */
  readonly searches: { readonly free: Int32Array; readonly orders: readonly Int32Array[] }[];
  /** A bound on the rounding error in the settled entries, which cannot change their signs. */
  drift: number;
}

/** The answer to one task. `base` is 0 outside the task's interval. */
export interface Outcome extends Pick<Minimum, "gap" | "tolerance" | "optimal" | "algorithm" | "iterations"> {
  readonly ideal: Uint8Array;
  readonly base: Float64Array;
  readonly trail: Trail;
}

/** Iterations between attempts to split. An attempt costs about one iteration, so this adds only a few per cent. */
const SPLIT_EVERY = 16;

/** Only real values may stop at a gap of rounding size. For integers, gap and rounding must be under the target. */
function isProved({ oracle }: Task, search: Search): boolean {
  return oracle.integer ? search.onTarget : search.settled;
}

/** Runs Wolfe's method, and breaks off with a split where that is cheaper than going on, or the only way on. */
function wolfeOrSplit(
  task: Task,
  search: Search,
  extension: Extension,
  budget: number,
  run: RunOptions,
): Split | undefined {
  let found: Split | undefined;
  wolfe(search, budget, run, (done) => {
    const due = done % SPLIT_EVERY === 0 && done > search.mixture.vertices.length + SPLIT_EVERY;
    if (due) found = split(search, extension, search.size / 2);
    return found !== undefined;
  });
  if (found || isProved(task, search) || search.iterations === budget) return found;
  return split(search, extension, search.size - 1);
}

function narrow(task: Task, free: Int32Array, found: Split, base: Float64Array, trail: Trail): void {
  const { order, from, to } = found;
  for (const v of order.subarray(0, from)) {
    task.lower[free[v]] = 1;
    base[free[v]] = found.base[v];
    trail.added.push(free[v]);
  }
  for (const v of order.slice(to).reverse()) {
    task.upper[free[v]] = 0;
    base[free[v]] = found.base[v];
    trail.removed.push(free[v]);
  }
  trail.searches.push({ free, orders: found.orders });
}

/**
 * Settles what marginal values alone can, and runs the plan's algorithms on the rest until the gap is under `enough`
 * or at the level of rounding. Narrows the task's interval in place.
 */
export function solve(task: Task, enough: number, plan: Plan): Outcome {
  const base = new Float64Array(task.oracle.size);
  const trail: Trail = { added: [], removed: [], ties: { gap: 0, tolerance: 0 }, searches: [], drift: 0 };
  for (let spent = 0; ; ) {
    eliminate(task, base, trail, plan);
    const extension = new Extension(task, plan);
    const { free } = extension;
    const search = new Search(extension, enough);
    const budget = plan.algorithm === "schrijver" ? 0 : plan.wolfeIterations - spent;
    const found = wolfeOrSplit(task, search, extension, budget, plan);
    if (found) {
      narrow(task, free, found, base, trail);
      trail.drift += search.rounding;
      spent += search.iterations;
      continue;
    }
    const algorithm = plan.algorithm === "auto" ? (search.settled ? "wolfe" : "schrijver") : plan.algorithm;
    if (algorithm === "schrijver") schrijver(search, plan);

    const { best, mixture } = search;
    for (let v = 0; v < free.length; v++) base[free[v]] = search.base[v];
    trail.searches.push({ free, orders: mixture.vertices.map(({ order }) => order) });
    const gap = Math.max(0, search.gap) + trail.ties.gap;
    const tolerance = search.tolerance + trail.ties.tolerance;
    const optimal = isProved(task, search);
    const ideal = extension.ideal(best.order, best.count);
    return { ideal, base, gap, tolerance, optimal, algorithm, iterations: spent + search.iterations, trail };
  }
}
