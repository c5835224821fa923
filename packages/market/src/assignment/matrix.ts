/** What each row gains from each column, as integers, row after row. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly cells: Float64Array;
}

/**
 * A matching with a price for each column. A matched row's column gives it the best payoff (gain less price) of any.
 * −1 stands for no partner.
 */
export interface Equilibrium {
  readonly columnOf: Int32Array;
  readonly rowOf: Int32Array;
  readonly price: Float64Array;
}

/** A matching problem's rows, one at a time. */
export type RowReader = (row: number) => Float64Array;

/** Reads rows as views, without copying. Rows past the last are dummies that gain nothing from any column. */
export function rowReader({ rows, columns, cells }: Matrix): RowReader {
  const dummy = new Float64Array(columns);
  return (row) => (row < rows ? cells.subarray(row * columns, (row + 1) * columns) : dummy);
}

/** Swaps rows and columns, a band of rows at a time so that reads and writes both stay in the cache. */
export function transpose({ rows, columns, cells }: Matrix): Matrix {
  const BAND = 16;
  const turned = new Float64Array(cells.length);
  for (let first = 0; first < rows; first += BAND) {
    const end = Math.min(rows, first + BAND);
    for (let c = 0; c < columns; c++) {
      // A 0 is not written, so that a sparse matrix stays small.
      for (let r = first; r < end; r++) if (cells[r * columns + c] !== 0) turned[c * rows + r] = cells[r * columns + c];
    }
  }
  return { rows: columns, columns: rows, cells: turned };
}

/** The same equilibrium of `matrix` seen from the other side, where each row's payoff is its price. O(rows). */
export function mirror({ columns, cells }: Matrix, { columnOf, rowOf, price }: Equilibrium): Equilibrium {
  const payoff = Float64Array.from(columnOf, (c, r) => (c < 0 ? 0 : cells[r * columns + c] - price[c]));
  return { columnOf: rowOf, rowOf: columnOf, price: payoff };
}
