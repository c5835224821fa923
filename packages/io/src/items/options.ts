import type { ReadOptions } from "../format.js";

/** How to read items. `format` is `json`, `csv`, `tsv`, `xlsx` or `minelib`. */
export interface ItemReadOptions extends ReadOptions {
  /** The column of each item's value or benefit, by name or by position from 1. */
  readonly valueColumn?: string;
  /** The column of a cost that is taken off the value. */
  readonly costColumn?: string;
  /** Drop a requirement that names no item, with a note. */
  readonly skipUnknown?: boolean;
  /** The items are blocks, and each requires those whose centres are in the cone of this many degrees above its own. */
  readonly slope?: number;
  /** The levels that the cone reaches up. 8 by default. */
  readonly benches?: number;
}
