import { checkpoint, InfeasibleError, InputError, joinNotes, note, type RunOptions, seededRandom } from "@div/core";
import { type Lattice, restrict, type SteeringOptions } from "@div/lattice";
import { type Instance, prepare } from "./instance/instance.js";
import { PairNames } from "./instance/naming.js";
import { asListed } from "./strict/lists.js";
import { rotationLattice } from "./strict/rotation-lattice.js";
import { TieBreaker } from "./ties/tie-breaker.js";
import type { Matching, MatchingFacts, MatchingOptions } from "./types.js";

type Ties = NonNullable<MatchingOptions["ties"]>;

/** Validated preferences, and how their ties are to be taken. */
export interface Problem {
  readonly instance: Instance;
  readonly names: PairNames;
  readonly seed: number;
  readonly facts: MatchingFacts;
}

/** The lattice of stable matchings, with what every result says about the instance. */
export type MatchingLattice = Lattice<Matching> & { readonly facts: MatchingFacts };

export const UNMATCHED_RANK_NOTE = note(
  "unmatched-rank",
  "For this measure, being unmatched counts as the rank just past the end of the agent's list.",
);

/** Validates the preferences and the options that say how to take them. `explore` is allowed where it is the default. */
export function openProblem(preferences: unknown, options: MatchingOptions & RunOptions, usual: Ties): Problem {
  const chosen = options.ties ?? usual;
  if (chosen === "explore" && usual !== "explore") {
    const reason =
      "explore only searches for large matchings, and for diverse ones by a built-in measure and not nested; use order or lottery";
    throw new InputError(reason, { path: "ties" });
  }
  const seed = options.seed ?? 1;
  const instance = prepare(preferences, options);
  const ties = instance.hasTies ? chosen : null;
  const facts = ties === "explore" || ties === "lottery" || options.lottery ? { ties, seed } : { ties };
  return { instance, names: new PairNames(instance), seed, facts };
}

/** The stable matchings that meet `require` and `forbid`, after one tie-break if there are ties. */
export function latticeOf(problem: Problem, options: RunOptions & SteeringOptions): Lattice<Matching> {
  const { instance, names, seed, facts } = problem;
  checkpoint(options, "rotations");
  const lists = facts.ties === "lottery" ? new TieBreaker(instance).draw(seededRandom(seed)) : asListed(instance);
  const lattice = { ...rotationLattice(instance, lists, { ...names }), notes: joinNotes(instance.notes) };
  if (!facts.ties) return restrict(lattice, options);
  const how = facts.ties === "lottery" ? `by lottery (seed ${seed})` : "in the order listed";
  const covers = "this result covers that tie-break only: another may give other matchings";
  const broken = note("tie-break", `Ties were broken ${how}. The matchings are weakly stable, and ${covers}.`);
  try {
    return { ...restrict(lattice, options), notes: joinNotes(instance.notes, broken), scope: "this tie-break" };
  } catch (error) {
    if (!(error instanceof InfeasibleError)) throw error;
    throw new InfeasibleError(`with ties broken ${how}, ${error.reason}; another tie-break may allow it`);
  }
}
