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
import { ACTION_OPTIONS, InputError, type OptionSpecs, quote } from "@div/core";
import type { Reading, Shape, Source } from "@div/io";
import type { Problem, perform } from "@div/problem";
import type { Fields, Glance } from "./shown/json.js";
import type { Job, Settings } from "./types.js";

/** A problem's reader and solver. */
interface Engine {
  /** It takes a list of files where the input has `roles`, and otherwise one file. */
  read(files: Source | readonly Source[], options: object): Promise<Reading<unknown>>;
  readonly perform: typeof perform;
  readonly problem: Problem<never, unknown, object, never>;
  /** Loads what shows an instance that was read, at a glance and as plain JSON. */
  show(): Promise<{ glance(instance: never): Glance; plain(instance: never, options: Settings): Fields }>;
}

/** How a problem comes in files. */
interface Input {
  readonly files: string;
  /** What each file holds, where there may be several. */
  readonly roles?: readonly string[];
  /** The shapes that a file of each role can have: first the `roles`, and then the files that options give. */
  readonly holds: Readonly<Record<string, readonly Shape[]>>;
  /** Whether files of these roles and shapes lack something, so that another problem is likelier. */
  incomplete?(roles: readonly string[], shapes: readonly (Shape | undefined)[], options: Settings): boolean;
  readonly example: string;
  readonly options: OptionSpecs;
  /** Whether its solutions can be drawn as DOT. */
  readonly dot?: boolean;
  /** Loads the code, so that a job pays for no other problem's. */
  load(): Promise<Engine>;
}

const RANKINGS: readonly Shape[] = ["lists", "ranks", "matrix"];

export const INPUTS: Readonly<Record<ProblemName, Input>> = {
  cuts: {
    files: "An edge list or a matrix, JSON, GeoJSON, DIMACS, TNTP, GraphML, GML, DOT, GEXF, METIS, Pajek or SUMO.",
    holds: { network: ["network"], positions: ["positions"], sources: [], sinks: [] },
    example: "backbone.gml",
    options: GRAPH_OPTIONS,
    dot: true,
    load: () => import("./engines/cuts.js"),
  },
  assignments: {
    files: "JSON, or the tables CHOICES [PLACES] as CSV or xlsx.",
    roles: ["choices", "places"],
    holds: {
      choices: [...RANKINGS, "assignment"],
      places: ["limits"],
      projects: ["projects"],
      "left-capacities": ["limits"],
    },
    example: "choices.csv examples/places.csv",
    options: ASSIGNMENT_OPTIONS,
    load: () => import("./engines/assignments.js"),
  },
  matchings: {
    files: "JSON or Glasgow text, or the tables LEFT RIGHT [CAPACITIES] as CSV or xlsx.",
    roles: ["left", "right", "capacities"],
    holds: {
      left: [...RANKINGS, "matching"],
      right: RANKINGS,
      capacities: ["limits"],
      projects: ["projects"],
      merit: ["merit"],
      "left-capacities": ["limits"],
    },
    incomplete: (roles, shapes, { merit, lottery }) =>
      !(merit ?? lottery) && !roles.includes("right") && !roles.includes("merit") && !shapes.includes("matching"),
    example: "residents.json",
    options: PREFERENCE_OPTIONS,
    load: () => import("./engines/matchings.js"),
  },
  prices: {
    files: "JSON, a table with a row for each bidder, or rows of bidder, item, value.",
    holds: { market: ["market"] },
    example: "flats.csv",
    options: MARKET_OPTIONS,
    load: () => import("./engines/prices.js"),
  },
  closures: {
    files: "JSON, a table of names, values and requirements, or MineLib's NAME.upit NAME.prec.",
    roles: ["items", "precedences"],
    holds: { items: ["items"], precedences: ["precedences"] },
    example: "release.csv",
    options: ITEM_OPTIONS,
    load: () => import("./engines/closures.js"),
  },
  solutions: {
    files: "JSON with chains and implications.",
    holds: { chains: ["chains"] },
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

/** The option that gives a file of a role, if there is one. */
export function optionOfFile(role: string): string {
  return role.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The role that `ROLE=FILE` gives each of a job's files, and the options without those statements. */
export function statedFiles(
  problem: ProblemName,
  { sources, options }: Pick<Job, "sources" | "options">,
): [(string | undefined)[], Settings] {
  const statements = [options.role ?? []].flat().map(String);
  const roleOf = (name: string): string | undefined =>
    Object.keys(INPUTS[problem].holds).find((role) => statements.some((text) => names(role, name).includes(text)));
  const names = (role: string, name: string): string[] => [
    `${role}=${name}`,
    `${role}=${name.replace(/^.*[\\/]/, "")}`,
  ];
  const roles = sources.map(({ name }) => roleOf(name));
  const used = sources.flatMap(({ name }, at) => (roles[at] ? names(roles[at], name) : []));
  if (used.length === 0) return [roles, options];
  const { role: _, ...others } = options;
  const rest = statements.filter((text) => !used.includes(text));
  return [roles, rest.length > 0 ? { ...others, role: rest } : others];
}

/** Throws unless a job on this problem can have so many files: in any roles, or with `inOrder` in those that need no option. */
export function checkFiles(problem: ProblemName, names: readonly string[], inOrder = false): void {
  const { roles, holds } = INPUTS[problem];
  const most = roles?.length ?? 1;
  if (names.length <= (inOrder ? most : Object.keys(holds).length)) return;
  const wanted = roles ? `at most ${most} files (${roles.join(" ").toUpperCase()})` : "one file";
  const advice = Object.keys(holds).length > most ? "; div inspect says what the files look like" : "";
  throw new InputError(`expected ${wanted} for ${problem}, but also got ${quote(names[most])}${advice}`);
}
