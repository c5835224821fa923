import { checkpoint, type RunOptions } from "@div/core";
import { type Equilibrium, type Matrix, rowReader } from "./matrix.js";
import { ColumnSearch } from "./search.js";

/**
 * The lowest prices of at least `floor` that support an optimal matching, given any prices that do. Free columns stay
 * at 0, and no free row may gain from a column. A column's distance is how far its price can fall: no further than to
 * its floor, nor until another column's row would prefer it. One Dijkstra search, O(rows × columns).
 */
export function lowestPrices(matrix: Matrix, state: Equilibrium, floor: Float64Array, run: RunOptions): Float64Array {
  const { columnOf, rowOf, price } = state;
  const search = new ColumnSearch(rowReader(matrix), state);
  const { label } = search;
  search.reset();
  for (let c = 0; c < label.length; c++) {
    if (rowOf[c] < 0) search.close(c);
    else label[c] = price[c] - floor[c];
  }
  for (let row = 0; row < columnOf.length; row++) if (columnOf[row] < 0) search.scan(row, 0);

  const lowest = new Float64Array(label.length);
  let column = label.reduce((nearest, distance, c) => (distance < label[nearest] ? c : nearest), 0);
  for (let done = 0; column >= 0; done++) {
    if (done % 256 === 0) checkpoint(run, "price ranges", done, label.length);
    lowest[column] = price[column] - label[column];
    column = search.expand(column);
  }
  return lowest;
}
