// With the cut-offs fixed, the weakly stable matchings that keep to them are the flows of an allocation.

import { checkpoint, IntList, type RunOptions } from "@div/core";
import { MinCostFlow } from "@div/flow";
import {
  type AllocationNetwork,
  faceOf,
  foldedFrontier,
  type Limits,
  mostDiverse,
  networkOf,
  pairsAt,
} from "@div/near";
import { type Instance, leftOf, placesOf } from "../instance/instance.js";
import { matchingOf } from "../instance/scored.js";
import type { Sought } from "../ties/exhaustive.js";
import { type Cutoffs, cutoffsOf, NO_CUTOFF } from "./cutoffs.js";

/** What the matchings of an allocation must meet, beyond its cut-offs. */
export type Terms = Omit<Sought, "candidates">;

/** Past this many list entries a flow takes far longer than a tie-break, since its paths grow longer too. */
const MANY_FLOWS = 100_000;

/** Whether an instance is small enough for a search to take a flow at each step. */
export function suitsFlows({ mirror }: Instance): boolean {
  return mirror.length <= MANY_FLOWS;
}

/** The network of the pairs that have a 1 in `allowed`, and the pair of each of its first arcs. An agent with a cut-off must be full. */
export function networkOn(instance: Instance, allowed: Uint8Array, cutoffs?: Cutoffs): [AllocationNetwork, Int32Array] {
  const { left, seats, supervisors } = instance;
  const kept = new IntList();
  for (let e = 0; e < allowed.length; e++) if (allowed[e]) kept.push(e);
  const pairs = kept.done();
  const limitsOf = (own: Int32Array | undefined, high: Float64Array): Limits => ({
    low: high.map((count, agent) => (own && own[agent] !== NO_CUTOFF ? count : 0)),
    high,
  });
  const places = Float64Array.from(left.names, (_, a) => placesOf(instance, a));
  const network = networkOf({
    pairs: pairs.length,
    leftOf: (pair) => leftOf(instance, pairs[pair]),
    rightOf: (pair) => left.choices[pairs[pair]],
    left: limitsOf(cutoffs?.left, places),
    right: limitsOf(cutoffs?.right, seats),
    groups: supervisors && { ...limitsOf(cutoffs?.supervisors, supervisors.seats), owner: supervisors.owner },
  });
  return [network, pairs];
}

/** The matchings that keep to the cut-offs of one matching and meet some terms. All of them are weakly stable. */
export class CutoffAllocation {
  readonly #instance: Instance;
  readonly #start: Int32Array;
  readonly #network: AllocationNetwork;
  /** The pair of each of the network's first arcs. */
  readonly #pairs: Int32Array;
  readonly #isPossible: boolean;
  readonly #pause: () => void;

  /** `match` need not be stable, or meet the terms. The allocation may then be empty. */
  constructor(instance: Instance, match: Int32Array, { demands, least }: Terms, run: RunOptions) {
    const cutoffs = cutoffsOf(instance, match);
    const { allowed, forced } = cutoffs;
    for (const { kind, pair } of demands) {
      if (pair >= 0 && kind === "require") forced[pair] = 1;
      if (pair >= 0 && kind === "forbid") allowed[pair] = 0;
    }
    const [network, pairs] = networkOn(instance, allowed, cutoffs);
    const counter = network.low.length - 1;
    network.low.set(pairs.map((e) => forced[e]));
    network.low[counter] = Math.max(0, least);
    this.#instance = instance;
    this.#start = match;
    this.#network = network;
    this.#pairs = pairs;
    const isOpen = demands.every(({ kind, pair }) => kind === "forbid" || pair >= 0);
    this.#isPossible = isOpen && least <= network.high[counter] && forced.every((must, e) => must <= allowed[e]);
    this.#pause = () => checkpoint(run, "exploring ties");
  }

  /** The number of pairs that the cut-offs allow. */
  get pairs(): number {
    return this.#pairs.length;
  }

  /** The matching whose pairs cost the least, if there is any. Costs are whole numbers. One minimum-cost flow. */
  cheapest(costOf: (e: number) => number): Int32Array | undefined {
    const cost = new Float64Array(this.#network.low.length);
    for (let arc = 0; arc < this.#pairs.length; arc++) cost[arc] = costOf(this.#pairs[arc]);
    const flow = this.#solve(cost);
    const held = flow && this.#pairs.filter((_, arc) => flow[arc] === 1);
    return held && matchingOf(this.#instance, held);
  }

  /** The k most diverse matchings, exactly, if there are any. One flow of k times the size. */
  mostDiverse(k: number, measure: "sum" | "cov"): Int32Array[] | undefined {
    const network = this.#network;
    const cost = new Float64Array(network.low.length);
    const flow = this.#solve(cost);
    if (!flow) return undefined;
    const face = faceOf({ network, cost, flow, potential: new Float64Array(network.size) }, 0);
    const corner = foldedFrontier(face, 0, mostDiverse({ k, measure }), this.#pause)(0, 1, "exact");
    return corner.sides().map((side) => {
      const held = pairsAt(face, side).map((arc) => this.#pairs[arc]);
      return matchingOf(this.#instance, held.sort());
    });
  }

  #solve(cost: Float64Array): Int32Array | undefined {
    if (!this.#isPossible) return undefined;
    const solver = new MinCostFlow(this.#network);
    this.#warmUp(solver, cost);
    return solver.solve({ cost }, 0, this.#pause) ? solver.flow : undefined;
  }

  /** Starts from the given matching, with each left agent's cheapest pair at no reduced cost, so that little has to move. */
  #warmUp({ flow, potential }: MinCostFlow, cost: Float64Array): void {
    const { left, supervisors } = this.#instance;
    const { arcOf, tails, pairs } = this.#network;
    const isHeld = new Uint8Array(left.choices.length);
    flow.fill(0);
    for (const e of this.#start) {
      if (e < 0) continue;
      isHeld[e] = 1;
      flow[arcOf("left", leftOf(this.#instance, e))]++;
      flow[arcOf("right", left.choices[e])]++;
      if (supervisors) flow[arcOf("groups", supervisors.owner[left.choices[e]])]++;
      flow[flow.length - 1]++;
    }
    for (let arc = 0; arc < pairs; arc++) {
      const isFirst = arc === 0 || tails[arc] !== tails[arc - 1];
      flow[arc] = isHeld[this.#pairs[arc]];
      if (isFirst || -cost[arc] > potential[tails[arc]]) potential[tails[arc]] = -cost[arc];
    }
  }
}
