import { checkpoint, expectObject, type Note, type RunOptions } from "@div/core";
import type { MatchingOptions, PackedSide } from "../types.js";
import { checkPacked } from "./check-packed.js";
import { link } from "./link.js";
import { pack } from "./pack.js";

/** One side's lists, exactly as given. */
export interface Side extends PackedSide {
  /** The rank of each entry, from 1. Absent when no entry is tied, since an entry's position then tells. */
  readonly ranks?: Int32Array;
}

/**
 * Validated preferences. No entry is ever removed, so positions stay as given. Throughout this package `a` is a left
 * agent, `b` a right agent, `e` a left entry and `f` a right entry. A pair's id is its left entry, and a matching is
 * the pair of each left agent, or −1.
 */
export interface Instance {
  readonly left: Side;
  readonly right: Side;
  readonly seats: Float64Array;
  /** The right entry that returns each left entry, or −1 where the two can never be matched. */
  readonly mirror: Int32Array;
  /** True when some agent is indifferent between two partners that it could have. */
  readonly hasTies: boolean;
  readonly notes: Note[];
}

/** The rank that `agent` gives one of its entries. 1 is best, and a tie takes up one rank. */
export function rankOf({ start, ranks }: Side, agent: number, entry: number): number {
  return ranks ? ranks[entry] : entry - start[agent] + 1;
}

/** The rank that stands for having no partner: one past the end of the agent's list. */
export function unmatchedRank(side: Side, agent: number): number {
  const end = side.start[agent + 1];
  return end === side.start[agent] ? 1 : rankOf(side, agent, end - 1) + 1;
}

/** The left agent of pair `e`. O(1) through the right entry that names it. */
export function leftOf({ right, mirror }: Instance, e: number): number {
  return right.choices[mirror[e]];
}

/** The pair that each right entry belongs to, or −1: the inverse of `mirror`. */
export function pairsOfRight({ right, mirror }: Pick<Instance, "right" | "mirror">): Int32Array {
  const pairs = new Int32Array(right.choices.length).fill(-1);
  for (let e = 0; e < mirror.length; e++) if (mirror[e] >= 0) pairs[mirror[e]] = e;
  return pairs;
}

function ranked({ names, start, choices, tied }: PackedSide): Side {
  if (!tied?.some((flag) => flag !== 0)) return { names, start, choices };
  const ranks = new Int32Array(choices.length);
  for (let a = 0; a < names.length; a++) {
    for (let e = start[a], rank = 0; e < start[a + 1]; e++) ranks[e] = tied[e] ? rank : ++rank;
  }
  return { names, start, choices, tied, ranks };
}

function tiesTwoPairs(tied: Uint8Array, returned: Int32Array): boolean {
  for (let e = 0, pairs = 0; e < tied.length; e++) {
    if (!tied[e]) pairs = 0;
    if (returned[e] >= 0 && ++pairs > 1) return true;
  }
  return false;
}

/** Validates either form of preferences and joins the two sides' lists. O(agents + entries). */
export function prepare(preferences: unknown, options: MatchingOptions & RunOptions): Instance {
  const skipUnknown = options.skipUnknown ?? false;
  checkpoint(options, "preference lists");
  const given = expectObject(preferences, "preferences");
  const notes: Note[] = [];
  const packed = "leftSide" in given || "rightSide" in given ? checkPacked(given) : pack(given, skipUnknown, notes);
  const [left, right] = [ranked(packed.leftSide), ranked(packed.rightSide)];
  const seats = packed.seats ?? new Float64Array(right.names.length).fill(1);
  const mirror = link(left, right, seats, notes);
  const hasTies =
    (left.tied !== undefined && tiesTwoPairs(left.tied, mirror)) ||
    (right.tied !== undefined && tiesTwoPairs(right.tied, pairsOfRight({ right, mirror })));
  return { left, right, seats, mirror, hasTies, notes };
}
