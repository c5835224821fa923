import { isOver, type Pace } from "@div/core";
import type { MeasureName } from "@div/problem";
import type { Instance } from "../instance/instance.js";
import { usesRanks } from "../instance/scored.js";
import { Family, ROUNDING } from "./family.js";

/** The list entries that one choice may look at. One that fails then costs less than the search that follows. */
const EFFORT = 10_000_000;
/** The passes of local search. The first builds the family, and later ones seldom gain after the third. */
const PASSES = 3;
/** Branching recurses once for each member, and hardly ever ends with more than this. */
const LARGEST_FAMILY = 50;

export interface Wish {
  readonly k: number;
  readonly measure: MeasureName;
  /** A diversity that no family of this size exceeds. */
  bound(size: number): number;
}

/** The best family found. */
export interface Choice {
  readonly family: Family;
  /** The greatest diversity of 1, 2, … k matchings. Present just when the family is proved the best. */
  readonly optima?: number[];
}

/**
 * Branch and bound over the multisets of some matchings. The optima of smaller families are found first, since they bound
 * what the members that are still to be chosen score among themselves.
 */
function branched(instance: Instance, wish: Wish, all: readonly Int32Array[], start: Family, pace: Pace): Choice {
  const { k, measure } = wish;
  const chosen = new Family(instance, measure);
  const entriesToScore = all[0].length + (usesRanks(measure) ? instance.mirror.length : 0);
  const optima = [0];
  let steps = (pace.effort ?? 1) * EFFORT;
  let best: Pick<Family, "members" | "diversity" | "variety"> = start;
  let seeksVariety = false;
  const mayWin = (bound: number, missing: number): boolean => {
    const winsDraw = seeksVariety && Math.min(chosen.variety + missing, all.length) > best.variety;
    return bound - best.diversity > (winsDraw ? -ROUNDING : ROUNDING);
  };
  // Chooses `missing` more members. Each is taken only together with itself and those that add less.
  const extend = (rest: readonly Int32Array[], missing: number, ceiling: number): void => {
    const { diversity, variety } = chosen;
    if (missing === 0) {
      if (mayWin(diversity, 0)) best = { members: [...chosen.members], diversity, variety };
      return;
    }
    const among = optima[missing];
    const boundWith = (gain: number): number =>
      Math.min(ceiling, diversity + (measure === "cov" ? Math.min(missing * gain, among) : missing * gain + among));
    steps = isOver(pace) ? -1 : steps - (rest.length + 2) * entriesToScore;
    const scored = rest.map((match) => ({ match, gain: chosen.gain(match) }));
    // The last member needs no companions, so only those that could win are sorted.
    const ranked = missing > 1 ? scored : scored.filter(({ gain }) => mayWin(boundWith(gain), 1));
    ranked.sort((x, y) => y.gain - x.gain);
    const matches = ranked.map(({ match }) => match);
    for (const [at, { match, gain }] of ranked.entries()) {
      if (steps < 0 || !mayWin(boundWith(gain), missing)) return;
      chosen.add(match);
      extend(missing > 1 ? matches.slice(at) : [], missing - 1, ceiling);
      chosen.remove(chosen.members.length - 1);
    }
  };
  for (let size = 1; size <= k; size++) {
    best = new Family(instance, measure, start.members.slice(0, size));
    optima[size] = wish.bound(size);
    extend(all, size, optima[size]);
    optima[size] = best.diversity;
  }
  // With the optimum proved, a last search lets fewer repeats break a draw.
  seeksVariety = steps >= 0;
  if (seeksVariety) extend(all, k, optima[k]);
  return { family: new Family(instance, measure, best.members), optima: seeksVariety ? optima.slice(1) : undefined };
}

/** Local search: adds the matching that adds the most, and then replaces each member with the best answer to the rest. */
function bestResponses(instance: Instance, { k, measure }: Wish, all: readonly Int32Array[]): Family {
  const family = new Family(instance, measure);
  for (let step = 0; step < PASSES * k; step++) {
    if (step >= k) family.remove(0);
    family.add(all.reduce((best, match) => (family.prefers(best, match) ? best : match)));
  }
  return family;
}

/**
 * The most diverse k of some matchings, repeats allowed.
 * There is no choice where even a local search would take too many steps.
 */
export function chooseAmong(
  instance: Instance,
  wish: Wish,
  all: readonly Int32Array[],
  pace: Pace,
): Choice | undefined {
  const { k } = wish;
  if (PASSES * k * all.length * all[0].length > (pace.effort ?? 1) * EFFORT) return undefined;
  const start = bestResponses(instance, wish, all);
  return k > LARGEST_FAMILY ? { family: start } : branched(instance, wish, all, start, pace);
}
