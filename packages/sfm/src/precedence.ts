import { groupBy, InputError, type Rows, strongComponents } from "@div/core";
import type { Arcs } from "@div/lattice";
import { showSet } from "./errors.js";

/** The arcs in one direction, with room for a walk to note the arc at which it resumes each element. */
interface Direction extends Rows {
  readonly resume: Int32Array;
}

/** A partial order on the ground set, by arcs that generate it. Without arcs, every set is an ideal. */
export interface Precedence {
  readonly before: Direction;
  readonly after: Direction;
  /** A linear extension. */
  readonly order: Int32Array;
}

/** The ideals that hold all of `lower` and nothing outside `upper`. Both are ideals. */
export interface Interval {
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
}

/** Indexes arcs in both directions and sorts the elements topologically. O(size + arcs). */
export function precedenceOf(size: number, { tails, heads }: Arcs): Precedence {
  const after = groupBy(size, tails, heads);
  const { count, of } = strongComponents(after);
  const { start, items: order } = groupBy(count, of);
  for (let c = 0; c < count; c++) {
    if (start[c + 1] - start[c] === 1) continue;
    const members = showSet(Array.from(order.subarray(start[c], start[c + 1])));
    throw new InputError(`the arcs form a cycle through ${members}`, { path: "arcs" });
  }
  const resume = new Int32Array(size);
  return { before: { ...groupBy(size, heads, tails), resume }, after: { ...after, resume }, order };
}

/**
 * Sets `set[u] = mark` for `v` and all that it reaches along `rows`, without passing what is already so marked.
 * Appends those to `list` from position `end`, each after all that it reaches, and returns the new end.
 * `list` has room for every element, and its unused tail serves as the stack. O(elements + arcs visited).
 */
export function flood(rows: Direction, v: number, set: Uint8Array, mark: number, list: Int32Array, end = 0): number {
  if (set[v] === mark) return end;
  const { start, items, resume } = rows;
  let filled = end;
  let top = list.length;
  list[--top] = v;
  set[v] = mark;
  resume[v] = start[v];
  while (top < list.length) {
    const u = list[top];
    let arc = resume[u];
    while (arc < start[u + 1] && set[items[arc]] === mark) arc++;
    if (arc < start[u + 1]) {
      list[--top] = items[arc];
      set[items[arc]] = mark;
      resume[items[arc]] = start[items[arc]];
      resume[u] = arc + 1;
    } else {
      top++;
      list[filled++] = u;
    }
  }
  return filled;
}

/** A linear extension that takes the elements in the order of `wish`, each as early as what precedes it allows. */
export function extensionOf({ before }: Precedence, wish: Int32Array): Int32Array {
  const order = new Int32Array(wish.length);
  const placed = new Uint8Array(wish.length);
  let end = 0;
  for (const v of wish) end = flood(before, v, placed, 1, order, end);
  return order;
}
