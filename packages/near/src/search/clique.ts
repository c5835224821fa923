import { isOver, type Pace } from "@div/core";
import type { Solution } from "../ground.js";
import type { Rivalry } from "./rivalry.js";

/** Making, filtering and sorting a candidate takes about this many steps on a typed array. */
const STEPS_FOR_A_CANDIDATE = 20;

/**
 * Branch and bound for the k of some solutions whose worst pair is best, repeats allowed. Each family that is found raises
 * the bar for every pair of the next. `proved` says that no k of them are better.
 * @param limits A loss that no family goes below, and the steps that the search may take.
 */
export function bestClique(
  rivalry: Rivalry,
  all: readonly Solution[],
  known: readonly Solution[],
  limits: { readonly bound: number; readonly steps: number },
  pace: Pace,
): { members: readonly Solution[]; proved: boolean } {
  const end = rivalry.steps + limits.steps;
  let members = known;
  let bar = rivalry.worstOf(known);
  let isCut = false;
  const rows: Float64Array[] = [];
  const rowOf = (at: number): Float64Array =>
    (rows[at] ??= Float64Array.from(all, (other) => rivalry.loss(all[at], other)));
  const chosen: Solution[] = [];
  // A candidate is a solution with its worst loss against those chosen and those saved.
  const extend = (given: readonly [at: number, worst: number][], worst: number): void => {
    if (chosen.length === known.length) {
      members = [...chosen];
      bar = worst;
      return;
    }
    const candidates = given.filter(([, own]) => own < bar).sort((a, b) => a[1] - b[1]);
    for (const [place, [at, own]] of candidates.entries()) {
      isCut ||= rivalry.steps > end || isOver(pace);
      if (isCut || Math.max(worst, own) >= bar || bar <= limits.bound) return;
      const rest = chosen.length + 1 < known.length ? candidates.slice(place) : [];
      rivalry.steps += STEPS_FOR_A_CANDIDATE * (1 + rest.length);
      chosen.push(all[at]);
      extend(
        rest.map(([other, loss]) => [other, Math.max(loss, rowOf(at)[other])]),
        Math.max(worst, own),
      );
      chosen.pop();
    }
  };
  extend(
    all.map((one, at) => [at, Math.max(...rivalry.againstSaved(one))]),
    -Infinity,
  );
  return { members, proved: !isCut };
}
