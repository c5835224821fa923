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

/** Drops a last row that is called a total and is one. An agent may be called Total too. */
function withoutTotal(matrix: Matrix, note: Noter): Matrix {
  const { names } = matrix.rows;
  const last = names.length - 1;
  if (last < 1 || !isTotalHeading(names[last])) return matrix;
  const isSum = (total: number, column: number): boolean => {
    let sum = 0;
    for (let row = 0; row < last; row++) sum += matrix.values[row * matrix.columns.names.length + column] || 0;
    return Number.isNaN(total) || Math.abs(total - sum) <= 1e-9 * Math.abs(sum);
  };
  const skip = rowOf(matrix, last).every(isSum);
  note(
    "total",
    skip
      ? `skipped the sums under ${quote(names[last])}`
      : `kept ${quote(names[last])}, which is not the sum of the others`,
  );
  return skip ? withoutRow(matrix, last) : matrix;
}

/** The matrix without a last row or column of sums. */
export function withoutTotals(given: Matrix, note: Noter): Matrix {
  const matrix = withoutTotal(given, note);
  return isTotalHeading(matrix.columns.names.at(-1)) ? transpose(withoutTotal(transpose(matrix), note)) : matrix;
}
