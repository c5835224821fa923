import type { ChainCover } from "./cover.js";
import type { Links } from "./links.js";

/** Undecided chains and the links that still bind them, as ranges of a region's `chains` and `active`. */
export interface Part {
  readonly firstChain: number;
  readonly endChain: number;
  readonly firstLink: number;
  readonly endLink: number;
}

const NONE = -1;

/**
 * The ideals between two given ones: chain `c` takes from `low[c]` to `high[c]` nodes. It is narrowed and widened again
 * in place, and parts are ranges of two permutations, so that memory stays linear at any depth of search.
 */
export class Region {
  readonly low: Int32Array;
  readonly high: Int32Array;
  readonly silent: Uint8Array;
  readonly links: Links;
  readonly chains: Int32Array;
  readonly active: Int32Array;
  /** A chain and its former bounds, for each change. */
  readonly #trail: number[] = [];
  // Scratch space: three numbers a chain and one a side.
  readonly #first: Int32Array;
  readonly #second: Int32Array;
  readonly #third: Int32Array;
  readonly #sides: Int32Array;

  constructor({ length, silent }: ChainCover, links: Links) {
    this.low = new Int32Array(length.length);
    this.high = length.slice();
    this.silent = silent;
    this.links = links;
    this.chains = length.map((_, c) => c);
    this.active = new Int32Array(links.ends.length / 2).map((_, l) => l);
    this.#first = new Int32Array(length.length);
    this.#second = new Int32Array(length.length);
    this.#third = new Int32Array(length.length);
    this.#sides = new Int32Array(links.ends.length);
  }

  get whole(): Part {
    return { firstChain: 0, endChain: this.chains.length, firstLink: 0, endLink: this.active.length };
  }

  /** A point to which {@link undo} can return. */
  get mark(): number {
    return this.#trail.length;
  }

  undo(mark: number): void {
    const trail = this.#trail;
    while (trail.length > mark) {
      const c = trail.pop() as number;
      this.high[c] = trail.pop() as number;
      this.low[c] = trail.pop() as number;
    }
  }

  /** Gives a chain of `part` new bounds, and the other chains those that follow. */
  narrow(part: Part, chain: number, low: number, high: number): void {
    const { links } = this;
    const firstSide = this.#first;
    const nextSide = this.#sides;
    this.#listSides(part);
    let next = this.mark;
    this.#set(chain, low, high);
    // The trail is the queue. An entry's former bounds tell which of the two has moved.
    for (const trail = this.#trail; next < trail.length; next += 3) {
      const c = trail[next + 2];
      const raised = this.low[c] > trail[next];
      const lowered = this.high[c] < trail[next + 1];
      for (let side = firstSide[c]; side !== NONE; side = nextSide[side]) {
        const other = links.ends[side ^ 1];
        const least = raised ? Math.max(this.low[other], links.least(side ^ 1, this.low[c])) : this.low[other];
        const most = lowered ? Math.min(this.high[other], links.most(side, this.high[c])) : this.high[other];
        if (least > this.low[other] || most < this.high[other]) this.#set(other, least, most);
      }
    }
  }

  #set(chain: number, low: number, high: number): void {
    this.#trail.push(this.low[chain], this.high[chain], chain);
    this.low[chain] = low;
    this.high[chain] = high;
  }

  #listSides({ firstChain, endChain, firstLink, endLink }: Part): void {
    for (let i = firstChain; i < endChain; i++) this.#first[this.chains[i]] = NONE;
    for (let i = firstLink; i < endLink; i++) {
      for (let side = 2 * this.active[i]; side <= 2 * this.active[i] + 1; side++) {
        this.#sides[side] = this.#first[this.links.ends[side]];
        this.#first[this.links.ends[side]] = side;
      }
    }
  }

  #binds(side: number): boolean {
    const { ends } = this.links;
    return this.links.most(side, this.low[ends[side]]) < this.high[ends[side ^ 1]];
  }

  /** Splits what is undecided in `part` into independent parts, by breadth-first search. */
  split(part: Part): Part[] {
    const { chains, active, links } = this;
    const firstSide = this.#first;
    const nextSide = this.#sides;
    const before = this.#second;
    const state = this.#third;
    const WAITING = 0;
    const QUEUED = 1;
    const DONE = 2;
    this.#listSides(part);
    for (let i = part.firstChain; i < part.endChain; i++) {
      before[i] = chains[i];
      state[chains[i]] = WAITING;
    }
    const parts: Part[] = [];
    let endChain = part.firstChain;
    let endLink = part.firstLink;
    let slack = part.endLink;
    for (let i = part.firstChain; i < part.endChain; i++) {
      const root = before[i];
      if (state[root] !== WAITING) continue;
      const firstChain = endChain;
      const firstLink = endLink;
      chains[endChain++] = root;
      for (let next = firstChain; next < endChain; next++) {
        state[chains[next]] = DONE;
        for (let side = firstSide[chains[next]]; side !== NONE; side = nextSide[side]) {
          const other = links.ends[side ^ 1];
          if (state[other] === DONE) continue;
          const binds = this.#binds(side) || this.#binds(side ^ 1);
          active[binds ? endLink++ : --slack] = side >> 1;
          if (!binds || state[other] === QUEUED) continue;
          state[other] = QUEUED;
          chains[endChain++] = other;
        }
      }
      if (this.low[root] < this.high[root]) parts.push({ firstChain, endChain, firstLink, endLink });
    }
    return parts;
  }
}
