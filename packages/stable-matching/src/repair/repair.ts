import { checkpoint, type Pace } from "@div/core";
import type { Held } from "@div/problem";
import { matchingVerifier } from "../check.js";
import type { Demand } from "../instance/naming.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import { largeEnough } from "../size/budget.js";
import { blocks } from "../stability.js";
import { findCandidates, impossible } from "../ties/candidates.js";
import { type Sought, searchExhaustively } from "../ties/exhaustive.js";
import { effortsOf, preparing, watched } from "../ties/pace.js";
import type { Matching } from "../types.js";
import { SavedMatching } from "./saved.js";
import { RepairSearch } from "./search.js";

/** A weakly stable matching that is close to a saved one. */
export interface Repair {
  readonly matching: Matching;
  /** The same as the pair in each place. */
  readonly match: Int32Array;
  /** The number of pairs in only one of the two, with the saved pairs whose names no longer exist. */
  readonly changes: number;
  /** Whether it is proved that no other keeps more of the saved size, or as much with fewer changes. */
  readonly optimal: boolean;
  /** No matching that is sought and keeps as much of the saved size has fewer changes. */
  readonly lowerBound: number;
}

/** The saved pairs that are ruled out must go, and new ones must make up the size and meet the demands. */
function fewestChanges(saved: SavedMatching, { candidates, demands }: Sought, size: number): number {
  const keepable = saved.pairs.filter((e) => candidates.possible[e] === 1).length;
  const required = new Set(demands.flatMap(({ kind, pair }) => (kind === "require" && !saved.holds[pair] ? pair : [])));
  return saved.count - keepable + Math.max(required.size, size - keepable);
}

/**
 * Repairs a matching after the preferences have changed, across all tie-breaks. The result is weakly stable and meets the
 * demands. It has as many pairs as the saved matching had for the left agents who are still there, as far as a search near
 * that matching finds them, and then as few changes as possible. A small instance is solved exactly.
 *
 * @param saved Its pairs need not exist any more, nor be a stable matching.
 * @param options `least` is the fewest pairs that the result may have, and `fallback` a matching that is known to be allowed.
 * @throws InfeasibleError when no matching is found that meets the demands and has `least` pairs.
 */
export function repairUnderTies(
  problem: Problem,
  demands: readonly Demand[],
  saved: Held,
  options: Pace & { least?: number; fallback?: Int32Array },
): Repair {
  const { instance } = problem;
  const least = Math.max(0, Math.ceil(options.least ?? 0));
  const sought = { candidates: findCandidates(instance, demands), demands, least };
  const earlier = new SavedMatching(problem, saved);
  const run: Pace = watched(options, () =>
    search.best ? { best: earlier.changesTo(search.best), bound: boundFor(search.best) } : {},
  );
  const search: RepairSearch = new RepairSearch(problem, earlier, sought, run);
  const remains = earlier.remains(demands);
  const [block] = blocks(instance, remains);
  const isSound = !block && demands.every(({ kind, pair }) => kind === "forbid" || remains.includes(pair));
  if (isSound) search.offer(remains);

  // Only the acceptable saved pairs themselves could do without a further change.
  const mustChange = !isSound || sizeOf(remains) < earlier.pairs.length;
  const unavoidable = earlier.count - earlier.pairs.length + Number(mustChange);
  const boundFor = (match: Int32Array): number =>
    Math.max(unavoidable, fewestChanges(earlier, sought, Math.min(search.wanted, sizeOf(match))));
  const meetsBound = (): boolean => {
    const { best } = search;
    return best !== undefined && sizeOf(best) >= search.wanted && earlier.changesTo(best) <= boundFor(best);
  };
  if (!meetsBound()) search.descend(remains);
  const { effort = 1 } = run;
  if (!meetsBound()) search.breakTies(effort, meetsBound);
  const sizeToMatch = (): number => (search.best ? Math.min(search.wanted, sizeOf(search.best)) : least);
  const isProved =
    meetsBound() ||
    searchExhaustively(instance, { ...sought, least: sizeToMatch() }, run, (match) => {
      search.offer(match);
      return sizeToMatch();
    });
  if (isProved && !search.best) throw impossible(instance, demands, least);
  // Nothing near the saved matching will do, so the search comes towards it from a large one.
  if (!search.best) {
    const large = options.fallback ?? largeEnough(problem, demands, least, preparing(options)).match;
    search.offer(large);
    search.descend(large);
  }
  for (const more of effortsOf(run)) {
    if (isProved || meetsBound()) break;
    if (more > effort) search.breakTies(more, meetsBound);
  }
  checkpoint(run, "exploring ties");

  const match = search.best as Int32Array;
  const changes = earlier.changesTo(match);
  const optimal = isProved || meetsBound();
  return {
    matching: matchingVerifier(problem, demands, least)(match),
    match,
    changes,
    optimal,
    lowerBound: optimal ? changes : boundFor(match),
  };
}
