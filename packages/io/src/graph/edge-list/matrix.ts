import { option, say } from "@div/core";
import { looksNumeric } from "../../table/numbers.js";
import { isBlank, type Table, tableError } from "../../table/table.js";
import { SAMPLE_ROWS } from "./first-row.js";

type Rows = Table["rows"];

function isEntry(cell: string): boolean {
  return isBlank(cell) || looksNumeric(cell);
}

/** The rows are named after the columns, in order. The corner cell may be missing. */
function isLabelled([header, ...rows]: Rows): boolean {
  const named = (shift: number): boolean => rows.every((row, at) => row[0] === header[at + shift]);
  if (rows.length < 2 || !rows.every((row) => row.length > 2 && row.slice(1).every(isEntry))) return false;
  const size = rows[0].length - 1;
  if (rows.length !== Math.min(size, SAMPLE_ROWS - 1)) return false;
  if (header.length === size) return named(0) && !header.every(looksNumeric);
  return named(1) && !looksNumeric(header[0]);
}

/** A square of numbers. Two or three columns are usual in an edge list, so they need a matrix's values too. */
function isSquare(rows: Rows): boolean {
  const size = rows[0]?.length ?? 0;
  if (size < 2 || rows.length !== size || !rows.every((row) => row.length === size && row.every(isEntry))) return false;
  const isBinary = size === 3 && rows.every((row) => row.every((cell) => Number(cell) === 0 || Number(cell) === 1));
  return size > 3 || isBinary || rows.every((row, at) => Number(row[at]) === 0);
}

/** Throws if a table whose header does not name the ends looks like an adjacency matrix. */
export function refuseMatrix(table: Table): void {
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  if (isLabelled(sample) || isSquare(sample) || (!sample[0].some(looksNumeric) && isSquare(sample.slice(1)))) {
    const fix = say`write a row for each edge, or give ${option("columns")} FROM,TO if these rows are edges`;
    throw tableError(table, say`this looks like an adjacency matrix; ${fix}`, 0);
  }
}
