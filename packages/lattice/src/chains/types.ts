import type { RunOptions } from "@div/core";
import type { SteeringOptions } from "../model/types.js";

/** An ordered list of alternatives, of which a solution picks one. */
export interface Chain {
  readonly name: string;
  readonly elements: readonly (string | number)[];
  /** A number for each element, not decreasing. Needed only by measures that compare numbers. */
  readonly values?: readonly number[];
  /** A cost for each element, in any order. Needed only to ask for the cheapest solutions. */
  readonly costs?: readonly number[];
}

/** "At or past `if`, then at or past `then`", each as a chain's name and one of its elements. */
export interface Implication {
  readonly if: readonly (string | number)[];
  readonly then: readonly (string | number)[];
}

/** Any problem that meets Theorem 1, as chains and implications. Implications may form cycles. */
export interface ChainProblem {
  readonly chains: readonly Chain[];
  readonly implications?: readonly Implication[];
}

/** One element of each chain, in the order of `chains`. */
export interface ChainSolution {
  elements: string[];
  /** The sum of its elements' costs, under `within`. */
  value?: number;
}

/** Options of the functions that build a lattice from chains. */
export interface ChainOptions extends RunOptions, SteeringOptions {
  /** The measure that the lattice is meant for. Under `abs` and `spread`, unusable `values` are an error at once. */
  readonly measure?: string | { readonly name: string };
}

/**
 * The least solution at or above a vector, or nothing if there is none. Both vectors hold a position, from 0, in each
 * chain. The oracle may change and return the vector that it is given.
 */
export type LeastSolutionOracle = (positions: number[]) => ArrayLike<number> | null | undefined;
