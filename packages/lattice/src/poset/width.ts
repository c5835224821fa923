import { checkpoint, expectObject, type RunOptions } from "@div/core";
import { indexOf, type Poset } from "./poset.js";

/** An antichain and a partition into as many chains. By Dilworth's theorem each proves the other optimal. */
export interface Width {
  width: number;
  /** Each from its lowest element up. */
  chains: string[][];
  antichain: string[];
}

const NONE = -1;

/**
 * A largest antichain, and a partition into the fewest chains, by matching elements with greater ones. Searches follow the
 * arcs, so the comparable pairs are never listed and memory is linear. A round of augmenting paths takes
 * O(elements + relations); there are at most as many rounds as elements.
 */
export function posetWidth(poset: Poset, options: RunOptions = {}): Width {
  const { start, items } = indexOf(poset).successors;
  expectObject(options, "options");
  const size = poset.elements.length;
  // The element after each in its chain, and the one before.
  const next = new Int32Array(size).fill(NONE);
  const previous = new Int32Array(size).fill(NONE);
  // For each element reached in the last round, the lower one that could take it as its next.
  const reachedFrom = new Int32Array(size);
  // Pairs: an element whose arcs are to be followed, and the element on whose behalf.
  const stack = new Int32Array(4 * size + 2);

  /** The first element of a chain that an alternating path from `root` reaches. */
  function search(root: number): number {
    stack[0] = stack[1] = root;
    for (let height = 2; height > 0; ) {
      const lower = stack[--height];
      const v = stack[--height];
      for (let a = start[v]; a < start[v + 1]; a++) {
        const upper = items[a];
        if (reachedFrom[upper] !== NONE) continue;
        reachedFrom[upper] = lower;
        if (previous[upper] === NONE) return upper;
        stack[height++] = previous[upper];
        stack[height++] = previous[upper];
        stack[height++] = upper;
        stack[height++] = lower;
      }
    }
    return NONE;
  }

  /** Searches from the end of every chain, reaching each element once in all. Says whether any chains were joined. */
  function joinChains(): boolean {
    reachedFrom.fill(NONE);
    let hasJoined = false;
    for (let v = size - 1; v >= 0; v--) {
      for (let upper = next[v] === NONE ? search(v) : NONE; upper !== NONE; hasJoined = true) {
        const lower = reachedFrom[upper];
        const former = next[lower];
        next[lower] = upper;
        previous[upper] = lower;
        upper = former;
      }
    }
    return hasJoined;
  }

  for (let round = 0; joinChains(); round++) checkpoint(options, "chain decomposition", round);
  const chains: string[][] = [];
  const antichain: string[] = [];
  for (let first = 0; first < next.length; first++) {
    if (previous[first] !== NONE) continue;
    const chain: string[] = [];
    for (let v = first; v !== NONE; v = next[v]) {
      chain.push(poset.elements[v]);
      // By König's theorem, the last element of each chain that the final round did not reach.
      if (reachedFrom[v] === NONE) antichain[chains.length] = poset.elements[v];
    }
    chains.push(chain);
  }
  return { width: chains.length, chains, antichain };
}
