import { InputError, type Note, type Phrase, type Place, printable } from "@div/core";
import type { Stated } from "../plan/types.js";

/** The cells of a text file or a sheet: trimmed, with no empty row or column. */
export interface Table {
  /** The file, and the sheet if it is one, as messages name them. */
  readonly file: string;
  /** Rows may differ in length. A cell such as `NA` is kept, since it may be a name: see {@link isBlank}. */
  readonly rows: readonly (readonly string[])[];
  /** Each row's line in the file, or its number in the sheet, from 1. */
  readonly lines: readonly number[];
  /** Each column's position in the file, from 1. */
  readonly positions: readonly number[];
  /** The comment lines, with their marks. */
  readonly comments: readonly string[];
  /** What separated the cells: a space stands for any white space. Absent for a sheet. */
  readonly delimiter?: string;
  readonly sheet?: string;
  readonly hidden?: boolean;
  /** Notes that apply only if this sheet is read, such as on hidden rows. */
  readonly caveats?: readonly Note[];
  /** The texts of a sheet's numeric cells, which mean the same in every locale. */
  readonly numerals?: ReadonlySet<string>;
  /** What the user said of its columns, once a planner has opened it. */
  readonly stated?: Stated;
  /** The notes of the whole reading. Whatever skips or assumes something adds to them. */
  readonly notes: Note[];
}

const BLANK = /^(?:#?n\/a|na|n\.a\.|<na>|nan|null|none|\\n|[-–—])$/i;

/** Whether a cell is missing, empty, or one of the usual ways to write a blank: `NA`, `N/A`, `NaN`, `null`, a dash. */
export function isBlank(cell: string | undefined): boolean {
  return !cell || (cell.length <= 4 && BLANK.test(cell));
}

/** The cells of a column under its heading, without the blanks. */
export function bodyOf(table: Table, column: number): string[] {
  return table.rows.slice(1).flatMap((row) => (isBlank(row[column]) ? [] : row[column]));
}

/** The table under an empty header, for a file that has none. */
export function withEmptyHeader(table: Table): Table {
  return { ...table, rows: [[], ...table.rows], lines: [table.lines[0], ...table.lines] };
}

/** Where a row or a cell stands in the file. Both are counted from 0 in the table. */
export function placeOf(table: Table, row: number, column?: number): Place {
  const path = column === undefined ? undefined : `column ${table.positions[column] ?? column + 1}`;
  return { file: printable(table.file), line: table.lines[row], path };
}

/** An error about a row or a cell. */
export function tableError(table: Table, reason: Phrase, row: number, column?: number): InputError {
  return new InputError(reason, placeOf(table, row, column));
}

/** The length of a row without the empty cells at its end. */
export function filledLength(row: readonly string[]): number {
  return row.findLastIndex((cell) => cell !== "") + 1;
}

/** The table with only the rows that pass `keep`. */
export function filterRows(table: Table, keep: (row: readonly string[], index: number) => boolean): Table {
  const kept = table.rows.map(keep);
  if (!kept.includes(false)) return table;
  return { ...table, rows: table.rows.filter((_, r) => kept[r]), lines: table.lines.filter((_, r) => kept[r]) };
}

/** The table with only the given columns, in that order. */
export function pickColumns(table: Table, columns: readonly number[]): Table {
  const rising = columns.every((column, at) => at === 0 || column > columns[at - 1]);
  const rows = table.rows.map((row) => {
    const cells: string[] = [];
    for (const column of columns) {
      if (rising && column >= row.length) break;
      cells.push(row[column] ?? "");
    }
    return cells;
  });
  return { ...table, rows, positions: columns.map((column) => table.positions[column]) };
}

/** The table without the columns that are empty in every row. */
export function dropEmptyColumns(table: Table): Table {
  const used = new Uint8Array(table.positions.length);
  for (const row of table.rows) {
    for (let column = 0; column < row.length; column++) if (row[column] !== "") used[column] = 1;
  }
  const columns = [...used.keys()].filter((column) => used[column]);
  return columns.length === used.length ? table : pickColumns(table, columns);
}

/** Splits `ann: city` in two, where every row starts so. */
export function splitAtColons(table: Table): Table {
  if (!table.rows.every(([cell]) => /^[^:]+:(\s|$)/.test(cell))) return table;
  const rows = table.rows.map(([cell, ...rest]) => [
    cell.slice(0, cell.indexOf(":")).trim(),
    cell.slice(cell.indexOf(":") + 1).trim(),
    ...rest,
  ]);
  return { ...table, rows, positions: [table.positions[0], ...table.positions] };
}
