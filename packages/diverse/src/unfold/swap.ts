import type { Ideals, Move } from "./ideals.js";

/**
 * The difference of two ideals, split into connected pieces. Handing a piece from the one to the other leaves both
 * ideals and changes no multiplicity, so it changes no measure.
 */
class Difference {
  /** The number of pieces that matter to the solutions. With fewer than two, no swap makes anything new. */
  count = 0;
  readonly #ideals: Ideals;
  readonly #parent: Int32Array;
  /** By a piece's root: what the first ideal's fingerprint gains by the swap. */
  readonly #gain: Float64Array;
  readonly #chosen: Uint8Array;
  readonly #roots: Int32Array;
  #first = 0;
  #second = 0;

  constructor(ideals: Ideals) {
    const { size } = ideals.lattice;
    this.#ideals = ideals;
    this.#parent = new Int32Array(size);
    this.#gain = new Float64Array(size);
    this.#chosen = new Uint8Array(size);
    this.#roots = new Int32Array(size);
  }

  #root(node: number): number {
    const parent = this.#parent;
    let v = node;
    while (parent[v] !== v) v = parent[v] = parent[parent[v]];
    return v;
  }

  /** Finds the pieces between two members. */
  split(first: number, second: number): void {
    const { members, successors, nodePrint } = this.#ideals;
    const a = members[first];
    const b = members[second];
    const parent = this.#parent;
    const gain = this.#gain;
    this.#first = first;
    this.#second = second;
    this.#ideals.budget -= this.#ideals.pass;
    this.#chosen.fill(0);
    for (let v = a.length - 1; v >= 0; v--) {
      if (a[v] === b[v]) continue;
      parent[v] = v;
      gain[v] = (b[v] - a[v]) * nodePrint[v];
      for (let i = successors.start[v]; i < successors.start[v + 1]; i++) {
        const next = successors.items[i];
        if (a[next] === b[next]) continue;
        const root = this.#root(next);
        if (root === v) continue;
        parent[root] = v;
        gain[v] += gain[root];
      }
    }
    this.count = 0;
    for (let v = 0; v < a.length; v++) {
      if (a[v] !== b[v] && parent[v] === v && gain[v] !== 0) this.#roots[this.count++] = v;
    }
  }

  /** Chooses some of the pieces at random, but neither none nor all. */
  choose(): void {
    const ideals = this.#ideals;
    for (let p = 0; p < this.count; p++) this.#chosen[this.#roots[p]] = ideals.below(2);
    const taken = ideals.below(this.count);
    this.#chosen[this.#roots[taken]] = 1;
    this.#chosen[this.#roots[(taken + 1 + ideals.below(this.count - 1)) % this.count]] = 0;
  }

  /** Swaps the chosen pieces. A second call swaps them back. */
  swap(): void {
    const ideals = this.#ideals;
    const [a, b] = [ideals.members[this.#first], ideals.members[this.#second]];
    let change = 0;
    for (let v = 0; v < a.length; v++) {
      if (a[v] === b[v] || this.#chosen[this.#root(v)] === 0) continue;
      change += (b[v] - a[v]) * ideals.nodePrint[v];
      a[v] ^= 1;
      b[v] ^= 1;
    }
    ideals.setPrint(this.#first, ideals.prints[this.#first] + change);
    ideals.setPrint(this.#second, ideals.prints[this.#second] - change);
  }
}

/** The move that swaps random pieces between a member and a random other one. */
export function swapper(ideals: Ideals): Move {
  const difference = new Difference(ideals);
  return (member) => {
    const other = ideals.below(ideals.members.length);
    if (ideals.prints[other] === ideals.prints[member]) return undefined;
    difference.split(member, other);
    if (difference.count < 2) return undefined;
    difference.choose();
    difference.swap();
    return { members: [member, other], undo: () => difference.swap() };
  };
}
