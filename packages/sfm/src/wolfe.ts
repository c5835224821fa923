import { checkpoint, type RunOptions } from "@div/core";
import { dot } from "./factorization.js";
import type { Search } from "./search.js";

/** Iterations without a shorter base or a smaller gap, after which only rounding is at work. */
const PATIENCE = 50;

/**
 * The Fujishige–Wolfe method: moves the base towards the point of the base polytope nearest to the origin, whose
 * negative entries are a minimizer. Stops when the gap closes, when rounding blocks progress, after `budget`
 * iterations, or when `stop` says so.
 * An iteration takes one chain of values and O(nm) arithmetic for each vertex that enters or leaves.
 */
export function wolfe(search: Search, budget: number, run: RunOptions, stop: (done: number) => boolean): void {
  const { mixture, base } = search;
  const unit = mixture.mean("reach");
  let leastNorm = Number.POSITIVE_INFINITY;
  let leastGap = Number.POSITIVE_INFINITY;
  let idle = 0;
  for (let done = 0; done < budget && idle < PATIENCE && !search.closed && !stop(done); done++) {
    checkpoint(run, "Fujishige–Wolfe", done);
    search.iterations++;
    const vertex = search.steepest();
    if (search.closed) return;
    const moved = mixture.descend(vertex);
    const rescaled = mixture.rescale();
    search.measure();
    if (!moved && !rescaled) return;
    const scaled = base.map((entry) => entry / unit);
    const norm = dot(scaled, scaled);
    idle = norm < leastNorm || search.gap < leastGap ? 0 : idle + 1;
    leastNorm = Math.min(leastNorm, norm);
    leastGap = Math.min(leastGap, search.gap);
  }
}
