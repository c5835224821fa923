import type { Arcs } from "@div/lattice";

/** Each node remembers its ancestors among the last few words of 32 nodes. */
const WORDS = 16;
const NODES = 32 * WORDS;

/**
 * Drops, in place, the short arcs that follow from others. In a large market each rotation touches many agents, so the
 * order is narrow and that is nearly all of them. The arcs lead upwards and are sorted by their heads. O(nodes + arcs).
 */
export function thinned({ tails, heads }: Arcs): Arcs {
  // Rows and words are both used in rotation.
  const ancestors = new Int32Array(NODES * WORDS);
  const rowOf = (node: number): number => (node % NODES) * WORDS;
  const place = (node: number, ancestor: number): number => rowOf(node) + ((ancestor >> 5) % WORDS);
  let kept = 0;
  let node = 0;
  for (let from = 0, to = 0; from < heads.length; from = to) {
    while (node < heads[from]) {
      const row = rowOf(++node);
      ancestors.fill(0, row, row + WORDS);
    }
    const oldest = Math.max(0, ((node >> 5) - WORDS + 1) << 5);
    const isKnown = (tail: number): boolean =>
      tail >= oldest && ((ancestors[place(node, tail)] >> (tail & 31)) & 1) === 1;
    for (; to < heads.length && heads[to] === node; to++) {
      if (isKnown(tails[to])) continue;
      for (let first = oldest; first <= tails[to]; first += 32) {
        ancestors[place(node, first)] |= ancestors[place(tails[to], first)];
      }
    }
    for (let arc = from; arc < to; arc++) {
      const tail = tails[arc];
      if (isKnown(tail)) continue;
      if (tail >= oldest) ancestors[place(node, tail)] |= 1 << (tail & 31);
      tails[kept] = tail;
      heads[kept++] = node;
    }
  }
  return { tails: tails.subarray(0, kept), heads: heads.subarray(0, kept) };
}
