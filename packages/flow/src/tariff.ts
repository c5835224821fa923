import type { LevelFlow } from "./level-flow.js";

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

/** Finds the cheapest levels under one tariff after another, each from the flows of the last. */
export class TariffSolver {
  readonly #core: LevelFlow;
  /** Two entries for each arc: forwards, and then backwards. */
  readonly #price: Float64Array;
  readonly #penalty: Float64Array;
  /** That of the last tariff, if there was one. */
  #measure?: Tariff["measure"];

  constructor(core: LevelFlow) {
    this.#core = core;
    this.#price = new Float64Array(2 * core.tails.length);
    this.#penalty = new Float64Array(2 * core.tails.length);
  }

  solve(tariff: Tariff, scale: number, pause: () => void): Int32Array {
    const core = this.#core;
    const { size, excess } = core.network;
    const isFirst = !this.#measure;
    this.#measure = tariff.measure;
    excess.set(tariff.supply);
    for (let a = 0; a < core.tails.length; a++) {
      const wanted = isFirst ? 0 : Math.round(scale * this.flowOn(a));
      this.#price[2 * a] = tariff.price(a, false);
      this.#price[2 * a + 1] = tariff.price(a, true);
      this.#penalty[2 * a] = tariff.penalty(a, false);
      this.#penalty[2 * a + 1] = tariff.penalty(a, true);
      const rise = core.rise(a);
      core.carry(a, wanted, this.#slopeAt(a, rise - 1), this.#slopeAt(a, rise));
    }
    excess[0] = -excess.subarray(1, size - 1).reduce((sum, amount) => sum + amount, 0);
    excess[size - 1] = 0;
    const roomAt = (arc: number, rise: number): number => this.#slopeAt(arc, rise) - this.#slopeAt(arc, rise - 1);
    while (core.round(pause, roomAt));
    return core.level.slice();
  }

  flowOn(arc: number): number {
    const { slot, mate, residual } = this.#core.network;
    const rise = this.#core.rise(arc);
    if (residual[slot[arc]] < Number.POSITIVE_INFINITY) return this.#slopeAt(arc, rise) - residual[slot[arc]];
    return residual[mate[slot[arc]]] + this.#slopeAt(arc, rise - 1);
  }

  /** What one more level of rise costs. Where the arc falls, that saves a level the other way. */
  #slopeAt(arc: number, rise: number): number {
    const at = rise < 0 ? 2 * arc + 1 : 2 * arc;
    const earlier = rise < 0 ? -rise - 1 : rise;
    const cost = this.#price[at] + this.#penalty[at] * (this.#measure === "sum" ? earlier : Math.min(earlier, 1));
    return rise < 0 ? -cost : cost;
  }
}
