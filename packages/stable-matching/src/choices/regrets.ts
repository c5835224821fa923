// What having or lacking each pair costs in size, across all tie-breaks.
import { checkpoint, effortOf, isOver, type Pace } from "@div/core";
import type { Query } from "@div/near";
import type { Regret } from "@div/problem";
import { matchingVerifier } from "../check.js";
import type { Instance } from "../instance/instance.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import { moverOf, stepsOfMove } from "./mover.js";
import type { Survey } from "./survey.js";

/** The steps of the search for matchings that settle a question. They take about as long as a search for diverse ones. */
const EFFORT = 1_000_000_000;
/** Moves in a row that settle nothing, after which the search ends. Each draws a new tie-break, so a few are not enough. */
const PATIENCE = 30;

/** The required pairs, and the only possible pair of each left agent who must be matched. */
function forcedPairs({ left, places }: Instance, { candidates, demands, least }: Survey): Set<number> {
  const forced = new Set(demands.flatMap(({ kind, pair }) => (kind === "require" ? pair : [])));
  if (places) return forced;
  const choices = left.names.map((_, a) => candidates.possible.subarray(left.start[a], left.start[a + 1]));
  const needsAll = least >= choices.filter((own) => own.includes(1)).length;
  for (const [a, own] of choices.entries()) {
    const first = own.indexOf(1);
    const isOnly = first >= 0 && first === own.lastIndexOf(1);
    if (isOnly && (needsAll || candidates.matched[a])) forced.add(left.start[a] + first);
  }
  return forced;
}

/** The most pairs that a regret can be counted from. A matching that is larger than the largest found gives up nothing. */
function ceilingOf({ bound, reference }: Survey): number {
  return Math.min(bound, sizeOf(reference()));
}

/** Lowers the cost that is known to suffice for each question that a matching answers. Says whether there was any. */
function witness(queries: readonly Query[], match: Int32Array): boolean {
  const held = new Set(match);
  const cost = -sizeOf(match);
  let isNews = false;
  for (const query of queries) {
    if (held.has(query.ways[0]) !== query.has || query.most <= Math.max(cost, query.least)) continue;
    query.most = Math.max(cost, query.least);
    isNews = true;
  }
  return isNews;
}

/** Answers from the list of all matchings where there is one. Otherwise it looks for a matching that answers each question. */
export function settle(problem: Problem, survey: Survey, queries: readonly Query[], pace: Pace): void {
  const { instance } = problem;
  if (survey.all) {
    for (const match of survey.all) witness(queries, match);
    for (const query of queries) query.least = query.most;
    return;
  }
  const forced = forcedPairs(instance, survey);
  const ceiling = ceilingOf(survey);
  for (const query of queries) query.least = forced.has(query.ways[0]) ? Infinity : -ceiling;
  const move = moverOf(problem, survey, pace);
  const verify = matchingVerifier(problem, survey.demands, survey.least);
  const steps = effortOf(pace) * EFFORT;
  const each = stepsOfMove(instance);
  // Matchings of the full size settle a question, and smaller ones only show that the pair varies.
  const sizes = [...new Set([sizeOf(survey.largest), survey.least])];
  const current = sizes.map(() => survey.largest);
  for (let turn = 0, idle = 0; idle < effortOf(pace) * PATIENCE && turn * each < steps && !isOver(pace); turn++) {
    const at = turn % sizes.length;
    if (queries.every(({ least, most }) => most <= least)) return;
    checkpoint(pace, "pricing", turn * each, steps < Infinity ? steps : undefined);
    const prices = new Float64Array(instance.mirror.length);
    for (const { ways, has, least, most } of queries) {
      if (most > Math.max(least, -sizes[at])) prices[ways[0]] = has ? -1 : 1;
    }
    current[at] = move(current[at], prices, sizes[at]);
    verify(current[at]);
    idle = witness(queries, current[at]) ? 0 : idle + 1;
  }
}

/** Where a larger matching may meet the demands than was found, what the one found gives up is no lower bound. This puts one in its place. */
export function withSoundBounds(regrets: Regret[], survey: Survey): Regret[] {
  const ceiling = ceilingOf(survey);
  if (survey.all || sizeOf(survey.largest) === ceiling) return regrets;
  const least = sizeOf(survey.reference()) - ceiling;
  return regrets.map((row) => ({
    element: row.element,
    with: row.with === null ? null : least,
    without: row.without === null ? null : least,
    ...((row.bound || sizeOf(survey.largest) < ceiling) && { bound: true }),
  }));
}
