// The result of a search, in the user's terms.
import { checkExact, checkLimit, figure, fromUnits, joinNotes, LIMITS, note, option, say } from "@div/core";
import { type ActionOptions, type Results, separation, toRows } from "@div/problem";
import type { Ground, Solution } from "./ground.js";
import type { Nearby } from "./nearby.js";
import { type Goal, leastOverlap } from "./objective.js";
import { Tally, type Task } from "./search/loss.js";
import { type Found, search } from "./search/search.js";

/** The special options that the search follows. */
export const NEAR_OPTIONS: readonly string[] = [];

/** Throws unless all sums over k solutions are exact. An overlap is part of the solutions' costs, unless it counts elements. */
export function checkSums({ ground, objective: { k, name } }: Task): void {
  const dearest = Math.max(Math.abs(ground.budget), Math.abs(ground.cheapest.cost));
  const weight = ground.weight.reduce((sum, amount) => sum + amount, 0);
  const heaviest = name === "overlap" ? Math.min(weight, dearest) : weight;
  checkExact(Math.max(k * dearest, k * k * heaviest), `with k = ${k}, the sums of costs and weights`);
}

/** The distance of the closest two. What an element has in common with its twin counts as an element of its own. */
function closestPair({ weight, twins }: Ground, members: readonly Solution[]): number {
  if (!twins) return separation(toRows(members.map(({ elements }) => elements)), weight).minDistance;
  const weights = new Float64Array(2 * weight.length);
  weights.set(weight.map((amount, element) => amount - twins.weight[element]));
  weights.set(twins.weight, weight.length);
  const common = (element: number): number => weight.length + Math.min(element, twins.mate[element]);
  const rows = members.map(({ elements }) => Int32Array.from([...elements, ...elements.map(common)]).sort());
  return separation(toRows(rows), weights).minDistance;
}

/** The diversity, and the figures that show the loss and its bound. */
function scoresOf({ ground, objective }: Task, found: Found, places: number): { diversity: number; more: object } {
  const { k, measure, name } = objective;
  const { members, loss, bound } = found;
  const shown = (units: number): number => fromUnits(units, places);
  if (name === "diversity") return { diversity: shown(0 - loss), more: { upperBound: shown(0 - bound) } };
  const weight = members.reduce((sum, member) => sum + member.weight, 0);
  const inPairs = new Tally({ ground, objective: leastOverlap({ k, measure: "sum" }) }).lossOf(members);
  const shared = inPairs === 0 ? 0 : (2 * inPairs) / ((k - 1) * weight);
  return {
    diversity: shown(measure === "sum" ? (k - 1) * weight - 2 * loss : weight - loss),
    more: { overlap: shown(loss), lowerBound: shown(bound), shared },
  };
}

/** k solutions within the budget that differ as much as a bounded search finds. */
export function diverseNearby<S>(near: Nearby<S>, goal: Goal, options: ActionOptions): Results<S>["diverse"] {
  const { ground } = near;
  const { k } = goal;
  const task = { ground, objective: near.objective(goal) };
  checkSums(task);
  const found = search(task, options);
  const members = found.members.toSorted((a, b) => a.cost - b.cost || a.print - b.print);
  const size = members.reduce((sum, { elements }) => sum + elements.length, 0);
  if (!options.summary) checkLimit(size, LIMITS.output, "elements in the result (a summary has no such limit)");
  const different = [...new Map(members.map((member) => [member.print, member])).values()];
  // Naming a solution tests it, and the figures of a summary rest on the solutions too.
  if (options.summary) for (const member of different) ground.named(member);

  const distinct = different.length;
  const { diversity, more } = scoresOf(task, found, near.weightPlaces);
  const few = `Only ${figure(distinct)} of the ${figure(k)} solutions ${distinct === 1 ? "is" : "are"} distinct`;
  const none = near.facts ? "there are no others within the budget" : "no others are optimal";
  const why = found.total === distinct ? none : "no equally good set with fewer repeats was found";
  const tolerance = near.facts
    ? say`A larger tolerance (${option("within")})`
    : say`A tolerance, such as ${option("within", "2%")},`;
  const repeats = note("repeats", say`${few}: ${why}. ${tolerance} may give more.`);
  const result = {
    ...goal,
    diversity,
    optimal: found.loss <= found.bound,
    ...more,
    distinct,
    minDistance: distinct < k ? 0 : fromUnits(closestPair(ground, members), near.weightPlaces),
    unique: found.total === 1,
    ...(!options.summary && { solutions: members.map(ground.named) }),
    notes: joinNotes(near.notes, near.rounded, distinct < k && repeats),
  };
  return near.widen?.(result) ?? result;
}
