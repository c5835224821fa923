import type { Skeleton } from "../model/skeleton.js";
import { bypassConnectors } from "./bypass.js";
import { type ChainCover, coverWithChains } from "./cover.js";
import { countByFormula } from "./direct.js";
import type { Effort } from "./effort.js";
import { Links } from "./links.js";
import { greedyRule, type PivotRule, sweepRule } from "./pivots.js";
import { type Part, Region } from "./region.js";
import { larger, productOf, Search, type Tally } from "./search.js";

/** Each antichain generates its own ideal, and the nodes of one height form an antichain. */
function antichainBound({ heights, silent }: ChainCover, chains: Int32Array): bigint {
  const widths: number[] = [];
  for (const c of chains) {
    if (silent[c]) continue;
    for (let i = heights.start[c + 1] - 1; i >= heights.start[c]; i--) {
      while (widths.length <= heights.items[i]) widths.push(0);
      widths[heights.items[i]]++;
    }
  }
  return Int32Array.from(widths)
    .sort()
    .reduce((sum, width) => sum + (1n << BigInt(width)) - 1n, 1n);
}

/** No one rule suits every poset, so the rules take turns with growing step limits and share one memo. */
function countPart(search: Search, part: Part, rules: readonly PivotRule[], effort: Effort): Tally {
  let count = 1n;
  let steps = 32 * (part.endChain - part.firstChain + part.endLink - part.firstLink);
  for (let turn = 0; effort.affords(0); turn++, steps *= 1.25) {
    const tally = search.attempt(part, rules[turn % rules.length], steps);
    if (tally.exact) return tally;
    count = larger(count, tally.count);
  }
  return { count, exact: false };
}

/**
 * Counts the ideals of a skeleton's real nodes, or bounds their number from below once `effort` has run out, and tells
 * into how many independent parts the nodes fall. The problem is #P-complete, so some posets take exponential time.
 *
 * @param hub connectors with more neighbours than this on both sides stay in the search.
 */
export function tallyIdeals(skeleton: Skeleton, effort: Effort, hub?: number): Tally & { parts: number } {
  const lean = bypassConnectors(skeleton, hub);
  const cover = coverWithChains(lean);
  const region = new Region(cover, new Links(lean.arcs, cover));
  const search = new Search(region, effort);
  const rules = [greedyRule(region), sweepRule(region, cover.length)];
  const parts = region.split(region.whole).sort((a, b) => a.endLink - a.firstLink - (b.endLink - b.firstLink));
  let exact = true;
  const counts = parts.map((part) => {
    const simple = countByFormula(region, part);
    if (simple !== undefined) return simple;
    const tally = countPart(search, part, rules, effort);
    if (tally.exact) return tally.count;
    exact = false;
    const bound = antichainBound(cover, region.chains.subarray(part.firstChain, part.endChain));
    return larger(bound, tally.count);
  });
  return { count: productOf(counts), exact, parts: parts.length };
}
