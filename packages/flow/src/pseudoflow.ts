import { Forest, NONE } from "./forest.js";
import { Links } from "./links.js";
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
  /** A node's current slot is its first that may still lead down. */
  readonly #forest: Forest;
  readonly #links: Links;
  readonly #label: Int32Array;
  readonly #labelCount: Int32Array;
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
    this.#forest = new Forest(network.size);
    this.#links = new Links(network);
    this.#label = column();
    this.#labelCount = column();
    this.#first = column();
    this.#last = column();
    this.#next = column();
    this.#scratch = column();
  }

  /** Moves excess until none can reach a deficit. `pause` is called about once for each pass over the network. */
  run(pause: () => void): void {
    const pass = this.#network.size + this.#network.head.length;
    let passes = 0;
    this.#links.refresh();
    do {
      pause();
      if (passes++ % PASSES_BETWEEN_RELABELS === 0) this.#relabelAll();
      this.#serveRoots(pass);
    } while (this.#highest !== NONE);
  }

  /** After a run, a 1 for each node that the remaining excess reaches. */
  sourceSide(): Uint8Array {
    const { size } = this.#network;
    const label = this.#label;
    const side = new Uint8Array(size);
    this.#links.measure(label, "excess");
    for (let v = 0; v < size; v++) side[v] = Number(label[v] < size);
    return side;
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
      const tail = this.#findWayDown(root, level);
      if (tail === NONE) this.#enqueue(root);
      else this.#merge(root, tail);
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
    const { size, start, excess } = this.#network;
    this.#links.measure(this.#label, "deficit");
    this.#forest.clear(start);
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
    const forest = this.#forest;
    const stack = this.#scratch;
    stack[0] = root;
    for (let height = 1; height > 0; ) {
      const v = stack[--height];
      this.#labelCount[this.#label[v]]--;
      this.#label[v] = this.#network.size;
      for (let child = forest.firstChild(v); child !== NONE; child = forest.nextSibling(child)) stack[height++] = child;
    }
  }

  /**
   * Searches the nodes of a tree that share its root's label for one whose current slot leads down. It raises those with
   * no way down, children first.
   */
  #findWayDown(root: number, level: number): number {
    const forest = this.#forest;
    const label = this.#label;
    let v = root;
    while (true) {
      const from = forest.currentSlot(v);
      const end = forest.endSlot(v);
      const slot = this.#links.firstDown(from, end, label, level);
      this.#work += 2 + slot - from;
      forest.advance(v, slot);
      if (slot < end) return v;

      let next = forest.firstChild(v);
      while (true) {
        while (next !== NONE && label[next] !== level) next = forest.nextSibling(next);
        if (next !== NONE) break;
        this.#labelCount[level]--;
        this.#labelCount[level + 1]++;
        label[v] = level + 1;
        forest.rewind(v);
        if (v === root) return NONE;
        next = forest.nextSibling(v);
        v = forest.parent(v);
      }
      v = next;
    }
  }

  #merge(root: number, tail: number): void {
    const { mate, residual, excess } = this.#network;
    const forest = this.#forest;
    const links = this.#links;
    forest.hang(tail, links.head(forest.currentSlot(tail)), mate);
    let amount = excess[root];
    let v = root;
    excess[root] = 0;
    for (let parent = forest.parent(v); parent !== NONE; parent = forest.parent(v)) {
      const slot = forest.up(v);
      if (residual[slot] < amount) {
        excess[v] = amount - residual[slot];
        amount = residual[slot];
        forest.cut(v);
        this.#enqueue(v);
        if (amount === 0) return;
      }
      links.send(v, slot, parent, amount);
      v = parent;
      this.#work += 4;
    }
    if (excess[v] <= 0 && excess[v] + amount > 0) this.#enqueue(v);
    excess[v] += amount;
  }
}
