import { alwaysAndSometimes, few, figure, fullness, pairRows, rough, type SolutionSheet } from "@div/core";
import { type Side, type Sides, sidesOf } from "./sides.js";
import type { AnyChoices, Assignment, AssignmentFacts } from "./types.js";

/** The places of each agent, as a range where any has a minimum. */
function placesOf({ names, low, high }: Side): [string, string][] {
  const hasMinimums = low.some(Boolean);
  return names.map((name, b) => [name, hasMinimums ? `${figure(low[b])} to ${figure(high[b])}` : figure(high[b])]);
}

/** Those with no partner, each with what they chose. */
function unplacedOf({ packed, left, right }: Sides, assignments: readonly Assignment[]): [string, string[]][] {
  const numbers = new Map(
    assignments.some(({ unplaced }) => unplaced.length > 0) ? left.names.map((name, a) => [name, a]) : [],
  );
  const withChoices = (name: string): string => {
    const a = numbers.get(name) ?? -1;
    const chosen = Array.from(
      packed.choices.subarray(packed.start[a], packed.start[a + 1]),
      (b) => right.names[b] ?? [],
    );
    return `${name} (chose ${few(chosen.flat()) || "nothing"})`;
  };
  const [always, sometimes] = alwaysAndSometimes(assignments.map(({ unplaced }) => unplaced));
  return [
    [assignments.length > 1 ? "Unplaced in every assignment" : "Unplaced", always.map(withChoices)],
    ["Unplaced in only some", sometimes.map(withChoices)],
  ];
}

/** Assignments for people. A row's key is the name of a left agent. */
export function assignmentSheet(facts: AssignmentFacts, instance: AnyChoices): SolutionSheet<Assignment> {
  const sides = sidesOf(instance, { ...facts, skipUnknown: true });
  const { left, right } = sides;
  const isRanked = facts.amount === "rank";
  const amountAt = ({ ranks, scores }: Assignment, at: number): string => rough((scores ?? ranks)[at]);
  const meaning = isRanked
    ? `the ${left.noun.one}'s rank of the ${right.noun.one}, where 1 is a first choice`
    : `the ${facts.amount}`;
  return {
    noun: "assignment",
    words: {
      rows: left.noun.many,
      cell: right.noun.title,
      legend: `In brackets: ${meaning}.`,
      shading: `A cell holds the ${right.noun.one} and ${meaning}. Darker is worse for the ${left.noun.one}.`,
    },
    facts: [
      ["Pairs", figure(facts.pairCount)],
      [`Best total ${facts.amount}`, rough(facts.best)],
    ],
    titles: [left.noun.title],
    ...pairRows(amountAt),
    grade: (assignment, agent) => {
      const own = assignment.pairs.flatMap(([name], at) => (name === agent ? at : []));
      return {
        text: own.map((at) => assignment.pairs[at][1]).join(", "),
        detail: own.map((at) => amountAt(assignment, at)).join(", "),
        shade: own.reduce((worst, at) => Math.max(worst, assignment.ranks[at] - 1), 0),
      };
    },
    entries: ({ pairs, unplaced }) => [
      ...pairs.map((pair) => pair.join(" – ")),
      ...unplaced.map((name) => `${name} (unplaced)`),
    ],
    partners: ({ pairs, ranks, scores }) =>
      pairs.map(([agent, name], at) => ({ agent, name, rank: ranks[at], score: scores?.[at] })),
    alone: ({ unplaced }) => unplaced,
    annex: (assignments) => (assignments.length > 0 ? fullness(right.noun, placesOf(right), assignments) : undefined),
    remarks: (assignments) => unplacedOf(sides, assignments),
  };
}
