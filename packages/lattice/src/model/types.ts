import type { RunOptions } from "@div/core";

/** Arcs in parallel arrays. An arc says that its tail precedes its head. */
export interface Arcs {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
}

/** The numbers that the `abs` measure compares. They do not decrease along a chain. */
export interface ElementNumbers {
  /** The chain of each element. Every solution holds exactly one element of each chain that occurs here. */
  readonly chain: Int32Array;
  /** Each element's number, as an integer in units of 10^−`places`. */
  readonly value: Float64Array;
  readonly places: number;
}

/**
 * The ground elements (edges, pairs, items at a price) in parallel arrays. An element is in an ideal's solution when
 * its `enter` node is in the ideal and its `leave` node is not, and it is also an arc from the one to the other.
 * Every element lies on a path of elements from the bottom to the top, or else every element leaves at the top.
 */
export interface Elements {
  /** The problem's own number for each element, such as an edge's index. Distinct, and kept by restriction. */
  readonly id: Int32Array;
  readonly enter: Int32Array;
  readonly leave: Int32Array;
  /** What each element counts for in the diversity, as a positive integer in units of 10^−`places`. */
  readonly weight: Float64Array;
  readonly places: number;
  readonly numbers?: ElementNumbers;
}

/** Translates between element ids and the user's names. It is all that an action knows of the problem. */
export interface Naming<S> {
  /** The solution that consists of these ids, which come in the order of the lattice's elements. */
  solution(ids: Int32Array): S;
  /** @internal The same as JSON that is safe for a terminal, where that is quicker than building it. */
  json?(ids: Int32Array): Iterable<string>;
  /** @internal What the problem takes a solution's figures from, where that is quicker than building it. */
  outline?(ids: Int32Array): unknown;
  /** An element as `require` and `forbid` spell it, such as `ann,city`. */
  label(id: number): string;
  /** The id that `text` spells, or −1 if it is well formed but in no solution. Throws on an unknown name. */
  find(text: string): number;
}

/**
 * A distributive lattice of solutions of type `S`, held as a DAG. Node 0 is the bottom, node `size − 1` is the top,
 * and every arc and element leads from a lower number to a higher one. The bottom precedes every node and the top
 * follows every node, with or without an arc that says so.
 *
 * An ideal holds the bottom, not the top, and with each node all that precedes it. The inner nodes are the
 * join-irreducibles, apart from connectors: nodes that touch no element and only pass precedence on.
 */
export interface Lattice<S = unknown> {
  readonly size: number;
  /** Precedences between inner nodes beyond those of the elements. They only generate the order, and may repeat. */
  readonly arcs: Arcs;
  /** The elements that are in at least one solution. */
  readonly elements: Elements;
  readonly naming: Naming<S>;
  /** What the user should know about how the instance was taken, one sentence each. */
  readonly notes: readonly string[];
  /** What a note calls it, where it holds only some of the problem's solutions. */
  readonly scope?: string;
}

/** A lattice before {@link createLattice} has put it in order: nodes in any order, and cycles allowed. */
export interface LatticeDraft<S> extends Omit<Lattice<S>, "notes"> {
  readonly bottom: number;
  readonly top: number;
  readonly notes?: readonly string[];
}

/** Restricts the solutions. Elements are spelled as on the command line. */
export interface SteeringOptions {
  /** Only solutions with all of these. */
  readonly require?: string | readonly string[];
  /** Only solutions with none of these. */
  readonly forbid?: string | readonly string[];
}

/** Options of every action that returns solutions. */
export interface ResultOptions extends RunOptions, SteeringOptions {
  /** Leave `solutions` out of the result. */
  readonly summary?: boolean;
}

/** A result `R` as the options `O` shape it: without `solutions` under `summary: true`. */
export type Summarized<R, O> = unknown extends O
  ? R
  : O extends { readonly summary: true }
    ? Omit<R, "solutions">
    : "summary" extends keyof O
      ? true extends O["summary"]
        ? Omit<R, "solutions"> & Partial<R>
        : R
      : R;
