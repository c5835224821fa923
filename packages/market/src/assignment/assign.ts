import type { RunOptions } from "@div/core";
import { augmentAll } from "./augment.js";
import { auction, groundPrices, reduceRows } from "./bidding.js";
import { type Equilibrium, type Matrix, type RowReader, rowReader } from "./matrix.js";

/** The most bids in a row that one free row may set off. Longer runs are price wars, which a path search ends sooner. */
const PATIENCE = 8;
/** Rows that the path searches may read for each column. Past this the paths are long, and an auction is faster. */
const SCANS_PER_COLUMN = 32;

function raiseToGains(gains: Float64Array, row: number, price: Float64Array, keenest: Int32Array): void {
  for (let c = 0; c < price.length; c++) {
    if (gains[c] <= price[c]) continue;
    price[c] = gains[c];
    keenest[c] = row;
  }
}

/** Column reduction: each column costs the most that any row gains from it, and goes to that row if it is free. */
function reduceColumns(read: RowReader, { columnOf, rowOf, price }: Equilibrium): void {
  const keenest = new Int32Array(price.length);
  price.fill(Number.NEGATIVE_INFINITY);
  for (let row = 0; row < columnOf.length; row++) raiseToGains(read(row), row, price, keenest);
  for (const [column, row] of keenest.entries()) {
    if (columnOf[row] >= 0) continue;
    columnOf[row] = column;
    rowOf[column] = row;
  }
}

/** Squares the problem with dummy rows, and lets path searches finish what an auction leaves. */
export function assignByAuction(matrix: Matrix, range: number, run: RunOptions): Equilibrium {
  const read = rowReader(matrix);
  const state = auction(read, matrix.columns, range, run);
  augmentAll(read, state, Number.POSITIVE_INFINITY, run);
  groundPrices(state.price);
  return {
    columnOf: state.columnOf.slice(0, matrix.rows),
    rowOf: state.rowOf.map((row) => (row < matrix.rows ? row : -1)),
    price: state.price,
  };
}

/**
 * Gives every row a column for the greatest total gain, by Jonker and Volgenant's method: two cheap reductions, then
 * shortest augmenting paths. Where the paths grow long, as when gains are products, an auction sets the prices first.
 * The least price is 0, and so is that of every free column.
 *
 * Needs rows ≤ columns, and no two gains, nor a gain and 0, more than `range` apart. No number passes 8 × `range`.
 */
export function assign(matrix: Matrix, range: number, run: RunOptions): Equilibrium {
  const { rows, columns } = matrix;
  const read = rowReader(matrix);
  const state = {
    columnOf: new Int32Array(rows).fill(-1),
    rowOf: new Int32Array(columns).fill(-1),
    price: new Float64Array(columns),
  };
  if (rows === columns) reduceColumns(read, state);
  reduceRows(read, state, PATIENCE);
  reduceRows(read, state, PATIENCE);
  if (!augmentAll(read, state, SCANS_PER_COLUMN * columns, run)) return assignByAuction(matrix, range, run);
  groundPrices(state.price);
  return state;
}
