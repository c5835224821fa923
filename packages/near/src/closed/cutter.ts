import { checkpoint, type RunOptions } from "@div/core";
import { type CutProof, cutSide, maximizeFlow, type Network, proveCut, RepeatedFlow } from "@div/flow";
import { PASSES_IN_A_PAUSE } from "../effort.js";
import type { Solution } from "../ground.js";
import { type Landscape, slotOf } from "./landscape.js";
import { solutionAt } from "./solution.js";

/** @internal The most that a landscape's finite costs, or any prices on it, may add up to. */
export const LARGEST_TOTAL = 2 ** 50;

/** The passes that set a flow up and read its solution. */
const PASSES_AROUND_A_FLOW = 6;

/** A node that a side must hold (1) or lack (−1). */
export type Pin = readonly [node: number, side: 1 | -1];

/** The pins that make a side cross a slot. */
export function endsOf({ network: { head, mate } }: Landscape, slot: number): Pin[] {
  return [
    [head[mate[slot]], 1],
    [head[slot], -1],
  ];
}

/** The sum of a landscape's finite costs, whatever their signs. */
export function totalCost({ cost, nodeCost }: Landscape): number {
  let total = 0;
  for (const amount of cost) if (amount < Infinity) total += amount;
  for (const amount of nodeCost) total += Math.abs(amount);
  return total;
}

/** Finds the side that is cheapest at given prices, starting from the flow that it found last. */
export class Cutter {
  /** The passes over the landscape that {@link solve} has taken. */
  passes = 0;
  readonly network: Network;
  /** The price of crossing each slot, and what each node saves by being in the side. */
  readonly #price: Float64Array;
  readonly #supply: Float64Array;
  readonly #totalCost: number;
  /** What a unit of cost was worth in the last flow. */
  #lastRate = 1;
  readonly #land: Landscape;
  readonly #capacity: Float64Array;
  readonly #run: RunOptions;
  #repeated?: RepeatedFlow;

  constructor(land: Landscape, run: RunOptions) {
    this.#land = land;
    this.#run = run;
    this.#totalCost = totalCost(land);
    this.network = {
      ...land.network,
      residual: new Float64Array(land.cost.length),
      excess: new Float64Array(land.size),
    };
    this.#capacity = new Float64Array(land.cost.length);
    this.#price = land.cost.slice();
    this.#supply = land.nodeCost.map((amount) => -amount);
  }

  /** The cheapest solution at the landscape's own costs, with its proof checked. Call it first. */
  cheapest(): Solution {
    const land = this.#land;
    this.#load(0, this.#totalCost + 1, []);
    maximizeFlow(this.network, this.#run);
    const solution = solutionAt(land, cutSide(this.network, "source"));
    const proof: CutProof = {
      ...land,
      flow: (arc) => this.#flowAlong(land.network.slot[arc]),
      capacity: (arc, backwards) => land.cost[slotOf(land, arc, backwards)],
      supply: (node) => -land.nodeCost[node],
      side: (node) => (node === 0 ? 1 : node === land.size - 1 ? -1 : 0),
    };
    proveCut(proof, solution.side);
    return solution;
  }

  /** The side with the least rate · cost + price, as far as whole numbers tell. It is valid until the next call. */
  solve(rate: number, prices: Float64Array, pins: readonly Pin[]): Uint8Array {
    const land = this.#land;
    const { head, mate } = land.network;
    const total = prices.reduce((sum, price) => sum + 2 * Math.abs(price), rate * this.#totalCost);
    // Each pin and each end has an excess of twice this, and all the prices together are scaled to half of it.
    const endless = Math.floor(LARGEST_TOTAL / (4 + 4 * pins.length));
    const factor = endless / (2 * total || 1);
    for (let v = 0; v < land.size; v++) this.#supply[v] = -Math.round(factor * rate * land.nodeCost[v]);
    for (let s = 0; s < head.length; s++) {
      const price = Math.round(factor * prices[s]);
      this.#price[s] = land.cost[s] === Infinity ? Infinity : Math.ceil(factor * rate * land.cost[s]);
      if (price === 0) continue;
      if (land.kind === "cuts") {
        // A cut that is rewarded for an element is no minimum cut, so such an element only comes free.
        this.#price[s] += Math.max(0, price);
      } else {
        // A price in a lattice may be negative. Its arcs never fall, so the price can move to their ends.
        this.#supply[head[mate[s]]] -= price;
        this.#supply[head[s]] += price;
      }
    }
    this.#load((factor * rate) / this.#lastRate, endless, pins);
    this.#lastRate = factor * rate || 1;
    this.#repeated ??= new RepeatedFlow(this.network);
    this.passes += PASSES_AROUND_A_FLOW;
    return this.#repeated.maximize(() => {
      this.passes += PASSES_IN_A_PAUSE;
      checkpoint({ signal: this.#run.signal }, "maximum flow");
    });
  }

  /** A slot that cannot be crossed has endless room, so its flow is read from its mate, which is never endless too. */
  #flowAlong(slot: number): number {
    const { mate, residual } = this.network;
    const capacity = this.#capacity;
    return capacity[slot] < Infinity ? capacity[slot] - residual[slot] : residual[mate[slot]] - capacity[mate[slot]];
  }

  /** @param scale How much larger the prices are than those of the last flow, which is kept as far as it fits. */
  #load(scale: number, endless: number, pins: readonly Pin[]): void {
    const { size, slot, mate, residual, excess } = this.network;
    const { tails, heads } = this.#land;
    const capacity = this.#capacity;
    excess.set(this.#supply);
    for (let a = 0; a < slot.length; a++) {
      const forward = slot[a];
      const back = mate[forward];
      const wanted = Math.round(scale * this.#flowAlong(forward));
      capacity[forward] = this.#price[forward];
      capacity[back] = this.#price[back];
      const flow = Math.max(-capacity[back], -2 * endless, Math.min(capacity[forward], 2 * endless, wanted));
      residual[forward] = capacity[forward] - flow;
      residual[back] = capacity[back] + flow;
      excess[heads[a]] += flow;
      excess[tails[a]] -= flow;
    }
    for (const [node, side] of [[0, 1], [size - 1, -1], ...pins]) excess[node] = 2 * side * endless;
  }
}
