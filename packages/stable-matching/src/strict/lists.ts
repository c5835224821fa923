import { groupBy } from "@div/core";
import type { Instance } from "../instance/instance.js";
import { inOrderOf, type Supervisors } from "../instance/projects.js";

/** Preferences without ties. A slot is an entry of the right side, so a right agent prefers a lower slot. */
export interface StrictLists {
  /** Where each left agent's entries start. */
  readonly leftStart: Int32Array;
  /** The right agent of each left entry. */
  readonly target: Int32Array;
  /** The slot that returns each left entry, or −1. */
  readonly slot: Int32Array;
  /** The instance's id for each left entry, where breaking ties has moved entries. */
  readonly pair?: Int32Array;
  /** Where each right agent's slots start. */
  readonly rightStart: Int32Array;
  /** The left agent in each slot. */
  readonly suitor: Int32Array;
  readonly seats: Float64Array;
  /** Where each left agent's places start, where some have several. */
  readonly places?: Int32Array;
  readonly groups?: Groups;
}

/** The supervisors' limits over all their projects. A supervisor ranks the slots of those in one order. */
export interface Groups {
  /** The supervisor of each right agent. */
  readonly owner: Int32Array;
  /** `Infinity` where the projects together have no more places than their supervisor. */
  readonly seats: Float64Array;
  /** Each supervisor's slots, best first, and where they start. */
  readonly slots: Int32Array;
  readonly start: Int32Array;
  /** For each slot, its position among those, and its right agent. */
  readonly position: Int32Array;
  readonly agent: Int32Array;
}

/**
 * The lists of projects. A supervisor goes by its ranking of the students, and among one student's choices by the student's.
 * @param keys For each left entry, the position of the supervisor's entry that returns it, or −1.
 */
export function supervisedLists(
  { right, mirror, seats }: Instance,
  { owner, seats: limits, side }: Supervisors,
  left: Pick<StrictLists, "leftStart" | "target" | "pair">,
  keys: Int32Array,
): StrictLists {
  const order = inOrderOf(keys, side.choices.length);
  const projects = order.map((e) => left.target[e]);
  const { start: rightStart, items: position } = groupBy(seats.length, projects);
  const slot = new Int32Array(keys.length).fill(-1);
  const suitor = new Int32Array(order.length);
  const slots = new Int32Array(order.length);
  for (let f = 0; f < position.length; f++) {
    const e = order[position[f]];
    slot[e] = slots[position[f]] = f;
    suitor[f] = right.choices[mirror[left.pair ? left.pair[e] : e]];
  }
  const start = new Int32Array(limits.length + 1);
  const offered = new Float64Array(limits.length);
  for (const [project, b] of owner.entries()) {
    start[b + 1] += rightStart[project + 1] - rightStart[project];
    offered[b] += seats[project];
  }
  for (let b = 0; b < limits.length; b++) start[b + 1] += start[b];
  const binding = limits.map((limit, b) => (limit < offered[b] ? limit : Infinity));
  const groups = { owner, seats: binding, slots, start, position, agent: position.map((at) => projects[at]) };
  return { ...left, slot, rightStart, suitor, seats, groups };
}

/** The lists with every tie broken in the order in which it is written. Without supervisors, nothing is copied. */
export function asListed(instance: Instance): StrictLists {
  const { left, right, mirror, seats, places, supervisors } = instance;
  const own = { leftStart: left.start, target: left.choices };
  if (!supervisors) return { ...own, slot: mirror, rightStart: right.start, suitor: right.choices, seats, places };
  return supervisedLists(
    instance,
    supervisors,
    own,
    supervisors.entry.map((f, e) => (mirror[e] < 0 ? -1 : f)),
  );
}
