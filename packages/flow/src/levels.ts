import { checkpoint, type RunOptions } from "@div/core";
import { RepeatedFlow } from "./max-flow.js";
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

/** Up to here, one more level at a time is faster than doubling: while flows are easy, and once they are not. */
const SINGLE_STEPS = { easy: 16, hard: 6 };

/** @internal No amount that {@link LevelSolver} meets is larger than this. It must be below 2^53. */
export function levelBound(totalWeight: number, k: number, reward: Reward): number {
  return 4 * totalWeight * (reward.sum * (k + 1) + reward.cov);
}

/** What a rise from t to t + 1 loses against a rise from 0 to 1, for each unit of weight. */
function slope(t: number, { sum, cov }: Reward): number {
  return 2 * sum * t + (t > 0 ? cov : 0);
}

/**
 * The number of levels to solve for after `reached`. It works back from k, halving while that is above `singleSteps` and
 * otherwise going down by one, so a stage is one more than the last, its double, or its double and one more.
 */
function nextStage(k: number, reached: number, singleSteps: number): number {
  let stage = k;
  while (stage > reached + 1) {
    const half = stage >> 1;
    if (stage > singleSteps && half === reached) break;
    stage = stage > singleSteps && half > reached ? half : stage - 1;
  }
  return stage;
}

/** What a tariff asks for each arc in one direction. */
interface Rates {
  readonly price: Float64Array;
  readonly penalty: Float64Array;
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
  readonly #flow: RepeatedFlow;
  /** The weight that leaves each node less the weight that enters it, which is 0 where all solutions weigh the same. */
  readonly #imbalance: Float64Array;
  readonly #intoTop: number[] = [];
  readonly #level: Int32Array;
  /** What the flows were last fitted to. */
  #reward?: Reward;
  /** Forwards and backwards, under a tariff. Without one, an arc rises for free and cannot fall. */
  #rates?: readonly [Rates, Rates];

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
    this.#flow = new RepeatedFlow(this.#network);
    this.#level = start?.slice() ?? new Int32Array(size);
    const { slot, mate, residual } = this.#network;
    residual[slot[count]] = residual[mate[slot[count]]] = Number.POSITIVE_INFINITY;
    const imbalance = new Float64Array(size);
    for (let a = 0; a < count; a++) {
      imbalance[tails[a]] += weight[a];
      imbalance[heads[a]] -= weight[a];
      if (heads[a] === size - 1) this.#intoTop.push(a);
    }
    this.#imbalance = imbalance;
  }

  /** The best levels for k. The caller checks {@link levelBound} first. */
  solve(k: number, reward: Reward, run: RunOptions = {}): Int32Array {
    const level = this.#level;
    const top = level.length - 1;
    if (level[top] > k) this.#refit(0, reward);
    else if (reward.sum !== this.#reward?.sum || reward.cov !== this.#reward.cov) this.#refit(1, reward);

    const pause = (): void => checkpoint(run, "diversifying", level[top], k);
    const round = (): boolean => this.#lower(this.#flow.maximize(pause), reward);
    do {
      const stage = nextStage(k, level[top], SINGLE_STEPS[this.#flow.isEasy ? "easy" : "hard"]);
      const doubles = stage > level[top] + 1;
      if (doubles) this.#refit(2, reward);
      if (stage > level[top]) this.#raiseTop(reward);
      // One round all but settles a single step, and the next step's flow takes up what is left.
      let moved = round();
      while (moved && (doubles || stage === k)) moved = round();
    } while (level[top] < k);
    return level.slice();
  }

  /**
   * @internal The cheapest levels under a tariff, with the top where `start` has it. Other levels may pass either end.
   * @param scale How much larger the prices are than those of the last call, whose flows are kept.
   */
  solveFor(tariff: Tariff, scale: number, pause: () => void): Int32Array {
    const { size, tails, heads } = this.#graph;
    const { excess } = this.#network;
    const level = this.#level;
    const isFirst = !this.#rates;
    const reward = GROWTH[tariff.measure];
    const rates = (): Rates => ({ price: new Float64Array(tails.length), penalty: new Float64Array(tails.length) });
    this.#reward = reward;
    this.#rates ??= [rates(), rates()];
    const [forwards, backwards] = this.#rates;
    excess.set(tariff.supply);
    for (let a = 0; a < tails.length; a++) {
      const wanted = isFirst ? 0 : Math.round(scale * this.flowOn(a));
      forwards.price[a] = tariff.price(a, false);
      backwards.price[a] = tariff.price(a, true);
      forwards.penalty[a] = tariff.penalty(a, false);
      backwards.penalty[a] = tariff.penalty(a, true);
      const rise = level[heads[a]] - level[tails[a]];
      this.#carry(a, wanted, this.#slopeAt(a, rise - 1), this.#slopeAt(a, rise));
    }
    excess[0] = -excess.subarray(1, size - 1).reduce((sum, amount) => sum + amount, 0);
    excess[size - 1] = 0;
    while (this.#lower(this.#flow.maximize(pause), reward));
    return level.slice();
  }

  /** @internal The flow on an arc, which proves the last levels optimal. */
  flowOn(arc: number): number {
    const { size, tails, heads, weight } = this.#graph;
    const { slot, mate, residual } = this.#network;
    const reward = this.#reward as Reward;
    const rise = this.#level[heads[arc]] - this.#level[tails[arc]];
    const forward = slot[arc];
    if (!this.#rates) {
      const gain = reward.sum * (this.#level[size - 1] - 1) + reward.cov;
      return weight[arc] * (slope(rise, reward) - gain) - residual[forward];
    }
    if (residual[forward] < Number.POSITIVE_INFINITY) return this.#slopeAt(arc, rise) - residual[forward];
    return residual[mate[forward]] + this.#slopeAt(arc, rise - 1);
  }

  /** What one more level of rise costs under the tariff. Where the arc falls, that saves a level the other way. */
  #slopeAt(arc: number, rise: number): number {
    const { price, penalty } = (this.#rates as readonly Rates[])[rise < 0 ? 1 : 0];
    const cost = price[arc] + penalty[arc] * slope(rise < 0 ? -rise - 1 : rise, this.#reward as Reward);
    return rise < 0 ? -cost : cost;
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
    const { size, tails } = this.#graph;
    const { slot, residual, excess } = this.#network;
    const top = size - 1;
    this.#level[top]++;
    for (let v = 0; v < size; v++) excess[v] += reward.sum * this.#imbalance[v];
    for (const a of this.#intoTop) {
      excess[top] += residual[slot[a]];
      excess[tails[a]] -= residual[slot[a]];
      this.#open(a, 1, reward);
    }
    this.#poolEnds();
  }

  /** The bottom and the top move together, so what one lacks the other can make up at once. */
  #poolEnds(): void {
    const { size, excess } = this.#network;
    excess[0] += excess[size - 1];
    excess[size - 1] = 0;
  }

  /** Sets the range of an arc whose rise has just changed by 1 or −1. It was full that way, so its flow is now at the other end. */
  #open(arc: number, change: number, reward: Reward): void {
    const { tails, heads, weight } = this.#graph;
    const { slot, mate, residual } = this.#network;
    const rise = this.#level[heads[arc]] - this.#level[tails[arc]];
    const opened = change > 0 ? slot[arc] : mate[slot[arc]];
    if (this.#rates) residual[opened] = this.#slopeAt(arc, rise) - this.#slopeAt(arc, rise - 1);
    else if (rise > 0) residual[opened] = weight[arc] * (slope(rise, reward) - slope(rise - 1, reward));
    else residual[opened] = Number.POSITIVE_INFINITY;
    residual[mate[opened]] = 0;
  }

  /** Lowers what the stranded excess reaches, which opens the slots out of it. False when there is none. */
  #lower(stranded: Uint8Array, reward: Reward): boolean {
    const { size, tails, heads } = this.#graph;
    const level = this.#level;
    if (!stranded.includes(1)) return false;
    for (let v = 0; v < size; v++) level[v] += stranded[0] - stranded[v];
    for (let a = 0; a < tails.length; a++) {
      const change = stranded[tails[a]] - stranded[heads[a]];
      if (change !== 0) this.#open(a, change, reward);
    }
    return true;
  }
}
