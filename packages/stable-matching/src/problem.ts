import {
  checkpoint,
  InfeasibleError,
  InputError,
  joinNotes,
  note,
  quote,
  type RunOptions,
  seededRandom,
} from "@div/core";
import { type Lattice, restrict, type SteeringOptions } from "@div/lattice";
import { type Lexicon, pairLexicon } from "@div/problem";
import { type Instance, prepare } from "./instance/instance.js";
import { type Demand, expectMatchable, PairNames } from "./instance/naming.js";
import { asListed, type StrictLists } from "./strict/lists.js";
import { rotationLattice } from "./strict/rotation-lattice.js";
import { expectLotteryOrder } from "./ties/lottery.js";
import { TieBreaker } from "./ties/tie-breaker.js";
import type { LotteryOrder, Matching, MatchingFacts, MatchingOptions } from "./types.js";
import { knownOf, whyUnstable } from "./why-not.js";

type Ties = NonNullable<MatchingOptions["ties"]>;

/** Validated preferences, and how their ties are to be taken. */
export interface Problem {
  readonly instance: Instance;
  readonly names: PairNames;
  readonly seed: number;
  readonly facts: MatchingFacts;
  /** What earlier lotteries drew. */
  readonly lotteryOrder: LotteryOrder;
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
      "explore only searches for large matchings, for those like a saved one, and for diverse ones by a built-in measure and not nested; use order or lottery";
    throw new InputError(reason, { path: "ties" });
  }
  const seed = options.seed ?? 1;
  const lotteryOrder = expectLotteryOrder(options.lotteryOrder);
  const instance = prepare(preferences, { ...options, lotteryOrder });
  const ties = instance.hasTies ? chosen : null;
  const facts = ties === "explore" || ties === "lottery" || options.lottery ? { ties, seed } : { ties };
  return { instance, names: new PairNames(instance), seed, facts, lotteryOrder };
}

/** Translates between saved matchings and the pairs of this instance. */
export function lexiconOf({ names }: Problem): Lexicon {
  return pairLexicon(names, names.names, (saved: Partial<Matching>) => saved.unmatched?.left);
}

/** The tie-break that a lottery draws, with what a saved order says put back. */
function drawTies({ instance, seed, lotteryOrder }: Problem): { breaker: TieBreaker; lists: StrictLists } {
  const breaker = new TieBreaker(instance, lotteryOrder);
  return { breaker, lists: breaker.draw(seededRandom(seed)) };
}

/** What the lotteries drew, by name, if there were any. */
export function lotteryOrderOf(problem: Problem): LotteryOrder | undefined {
  const { lottery, left } = problem.instance;
  const ranking = lottery && { ranking: Array.from(lottery, (a) => left.names[a]) };
  return problem.facts.ties === "lottery" ? { ...ranking, ...drawTies(problem).breaker.order() } : ranking;
}

/** Why a required pair is in none of a lattice's matchings, if one is not: who is in the way. */
function whyAbsent({ instance }: Problem, lists: StrictLists, ids: Int32Array, required: Demand[]): string | undefined {
  const absent = required.find(({ pair }) => !ids.includes(pair));
  if (!absent) return undefined;
  const why = whyUnstable(instance, knownOf(instance, ids, lists), absent.pair, lists);
  return `cannot require ${quote(absent.text)}: it is in no stable matching.${why}`.slice(0, -1);
}

/** The stable matchings that meet `require` and `forbid`, after one tie-break if there are ties. */
export function latticeOf(problem: Problem, options: RunOptions & SteeringOptions): Lattice<Matching> {
  const { instance, names, seed, facts } = problem;
  checkpoint(options, "rotations");
  const lists = facts.ties === "lottery" ? drawTies(problem).lists : asListed(instance);
  const whole = rotationLattice(instance, lists, { ...names });
  const how = facts.ties === "lottery" ? `by lottery (seed ${seed})` : "in the order listed";
  const covers = "this result covers that tie-break only: another may give other matchings";
  const broken = note("tie-break", `Ties were broken ${how}. The matchings are weakly stable, and ${covers}.`);
  const notes = joinNotes(instance.notes, facts.ties !== null && broken);
  try {
    return { ...restrict(whole, options), notes, ...(facts.ties && { scope: "this tie-break" }) };
  } catch (error) {
    if (!(error instanceof InfeasibleError)) throw error;
    const required = names.demands(options).filter(({ kind }) => kind === "require");
    expectMatchable(required);
    const reason = whyAbsent(problem, lists, whole.elements.id, required) ?? error.reason;
    throw new InfeasibleError(
      facts.ties ? `with ties broken ${how}, ${reason}; another tie-break may allow it` : reason,
    );
  }
}
