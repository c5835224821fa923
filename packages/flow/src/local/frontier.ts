import { NONE } from "../forest.js";

/** The nodes that a search has found. Those that it has yet to leave wait in a bucket for each key, the latest first. */
export class Frontier {
  readonly #found: Int32Array;
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  #count = 0;
  #waiting = 0;
  /** Every bucket outside this range is empty. */
  #low: number;
  #high = 0;

  /** Keys run from 0 to `most`. */
  constructor(size: number, most: number) {
    this.#found = new Int32Array(size);
    this.#first = new Int32Array(most + 1).fill(NONE);
    this.#next = new Int32Array(size);
    this.#low = most;
  }

  get isEmpty(): boolean {
    return this.#waiting === 0;
  }

  /** Every node that has been added. Good until the next change. */
  get found(): Int32Array {
    return this.#found.subarray(0, this.#count);
  }

  add(node: number, key: number): void {
    this.#found[this.#count++] = node;
    this.#next[node] = this.#first[key];
    this.#first[key] = node;
    this.#waiting++;
    if (key < this.#low) this.#low = key;
    if (key > this.#high) this.#high = key;
  }

  /** Takes a node with the lowest key. One must be waiting. */
  take(): number {
    const first = this.#first;
    while (first[this.#low] === NONE) this.#low++;
    const node = first[this.#low];
    first[this.#low] = this.#next[node];
    this.#waiting--;
    return node;
  }

  /** Forgets the nodes, and sets their entries in `marks` to 0. */
  clear(marks: Uint8Array): void {
    for (let at = 0; at < this.#count; at++) marks[this.#found[at]] = 0;
    this.#first.fill(NONE, this.#low, this.#high + 1);
    this.#low = this.#first.length - 1;
    this.#high = 0;
    this.#count = 0;
    this.#waiting = 0;
  }
}
