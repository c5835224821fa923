import { Heap } from "./heap.js";
import { flood } from "./landscape.js";
import { Probe } from "./probe.js";
import { type Region, slotsOf } from "./region.js";
import { type Solution, solutionAt } from "./solution.js";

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
 * Lists the solutions within a budget by Lawler's partition. The cheapest solution of a part is found by a flow, and the
 * others are split up by the first of its elements that they lack.
 */
export class Enumeration {
  /** How many parts are known to hold a side within the budget, and have yet to be opened. */
  waiting = 0;
  readonly #region: Region;
  readonly #probe: Probe;
  readonly #onWork: () => void;
  #opened = 0;

  /** `onWork` is called often, and may throw to end the listing. */
  constructor(region: Region, onWork: () => void) {
    this.#region = region;
    this.#probe = new Probe(region.cutter.network, region.budget - region.cheapest.cost, onWork);
    this.#onWork = onWork;
  }

  get steps(): number {
    return this.#probe.work + 8 * this.#opened * this.#region.land.pass;
  }

  /** Every solution once. In `any` order, the memory stays small. */
  *solutions(order: "cheapest first" | "any"): Generator<Solution> {
    const heap = new Heap<Split>();
    const add = (split: Split): void => {
      if (split.next < split.costs.length) heap.push(order === "any" ? -this.#opened : split.costs[split.next], split);
    };
    for (const { part, cost } of this.#roots()) {
      add({ slots: part.slots, positions: Int32Array.of(part.at), costs: Float64Array.of(cost), next: 0 });
      this.waiting++;
    }
    for (let split = heap.pop(); split; split = heap.pop()) {
      const part = { slots: split.slots, at: split.positions[split.next++], within: split.within };
      this.waiting--;
      add(split);
      const { cost, held } = this.#open(part);
      const solution = solutionAt(this.#region.land, this.#probe.side());
      const free = solution.slots.filter((slot) => !held.has(slot));
      // A cheapest side whose cut is not minimal has lost a held element on the way to `solution`.
      if (solution.slots.length - free.length === held.size) yield solution;
      else if (!this.#mayBeMinimal(held)) continue;
      add(this.#split(part, free, cost));
    }
  }

  /** One part for each way to cross all the demanded elements within the budget. */
  #roots(): { part: Part; cost: number }[] {
    const { land, budget, cheapest, demands } = this.#region;
    let roots = [{ part: { slots: new Int32Array(), at: 0 }, cost: cheapest.cost }];
    for (const demand of demands) {
      const parts = roots.flatMap(({ part }) =>
        slotsOf(land, demand).map((slot) => ({ slots: Int32Array.of(...part.slots, slot), at: part.at + 1 })),
      );
      roots = parts.map((part) => ({ part, cost: this.#open(part).cost })).filter(({ cost }) => cost <= budget);
    }
    return roots;
  }

  /** Pins both ends of an element, and gives what that costs before any flow moves. */
  #hold(slot: number): number {
    const { head, mate } = this.#region.land.network;
    return this.#probe.pin([head[mate[slot]], 1]) + this.#probe.pin([head[slot], -1]);
  }

  /** Sets the probe to a part. Gives the least cost there, and the elements that all its solutions hold. */
  #open(part: Part): { cost: number; held: Set<number> } {
    const held = new Set<number>();
    let cost = this.#region.cheapest.cost;
    this.#opened++;
    this.#onWork();
    this.#probe.reset();
    for (let step: Part | undefined = part; step; step = step.within) {
      for (const slot of step.slots.subarray(0, step.at)) {
        held.add(slot);
        cost += this.#hold(slot);
      }
      if (step.at < step.slots.length) this.#probe.close(step.slots[step.at]);
    }
    return { cost: cost + this.#probe.settle(this.#region.budget - cost), held };
  }

  /** A minimal cut needs a way from the source to each of its elements, and on from there to the sink. */
  #mayBeMinimal(held: ReadonlySet<number>): boolean {
    const { size, network, cost } = this.#region.land;
    const { pinned } = this.#probe;
    const near = flood(network, 0, "forward", (slot, node) => cost[slot] > 0 && pinned[node] >= 0);
    const far = flood(network, size - 1, "backward", (slot, node) => cost[slot] > 0 && pinned[node] <= 0);
    return [...held].every((slot) => near[network.head[network.mate[slot]]] === 1 && far[network.head[slot]] === 1);
  }

  /** Prices the part that lacks each of `slots` and holds those before it. To lack one, either of its ends changes sides. */
  #split(within: Part, slots: Int32Array, cost: number): Split {
    const { head, mate } = this.#region.land.network;
    const room = this.#region.budget - cost;
    const extras = Float64Array.from(slots, (slot) => {
      const earlier = this.#probe.attempt([[head[mate[slot]], -1]], room);
      const later = this.#probe.attempt([[head[slot], 1]], Math.min(room, earlier));
      this.#hold(slot);
      if (Math.min(earlier, later) <= room) this.waiting++;
      return Math.min(earlier, later);
    });
    const positions = Int32Array.from(slots.keys()).filter((at) => extras[at] <= room);
    positions.sort((a, b) => extras[a] - extras[b] || a - b);
    return { slots, within, positions, costs: Float64Array.from(positions, (at) => cost + extras[at]), next: 0 };
  }
}
