// The tables that may come with preferences: projects, the left side's capacities and a merit list.

import { counted, type Note, quote } from "@div/core";
import { addNote, checkSource, type Source } from "../source.js";
import { headerKey, withoutTitles } from "../table/header.js";
import { noteLookAlikes } from "../table/look-alikes.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { chooseSheet, readSheets, used } from "../table/read.js";
import { bodyOf, isBlank, placeOf, type Table, tableError } from "../table/table.js";
import {
  isCapacityHeading,
  isChoiceHeading,
  isNameHeading,
  isSupervisorHeading,
  isTotalHeading,
} from "../table/vocabulary.js";
import { readCapacities } from "./capacities.js";
import type { Agent, Extras, PreferenceReadOptions, Project } from "./types.js";

/** The tables of {@link Extras}, by the same names. */
export type ExtraTables = { -readonly [Name in keyof Extras]?: Table };

/** The column of a table's supervisors, if it has one beside its first and holds no choices. Otherwise −1. */
export function supervisorColumn(whole: Table): number {
  const [header = []] = withoutTitles({ ...whole, notes: [] }).rows;
  return header.some(isChoiceHeading) ? -1 : header.findIndex((cell, at) => at > 0 && isSupervisorHeading(cell));
}

/** The columns of the project, the supervisor and any capacity: by their headings, or else by their cells and order. */
export function projectColumns(table: Table): { name: number; supervisor: number; seats: number } {
  const [header] = table.rows;
  const columns = [...table.positions.keys()];
  const isCount = (column: number): boolean => bodyOf(table, column).every(looksNumeric);
  const headed = header.findIndex(isSupervisorHeading);
  if (columns.length < 2 || (columns.length > 3 && (headed < 0 || !header.some(isCapacityHeading)))) {
    const reason = `expected columns headed project, supervisor and capacity, got ${counted(columns.length, "column")}`;
    throw tableError(table, reason, 0);
  }
  const named = header.findIndex(isCapacityHeading);
  const seats =
    named >= 0 || columns.length < 3 ? named : (columns.findLast((at) => at > 0 && at !== headed && isCount(at)) ?? 2);
  const [name, other] = columns.filter((column) => column !== seats && column !== headed);
  const unused = columns.filter((column) => ![name, headed < 0 ? other : headed, seats].includes(column));
  if (unused.length > 0)
    addNote(table, "columns-skipped", `did not use ${unused.map((at) => quote(header[at])).join(", ")}`);
  if (headed < 0 && other === undefined) throw tableError(table, "expected a column of supervisors", 0);
  return { name, supervisor: headed < 0 ? other : headed, seats };
}

function readProjects(whole: Table, options: PreferenceReadOptions): Project[] {
  const table = withoutTitles(whole);
  const { name, supervisor, seats } = projectColumns(table);
  const [header] = table.rows;
  const top = Number(
    seats >= 0 ? !looksNumeric(header[seats]) : isNameHeading(header[name]) || header.some(isSupervisorHeading),
  );
  const read = numberReader(table, seats < 0 ? [] : [seats], top, options);
  if (seats < 0) addNote(table, "seats-missing", "has no capacities, so each project takes one student");
  noteLookAlikes(table, [...new Set(table.rows.slice(top).map((cells) => cells[supervisor] ?? ""))]);
  return [...table.rows.keys()].slice(top).map((row) => {
    const missing = [name, supervisor, seats].find(
      (column) => column >= 0 && (column === seats ? isBlank(table.rows[row][column]) : !table.rows[row][column]),
    );
    if (missing !== undefined) throw tableError(table, "this cell is empty", row, missing);
    const cells = table.rows[row];
    return {
      name: cells[name],
      supervisor: cells[supervisor],
      seats: seats < 0 ? 1 : read(row, seats),
      place: () => placeOf(table, row),
    };
  });
}

/** A merit list: a name a line, best first, or names with a score or a rank. Equal numbers tie. */
function readMerit(whole: Table, options: PreferenceReadOptions): Agent {
  const table = withoutTitles(whole);
  const [header] = table.rows;
  const width = table.positions.length;
  if (width > 2)
    throw tableError(table, `expected a name a line, with a score or a rank or neither, got ${width} columns`, 0);
  const isRank = (cell: string): boolean => /rank|position|order|place/.test(headerKey(cell));
  const names = Number(
    width === 2 &&
      (isRank(header[0]) || (!table.rows.at(-1)?.every(looksNumeric) && looksNumeric(table.rows.at(-1)?.[0]))),
  );
  const top = Number(
    width === 2 ? !looksNumeric(header[1 - names]) : isNameHeading(header[0]) || /merit/i.test(header[0]),
  );
  // Numbers before the names are positions, unless a heading calls them something else.
  const isLowGood =
    width < 2 ||
    isRank(header[1 - names]) ||
    (names === 1 && (top === 0 || /^(?:n[or]?|id|)$/.test(headerKey(header[0]))));
  const sign = isLowGood ? 1 : -1;
  const read = width === 2 ? numberReader(table, [1 - names], top, options) : (row: number): number => row;
  const rows = [...table.rows.keys()].slice(top).map((row) => ({ row, key: sign * read(row, 1 - names) }));
  if (rows.length === 0) throw tableError(table, "found a header and no names", 0);
  const blank = rows.find(({ key }) => Number.isNaN(key));
  if (blank) throw tableError(table, "a number is missing", blank.row, 1 - names);
  if (sign < 0)
    addNote(table, "layout-guessed", 'took the numbers as scores, where high is good; head them "rank" if low is');
  rows.sort((a, b) => a.key - b.key);
  return {
    name: "merit",
    choices: rows.map(({ row }) => table.rows[row][names]),
    tied: rows.map(({ key }, at) => key === rows[at - 1]?.key),
    place: (at = 0) => placeOf(table, rows[at].row),
  };
}

/** Whether a cell could name an agent, where no other table lists the agents. */
export function isAnyName(cell: string): boolean {
  return !isNameHeading(cell) && !isTotalHeading(cell);
}

/** The table in the file of an option. */
export async function tableIn(
  source: Source,
  name: keyof Extras,
  { encoding }: PreferenceReadOptions,
  notes: Note[],
): Promise<Table> {
  checkSource(source);
  // Spaces in a list of names are part of the names.
  const isList = name === "merit" && !source.bytes.some((byte) => [0x2c, 0x3b, 0x09].includes(byte));
  const sheets = await readSheets(source, { encoding, delimiter: isList ? "tab" : undefined }, notes);
  return (
    (name === "projects" && sheets.find((sheet) => supervisorColumn(sheet) >= 0)) || chooseSheet(sheets, source.name)
  );
}

/** Reads the tables that the options give, and those that a workbook holds. */
export async function readExtras(
  inWorkbook: ExtraTables,
  options: PreferenceReadOptions,
  notes: Note[],
): Promise<Extras> {
  const tables: ExtraTables = Object.fromEntries(
    Object.entries(inWorkbook).map(([name, table]) => [name, table && used(table)]),
  );
  for (const name of ["projects", "leftCapacities", "merit"] as const) {
    if (options[name]) tables[name] = await tableIn(options[name], name, options, notes);
  }
  return {
    ...(tables.projects && { projects: readProjects(tables.projects, options) }),
    ...(tables.leftCapacities && { leftCapacities: readCapacities(tables.leftCapacities, isAnyName, options) }),
    ...(tables.merit && { merit: readMerit(tables.merit, options) }),
  };
}
