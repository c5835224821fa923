import type { MeasureName, ScoredElement } from "@div/problem";
import { firstPlace, type Instance, rankOf, unmatchedRank } from "./instance.js";

/** The matching that consists of these pairs, which come in the order of the left side. */
export function matchingOf(instance: Instance, pairs: Int32Array): Int32Array {
  const { start, names } = instance.left;
  const match = new Int32Array(firstPlace(instance, names.length)).fill(-1);
  for (let i = 0, a = 0, place = 0; i < pairs.length; i++) {
    while (start[a + 1] <= pairs[i]) place = firstPlace(instance, ++a);
    match[place++] = pairs[i];
  }
  return match;
}

/** The number of pairs in a matching. */
export function sizeOf(match: Int32Array): number {
  return match.reduce((count, e) => count + Number(e >= 0), 0);
}

/** Whether a measure compares ranks, where the others compare pairs. */
export function usesRanks(measure: MeasureName): boolean {
  return measure === "abs" || measure === "spread";
}

/** A matching as the measures see it. Having no partner weighs nothing, but it has a rank. */
export function scoredElements({ left, places }: Instance, match: Int32Array, measure: MeasureName): ScoredElement[] {
  const elements: ScoredElement[] = [];
  for (let a = 0; a < match.length; a++) {
    if (match[a] >= 0)
      elements.push({ key: match[a], weight: 1, chain: a, value: places ? 0 : rankOf(left, a, match[a]) });
    else if (usesRanks(measure)) elements.push({ key: -1 - a, weight: 0, chain: a, value: unmatchedRank(left, a) });
  }
  return elements;
}
