import { checkLimit, groupBy, InputError, LimitError, quote, type Rows } from "@div/core";
import { IdealWalk } from "../list/walk.js";
import { Closure } from "./closure.js";
import { subposet } from "./derive.js";
import { namesIn, type Poset, posetSkeleton } from "./poset.js";
import { coverArcs } from "./reach.js";

/** Why a poset is not a distributive lattice. */
export interface Witness {
  /** `no-meet` and `no-join` name two elements; `not-distributive` three, with a ∧ (b ∨ c) ≠ (a ∧ b) ∨ (a ∧ c). */
  kind: "no-meet" | "no-join" | "not-distributive";
  elements: string[];
  /** The same in one line. */
  reason: string;
}

/** A distributive lattice as the ideals of its join-irreducibles, or a witness that it is none. */
export type Representation =
  | {
      distributive: true;
      joinIrreducibles: Poset;
      /** The join-irreducibles at or below each element. Meet and join become intersection and union. */
      ideals: Map<string, string[]>;
    }
  | { distributive: false; witness: Witness };

/** The most elements of a lattice that is written out in full, since the work is cubic in them. */
const LARGEST_EXPLICIT = 5000;

type Fault = [kind: Witness["kind"], ...elements: number[]];

const degree = ({ start }: Rows, v: number): number => start[v + 1] - start[v];

/** A bounded poset is a lattice if any two elements that cover a common one have a join. */
function latticeFault(all: readonly number[], upper: Rows, lower: Rows, closure: Closure): Fault | undefined {
  const minimal = all.filter((v) => degree(lower, v) === 0);
  if (minimal.length > 1) return ["no-meet", minimal[0], minimal[1]];
  const maximal = all.filter((v) => degree(upper, v) === 0);
  if (maximal.length > 1) return ["no-join", maximal[0], maximal[1]];
  const { start, items } = upper;
  for (const v of all) {
    for (let i = start[v]; i < start[v + 1]; i++) {
      for (let j = start[v]; j < i; j++)
        if (closure.join(items[j], items[i]) < 0) return ["no-join", items[j], items[i]];
    }
  }
  return undefined;
}

/** A lattice is distributive if no join-irreducible lies below a join without lying below one of its terms. */
function distributiveFault(size: number, irreducibles: readonly number[], closure: Closure): Fault | undefined {
  for (const a of irreducibles) {
    for (let b = 0, c = 1; c < size; c++) {
      if (closure.atMost(a, c)) continue;
      const join = closure.join(b, c);
      if (closure.atMost(a, join)) return ["not-distributive", a, b, c];
      b = join;
    }
  }
  return undefined;
}

function witnessOf(names: readonly string[], [kind, ...positions]: Fault): Witness {
  const elements = positions.map((v) => names[v]);
  const [a, b, c] = elements.map(quote);
  const reasons = {
    "no-meet": `not a lattice: ${a} and ${b} have no greatest lower bound`,
    "no-join": `not a lattice: ${a} and ${b} have no least upper bound`,
    "not-distributive": `not distributive: ${a} ∧ (${b} ∨ ${c}) differs from (${a} ∧ ${b}) ∨ (${a} ∧ ${c})`,
  };
  return { kind, elements, reason: reasons[kind] };
}

/**
 * Birkhoff's representation of a lattice that is given in full, as a poset, or a witness that the poset is not a
 * distributive lattice. {@link latticeOfIdeals} is the way back. O(elements³ / 32) at worst.
 *
 * @throws LimitError past 5,000 elements.
 */
export function birkhoffRepresentation(lattice: Poset): Representation {
  const skeleton = posetSkeleton(lattice);
  const { elements } = lattice;
  if (elements.length === 0) throw new InputError("a lattice needs at least one element");
  checkLimit(elements.length, LARGEST_EXPLICIT, "elements in a lattice given in full");
  const { tails, heads } = coverArcs(skeleton);
  const upper = groupBy(elements.length, tails, heads);
  const lower = groupBy(elements.length, heads, tails);
  const closure = new Closure(upper);
  const all = [...elements.keys()];
  const irreducibles = all.filter((v) => degree(lower, v) === 1);
  const fault = latticeFault(all, upper, lower, closure) ?? distributiveFault(all.length, irreducibles, closure);
  if (fault) return { distributive: false, witness: witnessOf(elements, fault) };
  const below = (v: number): string[] => irreducibles.filter((j) => closure.atMost(j, v)).map((j) => elements[j]);
  return {
    distributive: true,
    joinIrreducibles: subposet(lattice, below(all.length - 1)),
    ideals: new Map(elements.map((name, v) => [name, below(v)])),
  };
}

/** Every ideal, the smaller ones first. */
function writeOutIdeals(poset: Poset): { set: Uint8Array; size: number }[] {
  const walk = new IdealWalk(posetSkeleton(poset));
  const ideals: { set: Uint8Array; size: number }[] = [];
  do {
    if (Math.max(ideals.length, poset.elements.length) >= LARGEST_EXPLICIT) {
      throw new LimitError("too many ideals to write out: the limit is 5,000; idealLattice gives the compact form");
    }
    ideals.push({ set: walk.ideal.slice(), size: walk.ideal.reduce((sum, bit) => sum + bit, 0) });
  } while (walk.advance());
  return ideals.sort((a, b) => a.size - b.size);
}

/**
 * The distributive lattice of a poset's ideals, written out in full as a poset under inclusion. Each ideal is named by
 * `JSON.stringify` of its elements. For the compact form, which has no such limit, see `idealLattice`.
 *
 * @throws LimitError past 5,000 ideals.
 */
export function latticeOfIdeals(poset: Poset): Poset {
  const ideals = writeOutIdeals(poset);
  const tails: number[] = [];
  const heads: number[] = [];
  for (const [upper, { set, size }] of ideals.entries()) {
    for (let lower = upper - 1; lower >= 0 && ideals[lower].size >= size - 1; lower--) {
      if (ideals[lower].size === size || ideals[lower].set.some((bit, v) => bit > set[v])) continue;
      tails.push(lower);
      heads.push(upper);
    }
  }
  return {
    elements: ideals.map(({ set }) => JSON.stringify(namesIn(poset, set))),
    arcs: { tails: new Int32Array(tails), heads: new Int32Array(heads) },
  };
}
