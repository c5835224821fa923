import { checkpoint, groupBy, type Rows, type RunOptions, strongComponents, toRows } from "@div/core";
import { type PriceSpace, slackOf, varyingItems } from "./space.js";

/** The constraints that bind a group: it may rise at most `slack[a]` further than group `to[a]`. */
export interface Links {
  readonly to: Int32Array;
  readonly slack: Float64Array;
}

/** The varying items in groups whose prices always move together. Each step of a group is a join-irreducible. */
export interface Groups {
  /** The group of each item, or −1 where the price is fixed. A link of slack 0 leads to a higher number. */
  readonly of: Int32Array;
  readonly width: Float64Array;
  readonly links: readonly Links[];
}

/** Successor lists over the positions in `varying`: an item cannot rise without those that it has no slack to. */
function tightArcs(space: PriceSpace, varying: Int32Array): Rows {
  const scratch = new Int32Array(varying.length);
  const lists = Array.from(varying, (item) => {
    let count = 0;
    for (let b = 0; b < varying.length; b++) if (slackOf(space, item, varying[b]) === 0) scratch[count++] = b;
    return scratch.slice(0, count);
  });
  return toRows(lists);
}

/** Groups the items by cycles of slack 0, and keeps the constraints that some rise could break. O(varying items²). */
export function groupItems(space: PriceSpace, run: RunOptions): Groups {
  const varying = varyingItems(space);
  const { count, of: groupAt } = strongComponents(tightArcs(space, varying));
  const members = groupBy(count, groupAt, varying);
  const of = new Int32Array(space.width.length).fill(-1);
  for (const [a, item] of varying.entries()) of[item] = groupAt[a];
  const width = Float64Array.from({ length: count }, (_, g) => space.width[members.items[members.start[g]]]);

  const numbers = Int32Array.from(width.keys());
  const least = new Float64Array(count);
  const links = Array.from(width, (reach, g): Links => {
    if (g % 256 === 0) checkpoint(run, "price constraints", g, count);
    least.fill(reach);
    for (let m = members.start[g]; m < members.start[g + 1]; m++) {
      for (let b = 0; b < varying.length; b++) {
        least[groupAt[b]] = Math.min(least[groupAt[b]], slackOf(space, members.items[m], varying[b]));
      }
    }
    const to = numbers.filter((h) => h !== g && least[h] < reach);
    return { to, slack: Float64Array.from(to, (h) => least[h]) };
  });
  return { of, width, links };
}

/**
 * Drops links that two others imply. No cycle of links has slack 0, so the longest of the tightest paths between two
 * groups keeps all its links. O(groups × links) at worst, and far less when many are dropped.
 */
export function essentialLinks({ links }: Groups, run: RunOptions): Links[] {
  const implied = new Float64Array(links.length);
  return links.map(({ to, slack }, g) => {
    if (g % 64 === 0) checkpoint(run, "price constraints", g, links.length);
    implied.fill(Number.POSITIVE_INFINITY);
    const order = Int32Array.from(to.keys()).sort((a, b) => slack[a] - slack[b] || a - b);
    const kept = order.filter((a) => {
      if (implied[to[a]] <= slack[a]) return false;
      const next = links[to[a]];
      for (let b = 0; b < next.to.length; b++) {
        implied[next.to[b]] = Math.min(implied[next.to[b]], slack[a] + next.slack[b]);
      }
      return true;
    });
    return { to: kept.map((a) => to[a]), slack: Float64Array.from(kept, (a) => slack[a]) };
  });
}

/** The sets of groups that links connect. Prices in different parts can be chosen independently. */
export function independentParts({ links }: Groups): number[][] {
  const parent = Int32Array.from(links.keys());
  const root = (group: number): number => {
    let g = group;
    for (; parent[g] !== g; g = parent[g]) parent[g] = parent[parent[g]];
    return g;
  };
  for (const [g, { to }] of links.entries()) for (let a = 0; a < to.length; a++) parent[root(to[a])] = root(g);
  const parts = Array.from(links, (): number[] => []);
  for (const g of links.keys()) parts[root(g)].push(g);
  return parts.filter((part) => part.length > 0);
}
