import { groupBy, type Rows } from "@div/core";
import type { Skeleton } from "../model/skeleton.js";

const NONE = -1;

/**
 * Visits every ideal of a skeleton's real nodes once, the empty one first. A step takes some nodes out and puts one
 * real node in. The other nodes join as soon as all their predecessors have, so they never make a second copy of an
 * ideal. A step costs the arcs out of the nodes that change: O(nodes + arcs) at worst.
 */
export class IdealWalk {
  /** 1 for each node of the current ideal. */
  readonly ideal: Uint8Array;
  readonly #real: Uint8Array;
  readonly #successors: Rows;
  readonly #onChange?: (node: number) => void;
  /** How many arcs into each node come from outside the ideal. */
  readonly #waiting: Int32Array;
  /** The nodes of the ideal in the order added. */
  readonly #added: Int32Array;
  /** The nodes that may be added next form a linked stack. Pushing leaves the older stacks intact for the way back. */
  readonly #under: Int32Array;
  #ready = NONE;
  #size = 0;
  readonly #fixed: number;

  /** `onChange` is called after a real node has been added or removed. */
  constructor({ real, arcs }: Skeleton, onChange?: (node: number) => void) {
    this.ideal = new Uint8Array(real.length);
    this.#real = real;
    this.#successors = groupBy(real.length, arcs.tails, arcs.heads);
    this.#onChange = onChange;
    this.#waiting = new Int32Array(real.length);
    this.#added = new Int32Array(real.length);
    this.#under = new Int32Array(real.length);
    for (let a = 0; a < arcs.heads.length; a++) this.#waiting[arcs.heads[a]]++;
    for (let v = real.length - 1; v >= 0; v--) if (this.#waiting[v] === 0) this.#release(v);
    this.#spread(0);
    this.#fixed = this.#size;
  }

  /** The current ideal and each later one, as `read` gives it. */
  *map<T>(read: (ideal: Uint8Array) => T): Generator<T> {
    do yield read(this.ideal);
    while (this.advance());
  }

  /** Moves to the next ideal. False when there is none. */
  advance(): boolean {
    while (this.#ready === NONE) {
      if (this.#size === this.#fixed) return false;
      this.#removeLast();
    }
    const v = this.#ready;
    this.#ready = this.#under[v];
    this.#added[this.#size++] = v;
    this.#spread(this.#size - 1);
    this.#onChange?.(v);
    return true;
  }

  #release(v: number): void {
    if (this.#real[v]) {
      this.#under[v] = this.#ready;
      this.#ready = v;
    } else this.#added[this.#size++] = v;
  }

  #spread(from: number): void {
    const { start, items } = this.#successors;
    for (let i = from; i < this.#size; i++) {
      const v = this.#added[i];
      this.ideal[v] = 1;
      for (let a = start[v]; a < start[v + 1]; a++) if (--this.#waiting[items[a]] === 0) this.#release(items[a]);
    }
  }

  /** A real node that is taken out stays out until an earlier one is. */
  #removeLast(): void {
    const { start, items } = this.#successors;
    const v = this.#added[--this.#size];
    this.ideal[v] = 0;
    for (let a = start[v]; a < start[v + 1]; a++) this.#waiting[items[a]]++;
    if (!this.#real[v]) return;
    this.#ready = this.#under[v];
    this.#onChange?.(v);
  }
}
