import { groupBy, type Rows } from "@div/core";

/** @internal How far apart k solutions are. The distance is in the units of the weights. */
export interface Separation {
  readonly distinct: number;
  readonly minDistance: number;
}

function countDistinct({ start, items }: Rows): number {
  const rows = Array.from({ length: start.length - 1 }, (_, i) => items.subarray(start[i], start[i + 1]));
  const compare = (a: Int32Array, b: Int32Array): number => {
    if (a.length !== b.length) return a.length - b.length;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
    return 0;
  };
  return rows.sort(compare).filter((row, i) => i === 0 || compare(rows[i - 1], row) !== 0).length;
}

/** @internal Compares solutions given as increasing rows of elements. O(k² + Σ μ²) over the elements that vary. */
export function separation(solutions: Rows, weight: Float64Array): Separation {
  const { start, items } = solutions;
  const k = start.length - 1;
  const distinct = countDistinct(solutions);
  if (distinct < k || k < 2) return { distinct, minDistance: 0 };

  const owner = new Int32Array(items.length);
  for (let i = 0; i < k; i++) owner.fill(i, start[i], start[i + 1]);
  const holders = groupBy(weight.length, items, owner);
  const own = new Float64Array(k);
  const shared = new Float64Array(k);
  let minDistance = Number.POSITIVE_INFINITY;
  for (let i = 0; i < k; i++) {
    shared.fill(0, 0, i);
    for (let at = start[i]; at < start[i + 1]; at++) {
      const e = items[at];
      if (holders.start[e + 1] - holders.start[e] === k) continue;
      own[i] += weight[e];
      for (let h = holders.start[e]; holders.items[h] < i; h++) shared[holders.items[h]] += weight[e];
    }
    for (let j = 0; j < i; j++) minDistance = Math.min(minDistance, own[i] - shared[j] + (own[j] - shared[j]));
  }
  return { distinct, minDistance };
}

/** @internal Above 0 if the figures `a` are higher than as many others: the least decides, then the next, and so on. */
export function compareLeastFirst(a: readonly number[], b: readonly number[]): number {
  const ours = Float64Array.from(a).sort();
  const theirs = Float64Array.from(b).sort();
  const at = ours.findIndex((value, place) => value !== theirs[place]);
  return at < 0 ? 0 : ours[at] - theirs[at];
}
