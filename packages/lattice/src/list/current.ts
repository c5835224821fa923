import { groupBy, type Rows } from "@div/core";
import type { Elements, Lattice } from "../model/types.js";

/** Follows the solution of a changing ideal, at the cost of the change and the solution instead of all the elements. */
export class CurrentSolution {
  readonly #elements: Elements;
  readonly #entering: Rows;
  readonly #leaving: Rows;
  /** The elements of the last solution read, in order, and those that may have joined it since. */
  #held: Int32Array;
  #spare: Int32Array;
  #heldCount = 0;
  readonly #candidates: Int32Array;
  #candidateCount = 0;
  /** 1 for each element that is held or a candidate. */
  readonly #listed: Uint8Array;

  /** Starts at the least solution. */
  constructor({ size, elements }: Lattice) {
    const count = elements.id.length;
    this.#elements = elements;
    this.#entering = groupBy(size, elements.enter);
    this.#leaving = groupBy(size, elements.leave);
    this.#held = new Int32Array(count);
    this.#spare = new Int32Array(count);
    this.#candidates = new Int32Array(count);
    this.#listed = new Uint8Array(count);
    this.changed(0, true);
  }

  /** Takes note that a node has joined or left the ideal. */
  changed(node: number, joined: boolean): void {
    const { start, items } = joined ? this.#entering : this.#leaving;
    for (let i = start[node]; i < start[node + 1]; i++) {
      if (this.#listed[items[i]]) continue;
      this.#listed[items[i]] = 1;
      this.#candidates[this.#candidateCount++] = items[i];
    }
  }

  /** The ids of the ideal's solution, in the order of the elements. */
  read(ideal: Uint8Array): Int32Array {
    const { id, enter, leave } = this.#elements;
    const fresh = this.#candidates.subarray(0, this.#candidateCount).sort();
    const held = this.#held;
    const merged = this.#spare;
    let count = 0;
    for (let i = 0, j = 0; i < this.#heldCount || j < fresh.length; ) {
      const e = j === fresh.length || (i < this.#heldCount && held[i] < fresh[j]) ? held[i++] : fresh[j++];
      if (ideal[enter[e]] > ideal[leave[e]]) merged[count++] = e;
      else this.#listed[e] = 0;
    }
    this.#held = merged;
    this.#spare = held;
    this.#heldCount = count;
    this.#candidateCount = 0;
    const ids = new Int32Array(count);
    for (let i = 0; i < count; i++) ids[i] = id[merged[i]];
    return ids;
  }
}
