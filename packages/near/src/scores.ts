// The figures of a family that a search has found.
import { fromUnits, toRows } from "@div/core";
import {
  diversityOf,
  type Held,
  heldBy,
  type Lexicon,
  type Results,
  scoredOf,
  separation,
  weightOf,
} from "@div/problem";
import type { Ground, Solution } from "./ground.js";
import type { Nearby } from "./nearby.js";
import { leastOverlap } from "./objective.js";
import { Tally } from "./search/loss.js";
import type { Sought } from "./seek.js";

type Scores = Pick<
  Results<unknown>["diverse"],
  "diversity" | "optimal" | "upperBound" | "overlap" | "lowerBound" | "shared"
>;

/** The distance of the closest two. What an element has in common with its twin counts as an element of its own. */
export function closestPair({ weight, twins }: Ground, members: readonly Solution[]): number {
  if (!twins) return separation(toRows(members.map(({ elements }) => elements)), weight).minDistance;
  const weights = new Float64Array(2 * weight.length);
  weights.set(weight.map((amount, element) => amount - twins.weight[element]));
  weights.set(twins.weight, weight.length);
  const common = (element: number): number => weight.length + Math.min(element, twins.mate[element]);
  const rows = members.map(({ elements }) => Int32Array.from([...elements, ...elements.map(common)]).sort());
  return separation(toRows(rows), weights).minDistance;
}

/** The diversity, and the figures that show the loss and its bound. */
export function scoresOf<S>(
  { near, task, found, shown }: Sought<S>,
  {
    isMin,
    minDistance,
    saved,
    solutions,
  }: { isMin?: boolean; minDistance: number; saved: readonly Held[]; solutions: readonly S[] },
): Scores {
  const { k, measure, name } = task.objective;
  const { members, loss, bound } = found;
  const optimal = loss <= bound || shown(loss) === shown(bound);
  if (name === "diversity")
    return { diversity: shown(loss), optimal, ...((near.facts || !optimal) && { upperBound: shown(bound) }) };
  const weight = members.reduce((sum, member) => sum + member.weight, 0);
  const inPairs = new Tally({ ground: task.ground, objective: leastOverlap({ k, measure: "sum" }) }).lossOf(members);
  const shared = inPairs === 0 ? 0 : (2 * inPairs) / ((k - 1) * weight);
  const overlap = { optimal, overlap: shown(loss), lowerBound: shown(bound), shared };
  if (saved.length === 0) {
    const units = measure === "sum" ? (k - 1) * weight - 2 * loss : weight - loss;
    return { diversity: isMin ? minDistance : fromUnits(units, near.weightPlaces), ...overlap };
  }
  const lexicon = near.lexicon as Lexicon;
  const all = [...saved, ...solutions.map((solution) => heldBy(lexicon, solution))];
  return {
    diversity: diversityOf(
      all.map((one) => scoredOf(lexicon, one)),
      isMin ? "min" : measure,
    ),
    ...overlap,
  };
}

/** Where the ground has only some of the problem's solutions, makes a result claim only what holds of all. */
export function widened<S>(
  near: Nearby<S>,
  result: Results<S>["diverse"],
  saved: readonly Held[],
): Results<S>["diverse"] {
  const { k, measure, diversity } = result;
  const { heaviest, widen, lexicon } = near;
  if (widen && saved.length === 0 && measure !== "min") return widen(result);
  if (heaviest === undefined) return result;
  // No two solutions differ in more than all their elements.
  const others = k + saved.length - 1;
  const weight = saved.reduce((sum, one) => sum + weightOf(lexicon as Lexicon, one), k * heaviest);
  const upperBound =
    measure === "cov"
      ? weight
      : measure === "sum"
        ? others * weight
        : Math.min(others, 1) * Math.floor((2 * weight) / (others + 1));
  return { ...result, optimal: diversity >= upperBound, upperBound, unique: false };
}
