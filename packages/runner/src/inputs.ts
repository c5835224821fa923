import type { ProblemName } from "@div/catalogue";
import {
  ASSIGNMENT_OPTIONS,
  describe,
  GRAPH_OPTIONS,
  ITEM_OPTIONS,
  MARKET_OPTIONS,
  PREFERENCE_OPTIONS,
  TEXT_OPTIONS,
} from "@div/catalogue";
import { ACTION_OPTIONS, type OptionSpecs } from "@div/core";
import type { Reading, Source } from "@div/io";
import type { Problem, perform } from "@div/problem";

/** A problem's reader and solver. */
interface Engine {
  /** It takes a list of files where the input has `roles`, and otherwise one file. */
  read(files: Source | readonly Source[], options: object): Promise<Reading<unknown>>;
  readonly perform: typeof perform;
  readonly problem: Problem<never, unknown, object, never>;
}

/** How a problem comes in files. */
interface Input {
  readonly files: string;
  /** What each file holds, where there may be several. */
  readonly roles?: readonly string[];
  /** What to do about a file too many, where that is known. */
  readonly surplus?: string;
  readonly example: string;
  readonly options: OptionSpecs;
  /** Whether its solutions can be drawn as DOT. */
  readonly dot?: boolean;
  /** Loads the code, so that a job pays for no other problem's. */
  load(): Promise<Engine>;
}

export const INPUTS: Readonly<Record<ProblemName, Input>> = {
  cuts: {
    files: "An edge list or a matrix, JSON, DIMACS, TNTP, GraphML, GML, DOT, GEXF, METIS or Pajek.",
    example: "backbone.gml",
    options: GRAPH_OPTIONS,
    dot: true,
    load: () => import("./engines/cuts.js"),
  },
  assignments: {
    files: "JSON, or the tables CHOICES [PLACES] as CSV or xlsx.",
    roles: ["choices", "places"],
    surplus: "of the three tables of matchings, leave out the second",
    example: "choices.csv examples/places.csv",
    options: ASSIGNMENT_OPTIONS,
    load: () => import("./engines/assignments.js"),
  },
  matchings: {
    files: "JSON or Glasgow text, or the tables LEFT RIGHT [CAPACITIES] as CSV or xlsx.",
    roles: ["left", "right", "capacities"],
    example: "residents.json",
    options: PREFERENCE_OPTIONS,
    load: () => import("./engines/matchings.js"),
  },
  prices: {
    files: "JSON, a table with a row for each bidder, or rows of bidder, item, value.",
    example: "flats.csv",
    options: MARKET_OPTIONS,
    load: () => import("./engines/prices.js"),
  },
  closures: {
    files: "JSON, a table of names, values and requirements, or MineLib's NAME.upit NAME.prec.",
    roles: ["items", "precedences"],
    example: "release.csv",
    options: ITEM_OPTIONS,
    load: () => import("./engines/closures.js"),
  },
  solutions: {
    files: "JSON with chains and implications.",
    example: "server.json",
    options: TEXT_OPTIONS,
    load: () => import("./engines/solutions.js"),
  },
};

/** Every option that a person can give to a job on this problem. */
export function optionsOf(problem: ProblemName): OptionSpecs {
  const all = Object.entries({ ...ACTION_OPTIONS, ...describe(problem).options, ...INPUTS[problem].options });
  return Object.fromEntries(all.filter(([, { type }]) => type !== "code"));
}
