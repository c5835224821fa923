import { gather, groupBy, regroup } from "@div/core";
import type { PackedProjects } from "../types.js";
import { withRanks } from "./merit.js";
import type { Side } from "./side.js";

/** The supervisors of the projects, which are then the instance's right agents. */
export interface Supervisors {
  readonly side: Side;
  readonly seats: Float64Array;
  /** The supervisor of each project. */
  readonly owner: Int32Array;
  /** The supervisor's entry that returns each left entry, or −1. */
  readonly entry: Int32Array;
}

/** For each left entry, where the supervisor of its project first lists the student. A repeated choice gets −1. */
function entriesOf(left: Side, supervisors: Side, owner: Int32Array): Int32Array {
  const supervisorOf = new Int32Array(supervisors.choices.length);
  for (let b = 0; b < supervisors.names.length; b++)
    supervisorOf.fill(b, supervisors.start[b], supervisors.start[b + 1]);
  const mentions = inOrderOf(supervisors.choices, left.names.length);
  const entry = new Int32Array(left.choices.length).fill(-1);
  const latest = new Int32Array(supervisors.names.length).fill(-1);
  const chosenBy = new Int32Array(owner.length).fill(-1);
  for (let a = left.names.length - 1, at = mentions.length - 1; a >= 0; a--) {
    for (; at >= 0 && supervisors.choices[mentions[at]] === a; at--) latest[supervisorOf[mentions[at]]] = mentions[at];
    for (let e = left.start[a]; e < left.start[a + 1]; e++) {
      const project = left.choices[e];
      if (project < 0 || chosenBy[project] === a) continue;
      chosenBy[project] = a;
      if (supervisors.choices[latest[owner[project]]] === a) entry[e] = latest[owner[project]];
    }
  }
  return entry;
}

/** Entries in the order of their keys, and for equal keys in their own order. Those with the key −1 are left out. */
export function inOrderOf(keys: Int32Array, count: number): Int32Array {
  const { start, items } = groupBy(
    count + 1,
    keys.map((key) => key + 1),
  );
  return items.subarray(start[1]);
}

/** Gives each project the part of its supervisor's list that chose it, with the supervisor's ranks. O(entries). */
export function projectsAsAgents(
  left: Side,
  side: Side,
  seats: Float64Array,
  { names, owner, seats: places }: PackedProjects,
): { right: Side; seats: Float64Array; supervisors: Supervisors } {
  const entry = entriesOf(left, side, owner);
  const { start, items } = regroup(names.length, left.choices, inOrderOf(entry, side.choices.length));
  const ranks = items.map((e) => side.ranks?.[entry[e]] ?? entry[e] - side.start[owner[left.choices[e]]] + 1);
  return {
    right: withRanks(names, start, gather(side.choices, gather(entry, items)), ranks),
    seats: places.map((count, project) => (seats[owner[project]] > 0 ? count : 0)),
    supervisors: { side, seats, owner, entry },
  };
}
