import { type Note, quote, type Rows } from "@div/core";
import type { PackedSide } from "../types.js";
import { Remark } from "./remark.js";

/** The right side's entries by the left agent that they name: `items` holds a right agent and its entry in turn. */
function mentionsOf(leftCount: number, { names, start, choices }: PackedSide): Rows {
  const first = new Int32Array(leftCount + 1);
  for (let f = 0; f < choices.length; f++) if (choices[f] >= 0) first[choices[f] + 1] += 2;
  for (let a = 0; a < leftCount; a++) first[a + 1] += first[a];
  const next = first.slice();
  const items = new Int32Array(first[leftCount]);
  for (let b = 0; b < names.length; b++) {
    for (let f = start[b], end = start[b + 1]; f < end; f++) {
      const a = choices[f];
      if (a < 0) continue;
      const at = next[a];
      items[at] = b;
      items[at + 1] = f;
      next[a] = at + 2;
    }
  }
  return { start: first, items };
}

/** Joins each left agent's list with the mentions of that agent, through two arrays the size of the right side. */
class Linker {
  readonly repeated = new Remark();
  readonly oneSided = new Remark();
  readonly mirror: Int32Array;
  readonly #left: PackedSide;
  readonly #right: PackedSide;
  readonly #seats: Float64Array;
  readonly #mentions: Rows;
  /** For the left agent `a` in hand: `2a + 1` once a right agent is seen to list it, `2a + 2` once it lists them. */
  readonly #state: Int32Array;
  readonly #entry: Int32Array;

  constructor(left: PackedSide, right: PackedSide, seats: Float64Array) {
    this.#left = left;
    this.#right = right;
    this.#seats = seats;
    this.#mentions = mentionsOf(left.names.length, right);
    this.#state = new Int32Array(right.names.length);
    this.#entry = new Int32Array(right.names.length);
    this.mirror = new Int32Array(left.choices.length);
  }

  link(a: number): void {
    const unanswered = this.#mark(a) - this.#answer(a);
    if (unanswered === 0) return;
    if (this.oneSided.count === 0) {
      const { start, items } = this.#mentions;
      let at = start[a];
      while (this.#state[items[at]] !== 2 * a + 1) at += 2;
      this.oneSided.example = lists(this.#right.names[items[at]], this.#left.names[a]);
    }
    this.oneSided.count += unanswered;
  }

  /** Returns how many right agents list `a`. */
  #mark(a: number): number {
    const { start, items } = this.#mentions;
    const state = this.#state;
    const entry = this.#entry;
    let count = 0;
    for (let at = start[a], end = start[a + 1]; at < end; at += 2) {
      const b = items[at];
      if (state[b] !== 2 * a + 1) {
        state[b] = 2 * a + 1;
        entry[b] = items[at + 1];
        count++;
      } else if (this.repeated.count++ === 0) this.repeated.example = lists(this.#right.names[b], this.#left.names[a]);
    }
    return count;
  }

  /** Returns how many of those `a` lists in return. */
  #answer(a: number): number {
    const { start, choices, names } = this.#left;
    const state = this.#state;
    const entry = this.#entry;
    const seats = this.#seats;
    const mirror = this.mirror;
    let count = 0;
    for (let e = start[a], end = start[a + 1]; e < end; e++) {
      const b = choices[e];
      mirror[e] = -1;
      if (b < 0) continue;
      if (state[b] === 2 * a + 1) {
        if (seats[b] > 0) mirror[e] = entry[b];
        count++;
      } else {
        const remark = state[b] === 2 * a + 2 ? this.repeated : this.oneSided;
        if (remark.count++ === 0) remark.example = lists(names[a], this.#right.names[b]);
      }
      state[b] = 2 * a + 2;
    }
    return count;
  }
}

function lists(agent: string, choice: string): string {
  return `${quote(choice)} in the list of ${quote(agent)}`;
}

/**
 * For each left entry, the right entry that returns it. That is −1 for an entry that is not returned, repeats an
 * earlier one or names an agent with no seats. One counting sort and no rank matrix: O(agents + entries).
 */
export function link(left: PackedSide, right: PackedSide, seats: Float64Array, notes: Note[]): Int32Array {
  const linker = new Linker(left, right, seats);
  for (let a = 0; a < left.names.length; a++) linker.link(a);
  notes.push(
    ...linker.repeated.note("repeated-choice", "Kept only the first place of", "repeated choice"),
    ...linker.oneSided.note(
      "one-sided",
      "Ignored",
      "choice, because only one of the two listed the other",
      "choices, because only one of the two listed the other",
    ),
  );
  return linker.mirror;
}
