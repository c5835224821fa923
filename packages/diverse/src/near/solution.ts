import type { Rows } from "@div/core";
import { toRows } from "../family.js";
import { flood, type Landscape } from "./landscape.js";

/** A solution of a landscape. */
export interface Solution {
  readonly side: Uint8Array;
  /** Its elements, in rising order. */
  readonly slots: Int32Array;
  readonly cost: number;
  readonly weight: number;
  /** Equal solutions have the same fingerprint, and others almost never do. */
  readonly print: number;
}

/** The side of a minimal cut within the cut that leaves `side`. */
function minimalSide({ size, network, cost }: Landscape, side: Uint8Array): Uint8Array {
  const near = flood(network, 0, "forward", (slot, node) => side[node] === 1 && cost[slot] > 0);
  const far = flood(network, size - 1, "backward", (slot, node) => near[node] === 0 && cost[slot] > 0);
  return flood(network, 0, "forward", (slot, node) => far[node] === 0 && cost[slot] > 0);
}

function scramble(value: number): number {
  const bits = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(bits ^ (bits >>> 12), 0x297a2d39) ^ (bits >>> 15);
}

/** The solution of a side. A cut first drops all that it does not need. O(nodes + arcs). */
export function solutionAt(land: Landscape, given: Uint8Array): Solution {
  const { start, head } = land.network;
  const side = land.kind === "cuts" ? minimalSide(land, given) : given.slice();
  const slots: number[] = [];
  let cost = 0;
  let weight = 0;
  let high = 0;
  let low = 0;
  for (let v = 0; v < land.size; v++) {
    if (side[v] === 0) continue;
    cost += land.nodeCost[v];
    for (let s = start[v], end = start[v + 1]; s < end; s++) {
      if (side[head[s]] === 1) continue;
      cost += land.cost[s];
      if (land.isElement[s] === 0) continue;
      slots.push(s);
      weight += land.weight[s];
      high = scramble(high + s + 1);
      low = scramble(low ^ ~s);
    }
  }
  return { side, slots: Int32Array.from(slots), cost, weight, print: (high >>> 12) * 2 ** 32 + (low >>> 0) };
}

/** The weight of the elements that two solutions share. */
export function sharedWeight({ weight, twoWay, network }: Landscape, { slots }: Solution, { side }: Solution): number {
  const { head, mate } = network;
  let shared = 0;
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at];
    const crossing = side[head[mate[slot]]] - side[head[slot]];
    if (crossing > 0) shared += weight[slot];
    else if (crossing < 0 && twoWay) shared += twoWay[slot];
  }
  return shared;
}

/** Solutions as rows of elements with weights. What a slot has in common with its mate is an element of its own. */
export function elementRows(
  { weight, twoWay, network }: Landscape,
  members: readonly Solution[],
): [Rows, Float64Array] {
  if (!twoWay) return [toRows(members.map(({ slots }) => slots)), weight];
  const weights = new Float64Array(2 * weight.length);
  weights.set(weight.map((amount, slot) => amount - twoWay[slot]));
  weights.set(twoWay, weight.length);
  const common = (slot: number): number => weight.length + Math.min(slot, network.mate[slot]);
  return [toRows(members.map(({ slots }) => Int32Array.from([...slots, ...slots.map(common)]).sort())), weights];
}
