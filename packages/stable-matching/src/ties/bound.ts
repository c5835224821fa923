import type { MeasureName } from "@div/problem";
import { type Instance, placesOf, rankOf, unmatchedRank } from "../instance/instance.js";
import type { Candidates } from "../why-not.js";

/** The most that one agent's possible pairs can score, when it has `seats` partners in each of k matchings. */
function agentBound(measure: "sum" | "cov", k: number, pairs: number, seats: number, full: boolean): number {
  if (measure === "cov" || pairs === 0) return Math.min(pairs, seats * k);
  // μ(k − μ) is concave and peaks at k/2, so it is best to share the uses evenly and to leave the rest unused.
  const uses = Math.min(seats * k, pairs * (full ? k : Math.floor(k / 2)));
  const each = Math.floor(uses / pairs);
  const more = uses % pairs;
  return (pairs - more) * each * (k - each) + more * (each + 1) * (k - each - 1);
}

function pairBound(instance: Instance, candidates: Candidates, k: number, measure: "sum" | "cov"): number {
  const { left, seats } = instance;
  const { possible, matched, full } = candidates;
  const pairsOfRight = new Int32Array(seats.length);
  let byLeft = 0;
  for (let a = 0; a < matched.length; a++) {
    let pairs = 0;
    for (let e = left.start[a]; e < left.start[a + 1]; e++) {
      if (!possible[e]) continue;
      pairs++;
      pairsOfRight[left.choices[e]]++;
    }
    byLeft += agentBound(measure, k, pairs, placesOf(instance, a), matched[a] === 1);
  }
  const byRight = pairsOfRight.reduce((sum, pairs, b) => sum + agentBound(measure, k, pairs, seats[b], !!full[b]), 0);
  return Math.min(byLeft, byRight);
}

function rankBound({ left }: Instance, { possible, matched }: Candidates, k: number, measure: MeasureName): number {
  const across = Math.floor(k / 2) * Math.ceil(k / 2);
  let total = 0;
  for (let a = 0; a < matched.length; a++) {
    const own = possible.subarray(left.start[a], left.start[a + 1]);
    if (!own.includes(1)) continue;
    const worst = matched[a] ? rankOf(left, a, left.start[a] + own.lastIndexOf(1)) : unmatchedRank(left, a);
    const distances = across * (worst - rankOf(left, a, left.start[a] + own.indexOf(1)));
    // The roots of whole numbers add up to no more than the numbers do, nor to more than if all were equal.
    total += measure === "abs" ? distances : Math.min(distances, Math.sqrt((distances * k * (k - 1)) / 2));
  }
  return Math.ceil(total);
}

/**
 * No k weakly stable matchings among the candidates are more diverse than this. It lets every agent of one side do the
 * best that it could on its own. O(agents + entries).
 */
export function upperBound(
  instance: Instance,
  candidates: Candidates,
  k: number,
  measure: MeasureName | "min",
): number {
  // The closest two are no further apart than the mean.
  if (measure === "min") return k < 2 ? 0 : Math.floor(pairBound(instance, candidates, k, "sum") / ((k * (k - 1)) / 2));
  if (measure === "sum" || measure === "cov") return pairBound(instance, candidates, k, measure);
  return rankBound(instance, candidates, k, measure);
}
