import { firstAtLeast, groupBy } from "@div/core";
import type { Arcs } from "../model/types.js";
import type { ChainCover } from "./cover.js";

/** The arcs between different chains, sorted by the lower chain, the higher chain, the direction and the tail. */
function crossArcs({ tails, heads }: Arcs, { chain, length }: ChainCover): Int32Array {
  const sortBy = (arcs: Int32Array, count: number, key: (a: number) => number): Int32Array =>
    groupBy(count, arcs.map(key), arcs).items;
  const crossing = new Int32Array(tails.length);
  let count = 0;
  for (let a = 0; a < tails.length; a++) if (chain[tails[a]] !== chain[heads[a]]) crossing[count++] = a;
  const byTail = sortBy(crossing.subarray(0, count), chain.length, (a) => tails[a]);
  const byHigher = sortBy(byTail, 2 * length.length, (a) => Math.max(2 * chain[tails[a]] + 1, 2 * chain[heads[a]]));
  return sortBy(byHigher, length.length, (a) => Math.min(chain[tails[a]], chain[heads[a]]));
}

/**
 * The constraints between chains. An ideal takes some first nodes of each chain, so a chain is a variable from 0 to
 * its length. Link `l` joins the chains `ends[2l]` and `ends[2l + 1]` and has a side for each direction. Side `s`
 * holds the arcs from `ends[s]` to `ends[s ^ 1]` that no other implies: a staircase, rising in both positions.
 */
export class Links {
  readonly ends: Int32Array;
  readonly #start: Int32Array;
  readonly #tail: Int32Array;
  readonly #head: Int32Array;
  /** Sums of (tail − previous tail) · head along a side. */
  readonly #area: Float64Array;

  constructor(arcs: Arcs, cover: ChainCover) {
    const { chain, position } = cover;
    const sorted = crossArcs(arcs, cover);
    const ends = new Int32Array(2 * sorted.length);
    const start = new Int32Array(2 * sorted.length + 1);
    const tail = new Int32Array(sorted.length);
    const head = new Int32Array(sorted.length);
    const area = new Float64Array(sorted.length);
    let sides = 0;
    let at = 0;
    for (const a of sorted) {
      const from = chain[arcs.tails[a]];
      const to = chain[arcs.heads[a]];
      if (sides === 0 || ends[sides - 2] !== Math.min(from, to) || ends[sides - 1] !== Math.max(from, to)) {
        ends[sides++] = Math.min(from, to);
        ends[sides++] = Math.max(from, to);
        start[sides - 1] = at;
      }
      const side = from < to ? sides - 2 : sides - 1;
      const t = position[arcs.tails[a]];
      const h = position[arcs.heads[a]];
      while (at > start[side] && head[at - 1] >= h) at--;
      if (at === start[side] || tail[at - 1] < t) {
        area[at] = at === start[side] ? 0 : area[at - 1] + (t - tail[at - 1]) * h;
        tail[at] = t;
        head[at++] = h;
      }
      start[side + 1] = start[sides] = at;
    }
    this.ends = ends.slice(0, sides);
    this.#start = start.slice(0, sides + 1);
    this.#tail = tail;
    this.#head = head;
    this.#area = area;
  }

  /** The least value of a side's tail chain when its head chain has `value`. */
  least(side: number, value: number): number {
    const at = firstAtLeast(this.#head, this.#start[side], this.#start[side + 1], value);
    return at === this.#start[side] ? 0 : this.#tail[at - 1] + 1;
  }

  /** The greatest value of a side's head chain when its tail chain has `value`. It may be past the chain's end. */
  most(side: number, value: number): number {
    const at = firstAtLeast(this.#tail, this.#start[side], this.#start[side + 1], value);
    return at === this.#start[side + 1] ? 0x3fffffff : this.#head[at];
  }

  /** How many pairs of values a side rules out, with the tail chain from `low` up and the head chain up to `high`. */
  ruledOut(side: number, low: number, high: number): number {
    const first = firstAtLeast(this.#tail, this.#start[side], this.#start[side + 1], low);
    const last = firstAtLeast(this.#head, first, this.#start[side + 1], high) - 1;
    if (last < first) return 0;
    const allowed = (this.#tail[first] - low + 1) * this.#head[first] + this.#area[last] - this.#area[first];
    return (this.#tail[last] - low + 1) * high - allowed;
  }
}
