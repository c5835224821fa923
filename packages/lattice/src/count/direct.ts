import type { Effort } from "./effort.js";
import type { Part, Region } from "./region.js";

/** The count of a part with at most one real chain, or of two linked chains, by formula. Otherwise nothing. */
export function countByFormula(region: Region, part: Part): bigint | undefined {
  const { chains, low, high, silent, links } = region;
  let reals = 0;
  let pairs = 1;
  for (let i = part.firstChain; i < part.endChain && reals <= 2; i++) {
    if (silent[chains[i]]) continue;
    reals++;
    pairs *= high[chains[i]] - low[chains[i]] + 1;
  }
  if (reals <= 1) return BigInt(pairs);
  if (part.endChain - part.firstChain > 2) return undefined;
  // No pair of values breaks both sides of the link, since that would take a cycle.
  const side = 2 * region.active[part.firstLink];
  const a = links.ends[side];
  const b = links.ends[side + 1];
  return BigInt(pairs - links.ruledOut(side, low[a], high[b]) - links.ruledOut(side + 1, low[b], high[a]));
}

/** Larger trees are split first, so that their long numbers are multiplied in balance. */
const LARGEST_TREE = 4096;

/** Counts parts whose links form a tree, as those of a grid do, by folding each leaf into its neighbour. */
export class TreeCounter {
  readonly #region: Region;
  readonly #degree: Int32Array;
  /** The exclusive or of the sides that leave each chain, which for a leaf is its only side. */
  readonly #side: Int32Array;

  constructor(region: Region) {
    this.#region = region;
    this.#degree = new Int32Array(region.chains.length);
    this.#side = new Int32Array(region.chains.length);
  }

  /** The work that {@link count} would take, or infinity unless the part is a tree and the work about linear. */
  cost({ firstChain, endChain, firstLink, endLink }: Part): number {
    const { chains, active, links, silent } = this.#region;
    const size = endChain - firstChain;
    if (endLink - firstLink !== size - 1 || size > LARGEST_TREE) return Number.POSITIVE_INFINITY;
    let values = 0;
    let cost = 0;
    for (let i = firstChain; i < endChain; i++) {
      if (silent[chains[i]]) return Number.POSITIVE_INFINITY;
      values += this.#values(chains[i]);
    }
    for (let i = firstLink; i < endLink; i++) {
      cost += this.#values(links.ends[2 * active[i]]) + this.#values(links.ends[2 * active[i] + 1]);
    }
    return cost <= 16 * values ? cost : Number.POSITIVE_INFINITY;
  }

  /** Nothing comes back if `effort` runs out on the way. */
  count({ firstChain, endChain, firstLink, endLink }: Part, effort: Effort): bigint | undefined {
    const { chains, active, links } = this.#region;
    const degree = this.#degree;
    const sides = this.#side;
    for (let i = firstChain; i < endChain; i++) degree[chains[i]] = sides[chains[i]] = 0;
    for (let i = firstLink; i < endLink; i++) {
      for (let side = 2 * active[i]; side <= 2 * active[i] + 1; side++) {
        degree[links.ends[side]]++;
        sides[links.ends[side]] ^= side;
      }
    }
    // For each value of a chain, the number of ways to fill in the chains folded into it.
    const ways = new Map<number, bigint[]>();
    const waysOf = (c: number): bigint[] => ways.get(c) ?? new Array<bigint>(this.#values(c)).fill(1n);
    let root = chains[firstChain];
    for (let i = firstChain; i < endChain; i++) {
      for (let leaf = chains[i]; degree[leaf] === 1; leaf = root) {
        const side = sides[leaf];
        root = links.ends[side ^ 1];
        if (!effort.affords(0)) return undefined;
        effort.spend(this.#values(leaf) + this.#values(root));
        ways.set(root, this.#fold(side, waysOf(leaf), waysOf(root)));
        ways.delete(leaf);
        degree[leaf] = 0;
        degree[root]--;
        sides[root] ^= side ^ 1;
      }
    }
    return waysOf(root).reduce((sum, count) => sum + count);
  }

  #values(chain: number): number {
    return this.#region.high[chain] - this.#region.low[chain] + 1;
  }

  #fold(side: number, sums: bigint[], into: bigint[]): bigint[] {
    const { links, low, high } = this.#region;
    const leaf = links.ends[side];
    const offset = low[links.ends[side ^ 1]];
    for (let y = 1; y < sums.length; y++) sums[y] += sums[y - 1];
    for (let x = 0; x < into.length; x++) {
      const from = links.least(side, offset + x) - low[leaf];
      const to = Math.min(high[leaf], links.most(side ^ 1, offset + x)) - low[leaf];
      into[x] *= from > 0 ? sums[to] - sums[from - 1] : sums[to];
    }
    return into;
  }
}
