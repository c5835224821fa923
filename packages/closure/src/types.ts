import type { Figures } from "@div/core";
import type { ResultOptions } from "@div/lattice";

/** Something that can be selected. */
export interface Item {
  readonly id: string | number;
  /** What selecting it gains, which is negative for a cost. */
  readonly value: number;
  /** The items that a selection must hold with it. Requirements may form cycles. */
  readonly requires?: readonly (string | number)[];
  /** What people call it, where the id says too little. */
  readonly label?: string;
}

/** Items as plain JSON. */
export interface Items {
  readonly items: readonly Item[];
}

/** Items in typed arrays. Item `i` requires the items `needs[start[i]]` up to, but without, `needs[start[i + 1]]`. */
export interface PackedItems {
  readonly ids: readonly string[];
  readonly values: Float64Array;
  readonly start: Int32Array;
  readonly needs: Int32Array;
  readonly labels?: readonly (string | undefined)[];
  /** The centre of each item of a block model, with z upwards. Only pictures use them. */
  readonly x?: Float64Array;
  readonly y?: Float64Array;
  readonly z?: Float64Array;
}

/** Items in either form. */
export type AnyItems = Items | PackedItems;

/** A selection that holds, with each item, all that it requires. */
export interface Closure {
  /** In the order of the instance. */
  items: string[];
  /** The label of each item, where the instance has labels. */
  labels?: string[];
  value: number;
}

/** A selection's value, how far that is below the best, and its number of items. */
export type ClosureFigures = Record<"value" | "givesUp" | "items", number> & Figures;

/** What every result for closures says about the instance. */
export interface ClosureFacts {
  /** The greatest value of any selection. */
  best: number;
}

/** Options of `bestClosure`. */
export interface BestClosureOptions extends ResultOptions {
  /** Which of the most valuable selections to give. `smallest` by default. */
  readonly by?: "smallest" | "largest";
}
