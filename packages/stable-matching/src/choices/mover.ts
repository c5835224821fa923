import { checkpoint, type Pace, seededRandom } from "@div/core";
import { priceScale } from "@div/near";
import { CutoffAllocation, suitsFlows } from "../cutoffs/allocation.js";
import { Drawer } from "../explore/drawer.js";
import { firstPlace, type Instance } from "../instance/instance.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import type { Sought } from "../ties/exhaustive.js";

/** The priority of one step of a rounded price. The dearest pair then weighs 320, and hints, from 1 to 1,000, sometimes outweigh it. */
const PRIORITY_OF_A_STEP = 10;
/** A tie-break and two flows take about as long as this many steps on a typed array, for each agent and list entry. */
const STEPS_FOR_AN_ENTRY = 300;
/** Setting them up takes as long as this many entries, which counts on a small instance. */
const OVERHEAD = 300;

/** The work that one move counts for. */
export function stepsOfMove({ mirror, left, seats, places }: Instance): number {
  return STEPS_FOR_AN_ENTRY * (mirror.length + firstPlace({ places }, left.names.length) + seats.length + OVERHEAD);
}

/**
 * A function that gives the cheapest matching under the cut-offs of `from`, or under those of a tie-break near it, that meets
 * the demands and has `least` pairs. It is `from` itself where neither has one.
 */
export function moverOf(
  { instance, seed }: Problem,
  sought: Sought,
  pace: Pace,
): (from: Int32Array, prices: Float64Array, least: number) => Int32Array {
  const random = seededRandom(seed);
  const drawer = new Drawer(instance, sought, random);
  return (from, prices, least) => {
    checkpoint(pace, "exploring ties");
    const scale = priceScale(prices);
    const costOf = (e: number): number => Math.round(scale * prices[e]);
    const cheapestNear = (match: Int32Array): Int32Array | undefined =>
      suitsFlows(instance) ? new CutoffAllocation(instance, match, { ...sought, least }, pace).cheapest(costOf) : match;
    const priceOf = (match: Int32Array): number => match.reduce((sum, e) => sum + (e < 0 ? 0 : prices[e]), 0);
    // The tie-break keeps a random share of the matching, and breaks the other ties towards cheap pairs.
    drawer.heed(prices.map((_, e) => -PRIORITY_OF_A_STEP * costOf(e)));
    drawer.keep(from, random());
    let best: Int32Array | undefined;
    for (const start of [drawer.cheapest(costOf), from]) {
      const match = start && cheapestNear(start);
      if (match && sizeOf(match) >= least && (!best || priceOf(match) < priceOf(best))) best = match;
    }
    return best ?? from;
  };
}
