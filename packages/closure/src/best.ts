// The lattice of the most valuable selections. Only the items that a flow can pass through go to the maximum flow: in an
// open pit, most blocks lie under all the ore or above all the waste.
import { groupBy, type RunOptions, strongComponents } from "@div/core";
import { type Costs, cheapestLattice } from "@div/diverse";
import { createLattice, joinArcs, type Lattice, type Naming } from "@div/lattice";
import { draftOf } from "./lattice.js";
import type { Closure, PackedItems } from "./types.js";

/** Follows requirements. The items of a cycle form one group, and share their marks. */
class Requirements {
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

/** Gives the groups that pass a test the nodes from `first` on, the required ones first. Returns the next node. */
function number(nodes: Int32Array, first: number, fits: (group: number) => boolean): number {
  let next = first;
  for (let group = nodes.length - 1; group >= 0; group--) if (fits(group)) nodes[group] = next++;
  return next;
}

/**
 * The most valuable selections and their cost in units. O(items + requirements), and one maximum flow on the *contested* items:
 * those that a gain requires, and that themselves require a loss. A selection is among the best just if its contested part is,
 * it has every gain that requires no loss, and it has no loss that no gain requires.
 */
export function bestClosures(
  items: PackedItems,
  costs: Costs,
  naming: Naming<Closure>,
  run: RunOptions,
): { lattice: Lattice<Closure>; cost: number } {
  const requirements = new Requirements(items);
  const { count, groupOf } = requirements;
  const wanted = requirements.requiredBy((item) => costs.of(item) < 0);
  const costly = requirements.requiring((item) => costs.of(item) > 0);
  const isContested = (group: number): boolean => (wanted[group] & costly[group]) === 1;
  const nodes = new Int32Array(count).fill(-1);
  const nodeOfEach = (): Int32Array => groupOf.map((group) => nodes[group]);
  const size = number(nodes, 1, isContested) + 1;
  const contest = cheapestLattice(createLattice({ ...draftOf(items, nodeOfEach(), size), naming }), costs, run);

  // A contested item that is in no best selection is no longer an element, and keeps the node −1.
  const { id, enter } = contest.lattice.elements;
  nodes.fill(-1);
  for (let e = 0; e < id.length; e++) nodes[groupOf[id[e]]] = enter[e];
  const isFreeGain = (item: number): boolean => costs.of(item) < 0 && !costly[groupOf[item]];
  const always = requirements.requiredBy((item) => isFreeGain(item) || nodes[groupOf[item]] === 0);
  const never = requirements.requiring((item) =>
    isContested(groupOf[item]) ? nodes[groupOf[item]] < 0 : costs.of(item) > 0,
  );

  // The other open items are worth 0. Those that require no loss go before the contested ones, and the rest after them.
  const shift = number(nodes, 1, (group) => !costly[group] && !always[group]) - 1;
  for (let group = 0; group < count; group++) {
    if (always[group]) nodes[group] = 0;
    else if (isContested(group) && nodes[group] > 0) nodes[group] += shift;
  }
  const isRider = (group: number): boolean => costly[group] === 1 && !wanted[group] && !never[group];
  const top = number(nodes, shift + contest.lattice.size - 1, isRider);
  const draft = draftOf(items, nodeOfEach(), top + 1);
  const { tails, heads } = contest.lattice.arcs;
  const arcs = joinArcs(draft.arcs, {
    tails: tails.map((node) => node + shift),
    heads: heads.map((node) => node + shift),
  });
  let cost = contest.cost;
  for (let item = 0; item < groupOf.length; item++) if (isFreeGain(item)) cost += costs.of(item);
  return { lattice: createLattice({ ...draft, arcs, naming }), cost };
}
