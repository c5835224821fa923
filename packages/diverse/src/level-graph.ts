import type { LevelGraph } from "@div/flow";
import type { Arcs, Lattice } from "@div/lattice";

/** Arcs by their tails: those of node `v` end just before `end[v]`. The arrays have room for more. */
interface Sorted {
  readonly end: Int32Array;
  readonly heads: Int32Array;
  readonly weight: Float64Array;
}

function count(end: Int32Array, tails: Int32Array): void {
  for (let a = 0; a < tails.length; a++) end[tails[a] + 1]++;
}

function place({ end, heads, weight }: Sorted, arcs: Arcs, weights?: Float64Array): void {
  for (let a = 0; a < arcs.tails.length; a++) {
    const at = end[arcs.tails[a]]++;
    heads[at] = arcs.heads[a];
    if (weights) weight[at] = weights[a];
  }
}

/** A counting sort that moves the heads and weights themselves, so that they can then be read in order. */
function sortedArcs({ size, arcs, elements }: Lattice, weight: Float64Array, room: number): Sorted {
  const sorted = { end: new Int32Array(size + 1), heads: new Int32Array(room), weight: new Float64Array(room) };
  count(sorted.end, elements.enter);
  count(sorted.end, arcs.tails);
  for (let v = 0; v < size; v++) sorted.end[v + 1] += sorted.end[v];
  place(sorted, { tails: elements.enter, heads: elements.leave }, weight);
  place(sorted, arcs);
  return sorted;
}

/**
 * The lattice's order as the engine wants it: parallel arcs merged, forced elements left out, and each node that
 * lacks an arc in or out tied to the bottom or the top. `weights` gives each element's weight.
 */
export function levelGraph(lattice: Lattice, weights: Float64Array): LevelGraph {
  const { size } = lattice;
  const top = size - 1;
  const room = weights.length + lattice.arcs.tails.length + 2 * size;
  const { end, heads, weight } = sortedArcs(lattice, weights, room);
  const tails = new Int32Array(room);
  const latestInto = new Int32Array(size).fill(-1);
  let kept = 0;
  const keep = (tail: number, head: number, amount: number): void => {
    tails[kept] = tail;
    heads[kept] = head;
    weight[kept] = amount;
    latestInto[head] = kept++;
  };
  for (let v = 0, at = 0; v < top; v++) {
    for (const first = kept; at < end[v]; at++) {
      const head = heads[at];
      if (latestInto[head] >= first) weight[latestInto[head]] += weight[at];
      else if (v > 0 || head < top) keep(v, head, weight[at]);
    }
  }
  for (let v = 1; v < top; v++) {
    if (latestInto[v] < 0) keep(0, v, 0);
    if (end[v] === end[v - 1]) keep(v, top, 0);
  }
  return { size, tails: tails.subarray(0, kept), heads: heads.subarray(0, kept), weight: weight.subarray(0, kept) };
}
