import { IntList } from "@div/core";
import type { Arcs } from "@div/lattice";
import type { Groups, StrictLists } from "./lists.js";
import { heldEntries, propose } from "./propose.js";
import type { Seating } from "./seating.js";
import { thinned } from "./thin.js";

/** The stable pairs, with the rotations that make and end them. 0 stands for the left-optimal matching, and for no end. */
export interface Moves {
  readonly count: number;
  /** A 1 for each left entry that is a stable pair. */
  readonly isStable: Uint8Array;
  /** By slot. */
  readonly enter: Int32Array;
  readonly leave: Int32Array;
}

/** The rotations and any connectors, numbered from 1 in an order in which they can be eliminated. */
export interface Rotations {
  readonly count: number;
  readonly moves: Moves;
  /** The precedences beyond those between the making and the ending of a pair. */
  readonly arcs: Arcs;
}

const SETTLED = -1;

/** Walks from the left-optimal matching to the right-optimal one, a rotation at a time. */
class Walk {
  count = 0;
  readonly moves: Moves & { count: number };
  readonly arcs = { tails: new IntList(), heads: new IntList() };
  readonly #lists: StrictLists;
  readonly #seating: Seating;
  /** Each left agent's first entry past its partners, and its first that is not yet known to refuse it. */
  readonly #passed: Int32Array;
  readonly #next: Int32Array;
  /** The latest rotation of each left agent and of each right agent. */
  readonly #movedBy: Int32Array;
  readonly #changedBy: Int32Array;
  /** The node after which each slot would be refused. */
  readonly #refusedBy: Int32Array;
  /** For each supervisor, a node after which it has lost every partner past its edge. */
  readonly #gate: Int32Array;
  /** The latest node known to follow each node, so that no arc is given twice. */
  readonly #followedBy: Int32Array;
  /** For the rotation in hand: the slot that each newcomer pushes out, and the edge of its right agent before that. */
  readonly #outs: Int32Array;
  readonly #edges: Int32Array;

  constructor(lists: StrictLists) {
    const { suitor, slot, seats, groups } = lists;
    const assignment = propose(lists);
    const agents = assignment.next.length;
    this.#lists = lists;
    this.#seating = assignment.seating;
    this.#passed = assignment.next;
    this.#next = assignment.next.slice();
    this.#movedBy = new Int32Array(agents);
    this.#changedBy = new Int32Array(seats.length);
    this.moves = {
      count: 0,
      isStable: new Uint8Array(slot.length),
      enter: new Int32Array(suitor.length),
      leave: new Int32Array(suitor.length),
    };
    this.#refusedBy = new Int32Array(suitor.length);
    this.#gate = new Int32Array(groups?.seats.length ?? 0);
    this.#followedBy = new Int32Array((groups ? 2 * suitor.length : suitor.length >> 1) + 1);
    this.#outs = new Int32Array(agents);
    this.#edges = new Int32Array(agents);
    for (const e of heldEntries(lists, assignment)) this.#record(e);
  }

  /** Follows each left agent to the one that it would push out. A cycle is a rotation, and a dead end settles the whole path. */
  run(): void {
    const place = new Int32Array(this.#next.length);
    const path = new Int32Array(place.length);
    for (let root = 0; root < this.#changedBy.length; root++) {
      let length = 0;
      for (let first = this.#weakest(root); first >= 0 && place[first] !== SETTLED; first = this.#weakest(root)) {
        const a = length === 0 ? first : this.#pointer(path[length - 1]);
        if (a < 0 || place[a] === SETTLED) {
          while (length > 0) place[path[--length]] = SETTLED;
        } else if (place[a] === 0) {
          path[length++] = a;
          place[a] = length;
        } else {
          const from = place[a] - 1;
          this.#eliminate(path, from, length);
          while (length > from) place[path[--length]] = 0;
        }
      }
    }
  }

  /** The left agent that a newcomer to `b` would push out, or −1. */
  #weakest(b: number): number {
    const out = this.#seating.displaced(b);
    return out < 0 ? -1 : this.#lists.suitor[out];
  }

  /** Whom `a` would push out at its first later choice that would take it, or −1. */
  #pointer(a: number): number {
    const { leftStart, target, slot } = this.#lists;
    const end = leftStart[a + 1];
    let e = this.#next[a];
    while (e < end && (slot[e] < 0 || !this.#seating.accepts(slot[e], target[e]))) e++;
    this.#next[a] = e;
    return e < end ? this.#weakest(target[e]) : -1;
  }

  /** Moves each agent in a stretch of the path on to its next choice, which the next of them loses. */
  #eliminate(path: Int32Array, from: number, to: number): void {
    const { target, slot, groups } = this.#lists;
    const seating = this.#seating;
    const outs = this.#outs;
    const rotation = ++this.count;
    for (let i = from; i < to; i++) {
      const b = target[this.#next[path[i]]];
      outs[i] = seating.displaced(b);
      this.#edges[i] = seating.edge[b];
      this.#followedBy[this.moves.enter[outs[i]]] = rotation;
      this.moves.leave[outs[i]] = rotation;
    }
    for (let i = from; i < to; i++) this.#followEarlier(path[i], (i > from ? i : to) - 1, path);
    for (let i = from; i < to; i++) {
      const entry = this.#next[path[i]]++;
      seating.replace(outs[i], slot[entry], target[entry]);
      this.#passed[path[i]] = entry + 1;
      this.#record(entry);
    }
    for (let i = from; i < to; i++) this.#tighten(target[this.#next[path[i]] - 1], this.#edges[i], rotation);
    for (let i = from; groups && i < to; i++) this.#tightenGroup(target[this.#next[path[i]] - 1], groups);
  }

  /** Makes the rotation in hand follow what must happen before `a` moves. The agent at `before` on the path pushes it out. */
  #followEarlier(a: number, before: number, path: Int32Array): void {
    const { target, slot, groups } = this.#lists;
    const entry = this.#next[a];
    this.#follow(this.#movedBy[a]);
    this.#movedBy[a] = this.count;
    this.#change(groups ? groups.agent[this.#outs[before]] : target[this.#next[path[before]]]);
    for (let e = this.#passed[a]; e < entry; e++) if (slot[e] >= 0) this.#follow(this.#refusedBy[slot[e]]);
    if (!groups || this.#seating.isFull(target[entry])) return;
    this.#change(target[entry]);
    this.#follow(this.#gate[groups.owner[target[entry]]]);
  }

  #change(b: number): void {
    this.#follow(this.#changedBy[b]);
    this.#changedBy[b] = this.count;
  }

  /** Moves the edge of `b` up from `old`, and notes that the rotation made it refuse the slots in between. */
  #tighten(b: number, old: number, rotation: number): void {
    const { groups } = this.#lists;
    const { edge, groupEdge } = this.#seating;
    this.#seating.tighten(b);
    for (let f = old; f > edge[b]; f--) {
      if (!groups || groups.position[f] <= groupEdge[groups.owner[b]]) this.#refusedBy[f] = rotation;
    }
  }

  /** A supervisor refuses a slot once all its worse partners have left. Those may leave in any order, so a connector joins them. */
  #tightenGroup(b: number, { owner, slots, agent }: Groups): void {
    const { edge, groupEdge } = this.#seating;
    const group = owner[b];
    const old = groupEdge[group];
    this.#seating.tightenGroup(b);
    for (let at = old; at > groupEdge[group]; at--) {
      const f = slots[at];
      const left = this.moves.leave[f];
      if (left > 0) this.#gate[group] = this.#after(this.#gate[group], left);
      else if (f <= edge[agent[f]]) this.#refusedBy[f] = this.#gate[group];
    }
  }

  /** A node that is reached just when both of these are. */
  #after(gate: number, rotation: number): number {
    if (gate === 0 || gate === rotation || this.#followedBy[gate] === rotation) return rotation;
    this.count++;
    this.#follow(gate);
    this.#follow(rotation);
    return this.count;
  }

  #follow(earlier: number): void {
    if (earlier === 0 || earlier === this.count || this.#followedBy[earlier] === this.count) return;
    this.#followedBy[earlier] = this.count;
    this.arcs.tails.push(earlier);
    this.arcs.heads.push(this.count);
  }

  #record(entry: number): void {
    const { moves } = this;
    moves.count++;
    moves.isStable[entry] = 1;
    moves.enter[this.#lists.slot[entry]] = this.count;
  }
}

/**
 * The rotation poset (Lemma 22), with capacities on both sides, supervisors and incomplete lists. The rotations at one agent
 * are ordered, and a rotation that carries someone past a right agent follows the node after which that agent would refuse
 * them. O(agents + entries), since every pointer moves one way along its list.
 */
export function findRotations(lists: StrictLists): Rotations {
  const walk = new Walk(lists);
  walk.run();
  const { count, moves, arcs } = walk;
  return { count, moves, arcs: thinned({ tails: arcs.tails.done(), heads: arcs.heads.done() }) };
}
