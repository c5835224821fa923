import { LevelSolver, proveLevels, refineLevels, type Tariff } from "@div/flow";
import { boundOf, type Corner } from "../ground.js";
import type { Objective } from "../objective.js";
import { LARGEST_TOTAL, totalCost } from "./cutter.js";
import { type Landscape, slotOf } from "./landscape.js";

/** A corner whose sides are nested: side j holds the nodes of level j or lower. */
type NestedCorner = Omit<Corner, "sides"> & { readonly levels: Int32Array };

/**
 * Finds the corners of the frontier of total cost against loss, each from the flows of the last.
 * @param lean What every use of each slot adds to the loss, beside what its weight does. Empty where there is nothing.
 * @param pause Is called for each maximum flow, and may throw to end the work.
 */
export function levelFrontier(
  land: Landscape,
  { k, measure, marginal }: Objective,
  lean: Float64Array,
  side: Uint8Array,
  pause: () => void,
): (a: number, b: number, precision?: "exact") => NestedCorner {
  const { start, head, mate } = land.network;
  const levelsOfSide = Int32Array.from(side, (inside) => (inside ? 0 : k));
  const solver = new LevelSolver({ ...land, weight: new Float64Array(land.tails.length) }, levelsOfSide);
  const allCosts = totalCost(land);
  const allWeights = land.weight.reduce((sum, weight, s) => sum + weight + Math.abs(lean[s] ?? 0), 0);
  const growth = marginal(1) - marginal(0);
  const price = new Float64Array(land.cost.length);
  const penalty = new Float64Array(land.cost.length);
  let lastFactor = 0;

  /** What the first use of a slot adds to the loss. */
  function firstUse(slot: number): number {
    return land.weight[slot] * marginal(0) + (slot < lean.length ? lean[slot] : 0);
  }

  /** Moves levels that are optimal for prices divided by 2^`shift` to the optimum of a · cost + b · loss itself. */
  function refine(a: bigint, b: bigint, shift: bigint, levels: Int32Array): void {
    const along = (slot: number, held: number): bigint | undefined =>
      land.cost[slot] === Infinity
        ? undefined
        : a * BigInt(land.cost[slot]) +
          b * (BigInt(firstUse(slot)) + BigInt(land.weight[slot]) * BigInt(marginal(held) - marginal(0)));
    const slope = (arc: number, rise: number): bigint | undefined => {
      if (rise >= 0) return along(slotOf(land, arc, false), rise);
      const saved = along(slotOf(land, arc, true), -rise - 1);
      return saved && -saved;
    };
    // The rounded prices have their rewards at the ends of the arcs, and these have them on the arcs.
    const moved = (arc: number): number =>
      land.kind === "lattice" ? firstUse(slotOf(land, arc, false)) - firstUse(slotOf(land, arc, true)) : 0;
    const flows = Array.from(land.tails, (_, arc) => (BigInt(solver.flowOn(arc)) << shift) + b * BigInt(moved(arc)));
    const supply = Array.from(land.nodeCost, (amount) => -a * BigInt(amount));
    refineLevels({ ...land, supply, slope }, levels, flows, pause);
  }

  /** Prices that are never above a · cost + b · loss, so that their optimum is a bound even where they are rounded. */
  function tariffAt(a: number, b: number, rounded: boolean): Tariff {
    const down = (amount: number): number => (rounded ? Math.floor(amount - Math.abs(amount) * 2 ** -51) : amount);
    const supply = land.nodeCost.map((amount) => -down(a * amount));
    for (let s = 0; s < head.length; s++) {
      const first = down(b * firstUse(s));
      price[s] = land.cost[s] === Infinity ? Infinity : down(a * land.cost[s]);
      penalty[s] = down(b * land.weight[s] * growth);
      if (land.kind === "cuts") {
        price[s] += first;
      } else {
        // An element may be rewarded in a lattice. Its arcs never fall, so the reward can move to their ends.
        supply[head[mate[s]]] -= first;
        supply[head[s]] += first;
      }
    }
    return {
      price: (arc, backwards) => price[slotOf(land, arc, backwards)],
      penalty: (arc, backwards) => penalty[slotOf(land, arc, backwards)],
      measure,
      supply,
    };
  }

  /** The cost and the loss of the sides, and what they pay under the tariff. */
  function totalsOf(levels: Int32Array, { supply }: Tariff): { cost: number; loss: number; paid: bigint } {
    let cost = 0;
    let loss = 0;
    let paid = 0n;
    for (let v = 0; v < land.size; v++) {
      cost += land.nodeCost[v] * (k - levels[v]);
      if (supply[v] !== 0) paid -= BigInt(supply[v]) * BigInt(k - levels[v]);
      for (let s = start[v]; s < start[v + 1]; s++) {
        const rise = levels[head[s]] - levels[v];
        if (rise <= 0 || (land.cost[s] === 0 && land.isElement[s] === 0)) continue;
        const repeats = measure === "sum" ? (rise * (rise - 1)) / 2 : rise - 1;
        cost += land.cost[s] * rise;
        loss += firstUse(s) * rise + land.weight[s] * growth * repeats;
        paid += BigInt(price[s]) * BigInt(rise) + BigInt(penalty[s]) * BigInt(repeats);
      }
    }
    return { cost, loss, paid };
  }

  // The sides that minimize a · cost + b · loss. The proof is checked.
  return (a, b, precision) => {
    const size = a * allCosts + 4 * b * k * allWeights;
    const shift = Math.max(0, Math.ceil(Math.log2(size / LARGEST_TOTAL)));
    const tariff = tariffAt(a / 2 ** shift, b / 2 ** shift, shift > 0);
    // Flows follow the costs where those dominate the prices, and the weights otherwise.
    const factor = size / 2 ** shift;
    const found = solver.solveFor(tariff, lastFactor && factor / lastFactor, pause);
    lastFactor = factor;
    const along = (arc: number, backwards: boolean, rise: number): number =>
      tariff.price(arc, backwards) +
      tariff.penalty(arc, backwards) * (tariff.measure === "sum" ? rise : Math.min(rise, 1));
    proveLevels({
      ...land,
      levels: found,
      top: k,
      slope: (arc, rise) => (rise >= 0 ? along(arc, false, rise) : -along(arc, true, -rise - 1)),
      flow: (arc) => solver.flowOn(arc),
      supply: (node) => tariff.supply[node],
    });
    const refines = shift > 0 && precision === "exact";
    if (refines) refine(BigInt(a), BigInt(b), BigInt(shift), found);
    const levels = found.map((level) => Math.max(0, Math.min(level, k)));
    const { cost, loss, paid } = totalsOf(levels, tariff);
    const least = refines ? BigInt(a) * BigInt(cost) + BigInt(b) * BigInt(loss) : paid << BigInt(shift);
    return { levels, cost, loss, boundAt: boundOf(a, b, least) };
  };
}
