import { isOver, type Pace } from "@div/core";
import type { Solution } from "../ground.js";
import { costOf, distinctIn, type Family, isBetter, priceOf, Tally, type Task } from "./loss.js";

/** The most solutions in a family that is sought by branching, which recurses once for each. */
const LARGEST_FAMILY = 200;
/** Work on an object, such as sorting or comparing it, takes about this many times as long as a step on a typed array. */
const OBJECT_STEPS = 20;

/** A solution that may still be chosen, with the least that it would add to the loss of those chosen so far. */
interface Candidate {
  readonly at: number;
  readonly adds: number;
}

/**
 * Branch and bound over the multisets of a list of solutions. The optima for fewer solutions are found first, since they
 * bound what the solutions that are still to be chosen lose among themselves.
 */
class Branching {
  steps: number;
  readonly #task: Task;
  readonly #all: readonly Solution[];
  readonly #tally: Tally;
  readonly #cheapest: number;
  /** Under `sum`, the loss of each pair, in rows that are filled when first needed. */
  readonly #rows: Float64Array[] = [];
  /** The least loss of each number of solutions. */
  readonly #optima = [0];
  readonly #chosen: Solution[] = [];
  #best: Family = { members: [], loss: 0 };
  readonly #isOver: () => boolean;
  #seeksTies = false;

  constructor(task: Task, all: readonly Solution[], steps: number, pace: Pace) {
    this.#isOver = (): boolean => isOver(pace);
    this.#task = task;
    this.#all = all;
    this.#tally = new Tally(task);
    this.#cheapest = all.reduce((least, { cost }) => Math.min(least, cost), Infinity);
    this.steps = steps;
  }

  /** The best family of `size` solutions that is found, starting from `known`. It is optimal if steps remain. */
  solve(size: number, known: Family, seeksTies: boolean): Family {
    const { k, measure, stakes } = this.#task.objective;
    this.#best = known;
    this.#seeksTies = seeksTies;
    // Under `sum`, the optima of fewer solutions bound only what they lose among themselves.
    const alone = measure === "sum" ? (size === k ? stakes?.lean : undefined) : this.#tally.price;
    const everyone = this.#all.map((one, at) => ({ at, adds: alone ? priceOf(one, alone) : 0 }));
    this.#extend(everyone, size, 0);
    if (size < k) this.#optima[size] = this.#best.loss;
    return this.#best;
  }

  #pairLosses(at: number): Float64Array {
    const own = this.#all[at];
    this.#rows[at] ??= Float64Array.from(this.#all, (other) => {
      const shared = this.#task.ground.sharedWeight(own, other);
      this.steps -= own.elements.length;
      return this.#task.objective.pairLoss(shared, own.weight, other.weight);
    });
    return this.#rows[at];
  }

  /** Whether a family with at least this loss, and with the chosen solutions in it, could beat the best. */
  #mayWin(bound: number, missing: number): boolean {
    const best = this.#best;
    if (bound !== best.loss || !this.#seeksTies) return bound < best.loss;
    const chosen = { members: this.#chosen, loss: 0 };
    const gain = distinctIn(this.#task, chosen) + missing - distinctIn(this.#task, best);
    this.steps -= (OBJECT_STEPS / 2) * best.members.length;
    if (gain !== 0 || this.#task.objective.separates) return gain >= 0;
    return costOf(chosen) + missing * this.#cheapest < costOf(best);
  }

  /** Chooses `missing` more solutions. Each candidate is taken only together with itself and those after it. */
  #extend(given: Candidate[], missing: number, loss: number): void {
    if (missing === 0) {
      const family = { members: [...this.#chosen], loss };
      this.steps -= OBJECT_STEPS * family.members.length ** 2;
      if (isBetter(this.#task, family, this.#best)) this.#best = family;
      return;
    }
    const isSum = this.#task.objective.measure === "sum";
    const among = this.#optima[missing] ?? Number.NEGATIVE_INFINITY;
    if (this.#isOver()) this.steps = -1;
    const least = given.reduce((low, { adds }) => Math.min(low, adds), Infinity);
    const most = this.#best.loss - loss - (missing - 1) * least - (isSum ? among : 0);
    const candidates = given.filter(({ adds }) => adds <= most).sort((a, b) => a.adds - b.adds);
    this.steps -= 2 * given.length + OBJECT_STEPS * candidates.length;
    for (const [place, { at, adds }] of candidates.entries()) {
      const bound = loss + (isSum ? missing * adds + among : Math.max(missing * adds, among));
      if (this.steps < 0 || !this.#mayWin(bound, missing)) return;
      const solution = this.#all[at];
      const rest = missing > 1 ? candidates.slice(place) : [];
      this.#chosen.push(solution);
      if (!isSum) this.#tally.add(solution);
      this.#extend(isSum ? this.#paired(rest, at) : this.#repriced(rest), missing - 1, loss + adds);
      if (!isSum) this.#tally.remove(solution);
      this.#chosen.pop();
    }
  }

  #paired(candidates: readonly Candidate[], chosen: number): Candidate[] {
    return candidates.map(({ at, adds }) => ({ at, adds: adds + this.#pairLosses(chosen)[at] }));
  }

  #repriced(candidates: readonly Candidate[]): Candidate[] {
    return candidates.map(({ at }) => {
      this.steps -= this.#all[at].elements.length;
      return { at, adds: priceOf(this.#all[at], this.#tally.price) };
    });
  }
}

/**
 * The best k of some solutions, repeats allowed. `proved` says that no k of them have a lower loss than the family.
 * @param known The best family so far.
 * @param limits A loss that no family goes below, and the steps that the search may take.
 */
export function bestOf(
  task: Task,
  all: readonly Solution[],
  known: Family,
  limits: { readonly bound: number; readonly steps: number },
  pace: Pace,
): { family: Family; proved: boolean } {
  const { k } = task.objective;
  if (all.length === 1 || k > LARGEST_FAMILY) return { family: known, proved: all.length === 1 };
  const branching = new Branching(task, all, limits.steps, pace);
  for (let size = 1; size < k; size++) branching.solve(size, { members: [], loss: Infinity }, false);
  const family = known.loss > limits.bound ? branching.solve(k, known, false) : known;
  if (branching.steps < 0) return { family, proved: false };
  return { family: branching.solve(k, family, true), proved: true };
}
