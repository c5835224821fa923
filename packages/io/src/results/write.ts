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

/** The header of a CSV result, with its line end. `labelled` adds columns for the labels of cuts and closures. */
export function csvHeader(problem: ProblemName, labelled = false): string {
  return `solution,${columnsOf(describe(problem).table, labelled === true).join(",")}\n`;
}

/**
 * One solution as lines of CSV: one for each element, and one even if it has none. No name can act as a formula or a
 * terminal escape, and `readSolutions` reads each back exactly.
 * @param number The solution's number, in the first column.
 * @param columns The names of the items or chains.
 * @param labelled As for {@link csvHeader}.
 */
export function csvRows(
  problem: ProblemName,
  solution: unknown,
  number: number,
  columns: readonly string[] = [],
  labelled = false,
): string {
  const { table } = describe(problem);
  const rows = rowsOf(table, expectObject(solution, "solution"), expectList(columns, "columns"));
  const isNumber = columnsOf(table, labelled).map((column) => table.numbers.includes(column));
  expectInteger(number, 0, "number");
  const line = (row: Cell[]): string => `${number},${isNumber.map((is, at) => cellText(row[at], is)).join(",")}\n`;
  return rows.length > 0 ? rows.map(line).join("") : line([]);
}

/** @internal Any values as a line of CSV, with text guarded as {@link csvRows} guards names. */
export function csvLine(values: readonly unknown[]): string {
  return `${values.map((value) => (typeof value === "string" ? nameCell(value) : (value ?? ""))).join(",")}\n`;
}
