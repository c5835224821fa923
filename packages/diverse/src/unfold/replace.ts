import { cutSide, markReachable } from "@div/flow";
import { listIdeals } from "@div/lattice";
import { closureSolver } from "../closure.js";
import type { Ideals, Move } from "./ideals.js";

/** The passes that a maximum flow counts for, and the tries among its equally good answers, which cost less than another flow. */
const FLOW_PASSES = 10;
const SAMPLES = 6;
/** The most solutions that are listed beyond those needed. Neighbours in a listing are alike, so more would add little choice. */
const SPARE = 200;

/**
 * The move that takes one member to a solution not yet in the family, among those with the greatest sum of
 * distances to the other members. At an optimum of `sum` the member is one of those, so the sum stays.
 */
export function responder(ideals: Ideals, weight: Float64Array): Move {
  const { multiplicity } = ideals;
  const { size, elements } = ideals.lattice;
  const solve = closureSolver(ideals.lattice, {});
  const k = ideals.members.length;
  return (member) => {
    const own = ideals.members[member];
    const others = (e: number): number => multiplicity[e] - own[elements.enter[e]] + own[elements.leave[e]];
    const network = solve((e) => weight[e] * (2 * others(e) - k + 1));
    const least = cutSide(network, "source");
    const barred = cutSide(network, "sink");
    ideals.budget -= (FLOW_PASSES + SAMPLES) * ideals.pass;
    for (let sample = 0; sample < SAMPLES; sample++) {
      const ideal = least.slice();
      const share = ideals.random() ** 2;
      for (let v = 0; v < size; v++) if (barred[v] === 0 && ideals.random() < share) ideal[v] = 1;
      if (ideals.copies(ideals.printOf(markReachable(network, ideal, "forward"))) > 0) continue;
      return ideals.replace(member, ideal);
    }
    return undefined;
  };
}

/**
 * Replaces repeats with listed solutions until none of either is left. A repeat covers nothing of its own, so the
 * coverage stays. Where the budget pays for spare candidates, the ones farthest from the family are taken.
 */
export function replaceFromList(ideals: Ideals, weight: Float64Array): void {
  const { multiplicity } = ideals;
  const k = ideals.members.length;
  const wanted = k - ideals.distinct;
  if (wanted === 0) return;
  const spare = Math.max(0, Math.min(SPARE, Math.floor(ideals.budget / ideals.pass)));
  const candidates: { ideal: Uint8Array; overlap: number }[] = [];
  for (const ideal of listIdeals(ideals.lattice)) {
    if (ideals.copies(ideals.printOf(ideal)) > 0) continue;
    const overlap = ideals.elementsOf(ideal).reduce((sum, e) => sum + weight[e] * (2 * multiplicity[e] - k), 0);
    if (candidates.push({ ideal: ideal.slice(), overlap }) === wanted + spare) break;
  }
  for (const { ideal } of candidates.sort((a, b) => a.overlap - b.overlap).slice(0, wanted)) {
    ideals.replace(ideals.someRepeat(), ideal);
  }
}
