import { checkpoint, type RunOptions } from "@div/core";
import { exchange } from "./exchange.js";
import type { Vertex } from "./mixture.js";
import type { Search } from "./search.js";

/** A run starts again from the recomputed base if rounding has left a gap, this many times at most. */
const RUNS = 4;

/**
 * The distance of each element from those with a positive entry, or −1, where an arc leads from each element to all
 * that follow it in some vertex's order. O(nm) for each distance that occurs.
 */
function distances(x: Float64Array, vertices: readonly Vertex[]): Int32Array {
  const distance = Int32Array.from(x, (entry) => (entry > 0 ? 0 : -1));
  for (let level = 0, grew = true; grew; level++) {
    grew = false;
    for (const { order } of vertices) {
      let i = 0;
      while (i < order.length && distance[order[i]] !== level) i++;
      for (; i < order.length; i++) {
        if (distance[order[i]] >= 0) continue;
        distance[order[i]] = level + 1;
        grew = true;
      }
    }
  }
  return distance;
}

/** The negative element that is furthest away but can be reached, the highest among equals, or −1. */
function furthestNegative(x: Float64Array, distance: Int32Array): number {
  let t = -1;
  for (let v = 0; v < x.length; v++) if (x[v] < 0 && distance[v] > 0 && (t < 0 || distance[v] >= distance[t])) t = v;
  return t;
}

/** The highest element s one step nearer than t with an arc to it, and the vertex that has them furthest apart. */
function widestArc(vertices: readonly Vertex[], distance: Int32Array, t: number): [number, number, number] {
  let s = -1;
  let index = 0;
  let first = 0;
  let last = 0;
  vertices.forEach(({ order }, j) => {
    const end = order.indexOf(t);
    for (let i = 0; i < end; i++) {
      const v = order[i];
      if (distance[v] !== distance[t] - 1 || v < s || (v === s && end - i <= last - first)) continue;
      s = v;
      index = j;
      first = i;
      last = end;
    }
  });
  return [index, first, last];
}

/** Moves as much of `x` from s to t as one vertex allows, but no more than brings t to zero. */
function push(search: Search, x: Float64Array, distance: Int32Array, t: number): void {
  const { mixture } = search;
  const [index, first, last] = widestArc(mixture.vertices, distance, t);
  const vertex = mixture.vertices[index];
  const { amount, vertices, shares } = exchange(search, vertex, first, last);
  const weight = mixture.weights[index];
  const moved = Math.min(weight * amount, -x[t]);
  const used = moved < weight * amount ? moved / amount : weight;
  x[vertex.order[first]] -= moved;
  x[t] += moved;
  if (used < weight) mixture.weights[index] -= used;
  else mixture.remove(index);
  for (let j = 0; j < vertices.length; j++) mixture.include(vertices[j], used * shares[j]);
  mixture.rescale();
}

/**
 * One run to the end. `x` follows the pushes themselves and not the mixture, so that rounding cannot make an entry
 * positive again, which the bound on the number of iterations rests on.
 */
function pushAll(search: Search, run: RunOptions): void {
  const { mixture, size } = search;
  const x = search.base.slice();
  for (let done = 0; !search.closed; done++) {
    checkpoint(run, "Schrijver", done);
    search.iterations++;
    const distance = distances(x, mixture.vertices);
    const t = furthestNegative(x, distance);
    if (t < 0) {
      // What cannot be reached is a prefix of every order and holds all the negative entries, so it is a minimizer.
      search.offer(mixture.vertices[0].order);
      break;
    }
    push(search, x, distance, t);
    if (done % size === size - 1) {
      search.measure();
      search.steepest();
    }
  }
  search.measure();
}

/**
 * Schrijver's strongly polynomial algorithm, from whatever base the search holds. It moves weight from the positive
 * entries towards the negative ones along shortest paths, until no path is left.
 * O(n⁶) iterations, each of O(n²) values and O(n³) arithmetic.
 */
export function schrijver(search: Search, run: RunOptions): void {
  for (let i = 0; i < RUNS && !search.settled; i++) pushAll(search, run);
}
