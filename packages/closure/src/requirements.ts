import { groupBy, strongComponents } from "@div/core";
import type { PackedItems } from "./types.js";

/** Follows requirements. The items of a cycle form one group, and share their marks. */
export class Requirements {
  readonly count: number;
  readonly groupOf: Int32Array;
  /** The items, each before those that it requires in other groups. */
  readonly order: Int32Array;
  readonly #items: PackedItems;

  constructor(items: PackedItems) {
    const { count, of } = strongComponents({ start: items.start, items: items.needs });
    this.count = count;
    this.groupOf = of;
    this.order = groupBy(count, of).items;
    this.#items = items;
  }

  /** A 1 for the group of each item that passes a test, and of all that such an item requires. */
  requiredBy(isMarked: (item: number) => boolean): Uint8Array {
    const { groupOf, order } = this;
    const { start, needs } = this.#items;
    const marks = this.#marks(isMarked);
    for (let at = 0; at < order.length; at++) {
      const item = order[at];
      if (marks[groupOf[item]]) for (let a = start[item]; a < start[item + 1]; a++) marks[groupOf[needs[a]]] = 1;
    }
    return marks;
  }

  /** A 1 for the group of each item that passes a test, and of all that require such an item. */
  requiring(isMarked: (item: number) => boolean): Uint8Array {
    const { groupOf, order } = this;
    const { start, needs } = this.#items;
    const marks = this.#marks(isMarked);
    for (let at = order.length - 1; at >= 0; at--) {
      const item = order[at];
      const group = groupOf[item];
      for (let a = start[item]; !marks[group] && a < start[item + 1]; a++) marks[group] = marks[groupOf[needs[a]]];
    }
    return marks;
  }

  #marks(isMarked: (item: number) => boolean): Uint8Array {
    const marks = new Uint8Array(this.count);
    for (let item = 0; item < this.groupOf.length; item++) if (isMarked(item)) marks[this.groupOf[item]] = 1;
    return marks;
  }
}
