import { type Instance, placesOf } from "../instance/instance.js";
import type { StrictLists } from "../strict/lists.js";
import { propose } from "../strict/propose.js";

/** No price or bonus goes past this, so that priorities stay within their range. */
const LARGEST = 250;

/** How far a price moves in a round for each unit of excess demand, against a chance of 1 in each tie-break. */
const RATE = 5;

/**
 * Learns how to break ties so that many are placed. A right agent has a price that follows its excess demand, and loses ties
 * when it is high. A left agent has a bonus that grows while it is left out, and wins ties with it, as in Király's promotion.
 */
export class Placer {
  readonly price: Float64Array;
  readonly bonus: Float64Array;
  readonly #instance: Instance;

  constructor(instance: Instance, start?: Placer) {
    this.#instance = instance;
    this.price = start?.price.slice() ?? new Float64Array(instance.seats.length);
    this.bonus = start?.bonus.slice() ?? new Float64Array(instance.left.names.length);
  }

  /** Scales the prices and bonuses down, so that they are no stronger than they need to be. */
  relax(factor: number): void {
    for (const amounts of [this.price, this.bonus]) for (let at = 0; at < amounts.length; at++) amounts[at] *= factor;
  }

  /** Adds to each pair's priority what the prices and bonuses say. */
  addTo(priority: Float32Array): void {
    const { start, choices } = this.#instance.left;
    const { price, bonus } = this;
    for (let a = 0; a < bonus.length; a++) {
      for (let e = start[a]; e < start[a + 1]; e++) if (choices[e] >= 0) priority[e] += bonus[a] - price[choices[e]];
    }
  }

  /** Solves a tie-break, moves the prices and bonuses, and gives the size of its stable matchings. */
  learn(lists: StrictLists): number {
    const { leftStart, target, slot, seats } = lists;
    const { seating, next } = propose(lists);
    const refused = new Int32Array(seats.length);
    const filled = new Int32Array(seats.length);
    let size = 0;
    for (let a = 0; a < next.length; a++) {
      let lacks = placesOf(lists, a);
      for (let e = leftStart[a]; e < next[a]; e++) {
        if (slot[e] < 0) continue;
        const held = seating.held[slot[e]];
        (held ? filled : refused)[target[e]]++;
        lacks -= held;
        size += held;
      }
      if (lacks > 0) this.bonus[a] = Math.min(LARGEST, this.bonus[a] + RATE);
    }
    const excess = seats.map(
      (count, b) =>
        (seating.displaced(b) < 0 ? -Math.min(count - filled[b], next.length) : refused[b]) / Math.max(1, count),
    );
    const mean = excess.reduce((sum, amount) => sum + amount, 0) / excess.length;
    for (const [b, amount] of excess.entries())
      this.price[b] = Math.max(-LARGEST, Math.min(LARGEST, this.price[b] + RATE * (amount - mean)));
    return size;
  }
}
