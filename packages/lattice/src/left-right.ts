import { checkLimit, expectInteger, expectList, InputError, LIMITS, quote } from "@div/core";
import { createLattice, keepsOrder } from "./model/create.js";
import { expectLattice } from "./model/expect.js";
import { skeletonOf } from "./model/skeleton.js";
import type { Arcs, Elements, Lattice, Naming } from "./model/types.js";

/**
 * The poset whose ideals are the left-right ordered k-tuples of a lattice's ideals (Lemma 12): k copies of the inner
 * nodes. Node `(v − 1) · k + i` is in an ideal when inner node `v` is in solution `i`, and then `v` is in every later
 * solution too. So `v`'s level is k minus the number of its copies in the ideal. The arcs only generate the order, and
 * those between copies of one node lead to lower numbers. O(k · (nodes + arcs)).
 */
export function leftRightOrder(lattice: Lattice, k: number): { size: number; arcs: Arcs } {
  expectLattice(lattice);
  expectInteger(k, 1, "k");
  const inner = lattice.size - 2;
  const { arcs } = skeletonOf(lattice);
  const count = inner * (k - 1) + arcs.tails.length * k;
  checkLimit(inner * k, LIMITS.nodes, "nodes in the left-right lattice");
  checkLimit(count, LIMITS.entries, "arcs in the left-right lattice");
  const tails = new Int32Array(count);
  const heads = new Int32Array(count);
  let at = 0;
  for (let copy = 0; copy < inner * k; copy++) {
    if (copy % k === 0) continue;
    tails[at] = copy;
    heads[at++] = copy - 1;
  }
  for (let a = 0; a < arcs.tails.length; a++) {
    for (let i = 0; i < k; i++) {
      tails[at] = (arcs.tails[a] - 1) * k + i;
      heads[at++] = (arcs.heads[a] - 1) * k + i;
    }
  }
  return { size: inner * k, arcs: { tails, heads } };
}

/** Copy `i` of element `e` has the index and the id `i · count + e`. The bottom and the top follow the inner nodes. */
function copyElements({ size, elements }: Lattice, k: number): Elements {
  const count = elements.id.length;
  checkLimit(count * k, LIMITS.entries, "elements in the left-right lattice");
  const id = new Int32Array(count * k).map((_, copy) => copy);
  const inner = (size - 2) * k;
  const nodes = (of: Int32Array): Int32Array =>
    id.map((copy) => {
      const v = of[copy % count];
      return v === 0 ? inner : v === size - 1 ? inner + 1 : (v - 1) * k + Math.floor(copy / count);
    });
  const repeated = (values: Float64Array): Float64Array => Float64Array.from(id, (copy) => values[copy % count]);
  const { enter, leave, weight, places, numbers } = elements;
  const chains = 1 + (numbers?.chain.reduce((a, b) => Math.max(a, b), 0) ?? 0);
  return {
    id,
    enter: nodes(enter),
    leave: nodes(leave),
    weight: repeated(weight),
    places,
    numbers: numbers && {
      chain: id.map((copy) => Math.floor(copy / count) * chains + numbers.chain[copy % count]),
      value: repeated(numbers.value),
      places: numbers.places,
    },
  };
}

function tupleNaming<S>({ elements: { id }, naming }: Lattice<S>, k: number): Naming<S[]> {
  const count = id.length;
  return {
    solution(copies: Int32Array): S[] {
      const tuple = Array.from({ length: k }, (): number[] => []);
      for (const copy of copies) tuple[Math.floor(copy / count)].push(id[copy % count]);
      return tuple.map((ids) => naming.solution(Int32Array.from(ids)));
    },
    label: (copy: number): string => `${Math.floor(copy / count) + 1}:${naming.label(id[copy % count])}`,
    find(text: string): number {
      const [, place, element] = /^(\d+):(.*)$/s.exec(text) ?? [];
      if (!(Number(place) >= 1 && Number(place) <= k)) {
        throw new InputError(`expected a place from 1 to ${k}, a colon and an element, got ${quote(text)}`);
      }
      const e = id.indexOf(naming.find(element));
      return e < 0 ? -1 : (Number(place) - 1) * count + e;
    },
  };
}

/**
 * The distributive lattice of the left-right ordered k-tuples of solutions (Lemmas 4 and 12), ready for any action.
 * Element E of the tuple's second solution is spelled `2:E`. O(k · (nodes + arcs + elements)).
 */
export function leftRightLattice<S>(lattice: Lattice<S>, k: number): Lattice<S[]> {
  const { size, arcs } = leftRightOrder(lattice, k);
  const elements = copyElements(lattice, k);
  const naming = tupleNaming(lattice, k);
  return createLattice({ size: size + 2, bottom: size, top: size + 1, arcs, elements, naming, notes: lattice.notes });
}

/**
 * As many ideals in left-right order, each inside the next, whose solutions use every element as often as those of
 * the given ideals do (Claim 6). A node that m of the ideals hold goes to the last m. O(k · (nodes + arcs)).
 */
export function leftRightReorder(lattice: Lattice, ideals: readonly Uint8Array[]): Uint8Array[] {
  expectLattice(lattice);
  const levels = new Int32Array(lattice.size);
  for (const [i, ideal] of expectList(ideals, "ideals").entries()) {
    const isSet = ideal instanceof Uint8Array && ideal.length === lattice.size && ideal.every((bit) => bit <= 1);
    if (!isSet || !keepsOrder(lattice, ideal)) {
      throw new InputError(`expected an ideal as a Uint8Array of ${lattice.size} zeros and ones`, {
        path: `ideals[${i}]`,
      });
    }
    for (let v = 0; v < levels.length; v++) levels[v] += 1 - ideal[v];
  }
  return ideals.map((_, a) => Uint8Array.from(levels, (level) => Number(level <= a)));
}
