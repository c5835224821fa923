import { counted, figure, type Sheet } from "@div/core";
import type { AnyPreferences, Matching, MatchingFacts } from "./types.js";

const SIDES = ["left", "right"] as const;
const TIE_RULES = {
  explore: "in a different way for each matching",
  order: "in the order listed",
  lottery: "by lottery",
};

/** The sizes of the sides, and how ties were broken. */
export function matchingHeading({ ties, seed }: MatchingFacts, instance: AnyPreferences): string[] {
  const [left, right] =
    "leftSide" in instance
      ? [instance.leftSide.names, instance.rightSide.names]
      : [Object.keys(instance.left), Object.keys(instance.right)];
  const size = `${counted(left.length, "agent")} on the left and ${figure(right.length)} on the right`;
  if (ties === null) return [`${size}, with no ties.`];
  const rule = seed === undefined ? ties : `${ties}, seed ${seed}`;
  return [`${size}. The matchings are weakly stable.`, `Ties are broken ${TIE_RULES[ties]} (${rule}).`];
}

function mean(ranks: readonly number[]): string {
  return ranks.length > 0 ? (ranks.reduce((sum, rank) => sum + rank, 0) / ranks.length).toFixed(2) : "";
}

/** Who has no partner: those who never have one, and those who have one in only some of the matchings. */
function unmatched(matchings: readonly Matching[]): [string, string[]][] {
  const lists = SIDES.flatMap((side): [string, string[]][] => {
    const times = new Map<string, number>();
    for (const name of matchings.flatMap((one) => one.unmatched[side])) times.set(name, (times.get(name) ?? 0) + 1);
    const those = (always: boolean): string[] =>
      [...times.keys()].filter((name) => (times.get(name) === matchings.length) === always);
    return [
      [`Unmatched on the ${side}${matchings.length > 1 ? " in every matching" : ""}`, those(true)],
      [`Unmatched on the ${side} in only some`, those(false)],
    ];
  });
  return lists.some(([, names]) => names.length > 0) ? lists : [["Unmatched", ["nobody"]]];
}

/** Matchings for people. A row's key is the name of a left agent. */
export function matchingSheet({ ties }: MatchingFacts): Sheet<Matching> {
  return {
    noun: ties ? "weakly stable matching" : "stable matching",
    facts: ties ? [["Ties", ties]] : [],
    distance: "The number of pairs in one matching but not the other: 2 for each agent who changes partner.",
    severalLattices: ties === "explore",
    row: ["agent", "agents"],
    elements: "pairs",
    titles: ["Agent"],
    describe: (agent) => [String(agent)],
    cells: ({ pairs, ranks }, visit) => {
      for (let at = 0; at < pairs.length; at++) {
        visit(pairs[at][0], `${pairs[at][1]} (${ranks.left[at]}/${ranks.right[at]})`);
      }
    },
    absent: "(unmatched)",
    valueTitle: "Partner",
    legend: "In brackets: the left agent's rank of its partner / the partner's rank of it. 1 is a first choice.",
    shading: "A cell holds the partner, the agent's rank of it / its rank of the agent. Darker is worse for the agent.",
    grade: ({ pairs, ranks }, agent) => {
      const at = pairs.findIndex(([left]) => left === agent);
      return { text: pairs[at][1], detail: `${ranks.left[at]} / ${ranks.right[at]}`, shade: ranks.left[at] - 1 };
    },
    shared: (agent, cell) => `${agent} – ${cell}`,
    entries: ({ pairs, unmatched: alone }) => [
      ...pairs.map((pair) => pair.join(" – ")),
      ...SIDES.flatMap((side) => alone[side].map((name) => `${name} (unmatched ${side})`)),
    ],
    totals: ({ pairs, ranks }) => [
      ["Pairs", figure(pairs.length)],
      ["First choices, left", figure(ranks.left.filter((rank) => rank === 1).length)],
      ["Mean rank, left", mean(ranks.left)],
      ["Mean rank, right", mean(ranks.right)],
    ],
    remarks: unmatched,
    joint: " with ",
  };
}
