import type { Mention } from "@div/core";
import { ROLE_ADVICE, unusedNote } from "../account.js";
import { headerKey, resolveColumns } from "./header.js";
import { looksNumeric } from "./numbers.js";
import { bodyOf, pickColumns, type Table } from "./table.js";
import {
  isCapacityHeading,
  isChoiceHeading,
  isMailHeading,
  isNameHeading,
  isRemarkHeading,
  isTimeHeading,
} from "./vocabulary.js";

const TIMESTAMP = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4},?[ T]\d{1,2}[:.]\d\d/;
const ADDRESS = /^[^\s@]+@[^\s@]+$/;

/** How to tell the columns that matter from those that a form or a data frame adds. */
export interface ColumnChoice {
  /** The columns that the user picked, and the flag that picks them. */
  readonly wanted: readonly string[] | undefined;
  readonly flag: Mention;
  /** Whether another table uses a cell as a name. */
  isKnown(cell: string): boolean;
  /** Whether no other table names this one's agents, so that only the headings show where they are. */
  readonly isAlone?: boolean;
}

/** Whether a heading alone may get its column skipped. */
export function isFormHeading(cell: string): boolean {
  return isTimeHeading(cell) || isMailHeading(cell) || isRemarkHeading(cell);
}

/** Whether cells count up by one from 0 or 1. */
export function countsUp(cells: readonly string[]): boolean {
  const first = Number(cells[0]);
  return (first === 0 || first === 1) && cells.every((cell, at) => cell !== "" && Number(cell) === first + at);
}

function allMatch(table: Table, column: number, pattern: RegExp): boolean {
  return pattern.test(table.rows[1]?.[column] ?? "") && bodyOf(table, column).every((cell) => pattern.test(cell));
}

/** The row numbers that pandas and R write first, or the response numbers of Microsoft Forms. */
function hasRowNumbers(table: Table): boolean {
  const [first, second] = table.rows[0];
  if (headerKey(first) === "id" && isTimeHeading(second)) return true;
  if (!/^(unnamed0)?$/.test(headerKey(first)) || !countsUp(bodyOf(table, 0))) return false;
  const beside = bodyOf(table, 1);
  return (isNameHeading(second) || isTimeHeading(second)) && beside.length > 0 && !beside.some(looksNumeric);
}

/** The columns of numbers, such as an age, that a form has beside its names and a grid of `Question [name]`. */
function besideGrid(table: Table): number[] {
  const header = table.rows[0];
  const inGrid = (heading: string): boolean => / \[.+\]$/.test(heading);
  const name = header.findIndex(isNameHeading);
  if (name < 0 || !header.some(isTimeHeading) || header.filter(inGrid).length < 2) return [];
  const matters = (heading: string): boolean =>
    [inGrid, isNameHeading, isChoiceHeading, isCapacityHeading].some((fits) => fits(heading));
  return [...header.keys()].filter(
    (column) => column > name && !matters(header[column]) && bodyOf(table, column).every(looksNumeric),
  );
}

function extraColumns(table: Table, { isKnown, isAlone }: ColumnChoice): Set<number> {
  const header = table.rows[0];
  const extra = new Set(hasRowNumbers(table) ? [0] : []);
  for (const column of besideGrid(table)) if (!isKnown(header[column])) extra.add(column);
  const mail: number[] = [];
  for (const [column, heading] of header.entries()) {
    if (isKnown(heading)) continue;
    const holdsData = (): boolean => bodyOf(table, column).some((cell) => isKnown(cell) || looksNumeric(cell));
    if (isTimeHeading(heading) || allMatch(table, column, TIMESTAMP)) extra.add(column);
    else if (isRemarkHeading(heading) && !holdsData()) extra.add(column);
    else if (isMailHeading(heading) ? !bodyOf(table, column).some(looksNumeric) : allMatch(table, column, ADDRESS))
      mail.push(column);
  }
  // An address is the name where the other side uses it, or where no other column could be one.
  const first = header.findIndex((_, column) => !extra.has(column) && !mail.includes(column));
  const others = first < 0 ? [] : bodyOf(table, first);
  const isNameless = isAlone && !header.some((heading) => isNameHeading(heading) || /name/i.test(heading));
  for (const column of mail) {
    if (isNameless && column < first) continue;
    const used = bodyOf(table, column).some(isKnown);
    if (!used && (isNameHeading(header[first]) || others.some((cell) => !looksNumeric(cell)))) extra.add(column);
    if (used && isMailHeading(header[column]) && isNameHeading(header[first]) && !others.some(isKnown))
      extra.add(first);
  }
  return extra;
}

/** A table whose first row is a header, with the picked columns, or else without timestamps, addresses and remarks. */
export function usefulColumns(table: Table, choice: ColumnChoice): Table {
  if (choice.wanted !== undefined) return pickColumns(table, resolveColumns(table, choice.wanted, choice.flag));
  return withoutColumns(table, extraColumns(table, choice));
}

/** A table without those of some columns that the user gave no role, and with a note that names them. */
export function withoutColumns(table: Table, extra: ReadonlySet<number>): Table {
  const { positions, stated } = table;
  const dropped = [...extra].filter((column) => !stated?.roles.has(positions[column])).sort((a, b) => a - b);
  if (dropped.length === 0) return table;
  const names = dropped.flatMap((column) => (stated?.aside.has(positions[column]) ? [] : table.rows[0][column]));
  if (names.length > 0) table.notes.push(unusedNote(table.file, "column", names, ROLE_ADVICE));
  return pickColumns(
    table,
    [...positions.keys()].filter((column) => !dropped.includes(column)),
  );
}
