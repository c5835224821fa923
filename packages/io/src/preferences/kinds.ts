// The tables of an allocation, and the roles that their columns can have.
import type { Note } from "@div/core";
import { states } from "../plan/plan.js";
import type { Planner, TableKind } from "../plan/planner.js";
import { checkSource, type Source } from "../source.js";
import { peek } from "../table/header.js";
import { chooseSheet, readSheets } from "../table/read.js";
import type { Table } from "../table/table.js";
import { isChoiceHeading, isSupervisorHeading } from "../table/vocabulary.js";
import type { PreferenceReadOptions } from "./types.js";

/** A column of merit, and the same where it is stated that low or high is good. */
export const MERIT_ROLES = ["merit", "merit-rank", "merit-score"];
/** The numbers that go with choices. */
export const AMOUNT_ROLES = ["rank", "score", "cost"];

const RANKING = ["name", "choice", "rank", "score"];
const SUPERVISED = ["supervisor", "supervisor-capacity"];

export const KINDS = {
  choices: { name: "choices", roles: [...RANKING, "cost", "capacity"], guests: ["capacity"] },
  places: { name: "places", roles: ["name", "capacity", "minimum", ...SUPERVISED] },
  left: { name: "left", roles: [...RANKING, "capacity", ...MERIT_ROLES], guests: ["capacity", ...MERIT_ROLES] },
  right: { name: "right", roles: [...RANKING, "capacity"], guests: ["capacity"] },
  capacities: { name: "capacities", roles: ["name", "capacity", ...SUPERVISED] },
  projects: { name: "projects", roles: ["name", "capacity", "minimum", ...SUPERVISED] },
  leftCapacities: { name: "left-capacities", roles: ["name", "capacity"] },
  merit: { name: "merit", roles: ["name", ...MERIT_ROLES] },
} satisfies Record<string, TableKind>;

/** Some tables of one reading, by what they hold. */
export type Tables = Partial<Record<keyof typeof KINDS, Table>>;

/** The tables with what the user stated of them. A table of limits that is given a supervisor holds the projects. */
export function openTables(tables: Tables, planner: Planner, file: string): Tables {
  const names = (Object.keys(KINDS) as (keyof Tables)[]).filter((name) => tables[name]);
  const all = planner.open(names.map((name) => [tables[name] as Table, KINDS[name]]));
  planner.check(file);
  const isProjects = (name: string, table: Table): boolean =>
    !tables.projects && (name === "places" || name === "capacities") && states(table, ...SUPERVISED);
  return Object.fromEntries(all.map((table, at) => [isProjects(names[at], table) ? "projects" : names[at], table]));
}

/** The options for one table of choices, whose stated roles say more than the options for all. */
export function optionsFor<O extends PreferenceReadOptions>(table: Table, options: O): O {
  const layout = states(table, "rank") ? "ranks" : states(table, "score", "cost") ? "scores" : undefined;
  return {
    ...options,
    layout: layout ?? options.layout ?? (states(table, "choice") ? "lists" : undefined),
    header: table.stated?.isHeaded || options.header,
  };
}

/** Whether the options ask for a matrix, or for rows of pairs. */
export function hasAmounts({ layout }: PreferenceReadOptions): boolean {
  return layout === "ranks" || layout === "scores";
}

/** The column of a table's supervisors, if it has one beside its first and holds no choices. Otherwise −1. */
export function supervisorColumn(whole: Table): number {
  const [header = []] = peek(whole).rows;
  return header.some(isChoiceHeading) ? -1 : header.findIndex((cell, at) => at > 0 && isSupervisorHeading(cell));
}

/** The tables in the files that the options give. */
export async function attachedTables(
  options: Pick<PreferenceReadOptions, "projects" | "leftCapacities" | "merit" | "encoding">,
  notes: Note[],
): Promise<Tables> {
  const tables: Tables = {};
  for (const name of ["projects", "leftCapacities", "merit"] as const) {
    const source: Source | undefined = options[name];
    if (!source) continue;
    checkSource(source);
    // Spaces in a list of names are part of the names.
    const isList = name === "merit" && !source.bytes.some((byte) => [0x2c, 0x3b, 0x09].includes(byte));
    const sheets = await readSheets(
      source,
      { encoding: options.encoding, delimiter: isList ? "tab" : undefined },
      notes,
    );
    const supervised = name === "projects" ? sheets.find((sheet) => supervisorColumn(sheet) >= 0) : undefined;
    tables[name] = supervised ?? chooseSheet(sheets, source.name);
  }
  return tables;
}
