// The options and results that lead from alternatives to a decision.
import type { Figures } from "@div/core";

/** A result, a list of solutions or one solution, as any earlier run gave it. It is matched by name, and need not be feasible now. */
export type Saved = object;

/** Options of `best`, for a problem whose solutions have elements. */
export interface LikeOptions {
  /** Give the allowed solution that is closest to the first of these. */
  readonly like?: Saved;
}

/** Options of `diverse`, for such a problem. */
export interface UnlikeOptions {
  /** Give k more solutions, so that they and these together are the most diverse. */
  readonly unlike?: Saved | "best";
}

/** An agent that changes partners, or a chain that changes its element. */
export interface Move {
  who: string;
  from: string[];
  to: string[];
}

/** How a solution differs from an earlier one. Elements are spelled as `require` takes them. */
export interface Changes {
  /** The weight of the elements that only one of the two has. */
  changes: number;
  removed: string[];
  added: string[];
  /** The same by agent or chain, where elements have one. A move that makes room for another follows it. */
  moves?: Move[];
}

/** The names that differ between saved solutions and the instance. */
export interface Turnover {
  /** Those that the instance no longer has. */
  gone: string[];
  /** The instance's agents or chains that are new, where the saved solutions name all of theirs. */
  came: string[];
}

/** The best solution, before any `require` and `forbid`. In a summary it has only its value and its figures. */
export type Reference<S, F = Figures> = S & { value: number; figures?: F };

/** An alternative beside the best. */
export interface Comparison {
  /** How much worse its value is. */
  givesUp: number;
  /** The weight of the elements that only one of the two has. */
  changes: number;
}

/** What having and lacking an element costs. Each is `null` where no solution within the budget does so. */
export interface Regret {
  element: string;
  /** How much worse than the best is the best solution that has it, and the best that lacks it. */
  with: number | null;
  without: number | null;
  /** True where the search ended before both were known. The numbers are then lower bounds. */
  bound?: true;
}
