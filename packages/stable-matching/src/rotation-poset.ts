import { groupBy } from "@div/core";
import { orderArcs } from "@div/lattice";
import { type MatchingLatticeOptions, stableMatchingLattice } from "./actions.js";
import type { PairNames } from "./instance/naming.js";
import type { AnyPreferences, MatchingFacts } from "./types.js";

/** A cyclic exchange of partners that leads from one stable matching to another. */
export interface Rotation {
  /** Each left agent that it moves, from one right agent to one that it likes less. */
  moves: { agent: string; from: string; to: string }[];
  /** Earlier rotations that it needs, by position. It also needs all that those need. */
  after: number[];
}

/** The rotations, in an order in which they can be applied to the left-optimal matching. */
export interface RotationPoset extends MatchingFacts {
  rotations: Rotation[];
  notes: string[];
}

/**
 * The rotation poset (Lemma 22). Each set of rotations that is closed under `after` gives one stable matching, and
 * each stable matching comes from one such set. `require` and `forbid` may join rotations. O(agents + entries).
 */
export function rotationPoset(preferences: AnyPreferences, options: MatchingLatticeOptions = {}): RotationPoset {
  const lattice = stableMatchingLattice(preferences, options);
  const { tails, heads } = orderArcs(lattice);
  const { start, items } = groupBy(lattice.size, heads, tails);
  const rotations = Array.from({ length: lattice.size - 2 }, (_, r): Rotation => {
    const earlier = new Set(items.subarray(start[r + 1], start[r + 2]).sort());
    return { moves: [], after: [...earlier].filter((node) => node > 0).map((node) => node - 1) };
  });
  // Each left agent's pairs are next to each other, best first.
  const { id, enter } = lattice.elements;
  const { names } = lattice.naming as PairNames;
  for (let i = 0; i < id.length; i++) {
    if (enter[i] === 0) continue;
    const [agent, to] = names(id[i]);
    rotations[enter[i] - 1].moves.push({ agent, from: names(id[i - 1])[1], to });
  }
  return { ...lattice.facts, rotations, notes: lattice.notes as string[] };
}
