import { expectProved, markReachable, type Network, provedCutBound } from "@div/flow";
import type { Pin } from "./cutter.js";

/**
 * Tells how much dearer the cheapest side gets when nodes are pinned, by adding to a maximum flow. Shortest paths are
 * sought from the pinned node outwards, so the work is about the size of the change, and not of the network.
 */
export class Probe {
  readonly residual: Float64Array;
  /** 1 for each node that the side must hold, and −1 for each that it must lack. */
  readonly pinned: Int8Array;
  /** The steps taken so far. */
  work = 0;
  readonly #base: Network;
  /** More than any extra cost that matters. */
  readonly #endless: number;
  readonly #onWork: () => void;
  readonly #excess: Float64Array;
  readonly #queue: Int32Array;
  /** The slot by which a search reached each node, and the number of that search. */
  readonly #via: Int32Array;
  readonly #seen: Int32Array;
  #search = 0;
  /** What was sent along slots and taken from nodes, as pairs of a number and an amount. */
  #sent: number[] = [];
  #taken: number[] = [];

  /**
   * @param base Holds a maximum flow from the first node to the last.
   * @param onWork Is called before each search, and may throw. The probe must then be reset.
   */
  constructor(base: Network, tolerance: number, onWork: () => void) {
    this.#base = base;
    this.#onWork = onWork;
    this.#endless = tolerance + 1;
    this.residual = new Float64Array(base.head.length);
    this.#excess = new Float64Array(base.size);
    this.pinned = new Int8Array(base.size);
    this.#queue = new Int32Array(base.size);
    this.#via = new Int32Array(base.size);
    this.#seen = new Int32Array(base.size);
    this.reset();
  }

  /** Goes back to the base flow, with only the two ends pinned. */
  reset(): void {
    this.#sent = [];
    this.#taken = [];
    this.residual.set(this.#base.residual);
    this.#excess.set(this.#base.excess);
    this.pinned.fill(0);
    this.pinned[0] = 1;
    this.pinned[this.#base.size - 1] = -1;
    this.#excess[0] = this.#excess[this.#base.size - 1] = 0;
  }

  /** Forbids crossing a slot. */
  close(slot: number): void {
    this.residual[slot] = Math.max(this.residual[slot], this.#endless);
  }

  /** Pins a node, and gives what that costs before any flow moves. */
  pin([node, side]: Pin): number {
    if (this.pinned[node] !== 0) return this.pinned[node] === side ? 0 : Infinity;
    this.pinned[node] = side;
    return Math.max(0, -side * this.#excess[node]);
  }

  /** Makes the flow a maximum again after any pins and closed slots, and gives how much it grew, up to past `room`. */
  settle(room: number): number {
    const extra = this.#push(this.#senders(), 1, room);
    const sent = this.#takeBack();
    this.#prove(sent, [], extra);
    for (const [slot, amount] of sent.flows) this.#send(slot, amount);
    for (const [node, amount] of sent.amounts) this.#excess[node] -= amount;
    return extra;
  }

  /** The least side that is cheapest under the pins. */
  side(): Uint8Array {
    const side = new Uint8Array(this.#base.size);
    for (const v of this.#senders()) side[v] = 1;
    return markReachable({ ...this.#base, residual: this.residual }, side, "forward");
  }

  /**
   * What further pins would cost, or more than `room` if it is that. The answer is checked, and nothing changes.
   * @param idle How many of the first pins agree with a cheapest side, so that no flow can start from them.
   */
  attempt(pins: readonly Pin[], room: number, idle = 0): number {
    if (pins.some(([node, side]) => this.pinned[node] === -side)) return Infinity;
    const fresh = pins.filter(([node]) => this.pinned[node] === 0);
    let extra = 0;
    for (const pin of fresh) {
      extra += this.pin(pin);
      if (pins.indexOf(pin) >= idle) extra += this.#push([pin[0]], pin[1], room - extra);
    }
    const sent = this.#takeBack();
    for (const [node] of fresh) this.pinned[node] = 0;
    this.#prove(sent, fresh, extra);
    return extra;
  }

  /** What a node can send (direction 1) or receive (direction −1). */
  #has(node: number, direction: number): number {
    const pinned = this.pinned[node];
    return pinned === 0 ? direction * this.#excess[node] : pinned * direction * this.#endless;
  }

  #senders(): number[] {
    const senders: number[] = [];
    for (let v = 0; v < this.#base.size; v++) if (this.#has(v, 1) > 0) senders.push(v);
    return senders;
  }

  #send(slot: number, amount: number): void {
    this.residual[slot] -= amount;
    this.residual[this.#base.mate[slot]] += amount;
  }

  /** Sends flow from the roots, or draws it to them, until none is left to move or more than `room` has. */
  #push(roots: readonly number[], direction: number, room: number): number {
    let moved = 0;
    for (let before = -1; moved > before && moved <= room; ) {
      before = moved;
      this.#onWork();
      moved += this.#sweep(roots, direction, room - moved);
    }
    return moved;
  }

  /** One breadth-first search, which serves each node that it meets, and stops once its paths are mostly full. */
  #sweep(roots: readonly number[], direction: number, room: number): number {
    const { start, head, mate } = this.#base;
    const { residual } = this;
    const queue = this.#queue;
    const seen = this.#seen;
    const search = ++this.#search;
    let count = 0;
    let moved = 0;
    let patience = roots.length;
    for (const root of roots) {
      if (this.#has(root, direction) <= 0) continue;
      seen[root] = search;
      this.#via[root] = -1;
      queue[count++] = root;
    }
    for (let at = 0; at < count; at++) {
      const end = start[queue[at] + 1];
      this.work += 1 + end - start[queue[at]];
      for (let s = start[queue[at]]; s < end; s++) {
        const next = head[s];
        if (seen[next] === search || residual[direction > 0 ? s : mate[s]] === 0) continue;
        const has = this.#has(next, direction);
        this.#via[next] = s;
        if (has < 0) {
          const amount = this.#augment(next, direction, Math.min(-has, room + 1 - moved));
          moved += amount;
          patience += amount > 0 ? 1 : -1;
          if (moved > room || patience < 0) return moved;
        }
        // A node with flow to spare has no path on, or it would have used it.
        if (this.#has(next, direction) !== 0) continue;
        seen[next] = search;
        queue[count++] = next;
      }
    }
    return moved;
  }

  /** Moves as much as fits between a node and the root of its search. */
  #augment(target: number, direction: number, most: number): number {
    const { head, mate } = this.#base;
    const via = this.#via;
    let amount = most;
    let root = target;
    for (; via[root] >= 0 && amount > 0; root = head[mate[via[root]]], this.work++) {
      amount = Math.min(amount, this.residual[direction > 0 ? via[root] : mate[via[root]]]);
    }
    amount = Math.min(amount, this.#has(root, direction));
    if (amount <= 0) return 0;
    for (let v = target; v !== root; v = head[mate[via[v]]]) {
      const slot = direction > 0 ? via[v] : mate[via[v]];
      this.#send(slot, amount);
      this.#sent.push(slot, amount);
    }
    this.#take(root, direction * amount);
    this.#take(target, -direction * amount);
    return amount;
  }

  #take(node: number, amount: number): void {
    if (this.pinned[node] !== 0) return;
    this.#excess[node] -= amount;
    this.#taken.push(node, amount);
  }

  /** Undoes what has been sent, and gives it as the net flow on each arc and the net amount from each node. */
  #takeBack(): Sent {
    const sent: Sent = { flows: new Map(), amounts: new Map() };
    for (let at = 0; at < this.#sent.length; at += 2) {
      const slot = Math.min(this.#sent[at], this.#base.mate[this.#sent[at]]);
      const amount = slot === this.#sent[at] ? this.#sent[at + 1] : -this.#sent[at + 1];
      this.#send(slot, -amount);
      sent.flows.set(slot, (sent.flows.get(slot) ?? 0) + amount);
    }
    for (let at = 0; at < this.#taken.length; at += 2) {
      const node = this.#taken[at];
      this.#excess[node] += this.#taken[at + 1];
      sent.amounts.set(node, (sent.amounts.get(node) ?? 0) + this.#taken[at + 1]);
    }
    // The maps and the proof that follows take about this many steps on a typed array.
    this.work += 50 + 5 * this.#sent.length;
    this.#sent = [];
    this.#taken = [];
    return sent;
  }

  /** Checks, on just the part of the network that a flow touched, that it proves the extra cost. */
  #prove({ flows }: Sent, pins: readonly Pin[], extra: number): void {
    const { head, mate } = this.#base;
    const numbers = new Map(pins.map(([node], at) => [node, at]));
    const numberOf = (node: number): number => numbers.get(node) ?? numbers.set(node, numbers.size).size - 1;
    const slots = [...flows.keys()];
    const tails = slots.map((slot) => numberOf(head[mate[slot]]));
    const heads = slots.map((slot) => numberOf(head[slot]));
    const nodes = [...numbers.keys()];
    const supplies = nodes.map((node) => (this.pinned[node] === 0 ? this.#excess[node] : 0));
    const bound = provedCutBound({
      size: nodes.length,
      tails,
      heads,
      flow: (arc) => flows.get(slots[arc]) as number,
      capacity: (arc, backwards) => this.residual[backwards ? mate[slots[arc]] : slots[arc]],
      supply: (at) => supplies[at],
      side: (at) => pins[at]?.[1] ?? this.pinned[nodes[at]],
    });
    const before = supplies.reduce((sum, amount) => sum + Math.min(0, amount), 0);
    expectProved(bound - before >= extra, "a flow does not reach the cost that it was to prove");
  }
}

interface Sent {
  readonly flows: Map<number, number>;
  readonly amounts: Map<number, number>;
}
