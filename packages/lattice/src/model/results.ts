import type { Figures, Noted, RunOptions } from "@div/core";
import type { ResultOptions, SteeringOptions } from "./types.js";

/** Options of `countSolutions`. */
export interface CountOptions extends RunOptions, SteeringOptions {
  /** Seconds after which counting gives up with a lower bound. 60 by default. */
  readonly timeLimit?: number;
}

/** The number of solutions. */
export interface CountResult extends Noted {
  /** In decimal digits. */
  count: string;
  /** False where amounts had to be rounded, so that the count is that of the rounded instance. */
  exact?: boolean;
}

/** Options of `listSolutions`. */
export interface ListOptions extends RunOptions, SteeringOptions {
  /** Stop after this many solutions. */
  readonly limit?: number;
}

/** Options of `disjointSolutions`. */
export interface DisjointOptions extends ResultOptions {
  /** Let the solutions share the elements that every solution has. */
  readonly ignoreForced?: boolean;
}

/** A largest set of pairwise disjoint solutions, from the bottom of the lattice upwards. */
export interface DisjointResult<S, F = Figures> extends Noted {
  /** The number of solutions. */
  size: number;
  /** The number of elements that every solution has. Unless they are ignored, one of them leaves room for one solution. */
  forced: number;
  /** For each solution, the figures to choose it by, where the problem has such. A summary keeps them. */
  figures?: F[];
  solutions: S[];
}

/** One extreme or cheapest solution. */
export interface BestResult<S, F = Figures> extends Noted {
  /** What made it the best, such as "source" or "egalitarian". */
  by: string;
  /** Its total cost, where it was chosen by cost. */
  cost?: number;
  /** Where a search chose it by size: that size, whether none is larger, and a size that none passes. */
  size?: number;
  optimal?: boolean;
  upperBound?: number;
  /** For each solution, the figures to choose it by, where the problem has such. A summary keeps them. */
  figures?: F[];
  solutions: S[];
}

/** A join-irreducible, told by what it does to a solution. Elements are spelled as `require` takes them. */
export interface Step {
  removes: string[];
  adds: string[];
}

/** The Hasse diagram of the join-irreducibles, with the steps in an order in which they can be taken. */
export interface StepPoset {
  steps: Step[];
  /** `[a, b]`: step `a` comes directly before step `b`. */
  covers: [number, number][];
}

/** What all solutions share, what varies and between which extremes. Elements are spelled as `require` takes them. */
export interface Explanation extends Noted {
  /** The number of solutions in decimal digits, where that is cheap to know. */
  count?: string;
  /** A lower bound, where `count` is absent. */
  countAtLeast?: string;
  /** The elements of every solution. */
  forced: string[];
  /** The elements of some solutions but not all. */
  varying: string[];
  /** The elements of no solution, for a problem that names them. */
  never?: string[];
  /** The least solution, without the forced elements. */
  bottom: string[];
  /** The greatest solution, without the forced elements. */
  top: string[];
  joinIrreducibles: number;
  /** The number of groups of join-irreducibles that can be chosen independently of each other. */
  independentParts: number;
  /** Absent when there are too many join-irreducibles to show. */
  poset?: StepPoset;
}
