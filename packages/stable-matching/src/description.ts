import {
  type Cell,
  CHOICE_OPTIONS,
  counted,
  type Description,
  expectList,
  expectObject,
  type SavedRow,
  STEERING_OPTIONS,
  skipUnknownOption,
  TOLERANCE_OPTIONS,
} from "@div/core";
import { FIGURE_TITLES, matchingFigures } from "./figures.js";
import { bestFor, matchingHeading, matchingSheet } from "./sheet.js";
import type { AnyPreferences, Matching, MatchingFacts } from "./types.js";

export * from "./instance/packer.js";

function rows({ pairs, ranks, unmatched }: Record<string, unknown>): Cell[][] {
  const side = (value: unknown, path: string, name: string): readonly unknown[] =>
    expectList(expectObject(value ?? {}, path)[name] ?? [], `${path}.${name}`);
  const leftRanks = side(ranks, "solution.ranks", "left");
  const rightRanks = side(ranks, "solution.ranks", "right");
  const matched = expectList(pairs, "solution.pairs").map((pair, at) => {
    const [left, right] = expectList(pair, "solution.pairs");
    return [left, right, leftRanks[at], rightRanks[at]];
  });
  const lefts = side(unmatched, "solution.unmatched", "left").map((left) => [left]);
  const rights = side(unmatched, "solution.unmatched", "right").map((right) => [undefined, right]);
  return matched.concat(lefts, rights) as Cell[][];
}

function read(saved: readonly SavedRow[]): unknown {
  const pairs: string[][] = [];
  const unmatched = { left: [] as string[], right: [] as string[] };
  for (const row of saved) {
    // A spreadsheet may put NA in each empty cell. A row of an agent called NA has numbers for ranks, or nothing.
    const isFilledIn = row.isBlank("left_rank") && row.text("left_rank") !== undefined;
    const [left, right] = ["left", "right"].map((side) =>
      isFilledIn && row.isBlank(side) ? undefined : row.text(side),
    );
    if (left !== undefined && right !== undefined) pairs.push([left, right]);
    else if (left !== undefined) unmatched.left.push(left);
    else if (right !== undefined) unmatched.right.push(right);
  }
  return { pairs, unmatched };
}

/** What chooses the best matching also says what a tolerance is about. */
const WITH_TOLERANCE = {
  actions: [...new Set(["best" as const, ...(TOLERANCE_OPTIONS.within.actions ?? [])])],
  serves: ["within", "tradeoff"],
} as const;

export const matchingDescription: Description<AnyPreferences, Matching, MatchingFacts> = {
  name: "matchings",
  words: {
    title: "Stable matchings of two sides with preferences",
    short: "matching",
    element: "a pair as LEFT,RIGHT",
    best: bestFor("left side", "right side"),
    value: "value",
    figures: FIGURE_TITLES,
    figureLegend:
      "Firsts counts the left agents who got their first choice. Mean and worst describe how each side ranks its partners, where 1 is best. Empty counts the right agents with no partner, and Unfilled those with a place free.",
    warnings: ["places-fewer", "seats-missing", "lottery-afresh"],
    ends: ["left side's best", "right side's best"],
    rows: "agents",
    cell: "Partner",
    absent: "(unmatched)",
    legend: "In brackets: the left agent's rank of its partner / the partner's rank of it. 1 is a first choice.",
    shading: "A cell holds the partner, the agent's rank of it / its rank of the agent. Darker is worse for the agent.",
    distance: "The number of pairs in one matching but not the other: 2 for each agent who changes partner.",
  },
  options: {
    by: {
      type: ["left", "right", "egalitarian", "size"],
      ...WITH_TOLERANCE,
      saved: true,
      help: "What counts as best: the wishes of one side, the least sum of all ranks (egalitarian), or the most pairs (size). A tolerance is measured in one of the last two",
      usual: "left; for a tolerance, egalitarian, or size under ties",
      label: "The tolerance goes by",
      rare: true,
    },
    cost: { type: "code", ...WITH_TOLERANCE, help: "The cost of a pair" },
    ...TOLERANCE_OPTIONS,
    ...CHOICE_OPTIONS,
    ties: {
      type: ["explore", "order", "lottery"],
      label: "Ties",
      help: "How to break ties in the preferences: search over many ways, as listed, or at random",
      usual: "explore for diverse, sizes and repairs, else order",
    },
    seed: { type: "whole", label: "Seed", rare: true, help: "Makes explore and lottery reproducible", usual: "1" },
    lottery: {
      type: "switch",
      label: "Rank by lottery",
      changesReading: true,
      rare: true,
      help: "Draw one random ranking of the left side, for the right agents that have no list",
    },
    lotteryOrder: { type: "code", help: "What the lotteries of an earlier result drew" },
    skipUnknown: skipUnknownOption("Drop names that the other side lacks"),
    ...STEERING_OPTIONS,
  },
  fields: ["left", "right", "capacities", "leftCapacities", "projects", "merit"],
  numeric: true,
  table: {
    fields: ["pairs"],
    mark: "unmatched",
    columns: ["left", "right", "left_rank", "right_rank"],
    numbers: ["left_rank", "right_rank"],
    enough: [["left", "right"]],
    rows,
    read,
  },
  instanceKey: "preferences",
  isInstanceOptional: true,
  heading: matchingHeading,
  allowance: ({ by, budget = 0 }: MatchingFacts & { by?: string; budget?: number }) =>
    by === "size" ? `Each matching must have at least ${counted(Math.max(0, Math.ceil(budget)), "pair")}` : undefined,
  sheet: matchingSheet,
  scope: ({ ties }) => (ties ? " under this one tie-break" : ""),
  severalLattices: ({ ties }) => ties === "explore",
  figures: matchingFigures,
};
