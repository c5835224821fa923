// k solutions in left-right order, as a level for each node: solution a is the ideal {v : level[v] ≤ a}.
import { groupBy, type Note } from "@div/core";
import type { Elements } from "@div/lattice";
import type { Separation } from "@div/problem";

/** Levels, and what is proved about them. */
export interface Nested {
  readonly levels: Int32Array;
  readonly optimal: boolean;
  /** How much more diversity there could be, in the user's units. */
  readonly gap: number;
  readonly note?: Note;
}

/** How many of the solutions hold each element. */
export function multiplicities({ enter, leave }: Elements, levels: Int32Array): Int32Array {
  const multiplicity = new Int32Array(enter.length);
  for (let e = 0; e < enter.length; e++) multiplicity[e] = levels[leave[e]] - levels[enter[e]];
  return multiplicity;
}

/** Compares the solutions without building them: each element is in an interval of them. O(k² + elements). */
export function nestedSeparation(elements: Elements, levels: Int32Array, k: number, balanced: boolean): Separation {
  const { enter, leave, weight } = elements;
  const entering = new Float64Array(k);
  for (let e = 0; e < enter.length; e++)
    if (levels[enter[e]] < levels[leave[e]]) entering[levels[enter[e]]] += weight[e];
  const steps = entering.subarray(1);
  const distinct = 1 + steps.filter((amount) => amount > 0).length;
  if (distinct < k || k < 2) return { distinct, minDistance: 0 };
  // Among solutions of one weight, what enters equals what leaves, and neighbours are the closest.
  return { distinct, minDistance: balanced ? 2 * Math.min(...steps) : closestPair(elements, levels, k) };
}

function closestPair({ enter, leave, weight }: Elements, levels: Int32Array, k: number): number {
  const first = enter.map((node, e) => (levels[node] < levels[leave[e]] ? levels[node] : k));
  // `leaving[b]` weighs the elements that entered by solution a and are last in solution b − 1.
  const { start, items } = groupBy(k + 1, first);
  const leaving = new Float64Array(k + 1);
  const own = new Float64Array(k);
  const closest = new Float64Array(k).fill(Number.POSITIVE_INFINITY);
  let minDistance = Number.POSITIVE_INFINITY;
  for (let a = 0; a < k; a++) {
    for (let i = start[a]; i < start[a + 1]; i++) leaving[levels[leave[items[i]]]] += weight[items[i]];
    for (let b = a + 1; b <= k; b++) own[a] += leaving[b];
    minDistance = Math.min(minDistance, closest[a] + own[a]);
    for (let b = a + 1, lost = 0; b < k; b++) {
      lost += leaving[b];
      closest[b] = Math.min(closest[b], 2 * lost - own[a]);
    }
  }
  return minDistance;
}
