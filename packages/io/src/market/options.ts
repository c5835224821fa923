import type { ReadOptions } from "../format.js";
import type { MatrixOptions } from "../table/matrix.js";

/** How to read a market. `format` is `json`, `csv`, `tsv` or `xlsx`. */
export interface MarketReadOptions extends ReadOptions, MatrixOptions {
  /** `matrix` has a row for each bidder, and `rows` has bidder, item and value. Detected where the table shows it. */
  readonly layout?: "matrix" | "rows";
  /** The numbers are meant as costs, so the reader need not say that they look like it. */
  readonly costs?: boolean;
}
