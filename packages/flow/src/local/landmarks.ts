import type { Neighbours } from "./neighbours.js";

/** One for each corner of a map. Twice as many save a third of a search's steps, but make each step dearer. */
const COUNT = 4;

/** One more than each node's hops from `root`, whichever way the arcs point, or 0 if no path leads there. */
function hopsFrom({ size, start, head, closed }: Neighbours, root: number): Int32Array {
  const hops = new Int32Array(size);
  const queue = new Int32Array(size);
  hops[root] = 1;
  queue[0] = root;
  for (let at = 0, count = 1; at < count; at++) {
    const v = queue[at];
    for (let s = start[v]; s < start[v + 1]; s++) {
      const w = head[s];
      if (hops[w] !== 0) continue;
      hops[w] = hops[v] + 1;
      if (closed[w] === 0) queue[count++] = w;
    }
  }
  return hops;
}

/** The open node with the highest score. */
function highest({ size, closed }: Neighbours, score: (node: number) => number): number {
  let best = 0;
  for (let v = 1; v < size; v++) if (closed[v] === 0 && (closed[best] === 1 || score(v) > score(best))) best = v;
  return best;
}

/**
 * Guesses how far apart two nodes are, from their distances to a few nodes on the rim of the network (the landmarks of
 * Goldberg and Harrelson). The guess only steers a search, so a bad one costs time and nothing else.
 */
export class Landmarks {
  /** No guess is above this. */
  readonly most: number;
  readonly #hops: Int32Array;

  constructor(network: Neighbours) {
    const { size, start } = network;
    const all = new Int32Array(COUNT * size);
    // The busiest node is likely to lie in the largest component.
    const busiest = highest(network, (v) => start[v + 1] - start[v]);
    const nearest = hopsFrom(network, busiest);
    let longest = 0;
    for (let mark = 0; mark < COUNT; mark++) {
      const farthest = highest(network, (v) => nearest[v]);
      const hops = hopsFrom(network, farthest);
      for (let v = 0; v < size; v++) {
        all[COUNT * v + mark] = hops[v];
        nearest[v] = mark === 0 ? hops[v] : Math.min(nearest[v], hops[v]);
        longest = Math.max(longest, hops[v]);
      }
    }
    this.most = COUNT * longest;
    this.#hops = all;
  }

  between(v: number, w: number): number {
    const hops = this.#hops;
    let sum = 0;
    for (let mark = 0; mark < COUNT; mark++) sum += Math.abs(hops[COUNT * v + mark] - hops[COUNT * w + mark]);
    return sum;
  }
}
