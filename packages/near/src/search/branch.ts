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
 * The best k of some solutions, repeats allowed, by branch and bound. The optima for fewer solutions are found first, since they
 * bound what the solutions that are still to be chosen lose among themselves. `proved` says that no k of them have a lower loss.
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
  const { k, measure, stakes, separates, pairLoss } = task.objective;
  if (all.length === 1 || k > LARGEST_FAMILY) return { family: known, proved: all.length === 1 };
  const isSum = measure === "sum";
  const tally = new Tally(task);
  const cheapest = all.reduce((least, { cost }) => Math.min(least, cost), Infinity);
  // Under `sum`, the loss of each pair, in rows that are filled when first needed.
  const rows: Float64Array[] = [];
  // The least loss of each number of solutions.
  const optima = [0];
  const chosen: Solution[] = [];
  let { steps } = limits;
  let best = known;
  let seeksTies = false;

  /** What some candidates would add once the solution at `last` has been chosen too. */
  function repriced(candidates: readonly Candidate[], last: number): Candidate[] {
    const own = all[last];
    if (isSum && candidates.length > 0 && !rows[last]) {
      rows[last] = Float64Array.from(all, (other) =>
        pairLoss(task.ground.sharedWeight(own, other), own.weight, other.weight),
      );
      steps -= all.length * own.elements.length;
    }
    if (isSum) return candidates.map(({ at, adds }) => ({ at, adds: adds + rows[last][at] }));
    for (const { at } of candidates) steps -= all[at].elements.length;
    return candidates.map(({ at }) => ({ at, adds: priceOf(all[at], tally.price) }));
  }

  /** Whether a family with at least this loss, and with the chosen solutions in it, could beat the best. */
  function mayWin(bound: number, missing: number): boolean {
    if (bound !== best.loss || !seeksTies) return bound < best.loss;
    const part = { members: chosen, loss: 0 };
    const gain = distinctIn(task, part) + missing - distinctIn(task, best);
    steps -= (OBJECT_STEPS / 2) * best.members.length;
    if (gain !== 0 || separates) return gain >= 0;
    return costOf(part) + missing * cheapest < costOf(best);
  }

  /** Chooses `missing` more solutions. Each candidate is taken only together with itself and those after it. */
  function extend(given: Candidate[], missing: number, loss: number): void {
    if (missing === 0) {
      const family = { members: [...chosen], loss };
      steps -= OBJECT_STEPS * family.members.length ** 2;
      if (isBetter(task, family, best)) best = family;
      return;
    }
    const among = optima[missing] ?? Number.NEGATIVE_INFINITY;
    if (isOver(pace)) steps = -1;
    const least = given.reduce((low, { adds }) => Math.min(low, adds), Infinity);
    const most = best.loss - loss - (missing - 1) * least - (isSum ? among : 0);
    const candidates = given.filter(({ adds }) => adds <= most).sort((a, b) => a.adds - b.adds);
    steps -= 2 * given.length + OBJECT_STEPS * candidates.length;
    for (const [place, { at, adds }] of candidates.entries()) {
      const bound = loss + (isSum ? missing * adds + among : Math.max(missing * adds, among));
      if (steps < 0 || !mayWin(bound, missing)) return;
      chosen.push(all[at]);
      if (!isSum) tally.add(all[at]);
      extend(repriced(missing > 1 ? candidates.slice(place) : [], at), missing - 1, loss + adds);
      if (!isSum) tally.remove(all[at]);
      chosen.pop();
    }
  }

  /** The best family of `size` solutions that is found, if any beats `start`. It is optimal if steps remain. */
  function solve(size: number, start: Family): Family {
    best = start;
    // Under `sum`, the optima of fewer solutions bound only what they lose among themselves.
    const alone = isSum ? (size === k ? stakes?.lean : undefined) : tally.price;
    const everyone = all.map((one, at) => ({ at, adds: alone ? priceOf(one, alone) : 0 }));
    extend(everyone, size, 0);
    return best;
  }

  for (let size = 1; size < k; size++) optima[size] = solve(size, { members: [], loss: Infinity }).loss;
  const family = known.loss > limits.bound ? solve(k, known) : known;
  if (steps < 0) return { family, proved: false };
  seeksTies = true;
  return { family: solve(k, family), proved: true };
}
