import { quote } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { type Matrix, transpose } from "./matrix.js";
import { filterRows, type Table } from "./table.js";
import { isTotalHeading } from "./vocabulary.js";

/** A view of one row's numbers. */
export function rowOf({ columns, values }: Matrix, row: number): Float64Array {
  return values.subarray(row * columns.names.length, (row + 1) * columns.names.length);
}

export function withoutRow(matrix: Matrix, row: number): Matrix {
  const { rows, columns } = matrix;
  const width = columns.names.length;
  const values = matrix.values.slice().copyWithin(row * width, (row + 1) * width);
  return {
    ...matrix,
    rows: { names: rows.names.toSpliced(row, 1), place: (at) => rows.place(at < row ? at : at + 1) },
    values: values.subarray(0, values.length - width),
  };
}

/** Whether the last amount is the sum of the others, of which a blank counts as 0. It allows for rounding in the sum. */
export function endsInSum(amounts: ArrayLike<number>): boolean {
  let sum = 0;
  for (let at = 0; at < amounts.length - 1; at++) sum += amounts[at] || 0;
  return Math.abs(amounts[amounts.length - 1] - sum) <= 1e-9 * Math.abs(sum);
}

/**
 * The table without a row that holds the sum of those above it, with a note under `code` that calls it `noun`.
 * @param amounts One for each row, from the first down to the one that could be a total.
 */
export function withoutTotal(table: Table, amounts: ArrayLike<number>, code: string, noun: string): Table {
  if (!endsInSum(amounts)) return table;
  const last = amounts.length - 1;
  addNote(table, code, `skipped the ${noun} on line ${table.lines[last]}`);
  return filterRows(table, (_, row) => row !== last);
}

/** Drops a last row that is called a total and is one. An agent may be called Total too, and a total anything. */
function withoutSumRow(matrix: Matrix, file: FileNotes): Matrix {
  const { names } = matrix.rows;
  const last = names.length - 1;
  if (last < 1) return matrix;
  const width = matrix.columns.names.length;
  const amountsIn = (column: number): number[] => names.map((_, row) => matrix.values[row * width + column]);
  const isSum = rowOf(matrix, last).every((total, column) => Number.isNaN(total) || endsInSum(amountsIn(column)));
  const isCalled = isTotalHeading(names[last]);
  const name = quote(names[last]);
  if (isSum && isCalled) addNote(file, "total", `skipped the sums under ${name}`);
  else if (isCalled) addNote(file, "total", `kept ${name}, which is not the sum of the others`);
  else if (isSum && last > 1 && rowOf(matrix, last).some(Boolean)) {
    const said = `kept ${name}, although it holds the sums of the others; remove it, or call it Total, if it is one`;
    addNote(file, "total", said);
  }
  return isSum && isCalled ? withoutRow(matrix, last) : matrix;
}

/** The matrix without a last row or column of sums. */
export function withoutTotals(given: Matrix, file: FileNotes): Matrix {
  const matrix = withoutSumRow(given, file);
  const mayBeTotal = isTotalHeading(matrix.columns.names.at(-1)) || endsInSum(rowOf(matrix, 0));
  return mayBeTotal ? transpose(withoutSumRow(transpose(matrix), file)) : matrix;
}
