import { LARGEST_TOTAL, type Pin, totalCost } from "./cutter.js";
import { priceOf } from "./loss.js";
import { bestPieces, flipped, piecesBetween } from "./pieces.js";
import type { Pool } from "./pool.js";
import type { Region } from "./region.js";
import type { Solution } from "./solution.js";

/** The most flows for one response. */
const MOST_FLOWS = 6;

/** A solution with its price. */
interface Offer {
  readonly solution: Solution;
  readonly price: number;
}

/** Seeks the solution within the budget that has the least price. All that it meets goes into the pool. */
export class Responder {
  /** The work so far, apart from the flows. */
  steps = 0;
  readonly #region: Region;
  readonly #pool: Pool;
  readonly #totalCost: number;
  #lastFactor = 1;

  constructor(region: Region, pool: Pool) {
    this.#region = region;
    this.#pool = pool;
    this.#totalCost = totalCost(region.land);
  }

  /** The pool's best within the budget. Among equal prices it is one that `isTaken` refuses, and then the cheapest. */
  fromPool(prices: Float64Array, isTaken: (solution: Solution) => boolean): Solution {
    let best = this.#pool.fit[0];
    let least = Infinity;
    for (const solution of this.#pool.fit) {
      const price = priceOf(solution, prices);
      this.steps += 4 + solution.slots.length;
      if (price > least) continue;
      if (price === least && (Number(isTaken(solution)) - Number(isTaken(best)) || solution.cost - best.cost) >= 0)
        continue;
      best = solution;
      least = price;
    }
    return best;
  }

  /**
   * Narrows in on the budget along the frontier of cost against price, with a flow for each chord, and then mixes the
   * pieces of the two solutions on either side of it.
   * @param like A solution that crosses the demanded elements in the directions to keep.
   */
  explore(prices: Float64Array, like: Solution): void {
    const { budget, cheapest } = this.#region;
    let [fit, dear] = this.#bracket(prices);
    for (let flows = 0; flows < MOST_FLOWS; flows++) {
      // With no dear solution known, cost only breaks ties.
      const rate = dear
        ? (fit.price - dear.price) / (dear.solution.cost - fit.solution.cost)
        : this.#lowRate(prices, budget - cheapest.cost);
      const solution = this.#solve(rate, prices, like);
      if (!solution) break;
      const found = { solution, price: priceOf(solution, prices) };
      const gain = fit.price - found.price + rate * (fit.solution.cost - solution.cost);
      if (gain <= 1e-9 * Math.abs(fit.price) || (!dear && solution.cost <= budget)) break;
      if (solution.cost <= budget) fit = found;
      else dear = found;
    }
    if (dear) this.mix(fit.solution, dear.solution, prices);
  }

  /** Adds to the pool the best mixture of two solutions' pieces that is within the budget. */
  mix(first: Solution, second: Solution, prices: Float64Array): void {
    const { land, budget } = this.#region;
    const pieces = piecesBetween(land, first.side, second.side, prices);
    const chosen = bestPieces(pieces, budget - first.cost);
    this.steps += land.pass;
    if (!chosen || chosen.size === 0 || chosen.size === pieces.length) return;
    this.steps += 3 * land.pass;
    this.#pool.addSide(flipped(first.side, chosen));
  }

  /** A rate at which the whole tolerance is worth a small share of a typical element's price. */
  #lowRate(prices: Float64Array, tolerance: number): number {
    const { slots } = this.#pool.fit[0];
    const typical = slots.reduce((sum, slot) => sum + Math.abs(prices[slot]), 1) / (slots.length + 1);
    return typical / (16 * (tolerance + 1));
  }

  /** The neighbours on either side of the budget, on the frontier of the pool alone. */
  #bracket(prices: Float64Array): [Offer, Offer | undefined] {
    const offer = (solution: Solution): Offer => {
      this.steps += 4 + solution.slots.length;
      return { solution, price: priceOf(solution, prices) };
    };
    const fits = this.#pool.fit.map(offer);
    const least = fits.reduce((low, { price }) => Math.min(low, price), Infinity);
    const dears = this.#pool.dear.map(offer).filter(({ price }) => price < least);
    const bestAt = (offers: Offer[], rate: number): Offer =>
      offers.reduce((x, y) => (y.price - x.price + rate * (y.solution.cost - x.solution.cost) < 0 ? y : x));
    let fit = bestAt(fits, 0);
    if (dears.length === 0) return [fit, undefined];
    let dear = bestAt(dears, 0);
    for (let round = 0; round < MOST_FLOWS; round++) {
      const rate = (fit.price - dear.price) / (dear.solution.cost - fit.solution.cost);
      fit = bestAt(fits, rate);
      dear = bestAt(dears, rate);
    }
    return [fit, dear];
  }

  /** The solution with the least rate · cost + price. */
  #solve(rate: number, prices: Float64Array, like: Solution): Solution | undefined {
    const { land, cutter } = this.#region;
    const { head, mate } = land.network;
    const held = this.#pool.demanded.map((ways) => ways.find((slot) => like.slots.includes(slot)) as number);
    const pins = held.flatMap((slot): Pin[] => [
      [head[mate[slot]], 1],
      [head[slot], -1],
    ]);
    const total = prices.reduce((sum, price) => sum + 2 * Math.abs(price), rate * this.#totalCost);
    const endless = Math.floor(LARGEST_TOTAL / (4 + 4 * pins.length));
    const factor = endless / (2 * total || 1);
    for (let v = 0; v < land.size; v++) cutter.supply[v] = -Math.round(factor * rate * land.nodeCost[v]);
    for (let s = 0; s < head.length; s++) {
      const price = Math.round(factor * prices[s]);
      cutter.price[s] = land.cost[s] === Infinity ? Infinity : Math.ceil(factor * rate * land.cost[s]);
      if (price === 0) continue;
      if (land.kind === "cuts") cutter.price[s] += price;
      else {
        // A price in a lattice may be negative. Its arcs never fall, so the price can move to their ends.
        cutter.supply[head[mate[s]]] -= price;
        cutter.supply[head[s]] += price;
      }
    }
    const side = cutter.solve((factor * rate) / this.#lastFactor, endless, pins);
    this.#lastFactor = factor * rate || 1;
    return this.#pool.addSide(side);
  }
}
