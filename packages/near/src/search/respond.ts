import { PASSES_FOR_A_SOLUTION } from "../effort.js";
import type { Ground, Solution } from "../ground.js";
import { priceOf, stepsToRead } from "./loss.js";
import { bestPieces, flipped } from "./pieces.js";
import type { Pool } from "./pool.js";

/** The most flows for one response. The pool gives a close start, so a further flow would seldom find anything new. */
const MOST_FLOWS = 6;
/** Where cost only breaks ties, the whole tolerance is worth this share of a typical element's price. */
const TIE_BREAK = 1 / 16;
/** A gain below this share of the price is an error of rounding. */
const NEGLIGIBLE = 1e-9;

/** A solution with its price. */
interface Offer {
  readonly solution: Solution;
  readonly price: number;
}

/** Seeks the solution within the budget that has the least price. All that it meets goes into the pool. */
export class Responder {
  /** The work so far, apart from the flows. */
  steps = 0;
  readonly #ground: Ground;
  readonly #pool: Pool;
  readonly #pause: () => void;

  /** `pause` may be called during a flow, and may throw to end the search. */
  constructor(ground: Ground, pool: Pool, pause: () => void) {
    this.#pause = pause;
    this.#ground = ground;
    this.#pool = pool;
  }

  /** The pool's best within the budget. Among equal prices it is one that `isTaken` refuses, and then the cheapest. */
  fromPool(prices: Float64Array, isTaken: (solution: Solution) => boolean): Solution {
    let best = this.#pool.fit[0];
    let least = Infinity;
    for (const solution of this.#pool.fit) {
      const price = priceOf(solution, prices);
      this.steps += stepsToRead(solution);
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
    const { budget, cheapest, cheapestAt, solutionAt } = this.#ground;
    let [fit, dear] = this.#bracket(prices);
    for (let flows = 0; flows < MOST_FLOWS; flows++) {
      const rate = dear
        ? (fit.price - dear.price) / (dear.solution.cost - fit.solution.cost)
        : this.#lowRate(prices, budget - cheapest.cost);
      const solution = this.#pool.add(solutionAt(cheapestAt(rate, prices, like, this.#pause)));
      if (!solution) break;
      const found = { solution, price: priceOf(solution, prices) };
      const gain = fit.price - found.price + rate * (fit.solution.cost - solution.cost);
      if (gain <= NEGLIGIBLE * Math.abs(fit.price) || (!dear && solution.cost <= budget)) break;
      if (solution.cost <= budget) fit = found;
      else dear = found;
    }
    if (dear) this.mix(fit.solution, dear.solution, prices);
  }

  /** Adds to the pool the best mixture of two solutions' pieces that is within the budget. */
  mix(first: Solution, second: Solution, prices: Float64Array): void {
    const { pass, budget, solutionAt } = this.#ground;
    const pieces = this.#ground.pieces(first, second, prices);
    const chosen = bestPieces(pieces, budget - first.cost);
    this.steps += pass;
    if (!chosen || chosen.size === 0 || chosen.size === pieces.length) return;
    this.steps += PASSES_FOR_A_SOLUTION * pass;
    this.#pool.add(solutionAt(flipped(first.side, chosen)));
  }

  /** A rate at which cost only breaks ties. */
  #lowRate(prices: Float64Array, tolerance: number): number {
    const { elements } = this.#pool.fit[0];
    const typical = elements.reduce((sum, element) => sum + Math.abs(prices[element]), 1) / (elements.length + 1);
    return (TIE_BREAK * typical) / (tolerance + 1);
  }

  /** The neighbours on either side of the budget, on the frontier of the pool alone. */
  #bracket(prices: Float64Array): [Offer, Offer | undefined] {
    const offer = (solution: Solution): Offer => {
      this.steps += stepsToRead(solution);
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
}
