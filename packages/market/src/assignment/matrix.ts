/** What each row gains from each column, as integers, row after row. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly cells: Float64Array;
  /** For a matrix that is mostly 0, each row's other gains by their columns. `cells` is then empty. */
  readonly sparse?: readonly ReadonlyMap<number, number>[];
}

/** A matrix that is 0 but for these gains. */
export function sparseMatrix(
  rows: number,
  columns: number,
  gains: Iterable<[row: number, column: number, gain: number]>,
): Matrix {
  const sparse = Array.from({ length: rows }, () => new Map<number, number>());
  for (const [row, column, gain] of gains) sparse[row].set(column, gain);
  return { rows, columns, cells: new Float64Array(0), sparse };
}

/** What a row gains from a column. */
export function gainAt({ columns, cells, sparse }: Matrix, row: number, column: number): number {
  return sparse ? (sparse[row].get(column) ?? 0) : cells[row * columns + column];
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

/** A matching problem's rows, one at a time. A row is good only until the next is read. */
export type RowReader = (row: number) => Float64Array;

/** Reads rows as views, without copying. Rows past the last are dummies that gain nothing from any column. */
export function rowReader({ rows, columns, cells, sparse }: Matrix): RowReader {
  const dummy = new Float64Array(columns);
  if (sparse) {
    let last = 0;
    return (row) => {
      for (const column of sparse[last]?.keys() ?? []) dummy[column] = 0;
      for (const [column, gain] of sparse[row] ?? []) dummy[column] = gain;
      last = row;
      return dummy;
    };
  }
  return (row) => (row < rows ? cells.subarray(row * columns, (row + 1) * columns) : dummy);
}

/** Swaps rows and columns, a band of rows at a time so that reads and writes both stay in the cache. */
export function transpose({ rows, columns, cells, sparse }: Matrix): Matrix {
  if (sparse) {
    const swapped = sparse.flatMap((gains, row) =>
      Array.from(gains, ([column, gain]): [number, number, number] => [column, row, gain]),
    );
    return sparseMatrix(columns, rows, swapped);
  }
  const BAND = 16;
  const turned = new Float64Array(cells.length);
  for (let first = 0; first < rows; first += BAND) {
    const end = Math.min(rows, first + BAND);
    for (let c = 0; c < columns; c++) for (let r = first; r < end; r++) turned[c * rows + r] = cells[r * columns + c];
  }
  return { rows: columns, columns: rows, cells: turned };
}

/** The same equilibrium of `matrix` seen from the other side, where each row's payoff is its price. O(rows). */
export function mirror(matrix: Matrix, { columnOf, rowOf, price }: Equilibrium): Equilibrium {
  const payoff = Float64Array.from(columnOf, (c, r) => (c < 0 ? 0 : gainAt(matrix, r, c) - price[c]));
  return { columnOf: rowOf, rowOf: columnOf, price: payoff };
}
