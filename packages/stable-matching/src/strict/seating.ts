import type { Groups, StrictLists } from "./lists.js";

/**
 * Who holds the right side's seats. An agent that is full takes nobody past its worst partner, and that edge only moves up
 * its list, so capacities need neither clones nor heaps. A supervisor has an edge of its own.
 */
export class Seating {
  /** A 1 in each slot that is filled. */
  readonly held: Uint8Array;
  /** The last slot that each right agent would take, and the last position that each supervisor would. */
  readonly edge: Int32Array;
  readonly groupEdge: Int32Array;
  readonly #seats: Float64Array;
  readonly #free: Float64Array;
  readonly #groupFree: Float64Array;
  readonly #groups?: Groups;

  constructor({ rightStart, suitor, seats, groups }: StrictLists) {
    this.held = new Uint8Array(suitor.length);
    this.edge = rightStart.slice(1).map((end) => end - 1);
    this.groupEdge = (groups?.start.slice(1) ?? new Int32Array()).map((end) => end - 1);
    this.#seats = seats;
    this.#free = seats.slice();
    this.#groupFree = groups?.seats.slice() ?? new Float64Array();
    this.#groups = groups;
  }

  /** Whether right agent `b` would take its slot `f`. */
  accepts(f: number, b: number): boolean {
    const groups = this.#groups;
    return f <= this.edge[b] && (groups === undefined || groups.position[f] <= this.groupEdge[groups.owner[b]]);
  }

  isFull(b: number): boolean {
    return this.#free[b] === 0;
  }

  /** The slot that a newcomer to `b` would push out: its worst, or else its supervisor's. −1 where there is room. */
  displaced(b: number): number {
    const groups = this.#groups;
    if (this.#free[b] === 0) return this.#seats[b] > 0 ? this.edge[b] : -1;
    return groups && this.#groupFree[groups.owner[b]] === 0 ? groups.slots[this.groupEdge[groups.owner[b]]] : -1;
  }

  /** Seats `f` at `b` in the place of what that {@link displaced}. The edges stay until they are tightened. */
  replace(out: number, f: number, b: number): void {
    const groups = this.#groups;
    this.held[f] = 1;
    this.#free[b]--;
    if (out >= 0) {
      this.held[out] = 0;
      this.#free[groups ? groups.agent[out] : b]++;
    } else if (groups) this.#groupFree[groups.owner[b]]--;
    if (this.#seats[b] === 1 && this.#free[b] === 0) this.edge[b] = f;
  }

  /** Moves the edge of `b` up to its worst partner, if it is full. */
  tighten(b: number): void {
    if (this.#free[b] === 0) while (this.held[this.edge[b]] === 0) this.edge[b]--;
  }

  /** The same for the supervisor of `b`. */
  tightenGroup(b: number): void {
    const groups = this.#groups;
    if (groups === undefined || this.#groupFree[groups.owner[b]] > 0) return;
    while (this.held[groups.slots[this.groupEdge[groups.owner[b]]]] === 0) this.groupEdge[groups.owner[b]]--;
  }
}
