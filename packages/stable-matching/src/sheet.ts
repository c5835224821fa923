import { alwaysAndSometimes, counted, figure, fullness, nounOf, pairRows, type SolutionSheet } from "@div/core";
import { FIGURE_TITLES, hasProjects, type Nouns, nounsOf, seatsOf } from "./figures.js";
import type { AnyPreferences, Matching, MatchingFacts } from "./types.js";

const SIDES = ["left", "right"] as const;
const TIE_RULES = {
  explore: "as each matching needs",
  order: "in the order listed",
  lottery: "by lottery",
};

/** What each choice of `by` picks. */
export function bestFor(left: string, right: string): Record<string, string> {
  return {
    left: `that is best for the ${left}`,
    right: `that is best for the ${right}`,
    egalitarian: "with the least total rank",
    size: "with the most pairs found",
  };
}

function possessive(plural: string): string {
  return plural.endsWith("s") ? `${plural}'` : `${plural}'s`;
}

/** The words that stand in place of the description's. With projects, those are what the left side ranks and fills. */
function ownWords({ left, right }: Nouns, withProjects: boolean): SolutionSheet["words"] {
  const chosen = withProjects ? nounOf("project") : right;
  const ranks = `the ${left.one}'s rank of the ${chosen.one} / the ${right.one}'s rank of the ${left.one}`;
  return {
    best: bestFor(left.many, right.many),
    figures: {
      ...FIGURE_TITLES,
      meanRankLeft: `${left.title} mean`,
      // Each worst rank follows its side's mean, and with a noun of its own the table would not fit on a line.
      worstRankLeft: "Worst",
      meanRankRight: `${right.title} mean`,
      worstRankRight: "Worst",
    },
    figureLegend: `Firsts counts the ${left.many} who got their first choice. Mean and worst describe how each side ranks its partners, where 1 is best. Empty counts the ${chosen.many} with no ${left.one}, and Unfilled those with a place free.`,
    ends: [`${possessive(left.many)} best`, `${possessive(right.many)} best`],
    rows: left.many,
    cell: chosen.title,
    legend: `In brackets: ${ranks}. 1 is a first choice.`,
    shading: `A cell holds the ${chosen.one}, and ${ranks}. Darker is worse for the ${left.one}.`,
    distance: `The number of pairs in one matching but not the other: 2 for each ${left.one} who changes ${chosen.one}.`,
  };
}

function sizeOf(instance: AnyPreferences, left: number, right: number): string {
  const nouns = nounsOf(instance);
  const lefts = counted(left, nouns?.left.one ?? "student", nouns?.left.many);
  const rights = counted(right, nouns?.right.one ?? "supervisor", nouns?.right.many);
  if (hasProjects(instance)) return `${lefts}, ${counted(seatsOf(instance).size, "project")} and ${rights}`;
  return nouns ? `${lefts} and ${rights}` : `${counted(left, "agent")} on the left and ${figure(right)} on the right`;
}

/** The sizes of the sides, and how ties were broken. */
export function matchingHeading({ ties, seed }: MatchingFacts, instance: AnyPreferences): string[] {
  const [left, right] =
    "leftSide" in instance
      ? [instance.leftSide.names, instance.rightSide.names]
      : [Object.keys(instance.left), Object.keys(instance.right)];
  const nouns = nounsOf(instance);
  const size = sizeOf(instance, left.length, right.length);
  const two = nouns ? `no ${nouns.left.one} and ${nouns.right.one}` : "no two agents";
  if (ties === null) return [`${size}, with no ties.`];
  return [
    `${size}. The matchings are weakly stable: ${two} both strictly prefer each other.`,
    `Ties are broken ${TIE_RULES[ties]}${seed === undefined ? "" : ` (seed ${seed})`}.`,
  ];
}

/** Who has no partner: those who never have one, and those who have one in only some of the matchings. */
function unmatched(matchings: readonly Matching[], nouns?: Nouns): [string, string[]][] {
  const lists = SIDES.flatMap((side): [string, string[]][] => {
    const [always, sometimes] = alwaysAndSometimes(matchings.map((one) => one.unmatched[side]));
    const who = nouns?.[side].many ?? `on the ${side}`;
    return [
      [`Unmatched ${who}${matchings.length > 1 ? " in every matching" : ""}`, always],
      [`Unmatched ${who} in only some`, sometimes],
    ];
  });
  return lists.some(([, names]) => names.length > 0) ? lists : [["Unmatched", ["nobody"]]];
}

/** Matchings for people. A row's key is the name of a left agent. */
export function matchingSheet({ ties }: MatchingFacts, instance?: AnyPreferences): SolutionSheet<Matching> {
  const nouns = instance && nounsOf(instance);
  return {
    ...(nouns && { words: ownWords(nouns, hasProjects(instance)) }),
    noun: ties ? "weakly stable matching" : "stable matching",
    facts: ties ? [["Ties broken", TIE_RULES[ties]]] : [],
    titles: [nouns?.left.title ?? "Agent"],
    ...pairRows<Matching>(({ ranks }, at) => `${ranks.left[at]}/${ranks.right[at]}`),
    grade: ({ pairs, ranks }, agent) => {
      const from = pairs.findIndex(([left]) => left === agent);
      const to = pairs.findLastIndex(([left]) => left === agent) + 1;
      const detail = SIDES.map((side) => ranks[side].slice(from, to).join(", ")).join(" / ");
      const partners = pairs.slice(from, to).map(([, right]) => right);
      return { text: partners.join(", "), detail, shade: ranks.left[to - 1] - 1 };
    },
    entries: ({ pairs, unmatched: alone }) => [
      ...pairs.map((pair) => pair.join(" – ")),
      ...SIDES.flatMap((side) => alone[side].map((name) => `${name} (unmatched ${nouns?.[side].one ?? side})`)),
    ],
    partners: ({ pairs, ranks }) => pairs.map(([agent, name], at) => ({ agent, name, rank: ranks.left[at] })),
    alone: ({ unmatched: alone }) => alone.left,
    annex: (matchings) => {
      if (!instance || matchings.length === 0) return undefined;
      const noun = hasProjects(instance) ? nounOf("project") : (nouns?.right ?? nounOf("right agent"));
      const places = [...seatsOf(instance)].map(([name, seats]) => [name, figure(seats)] as const);
      return fullness(noun, places, matchings);
    },
    remarks: (matchings) => unmatched(matchings, nouns),
  };
}
