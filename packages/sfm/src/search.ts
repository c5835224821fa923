import type { Objective } from "./extension.js";
import { Mixture, type Vertex } from "./mixture.js";
import { MARGIN, roundingError } from "./rounding.js";

/** Describes the vertex with these marginal values, which are differences of values no larger than `largest`. */
function vertexOf(order: Int32Array, point: Float64Array, largest: number): Vertex {
  let reach = 0;
  let sum = 0;
  for (let v = 0; v < point.length; v++) {
    reach = Math.max(reach, Math.abs(point[v]));
    sum += Math.abs(point[v]);
  }
  return { order, point, reach, bulk: Math.max(sum, largest) };
}

/** What both algorithms work on: the best set so far, and a base whose negative entries bound it from below. */
export class Search {
  readonly size: number;
  readonly mixture: Mixture;
  readonly base: Float64Array;
  /** The best set is the first `count` elements of `order`, and `value` is its value less the empty set's. */
  best: { order: Int32Array; count: number; value: number };
  gap = 0;
  /** A bound on the rounding error in `gap`. */
  rounding = 0;
  iterations = 0;
  readonly #objective: Objective;
  readonly #enough: number;
  readonly #values: Float64Array;

  /** A gap under `enough` ends the search, as does one at the level of rounding. */
  constructor(objective: Objective, enough: number) {
    const order = Int32Array.from({ length: objective.size }, (_, v) => v);
    this.size = objective.size;
    this.#objective = objective;
    this.#enough = enough;
    this.#values = new Float64Array(this.size + 1);
    this.base = new Float64Array(this.size);
    this.best = { order, count: 0, value: 0 };
    this.mixture = new Mixture(this.offer(order));
    this.measure();
  }

  /** How much of the gap may be put down to rounding. */
  get tolerance(): number {
    return this.#objective.exact ? this.rounding : MARGIN * this.rounding;
  }

  /** Whether the gap is under `enough`, whatever rounding has done. */
  get onTarget(): boolean {
    return Math.max(0, this.gap) + this.rounding < this.#enough;
  }

  /** Whether the gap is small enough to stop at once. */
  get closed(): boolean {
    return this.onTarget || this.gap <= this.rounding;
  }

  /** Whether the gap is too small for another algorithm to do better. */
  get settled(): boolean {
    return this.closed || this.gap <= this.tolerance;
  }

  /** Recomputes the base from the mixture, and the gap from the base. */
  measure(): void {
    const { base, mixture, best } = this;
    mixture.combine(base);
    let bound = 0;
    for (let v = 0; v < base.length; v++) bound += Math.min(0, base[v]);
    this.gap = best.value - bound;
    this.rounding = roundingError(this.size + mixture.vertices.length, Math.max(mixture.mean("bulk"), -best.value));
  }

  /** The vertex that minimizes the inner product with the base. Its order's best prefix may become the best set. */
  steepest(): Vertex {
    const { base } = this;
    const latest = this.mixture.vertices[this.mixture.vertices.length - 1];
    return this.offer(latest.order.toSorted((u, v) => base[u] - base[v]));
  }

  /** The vertex for an order that differs from that of `near` only in the positions `from` to `to − 1`. */
  neighbour(near: Vertex, order: Int32Array, from: number, to: number): Vertex {
    const point = near.point.slice();
    return vertexOf(order, point, Math.max(near.bulk, this.#marginals(order, point, from, to)));
  }

  /** The vertex of an order. A prefix of that becomes the best set, if one is better. */
  offer(order: Int32Array): Vertex {
    const point = new Float64Array(this.size);
    const vertex = vertexOf(order, point, this.#marginals(order, point, 0, this.size));
    const values = this.#values;
    let count = 0;
    for (let i = 1; i <= this.size; i++) if (values[i] < values[count]) count = i;
    const value = values[count] - values[0];
    if (value < this.best.value) {
      this.gap -= this.best.value - value;
      this.best = { order, count, value };
    }
    return vertex;
  }

  /** Fills in part of a vertex. Returns the largest magnitude among the values, or 0 if they are exact. */
  #marginals(order: Int32Array, point: Float64Array, from: number, to: number): number {
    const values = this.#values;
    this.#objective.prefixes(order, values, from, to);
    let largest = Math.abs(values[from]);
    for (let i = from; i < to; i++) {
      point[order[i]] = values[i + 1] - values[i];
      largest = Math.max(largest, Math.abs(values[i + 1]));
    }
    return this.#objective.exact && largest < 2 ** 52 ? 0 : largest;
  }
}
