import type { Residual } from "./residual.js";

/** Along the slots, from where flow is to spare, or against them, from where it is lacking. */
export type Direction = 1 | -1;

/** Dijkstra's algorithm on reduced costs. A search takes time only for what it reaches. */
export class Dijkstra {
  /** The steps taken so far. */
  work = 0;
  /** The nodes whose distance is final, in order. Only the first `count` belong to the last search. */
  readonly settled: Int32Array;
  count = 0;
  readonly distance: Float64Array;
  /** The slot by which each node was reached, or −1 for a root. */
  readonly via: Int32Array;
  readonly #graph: Residual;
  readonly #reached: Int32Array;
  #reachedCount = 0;
  /** A binary heap of nodes, and the place of each in it, or −1. */
  readonly #heap: Int32Array;
  readonly #place: Int32Array;
  #height = 0;

  constructor(graph: Residual) {
    const { size } = graph.network;
    this.#graph = graph;
    this.settled = new Int32Array(size);
    this.distance = new Float64Array(size).fill(Infinity);
    this.via = new Int32Array(size);
    this.#reached = new Int32Array(size);
    this.#heap = new Int32Array(size);
    this.#place = new Int32Array(size).fill(-1);
  }

  /**
   * Settles nodes by their distance from the roots until `isLast` accepts one, and gives that node. Gives −1 if none within
   * `limit` is accepted.
   */
  search(roots: ArrayLike<number>, direction: Direction, isLast: (node: number) => boolean, limit = Infinity): number {
    const { start, head, potential } = this.#graph;
    const cost = direction > 0 ? this.#graph.out : this.#graph.into();
    const { distance, settled, via } = this;
    this.#clear();
    for (let at = 0; at < roots.length; at++) {
      this.#reach(roots[at], -1, 0);
      if (this.#settle(roots[at], isLast)) return roots[at];
    }
    // Most reduced costs on shortest paths are 0. A node that is reached so is settled at once, and skips the heap.
    for (let at = 0; at < this.count || this.#height > 0; at++) {
      while (at === this.count && this.#height > 0) {
        const nearest = this.#pop();
        if (this.#settle(nearest, isLast)) return nearest;
      }
      const v = settled[at];
      const own = distance[v];
      const base = own + direction * potential[v];
      const first = start[v];
      this.work += 1 + start[v + 1] - first;
      // The last arcs come first. In an allocation those lead to the source and the sink, where most searches end.
      for (let s = start[v + 1] - 1; s >= first; s--) {
        if (cost[s] === Infinity) continue;
        const w = head[s];
        const through = base + cost[s] - direction * potential[w];
        if (through > limit || through >= distance[w]) continue;
        const isWaiting = this.#place[w] >= 0;
        if (isWaiting) {
          distance[w] = through;
          via[w] = s;
        } else {
          this.#reach(w, s, through);
        }
        if (isWaiting || through > own) this.#raise(w, isWaiting ? this.#place[w] : this.#height++);
        else if (this.#settle(w, isLast)) return w;
      }
    }
    return -1;
  }

  /** Changes the potentials so that the paths of the last search have no reduced cost. `last` is where it ended. */
  shift(direction: Direction, last: number): void {
    const { potential } = this.#graph;
    const { distance, settled } = this;
    for (let at = 0; at < this.count; at++)
      potential[settled[at]] += direction * (distance[settled[at]] - distance[last]);
  }

  #clear(): void {
    for (let at = 0; at < this.#reachedCount; at++) this.distance[this.#reached[at]] = Infinity;
    for (let at = 0; at < this.#height; at++) this.#place[this.#heap[at]] = -1;
    this.#reachedCount = this.#height = this.count = 0;
  }

  #reach(node: number, slot: number, distance: number): void {
    this.#reached[this.#reachedCount++] = node;
    this.distance[node] = distance;
    this.via[node] = slot;
  }

  #settle(node: number, isLast: (node: number) => boolean): boolean {
    this.settled[this.count++] = node;
    return isLast(node);
  }

  #raise(node: number, from: number): void {
    const heap = this.#heap;
    const { distance } = this;
    let at = from;
    for (let above = (at - 1) >> 1; at > 0 && distance[heap[above]] > distance[node]; above = (at - 1) >> 1) {
      heap[at] = heap[above];
      this.#place[heap[at]] = at;
      at = above;
    }
    heap[at] = node;
    this.#place[node] = at;
  }

  #pop(): number {
    const heap = this.#heap;
    const { distance } = this;
    const nearest = heap[0];
    const moved = heap[--this.#height];
    let at = 0;
    for (let child = 1; child < this.#height; child = 2 * at + 1) {
      if (child + 1 < this.#height && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[heap[child]] >= distance[moved]) break;
      heap[at] = heap[child];
      this.#place[heap[at]] = at;
      at = child;
    }
    heap[at] = moved;
    this.#place[moved] = at;
    this.#place[nearest] = -1;
    return nearest;
  }
}
