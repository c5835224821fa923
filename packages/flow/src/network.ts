/**
 * A residual network. Each arc has two slots, one at either end, and the slots of node `v` run from `start[v]` up to
 * `start[v + 1]`. All amounts are integers below 2^53; a residual capacity may also be `Infinity`.
 */
export interface Network {
  readonly size: number;
  readonly start: Int32Array;
  /** The node that each slot leads to. */
  readonly head: Int32Array;
  /** The same arc's slot at the other end. */
  readonly mate: Int32Array;
  /** How much more each slot can carry. */
  readonly residual: Float64Array;
  /** What each node has to send (positive) or is waiting to receive (negative). */
  readonly excess: Float64Array;
  /** The slot that leads from each arc's tail to its head, or −1 for a loop or an arc that was left out. */
  readonly slot: Int32Array;
}

/**
 * A network on these arcs, with every residual capacity and excess at 0. O(nodes + arcs).
 * @param used A 1 for each node that keeps its arcs. All do by default.
 */
export function createNetwork(size: number, tails: Int32Array, heads: Int32Array, used?: Uint8Array): Network {
  const start = new Int32Array(size + 1);
  const slot = new Int32Array(tails.length);
  for (let a = 0; a < tails.length; a++) {
    if (tails[a] === heads[a] || (used !== undefined && (used[tails[a]] & used[heads[a]]) === 0)) {
      slot[a] = -1;
      continue;
    }
    start[tails[a]]++;
    start[heads[a]]++;
  }
  for (let v = 0; v < size; v++) start[v + 1] += start[v];
  const head = new Int32Array(start[size]);
  const mate = new Int32Array(start[size]);
  for (let a = tails.length - 1; a >= 0; a--) {
    if (slot[a] < 0) continue;
    const out = --start[tails[a]];
    const back = --start[heads[a]];
    head[out] = heads[a];
    head[back] = tails[a];
    mate[out] = back;
    mate[back] = out;
    slot[a] = out;
  }
  return { size, start, head, mate, residual: new Float64Array(head.length), excess: new Float64Array(size), slot };
}

/** @internal Adds to `marked` all that its nodes reach over slots with room, or with `"backward"` all that reaches them. */
export function markReachable(network: Network, marked: Uint8Array, direction: "forward" | "backward"): Uint8Array {
  const { size, start, head, mate, residual } = network;
  const forward = direction === "forward";
  const queue = new Int32Array(size);
  let count = 0;
  for (let v = 0; v < size; v++) if (marked[v] !== 0) queue[count++] = v;
  for (let i = 0; i < count; i++) {
    const v = queue[i];
    for (let s = start[v], end = start[v + 1]; s < end; s++) {
      if (marked[head[s]] !== 0 || residual[forward ? s : mate[s]] === 0) continue;
      marked[head[s]] = 1;
      queue[count++] = head[s];
    }
  }
  return marked;
}

/**
 * After `maximizeFlow`, a 1 for each node on the given side of every minimum cut: what the remaining excess reaches,
 * or what reaches the remaining deficits. O(nodes + arcs).
 */
export function cutSide(network: Network, side: "source" | "sink"): Uint8Array {
  const sign = side === "source" ? 1 : -1;
  const marked = new Uint8Array(network.size);
  for (let v = 0; v < network.size; v++) if (sign * network.excess[v] > 0) marked[v] = 1;
  return markReachable(network, marked, side === "source" ? "forward" : "backward");
}
