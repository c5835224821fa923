import { type Figures, loadOf, type Noun, nounOf, once, printable } from "@div/core";
import type { Outline } from "./instance/matching.js";
import type { AnyPreferences, Matching, MatchingFigures } from "./types.js";

export const FIGURE_TITLES = {
  placed: "Placed",
  unplaced: "Unplaced",
  firstChoices: "Firsts",
  meanRankLeft: "Left mean",
  worstRankLeft: "Left worst",
  meanRankRight: "Right mean",
  worstRankRight: "Right worst",
  empty: "Empty",
  unfilled: "Unfilled",
};

export function hasProjects(instance: AnyPreferences): boolean {
  return Boolean("leftSide" in instance ? instance.packedProjects : instance.projects);
}

/** What each side is called. */
export type Nouns = Readonly<Record<"left" | "right", Noun>>;

/** The nouns of both sides, if the instance has a word for either. */
export function nounsOf(instance: AnyPreferences): Nouns | undefined {
  const { left, right } = instance.words ?? {};
  if (!left && !right) return undefined;
  const usual = hasProjects(instance) ? ["student", "supervisor"] : ["left agent", "right agent"];
  return { left: nounOf(printable(String(left || usual[0]))), right: nounOf(printable(String(right || usual[1]))) };
}

/** The places of each project, or of each right agent where there are no projects. The instance is valid. */
export function seatsOf(instance: AnyPreferences): Map<string, number> {
  if ("leftSide" in instance) {
    const { names, seats } = instance.packedProjects ?? { ...instance.rightSide, seats: instance.seats };
    return new Map(names.map((name, at) => [name, seats?.[at] ?? 1]));
  }
  const { projects, right, capacities } = instance;
  if (projects) return new Map(Object.entries(projects).map(([name, { capacity }]) => [name, capacity ?? 1]));
  const given = new Map(Object.entries(capacities ?? {}));
  return new Map(Object.keys(right).map((name) => [name, given.get(name) ?? 1]));
}

function outlined(matching: Matching): Outline {
  const { pairs, unmatched, ranks } = matching;
  const placed = pairs.reduce((count, pair, at) => count + Number(at === 0 || pair[0] !== pairs[at - 1][0]), 0);
  return { placed, load: loadOf(matching), unmatched, ranks };
}

function surveyOf(ranks: ArrayLike<number>): { mean: number; worst: number; firsts: number } {
  let sum = 0;
  let worst = 0;
  let firsts = 0;
  for (let at = 0; at < ranks.length; at++) {
    sum += ranks[at];
    worst = Math.max(worst, ranks[at]);
    firsts += Number(ranks[at] === 1);
  }
  return { mean: Math.round((100 * sum) / (ranks.length || 1)) / 100, worst, firsts };
}

/** The figures of matchings. */
export function matchingFigures(_: unknown, instance: AnyPreferences): { of(matching: Matching): Figures } {
  const seats = once(() => [...seatsOf(instance)]);
  const of = (matching: Matching | Outline): MatchingFigures => {
    const { placed, load, unmatched, ranks } = "pairs" in matching ? outlined(matching) : matching;
    const left = surveyOf(ranks.left);
    const right = surveyOf(ranks.right);
    return {
      placed,
      unplaced: unmatched.left.length,
      firstChoices: left.firsts,
      meanRankLeft: left.mean,
      worstRankLeft: left.worst,
      meanRankRight: right.mean,
      worstRankRight: right.worst,
      empty: unmatched.right.length,
      unfilled: seats().filter(([name, count]) => (load.get(name) ?? 0) < count).length,
    };
  };
  return { of };
}
