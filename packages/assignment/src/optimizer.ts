import { gather } from "@div/core";
import { MinCostFlow } from "@div/flow";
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
export interface Optimizer {
  /** The steps taken so far. */
  work(): number;
  /** The most pairs, and then the best by `by`. Nothing if no assignment keeps to the bounds. */
  solve(): Optimum | undefined;
}

/** Gives each pair its cost above the least, and returns the greatest of those. */
function fillCosts(cost: Float64Array, instance: Instance, entries: Int32Array): number {
  let least = Infinity;
  for (let pair = 0; pair < entries.length; pair++) {
    cost[pair] = instance.cost[entries[pair]];
    least = Math.min(least, cost[pair]);
  }
  let range = 0;
  for (let pair = 0; pair < entries.length; pair++) {
    cost[pair] -= least;
    range = Math.max(range, cost[pair]);
  }
  return range;
}

export function optimizerOf(instance: Instance, model: Model, by: AssignmentFacts["by"], pause: () => void): Optimizer {
  const { network, entries: entryOf } = model;
  const { rank } = instance;
  const last = network.tails.length - 1;
  const cost = new Float64Array(last + 1);
  // How far the potentials have to go. After the first solve they are near.
  let change = by === "total" ? fillCosts(cost, instance, entryOf) : 0;
  // One more pair is worth more than any change of cost. The flow starts as if all could be placed.
  cost[last] = -(change + 1) * (network.high[last] + 1);
  const solver = new MinCostFlow(network);
  const { flow, potential } = solver;
  potential[0] = cost[last];
  flow[last] = network.high[last];
  // The number of pairs stays, whatever the tolerance, so no face has a use for the last arc.
  const solved = { network: { ...network, tails: network.tails.subarray(0, last) }, cost, flow, potential };
  let workOnFaces = 0;

  function cheapest(face: Face, costOf: (entry: number) => number): Solved {
    const own = new Float64Array(face.flow.length);
    let range = 0;
    for (let pair = 0; pair < face.pairs; pair++) {
      own[pair] = costOf(entryOf[face.origin[pair]]);
      range = Math.max(range, Math.abs(own[pair]));
    }
    const onFace = new MinCostFlow(face, face.flow);
    onFace.resolve({ cost: own }, range, pause);
    workOnFaces += onFace.work;
    return { network: face, cost: own, flow: onFace.flow, potential: onFace.potential };
  }

  /** Narrows the face down for one rank at a time, so that no rank needs a weight above those of all the others. */
  function rankByRank(): Face {
    const isGreedy = by === "greedy";
    let face = faceOf(solved, 0);
    const ranks = new Set(gather(rank, gather(entryOf, face.origin)).sort());
    for (const wanted of isGreedy ? ranks : [...ranks].reverse()) {
      if (!face.origin.some((pair) => rank[entryOf[pair]] === wanted)) continue;
      const costOf = (entry: number): number => Number((rank[entry] === wanted) !== isGreedy);
      face = faceOf(cheapest(face, costOf), 0);
    }
    return face;
  }

  function solve(): Optimum | undefined {
    const isFeasible = solver.solve({ cost }, change, pause);
    change = 0;
    if (!isFeasible) return undefined;
    const face = by === "total" ? undefined : rankByRank();
    const entries = face
      ? gather(entryOf, pairsAt(face, cheapest(face, (entry) => instance.cost[entry]).flow))
      : pairsAt({ origin: entryOf, forced: new Int32Array() }, flow);
    // A closure made here would keep the solver's residual graph in memory, and a bound function does not.
    return { ...standingOf(instance, entries), entries, face: face ? () => face : faceOf.bind(undefined, solved) };
  }

  return { work: () => solver.work + workOnFaces, solve };
}
