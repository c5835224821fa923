import { createNetwork } from "../network.js";
import type { SharedArcs } from "./types.js";

/** A network with one slot from each node to each of its neighbours. The fields are those of a `Network`. */
export interface Neighbours {
  readonly size: number;
  readonly start: Int32Array;
  readonly head: Int32Array;
  readonly mate: Int32Array;
  /** What all the arcs to the neighbour can carry together. */
  readonly capacity: Float64Array;
  readonly closed: Uint8Array;
}

/** Merges parallel and opposite arcs, which halves a search of two-way streets. O(nodes + arcs). */
export function neighboursOf({ size, tails, heads, capacity, twoWay, closed }: SharedArcs): Neighbours {
  const whole = createNetwork(size, tails, heads);
  const start = new Int32Array(size + 1);
  const head = new Int32Array(whole.head.length);
  const merged = new Int32Array(whole.head.length);
  const latest = new Int32Array(size).fill(-1);
  let count = 0;
  for (let v = 0; v < size; v++) {
    for (let s = whole.start[v]; s < whole.start[v + 1]; s++) {
      const w = whole.head[s];
      if (latest[w] < start[v]) {
        latest[w] = count;
        head[count++] = w;
      }
      merged[s] = latest[w];
    }
    start[v + 1] = count;
  }
  const mate = new Int32Array(count);
  const total = new Float64Array(count);
  for (let a = 0; a < tails.length; a++) {
    if (whole.slot[a] < 0) continue;
    const out = merged[whole.slot[a]];
    const back = merged[whole.mate[whole.slot[a]]];
    mate[out] = back;
    mate[back] = out;
    total[out] += capacity[a];
    if (twoWay?.[a] === 1) total[back] += capacity[a];
  }
  return { size, start, head: head.slice(0, count), mate, capacity: total, closed: closed ?? new Uint8Array(size) };
}
