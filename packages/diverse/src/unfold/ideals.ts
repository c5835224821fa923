import { groupBy, type Rows, seededRandom } from "@div/core";
import { type Lattice, orderArcs } from "@div/lattice";

/** A step that kept the diversity: the members that it changed, and how to take it back. */
export interface Change {
  readonly members: readonly number[];
  undo(): void;
}

/** Tries to change a member, perhaps together with another. */
export type Move = (member: number) => Change | undefined;

/**
 * k ideals under local search, with a fingerprint of each one's solution and a budget of steps.
 * A fingerprint adds a random number for each element. It guides the search; the result is compared in full.
 */
export class Ideals {
  readonly lattice: Lattice;
  readonly members: Uint8Array[];
  readonly prints: number[] = [];
  /** How many members hold each element. */
  readonly multiplicity: Int32Array;
  /** What each node adds to the fingerprint of an ideal that holds it: 0 for a connector. */
  readonly nodePrint: Float64Array;
  readonly successors: Rows;
  /** The steps in one pass over the lattice. */
  readonly pass: number;
  readonly random: () => number = seededRandom(1);
  /** Steps that the search may still take. */
  budget = 0;
  readonly #copies = new Map<number, number>();
  readonly #held: Int32Array;

  constructor(lattice: Lattice, levels: Int32Array, multiplicity: Int32Array, k: number) {
    const { size, elements } = lattice;
    const { tails, heads } = orderArcs(lattice);
    this.lattice = lattice;
    this.multiplicity = multiplicity;
    this.successors = groupBy(size, tails, heads);
    this.#held = new Int32Array(multiplicity.length);
    // Setting a pass up takes about 50 steps, which count on a small lattice.
    this.pass = size + tails.length + 50;
    this.nodePrint = new Float64Array(size);
    const range = 2 ** 51 / (elements.id.length + 1);
    for (let e = 0; e < elements.id.length; e++) {
      const print = Math.floor((this.random() + this.random() / 2 ** 32) * range);
      this.nodePrint[elements.enter[e]] += print;
      this.nodePrint[elements.leave[e]] -= print;
    }
    this.members = Array.from({ length: k }, (_, a) => {
      const ideal = new Uint8Array(size);
      for (let v = 0; v < size; v++) if (levels[v] <= a) ideal[v] = 1;
      this.setPrint(a, this.printOf(ideal));
      return ideal;
    });
  }

  get distinct(): number {
    return this.#copies.size;
  }

  /** A random whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  printOf(ideal: Uint8Array): number {
    let print = 0;
    for (let v = 0; v < ideal.length; v++) print += ideal[v] * this.nodePrint[v];
    return print;
  }

  /** How many members have this fingerprint. */
  copies(print: number): number {
    return this.#copies.get(print) ?? 0;
  }

  setPrint(member: number, print: number): void {
    const old = this.prints[member];
    if (this.copies(old) > 1) this.#copies.set(old, this.copies(old) - 1);
    else this.#copies.delete(old);
    this.#copies.set(print, this.copies(print) + 1);
    this.prints[member] = print;
  }

  /** Puts `ideal` in a member's place. */
  replace(member: number, ideal: Uint8Array): Change {
    const old = this.members[member];
    for (const e of this.elementsOf(old)) this.multiplicity[e]--;
    for (const e of this.elementsOf(ideal)) this.multiplicity[e]++;
    this.members[member] = ideal;
    this.setPrint(member, this.printOf(ideal));
    return { members: [member], undo: () => this.replace(member, old) };
  }

  /** The first member from a random place onwards that equals another, or −1. */
  someRepeat(): number {
    const k = this.members.length;
    for (let step = 0, at = this.below(k); step < k; step++, at = (at + 1) % k) {
      if (this.copies(this.prints[at]) > 1) return at;
    }
    return -1;
  }

  /** Lists the elements of an ideal's solution in `into` from `from` on, and gives the position after them. */
  #list(ideal: Uint8Array, into: Int32Array, from: number): number {
    const { enter, leave } = this.lattice.elements;
    let at = from;
    for (let e = 0; e < enter.length; e++) if (ideal[enter[e]] > ideal[leave[e]]) into[at++] = e;
    return at;
  }

  /** The elements of an ideal's solution, which are good until the next call. */
  elementsOf(ideal: Uint8Array): Int32Array {
    return this.#held.subarray(0, this.#list(ideal, this.#held, 0));
  }

  /** The elements of each member. */
  rows(): Rows {
    const start = new Int32Array(this.members.length + 1);
    const items = new Int32Array(this.multiplicity.reduce((sum, mu) => sum + mu, 0));
    for (const [at, ideal] of this.members.entries()) start[at + 1] = this.#list(ideal, items, start[at]);
    return { start, items };
  }
}
