/** The solutions of a saved result. The `check` functions validate them. */
export interface SavedResult {
  /** The first also holds the result's `lotteryOrder`, if that has one. */
  solutions: unknown[];
  /** The measure that the result was made for, if the file names it. */
  measure?: string;
  /** How its cuts were weighed, and the rule of its prices, if the file names them. */
  weigh?: string;
  rule?: string;
  /** The tolerance, if the file names one. */
  within?: string | number;
  /** The items or chains, in the order of the saved values, if the file names them. */
  columns?: string[];
}
