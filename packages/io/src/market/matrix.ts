import type { PackedMarket } from "@div/catalogue";
import { InputError, option, quote, say } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { type Matrix, type MatrixOptions, transpose } from "../table/matrix.js";
import { rowOf, withoutRow, withoutTotals } from "../table/totals.js";
import { isBidderHeading, isItemHeading, isReserveHeading, isSummaryHeading } from "../table/vocabulary.js";
import { mayBeCosts, noteHighIsGood, noteOddLines } from "./doubts.js";
import type { MarketReadOptions } from "./options.js";

function withBiddersInRows(matrix: Matrix, { agents }: MatrixOptions, file: FileNotes): Matrix {
  const [down, across] = matrix.corner.split(/[\\/]/);
  if (agents === undefined && isItemHeading(down) && isBidderHeading(across) && matrix.corner.includes("\\")) {
    const said = say`read a column for each bidder, as ${quote(matrix.corner)} says; see ${option("agents")}`;
    addNote(file, "axis-guessed", said);
    return transpose(matrix);
  }
  const byItem = isItemHeading(down) || matrix.columns.names.some(isReserveHeading);
  if (agents === undefined && byItem) {
    const reason = say`the rows look like items, but a row is a bidder by default; give ${option("agents", "columns")} or ${option("agents", "rows")}`;
    throw new InputError(reason, { ...matrix.columns.place(0), path: undefined });
  }
  return agents === "columns" ? transpose(matrix) : matrix;
}

/** The market of a matrix, where a row called `reserve` holds the reserves and sums at the edges are left out. */
export function marketFromMatrix(given: Matrix, options: MarketReadOptions, file: FileNotes): PackedMarket {
  const matrix = withoutTotals(withBiddersInRows(given, options, file), file);
  const summary = matrix.columns.names.findIndex(isSummaryHeading);
  if (summary >= 0 && options.columns === undefined && options.agents === undefined) {
    const reason = say`${quote(matrix.columns.names[summary])} does not look like an item; pick the names and the items with ${option("columns")}`;
    throw new InputError(reason, matrix.columns.place(summary));
  }
  const row = matrix.rows.names.findIndex(isReserveHeading);
  if (options.columns === undefined) noteOddLines(row < 0 ? matrix : withoutRow(matrix, row), file);
  if (!options.costs && mayBeCosts(matrix)) noteHighIsGood("the numbers", file);
  if (row < 0) return { bidders: matrix.rows.names, items: matrix.columns.names, valuations: matrix.values };
  addNote(file, "reserves", `read ${quote(matrix.rows.names[row])} as the items' reserves, and not as a bidder`);
  const { rows, columns, values } = withoutRow(matrix, row);
  const second = rows.names.findIndex(isReserveHeading);
  if (second >= 0) throw new InputError("the reserves are given twice", rows.place(second));
  const reserves = Array.from(rowOf(matrix, row), (reserve) => reserve || 0);
  return { bidders: rows.names, items: columns.names, valuations: values, reserves };
}
