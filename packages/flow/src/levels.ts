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

/**
 * @internal Prices in place of a reward, on a graph that may have cycles. Each direction of an arc has its own, and is
 * paid only where the levels rise that way. All are whole numbers, and an arc may be endless in one direction only.
 */
export interface Tariff {
  /** What every level of a rise costs, or `Infinity` where there may be none. */
  price(arc: number, backwards: boolean): number;
  /** What a level costs on top of that: this times the number of earlier levels under `sum`, or once under `cov`. */
  penalty(arc: number, backwards: boolean): number;
  readonly measure: "sum" | "cov";
  /** What it costs to raise each node by one level. */
  readonly supply: Float64Array;
}

/** The rewards whose slopes grow as a tariff's penalties do. */
const GROWTH = { sum: { sum: 0.5, cov: 0 }, cov: { sum: 0, cov: 1 } };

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
  /** Each slot's price under a tariff. Without one, an arc rises for free and cannot fall. */
  #slotPrice?: Float64Array;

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

  /**
   * @internal The cheapest levels under a tariff, with the top where `start` has it. Other levels may pass either end.
   * @param scale How much larger the prices are than those of the last call, whose flows are kept.
   */
  solveFor(tariff: Tariff, scale: number, pause: () => void): Int32Array {
    const { size, tails, heads } = this.#graph;
    const { slot, mate, excess } = this.#network;
    const level = this.#level;
    const isFirst = !this.#slotPrice;
    const reward = GROWTH[tariff.measure];
    this.#reward = reward;
    this.#slotPrice ??= new Float64Array(mate.length);
    excess.set(tariff.supply);
    for (let a = 0; a < tails.length; a++) {
      const wanted = isFirst ? 0 : Math.round(scale * this.flowOn(a));
      const forward = slot[a];
      const back = mate[forward];
      this.#slotPrice[forward] = tariff.price(a, false);
      this.#slotPrice[back] = tariff.price(a, true);
      this.#slotWeight[forward] = tariff.penalty(a, false);
      this.#slotWeight[back] = tariff.penalty(a, true);
      const rise = level[heads[a]] - level[tails[a]];
      this.#carry(a, wanted, -this.#slopeAlong(back, -rise), this.#slopeAlong(forward, rise));
    }
    excess[0] = -excess.subarray(1, size - 1).reduce((sum, amount) => sum + amount, 0);
    excess[size - 1] = 0;
    while (this.#lower(this.#maximize(pause), reward));
    return level.slice();
  }

  /** @internal The flow on an arc, which proves the last levels optimal. */
  flowOn(arc: number): number {
    const { size, tails, heads, weight } = this.#graph;
    const { slot, mate, residual } = this.#network;
    const reward = this.#reward as Reward;
    const rise = this.#level[heads[arc]] - this.#level[tails[arc]];
    const forward = slot[arc];
    if (!this.#slotPrice) {
      const gain = reward.sum * (this.#level[size - 1] - 1) + reward.cov;
      return weight[arc] * (slope(rise, reward) - gain) - residual[forward];
    }
    if (residual[forward] < Number.POSITIVE_INFINITY) return this.#slopeAlong(forward, rise) - residual[forward];
    return residual[mate[forward]] - this.#slopeAlong(mate[forward], -rise);
  }

  /** What one more level of rise along a slot costs under the tariff. Where the slot falls, it saves a level the other way. */
  #slopeAlong(slot: number, rise: number): number {
    if (rise < 0) return -this.#slopeAlong(this.#network.mate[slot], -rise - 1);
    return (this.#slotPrice as Float64Array)[slot] + this.#slotWeight[slot] * slope(rise, this.#reward as Reward);
  }

  /** Gives an arc the flow in its range that is nearest to the one wanted, and counts it in the excess at its ends. */
  #carry(arc: number, wanted: number, least: number, most: number): void {
    const { slot, mate, residual, excess } = this.#network;
    const flow = Math.max(least, Math.min(most, wanted));
    residual[slot[arc]] = most - flow;
    residual[mate[slot[arc]]] = flow - least;
    excess[this.#graph.heads[arc]] += flow;
    excess[this.#graph.tails[arc]] -= flow;
  }

  /** Multiplies the levels and flows by 0, 1 or 2, clamps each flow to its arc's new range, and recounts the excess. */
  #refit(factor: number, reward: Reward): void {
    const { size, tails, heads, weight } = this.#graph;
    const { slot, residual, excess } = this.#network;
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
      this.#carry(a, wanted, least, most);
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
    const price = this.#slotPrice;
    const step = slope(Math.abs(rise), reward) - slope(Math.abs(rise) - 1, reward);
    if (rise !== 0) residual[slot] = this.#slotWeight[rise > 0 ? slot : mate[slot]] * step;
    else residual[slot] = price ? price[slot] + price[mate[slot]] : Number.POSITIVE_INFINITY;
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
        if (stranded[head[s]] === 0) this.#open(s, level[head[s]] - level[v], reward);
      }
    }
    return true;
  }
}
