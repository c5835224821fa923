import type { Part, Region } from "./region.js";

/** The size of one generation, in counts and in the numbers of their keys. Its keys then take about 32 MB. */
const MOST_COUNTS = 1 << 19;
const MOST_NUMBERS = 1 << 23;

class Generation {
  readonly offsets = new Map<number, number>();
  readonly counts: bigint[] = [];
  /** For each key: the index of its count, its number of chains, its first chain, then each chain with its bounds. */
  keys = new Int32Array(256);
  used = 0;
}

/** Remembers the counts of parts in bounded memory: when a generation is full, the one before it is forgotten. */
export class Memo {
  readonly #region: Region;
  #young = new Generation();
  #old = new Generation();
  /** The lowest-numbered chain of the part last hashed. */
  #anchor = 0;

  constructor(region: Region) {
    this.#region = region;
  }

  get(part: Part): bigint | undefined {
    const hash = this.#hash(part);
    const young = this.#find(this.#young, hash, part);
    if (young !== undefined) return young;
    const old = this.#find(this.#old, hash, part);
    if (old !== undefined) this.set(part, old);
    return old;
  }

  set(part: Part, count: bigint): void {
    const { chains, low, high } = this.#region;
    const size = part.endChain - part.firstChain;
    const needed = 3 + 3 * size;
    if (needed > MOST_NUMBERS / 4) return;
    if (this.#young.used + needed > MOST_NUMBERS || this.#young.counts.length === MOST_COUNTS) {
      [this.#old, this.#young] = [this.#young, new Generation()];
    }
    const young = this.#young;
    if (young.used + needed > young.keys.length) {
      const grown = new Int32Array(Math.min(MOST_NUMBERS, 2 * (young.used + needed)));
      grown.set(young.keys);
      young.keys = grown;
    }
    const { keys } = young;
    young.offsets.set(this.#hash(part), young.used);
    keys[young.used++] = young.counts.push(count) - 1;
    keys[young.used++] = size;
    keys[young.used++] = this.#anchor;
    for (let i = part.firstChain; i < part.endChain; i++) {
      keys[young.used++] = chains[i];
      keys[young.used++] = low[chains[i]];
      keys[young.used++] = high[chains[i]];
    }
  }

  /** Does not depend on the order of the chains. */
  #hash({ firstChain, endChain }: Part): number {
    const { chains, low, high } = this.#region;
    let hash = 0;
    this.#anchor = chains[firstChain];
    for (let i = firstChain; i < endChain; i++) {
      const c = chains[i];
      let bits = Math.imul(c + 1, 0x9e3779b1);
      bits = Math.imul((bits ^ (bits >>> 15)) + low[c], 0x85ebca6b);
      bits = Math.imul((bits ^ (bits >>> 13)) + high[c], 0xc2b2ae35);
      hash = (hash + (bits ^ (bits >>> 16))) | 0;
      if (c < this.#anchor) this.#anchor = c;
    }
    return hash >> 1;
  }

  /** If a key's bounds all hold now, its chains are connected now, so one shared chain and the size identify the part. */
  #find({ offsets, counts, keys }: Generation, hash: number, part: Part): bigint | undefined {
    const { low, high } = this.#region;
    const at = offsets.get(hash);
    const size = part.endChain - part.firstChain;
    if (at === undefined || keys[at + 1] !== size || keys[at + 2] !== this.#anchor) return undefined;
    for (let i = at + 3; i < at + 3 + 3 * size; i += 3) {
      if (low[keys[i]] !== keys[i + 1] || high[keys[i]] !== keys[i + 2]) return undefined;
    }
    return counts[keys[at]];
  }
}
