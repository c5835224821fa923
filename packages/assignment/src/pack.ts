// Validates choices in their JSON shape and numbers the names.
import {
  checkLimit,
  didYouMean,
  expectFields,
  expectInteger,
  expectList,
  expectName,
  expectRecord,
  InputError,
  IntList,
  Labels,
  LIMITS,
  option,
  pathTo,
  quote,
  say,
} from "@div/core";
import type { PackedAgents, PackedChoices } from "./types.js";

const FIELDS = ["left", "scores", "capacities", "minimums", "leftCapacities", "projects"];

type Fields = Record<string, unknown>;

/** Gives the number of a right agent, or −1 to leave it out. */
type Numberer = (name: unknown, path: () => string) => number;

type Entries = Pick<PackedChoices, "start" | "choices" | "tied" | "entryScores">;

function fromLists(lists: Fields, numberOf: Numberer): Entries {
  const start = [0];
  const choices = new IntList();
  const tied = new IntList();
  for (const [name, list] of Object.entries(lists)) {
    const path = (...steps: number[]): string => pathTo("left", name) + steps.map((step) => `[${step}]`).join("");
    for (const [at, entry] of (Array.isArray(list) ? list : expectList(list, path())).entries()) {
      const isTie = Array.isArray(entry);
      const members: unknown[] = isTie ? entry : [entry];
      // An empty tie keeps its rank.
      for (let member = 0; member < Math.max(1, members.length); member++) {
        choices.push(
          members.length === 0 ? -1 : numberOf(members[member], () => (isTie ? path(at, member) : path(at))),
        );
        tied.push(Number(member > 0));
      }
      checkLimit(choices.length, LIMITS.entries, "choices");
    }
    start.push(choices.length);
  }
  return { start: Int32Array.from(start), choices: choices.done(), tied: Uint8Array.from(tied.done()) };
}

function fromScores(rows: Fields, numberOf: Numberer): Entries {
  const start = [0];
  const choices = new IntList();
  const scores: number[] = [];
  for (const [name, row] of Object.entries(rows)) {
    for (const [choice, score] of Object.entries(expectRecord(row, pathTo("scores", name)))) {
      const path = (): string => pathTo(pathTo("scores", name), choice);
      if (score === null) continue;
      if (!Number.isFinite(score)) throw new InputError(`expected a number, got ${quote(score)}`, { path: path() });
      choices.push(numberOf(choice, path));
      scores.push(score as number);
    }
    checkLimit(choices.length, LIMITS.entries, "choices");
    start.push(choices.length);
  }
  return { start: Int32Array.from(start), choices: choices.done(), entryScores: Float64Array.from(scores) };
}

/** The figures that a field gives to some agents. `kind` says what the agents are. */
function amountsOf(choices: Fields, field: string, agents: Labels, kind: string): Float64Array {
  const amounts = new Float64Array(agents.names.length).fill(NaN);
  for (const [name, amount] of Object.entries(expectRecord(choices[field] ?? {}, field))) {
    const path = pathTo(field, name);
    if (agents.find(name) < 0)
      throw new InputError(`${quote(name)} is not ${kind}${didYouMean(name, agents.names)}`, { path });
    amounts[agents.find(name)] = expectInteger(amount, 0, path);
  }
  return amounts;
}

function expectRoom({ names, capacities, minimums }: PackedAgents, pathOf: (name: string) => string): void {
  const at = names.findIndex((_, agent) => Number(minimums?.[agent]) > Number(capacities?.[agent]));
  if (at < 0) return;
  const reason = `the minimum, ${minimums?.[at]}, is above the capacity, ${capacities?.[at]}`;
  throw new InputError(reason, { path: pathOf(names[at]) });
}

/** The agents that `capacities` and `minimums` are about. */
function limited(choices: Fields, agents: Labels, kind: string): PackedAgents {
  const capacities = amountsOf(choices, "capacities", agents, kind);
  const minimums = amountsOf(choices, "minimums", agents, kind);
  const side = { names: agents.names, capacities, minimums };
  expectRoom(side, (name) => pathTo("minimums", name));
  return side;
}

function withProjects(choices: Fields, projects: Fields): Pick<PackedChoices, "rightSide" | "supervisors"> {
  const names = Object.keys(projects);
  const supervisors = new Labels();
  const owner = new Int32Array(names.length);
  const capacities = new Float64Array(names.length);
  const minimums = new Float64Array(names.length);
  for (const [at, name] of names.entries()) {
    const path = pathTo("projects", name);
    const { supervisor, capacity, minimum } = expectFields(projects[name], ["supervisor", "capacity", "minimum"], path);
    owner[at] = supervisor == null ? -1 : supervisors.intern(expectName(supervisor, `${path}.supervisor`));
    capacities[at] = capacity == null ? NaN : expectInteger(capacity, 0, `${path}.capacity`);
    minimums[at] = minimum == null ? NaN : expectInteger(minimum, 0, `${path}.minimum`);
  }
  const rightSide = { names, capacities, minimums };
  expectRoom(rightSide, (name) => `${pathTo("projects", name)}.minimum`);
  // The limit of a supervisor with no project does no harm, unless it is a misspelling of one that has none.
  const limits = new Set(Object.keys(expectRecord(choices.capacities ?? {}, "capacities")));
  const unlimited = supervisors.names.filter((name) => !limits.has(name));
  const isProject = new Set(names);
  for (const name of limits) if (!isProject.has(name) && !didYouMean(name, unlimited)) supervisors.intern(name);
  return { rightSide, supervisors: { ...limited(choices, supervisors, "the supervisor of any project"), owner } };
}

/** Choices in JSON as typed arrays. A skipped name stays in its list as −1, and is reported to `skip`. O(choices). */
export function packChoices(given: unknown, skip?: (name: string, path: string) => void): PackedChoices {
  const choices = expectFields(given, FIELDS, "instance", ["right", "words"]);
  if ((choices.left == null) === (choices.scores == null)) {
    throw new InputError(`expected either "left", with lists of choices, or "scores"`, { path: "instance" });
  }
  const projects = choices.projects == null ? undefined : expectRecord(choices.projects, "projects");
  const stated = projects
    ? [projects]
    : ["capacities", "minimums"].map((field) => expectRecord(choices[field] ?? {}, field));
  const right = new Labels(stated.flatMap(Object.keys));
  const numberOf: Numberer = (entry, path) => {
    const name = typeof entry === "string" ? entry : expectName(entry, path());
    const number = projects ? right.find(name) : right.intern(name);
    if (number < 0 && !skip) {
      const advice = didYouMean(name, right.names) || say`; ${option("skipUnknown", true)} drops such names`;
      throw new InputError(say`${quote(name)} is not a project${advice}`, { path: path() });
    }
    if (number < 0) skip?.(name, path());
    return number;
  };
  const rows = choices.left == null ? expectRecord(choices.scores, "scores") : expectRecord(choices.left, "left");
  const entries = choices.left == null ? fromScores(rows, numberOf) : fromLists(rows, numberOf);
  const left = new Labels(Object.keys(rows));
  return {
    leftSide: { names: left.names, capacities: amountsOf(choices, "leftCapacities", left, "on the left side") },
    ...entries,
    ...(projects ? withProjects(choices, projects) : { rightSide: limited(choices, right, "on the right side") }),
    words: choices.words as PackedChoices["words"],
  };
}
