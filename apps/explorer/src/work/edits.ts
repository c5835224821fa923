// What a person can do to their work.
import { describe, type ToleranceFacts } from "@div/catalogue";
import type { ColumnPlan, FilePlan } from "@div/core";
import type { Outcome, ProblemName } from "@div/runner";
import { type Held, held, textOf } from "./files.js";
import { listOf, NO_WORK, type Work, withValue } from "./work.js";

export type Demand = "require" | "forbid";

/** What an entry `ROLE=TARGET` of the option `role` is about. */
export function targetOf(statement: string): string {
  return statement.slice(statement.indexOf("=") + 1);
}

function withList(work: Work, name: string, change: (entries: readonly string[]) => readonly string[]): Work {
  return { ...work, reading: withValue(work.reading, name, change(listOf(work.reading[name]))) };
}

/** Adds files. One with a name that is already there takes that file's place. */
export function withFiles(work: Work, added: readonly Held[]): Work {
  return { ...work, files: [...new Map([...work.files, ...added].map((file) => [file.name, file])).values()] };
}

/** Puts a newer version in a file's place, with the role that the old one was given. */
export function withReplaced(work: Work, old: string, file: Held): Work {
  const others = work.files.filter(({ name }) => name === old || name !== file.name);
  const files = others.map((one) => (one.name === old ? file : one));
  const renamed = (entry: string): string =>
    targetOf(entry) === old ? entry.slice(0, -old.length) + file.name : entry;
  return withList({ ...work, files }, "role", (entries) => entries.map(renamed));
}

/** Takes a file away, with what was said about it and its columns. */
export function withoutFile(work: Work, name: string, plans: readonly FilePlan[]): Work {
  const files = work.files.filter((file) => file.name !== name);
  if (files.length === 0 && !work.decision) return NO_WORK;
  const own = plans.filter(({ file }) => file === name).flatMap(({ columns }) => columns);
  const gone = new Set([name, ...own.map(({ address }) => address)]);
  const unstated = withList({ ...work, files }, "role", (entries) => entries.filter((one) => !gone.has(targetOf(one))));
  return withList(unstated, "keep", (entries) => entries.filter((one) => !own.some((column) => isKeptAs(column, one))));
}

/** Asks another question of the same files. Nothing that was said about the old one fits it. */
export function withProblem({ files }: Work, problem: ProblemName): Work {
  return { ...NO_WORK, files, problem };
}

/** Gives a file, or the column at an address, a role in the place of any that it was given before. */
export function withRole(work: Work, role: string, target: string): Work {
  return withList(work, "role", (entries) => [
    ...entries.filter((one) => targetOf(one) !== target),
    `${role}=${target}`,
  ]);
}

/** Gives a file a role, which any other file that was given it loses. */
export function withFileRole(work: Work, role: string, name: string): Work {
  const outdated = work.files.map((file) => `${role}=${file.name}`);
  return withRole(
    withList(work, "role", (entries) => entries.filter((entry) => !outdated.includes(entry))),
    role,
    name,
  );
}

/** The roles that several columns of one table can have. */
const SHARED_ROLES = ["choice", "requires", "required-by", "multiplier"];

/**
 * Gives a column a role. A stated role is detected for no other column, so those that share it are stated with it, in the
 * order of the file. Any other role moves from the column that had it.
 */
export function withColumnRole(work: Work, { columns }: FilePlan, column: ColumnPlan, role: string): Work {
  const holders = columns.filter((one) => one !== column && one.role === role && role !== "ignore");
  if (SHARED_ROLES.includes(role) || holders.length > 1) {
    const all = columns.filter((one) => one === column || holders.includes(one));
    return all.reduce((sofar, { address }) => withRole(sofar, role, address), work);
  }
  const isOutdated = (entry: string): boolean => holders.some(({ address }) => entry === `${role}=${address}`);
  const freed = withList(work, "role", (entries) => entries.filter((entry) => !isOutdated(entry)));
  return withRole(freed, role, column.address);
}

/** A column's entry in the option `keep`. The command splits that at commas, so such a heading goes by its position. */
function keptAs({ address, position }: ColumnPlan, { role }: FilePlan): string {
  return address.includes(",") && position !== undefined ? `${role}:${position}` : address;
}

function isKeptAs({ address, position }: ColumnPlan, entry: string): boolean {
  return entry === address || (address.includes(",") && entry.endsWith(`:${position}`));
}

export function isKept(work: Work, column: ColumnPlan): boolean {
  return listOf(work.reading.keep).some((entry) => isKeptAs(column, entry));
}

export function withKept(work: Work, column: ColumnPlan, plan: FilePlan, isWanted: boolean): Work {
  const added = isWanted ? [keptAs(column, plan)] : [];
  return withList(work, "keep", (entries) => [...entries.filter((one) => !isKeptAs(column, one)), ...added]);
}

/** Keeps an element or rules it out. Without a demand, it is free again. */
export function withDemand(work: Work, element: string, demand?: Demand): Work {
  let { options } = work;
  for (const name of ["require", "forbid"]) {
    const others = listOf(options[name]).filter((one) => one !== element);
    options = withValue(options, name, name === demand ? [...others, element] : others);
  }
  return { ...work, options };
}

/** Leaves a person out. What was demanded for them goes too, since it could only fail. */
export function withWithdrawn(work: Work, person: string): Work {
  const own = [work.options.require, work.options.forbid]
    .flatMap(listOf)
    .filter((pair) => pair.startsWith(`${person},`));
  const freed = own.reduce((sofar, pair) => withDemand(sofar, pair), work);
  return { ...freed, withdrawn: [...work.withdrawn, person] };
}

/** The solutions of an outcome, which has some. */
export function solutionsOf({ result }: Outcome): readonly unknown[] {
  return (result as { solutions?: unknown[] }).solutions ?? [];
}

/** Some solutions as a saved result, with the fields of their own result that it takes to read them back. */
function savedResult(name: string, { problem, result }: Outcome, solutions: readonly unknown[]): Held {
  const fields = [describe(problem).table.namesIn ?? [], "lotteryOrder"].flat();
  const beside = Object.fromEntries(fields.map((field) => [field, Reflect.get(result, field)]));
  return held(name, `${JSON.stringify({ ...beside, solutions })}\n`);
}

export function seenIn({ seen }: Work): readonly unknown[] {
  return seen ? JSON.parse(textOf(seen)).solutions : [];
}

/** Asks for alternatives that differ from those of an outcome, and from all that were seen before it. */
export function withSeen(work: Work, outcome: Outcome): Work {
  return { ...work, seen: savedResult("div-seen.json", outcome, [...seenIn(work), ...solutionsOf(outcome)]) };
}

/** People are not moved to make a total better, unless that is asked for. Anything else must still be good enough. */
export function withDecision(work: Work, outcome: Outcome, solution: unknown, title: string): Work {
  const { best = 0, budget = 0 } = outcome.result as ToleranceFacts;
  // An assignment that is not bounded may be 100% worse than the best, and this one may need more.
  const isWide = Math.abs(budget - best) > Math.abs(best);
  const isBounded = outcome.problem !== "matchings" && (outcome.problem !== "assignments" || isWide);
  const file = savedResult("div-decision.json", outcome, [solution]);
  return { ...work, step: "decision", decision: { title, file, isBounded } };
}

export function withBound(work: Work, isBounded: boolean): Work {
  return { ...work, decision: work.decision && { ...work.decision, isBounded } };
}

/** A tolerance that is asked for at the decision holds for its repair. */
export function withTolerance(work: Work, within: string | number): Work {
  const wider = { ...work, options: withValue(work.options, "within", within) };
  return work.step === "decision" ? withBound(wider, true) : wider;
}
