import { alwaysAndSometimes, counted, figure, loadOf, type SolutionSheet, spansOf } from "@div/core";
import { hasProjects, seatsOf } from "./figures.js";
import type { AnyPreferences, Matching, MatchingFacts } from "./types.js";

const SIDES = ["left", "right"] as const;
const TIE_RULES = {
  explore: "as each matching needs",
  order: "in the order listed",
  lottery: "by lottery",
};

/** The sizes of the sides, and how ties were broken. */
export function matchingHeading({ ties, seed }: MatchingFacts, instance: AnyPreferences): string[] {
  const [left, right] =
    "leftSide" in instance
      ? [instance.leftSide.names, instance.rightSide.names]
      : [Object.keys(instance.left), Object.keys(instance.right)];
  const size = hasProjects(instance)
    ? `${counted(left.length, "student")}, ${counted(seatsOf(instance).size, "project")} and ${counted(right.length, "supervisor")}`
    : `${counted(left.length, "agent")} on the left and ${figure(right.length)} on the right`;
  if (ties === null) return [`${size}, with no ties.`];
  const rule = seed === undefined ? ties : `${ties}, seed ${seed}`;
  return [
    `${size}. The matchings are weakly stable: no two agents both strictly prefer each other.`,
    `Ties are broken ${TIE_RULES[ties]} (${rule}).`,
  ];
}

/** Who has no partner: those who never have one, and those who have one in only some of the matchings. */
function unmatched(matchings: readonly Matching[]): [string, string[]][] {
  const lists = SIDES.flatMap((side): [string, string[]][] => {
    const [always, sometimes] = alwaysAndSometimes(matchings.map((one) => one.unmatched[side]));
    return [
      [`Unmatched on the ${side}${matchings.length > 1 ? " in every matching" : ""}`, always],
      [`Unmatched on the ${side} in only some`, sometimes],
    ];
  });
  return lists.some(([, names]) => names.length > 0) ? lists : [["Unmatched", ["nobody"]]];
}

/** How many of its places each right agent has filled in each matching. */
function fullness(instance: AnyPreferences, matchings: readonly Matching[]): { title: string; rows: string[][] } {
  const loads = matchings.map(loadOf);
  const rows = [...seatsOf(instance)].map(([name, seats]) => [
    name,
    figure(seats),
    ...loads.map((load) => figure(load.get(name) ?? 0)),
  ]);
  const name = hasProjects(instance) ? "Project" : "Right agent";
  return { title: `How full each ${name.toLowerCase()} is`, rows: [[name, "Places"], ...rows] };
}

/** Matchings for people. A row's key is the name of a left agent. */
export function matchingSheet({ ties }: MatchingFacts, instance?: AnyPreferences): SolutionSheet<Matching> {
  const partners = ({ pairs }: Matching, from: number, to: number): string[] =>
    pairs.slice(from, to).map(([, right]) => right);
  return {
    noun: ties ? "weakly stable matching" : "stable matching",
    facts: ties ? [["Ties", ties]] : [],
    elements: "pairs",
    titles: ["Agent"],
    describe: (agent) => [String(agent)],
    cells: (matching, visit) => {
      const { left, right } = matching.ranks;
      for (const [agent, from, to] of spansOf(matching.pairs)) {
        const cells = partners(matching, from, to).map(
          (name, at) => `${name} (${left[from + at]}/${right[from + at]})`,
        );
        visit(agent, cells.join(", "));
      }
    },
    grade: (matching, agent) => {
      const { pairs, ranks } = matching;
      const from = pairs.findIndex(([left]) => left === agent);
      const to = pairs.findLastIndex(([left]) => left === agent) + 1;
      const detail = SIDES.map((side) => ranks[side].slice(from, to).join(", ")).join(" / ");
      return { text: partners(matching, from, to).join(", "), detail, shade: ranks.left[to - 1] - 1 };
    },
    shared: (agent, cell) => `${agent} – ${cell}`,
    entries: ({ pairs, unmatched: alone }) => [
      ...pairs.map((pair) => pair.join(" – ")),
      ...SIDES.flatMap((side) => alone[side].map((name) => `${name} (unmatched ${side})`)),
    ],
    annex: (matchings) => (instance && matchings.length > 0 ? fullness(instance, matchings) : undefined),
    remarks: unmatched,
    joint: " with ",
  };
}
