import { expectFlag, expectObject, groupBy, type Rows } from "@div/core";
import { type Elements, expectLattice, type Lattice, orderArcs } from "@div/lattice";
import { type DisjointOracles, disjointFromOracles, type OracleOptions } from "./oracles.js";

/** @internal Options of {@link disjointLevels}. */
export interface LevelOptions extends OracleOptions {
  /** Let the solutions share the elements that every solution has. */
  readonly ignoreForced?: boolean;
}

/** @internal Nested ideals: solution `a` is that of the ideal {v : levels[v] ≤ a}. A node in none has the level `count`. */
export interface DisjointLevels {
  count: number;
  levels: Int32Array;
}

const UNREACHED = 0x7fffffff;
const TOP = -1;

/**
 * The oracles of any lattice. The sublattices are nested, so one growing ideal serves them all: a state is the number
 * of a round, and its least solution goes by the same number. Every node and arc is seen once in all the rounds.
 */
class Sweep implements DisjointOracles<number, number> {
  readonly start = 0;
  readonly levels: Int32Array;
  readonly #predecessors: Rows;
  /** For each node, where the elements that enter there leave. */
  readonly #exits: Rows;
  readonly #ignoreForced: boolean;
  /** The nodes of the ideal in the order reached. Those from `#fresh` on came in the latest round. */
  readonly #reached: Int32Array;
  #fresh = 0;
  #size = 1;

  constructor(lattice: Lattice, ignoreForced: boolean) {
    const { tails, heads } = orderArcs(lattice);
    this.#predecessors = groupBy(lattice.size, heads, tails);
    this.#exits = groupBy(lattice.size, lattice.elements.enter, lattice.elements.leave);
    this.#ignoreForced = ignoreForced;
    this.#reached = new Int32Array(lattice.size);
    this.levels = new Int32Array(lattice.size).fill(UNREACHED, 1);
  }

  minimal(round: number): number {
    return round;
  }

  maximal(): number {
    return TOP;
  }

  overlap(a: number, b: number): boolean {
    return b === TOP ? this.#meetsTop() : a === b;
  }

  /** Adds the `leave` node of every current element and closes downwards. */
  disjointSuccessors(round: number): number {
    const end = this.#size;
    for (let i = this.#fresh; i < end; i++) this.#reachAll(this.#exits, this.#reached[i], round + 1);
    for (let i = end; i < this.#size; i++) this.#reachAll(this.#predecessors, this.#reached[i], round + 1);
    this.#fresh = end;
    return round + 1;
  }

  #reachAll({ start, items }: Rows, from: number, level: number): void {
    const { levels } = this;
    for (let a = start[from]; a < start[from + 1]; a++) {
      const v = items[a];
      if (levels[v] !== UNREACHED || v === levels.length - 1) continue;
      levels[v] = level;
      this.#reached[this.#size++] = v;
    }
  }

  /** Whether the latest solution shares an element with the greatest one, or has no element that could change. */
  #meetsTop(): boolean {
    const { start, items } = this.#exits;
    let movable = false;
    for (let i = this.#fresh; i < this.#size; i++) {
      const v = this.#reached[i];
      for (let a = start[v]; a < start[v + 1]; a++) {
        if (items[a] !== this.levels.length - 1) movable = true;
        else if (v !== 0 || !this.#ignoreForced) return true;
      }
    }
    return !movable;
  }
}

/**
 * @internal The most pairwise disjoint solutions, or the first `limit` of them, as levels. It is Algorithm 1 over the lattice's
 * own oracles. O(nodes + arcs + elements), however many solutions there are.
 */
export function disjointLevels(lattice: Lattice, options: LevelOptions = {}): DisjointLevels {
  expectLattice(lattice);
  const ignoreForced = expectFlag(expectObject(options, "options").ignoreForced, "ignoreForced") ?? false;
  const sweep = new Sweep(lattice, ignoreForced);
  const count = disjointFromOracles(sweep, options).length;
  const { levels } = sweep;
  for (let v = 0; v < levels.length; v++) if (levels[v] === UNREACHED) levels[v] = count;
  return { count, levels };
}

/** @internal The elements of each of k nested solutions, in time linear in the output. */
export function nestedRows({ enter, leave }: Elements, levels: Int32Array, k: number): Rows {
  const start = new Int32Array(k + 1);
  for (let e = 0; e < enter.length; e++) for (let a = levels[enter[e]]; a < levels[leave[e]]; a++) start[a]++;
  for (let a = 0; a < k; a++) start[a + 1] += start[a];
  const items = new Int32Array(start[k]);
  for (let e = enter.length - 1; e >= 0; e--) {
    for (let a = levels[enter[e]]; a < levels[leave[e]]; a++) items[--start[a]] = e;
  }
  return { start, items };
}
