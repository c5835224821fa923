import { checkpoint, type RunOptions } from "@div/core";
import { LevelFlow } from "./level-flow.js";
import { type Tariff, TariffSolver } from "./tariff.js";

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

/** The width of the range of an arc's flow. An arc may not fall, so with no rise its flow has no lower bound. */
function roomOf(weight: number, rise: number, reward: Reward): number {
  return rise > 0 ? weight * (slope(rise, reward) - slope(rise - 1, reward)) : Number.POSITIVE_INFINITY;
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

/**
 * Finds levels 0…k, with the bottom at 0, the top at k and no arc falling, that earn the most. It solves the dual of a
 * convex minimum-cost flow. Levels and flows are kept from one call to the next, so a call with a nearby k or another
 * reward takes few rounds.
 */
export class LevelSolver {
  readonly #graph: LevelGraph;
  readonly #core: LevelFlow;
  /** The weight that leaves each node less the weight that enters it, which is 0 where all solutions weigh the same. */
  readonly #imbalance: Float64Array;
  readonly #intoTop: number[] = [];
  /** What the flows were last fitted to. */
  #reward?: Reward;
  #tariffs?: TariffSolver;

  /** `start` is any valid levels to begin from; all 0 by default. */
  constructor(graph: LevelGraph, start?: Int32Array) {
    const { size, tails, heads, weight } = graph;
    this.#graph = graph;
    this.#core = new LevelFlow(tails, heads, start?.slice() ?? new Int32Array(size));
    const imbalance = new Float64Array(size);
    for (let a = 0; a < tails.length; a++) {
      imbalance[tails[a]] += weight[a];
      imbalance[heads[a]] -= weight[a];
      if (heads[a] === size - 1) this.#intoTop.push(a);
    }
    this.#imbalance = imbalance;
  }

  /** The best levels for k. The caller checks {@link levelBound} first. */
  solve(k: number, reward: Reward, run: RunOptions = {}): Int32Array {
    const { level, flow } = this.#core;
    const top = level.length - 1;
    if (level[top] > k) this.#refit(0, reward);
    else if (reward.sum !== this.#reward?.sum || reward.cov !== this.#reward.cov) this.#refit(1, reward);

    const pause = (): void => checkpoint(run, "diversifying", level[top], k);
    const roomAt = (arc: number, rise: number): number => roomOf(this.#graph.weight[arc], rise, reward);
    const round = (): boolean => this.#core.round(pause, roomAt);
    do {
      const stage = nextStage(k, level[top], SINGLE_STEPS[flow.isEasy ? "easy" : "hard"]);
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
    this.#tariffs ??= new TariffSolver(this.#core);
    return this.#tariffs.solve(tariff, scale, pause);
  }

  /** @internal The flow on an arc, which proves the last levels optimal. */
  flowOn(arc: number): number {
    if (this.#tariffs) return this.#tariffs.flowOn(arc);
    const { level, network } = this.#core;
    const reward = this.#reward as Reward;
    const gain = reward.sum * (level[level.length - 1] - 1) + reward.cov;
    return this.#graph.weight[arc] * (slope(this.#core.rise(arc), reward) - gain) - network.residual[network.slot[arc]];
  }

  /** Multiplies the levels and flows by 0, 1 or 2, clamps each flow to its arc's new range, and recounts the excess. */
  #refit(factor: number, reward: Reward): void {
    const { size, tails, heads, weight } = this.#graph;
    const { slot, residual, excess } = this.#core.network;
    const { level } = this.#core;
    const before = this.#reward ?? { sum: 0, cov: 0 };
    const gain = reward.sum * (factor * level[size - 1] - 1) + reward.cov;
    const shift = factor === 2 ? reward.sum : 0;
    for (let v = 0; v < size; v++) excess[v] = gain * this.#imbalance[v];
    for (let a = 0; a < tails.length; a++) {
      const rise = level[heads[a]] - level[tails[a]];
      const wanted = factor * (weight[a] * slope(rise, before) - residual[slot[a]]) + shift * weight[a];
      const most = weight[a] * slope(factor * rise, reward);
      const least = factor * rise > 0 ? weight[a] * slope(factor * rise - 1, reward) : Number.NEGATIVE_INFINITY;
      this.#core.carry(a, wanted, least, most);
    }
    for (let v = 0; v < size; v++) level[v] *= factor;
    this.#reward = { ...reward };
    this.#poolEnds();
  }

  /** Takes k up by one: every arc into the top rises, so it must carry all that it had room for. */
  #raiseTop(reward: Reward): void {
    const { size, tails, weight } = this.#graph;
    const { slot, residual, excess } = this.#core.network;
    const top = size - 1;
    this.#core.level[top]++;
    for (let v = 0; v < size; v++) excess[v] += reward.sum * this.#imbalance[v];
    for (const a of this.#intoTop) {
      excess[top] += residual[slot[a]];
      excess[tails[a]] -= residual[slot[a]];
      this.#core.open(a, 1, roomOf(weight[a], this.#core.rise(a), reward));
    }
    this.#poolEnds();
  }

  /** The bottom and the top move together, so what one lacks the other can make up at once. */
  #poolEnds(): void {
    const { size, excess } = this.#core.network;
    excess[0] += excess[size - 1];
    excess[size - 1] = 0;
  }
}
