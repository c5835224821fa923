import { groupBy, strongComponents } from "@div/core";
import { createNetwork, type Network } from "@div/flow";
import { PASS_OVERHEAD } from "../effort.js";

/**
 * @internal A problem with costs, as a digraph. A solution is a set of nodes with the source and without the sink, called
 * its side. It pays for each arc that leaves the side and each node in it. All amounts are whole numbers.
 */
export interface Terrain {
  readonly size: number;
  readonly source: number;
  readonly sink: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** What it costs to leave the side along an arc, or against it. `Infinity` forbids that. */
  cost(arc: number, backwards: boolean): number;
  /** The weight of the element that a solution then holds, or −1 where that is no element. */
  weight(arc: number, backwards: boolean): number;
  /** How much of that weight belongs to elements that are the same in both directions. None by default. */
  twoWayWeight?(arc: number): number;
  readonly nodeCost?: Float64Array;
  /**
   * Cuts must be minimal, and k of them should overlap little. In a lattice no arc leaves an ideal backwards, no
   * solution's elements include another's, and k solutions should be diverse.
   */
  readonly kind: "cuts" | "lattice";
}

/** A terrain with one arc between any two nodes. The source is node 0 and the sink the last. Amounts go by slot. */
export interface Landscape extends Pick<Terrain, "size" | "tails" | "heads" | "kind"> {
  readonly network: Omit<Network, "residual" | "excess">;
  readonly cost: Float64Array;
  readonly weight: Float64Array;
  /** The part of the weight that a slot has in common with its mate. Absent where no slot has any. */
  readonly twoWay?: Float64Array;
  readonly isElement: Uint8Array;
  readonly nodeCost: Float64Array;
  /** The node that each of the terrain's has become. */
  readonly nodeOf: Int32Array;
  /** The steps in one pass over it. */
  readonly pass: number;
}

/** The slot of an arc in one of its directions. */
export function slotOf({ network }: Landscape, arc: number, backwards: boolean): number {
  return backwards ? network.mate[network.slot[arc]] : network.slot[arc];
}

/** The slot of the element that leads from one node to another, in a list that is empty if there is none. */
export function slotsBetween({ network: { start, head }, isElement }: Landscape, from: number, to: number): number[] {
  const at = head.subarray(start[from], start[from + 1]).indexOf(to);
  return at >= 0 && isElement[start[from] + at] === 1 ? [start[from] + at] : [];
}

/** Marks all that `root` reaches, or that reaches it, through the slots and nodes that `isOpen` accepts. */
export function flood(
  { size, start, head, mate }: Landscape["network"],
  root: number,
  direction: "forward" | "backward",
  isOpen: (slot: number, node: number) => boolean,
): Uint8Array {
  const forward = direction === "forward";
  const marked = new Uint8Array(size);
  const queue = new Int32Array(size);
  marked[root] = 1;
  queue[0] = root;
  for (let at = 0, count = 1; at < count; at++) {
    for (let s = start[queue[at]], end = start[queue[at] + 1]; s < end; s++) {
      const next = head[s];
      if (marked[next] === 1 || !isOpen(forward ? s : mate[s], next)) continue;
      marked[next] = 1;
      queue[count++] = next;
    }
  }
  return marked;
}

/**
 * Numbers the groups of nodes that every side holds or lacks together, because of endless arcs. The source's group is
 * first and the sink's last. Nothing comes back if those are the same.
 */
function groupsOf(terrain: Terrain, pinned?: Int8Array): { size: number; node: Int32Array } | undefined {
  const { size, source, sink, tails, heads } = terrain;
  const from: number[] = [];
  const to: number[] = [];
  const imply = (tail: number, head: number): void => {
    from.push(tail);
    to.push(head);
  };
  for (let a = 0; a < tails.length; a++) {
    if (terrain.cost(a, false) === Infinity) imply(tails[a], heads[a]);
    if (terrain.cost(a, true) === Infinity) imply(heads[a], tails[a]);
  }
  // Any node implies the source, and the sink implies any node. That closes the cycles through the two.
  for (let v = 0; v < size; v++) {
    imply(v, source);
    imply(sink, v);
    if (pinned?.[v] === 1) imply(source, v);
    if (pinned?.[v] === -1) imply(v, sink);
  }
  const { count, of } = strongComponents(groupBy(size, Int32Array.from(from), Int32Array.from(to)));
  if (count === 1) return undefined;
  // Numbers follow the terrain's own, since nodes that are near in memory are likely to be neighbours.
  const number = new Int32Array(count).fill(-1);
  number[of[source]] = 0;
  number[of[sink]] = count - 1;
  let next = 1;
  for (const group of of) if (number[group] < 0) number[group] = next++;
  return { size: count, node: of.map((group) => number[group]) };
}

/** Merges the arcs between the same two groups. `merged` gives each arc's new number, or −1 for one that is dropped. */
function mergeArcs(
  terrain: Terrain,
  size: number,
  node: Int32Array,
): { tails: Int32Array; heads: Int32Array; merged: Int32Array } {
  const count = terrain.tails.length;
  const lower = terrain.tails.map((tail, a) => Math.min(node[tail], node[terrain.heads[a]]));
  const tails = new Int32Array(count);
  const heads = new Int32Array(count);
  const merged = new Int32Array(count).fill(-1);
  const latest = new Int32Array(size).fill(-1);
  let arcs = 0;
  for (const a of groupBy(size, lower).items) {
    const upper = node[terrain.tails[a]] + node[terrain.heads[a]] - lower[a];
    const isVoid = terrain.cost(a, false) === 0 && terrain.cost(a, true) === 0;
    if (upper === lower[a] || isVoid) continue;
    if (latest[upper] < 0 || tails[latest[upper]] !== lower[a]) {
      tails[arcs] = lower[a];
      heads[arcs] = upper;
      latest[upper] = arcs++;
    }
    merged[a] = latest[upper];
  }
  return { tails: tails.slice(0, arcs), heads: heads.slice(0, arcs), merged };
}

/**
 * A terrain as a landscape, or nothing if it has no solution. O(nodes + arcs).
 * @param pinned 1 for each node that is in every side, and −1 for each that is in none.
 */
export function landscapeOf(terrain: Terrain, pinned?: Int8Array): Landscape | undefined {
  const groups = groupsOf(terrain, pinned);
  if (!groups) return undefined;
  const { size, node } = groups;
  const { tails, heads, merged } = mergeArcs(terrain, size, node);
  // A new network's residual capacities and excesses are all 0, so their room serves for the costs.
  const { residual: cost, excess: nodeCost, ...network } = createNetwork(size, tails, heads);
  const weight = new Float64Array(cost.length);
  const isElement = new Uint8Array(cost.length);
  const twoWay = terrain.twoWayWeight && new Float64Array(cost.length);
  const add = (arc: number, backwards: boolean, slot: number): void => {
    const amount = terrain.weight(arc, backwards);
    cost[slot] += terrain.cost(arc, backwards);
    weight[slot] += Math.max(0, amount);
    if (twoWay) twoWay[slot] += terrain.twoWayWeight?.(arc) ?? 0;
    if (amount >= 0) isElement[slot] = 1;
  };
  for (let a = 0; a < merged.length; a++) {
    if (merged[a] < 0) continue;
    const turned = node[terrain.tails[a]] !== tails[merged[a]];
    add(a, turned, network.slot[merged[a]]);
    add(a, !turned, network.mate[network.slot[merged[a]]]);
  }
  for (let s = 0; s < cost.length; s++) {
    if (cost[s] < Infinity) continue;
    weight[s] = isElement[s] = 0;
    if (twoWay) twoWay[s] = twoWay[network.mate[s]] = 0;
  }
  terrain.nodeCost?.forEach((amount, v) => {
    nodeCost[node[v]] += amount;
  });
  const { kind } = terrain;
  const pass = size + cost.length + PASS_OVERHEAD;
  return { kind, size, tails, heads, network, cost, weight, twoWay, isElement, nodeCost, nodeOf: node, pass };
}

/** The landscape without the solutions that cross a `closed` slot or go against a pin. Some solution must remain. */
export function narrowed(land: Landscape, closed: (slot: number) => boolean, pinned: Int8Array): Landscape {
  const { twoWay } = land;
  const terrain: Terrain = {
    ...land,
    source: 0,
    sink: land.size - 1,
    cost: (arc, backwards) =>
      closed(slotOf(land, arc, backwards)) ? Infinity : land.cost[slotOf(land, arc, backwards)],
    weight: (arc, backwards) =>
      land.isElement[slotOf(land, arc, backwards)] ? land.weight[slotOf(land, arc, backwards)] : -1,
    twoWayWeight: twoWay && ((arc: number): number => twoWay[slotOf(land, arc, false)]),
  };
  const smaller = landscapeOf(terrain, pinned) as Landscape;
  return { ...smaller, nodeOf: land.nodeOf.map((v) => smaller.nodeOf[v]) };
}
