import { gather } from "@div/core";
import { firstPlace } from "../instance/instance.js";
import type { StrictLists } from "./lists.js";
import { Seating } from "./seating.js";

/** A stable matching, with how far down its list each left agent had to go. */
export interface Assignment {
  readonly seating: Seating;
  /** Each left agent's first entry that it has not asked for. */
  readonly next: Int32Array;
}

/** The left-optimal stable matching, by Gale and Shapley's deferred acceptance. O(agents + entries). */
export function propose(lists: StrictLists): Assignment {
  const { leftStart, target, slot, suitor } = lists;
  const seating = new Seating(lists);
  const next = leftStart.slice(0, -1);
  for (let first = 0; first < next.length; first++) {
    for (let place = firstPlace(lists, first); place < firstPlace(lists, first + 1); place++) {
      // The agent who loses a seat goes on down its own list.
      for (let a = first; a >= 0; ) {
        const end = leftStart[a + 1];
        let e = next[a];
        while (e < end && (slot[e] < 0 || !seating.accepts(slot[e], target[e]))) e++;
        next[a] = Math.min(e + 1, end);
        if (e === end) break;
        const out = seating.displaced(target[e]);
        seating.replace(out, slot[e], target[e]);
        seating.tighten(target[e]);
        seating.tightenGroup(target[e]);
        a = out < 0 ? -1 : suitor[out];
      }
    }
  }
  return { seating, next };
}

/** The left entries that an assignment holds, in their order. */
export function heldEntries({ leftStart, slot }: StrictLists, { seating, next }: Assignment): Int32Array {
  const entries: number[] = [];
  for (let a = 0; a < next.length; a++) {
    for (let e = leftStart[a]; e < next[a]; e++) if (slot[e] >= 0 && seating.held[slot[e]] === 1) entries.push(e);
  }
  return Int32Array.from(entries);
}

/** The ids of the left-optimal matching's pairs, by their left agents. */
export function leftOptimal(lists: StrictLists): Int32Array {
  const entries = heldEntries(lists, propose(lists));
  return lists.pair ? gather(lists.pair, entries) : entries;
}
