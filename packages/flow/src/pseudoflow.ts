import { Forest, NONE } from "./forest.js";
import type { Network } from "./network.js";

/** Labels are recomputed after this many passes' worth of work. Doing it more often costs more than it saves. */
const PASSES_BETWEEN_RELABELS = 32;

/**
 * Hochbaum's pseudoflow algorithm, highest label first. O(nodes² · arcs) at worst.
 *
 * Only the roots of a forest hold excess or deficit. A label is a lower bound on the distance to a deficit. A tree with
 * excess looks for a slot down to a lower label, hangs itself there, and sends its excess towards the new root; where
 * a slot fills up, the tree splits and what is left over waits for its turn.
 */
export class Pseudoflow {
  readonly #network: Network;
  readonly #forest: Forest;
  readonly #label: Int32Array;
  readonly #labelCount: Int32Array;
  /** Each node's first slot that may still lead down. */
  readonly #current: Int32Array;
  /** The roots with excess, in a queue for each label. */
  readonly #first: Int32Array;
  readonly #last: Int32Array;
  readonly #next: Int32Array;
  readonly #scratch: Int32Array;
  #highest = NONE;
  #work = 0;

  constructor(network: Network) {
    const column = (): Int32Array => new Int32Array(network.size + 1);
    this.#network = network;
    this.#forest = new Forest(network);
    this.#label = column();
    this.#labelCount = column();
    this.#current = column();
    this.#first = column();
    this.#last = column();
    this.#next = column();
    this.#scratch = column();
  }

  /** Moves excess until none can reach a deficit. `pause` is called about once for each pass over the network. */
  run(pause: () => void): void {
    const pass = this.#network.size + this.#network.head.length;
    let passes = 0;
    do {
      pause();
      if (passes++ % PASSES_BETWEEN_RELABELS === 0) this.#relabelAll();
      this.#serveRoots(pass);
    } while (this.#highest !== NONE);
  }

  #serveRoots(budget: number): void {
    this.#work = 0;
    while (this.#highest !== NONE && this.#work < budget) {
      const level = this.#highest;
      const root = this.#first[level];
      if (root === NONE) {
        this.#highest--;
        continue;
      }
      this.#first[level] = this.#next[root];
      if (level > 0 && this.#labelCount[level - 1] === 0) {
        this.#retire(root);
        continue;
      }
      const slot = this.#findSlotDown(root, level);
      if (slot === NONE) this.#enqueue(root);
      else this.#merge(root, slot);
    }
  }

  #enqueue(root: number): void {
    const level = this.#label[root];
    if (level === this.#network.size) return;
    this.#next[root] = NONE;
    if (this.#first[level] === NONE) this.#first[level] = root;
    else this.#next[this.#last[level]] = root;
    this.#last[level] = root;
    if (level > this.#highest) this.#highest = level;
  }

  /** Starts afresh from single nodes, with exact distances as labels. */
  #relabelAll(): void {
    const { size, excess } = this.#network;
    labelByDistance(this.#network, this.#label, this.#scratch);
    this.#forest.clear();
    this.#current.set(this.#network.start);
    this.#labelCount.fill(0);
    this.#first.fill(NONE);
    this.#highest = NONE;
    for (let v = 0; v < size; v++) {
      this.#labelCount[this.#label[v]]++;
      if (excess[v] > 0) this.#enqueue(v);
    }
  }

  /** With no node one label below its root, a tree can never reach a deficit. */
  #retire(root: number): void {
    const { firstChild, nextSibling } = this.#forest;
    const stack = this.#scratch;
    stack[0] = root;
    for (let height = 1; height > 0; ) {
      const v = stack[--height];
      this.#labelCount[this.#label[v]]--;
      this.#label[v] = this.#network.size;
      for (let child = firstChild[v]; child !== NONE; child = nextSibling[child]) stack[height++] = child;
    }
  }

  /** Searches the nodes of a tree that share its root's label, and raises those with no way down, children first. */
  #findSlotDown(root: number, level: number): number {
    const { start, head, residual } = this.#network;
    const { up, firstChild, nextSibling } = this.#forest;
    const label = this.#label;
    const current = this.#current;
    let v = root;
    while (true) {
      const end = start[v + 1];
      let s = current[v];
      while (s < end && !(residual[s] > 0 && label[head[s]] < level)) s++;
      this.#work += 2 + s - current[v];
      current[v] = s;
      if (s < end) return s;

      let next = firstChild[v];
      while (true) {
        while (next !== NONE && label[next] !== level) next = nextSibling[next];
        if (next !== NONE) break;
        this.#labelCount[level]--;
        this.#labelCount[level + 1]++;
        label[v] = level + 1;
        current[v] = start[v];
        if (v === root) return NONE;
        next = nextSibling[v];
        v = head[up[v]];
      }
      v = next;
    }
  }

  #merge(root: number, slot: number): void {
    const { head, mate, residual, excess } = this.#network;
    const forest = this.#forest;
    forest.hang(slot);
    let amount = excess[root];
    let v = root;
    excess[root] = 0;
    while (forest.up[v] !== NONE && amount > 0) {
      const s = forest.up[v];
      if (residual[s] < amount) {
        excess[v] = amount - residual[s];
        amount = residual[s];
        forest.cut(v);
        this.#enqueue(v);
      }
      residual[s] -= amount;
      residual[mate[s]] += amount;
      v = head[s];
      this.#work += 4;
    }
    if (excess[v] <= 0 && excess[v] + amount > 0) this.#enqueue(v);
    excess[v] += amount;
  }
}

/** Labels each node with its distance to a deficit, or with the number of nodes if it reaches none. */
function labelByDistance(
  { size, start, head, mate, residual, excess }: Network,
  label: Int32Array,
  queue: Int32Array,
): void {
  let count = 0;
  for (let v = 0; v < size; v++) {
    label[v] = excess[v] < 0 ? 0 : size;
    if (excess[v] < 0) queue[count++] = v;
  }
  for (let i = 0; i < count; i++) {
    const v = queue[i];
    for (let s = start[v], end = start[v + 1]; s < end; s++) {
      const w = head[s];
      if (label[w] !== size || residual[mate[s]] === 0) continue;
      label[w] = label[v] + 1;
      queue[count++] = w;
    }
  }
}
