import { firstAtLeast, IntList } from "@div/core";

/** @internal A digraph in which each arc must carry a whole number from `low` to `high`, and every node passes on what it gets. */
export interface BoundedNetwork {
  readonly size: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** What each node has to send beyond that, or if negative keeps. 0 by default. */
  readonly supply?: Float64Array;
}

/** @internal What each unit of flow costs, in whole numbers. */
export interface FlowCosts {
  readonly cost: Float64Array;
  /** On each of the first `count` arcs, unless it has a 1 in `except`, unit j costs `extra[j]` more. That starts at 0, and never falls. */
  readonly convex?: { readonly count: number; readonly extra: Float64Array; readonly except?: Uint8Array };
}

/**
 * A flow that keeps to its bounds but need not be conserved, with node potentials and its residual graph. Sending along a
 * slot from v to w has the reduced cost `out[slot] + potential[v] − potential[w]`, which is never negative once it is fitted.
 */
export class Residual {
  readonly network: BoundedNetwork;
  readonly flow: Int32Array;
  readonly potential: Float64Array;
  /** What enters each node less what leaves it. */
  readonly excess: Float64Array;
  /** The slots of node v run from `start[v]` up to `start[v + 1]`. */
  readonly start: Int32Array;
  readonly head: Int32Array;
  /** A slot's arc a, or ~a where the slot leads against it. */
  readonly arcAt: Int32Array;
  /** The cost of one more unit along each slot. */
  readonly out: Float64Array;
  #into?: Float64Array;
  readonly #forward: Int32Array;
  readonly #backward: Int32Array;
  #cost: Float64Array = new Float64Array();
  #extra: Float64Array = new Float64Array();
  #convex = 0;
  #except?: Uint8Array;
  #scale = 1;

  constructor({ size, tails, heads, low, high, supply }: BoundedNetwork, start: Int32Array) {
    // Networks come with all sorts of other fields, and one shape keeps the inner loops quick.
    this.network = { size, tails, heads, low, high, supply };
    this.flow = start.slice();
    this.potential = new Float64Array(size);
    this.excess = new Float64Array(size);
    this.start = new Int32Array(size + 1);
    this.head = new Int32Array(2 * tails.length);
    this.arcAt = new Int32Array(2 * tails.length);
    this.out = new Float64Array(2 * tails.length);
    this.#forward = new Int32Array(tails.length);
    this.#backward = new Int32Array(tails.length);
    this.#placeArcs();
  }

  /** Gives each arc its two slots, by a counting sort. */
  #placeArcs(): void {
    const { size, tails, heads } = this.network;
    const { start, head, arcAt } = this;
    for (let arc = 0; arc < tails.length; arc++) {
      start[tails[arc]]++;
      start[heads[arc]]++;
    }
    for (let v = 0; v < size; v++) start[v + 1] += start[v];
    for (let arc = tails.length - 1; arc >= 0; arc--) {
      const forward = --start[tails[arc]];
      const backward = --start[heads[arc]];
      this.#forward[arc] = forward;
      this.#backward[arc] = backward;
      head[forward] = heads[arc];
      head[backward] = tails[arc];
      arcAt[forward] = arc;
      arcAt[backward] = ~arc;
    }
  }

  /** The cost of one more unit against each slot. Once a search has asked, it is kept too, so that it is read in order. */
  into(): Float64Array {
    if (!this.#into) {
      this.#into = new Float64Array(this.out.length);
      for (let arc = 0; arc < this.flow.length; arc++) this.reprice(arc);
    }
    return this.#into;
  }

  /** Takes the costs, rounded to multiples of `unit`, and moves each arc's flow to where no reduced cost is negative. */
  fit({ cost, convex }: FlowCosts, unit: number): void {
    const { tails, heads, low, high, supply } = this.network;
    const { flow, excess, out } = this;
    this.#cost = cost;
    this.#scale = 1 / unit;
    this.#convex = convex?.count ?? 0;
    this.#except = convex?.except;
    this.#extra = convex?.extra.map((amount) => Math.floor(amount / unit + 0.5)) ?? this.#extra;
    excess.fill(0).set(supply ?? []);
    // Most arcs are empty, and their slots against them lie scattered. One pass in order closes those sooner.
    out.fill(Infinity);
    for (let arc = 0; arc < flow.length; arc++) {
      const isDear = this.reduced(arc) > 0;
      flow[arc] = isDear ? low[arc] : Math.max(this.least(arc), Math.min(this.most(arc), flow[arc]));
      const isPlain = flow[arc] === low[arc] && low[arc] < high[arc] && !this.#into && !this.#isConvex(arc);
      if (isPlain) out[this.#forward[arc]] = this.#rounded(arc);
      else this.reprice(arc);
      if (flow[arc] === 0) continue;
      excess[heads[arc]] += flow[arc];
      excess[tails[arc]] -= flow[arc];
    }
  }

  #isConvex(arc: number): boolean {
    return arc < this.#convex && this.#except?.[arc] !== 1;
  }

  #rounded(arc: number): number {
    return Math.floor(this.#cost[arc] * this.#scale + 0.5);
  }

  /** The reduced cost of an arc, apart from what a convex one adds. */
  reduced(arc: number): number {
    const { tails, heads } = this.network;
    return this.#rounded(arc) + this.potential[tails[arc]] - this.potential[heads[arc]];
  }

  /** The flow that takes just the units whose reduced cost is below `limit`. */
  #unitsBelow(arc: number, limit: number): number {
    const { low, high } = this.network;
    const room = limit - this.reduced(arc);
    if (!this.#isConvex(arc)) return room > 0 ? high[arc] : low[arc];
    return firstAtLeast(this.#extra, low[arc], high[arc], room);
  }

  /** The least and the most that an arc may carry at the potentials as they are. */
  least(arc: number): number {
    return this.#unitsBelow(arc, 0);
  }

  most(arc: number): number {
    return this.#unitsBelow(arc, 1);
  }

  /** The arcs whose flow can change at no reduced cost. */
  freeArcs(): Int32Array {
    const { low, high } = this.network;
    const free = new IntList();
    const steepest = this.#extra.at(-1) ?? 0;
    for (let arc = 0; arc < low.length; arc++) {
      const reduced = this.reduced(arc);
      if (reduced > 0 || reduced < -steepest || low[arc] === high[arc]) continue;
      if (this.least(arc) < this.most(arc)) free.push(arc);
    }
    return free.done();
  }

  /** Catches up with a change to an arc's flow or bounds. */
  reprice(arc: number): void {
    const { low, high } = this.network;
    const flow = this.flow[arc];
    const cost = this.#rounded(arc);
    const isConvex = this.#isConvex(arc);
    const up = flow < high[arc] ? cost + (isConvex ? this.#extra[flow] : 0) : Infinity;
    const down = flow > low[arc] ? -cost - (isConvex ? this.#extra[flow - 1] : 0) : Infinity;
    this.out[this.#forward[arc]] = up;
    this.out[this.#backward[arc]] = down;
    if (!this.#into) return;
    this.#into[this.#backward[arc]] = up;
    this.#into[this.#forward[arc]] = down;
  }

  /** Adds to an arc's flow. */
  send(arc: number, amount: number): void {
    this.flow[arc] += amount;
    this.excess[this.network.heads[arc]] += amount;
    this.excess[this.network.tails[arc]] -= amount;
    this.reprice(arc);
  }
}
