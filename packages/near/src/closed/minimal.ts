// The cheapest minimal cut that holds some edges. That is NP-hard, since each needs a path from the source and one to the sink.
import type { Solution } from "../ground.js";
import { Heap } from "../heap.js";
import { endsOf, type Pin } from "./cutter.js";
import { Probe } from "./probe.js";
import type { Region } from "./region.js";
import { solutionAt } from "./solution.js";

/** The passes that set the flow up for a branch and read its side, and those that make a solution of one. */
const PASSES = { branch: 3, solution: 4 };

/** What a cut must do: hold one of the slots of each `held`, and lack all of `lacked`. */
export interface Wants {
  readonly held: readonly (readonly number[])[];
  readonly lacked: readonly number[];
}

/**
 * Branch and bound on the cheapest side that crosses the edges. Where an end of one lies on an island, cut off from its
 * terminal, a neighbour of the island must join it, and there is a branch for each.
 */
export class MinimalCuts {
  /** In a search: no cut that is still to be found costs less. */
  least = 0;
  readonly #region: Region;
  readonly #probe: Probe;
  readonly #onWork: () => void;
  readonly #seen: Int32Array;
  #floods = 0;
  #passes = 0;

  /** `onWork` is called often, and may throw to end a search. */
  constructor(region: Region, onWork: () => void) {
    this.#region = region;
    this.#probe = new Probe(region.cutter.network, region.budget - region.cheapest.cost, onWork);
    this.#onWork = onWork;
    this.#seen = new Int32Array(region.land.size);
  }

  get steps(): number {
    return this.#probe.work + this.#passes * this.#region.land.pass;
  }

  /** The cheapest cut that does what is wanted, or nothing if none costs at most `most`. */
  cheapest({ held, lacked }: Wants, most: number): Solution | undefined {
    const probe = this.#probe;
    const { land, cheapest } = this.#region;
    const heap = new Heap<readonly Pin[]>();
    this.least = cheapest.cost;
    for (
      let pins: readonly Pin[] | undefined = held.flatMap((ways) => (ways.length === 1 ? endsOf(land, ways[0]) : []));
      pins;
      pins = heap.pop()
    ) {
      this.#passes += PASSES.branch;
      this.#onWork();
      probe.reset();
      for (const slot of lacked) probe.close(slot);
      const pinned = pins.reduce((sum, pin) => sum + probe.pin(pin), cheapest.cost);
      const cost = pinned > most ? pinned : pinned + probe.settle(most - pinned);
      if (cost > most) continue;
      this.least = cost;
      const side = probe.side();
      const branches = this.#branches(held, side);
      if (!branches) {
        this.#passes += PASSES.solution;
        return solutionAt(land, side);
      }
      for (const { more, idle } of branches) {
        const extra = probe.attempt(more, most - cost, idle);
        if (cost + extra <= most) heap.push(cost + extra, [...pins, ...more]);
      }
    }
    return undefined;
  }

  /** The ways to go on, or nothing if the side's minimal cut holds all that it must. The first `idle` pins of each agree with the side. */
  #branches(held: Wants["held"], side: Uint8Array): { more: Pin[]; idle: number }[] | undefined {
    const { land } = this.#region;
    const isPinned = (slot: number): boolean =>
      endsOf(land, slot).every(([node, end]) => this.#probe.pinned[node] === end);
    const undirected = held.find((ways) => !ways.some(isPinned));
    if (undirected) return undirected.map((slot) => ({ more: endsOf(land, slot), idle: 0 }));
    for (const [node, end] of held.flatMap((ways) => endsOf(land, ways.find(isPinned) as number))) {
      const shore = this.#shoreOf(node, end, side);
      if (!shore) continue;
      // Each branch takes the first neighbour that joins, so no two have a cut in common.
      const stays = shore.map((neighbour): Pin => [neighbour, end > 0 ? -1 : 1]);
      return shore.map((neighbour, at) => ({ more: [...stays.slice(0, at), [neighbour, end]], idle: at }));
    }
    return undefined;
  }

  /** The nodes across the cut by which a path between a node and its terminal could come. Nothing if there is such a path already. */
  #shoreOf(node: number, end: 1 | -1, side: Uint8Array): number[] | undefined {
    const { size, network, cost } = this.#region.land;
    const { start, head, mate } = network;
    const flood = ++this.#floods;
    const terminal = end > 0 ? 0 : size - 1;
    const island = [node];
    const shore: number[] = [];
    this.#seen[node] = flood;
    for (let v = island.pop(); v !== undefined; v = island.pop()) {
      if (v === terminal) return undefined;
      this.#probe.work += start[v + 1] - start[v];
      for (let s = start[v]; s < start[v + 1]; s++) {
        const w = head[s];
        if (this.#seen[w] === flood || cost[end > 0 ? mate[s] : s] === 0) continue;
        this.#seen[w] = flood;
        if (side[w] === side[node]) island.push(w);
        else if (this.#probe.pinned[w] === 0) shore.push(w);
      }
    }
    return shore;
  }
}
