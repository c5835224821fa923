import { checkpoint, type RunOptions } from "@div/core";
import type { Equilibrium, RowReader } from "./matrix.js";

/** Each round of the auction divides the least raise by this. A larger factor means fewer but longer rounds. */
const SCALING = 8;

/** A row takes its best column and raises the price until the runner-up is `raise` better. Returns who loses it. */
function bid(gains: Float64Array, row: number, { columnOf, rowOf, price }: Equilibrium, raise: number): number {
  let best = Number.NEGATIVE_INFINITY;
  let second = best;
  let column = 0;
  for (let c = 0; c < price.length; c++) {
    const payoff = gains[c] - price[c];
    if (payoff < second) continue;
    if (payoff > best || (payoff === best && rowOf[c] < 0 && rowOf[column] >= 0)) {
      second = best;
      best = payoff;
      column = c;
    } else second = payoff;
  }
  if (price.length > 1) price[column] += best - second + raise;
  const loser = rowOf[column];
  if (loser >= 0) columnOf[loser] = -1;
  columnOf[row] = column;
  rowOf[column] = row;
  return loser;
}

/**
 * Jonker and Volgenant's augmenting row reduction: each free row bids, and so does whoever it displaces, up to
 * `patience` bids in a row. Bids leave no margin, so the equilibrium holds throughout.
 */
export function reduceRows(read: RowReader, state: Equilibrium, patience: number): void {
  for (let first = 0; first < state.columnOf.length; first++) {
    let row = state.columnOf[first] < 0 ? first : -1;
    for (let bids = 0; row >= 0 && bids < patience; bids++) row = bid(read(row), row, state, 0);
  }
}

/** Lowers all prices alike, so that the least is 0. */
export function groundPrices(price: Float64Array): void {
  const least = price.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  for (let c = 0; c < price.length; c++) price[c] -= least;
}

function releaseIfEnvious(gains: Float64Array, row: number, { columnOf, rowOf, price }: Equilibrium): void {
  const payoff = gains[columnOf[row]] - price[columnOf[row]];
  for (let c = 0; c < price.length; c++) {
    if (gains[c] - price[c] <= payoff) continue;
    rowOf[columnOf[row]] = -1;
    columnOf[row] = -1;
    return;
  }
}

/**
 * An equilibrium of a square problem at nearly optimal prices, by Bertsekas's auction with a shrinking least raise.
 * It may leave rows free. `range` bounds the difference between two gains.
 */
export function auction(read: RowReader, size: number, range: number, run: RunOptions): Equilibrium {
  const state = { columnOf: new Int32Array(size), rowOf: new Int32Array(size), price: new Float64Array(size) };
  let raise = range;
  do {
    raise = Math.max(1, Math.floor(raise / SCALING));
    state.columnOf.fill(-1);
    state.rowOf.fill(-1);
    for (let first = 0; first < size; first++) {
      if (first % 64 === 0) checkpoint(run, "optimal assignment", first, size);
      for (let row = first; row >= 0; ) row = bid(read(row), row, state, raise);
    }
    groundPrices(state.price);
  } while (raise > 1);
  for (let row = 0; row < size; row++) releaseIfEnvious(read(row), row, state);
  return state;
}
