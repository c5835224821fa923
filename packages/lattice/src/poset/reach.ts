import { checkLimit, groupBy, LIMITS } from "@div/core";
import type { Skeleton } from "../model/skeleton.js";
import type { Arcs } from "../model/types.js";

/** The 32-bit words in each of the two tables of {@link coverArcs}, which is 16 MB. */
const TABLE_WORDS = 1 << 22;
/** The work is quadratic in the elements, so more would take too long. */
const MOST_ELEMENTS = 50_000;

/** Calls `visit` with the position of each bit that is set in `word`, lowest first. */
function eachBit(word: number, visit: (bit: number) => void): void {
  for (let rest = word; rest !== 0; rest &= rest - 1) visit(31 - Math.clz32(rest & -rest));
}

/**
 * The cover relation of a skeleton's real nodes, which are renumbered from 0 in their order, sorted by tail and head.
 * It works on as many heads at a time as fit in bounded memory. O((nodes + arcs) · real nodes / 32).
 */
export function coverArcs({ real, arcs }: Skeleton): Arcs {
  const size = real.length;
  const { start, items } = groupBy(size, arcs.tails, arcs.heads);
  const number = new Int32Array(size + 1);
  for (let v = 0; v < size; v++) number[v + 1] = number[v] + real[v];
  const count = number[size];
  checkLimit(count, MOST_ELEMENTS, "elements for a cover relation");
  const words = Math.max(1, Math.min(Math.ceil(count / 32), Math.floor(TABLE_WORDS / size)));
  // The real nodes above each node, and those of them with another real node on the way.
  const above = new Int32Array(size * words);
  const beyond = new Int32Array(size * words);
  const covers: number[] = [];
  for (let base = 0; base < count; base += 32 * words) {
    above.fill(0);
    beyond.fill(0);
    for (let v = size - 1; v >= 0; v--) {
      for (let a = start[v]; a < start[v + 1]; a++) {
        const next = items[a];
        const far = real[next] ? above : beyond;
        for (let w = 0; w < words; w++) {
          above[v * words + w] |= above[next * words + w];
          beyond[v * words + w] |= far[next * words + w];
        }
        const bit = number[next] - base;
        if (real[next] && bit >= 0 && bit < 32 * words) above[v * words + (bit >> 5)] |= 1 << bit;
      }
      for (let w = 0; real[v] && w < words; w++) {
        const direct = above[v * words + w] & ~beyond[v * words + w];
        if (direct !== 0) eachBit(direct, (bit) => covers.push(number[v] * count + base + 32 * w + bit));
      }
      checkLimit(covers.length, LIMITS.output, "covers");
    }
  }
  const sorted = new Float64Array(covers).sort();
  return {
    tails: Int32Array.from(sorted, (cover) => Math.floor(cover / count)),
    heads: Int32Array.from(sorted, (cover) => cover % count),
  };
}
