import { NONE } from "./forest.js";
import type { Network } from "./network.js";

const FREE = 0;
const SENDING = 1;
const RECEIVING = 2;
const ORPHAN = -1;
const ROOT = -2;
const FAR = 0x7fffffff;
/** Active nodes whose slots are fetched together: enough to overlap cache misses, and few enough to stay cached. */
const BATCH = 32;

/**
 * Boykov and Kolmogorov's algorithm: trees grow from the excesses and from the deficits, flow is sent where they touch,
 * and the trees are mended instead of grown again. It takes about one pass when little flow is missing, however long
 * the paths. It has no polynomial bound, so it runs on a budget.
 */
export class SearchTrees {
  readonly #network: Network;
  readonly #tree: Uint8Array;
  /** The slot that leads from each node to its parent. */
  readonly #up: Int32Array;
  /** A node's distance from its root, as it was at the augmentation in `#stamp`. */
  readonly #depth: Int32Array;
  readonly #stamp: Int32Array;
  readonly #orphans: Int32Array;
  /** A ring of the nodes that may have a slot out of their tree. */
  readonly #active: Int32Array;
  readonly #isActive: Uint8Array;
  #front = 0;
  #back = 0;
  /** The slot at which the first active node stopped growing. */
  #paused = NONE;
  #orphanCount = 0;
  #time = 0;
  #work = 0;

  constructor(network: Network) {
    const { size } = network;
    this.#network = network;
    this.#tree = new Uint8Array(size);
    this.#up = new Int32Array(size);
    this.#depth = new Int32Array(size);
    this.#stamp = new Int32Array(size);
    this.#orphans = new Int32Array(size);
    // The first node may be in the ring twice, and one place is always free.
    this.#active = new Int32Array(size + 2);
    this.#isActive = new Uint8Array(size);
  }

  /**
   * Moves excess until none can reach a deficit, and returns a 1 for each node that the rest of it reaches. Gives up
   * once mending has taken `budget` steps, and then returns nothing; the flow moved so far stays.
   */
  run(budget: number): Uint8Array | undefined {
    this.#plant();
    while (this.#front !== this.#back && this.#work < budget) {
      const bridge = this.#grow();
      if (bridge !== NONE) this.#augment(bridge);
    }
    return this.#work < budget ? this.#senders() : undefined;
  }

  #senders(): Uint8Array {
    const tree = this.#tree;
    for (let v = 0; v < tree.length; v++) tree[v] &= SENDING;
    return tree;
  }

  #plant(): void {
    const { size, excess } = this.#network;
    this.#front = this.#back = this.#time = this.#work = 0;
    this.#paused = NONE;
    for (const column of [this.#tree, this.#isActive, this.#stamp]) column.fill(0);
    for (let v = 0; v < size; v++) {
      if (excess[v] === 0) continue;
      this.#tree[v] = excess[v] > 0 ? SENDING : RECEIVING;
      this.#up[v] = ROOT;
      this.#activate(v);
    }
  }

  #activate(v: number): void {
    if (this.#isActive[v] === 1) return;
    this.#isActive[v] = 1;
    this.#active[this.#back] = v;
    this.#back = this.#back === this.#active.length - 1 ? 0 : this.#back + 1;
  }

  /** Reads from the slots of the active nodes up to `end`, so that their cache misses overlap. */
  #fetchAhead(end: number): void {
    const { start, head, mate, residual } = this.#network;
    const active = this.#active;
    let read = 0;
    for (let at = this.#front; at < end; at++) {
      const s = Math.min(start[active[at]], head.length - 1);
      read ^= head[s] ^ mate[s] ^ Number(residual[s] === 0);
    }
    // The ring's free place takes the result, or the compiler would drop the reads.
    active[this.#back] = read;
  }

  /** Grows the trees from the next few active nodes. Stops at a slot from a sending tree to a receiving one, and gives that. */
  #grow(): number {
    const { start, head, mate, residual } = this.#network;
    const tree = this.#tree;
    const up = this.#up;
    const active = this.#active;
    const last = Math.min(this.#front + BATCH, this.#back > this.#front ? this.#back : active.length);
    this.#fetchAhead(last);
    for (let at = this.#front; at < last; at++) {
      const v = active[at];
      const side = tree[v];
      const from = this.#paused === NONE ? start[v] : this.#paused;
      if (this.#paused === NONE) this.#isActive[v] = 0;
      this.#paused = NONE;
      for (let s = from, end = side === FREE ? from : start[v + 1]; s < end; s++) {
        const w = head[s];
        if (tree[w] === side) continue;
        const bridge = side === SENDING ? s : mate[s];
        if (residual[bridge] === 0) continue;
        if (tree[w] !== FREE) {
          this.#front = at;
          this.#paused = s;
          return bridge;
        }
        tree[w] = side;
        up[w] = mate[s];
        this.#activate(w);
      }
    }
    this.#front = last === active.length ? 0 : last;
    return NONE;
  }

  /** Sends all that fits along the path through a slot from a sending tree to a receiving one. */
  #augment(bridge: number): void {
    const { head, mate, residual } = this.#network;
    const from = head[mate[bridge]];
    const to = head[bridge];
    const amount = Math.min(residual[bridge], this.#room(from, SENDING), this.#room(to, RECEIVING));
    residual[bridge] -= amount;
    residual[mate[bridge]] += amount;
    this.#send(from, SENDING, amount);
    this.#send(to, RECEIVING, amount);
    this.#time++;
    while (this.#orphanCount > 0) this.#adopt(this.#orphans[--this.#orphanCount]);
  }

  #room(leaf: number, side: number): number {
    const { head, mate, residual, excess } = this.#network;
    const up = this.#up;
    let room = Number.POSITIVE_INFINITY;
    let v = leaf;
    for (; up[v] !== ROOT; v = head[up[v]], this.#work++) {
      room = Math.min(room, residual[side === SENDING ? mate[up[v]] : up[v]]);
    }
    return Math.min(room, Math.abs(excess[v]));
  }

  #send(leaf: number, side: number, amount: number): void {
    const { head, mate, residual, excess } = this.#network;
    let v = leaf;
    for (let up = this.#up[v]; up !== ROOT; v = head[up], up = this.#up[v]) {
      const s = side === SENDING ? mate[up] : up;
      residual[s] -= amount;
      residual[mate[s]] += amount;
      if (residual[s] === 0) this.#orphan(v);
    }
    excess[v] += side === SENDING ? -amount : amount;
    if (excess[v] === 0) this.#orphan(v);
  }

  #orphan(v: number): void {
    this.#up[v] = ORPHAN;
    this.#orphans[this.#orphanCount++] = v;
  }

  /** A node's distance from its root, or `FAR` if it hangs from an orphan. */
  #distanceToRoot(from: number): number {
    const { head } = this.#network;
    const up = this.#up;
    const stamp = this.#stamp;
    let steps = 0;
    let v = from;
    for (; stamp[v] !== this.#time && up[v] >= 0; v = head[up[v]]) steps++;
    this.#work += steps;
    if (up[v] === ORPHAN) return FAR;
    const distance = steps + (up[v] === ROOT ? 0 : this.#depth[v]);
    for (let w = from, depth = distance; w !== v; w = head[up[w]]) {
      stamp[w] = this.#time;
      this.#depth[w] = depth--;
    }
    return distance;
  }

  /** Gives an orphan the neighbour nearest a root as its parent, or else frees it and orphans its children. */
  #adopt(v: number): void {
    const { start, head, mate, residual } = this.#network;
    const tree = this.#tree;
    const side = tree[v];
    const end = start[v + 1];
    let nearest = FAR;
    let parent = ORPHAN;
    for (let s = start[v]; s < end; s++) {
      if (tree[head[s]] !== side || residual[side === SENDING ? mate[s] : s] === 0) continue;
      const distance = this.#distanceToRoot(head[s]);
      if (distance >= nearest) continue;
      nearest = distance;
      parent = s;
    }
    this.#work += end - start[v];
    this.#up[v] = parent;
    if (parent !== ORPHAN) return;
    tree[v] = FREE;
    for (let s = start[v]; s < end; s++) {
      const w = head[s];
      if (tree[w] !== side) continue;
      if (residual[side === SENDING ? mate[s] : s] > 0) this.#activate(w);
      if (this.#up[w] === mate[s]) this.#orphan(w);
    }
  }
}
