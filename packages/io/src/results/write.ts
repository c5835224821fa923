import { describe, type ProblemName } from "@div/catalogue";
import type { Cell, Description } from "@div/core";
import { expectInteger, expectList, expectName, expectObject, InputError, quote } from "@div/core";
import { nameCell } from "./cells.js";

function cellText(cell: Cell, isNumber: boolean): string {
  if (cell === undefined) return "";
  if (!isNumber) return nameCell(expectName(cell, "solution"));
  if (typeof cell === "number") return String(cell);
  throw new InputError(`expected a number, got ${quote(cell)}`, { path: "solution" });
}

function rowsOf(table: Description["table"], solution: Record<string, unknown>, names: readonly unknown[]): Cell[][] {
  if (table.namesIn === undefined) return table.rows(solution);
  const [field] = table.fields;
  return expectList(solution[field], `solution.${field}`).map((value, at) => [names[at], value] as Cell[]);
}

/** The columns after the first. */
function columnsOf(table: Description["table"], labelled: boolean): readonly string[] {
  return [...table.columns, ...((labelled && table.namesIn === undefined && table.labelling?.columns) || [])];
}

/** The cells that follow a solution's own. A negative number is no formula, and so stays a number for other programs. */
function furtherCells(cells: readonly (string | undefined)[]): string {
  return cells.map((cell = "") => `,${/^(-\d+(\.\d+)?)?$/.test(cell) ? cell : nameCell(cell)}`).join("");
}

/**
 * The header of a CSV result, with its line end.
 * @param labelled Adds columns for the labels of cuts and closures.
 * @param further The headings of further columns, which `readSolutions` passes over.
 */
export function csvHeader(problem: ProblemName, labelled = false, further: readonly string[] = []): string {
  const own = columnsOf(describe(problem).table, labelled === true);
  return `solution,${own.join(",")}${furtherCells(Array.isArray(further) ? further : [])}\n`;
}

/**
 * One solution as lines of CSV: one for each element, and one even if it has none. No name can act as a formula or a
 * terminal escape, and `readSolutions` reads each back exactly.
 * @param number The solution's number, in the first column.
 * @param columns The names of the items or chains.
 * @param labelled As for {@link csvHeader}.
 * @param further Gives the cells of the further columns, from a row's own cells after the number.
 */
export function csvRows(
  problem: ProblemName,
  solution: unknown,
  number: number,
  columns: readonly string[] = [],
  labelled = false,
  further: (row: readonly (string | number | undefined)[]) => readonly (string | undefined)[] = () => [],
): string {
  const { table } = describe(problem);
  const rows = rowsOf(table, expectObject(solution, "solution"), expectList(columns, "columns"));
  const isNumber = columnsOf(table, labelled).map((column) => table.numbers.includes(column));
  expectInteger(number, 0, "number");
  const line = (row: Cell[]): string =>
    `${number},${isNumber.map((is, at) => cellText(row[at], is)).join(",")}${furtherCells(further(row))}\n`;
  return rows.length > 0 ? rows.map(line).join("") : line([]);
}

/** @internal Any values as a line of CSV, with text guarded as {@link csvRows} guards names. */
export function csvLine(values: readonly unknown[]): string {
  return `${values.map((value) => (typeof value === "string" ? nameCell(value) : (value ?? ""))).join(",")}\n`;
}
