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
class Branching {
  steps: number;
  /** By the size of the family. */
  readonly optima = [0];
  readonly #instance: Instance;
  readonly #wish: Wish;
  readonly #all: readonly Int32Array[];
  readonly #pace: Pace;
  readonly #chosen: Family;
  /** The entries that it takes to score one matching. */
  readonly #stepCost: number;
  #best: Pick<Family, "members" | "diversity" | "variety">;
  #seeksVariety = false;

  constructor(instance: Instance, wish: Wish, all: readonly Int32Array[], pace: Pace) {
    this.steps = (pace.effort ?? 1) * EFFORT;
    this.#pace = pace;
    this.#instance = instance;
    this.#wish = wish;
    this.#all = all;
    this.#chosen = new Family(instance, wish.measure);
    this.#stepCost = all[0].length + (usesRanks(wish.measure) ? instance.mirror.length : 0);
    this.#best = this.#chosen;
  }

  /** The best family of the size of `known`, if steps remain. With `seeksVariety`, fewer repeats break a draw. */
  solve(known: Family, seeksVariety: boolean): Family {
    const size = known.members.length;
    this.#best = known;
    this.#seeksVariety = seeksVariety;
    this.optima[size] ??= this.#wish.bound(size);
    this.#extend(this.#all, size, this.optima[size]);
    this.optima[size] = this.#best.diversity;
    return new Family(this.#instance, this.#wish.measure, this.#best.members);
  }

  #mayWin(bound: number, missing: number): boolean {
    const variety = Math.min(this.#chosen.variety + missing, this.#all.length);
    const winsDraw = this.#seeksVariety && variety > this.#best.variety;
    return bound - this.#best.diversity > (winsDraw ? -ROUNDING : ROUNDING);
  }

  /** Chooses `missing` more members. Each is taken only together with itself and those that add less. */
  #extend(rest: readonly Int32Array[], missing: number, ceiling: number): void {
    const chosen = this.#chosen;
    const { diversity, variety } = chosen;
    if (missing === 0) {
      if (this.#mayWin(diversity, 0)) this.#best = { members: [...chosen.members], diversity, variety };
      return;
    }
    const among = this.optima[missing];
    const boundWith = (gain: number): number =>
      Math.min(
        ceiling,
        diversity + (this.#wish.measure === "cov" ? Math.min(missing * gain, among) : missing * gain + among),
      );
    this.steps -= (rest.length + 2) * this.#stepCost;
    if (isOver(this.#pace)) this.steps = -1;
    const scored = rest.map((match) => ({ match, gain: chosen.gain(match) }));
    // The last member needs no companions, so only those that could win are sorted.
    const ranked = missing > 1 ? scored : scored.filter(({ gain }) => this.#mayWin(boundWith(gain), 1));
    ranked.sort((x, y) => y.gain - x.gain);
    const matches = ranked.map(({ match }) => match);
    for (const [at, { match, gain }] of ranked.entries()) {
      if (this.steps < 0 || !this.#mayWin(boundWith(gain), missing)) return;
      chosen.add(match);
      this.#extend(missing > 1 ? matches.slice(at) : [], missing - 1, ceiling);
      chosen.remove(chosen.members.length - 1);
    }
  }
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
  const { k, measure } = wish;
  if (PASSES * k * all.length * all[0].length > (pace.effort ?? 1) * EFFORT) return undefined;
  const start = bestResponses(instance, wish, all);
  if (k > LARGEST_FAMILY) return { family: start };
  const branching = new Branching(instance, wish, all, pace);
  let family = start;
  for (let size = 1; size <= k; size++) {
    family = branching.solve(new Family(instance, measure, start.members.slice(0, size)), false);
  }
  if (branching.steps < 0) return { family };
  return { family: branching.solve(family, true), optima: branching.optima.slice(1) };
}
