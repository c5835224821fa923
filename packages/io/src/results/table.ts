import { describe, PROBLEMS, type ProblemName } from "@div/catalogue";
import { type Description, quote, type SavedRow, type VectorTable } from "@div/core";
import { addNote, type TableOptions } from "../source.js";
import { findColumn, withoutTitles } from "../table/header.js";
import { numberReader } from "../table/numbers.js";
import { filledLength, isBlank, type Table, tableError } from "../table/table.js";
import { nameInCell } from "./cells.js";
import type { SavedResult } from "./types.js";

/** The rows under the header, to be read by the names of their columns. */
function savedRows(table: Table, form: Description["table"], options: TableOptions): SavedRow[] {
  const [header, ...body] = table.rows;
  const column = Object.fromEntries(["solution", ...form.columns].map((name) => [name, findColumn(header, [name])]));
  const numbers = form.numbers.map((name) => column[name]).filter((at) => at >= 0);
  const asWritten = table.delimiter === "," && !table.rows.some((row) => numbers.some((at) => row[at]?.includes(",")));
  const read = numberReader(table, numbers, 1, { decimal: options.decimal ?? (asWritten ? "point" : undefined) });
  return body.map((cells, at): SavedRow => {
    if (filledLength(cells) > header.length) throw tableError(table, "this row has more cells than the header", at + 1);
    return {
      has: (name) => column[name] >= 0,
      text: (name) => (cells[column[name]] ? nameInCell(cells[column[name]]) : undefined),
      number: (name) => [read(at + 1, column[name])].find((value) => !Number.isNaN(value)),
      isBlank: (name) => isBlank(cells[column[name]]),
      fault: (reason) => tableError(table, reason, at + 1),
    };
  });
}

/** The rows of each solution, in the order in which the solutions first appear. */
function groupRows(rows: readonly SavedRow[]): SavedRow[][] {
  const groups = new Map<string | undefined, SavedRow[]>();
  for (const row of rows) {
    const number = row.text("solution");
    if (row.has("solution") && !/^\d/.test(number ?? "")) {
      throw row.fault(`expected the solution's number, got ${quote(number)}`);
    }
    if (!groups.get(number)?.push(row)) groups.set(number, [row]);
  }
  return [...groups.values()];
}

/** Reads a value for each name, and puts every solution's values in the order of the first's. */
function readVectors(groups: readonly SavedRow[][], form: VectorTable): SavedResult {
  const [key, column] = form.columns;
  const valueIn = (row: SavedRow): unknown => (form.numbers.includes(column) ? row.number(column) : row.text(column));
  const filled = groups.map((rows) => rows.filter((row) => (row.text(key) ?? valueIn(row)) !== undefined));
  const columns = (filled[0] ?? []).flatMap((row) => row.text(key) ?? []);
  const positions = new Map(columns.map((name, at) => [name, at]));
  const solutions = filled.map((rows, at) => {
    const values = new Array<unknown>(rows.length);
    if (columns.length > 0 && rows.length !== columns.length) {
      throw groups[at][0].fault(`expected ${columns.length} rows, one for each ${key}, got ${rows.length}`);
    }
    for (const [order, row] of rows.entries()) {
      const name = row.text(key);
      const position = columns.length > 0 ? positions.get(name as string) : order;
      if (position === undefined || values[position] !== undefined) {
        throw row.fault(`the ${key} ${quote(name)} is repeated, or not in the first solution`);
      }
      values[position] = valueIn(row);
      if (values[position] === undefined) throw row.fault(`the ${column} is missing`);
    }
    return { [form.fields[0]]: values };
  });
  return columns.length > 0 ? { solutions, columns } : { solutions };
}

/** Reads what `csvHeader` and `csvRows` wrote, also after a spreadsheet has sorted its rows or saved it again. */
export function resultFromTable(whole: Table, { name, table: form }: Description, options: TableOptions): SavedResult {
  const table = withoutTitles(whole, (row) => findColumn(row, ["solution", ...form.enough.flat()]) >= 0);
  const has = (column: string): boolean => findColumn(table.rows[0], [column]) >= 0;
  const fits = PROBLEMS.filter((problem) => describe(problem).table.columns.every(has));
  if (fits.length > 0 && !fits.includes(name as ProblemName))
    throw tableError(table, `this is a result for ${fits[0]}, not for ${name}`, 0);
  if (!form.enough.some((columns) => columns.every(has))) {
    throw tableError(table, `expected a result for ${name}, with the header solution,${form.columns.join(",")}`, 0);
  }
  if (!has("solution")) addNote(table, "one-solution", 'found no column "solution", so the rows are one solution');
  const groups = groupRows(savedRows(table, form, options));
  return form.namesIn === undefined ? { solutions: groups.map(form.read) } : readVectors(groups, form);
}
