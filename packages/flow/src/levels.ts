import { checkpoint, type RunOptions } from "@div/core";
import { repeatedFlow } from "./max-flow.js";
import { createNetwork, type Network } from "./network.js";

/** A DAG in which node 0 is the bottom, the last node is the top, and every node lies on a path between the two. */
export interface LevelGraph {
  readonly size: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** Whole numbers. An arc of weight 0 only keeps its head from lying below its tail. */
  readonly weight: Float64Array;
}

/** An arc that rises by t of k levels earns its weight times `sum`·t·(k − t) + `cov`·min(t, 1). Whole numbers. */
export interface Reward {
  readonly sum: number;
  readonly cov: number;
}

/** Up to here, one more level at a time is faster than doubling. */
const SINGLE_STEPS = 16;

/** @internal No amount that {@link LevelSolver} meets is larger than this. It must be below 2^53. */
export function levelBound(totalWeight: number, k: number, reward: Reward): number {
  return 4 * totalWeight * (reward.sum * (k + 1) + reward.cov);
}

/** What a rise from t to t + 1 loses against a rise from 0 to 1, for each unit of weight. */
function slope(t: number, { sum, cov }: Reward): number {
  return 2 * sum * t + (t > 0 ? cov : 0);
}

/** The numbers of levels to solve for on the way from `reached` to k. Each is one more than the last, or its double. */
function stagesUpTo(k: number, reached: number): number[] {
  const stages = [k];
  while (stages[0] > reached + 1) {
    const half = stages[0] >> 1;
    stages.unshift(stages[0] > SINGLE_STEPS && half >= reached ? half : stages[0] - 1);
  }
  return stages;
}

/**
 * Finds levels 0…k, with the bottom at 0, the top at k and no arc falling, that earn the most.
 *
 * This is the dual of a convex minimum-cost flow (Iwamasa, Matsuda, Morihira and Sumita, arXiv 2504.17633). Each arc
 * carries a flow between slope(t − 1) and slope(t), and the levels are optimal once that flow is conserved. A round
 * moves all the excess that it can, then lowers by one whatever the rest of it reaches. Levels and flows are kept from
 * one call to the next, so a call with a nearby k or another reward takes few rounds.
 */
export class LevelSolver {
  readonly #graph: LevelGraph;
  readonly #network: Network;
  readonly #maximize: (pause: () => void) => Uint8Array;
  readonly #slotWeight: Float64Array;
  /** The weight that leaves each node less the weight that enters it, which is 0 where all solutions weigh the same. */
  readonly #imbalance: Float64Array;
  readonly #level: Int32Array;
  /** What the flows were last fitted to. */
  #reward?: Reward;

  /** `start` is any valid levels to begin from; all 0 by default. */
  constructor(graph: LevelGraph, start?: Int32Array) {
    const { size, tails, heads, weight } = graph;
    const count = tails.length;
    // One more arc, with endless room both ways, holds the top at its distance from the bottom.
    const [from, to] = [new Int32Array(count + 1), new Int32Array(count + 1).fill(size - 1, count)];
    from.set(tails);
    to.set(heads);
    this.#graph = graph;
    this.#network = createNetwork(size, from, to);
    this.#maximize = repeatedFlow(this.#network);
    this.#level = start?.slice() ?? new Int32Array(size);
    const { slot, mate, residual } = this.#network;
    residual[slot[count]] = residual[mate[slot[count]]] = Number.POSITIVE_INFINITY;
    const slotWeight = new Float64Array(mate.length);
    const imbalance = new Float64Array(size);
    for (let a = 0; a < count; a++) {
      slotWeight[slot[a]] = slotWeight[mate[slot[a]]] = weight[a];
      imbalance[tails[a]] += weight[a];
      imbalance[heads[a]] -= weight[a];
    }
    this.#slotWeight = slotWeight;
    this.#imbalance = imbalance;
  }

  /** The best levels for k. The caller checks {@link levelBound} first. */
  solve(k: number, reward: Reward, run: RunOptions = {}): Int32Array {
    const level = this.#level;
    const top = level.length - 1;
    if (level[top] > k) this.#refit(0, reward);
    else if (reward.sum !== this.#reward?.sum || reward.cov !== this.#reward.cov) this.#refit(1, reward);

    const stages = stagesUpTo(k, level[top]);
    for (const [done, stage] of stages.entries()) {
      const pause = (): void => checkpoint(run, "diversifying", done, stages.length);
      const doubles = stage > level[top] + 1;
      if (doubles) this.#refit(2, reward);
      if (stage > level[top]) this.#raiseTop(reward);
      // One round all but settles a single step, and the next step's flow takes up what is left.
      let moved = this.#lower(this.#maximize(pause), reward);
      while (moved && (doubles || stage === k)) moved = this.#lower(this.#maximize(pause), reward);
    }
    return level.slice();
  }

  /** Multiplies the levels and flows by 0, 1 or 2, clamps each flow to its arc's new range, and recounts the excess. */
  #refit(factor: number, reward: Reward): void {
    const { size, tails, heads, weight } = this.#graph;
    const { slot, mate, residual, excess } = this.#network;
    const level = this.#level;
    const before = this.#reward ?? { sum: 0, cov: 0 };
    const gain = reward.sum * (factor * level[size - 1] - 1) + reward.cov;
    const shift = factor === 2 ? reward.sum : 0;
    for (let v = 0; v < size; v++) excess[v] = gain * this.#imbalance[v];
    for (let a = 0; a < tails.length; a++) {
      const rise = level[heads[a]] - level[tails[a]];
      const wanted = factor * (weight[a] * slope(rise, before) - residual[slot[a]]) + shift * weight[a];
      const most = weight[a] * slope(factor * rise, reward);
      const least = factor * rise > 0 ? weight[a] * slope(factor * rise - 1, reward) : Number.NEGATIVE_INFINITY;
      const flow = Math.max(least, Math.min(most, wanted));
      residual[slot[a]] = most - flow;
      residual[mate[slot[a]]] = flow - least;
      excess[heads[a]] += flow;
      excess[tails[a]] -= flow;
    }
    for (let v = 0; v < size; v++) level[v] *= factor;
    this.#reward = { ...reward };
    this.#poolEnds();
  }

  /** Takes k up by one: every arc into the top rises, so it must carry all that it had room for. */
  #raiseTop(reward: Reward): void {
    const { size, start, head, mate, residual, excess } = this.#network;
    const top = size - 1;
    this.#level[top]++;
    for (let v = 0; v < size; v++) excess[v] += reward.sum * this.#imbalance[v];
    for (let s = start[top]; s < start[size] - 1; s++) {
      excess[top] += residual[mate[s]];
      excess[head[s]] -= residual[mate[s]];
      this.#open(mate[s], this.#level[top] - this.#level[head[s]], reward);
    }
    this.#poolEnds();
  }

  /** The bottom and the top move together, so what one lacks the other can make up at once. */
  #poolEnds(): void {
    const { size, excess } = this.#network;
    excess[0] += excess[size - 1];
    excess[size - 1] = 0;
  }

  /** Sets the range of a full slot whose arc has just moved to a new rise. Its flow is now at the other end of it. */
  #open(slot: number, rise: number, reward: Reward): void {
    const { mate, residual } = this.#network;
    const step = slope(rise, reward) - slope(rise - 1, reward);
    residual[slot] = rise === 0 ? Number.POSITIVE_INFINITY : this.#slotWeight[slot] * step;
    residual[mate[slot]] = 0;
  }

  /** Lowers what the stranded excess reaches, which opens the slots out of it. False when there is none. */
  #lower(stranded: Uint8Array, reward: Reward): boolean {
    const { size, start, head } = this.#network;
    const level = this.#level;
    if (!stranded.includes(1)) return false;
    for (let v = 0; v < size; v++) level[v] += stranded[0] - stranded[v];
    for (let v = 0; v < size; v++) {
      if (stranded[v] === 0) continue;
      for (let s = start[v], end = start[v + 1]; s < end; s++) {
        if (stranded[head[s]] === 0) this.#open(s, Math.abs(level[head[s]] - level[v]), reward);
      }
    }
    return true;
  }
}
