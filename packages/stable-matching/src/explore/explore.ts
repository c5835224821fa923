import {
  checkLimit,
  checkpoint,
  joinNotes,
  LIMITS,
  type Note,
  note,
  type Pace,
  seededRandom,
  stoppedNote,
} from "@div/core";
import { outcomeNotes } from "@div/diverse";
import { type DiverseOptions, describeSolutions, type Results, resolveDiverseOptions } from "@div/problem";
import { matchingVerifier } from "../check.js";
import type { Demand } from "../instance/naming.js";
import { scoredElements, usesRanks } from "../instance/scored.js";
import { type Problem, UNMATCHED_RANK_NOTE } from "../problem.js";
import { upperBound } from "../ties/bound.js";
import { candidatesAmong, findCandidates, impossible } from "../ties/candidates.js";
import { type Sought, searchExhaustively } from "../ties/exhaustive.js";
import { effortsOf, watched } from "../ties/pace.js";
import type { Matching } from "../types.js";
import { chooseAmong } from "./choose.js";
import { Family } from "./family.js";
import type { Floor } from "./responder.js";
import type { Goal } from "./search.js";
import { type Found, type Start, searchTieBreaks } from "./tie-breaks.js";

/** A result whose `solutions` may be left out. */
export type Explored = Results<Matching>["diverse"];

/** What is sought, with the matchings that an exhaustive search `met`. They are `all` if it ended. */
export interface Census extends Sought {
  readonly met: Int32Array[];
  readonly all?: Int32Array[];
}

/** The seed orders the matchings, and so decides between equally diverse families. */
export function censusOf({ instance, seed }: Problem, demands: readonly Demand[], least: number, run: Pace): Census {
  const sought = { candidates: findCandidates(instance, demands), demands, least };
  const random = seededRandom(seed);
  const all: Int32Array[] = [];
  const isComplete = searchExhaustively(instance, sought, run, (match) => {
    const at = Math.floor(random() * (all.length + 1));
    all.push(all[at]);
    all[at] = match;
    return least;
  });
  if (!isComplete) return { ...sought, met: all };
  return { ...sought, candidates: candidatesAmong(instance, sought.candidates, all), met: all, all };
}

/** Searches for as long as the effort or the time allows. Each round must rival the last. */
function searchInRounds(problem: Problem, start: Start, goal: Goal, options: DiverseOptions & Pace): Found {
  let best: number | undefined;
  const run = watched(options, () => ({ ...(best !== undefined && { best }), bound: goal.bound }));
  const onGain = (diversity: number): void => {
    best = Math.max(best ?? 0, diversity);
  };
  let { rival, known } = start;
  let found: Found = { members: [] };
  for (const effort of effortsOf(run)) {
    found = searchTieBreaks(problem, { ...start, rival, known }, { ...goal, onGain }, { ...run, effort });
    rival = new Family(problem.instance, goal.measure, found.members);
    known ??= found.members[0];
    checkpoint(run, "exploring ties");
    if (rival.diversity >= goal.bound) break;
  }
  return found;
}

function methodNote(seed: number, isCompared: boolean, optimal: boolean): Note {
  const proof = optimal
    ? "and they meet the bound for all tie-breaks"
    : "which does not prove that no others are more diverse";
  const source = isCompared
    ? "An exhaustive search proves that no others are more diverse."
    : `They come from a search over tie-breaks (explore, seed ${seed}), ${proof}.`;
  return note("explored", `The preferences have ties, so the matchings are weakly stable. ${source}`);
}

function uniqueNote({ demands, least }: Sought): Note {
  const conditions = [least > 0 && "is within the budget", demands.length > 0 && "meets the demands"].filter(Boolean);
  const which = conditions.length > 0 ? ` that ${conditions.join(" and ")}` : "";
  return note("unique", `There is only one weakly stable matching${which}.`);
}

/**
 * k diverse weakly stable matchings. They form no lattice, so only a small instance is solved exactly, from a list of them
 * all. Otherwise this is a heuristic, and it comes with an upper bound.
 * @param large The size that each must have, with a matching that has it and meets the demands.
 */
export function explore(
  problem: Problem,
  demands: Demand[],
  options: DiverseOptions & Pace,
  large?: Floor & { readonly known: Int32Array },
): Explored {
  // Ties are explored only under a built-in measure.
  const { k, measure } = resolveDiverseOptions(options) as Pick<Goal, "k" | "measure">;
  const { instance, seed } = problem;
  checkLimit(k * instance.left.names.length, LIMITS.output, "pairs in the matchings to explore");
  const { met, all, ...sought } = censusOf(problem, demands, large?.size ?? 0, options);
  const { candidates } = sought;
  if (all?.length === 0) throw impossible(instance, demands, sought.least);
  const boundFor = (size: number): number => upperBound(instance, candidates, size, measure);
  const choice = all && chooseAmong(instance, { k, measure, bound: boundFor }, all, options);
  const bound = boundFor(k);
  const start = { ...sought, floor: large, known: large?.known ?? met[0], rival: choice?.family };
  const { members, curve }: Found = choice?.optima
    ? { members: choice.family.members, curve: choice.optima }
    : searchInRounds(problem, start, { k, measure, bound }, options);

  const verify = matchingVerifier(problem, demands, sought.least);
  // The figures of a summary rest on the matchings too.
  if (options.summary) for (const match of members) verify(match);
  const scored = members.map((match) => scoredElements(instance, match, "sum"));
  const { distinct, minDistance } = describeSolutions(scored, "sum");
  // Added up afresh, since the running total of square roots has drifted in its last digits.
  const { diversity } = new Family(instance, measure, members);
  const points = curve?.map((value, i) => ({
    k: i + 1,
    diversity: i + 1 < k ? Math.min(value, diversity) : diversity,
  }));
  const isCompared = choice?.optima !== undefined;
  const optimal = isCompared || diversity >= bound;
  const unique = all ? all.length === 1 : upperBound(instance, candidates, 2, "sum") === 0;
  const hasMoreThan = (count: number): boolean => !all || all.length > count;
  const scope = sought.least > 0 ? "the budget" : undefined;
  const remarks = unique
    ? uniqueNote(sought)
    : joinNotes(
        outcomeNotes({ k, measure, distinct, unique, family: "searched", scope, hasMoreThan }),
        usesRanks(measure) && UNMATCHED_RANK_NOTE,
      );
  return {
    k,
    measure,
    diversity,
    optimal,
    upperBound: isCompared ? diversity : bound,
    distinct,
    minDistance,
    unique,
    ...(options.curve ? { curve: points } : {}),
    ...(options.summary ? {} : { solutions: members.map(verify) }),
    notes: joinNotes(instance.notes, methodNote(seed, isCompared, optimal), !optimal && stoppedNote(options), remarks),
  };
}
