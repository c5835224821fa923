import type { Frontier, Solution } from "../ground.js";
import type { Objective } from "../objective.js";
import { endsOf } from "./cutter.js";
import { type Landscape, narrowed, slotsBetween } from "./landscape.js";
import { levelFrontier } from "./level-frontier.js";

/** Amounts on a landscape's slots, added up on the slots of a smaller one that has merged its nodes. */
function carried(amounts: Float64Array, from: Landscape, to: Landscape): Float64Array {
  if (from.network === to.network || amounts.length === 0) return amounts;
  const sums = new Float64Array(to.cost.length);
  for (const [slot, amount] of amounts.entries()) {
    const tail = to.nodeOf[from.network.head[from.network.mate[slot]]];
    if (amount === 0) continue;
    for (const at of slotsBetween(to, tail, to.nodeOf[from.network.head[slot]])) sums[at] += amount;
  }
  return sums;
}

/**
 * The frontier of the sides that meet the demands which have only one direction.
 * @param demanded For each demand, the slots that would meet it.
 */
export function frontierOf(
  land: Landscape,
  demanded: readonly number[][],
  objective: Objective,
  start: Solution,
  pause: () => void,
): Frontier {
  const pinned = new Int8Array(land.size);
  for (const [slot] of demanded.filter((ways) => ways.length === 1)) {
    for (const [node, end] of endsOf(land, slot)) pinned[node] = end;
  }
  const { weight = land.weight, lean = new Float64Array() } = objective.stakes ?? {};
  const same = { ...land, weight, nodeOf: Int32Array.from(pinned.keys()) };
  const steered = pinned.some(Boolean) ? narrowed(same, () => false, pinned) : same;
  const side = new Uint8Array(steered.size);
  for (let v = 0; v < land.size; v++) side[steered.nodeOf[v]] = start.side[v];
  // A cut cannot be rewarded for an element, so the bound takes every such reward as earned.
  const usable = land.kind === "cuts" ? lean.map((amount) => Math.max(0, amount)) : lean;
  const earned = objective.k * lean.reduce((sum, amount, slot) => sum + amount - usable[slot], 0);
  const frontier = levelFrontier(steered, objective, carried(usable, land, steered), side, pause);
  return (a, b, precision) => {
    const { levels, ...corner } = frontier(a, b, precision);
    const sideOf = (_: unknown, j: number): Uint8Array =>
      Uint8Array.from(steered.nodeOf, (v) => Number(levels[v] <= j));
    const boundAt = (cost: number): number => corner.boundAt(cost) + earned;
    return { ...corner, boundAt, sides: () => Array.from({ length: objective.k }, sideOf) };
  };
}
