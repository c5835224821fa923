import {
  type Cell,
  type Description,
  ELEMENT_OPTIONS,
  expectList,
  type OptionSpec,
  type SavedRow,
  skipUnknownOption,
} from "@div/core";
import { assignmentHeading } from "./heading.js";
import { assignmentSheet } from "./sheet.js";
import { profileOf } from "./standing.js";
import type { AnyChoices, Assignment, AssignmentFacts, AssignmentFigures } from "./types.js";

function figuresOf({ pairs, ranks, unplaced, value }: Assignment): AssignmentFigures {
  const profile = profileOf(ranks);
  const [firstChoices = 0, secondChoices = 0, thirdChoices = 0] = profile;
  const placed = pairs.reduce((count, pair, at) => count + Number(at === 0 || pair[0] !== pairs[at - 1][0]), 0);
  return {
    placed,
    unplaced: unplaced.length,
    value,
    firstChoices,
    secondChoices,
    thirdChoices,
    worstRank: profile.length,
    profile,
  };
}

function rows(solution: Record<string, unknown>): Cell[][] {
  const [pairs, ranks, scores, unplaced] = ["pairs", "ranks", "scores", "unplaced"].map((field) =>
    expectList(solution[field] ?? [], `solution.${field}`),
  );
  const placed = pairs.map((pair, at) => [...expectList(pair, "solution.pairs"), ranks[at], scores[at]]);
  return placed.concat(unplaced.map((name) => [name])) as Cell[][];
}

function read(saved: readonly SavedRow[]): unknown {
  // A spreadsheet may put NA in each empty cell. A row of a right agent called NA has a number for its rank, or nothing.
  const isUnplaced = (row: SavedRow): boolean =>
    row.text("right") === undefined || (row.isBlank("right") && row.isBlank("rank") && row.text("rank") !== undefined);
  return { pairs: saved.flatMap((row) => (isUnplaced(row) ? [] : [[row.text("left"), row.text("right")]])) };
}

/** An option that changes which assignments are allowed, so that a check of a saved result needs it too. */
function rule(type: OptionSpec["type"], label: string, help: string, more?: Partial<OptionSpec>): OptionSpec {
  return { type, label, help, saved: true, ...more };
}

export const assignmentDescription: Description<AnyChoices, Assignment, AssignmentFacts> = {
  name: "assignments",
  words: {
    title: "Assignments, where one side ranks or scores the other",
    short: "assignment",
    element: "a pair as LEFT,RIGHT",
    best: {
      total: "with the most pairs and then the best total",
      greedy: "with the most pairs, then the most first choices, then second ones, and so on",
      generous: "with the most pairs, then the fewest at the worst rank, then at the next, and so on",
    },
    value: "total",
    figures: {
      placed: "Placed",
      unplaced: "Unplaced",
      firstChoices: "1st",
      secondChoices: "2nd",
      thirdChoices: "3rd",
      worstRank: "Worst rank",
      value: "Total",
    },
    warnings: ["seats-missing", "closing-unproved"],
    absent: "(unplaced)",
    distance: "The number of pairs in one assignment but not the other: 2 for each who moves.",
  },
  options: {
    by: rule(
      ["total", "greedy", "generous"],
      "Optimal means",
      "What is best once the most are placed: the total of ranks or scores, the most first choices and then second ones (greedy), or the fewest at the worst rank and then at the next (generous)",
      { usual: "total" },
    ),
    places: rule("whole", "Places for each", "The capacity of each right agent that has none of its own", {
      usual: "1",
    }),
    leftPlaces: rule("whole", "Partners for each on the left", "The same for each left agent", {
      usual: "1",
      rare: true,
    }),
    minimum: rule("whole", "Minimum for each", "The minimum of each right agent that has none of its own", {
      usual: "0",
      rare: true,
    }),
    mayClose: rule("switch", "May close", "Let whatever has a minimum take nobody at all instead", { rare: true }),
    worst: rule("whole", "Worst rank allowed", "Drop every choice after this rank", { least: 1, rare: true }),
    costs: rule("switch", "Low scores are good", "The scores are costs, so that low is good", {
      rare: true,
      changesReading: true,
    }),
    seed: rule("whole", "Seed", "Decides among equally good answers", { usual: "1", rare: true }),
    skipUnknown: skipUnknownOption("Drop choices that the table of places or projects lacks"),
    ...ELEMENT_OPTIONS,
  },
  fields: ["left", "scores", "capacities", "minimums", "leftCapacities", "projects"],
  numeric: false,
  table: {
    fields: ["pairs"],
    mark: "unplaced",
    columns: ["left", "right", "rank", "score"],
    numbers: ["rank", "score"],
    enough: [["left", "right"]],
    rows,
    read,
  },
  instanceKey: "choices",
  heading: assignmentHeading,
  sheet: assignmentSheet,
  scope: ({ closed }) => (closed ? " with this closing" : ""),
  figures: () => ({ of: figuresOf }),
};
