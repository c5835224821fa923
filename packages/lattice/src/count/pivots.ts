import { groupBy, type Rows } from "@div/core";
import type { Part, Region } from "./region.js";

/** Picks the chain of a part to branch on. */
export type PivotRule = (part: Part) => number;

/**
 * A fixed, scrambled order for breaking ties. In a long row of linked chains it picks one somewhere inside, which splits the
 * row in two. Going by number would always pick the first, and shorten the row by only one.
 */
function scrambled(chain: number): number {
  return Math.imul(chain, 0x9e3779b1);
}

/** The chain with the highest score. If over a fifth of the chains are connectors it skips them, since they add no solutions. */
function best({ chains, silent }: Region, { firstChain, endChain }: Part, score: Float64Array): number {
  let connectors = 0;
  for (let i = firstChain; i < endChain; i++) connectors += silent[chains[i]];
  const realOnly = 5 * connectors > endChain - firstChain;
  let pivot = -1;
  for (let i = firstChain; i < endChain; i++) {
    const c = chains[i];
    if (realOnly && silent[c]) continue;
    if (pivot < 0 || score[c] > score[pivot] || (score[c] === score[pivot] && scrambled(c) < scrambled(pivot)))
      pivot = c;
  }
  return pivot;
}

/** The long and well-linked chain first, since it decides the most. Good for tall or dense posets. */
export function greedyRule(region: Region): PivotRule {
  const { chains, active, links, low, high } = region;
  const score = new Float64Array(chains.length);
  return (part) => {
    for (let i = part.firstChain; i < part.endChain; i++) score[chains[i]] = 0;
    for (let i = part.firstLink; i < part.endLink; i++) {
      const a = links.ends[2 * active[i]];
      const b = links.ends[2 * active[i] + 1];
      score[a] += high[a] - low[a];
      score[b] += high[b] - low[b];
    }
    return best(region, part, score);
  };
}

/** The chains that `root` reaches, by their distance from it. Sets their `seen` to `stamp`. */
function layersFrom(root: number, { start, items }: Rows, seen: Uint8Array, stamp: number): number[][] {
  const layers: number[][] = [];
  seen[root] = stamp;
  for (let next = [root]; next.length > 0; ) {
    layers.push(next);
    next = [];
    for (const c of layers[layers.length - 1]) {
      for (let i = start[c]; i < start[c + 1]; i++) {
        if (seen[items[i]] !== stamp) next.push(items[i]);
        seen[items[i]] = stamp;
      }
    }
  }
  return layers;
}

/** The layers in order. In a long run, a layer near the middle with few states comes first, since fixing it splits the run. */
function* dissect(layers: readonly number[][], length: Int32Array): Generator<number[]> {
  const states = layers.map((layer) => layer.reduce((product, c) => product * (length[c] + 1), 1));
  const runs = [[0, layers.length]];
  for (const [from, to] of runs) {
    const third = Math.floor((to - from) / 3);
    let cut = (from + to) >> 1;
    for (let i = from + third; i < to - third; i++) if (states[i] < states[cut]) cut = i;
    if (states[cut] ** 2 < to - from) {
      yield layers[cut];
      runs.push([from, cut], [cut + 1, to]);
    } else yield* layers.slice(from, to);
  }
}

/**
 * Goes through the chains layer by layer, so that few undecided ones touch decided ones. The same parts then come up again
 * and again, and their counts are remembered. Good for wide, thin posets.
 */
export function sweepRule(region: Region, length: Int32Array): PivotRule {
  const { ends } = region.links;
  const others = ends.map((_, side) => ends[side ^ 1]);
  const neighbours = groupBy(length.length, ends, others);
  const score = new Float64Array(length.length);
  const seen = new Uint8Array(length.length);
  let rank = 0;
  const rankAround = (chain: number): void => {
    const outermost = layersFrom(chain, neighbours, seen, 1).pop() as number[];
    const layers = layersFrom(outermost[outermost.length - 1], neighbours, seen, 2);
    for (const layer of dissect(layers, length)) for (const c of layer) score[c] = rank--;
  };
  return (part) => {
    if (!seen[region.chains[part.firstChain]]) rankAround(region.chains[part.firstChain]);
    return best(region, part, score);
  };
}
