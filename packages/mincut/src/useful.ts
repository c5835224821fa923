import type { FlowArcs } from "./arcs.js";

/** Passes over the arcs after which a search gives up. Arcs that are listed in a topological order, or against one, need fewer. */
const PASSES = 4;
/** Fewer nodes than this share are not worth leaving out of the network. */
const WORTHWHILE = 1 / 8;

/** The nodes that a flow can pass through, and the dead ends. Any other node is out of the source's reach. */
export interface Usefulness {
  /** A 1 for each node on a path from the source to the sink. */
  readonly useful: Uint8Array;
  /** A 1 for each node that the source reaches and that does not reach the sink. */
  readonly deadEnd: Uint8Array;
  /** Whether enough nodes are of no use to pay for a network without them. */
  readonly isSparse: boolean;
}

/** Marks the far end of each arc whose near end is marked, in one pass by `step`. True if that marked anything. */
function spread(marked: Uint8Array, near: Int32Array, far: Int32Array, capacity: Float64Array, step: number): boolean {
  const count = near.length;
  let changed = false;
  for (let a = step > 0 ? 0 : count - 1; a >= 0 && a < count; a += step) {
    if (marked[near[a]] <= marked[far[a]] || capacity[a] === 0) continue;
    marked[far[a]] = 1;
    changed = true;
  }
  return changed;
}

/** What the source reaches, or with a `step` of −1 what reaches the sink. Nothing if a few passes do not settle it. */
function reach({ size, source, sink, tails, heads, capacity }: FlowArcs, step: 1 | -1): Uint8Array | undefined {
  const [root, near, far] = step > 0 ? [source, tails, heads] : [sink, heads, tails];
  const marked = new Uint8Array(size).fill(1, root, root + 1);
  for (let pass = 0; pass < PASSES; pass++) {
    if (!spread(marked, near, far, capacity, pass % 2 === 0 ? step : -step)) return marked;
  }
  return undefined;
}

/**
 * Finds the nodes that no cut can touch, where that takes no index of the arcs. In an open pit, three
 * quarters of the arcs lie under all the ore or above all the waste. O(nodes + arcs).
 */
export function usefulness(arcs: FlowArcs): Usefulness | undefined {
  const reached = arcs.twoWay ? undefined : reach(arcs, 1);
  const useful = reached && reach(arcs, -1);
  if (!reached || !useful) return undefined;
  const deadEnd = new Uint8Array(arcs.size);
  let idle = arcs.size;
  for (let v = 0; v < arcs.size; v++) {
    useful[v] &= reached[v];
    deadEnd[v] = reached[v] - useful[v];
    idle -= useful[v];
  }
  return { useful, deadEnd, isSparse: idle >= WORTHWHILE * arcs.size };
}
