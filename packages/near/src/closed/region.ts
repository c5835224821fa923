import type { RunOptions } from "@div/core";
import { cutSide } from "@div/flow";
import { EFFORT, portionOf, spend, stepsFor, untilSpent } from "../effort.js";
import type { Narrowing, Solution } from "../ground.js";
import { Cutter, type Pin } from "./cutter.js";
import { type Landscape, narrowed, slotsBetween } from "./landscape.js";
import { Probe } from "./probe.js";

/** An element that every solution must hold, by its ends in the terrain. A two-way one may be crossed from either end. */
export interface Demand {
  readonly tail: number;
  readonly head: number;
  readonly twoWay: boolean;
}

/** The part of a landscape where the solutions within a budget lie. */
export interface Region {
  readonly land: Landscape;
  /** The most that a solution may cost. */
  readonly budget: number;
  /** It still holds the flow that proves `cheapest`, which may miss a demand. */
  readonly cutter: Cutter;
  readonly cheapest: Solution;
  readonly demands: readonly Demand[];
  readonly mayNarrowOn?: boolean;
}

/** The region of a landscape that has not been narrowed. */
export function wholeRegion(land: Landscape, budget: number, demands: readonly Demand[], run: RunOptions): Region {
  const cutter = new Cutter(land, run);
  return { land, budget, cutter, cheapest: cutter.cheapest(), demands };
}

/** Each slot that crosses a demanded element in a direction that is allowed. */
export function slotsOf(land: Landscape, { tail, head, twoWay }: Demand): number[] {
  const between = (from: number, to: number): number[] => slotsBetween(land, land.nodeOf[from], land.nodeOf[to]);
  return [...between(tail, head), ...(twoWay ? between(head, tail) : [])];
}

function shrunk(region: Region, closed: (slot: number) => boolean, pinned: Int8Array, run: RunOptions): Region {
  return wholeRegion(narrowed(region.land, closed, pinned), region.budget, region.demands, run);
}

/**
 * After a maximum flow, a side costs the least plus the room that it leaves behind. So no solution within the budget
 * crosses a slot, or strands an excess, that is larger than the tolerance.
 */
export function contracted(region: Region, run: RunOptions): Region {
  const { land, budget, cheapest } = region;
  const { residual, excess } = region.cutter.network;
  const tolerance = budget - cheapest.cost;
  const pinned = Int8Array.from(excess, (amount) => (Math.abs(amount) > tolerance ? Math.sign(amount) : 0));
  const closed = (slot: number): boolean => residual[slot] > tolerance;
  const changes =
    land.cost.some((cost, slot) => cost < Infinity && closed(slot)) || pinned.subarray(1, -1).some(Boolean);
  return changes ? shrunk(region, closed, pinned, run) : region;
}

/** The nodes by their distance from the nearer end, so that what is pinned grows inwards and searches stay short. */
function inwards({ size, network: { start, head } }: Landscape): Set<number> {
  const order = new Set([0, size - 1]);
  for (const v of order) for (let s = start[v]; s < start[v + 1]; s++) order.add(head[s]);
  return order;
}

/**
 * The steps that closing an element is worth. Where narrowing on pays, as on road networks at 5% and pits at 1%, one takes up
 * to 170,000. At 20% the closing soon stops altogether.
 */
const WORTH_OF_CLOSING = 250_000;
/** Tests get quicker as elements close, so the whole takes as little as a third of what its start suggests. */
const SPEED_UP = 3;

/** Closes each element whose cheapest solution is over the budget, for as long as the steps last. That tightens the bounds and the search. */
export function tightened(region: Region, run: Narrowing): Region {
  const { land, budget, cheapest, cutter } = region;
  const { start, head, mate } = land.network;
  const tolerance = budget - cheapest.cost;
  // The search itself keeps most of the time.
  const pace = portionOf(run, 1 / 3);
  const first = stepsFor(EFFORT.narrowing, land.pass, run);
  const most = stepsFor(EFFORT.narrowingOn, land.pass, run);
  const count = { tested: 0, closed: 0 };
  const earned = (): number => Math.min(most, first + (run.effort ?? 1) * WORTH_OF_CLOSING * count.closed);
  const probe: Probe = new Probe(cutter.network, tolerance, () =>
    spend(pace, "narrowing", probe.work, run.narrowsOn ? earned() : first),
  );
  const pinned = probe.pinned.slice();
  const inside = cutSide(cutter.network, "source");
  const outside = cutSide(cutter.network, "sink");
  const closed = new Uint8Array(head.length);
  const tested = new Uint8Array(head.length);
  const isTooDear = (tail: number, next: number): boolean => {
    const held: Pin = [tail, 1];
    const lacked: Pin = [next, -1];
    if (inside[tail] === 1) return probe.attempt([held, lacked], tolerance, 1) > tolerance;
    return probe.attempt([lacked, held], tolerance, outside[next]) > tolerance;
  };
  const test = (slot: number): void => {
    const tail = head[mate[slot]];
    const next = head[slot];
    const isNew = tested[slot]++ === 0 && land.isElement[slot] === 1;
    if (isNew) count.tested++;
    if (isNew && isTooDear(tail, next)) {
      count.closed++;
      closed[slot] = 1;
      probe.close(slot);
    }
    if (closed[slot] === 0 && land.cost[slot] < Infinity) return;
    if (pinned[tail] === 1) pinned[next] = probe.pinned[next] = 1;
    if (pinned[next] === -1) pinned[tail] = probe.pinned[tail] = -1;
  };
  const isDone = untilSpent(() => {
    for (const v of inwards(land)) {
      for (let s = start[v]; s < start[v + 1]; s++) {
        test(s);
        test(mate[s]);
      }
    }
  });
  const elements = land.isElement.reduce((sum, mark) => sum + mark, 0);
  const mayNarrowOn = !isDone && probe.work < earned() && probe.work * elements <= SPEED_UP * most * count.tested;
  return { ...(count.closed > 0 ? shrunk(region, (slot) => closed[slot] === 1, pinned, run) : region), mayNarrowOn };
}
