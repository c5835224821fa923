import type { RunOptions } from "@div/core";
import { type Groups, groupItems, independentParts } from "./groups.js";
import type { PriceSpace } from "./space.js";

/** What is known of the number of vectors without an explicit lattice. */
export interface Census {
  readonly groups: Groups;
  readonly parts: number;
  /** The number of ways to price the parts of one or two groups. */
  readonly simple: bigint;
  /** The market with those parts held at their lowest prices. Its count times `simple` is the whole count. */
  readonly rest: PriceSpace;
  /** A lower bound on the count of `rest`: the product of the lengths of its parts' longest chains. */
  readonly restAtLeast: bigint;
}

/** One or two groups range over a box, less a corner for each link. */
function countSimple({ width, links }: Groups, part: readonly number[]): bigint {
  const box = part.reduce((product, g) => product * BigInt(width[g] + 1), 1n);
  const corners = part.flatMap((g) => Array.from(links[g].slack, (slack) => BigInt(width[g] - slack)));
  return corners.reduce((count, side) => count - (side * (side + 1n)) / 2n, box);
}

/** Splits the market into independent parts and counts the small ones, at any range. O(items²). */
export function takeCensus(space: PriceSpace, run: RunOptions): Census {
  const groups = groupItems(space, run);
  const parts = independentParts(groups);
  const small = parts.filter((part) => part.length <= 2);
  const large = parts.filter((part) => part.length > 2);
  const open = new Set(large.flat());
  const longestChain = (part: readonly number[]): bigint => part.reduce((sum, g) => sum + BigInt(groups.width[g]), 1n);
  return {
    groups,
    parts: parts.length,
    simple: small.reduce((product, part) => product * countSimple(groups, part), 1n),
    rest: { ...space, width: space.width.map((steps, j) => (open.has(groups.of[j]) ? steps : 0)) },
    restAtLeast: large.reduce((product, part) => product * longestChain(part), 1n),
  };
}
