import type { Network } from "./network.js";

const FULL = 1;
const MATE_FULL = 2;
const FLAG_BITS = 2;
/** Shifts {@link FULL} to above every label. */
const PAST_LABELS = 30;

/**
 * A network's slots at four bytes each: the head, and whether the slot and its mate are full. A search then reads a
 * quarter of the memory, and does arithmetic where it would take a branch that cannot be predicted.
 */
export class Links {
  readonly #network: Network;
  readonly #link: Int32Array;
  readonly #queue: Int32Array;

  constructor(network: Network) {
    const { size, head } = network;
    const link = new Int32Array(head.length);
    for (let s = 0; s < link.length; s++) link[s] = head[s] << FLAG_BITS;
    this.#network = network;
    this.#link = link;
    this.#queue = new Int32Array(size + 1);
  }

  /** Catches up with what others have done to the network. */
  refresh(): void {
    const { mate, residual } = this.#network;
    const link = this.#link;
    for (let s = 0; s < link.length; s++) {
      if (Number(residual[s] === 0) === (link[s] & FULL)) continue;
      link[s] ^= FULL;
      link[mate[s]] ^= MATE_FULL;
    }
  }

  head(slot: number): number {
    return this.#link[slot] >> FLAG_BITS;
  }

  /** Sends a positive amount along a slot from `tail` to `head`. */
  send(tail: number, slot: number, head: number, amount: number): void {
    const { mate, residual } = this.#network;
    const back = mate[slot];
    residual[slot] -= amount;
    residual[back] += amount;
    const isFull = Number(residual[slot] === 0);
    this.#link[slot] = (head << FLAG_BITS) | (isFull * FULL);
    this.#link[back] = (tail << FLAG_BITS) | (isFull * MATE_FULL);
  }

  /** The first slot from `from` on that has room and leads to a label below `level`, or else `end`. */
  firstDown(from: number, end: number, label: Int32Array, level: number): number {
    const link = this.#link;
    let s = from;
    while (s < end && (label[link[s] >> FLAG_BITS] | ((link[s] & FULL) << PAST_LABELS)) >= level) s++;
    return s;
  }

  /** Labels each node with its distance from an excess or to a deficit, or with the number of nodes if there is none. */
  measure(label: Int32Array, end: "excess" | "deficit"): void {
    const { size, start, excess } = this.#network;
    const link = this.#link;
    const queue = this.#queue;
    const sign = end === "excess" ? 1 : -1;
    const barred = end === "excess" ? FULL : MATE_FULL;
    let count = 0;
    for (let v = 0; v < size; v++) {
      label[v] = sign * excess[v] > 0 ? 0 : size;
      if (label[v] === 0) queue[count++] = v;
    }
    for (let i = 0; i < count; i++) {
      const v = queue[i];
      const drop = size - label[v] - 1;
      for (let s = start[v], stop = start[v + 1]; s < stop; s++) {
        const w = link[s] >> FLAG_BITS;
        const isNew = Number(label[w] === size) & Number((link[s] & barred) === 0);
        label[w] -= drop & -isNew;
        queue[count] = w;
        count += isNew;
      }
    }
  }
}
