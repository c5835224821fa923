import { gather } from "@div/core";
import { expectProved, MinCostFlow } from "@div/flow";
import { type Face, faceOf, pairsAt, type Solved } from "@div/near";
import type { Instance } from "./instance.js";
import type { Model } from "./model.js";
import { type Standing, standingOf } from "./standing.js";
import type { AssignmentFacts } from "./types.js";

/** The optimal assignments under some bounds. */
export interface Optimum extends Standing {
  /** The pairs of one. Among those with the best profile, it has the best total. */
  readonly entries: Int32Array;
  /** Where the assignments within a tolerance differ. Ask before the optimizer is used again. */
  face(tolerance: number): Face;
}

/** Finds the optimal assignments of a network again and again, as its bounds change. Each solve starts from the last. */
export class Optimizer {
  /** The steps taken so far. */
  work = 0;
  readonly #instance: Instance;
  readonly #model: Model;
  readonly #by: AssignmentFacts["by"];
  readonly #pause: () => void;
  readonly #solver: MinCostFlow;
  readonly #cost: Float64Array;
  /** How far the potentials have to go. After the first solve they are near. */
  #change: number;

  constructor(instance: Instance, model: Model, by: AssignmentFacts["by"], pause: () => void) {
    const { network, entries } = model;
    const last = network.tails.length - 1;
    this.#instance = instance;
    this.#model = model;
    this.#by = by;
    this.#pause = pause;
    this.#cost = new Float64Array(last + 1);
    let range = 0;
    if (by === "total") {
      let least = Infinity;
      for (let pair = 0; pair < entries.length; pair++) {
        this.#cost[pair] = instance.cost[entries[pair]];
        least = Math.min(least, this.#cost[pair]);
      }
      for (let pair = 0; pair < entries.length; pair++) {
        this.#cost[pair] -= least;
        range = Math.max(range, this.#cost[pair]);
      }
    }
    this.#change = range;
    // One more pair is worth more than any change of cost. The flow starts as if all could be placed.
    const worth = (range + 1) * (network.high[last] + 1);
    this.#cost[last] = -worth;
    this.#solver = new MinCostFlow(network);
    this.#solver.potential[0] = -worth;
    this.#solver.flow[last] = network.high[last];
  }

  /** The most pairs, and then the best by `by`. Nothing if no assignment keeps to the bounds. */
  solve(): Optimum | undefined {
    const { network, entries: entryOf } = this.#model;
    const solver = this.#solver;
    const before = solver.work;
    const isFeasible = solver.solve({ cost: this.#cost }, this.#change, this.#pause);
    this.#change = 0;
    this.work += solver.work - before;
    if (!isFeasible) return undefined;

    // The number of pairs stays, whatever the tolerance, so no face has a use for the last arc.
    const rest = { ...network, tails: network.tails.subarray(0, -1) };
    const solved = { network: rest, cost: this.#cost, flow: solver.flow, potential: solver.potential };
    if (this.#by === "total") {
      const entries = pairsAt({ origin: entryOf, forced: new Int32Array() }, solver.flow);
      return { ...standingOf(this.#instance, entries), entries, face: faceOf.bind(undefined, solved) };
    }
    const face = this.#rankByRank(faceOf(solved, 0));
    const cheapest = this.#cheapest(face, (entry) => this.#instance.cost[entry]);
    const entries = gather(entryOf, pairsAt(face, cheapest.flow));
    return { ...standingOf(this.#instance, entries), entries, face: () => face };
  }

  /** Narrows a face down for one rank at a time, so that no rank needs a weight above those of all the others. */
  #rankByRank(whole: Face): Face {
    const { rank } = this.#instance;
    const { entries } = this.#model;
    const isGreedy = this.#by === "greedy";
    const ranks = new Set(whole.origin.map((pair) => rank[entries[pair]]).sort());
    let face = whole;
    for (const wanted of isGreedy ? ranks : [...ranks].reverse()) {
      if (!face.origin.some((pair) => rank[entries[pair]] === wanted)) continue;
      face = faceOf(
        this.#cheapest(face, (entry) => Number((rank[entry] === wanted) !== isGreedy)),
        0,
      );
    }
    return face;
  }

  #cheapest(face: Face, costOf: (entry: number) => number): Solved {
    const cost = new Float64Array(face.flow.length);
    let range = 0;
    for (let pair = 0; pair < face.pairs; pair++) {
      cost[pair] = costOf(this.#model.entries[face.origin[pair]]);
      range = Math.max(range, Math.abs(cost[pair]));
    }
    const solver = new MinCostFlow(face);
    solver.flow.set(face.flow);
    expectProved(solver.solve({ cost }, range, this.#pause), "a face has no flow");
    this.work += solver.work;
    return { network: face, cost, flow: solver.flow, potential: solver.potential };
  }
}
