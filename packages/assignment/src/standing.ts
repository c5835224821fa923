// How good an assignment is, from the definition.
import { counted, figure, fromUnits, gather } from "@div/core";
import type { Instance } from "./instance.js";
import type { AssignmentFacts } from "./types.js";

/** All that decides whether one assignment is better than another. */
export interface Standing {
  readonly pairs: number;
  readonly cost: number;
  /** The number of pairs of each rank from 1, up to the worst that it has. */
  readonly profile: readonly number[];
}

/** The number of each rank from 1. */
export function profileOf(ranks: ArrayLike<number>): number[] {
  const profile: number[] = [];
  for (let at = 0; at < ranks.length; at++) {
    while (profile.length < ranks[at]) profile.push(0);
    profile[ranks[at] - 1]++;
  }
  return profile;
}

export function costOf({ cost }: Instance, entries: Int32Array): number {
  return entries.reduce((sum, entry) => sum + cost[entry], 0);
}

export function standingOf(instance: Instance, entries: Int32Array): Standing {
  const profile = profileOf(gather(instance.rank, entries));
  return { pairs: entries.length, cost: costOf(instance, entries), profile };
}

export function userValue({ sign, places }: Instance, cost: number): number {
  return sign * fromUnits(cost, places) + 0;
}

/** The rank that decides between two profiles, counted from 0, or −1 if they are equal. */
function decidingRank(by: AssignmentFacts["by"], a: Standing, b: Standing): number {
  const longer = a.profile.length > b.profile.length ? a.profile : b.profile;
  const differs = (_: number, at: number): boolean => (a.profile[at] ?? 0) !== (b.profile[at] ?? 0);
  return by === "greedy" ? longer.findIndex(differs) : longer.findLastIndex(differs);
}

/** Above 0 if `a` is worse than `b`, and below 0 if it is better. */
export function compare(by: AssignmentFacts["by"], a: Standing, b: Standing): number {
  if (a.pairs !== b.pairs) return b.pairs - a.pairs;
  if (by === "total") return a.cost - b.cost;
  const at = decidingRank(by, a, b);
  const surplus = (a.profile[at] ?? 0) - (b.profile[at] ?? 0);
  return by === "greedy" ? 0 - surplus : surplus;
}

/** What makes an assignment worse than the best, as it follows "has". */
export function shortfall(instance: Instance, by: AssignmentFacts["by"], worse: Standing, best: Standing): string {
  if (worse.pairs < best.pairs) return `${counted(worse.pairs, "pair")}, where ${figure(best.pairs)} are possible`;
  if (by === "total") {
    const [own, least] = [worse, best].map(({ cost }) => figure(userValue(instance, cost)));
    return `a total ${instance.amount} of ${own}, where the best has ${least}`;
  }
  const at = decidingRank(by, worse, best);
  return `${counted(worse.profile[at] ?? 0, "pair")} of rank ${at + 1}, where the best has ${figure(best.profile[at] ?? 0)}`;
}
