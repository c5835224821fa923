// Checks a flow and a cut by looking only at the nodes that they touch. Nothing here is shared with the solver.
import { groupBy, type Rows } from "@div/core";
import { expectProved } from "../certificate.js";
import type { End, LocalAnswer, SharedArcs, Terminals, Transfers } from "./types.js";

/** @internal A cut that has been proved minimum. */
export interface ProvedCut {
  readonly value: number;
  /** Its arcs that carry anything, in ascending order. */
  readonly arcs: Int32Array;
}

/** @internal Proves minimum cuts of one network. Building takes O(nodes + arcs). */
export class LocalProver {
  readonly #arcs: SharedArcs;
  /** The arcs at each node: a for one that starts there, and a plus the number of arcs for one that ends there. */
  readonly #ends: Rows;
  // These are all 0 between proofs.
  /** 1 for a source and −1 for a sink. */
  readonly #role: Int8Array;
  readonly #inside: Uint8Array;
  readonly #balance: Float64Array;
  /** What the node at hand sends to each neighbour, and no arc has accounted for yet. */
  readonly #owed: Float64Array;

  constructor(arcs: SharedArcs) {
    const { size, tails, heads } = arcs;
    const ends = new Int32Array(2 * tails.length);
    ends.set(tails);
    ends.set(heads, tails.length);
    this.#arcs = arcs;
    this.#ends = groupBy(size, ends);
    this.#role = new Int8Array(size);
    this.#inside = new Uint8Array(size);
    this.#balance = new Float64Array(size);
    this.#owed = new Float64Array(size);
  }

  /**
   * Throws unless the flow is feasible, and the side separates the terminals at a cost of just the flow's value. By
   * weak duality no cut then costs less. Linear in the arcs at the nodes of the flow and of the side.
   */
  prove(terminals: Terminals, { flow, end, side }: LocalAnswer): ProvedCut {
    const { source, sink } = terminals;
    for (const v of source) this.#role[v] = 1;
    for (const v of sink) this.#role[v] = -1;
    try {
      this.#checkCapacities(flow);
      const value = this.#valueOf(flow, sink);
      const cut = this.#cutAround(side, end, terminals);
      expectProved(cut.value === value, "the flow and the cut differ in value");
      return cut;
    } catch (error) {
      for (const column of [this.#inside, this.#balance, this.#owed]) column.fill(0);
      throw error;
    } finally {
      for (const v of source.concat(sink)) this.#role[v] = 0;
    }
  }

  /** Calls `visit` for each arc that can carry anything out of a node, or else into it. */
  #eachArc(node: number, isOutwards: boolean, visit: (arc: number, neighbour: number) => void): void {
    const { tails, heads, capacity, twoWay } = this.#arcs;
    const { start, items } = this.#ends;
    if (!this.#isOpen(node)) return;
    for (let at = start[node]; at < start[node + 1]; at++) {
      const startsHere = items[at] < tails.length;
      const arc = startsHere ? items[at] : items[at] - tails.length;
      if (startsHere !== isOutwards && twoWay?.[arc] !== 1) continue;
      const neighbour = startsHere ? heads[arc] : tails[arc];
      if (capacity[arc] > 0 && this.#isOpen(neighbour)) visit(arc, neighbour);
    }
  }

  #isOpen(node: number): boolean {
    return this.#arcs.closed?.[node] !== 1 || this.#role[node] !== 0;
  }

  #checkCapacities({ from, to, amount }: Transfers): void {
    const { capacity } = this.#arcs;
    const owed = this.#owed;
    const carry = (arc: number, neighbour: number): void => {
      owed[neighbour] = Math.max(0, owed[neighbour] - capacity[arc]);
    };
    for (let first = 0, stop = 0; first < from.length; first = stop) {
      expectProved(first === 0 || from[first] > from[first - 1], "the flow is out of order");
      do {
        expectProved(Number.isSafeInteger(amount[stop]) && amount[stop] > 0, "an arc carries what it cannot");
        owed[to[stop]] += amount[stop];
      } while (++stop < from.length && from[stop] === from[first]);
      this.#eachArc(from[first], true, carry);
      for (let at = first; at < stop; at++) expectProved(owed[to[at]] === 0, "an arc carries what it cannot");
    }
  }

  /** What the sinks receive. Throws unless every node but the terminals passes on what it gets. */
  #valueOf({ from, to, amount }: Transfers, sinks: readonly number[]): number {
    const balance = this.#balance;
    for (let at = 0; at < from.length; at++) {
      balance[from[at]] -= amount[at];
      balance[to[at]] += amount[at];
      const isExact = Number.isSafeInteger(balance[from[at]]) && Number.isSafeInteger(balance[to[at]]);
      expectProved(isExact, "the flow is too large to add up");
    }
    const value = sinks.reduce((sum, v) => sum + balance[v], 0);
    for (const v of from.concat(to)) {
      expectProved(balance[v] === 0 || this.#role[v] !== 0, "the flow is not conserved");
      balance[v] = 0;
    }
    return value;
  }

  #cutAround(side: Int32Array, end: End, { source, sink }: Terminals): ProvedCut {
    const inside = this.#inside;
    for (let at = 0; at < side.length; at++) {
      expectProved(inside[side[at]] === 0, "the cut has a node twice");
      inside[side[at]] = 1;
    }
    const [within, without] = end === "source" ? [source, sink] : [sink, source];
    const separates = within.every((v) => inside[v] === 1) && without.every((v) => inside[v] === 0);
    expectProved(separates, "the cut does not separate the terminals");
    const arcs: number[] = [];
    const cross = (arc: number, neighbour: number): void => {
      if (inside[neighbour] === 0) arcs.push(arc);
    };
    for (let at = 0; at < side.length; at++) this.#eachArc(side[at], end === "source", cross);
    for (let at = 0; at < side.length; at++) inside[side[at]] = 0;
    const value = arcs.reduce((sum, arc) => sum + this.#arcs.capacity[arc], 0);
    return { value, arcs: new Int32Array(arcs).sort() };
  }
}
