// The lattice of the most valuable selections. Only the items that a flow can pass through go to the maximum flow: in an
// open pit, most blocks lie under all the ore or above all the waste.
import { IntList, type RunOptions } from "@div/core";
import type { Costs } from "@div/diverse";
import { createNetwork, cutSide, maximizeFlow, proveCut } from "@div/flow";
import { createLattice, joinArcs, type Lattice, type Naming } from "@div/lattice";
import { arcsOf, draftOf } from "./lattice.js";
import { Requirements } from "./requirements.js";
import type { Closure, PackedItems } from "./types.js";

/** The entry of a table for each key, where the key −1 stays as it is. */
function lookUp(table: Int32Array, keys: Int32Array): Int32Array {
  const found = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) found[at] = keys[at] < 0 ? -1 : table[keys[at]];
  return found;
}

/** Gives the groups that pass a test the nodes from `first` on, the required ones first. Returns the next node. */
function number(nodes: Int32Array, first: number, fits: (group: number) => boolean): number {
  let next = first;
  for (let group = nodes.length - 1; group >= 0; group--) if (fits(group)) nodes[group] = next++;
  return next;
}

/**
 * The best selections among the items that have a node from 1 on, by one maximum flow (Picard, 1976) whose proof is checked.
 * Gains send flow to the losses that they require.
 */
function solveContest(
  items: PackedItems,
  nodes: Int32Array,
  size: number,
  { costs, naming, run }: { costs: Costs; naming: Naming<Closure>; run: RunOptions },
): { lattice: Lattice<Closure>; cost: number } {
  const { tails: required, heads: requiring } = arcsOf(items, nodes);
  const network = createNetwork(size, requiring, required);
  const { slot, mate, residual, excess } = network;
  const gains = new Float64Array(size);
  for (let item = 0; item < nodes.length; item++) if (nodes[item] > 0) gains[nodes[item]] -= costs.of(item);
  for (let arc = 0; arc < slot.length; arc++) residual[slot[arc]] = Infinity;
  excess.set(gains);
  maximizeFlow(network, run);
  const flow = (arc: number): number => residual[mate[slot[arc]]];
  const inside = cutSide(network, "source");
  const outside = cutSide(network, "sink");
  const capacity = (_: number, backwards: boolean): number => (backwards ? 0 : Infinity);
  const supply = (node: number): number => gains[node];
  proveCut({ size, tails: requiring, heads: required, flow, capacity, supply, side: () => 0 }, inside);

  // Of the nodes that are still open, a best selection holds both ends of an arc with flow or neither.
  const tight = new IntList();
  const isOpen = (node: number): boolean => (inside[node] | outside[node]) === 0;
  for (let arc = 0; arc < slot.length; arc++) {
    if (isOpen(requiring[arc]) && isOpen(required[arc]) && flow(arc) > 0) tight.push(arc);
  }
  let top = 1;
  const kept = new Int32Array(size);
  for (let node = 1; node < size; node++) kept[node] = outside[node] ? -1 : inside[node] ? 0 : top++;
  const draft = draftOf(items, lookUp(kept, nodes), top + 1);
  const endsIn = (ends: Int32Array): Int32Array => lookUp(kept, lookUp(ends, tight.done()));
  const back = { tails: endsIn(requiring), heads: endsIn(required) };
  const lattice = createLattice({ ...draft, arcs: joinArcs(draft.arcs, back), naming });
  return { lattice, cost: 0 - gains.reduce((sum, gain, node) => sum + gain * inside[node], 0) };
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
  // The network keeps the order of the items, in which neighbours are usually near each other.
  let size = 1;
  for (let item = 0; item < groupOf.length; item++) {
    if (isContested(groupOf[item]) && nodes[groupOf[item]] < 0) nodes[groupOf[item]] = size++;
  }
  const contest = solveContest(items, lookUp(nodes, groupOf), size, { costs, naming, run });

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
  const draft = draftOf(items, lookUp(nodes, groupOf), top + 1);
  const { tails, heads } = contest.lattice.arcs;
  const arcs = joinArcs(draft.arcs, {
    tails: tails.map((node) => node + shift),
    heads: heads.map((node) => node + shift),
  });
  let cost = contest.cost;
  for (let item = 0; item < groupOf.length; item++) if (isFreeGain(item)) cost += costs.of(item);
  return { lattice: createLattice({ ...draft, arcs, naming }), cost };
}
