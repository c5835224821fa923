import { LevelSolver, proveLevels, refineLevels, type Tariff } from "@div/flow";
import { divisor } from "../weights.js";
import { LARGEST_TOTAL, totalCost } from "./cutter.js";
import { type Landscape, slotOf } from "./landscape.js";
import { type Goal, marginal } from "./loss.js";
import type { Solution } from "./solution.js";

/** k nested sides that minimize a · cost + b · loss for some a and b. Side j holds the nodes of level j or lower. */
export interface Corner {
  readonly levels: Int32Array;
  /** Of all k together. */
  readonly cost: number;
  readonly loss: number;
  /** A proved bound on the loss of any k solutions that cost at most this much together. */
  boundAt(cost: number): number;
}

/** The whole multipliers a and b at which two corners are equally good. */
export function chord(cheap: Corner, dear: Corner): [a: number, b: number] {
  const a = cheap.loss - dear.loss;
  const b = dear.cost - cheap.cost;
  const common = divisor(a, b) || 1;
  return [a / common, b / common];
}

/** Whether a corner lies strictly below the line through two others. */
export function isBelow(corner: Corner, cheap: Corner, dear: Corner): boolean {
  const [a, b] = chord(cheap, dear).map(BigInt);
  return a * BigInt(corner.cost - cheap.cost) + b * BigInt(corner.loss - cheap.loss) < 0n;
}

/** Finds the corners of the frontier of total cost against loss, each from the flows of the last. */
export class Frontier {
  readonly #land: Landscape;
  readonly #goal: Goal;
  readonly #solver: LevelSolver;
  readonly #pause: () => void;
  readonly #totalCost: number;
  readonly #totalWeight: number;
  readonly #price: Float64Array;
  readonly #penalty: Float64Array;
  #lastFactor = 0;

  /** `pause` is called for each maximum flow, and may throw to end the work. */
  constructor(land: Landscape, goal: Goal, start: Solution, pause: () => void) {
    this.#land = land;
    this.#goal = goal;
    this.#pause = pause;
    const levels = Int32Array.from(start.side, (inside) => (inside ? 0 : goal.k));
    this.#solver = new LevelSolver({ ...land, weight: new Float64Array(land.tails.length) }, levels);
    this.#totalCost = totalCost(land);
    this.#totalWeight = land.weight.reduce((sum, weight) => sum + weight, 0);
    this.#price = new Float64Array(land.cost.length);
    this.#penalty = new Float64Array(land.cost.length);
  }

  /**
   * The sides that minimize a · cost + b · loss, for whole a and b. The proof is checked.
   * @param precision Prices that are too large are rounded. The bound still holds, but only an `exact` corner is sure to
   * lie on the frontier.
   */
  solve(a: number, b: number, precision: "rounded" | "exact" = "rounded"): Corner {
    const land = this.#land;
    const size = a * this.#totalCost + 4 * b * this.#goal.k * this.#totalWeight;
    const shift = Math.max(0, Math.ceil(Math.log2(size / LARGEST_TOTAL)));
    const tariff = this.#tariff(a / 2 ** shift, b / 2 ** shift, shift > 0);
    // Flows follow the costs where those dominate the prices, and the weights otherwise.
    const factor = size / 2 ** shift;
    const found = this.#solver.solveFor(tariff, this.#lastFactor && factor / this.#lastFactor, this.#pause);
    this.#lastFactor = factor;
    const along = (arc: number, backwards: boolean, rise: number): number =>
      tariff.price(arc, backwards) +
      tariff.penalty(arc, backwards) * (tariff.measure === "sum" ? rise : Math.min(rise, 1));
    proveLevels({
      ...land,
      levels: found,
      top: this.#goal.k,
      slope: (arc, rise) => (rise >= 0 ? along(arc, false, rise) : -along(arc, true, -rise - 1)),
      flow: (arc) => this.#solver.flowOn(arc),
      supply: (node) => tariff.supply[node],
    });
    const refines = shift > 0 && precision === "exact";
    if (refines) this.#refine(BigInt(a), BigInt(b), BigInt(shift), found);
    const levels = found.map((level) => Math.max(0, Math.min(level, this.#goal.k)));
    const { cost, loss, paid } = this.#measure(levels, tariff);
    const least = refines ? BigInt(a) * BigInt(cost) + BigInt(b) * BigInt(loss) : paid << BigInt(shift);
    const boundAt = (most: number): number => {
      const rest = least - BigInt(a) * BigInt(most);
      return Number(rest / BigInt(b) + (rest % BigInt(b) > 0n ? 1n : 0n));
    };
    return { levels, cost, loss, boundAt };
  }

  /** Moves levels that are optimal for prices divided by 2^`shift` to the optimum of a · cost + b · loss itself. */
  #refine(a: bigint, b: bigint, shift: bigint, levels: Int32Array): void {
    const land = this.#land;
    const along = (slot: number, held: number): bigint | undefined =>
      land.cost[slot] === Infinity
        ? undefined
        : a * BigInt(land.cost[slot]) + b * BigInt(land.weight[slot]) * BigInt(marginal(land, this.#goal, held));
    const slope = (arc: number, rise: number): bigint | undefined => {
      if (rise >= 0) return along(slotOf(land, arc, false), rise);
      const saved = along(slotOf(land, arc, true), -rise - 1);
      return saved && -saved;
    };
    // The rounded prices have their rewards at the ends of the arcs, and these have them on the arcs.
    const reward = (arc: number): number =>
      land.weight[slotOf(land, arc, false)] - land.weight[slotOf(land, arc, true)];
    const first = b * BigInt(marginal(land, this.#goal, 0));
    const flows = Array.from(
      land.tails,
      (_, arc) => (BigInt(this.#solver.flowOn(arc)) << shift) + first * BigInt(reward(arc)),
    );
    const supply = Array.from(land.nodeCost, (amount) => -a * BigInt(amount));
    refineLevels({ ...land, supply, slope }, levels, flows, this.#pause);
  }

  /** Prices that are never above a · cost + b · loss, so that their optimum is a bound even where they are rounded. */
  #tariff(a: number, b: number, rounded: boolean): Tariff {
    const land = this.#land;
    const { head, mate } = land.network;
    const down = (amount: number): number => (rounded ? Math.floor(amount - Math.abs(amount) * 2 ** -51) : amount);
    const first = marginal(land, this.#goal, 0);
    const growth = marginal(land, this.#goal, 1) - first;
    const supply = land.nodeCost.map((amount) => -down(a * amount));
    for (let s = 0; s < head.length; s++) {
      this.#price[s] = land.cost[s] === Infinity ? Infinity : down(a * land.cost[s]);
      this.#penalty[s] = down(b * land.weight[s] * growth);
      // Only a lattice rewards an element. Its arcs never fall, so the reward can move to their ends.
      const reward = -down(b * land.weight[s] * first);
      supply[head[mate[s]]] += reward;
      supply[head[s]] -= reward;
    }
    return {
      price: (arc, backwards) => this.#price[slotOf(land, arc, backwards)],
      penalty: (arc, backwards) => this.#penalty[slotOf(land, arc, backwards)],
      measure: this.#goal.measure,
      supply,
    };
  }

  /** The cost and the loss of the sides, and what they pay under the tariff. */
  #measure(levels: Int32Array, { supply }: Tariff): { cost: number; loss: number; paid: bigint } {
    const land = this.#land;
    const { k, measure } = this.#goal;
    const { start, head } = land.network;
    const first = marginal(land, this.#goal, 0);
    const growth = marginal(land, this.#goal, 1) - first;
    let cost = 0;
    let loss = 0;
    let paid = 0n;
    for (let v = 0; v < land.size; v++) {
      cost += land.nodeCost[v] * (k - levels[v]);
      if (supply[v] !== 0) paid -= BigInt(supply[v]) * BigInt(k - levels[v]);
      for (let s = start[v]; s < start[v + 1]; s++) {
        const rise = levels[head[s]] - levels[v];
        if (rise <= 0 || (land.cost[s] === 0 && land.weight[s] === 0)) continue;
        const repeats = measure === "sum" ? (rise * (rise - 1)) / 2 : rise - 1;
        cost += land.cost[s] * rise;
        loss += land.weight[s] * (first * rise + growth * repeats);
        paid += BigInt(this.#price[s]) * BigInt(rise) + BigInt(this.#penalty[s]) * BigInt(repeats);
      }
    }
    return { cost, loss, paid };
  }
}
