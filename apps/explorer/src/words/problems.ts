// The problems in the words of the people who have them.
import { describe, type ProblemName } from "@div/runner";

interface ProblemWords {
  /** The decision to be made. */
  readonly task: string;
  /** The options that are in view beside the number of alternatives and the tolerance. */
  readonly main: readonly string[];
  /** What a tolerance is a share of. */
  readonly cost?: string;
}

const PROBLEM_WORDS: Readonly<Partial<Record<ProblemName, ProblemWords>>> = {
  assignments: { task: "Place people by their choices", main: ["by"], cost: "the total" },
  matchings: { task: "Match two sides that rank each other", main: [], cost: "the sum of all ranks" },
  cuts: { task: "Find where to cut a network in two", main: ["vertex"], cost: "the capacity" },
  closures: { task: "Choose items that depend on each other", main: [], cost: "the value" },
  prices: { task: "Set prices at which nobody envies another", main: [] },
  solutions: { task: "Choose settings under rules of your own", main: [], cost: "the cost" },
};

/** A problem that has no words here goes by its description. */
export function problemWords(problem: ProblemName): ProblemWords {
  return PROBLEM_WORDS[problem] ?? { task: describe(problem).words.title, main: [] };
}

export function costWords(problem: ProblemName, by?: unknown): string {
  return by === "size" ? "the number placed" : (problemWords(problem).cost ?? "the cost");
}

/** What a file of each role holds. Any other role is shown by its name. */
const FILE_ROLES: Readonly<Record<string, string>> = {
  choices: "People's choices",
  places: "Places and their limits",
  left: "Applicants' preferences",
  right: "The other side's preferences",
  capacities: "Places and their limits",
  projects: "Projects and supervisors",
  merit: "A merit list",
  network: "The network",
  positions: "Positions for the map",
  sources: "Where it runs from (sources)",
  sinks: "Where it runs to (sinks)",
  items: "The items",
  precedences: "What requires what",
};

const COLUMN_ROLES: Readonly<Record<string, string>> = { ignore: "Not used", source: "From", target: "To" };

function plain(role: string): string {
  return role
    .replace(/-|(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/./, (letter) => letter.toUpperCase());
}

export function fileRoleWords(role: string): string {
  return Object.hasOwn(FILE_ROLES, role) ? FILE_ROLES[role] : plain(role);
}

export function columnRoleWords(role: string): string {
  return Object.hasOwn(COLUMN_ROLES, role) ? COLUMN_ROLES[role] : plain(role);
}
