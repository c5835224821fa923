import { type Phrase, quote } from "@div/core";
import { type Matrix, transpose } from "./matrix.js";
import { isTotalHeading } from "./vocabulary.js";

/** Takes a note about the file in hand. */
export type Noter = (code: string, phrase: Phrase) => void;

/** A view of one row's numbers. */
export function rowOf({ columns, values }: Matrix, row: number): Float64Array {
  return values.subarray(row * columns.names.length, (row + 1) * columns.names.length);
}

/** The matrix without one of its rows. */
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

/** Whether an amount is the sum of some others, of which a blank counts as 0. */
export function isSumOf(total: number, amounts: Iterable<number>): boolean {
  let sum = 0;
  for (const amount of amounts) sum += amount || 0;
  return Math.abs(total - sum) <= 1e-9 * Math.abs(sum);
}

/** Drops a last row that is called a total and is one. An agent may be called Total too, and a total anything. */
function withoutTotal(matrix: Matrix, note: Noter): Matrix {
  const { names } = matrix.rows;
  const last = names.length - 1;
  if (last < 1) return matrix;
  const width = matrix.columns.names.length;
  const above = (column: number): number[] =>
    Array.from({ length: last }, (_, row) => matrix.values[row * width + column]);
  const isSum = rowOf(matrix, last).every((total, column) => Number.isNaN(total) || isSumOf(total, above(column)));
  const isCalled = isTotalHeading(names[last]);
  const name = quote(names[last]);
  if (isSum && isCalled) note("total", `skipped the sums under ${name}`);
  else if (isCalled) note("total", `kept ${name}, which is not the sum of the others`);
  else if (isSum && last > 1 && rowOf(matrix, last).some(Boolean))
    note("total", `kept ${name}, although it holds the sums of the others; remove it, or call it Total, if it is one`);
  return isSum && isCalled ? withoutRow(matrix, last) : matrix;
}

/** The matrix without a last row or column of sums. */
export function withoutTotals(given: Matrix, note: Noter): Matrix {
  const matrix = withoutTotal(given, note);
  const first = rowOf(matrix, 0);
  const mayBeTotal =
    isTotalHeading(matrix.columns.names.at(-1)) || isSumOf(first[first.length - 1], first.subarray(0, -1));
  return mayBeTotal ? transpose(withoutTotal(transpose(matrix), note)) : matrix;
}
