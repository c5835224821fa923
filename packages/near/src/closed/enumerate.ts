import type { Network } from "@div/flow";
import type { Listing, Solution } from "../ground.js";
import { Heap } from "../heap.js";
import { Cutter } from "./cutter.js";
import { flood } from "./landscape.js";
import { Probe } from "./probe.js";
import type { Region } from "./region.js";
import { solutionAt } from "./solution.js";

/** In a lattice every waiting part holds a solution. Many a part of the cuts holds no minimal one, so only a tenth count. */
const PARTS_FOR_A_SOLUTION = { lattice: 1, cuts: 10 };
/** The passes that open a part and read its solution. */
const PASSES_IN_A_PART = 8;

/** The solutions that hold `slots` before position `at`, lack the one at it, and lie in the part `within`. */
interface Part {
  readonly slots: Int32Array;
  readonly at: number;
  readonly within?: Part;
}

/** The parts that one solution splits off, cheapest first, of which `next` is the first still to be opened. */
interface Split extends Omit<Part, "at"> {
  readonly positions: Int32Array;
  readonly costs: Float64Array;
  next: number;
}

/**
 * A maximum flow, and the least that a solution can cost by it. The demanded elements are paid for in advance, so that
 * this bound counts them before their directions are known.
 */
function baseOf({ land, cutter, cheapest }: Region, demanded: readonly number[][]): { flow: Network; cost: number } {
  if (demanded.length === 0) return { flow: cutter.network, cost: cheapest.cost };
  const cost = land.cost.slice();
  let paid = 0;
  for (const ways of demanded) {
    const least = Math.min(...ways.map((slot) => cost[slot]));
    for (const slot of ways) cost[slot] -= least;
    paid += least;
  }
  const relaxed = new Cutter({ ...land, cost }, {});
  return { flow: relaxed.network, cost: paid + relaxed.cheapest().cost };
}

/**
 * Lists the solutions within a budget by Lawler's partition. The cheapest solution of a part is found by a flow, and the
 * others are split up by the first of its elements that they lack. Before that, a part is split by the direction in
 * which it crosses each demanded element.
 * @param demanded For each demand, the slots of which a solution holds one.
 * @param onWork Is called often, and may throw to end the listing.
 */
export function listSides(region: Region, demanded: readonly number[][], onWork: () => void): Listing {
  const { land, budget } = region;
  const { head, mate } = land.network;
  const { flow, cost: leastCost } = baseOf(region, demanded);
  const probe = new Probe(flow, budget - leastCost, onWork);
  // How many parts are known to hold a side within the budget, and have yet to be opened.
  let waiting = 0;
  let opened = 0;

  function* solutions(order: "cheapest first" | "any"): Generator<Solution> {
    const heap = new Heap<Split>();
    // Parts that cost no more than the one that they came from go first, so that equal directions are searched in depth.
    const urgent: Split[] = [];
    const add = (split: Split): void => {
      if (split.next < split.costs.length) heap.push(order === "any" ? -opened : split.costs[split.next], split);
    };
    if (leastCost <= budget) add(lone({ slots: new Int32Array(), at: 0 }, leastCost));
    for (let split = heap.pop(); split; split = urgent.pop() ?? heap.pop()) {
      const part = { slots: split.slots, at: split.positions[split.next++], within: split.within };
      waiting--;
      add(split);
      const { cost, held } = openPart(part);
      if (!demanded.every((ways) => ways.some((slot) => held.has(slot)))) {
        for (const next of directed(part, held)) {
          if (next.costs[0] === cost) urgent.push(next);
          else add(next);
        }
        continue;
      }
      const solution = solutionAt(land, probe.side());
      const free = solution.elements.filter((slot) => !held.has(slot));
      // A cheapest side whose cut is not minimal has lost a held element on the way to `solution`.
      if (solution.elements.length - free.length === held.size) yield solution;
      else if (![...held].every(neededTest())) continue;
      add(splitOff(part, free, cost));
    }
  }

  /** A split of one part, which is then waiting. */
  function lone({ slots, at, within }: Part, cost: number): Split {
    waiting++;
    return { slots, within, positions: Int32Array.of(at), costs: Float64Array.of(cost), next: 0 };
  }

  /** Holds all the demanded elements that have only one direction left. If there are none, it tries both of the first. */
  function directed(within: Part, held: ReadonlySet<number>): Split[] {
    const mayBeNeeded = neededTest();
    const open = demanded
      .filter((ways) => !ways.some((slot) => held.has(slot)))
      .map((ways) => ways.filter(mayBeNeeded));
    if (![...held].every(mayBeNeeded) || open.some((ways) => ways.length === 0)) return [];
    const forced = open.filter((ways) => ways.length === 1).flat();
    const choices = forced.length > 0 ? [forced] : open[0].map((slot) => [slot]);
    return choices.flatMap((slots) => {
      const part = { slots: Int32Array.from(slots), at: slots.length, within };
      const { cost } = openPart(part);
      return cost <= budget ? [lone(part, cost)] : [];
    });
  }

  /** Pins both ends of an element, and gives what that costs before any flow moves. */
  function hold(slot: number): number {
    return probe.pin([head[mate[slot]], 1]) + probe.pin([head[slot], -1]);
  }

  /** Sets the probe to a part. Gives the least cost there, and the elements that all its solutions hold. */
  function openPart(part: Part): { cost: number; held: Set<number> } {
    const held = new Set<number>();
    let cost = leastCost;
    opened++;
    onWork();
    probe.reset();
    for (let step: Part | undefined = part; step; step = step.within) {
      for (const slot of step.slots.subarray(0, step.at)) {
        held.add(slot);
        cost += hold(slot);
      }
      if (step.at < step.slots.length) probe.close(step.slots[step.at]);
    }
    return { cost: cost + probe.settle(budget - cost), held };
  }

  /**
   * Tells whether a slot could be in a minimal cut of the open part. That takes a path from the source to it and one on
   * to the sink, and neither may cross a demanded element.
   */
  function neededTest(): (slot: number) => boolean {
    const { size, network, cost } = land;
    const { pinned } = probe;
    const isCut = new Uint8Array(cost.length);
    for (const slot of demanded.flat()) isCut[slot] = 1;
    const isOpen = (slot: number): boolean => cost[slot] > 0 && isCut[slot] === 0;
    const near = flood(network, 0, "forward", (slot, node) => isOpen(slot) && pinned[node] >= 0);
    const far = flood(network, size - 1, "backward", (slot, node) => isOpen(slot) && pinned[node] <= 0);
    return (slot) => near[head[mate[slot]]] === 1 && far[head[slot]] === 1;
  }

  /** Prices the part that lacks each of `slots` and holds those before it. To lack one, either of its ends changes sides. */
  function splitOff(within: Part, slots: Int32Array, cost: number): Split {
    const room = budget - cost;
    const extras = Float64Array.from(slots, (slot) => {
      const earlier = probe.attempt([[head[mate[slot]], -1]], room);
      const later = probe.attempt([[head[slot], 1]], Math.min(room, earlier));
      hold(slot);
      if (Math.min(earlier, later) <= room) waiting++;
      return Math.min(earlier, later);
    });
    const positions = Int32Array.from(slots.keys()).filter((at) => extras[at] <= room);
    positions.sort((a, b) => extras[a] - extras[b] || a - b);
    return { slots, within, positions, costs: Float64Array.from(positions, (at) => cost + extras[at]), next: 0 };
  }

  const steps = (): number => probe.work + PASSES_IN_A_PART * opened * land.pass;
  return { steps, expected: () => waiting / PARTS_FOR_A_SOLUTION[land.kind], solutions };
}
