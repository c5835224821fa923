import type { Figures } from "@div/core";
import type { ResultOptions } from "@div/lattice";

/** Options of `disjointSolutions`. */
export interface DisjointOptions extends ResultOptions {
  /** Let the solutions share the elements that every solution has. */
  readonly ignoreForced?: boolean;
}

/** A largest set of pairwise disjoint solutions, from the bottom of the lattice upwards. */
export interface DisjointResult<S> {
  /** The number of solutions. */
  size: number;
  /** The number of elements that every solution has. Unless they are ignored, one of them leaves room for one solution. */
  forced: number;
  /** For each solution, the figures to choose it by, where the problem has such. A summary keeps them. */
  figures?: Figures[];
  solutions: S[];
  notes: string[];
}
