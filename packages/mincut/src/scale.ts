import { decimalPlaces, LimitError, toUnits } from "@div/core";
import { markReachable, type Network } from "@div/flow";
import type { FlowArcs } from "./arcs.js";

/** Capacities as exact integers. */
export interface Scaled {
  /** In units of 10^−`places`. Nothing is above `plenty`. */
  readonly capacity: Float64Array;
  readonly places: number;
  /** More than the minimum cut, if there is a finite one. */
  readonly plenty: number;
  readonly rounded: boolean;
}

/** A two-way arc's residual capacity reaches twice its own, which must stay below 2^53. */
const LARGEST = 2 ** 52 - 2 ** 28;
/** Covers the rounding in a floating-point sum of capacities. */
const MARGIN = 1 + 2 ** -25;

/** Gives each slot of the network its arc's capacity. */
export function loadCapacities({ slot, mate, residual }: Network, { twoWay }: FlowArcs, capacity: Float64Array): void {
  for (let a = 0; a < slot.length; a++) {
    if (slot[a] < 0) continue;
    residual[slot[a]] = capacity[a];
    if (twoWay?.[a] === 1) residual[mate[slot[a]]] = capacity[a];
  }
}

/** The least of three bounds on a finite minimum cut: the cuts around the two terminals, and all finite arcs. */
function quickBound({ source, sink, tails, heads, capacity, twoWay }: FlowArcs): number {
  let out = 0;
  let into = 0;
  let finite = 0;
  for (let a = 0; a < capacity.length; a++) {
    if (tails[a] === heads[a]) continue;
    if (tails[a] === source || (heads[a] === source && twoWay?.[a] === 1)) out += capacity[a];
    if (heads[a] === sink || (tails[a] === sink && twoWay?.[a] === 1)) into += capacity[a];
    if (capacity[a] < Number.POSITIVE_INFINITY) finite += capacity[a];
  }
  return Math.min(out, into, finite);
}

/** The value of a cut whose largest arc is as small as can be, which is within a factor of its size of the minimum. */
function bottleneckBound(network: Network, arcs: FlowArcs): number {
  const { source, sink, tails, heads, capacity, twoWay } = arcs;
  const reachedAbove = (threshold: number): Uint8Array => {
    loadCapacities(
      network,
      arcs,
      capacity.map((amount) => (amount > threshold ? 1 : 0)),
    );
    return markReachable(network, new Uint8Array(network.size).fill(1, source, source + 1), "forward");
  };
  const thresholds = capacity.filter(Number.isFinite).sort();
  let low = -1;
  let high = thresholds.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (reachedAbove(thresholds[middle] ?? 0)[sink] === 1) low = middle + 1;
    else high = middle;
  }
  const side = reachedAbove(thresholds[low] ?? 0);
  // With no finite cut any bound will do, since the flow reaches it.
  if (side[sink] === 1) return 0;
  const crosses = (a: number): boolean =>
    side[tails[a]] > side[heads[a]] || (twoWay?.[a] === 1 && side[tails[a]] < side[heads[a]]);
  return capacity.reduce((sum, amount, a) => (network.slot[a] >= 0 && crosses(a) ? sum + amount : sum), 0);
}

/** The decimal places of the capacities that could be in a minimum cut. */
function placesUpTo(capacity: Float64Array, bound: number): number {
  let places = 0;
  for (let a = 0; a < capacity.length; a++) {
    if (!Number.isInteger(capacity[a]) && capacity[a] <= bound) places = Math.max(places, decimalPlaces(capacity[a]));
  }
  return places;
}

function isAtMost(capacity: Float64Array, bound: number): boolean {
  let a = 0;
  while (a < capacity.length && capacity[a] <= bound) a++;
  return a === capacity.length;
}

function inUnits(capacity: Float64Array, bound: number, places: number, plenty: number): Float64Array {
  const units = new Float64Array(capacity.length);
  for (let a = 0; a < capacity.length; a++) {
    // What carries anything at all must still be cut, so it never rounds to 0.
    if (capacity[a] > 0) units[a] = capacity[a] > bound ? plenty : Math.max(1, toUnits(capacity[a], places));
  }
  return units;
}

/**
 * Scales the capacities to integers. One above the value of a known cut is as good as infinite and is clamped first.
 * If the digits still do not fit, decimals are rounded and integers refused.
 */
export function scaleCapacities(network: Network, arcs: FlowArcs): Scaled {
  let bound = quickBound(arcs) * MARGIN;
  let wanted = placesUpTo(arcs.capacity, bound);
  if (!(toUnits(bound, wanted) <= LARGEST)) {
    bound = Math.min(bound, bottleneckBound(network, arcs) * MARGIN);
    wanted = placesUpTo(arcs.capacity, bound);
  }
  if (bound > LARGEST) {
    throw new LimitError(
      `the cut value could reach ${bound.toExponential(1)}, past the limit of 2^52 for exact arithmetic; use a larger unit, or "inf" for what cannot be cut`,
    );
  }
  let places = wanted;
  while (toUnits(bound, places) > LARGEST) places--;
  const rounded = places < wanted;
  const plenty = toUnits(bound, places) + 1 + (rounded ? arcs.capacity.length : 0);
  const fits = wanted === 0 && isAtMost(arcs.capacity, bound);
  return { capacity: fits ? arcs.capacity : inUnits(arcs.capacity, bound, places, plenty), places, plenty, rounded };
}

/** The capacities as integers that are exact for any terminals. Nothing if some terminals might need them rounded. */
export function scaleForAll(capacity: Float64Array): Pick<Scaled, "capacity" | "places"> | undefined {
  let finite = 0;
  for (let a = 0; a < capacity.length; a++) if (capacity[a] < Number.POSITIVE_INFINITY) finite += capacity[a];
  const places = placesUpTo(capacity, finite);
  // The sum is no exact bound, so it gets the margin twice: once for itself, and once for the bound of any question.
  if (!(toUnits(finite * MARGIN * MARGIN, places) <= LARGEST)) return undefined;
  return { capacity: places === 0 ? capacity : inUnits(capacity, finite, places, Number.POSITIVE_INFINITY), places };
}
