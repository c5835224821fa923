import { AffineFactorization, addScaled } from "./factorization.js";

/** A vertex of the base polytope: the marginal values along one order. */
export interface Vertex {
  readonly order: Int32Array;
  readonly point: Float64Array;
  /** The largest magnitude in `point`. */
  readonly reach: number;
  /** The magnitude of the numbers behind `point`, to which its rounding error is proportional. */
  readonly bulk: number;
}

/** The factorization is redone when the vertices' magnitude has moved by this factor, so at most 8 bits are lost. */
const RESCALE = 2 ** 8;

/** A base as a convex combination of affinely independent vertices. */
export class Mixture {
  vertices: Vertex[] = [];
  weights: number[] = [];
  #factors: AffineFactorization;

  constructor(first: Vertex) {
    this.#factors = new AffineFactorization(first.reach || 1);
    this.include(first, 1);
  }

  /** Writes the base to `point`. O(nm). */
  combine(point: Float64Array): void {
    const total = this.weights.reduce((sum, weight) => sum + weight, 0);
    point.fill(0);
    for (let j = 0; j < this.weights.length; j++) {
      this.weights[j] /= total;
      addScaled(point, this.weights[j], this.vertices[j].point);
    }
  }

  /** The weighted mean of one of the vertices' magnitudes. */
  mean(magnitude: "reach" | "bulk"): number {
    return this.vertices.reduce((sum, vertex, j) => sum + this.weights[j] * vertex[magnitude], 0);
  }

  /** Adds `weight` times a vertex. Where it depends on the others, one vertex is dropped (Carathéodory). */
  include(vertex: Vertex, weight: number): void {
    for (let left = weight; left > 0; ) {
      const coordinates = this.#append(vertex, left);
      if (!coordinates) return;
      left -= this.#shift(coordinates, left);
    }
  }

  /** Takes a vertex out, and returns its weight. */
  remove(index: number): number {
    this.#factors.remove(index);
    this.vertices.splice(index, 1);
    return this.weights.splice(index, 1)[0];
  }

  /**
   * Wolfe's minor cycles: adds a vertex, then moves towards the affine hull's point nearest to the origin, dropping
   * each vertex whose weight runs out on the way. Returns false when rounding leaves the new vertex no weight.
   */
  descend(vertex: Vertex): boolean {
    if (this.#append(vertex, 0)) return false;
    for (let step = 0; step < 1; ) {
      const direction = this.#factors.nearest();
      for (let j = 0; j < direction.length; j++) direction[j] -= this.weights[j];
      if (!direction.every(Number.isFinite)) return false;
      step = this.#shift(direction, 1);
    }
    return this.vertices.at(-1) === vertex;
  }

  /** Factorizes afresh if the scale no longer suits, as when huge vertices have lost nearly all their weight. */
  rescale(): boolean {
    const ratio = this.mean("reach") / this.#factors.scale;
    if (ratio === 0 || (ratio < RESCALE && ratio > 1 / RESCALE)) return false;
    const { vertices, weights } = this;
    this.#factors = new AffineFactorization(this.mean("reach"));
    this.vertices = [];
    this.weights = [];
    for (let j = 0; j < vertices.length; j++) this.include(vertices[j], weights[j]);
    return true;
  }

  #append(vertex: Vertex, weight: number): Float64Array | undefined {
    const coordinates = this.#factors.add(vertex.point);
    if (!coordinates) {
      this.vertices.push(vertex);
      this.weights.push(weight);
    }
    return coordinates;
  }

  /** Moves the weights along `direction` by `most`, or until one runs out. Returns the step taken. */
  #shift(direction: Float64Array, most: number): number {
    const { weights } = this;
    let step = most;
    let blocking = -1;
    for (let j = 0; j < weights.length; j++) {
      if (weights[j] + step * direction[j] >= 0) continue;
      step = weights[j] / -direction[j];
      blocking = j;
    }
    for (let j = weights.length - 1; j >= 0; j--) {
      weights[j] += step * direction[j];
      if (j === blocking || !(weights[j] > 0)) this.remove(j);
    }
    return step;
  }
}
