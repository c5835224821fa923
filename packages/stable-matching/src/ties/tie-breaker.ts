import { gather } from "@div/core";
import { type Instance, pairsOfRight } from "../instance/instance.js";
import type { Supervisors } from "../instance/projects.js";
import { type StrictLists, supervisedLists } from "../strict/lists.js";
import type { LotteryOrder } from "../types.js";
import { orderOf, restore, type Ties, tiesOf } from "./side-ties.js";

// A sort key is one exact float: the drawn number in its high bits and the entry in its low ones.
const ENTRIES = 2 ** 27;
const PRECISION = { alone: 2 ** 25, withPriority: 2 ** 14 };
/** Up to this length, an insertion sort is quicker than a call of the built-in one. */
const SHORT_TIE = 24;

function sortKeys(keys: Float64Array, length: number): void {
  if (length > SHORT_TIE) {
    keys.subarray(0, length).sort();
    return;
  }
  for (let i = 1; i < length; i++) {
    const key = keys[i];
    let j = i;
    for (; j > 0 && keys[j - 1] > key; j--) keys[j] = keys[j - 1];
    keys[j] = key;
  }
}

/** Draws tie-breaks of one instance. Every matching that is stable after one is weakly stable. */
export class TieBreaker {
  readonly #instance: Instance;
  readonly #left: Ties;
  readonly #right: Ties;
  readonly #keys: Float64Array;
  readonly #slotOf: Int32Array;
  readonly #leftOf: Int32Array;
  readonly #lists: StrictLists;

  /** @param earlier An order that every draw keeps among the entries that it names. */
  constructor(instance: Instance, earlier?: LotteryOrder) {
    const { left, right, mirror, seats, places, supervisors } = instance;
    this.#instance = instance;
    const leftPairs = mirror.map((f, e) => (f < 0 ? -1 : e));
    const rightPairs = pairsOfRight(instance, supervisors);
    this.#left = tiesOf(left, leftPairs, (e) => right.names[left.choices[e]], earlier?.left);
    this.#right = tiesOf(supervisors?.side ?? right, rightPairs, (e) => left.names[this.#leftOf[e]], earlier?.right);
    this.#keys = new Float64Array(Math.max(left.names.length, right.names.length));
    this.#slotOf = new Int32Array(mirror.length);
    this.#leftOf = mirror.map((f) => (f < 0 ? -1 : right.choices[f]));
    const { pairs: pair, start: leftStart } = this.#left;
    const target = new Int32Array(pair.length);
    const slot = new Int32Array(pair.length);
    const suitor = new Int32Array(pair.length);
    this.#lists = { leftStart, target, slot, pair, rightStart: this.#right.start, suitor, seats, places };
  }

  /**
   * Orders each tie by its pairs' `priority` (between −4,096 and 4,096, highest first) plus a number drawn from [0, 1) for
   * each entry. Without priorities that is a fair lottery for each agent. The arrays are reused by the next draw.
   * O(entries · log of the longest tie).
   */
  draw(random: () => number, priority?: Float32Array): StrictLists {
    this.#shuffle(this.#left, random, priority);
    if (this.#instance.supervisors) return this.#drawSupervisors(this.#instance.supervisors, random, priority);
    this.#shuffle(this.#right, random, priority);
    const { target, slot, suitor } = this.#lists;
    const byLeft = this.#left.pairs;
    const byRight = this.#right.pairs;
    const slotOf = this.#slotOf;
    const leftOf = this.#leftOf;
    const { choices } = this.#instance.left;
    for (let f = 0; f < byRight.length; f++) {
      slotOf[byRight[f]] = f;
      suitor[f] = leftOf[byRight[f]];
    }
    for (let e = 0; e < byLeft.length; e++) {
      target[e] = choices[byLeft[e]];
      slot[e] = slotOf[byLeft[e]];
    }
    return this.#lists;
  }

  /** The order in which the last draw put the tied entries, by name. */
  order(): LotteryOrder {
    return { left: orderOf(this.#left), right: orderOf(this.#right) };
  }

  /** A supervisor breaks a tie between students once for all its projects, by the highest priority of each one's pairs. */
  #drawSupervisors(supervisors: Supervisors, random: () => number, priority?: Float32Array): StrictLists {
    const { entry, side } = supervisors;
    const { pairs: pair, start: leftStart } = this.#left;
    const highest = new Float32Array(side.choices.length).fill(-Infinity);
    if (priority) for (const e of pair) highest[entry[e]] = Math.max(highest[entry[e]], priority[e]);
    this.#shuffle(
      this.#right,
      random,
      priority?.map((_, e) => highest[entry[e]]),
    );
    const position = new Int32Array(side.choices.length);
    for (const [at, e] of this.#right.pairs.entries()) position[entry[e]] = at;
    const target = gather(this.#instance.left.choices, pair);
    const keys = gather(position, gather(entry, pair));
    return supervisedLists(this.#instance, supervisors, { leftStart, target, pair }, keys);
  }

  #shuffle(ties: Ties, random: () => number, priority?: Float32Array): void {
    const { pairs, bounds } = ties;
    const keys = this.#keys;
    const precision = priority ? PRECISION.withPriority : PRECISION.alone;
    for (let t = 0; t < bounds.length; t += 2) {
      const from = bounds[t];
      const length = bounds[t + 1] - from;
      for (let i = 0; i < length; i++) {
        const pair = pairs[from + i];
        keys[i] = Math.floor((random() - (priority ? priority[pair] : 0)) * precision) * ENTRIES + pair;
      }
      sortKeys(keys, length);
      for (let i = 0; i < length; i++) pairs[from + i] = keys[i] - Math.floor(keys[i] / ENTRIES) * ENTRIES;
    }
    restore(ties);
  }
}
