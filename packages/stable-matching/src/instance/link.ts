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

function lists(agent: string, choice: string): string {
  return `${quote(choice)} in the list of ${quote(agent)}`;
}

/**
 * For each left entry, the right entry that returns it. That is −1 for an entry that is not returned, repeats an
 * earlier one or names an agent with no seats. One counting sort and no rank matrix: O(agents + entries).
 */
export function link(left: PackedSide, right: PackedSide, seats: Float64Array, notes: Note[]): Int32Array {
  const { start, items } = mentionsOf(left.names.length, right);
  const repeated = new Remark();
  const oneSided = new Remark();
  const mirror = new Int32Array(left.choices.length).fill(-1);
  // For the left agent `a` in hand: `2a + 1` once a right agent is seen to list it, `2a + 2` once it lists them.
  const state = new Int32Array(right.names.length);
  const entry = new Int32Array(right.names.length);
  for (let a = 0; a < left.names.length; a++) {
    let unanswered = 0;
    for (let at = start[a], end = start[a + 1]; at < end; at += 2) {
      const b = items[at];
      if (state[b] !== 2 * a + 1) {
        state[b] = 2 * a + 1;
        entry[b] = items[at + 1];
        unanswered++;
      } else if (repeated.count++ === 0) repeated.example = lists(right.names[b], left.names[a]);
    }
    for (let e = left.start[a], end = left.start[a + 1]; e < end; e++) {
      const b = left.choices[e];
      if (b < 0) continue;
      if (state[b] === 2 * a + 1) {
        if (seats[b] > 0) mirror[e] = entry[b];
        unanswered--;
      } else {
        const remark = state[b] === 2 * a + 2 ? repeated : oneSided;
        if (remark.count++ === 0) remark.example = lists(left.names[a], right.names[b]);
      }
      state[b] = 2 * a + 2;
    }
    if (unanswered > 0 && oneSided.count === 0) {
      let at = start[a];
      while (state[items[at]] !== 2 * a + 1) at += 2;
      oneSided.example = lists(right.names[items[at]], left.names[a]);
    }
    oneSided.count += unanswered;
  }
  const why = "because only one of the two listed the other";
  notes.push(...repeated.note("repeated-choice", "Kept only the first place of", "repeated choice"));
  notes.push(...oneSided.note("one-sided", "Ignored", `choice, ${why}`, `choices, ${why}`));
  return mirror;
}
