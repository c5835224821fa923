import { groupBy } from "@div/core";
import { orderArcs } from "@div/lattice";
import type { Steered } from "@div/problem";
import { type MatchingLatticeOptions, stableMatchingLattice } from "./actions.js";
import type { PairNames } from "./instance/naming.js";
import type { AnyPreferences, MatchingFacts, Pair } from "./types.js";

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
export function rotationPoset(
  preferences: AnyPreferences,
  options: Steered<MatchingLatticeOptions, Pair> = {},
): RotationPoset {
  const lattice = stableMatchingLattice(preferences, options);
  const { tails, heads } = orderArcs(lattice);
  const { start, items } = groupBy(lattice.size, heads, tails);
  const { id, enter, leave } = lattice.elements;
  const { names } = lattice.naming as PairNames;
  const entering = groupBy(lattice.size, enter, id);
  const leaving = groupBy(lattice.size, leave, id);
  const rotations: Rotation[] = [];
  // A rotation stands for itself, and a connector for all the rotations before it.
  const standsFor: number[][] = [[]];
  for (let node = 1; node < lattice.size - 1; node++) {
    const earlier = [...items.subarray(start[node], start[node + 1])].flatMap((other) => standsFor[other]);
    const after = [...new Set(earlier)].sort((a, b) => a - b);
    // Both lists are in the order of the left side.
    const moves = Array.from(entering.items.subarray(entering.start[node], entering.start[node + 1]), (e, at) => {
      const [agent, to] = names(e);
      return { agent, from: names(leaving.items[leaving.start[node] + at])[1], to };
    });
    standsFor.push(moves.length > 0 ? [rotations.push({ moves, after }) - 1] : after);
  }
  return { ...lattice.facts, rotations, notes: lattice.notes as string[] };
}
