import { checkpoint, type Pace, seededRandom } from "@div/core";
import { cheapestSolution } from "@div/diverse";
import { CutoffAllocation, suitsFlows } from "../cutoffs/allocation.js";
import { hintsFor } from "../explore/hints.js";
import { Responder } from "../explore/responder.js";
import type { Instance } from "../instance/instance.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import type { Sought } from "../ties/exhaustive.js";
import { TieBreaker } from "../ties/tie-breaker.js";

/** Prices are rounded to this many steps of the largest. Few distinct costs make a flow quick. */
const PRICE_STEPS = 32;
/** The priority of one such step. The dearest pair then weighs 320, and hints, from 1 to 1,000, sometimes outweigh it. */
const PRIORITY_OF_A_STEP = 10;
/** A priority above all that prices and hints can give. */
const OVERRIDING = 2500;
/** A tie-break and two flows take about as long as this many steps on a typed array, for each agent and list entry. */
const STEPS_FOR_AN_ENTRY = 300;
/** Setting them up takes as long as this many entries, which counts on a small instance. */
const OVERHEAD = 300;

/** Moves from one weakly stable matching to another whose pairs have a lower price. */
export class Mover {
  /** The work so far. */
  steps = 0;
  readonly #instance: Instance;
  readonly #sought: Sought;
  readonly #pace: Pace;
  readonly #random: () => number;
  readonly #responder: Responder;
  readonly #breaker: TieBreaker;
  readonly #hints: Int8Array;

  constructor({ instance, seed }: Problem, sought: Sought, pace: Pace) {
    this.#instance = instance;
    this.#sought = sought;
    this.#pace = pace;
    this.#random = seededRandom(seed);
    this.#responder = new Responder(instance, sought.candidates, sought.demands, this.#random);
    this.#breaker = new TieBreaker(instance);
    this.#hints = hintsFor(instance, sought.demands);
  }

  /**
   * The cheapest matching under the cut-offs of `from`, or under those of a tie-break near it, that meets the demands and
   * has `least` pairs. It is `from` itself where neither has one.
   */
  move(from: Int32Array, prices: Float64Array, least = this.#sought.least): Int32Array {
    const instance = this.#instance;
    checkpoint(this.#pace, "exploring ties");
    this.steps += STEPS_FOR_AN_ENTRY * (prices.length + from.length + instance.seats.length + OVERHEAD);
    const scale = PRICE_STEPS / (prices.reduce((most, price) => Math.max(most, Math.abs(price)), 0) || 1);
    const costOf = (e: number): number => Math.round(scale * prices[e]);
    const terms = { demands: this.#sought.demands, least };
    const cheapestNear = (match: Int32Array): Int32Array | undefined =>
      suitsFlows(instance) ? new CutoffAllocation(instance, match, terms, this.#pace).cheapest(costOf) : match;
    const priceOf = (match: Int32Array): number => match.reduce((sum, e) => sum + (e < 0 ? 0 : prices[e]), 0);
    let best: Int32Array | undefined;
    for (const start of [this.#breakTies(from, costOf), from]) {
      const match = start && cheapestNear(start);
      if (match && sizeOf(match) >= least && (!best || priceOf(match) < priceOf(best))) best = match;
    }
    return best ?? from;
  }

  /** Keeps a random share of a matching, breaks the other ties towards cheap pairs, and solves that tie-break. */
  #breakTies(from: Int32Array, costOf: (e: number) => number): Int32Array | undefined {
    const random = this.#random;
    const { possible } = this.#sought.candidates;
    const heed = 10 ** (3 * random());
    const priority = Float32Array.from(this.#hints, (hint, e) =>
      possible[e] ? heed * hint - PRIORITY_OF_A_STEP * costOf(e) : -OVERRIDING,
    );
    const kept = random();
    for (const e of from) if (e >= 0 && random() < kept) priority[e] = OVERRIDING;
    const lattice = this.#responder.lattice(this.#breaker.draw(random, priority));
    return lattice && cheapestSolution(lattice, costOf).solutions[0];
  }
}
