// All that the search knows of a problem.
import type { Note, Pace } from "@div/core";
import type { Results } from "@div/problem";
import type { Goal, Objective } from "./objective.js";

/** @internal A solution as the search holds it. Costs and weights are whole numbers. */
export interface Solution {
  /** A 1 for each part of the ground that it takes, such as the nodes on one side of a cut. */
  readonly side: Uint8Array;
  /** In rising order. */
  readonly elements: Int32Array;
  readonly cost: number;
  readonly weight: number;
  /** Equal solutions have the same fingerprint, and others almost never do. */
  readonly print: number;
}

function scramble(value: number): number {
  const bits = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(bits ^ (bits >>> 12), 0x297a2d39) ^ (bits >>> 15);
}

/** The fingerprint of some elements, in 52 bits. */
export function printOf(elements: Int32Array): number {
  let high = 0;
  let low = 0;
  for (let at = 0; at < elements.length; at++) {
    high = scramble(high + elements[at] + 1);
    low = scramble(low ^ ~elements[at]);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** @internal Parts in which two sides differ, and which they can swap whatever the other pieces do. */
export interface Piece {
  readonly parts: number[];
  /** What the first side's cost and price gain when it takes this piece as the second has it. */
  cost: number;
  price: number;
}

/** @internal k solutions that minimize a · cost + b · loss for some a and b, with the cost and the loss of all k together. */
export interface Corner {
  readonly cost: number;
  readonly loss: number;
  sides(): Uint8Array[];
  /** Sides on the way to a dearer corner that cost at most this much together, where the ground can blend two. */
  towards?(dear: Corner, cost: number): Uint8Array[];
  /** A proved bound on the loss of any k solutions that cost at most this much together. */
  boundAt(cost: number): number;
}

/** The Lagrangian bound of a corner, given that no k solutions have a · cost + b · loss below `least`. */
export function boundOf(a: number, b: number, least: bigint): Corner["boundAt"] {
  return (cost) => {
    const rest = least - BigInt(a) * BigInt(cost);
    return Number(rest / BigInt(b) + (rest % BigInt(b) > 0n ? 1n : 0n));
  };
}

/**
 * @internal Finds the corner for whole a and b. Where those are large they may be rounded. The bound still holds then,
 * but only an `exact` corner is sure to lie on the frontier.
 */
export type Frontier = (a: number, b: number, precision?: "exact") => Corner;

/** @internal A listing of the solutions that are within the budget and meet the demands. */
export interface Listing {
  steps(): number;
  /** About how many more solutions are known to come. */
  expected(): number;
  /** Every solution once. In `any` order, the memory stays small. */
  solutions(order: "cheapest first" | "any"): Generator<Solution>;
}

/** @internal The problem's own elements that a ground's stand for, in rows. An edge that is cut in either direction has two rows together. */
export interface Origins {
  readonly ids: Int32Array;
  readonly elements: Int32Array;
  readonly weights: Float64Array;
}

/** @internal A question of what the cheapest solution costs that holds one of some elements, or lacks them all. */
export interface Query {
  readonly ways: readonly number[];
  readonly has: boolean;
  /** The answer is known to lie between these. Past the budget, they say only that there is no such solution. */
  least: number;
  most: number;
}

/** @internal The solutions of one instance that are within a budget. Each `pause` is called often, and may throw to end the work. */
export interface Ground<S = unknown> {
  /** The most that a solution may cost. */
  readonly budget: number;
  /** It may miss a demand. */
  readonly cheapest: Solution;
  /** Whether all its solutions cost the same, so that one corner of the frontier is the optimum. */
  readonly isFlat?: boolean;
  /** Where a flow takes seconds and the frontier comes close by itself: a gap that is not worth a local search. */
  readonly slack?: number;
  /** Whether more steps could well narrow it down to the end. */
  readonly mayNarrowOn?: boolean;
  /** For each demand, the elements of which a solution must hold one. */
  readonly demanded: readonly number[][];
  readonly weight: Float64Array;
  /** Where elements come in pairs that count as the same for a part of their weight: each one's mate, and that part. */
  readonly twins?: { readonly mate: Int32Array; readonly weight: Float64Array };
  /** The steps in one pass over it. */
  readonly pass: number;
  /** The steps that {@link cheapestAt} has taken. */
  steps(): number;
  solutionAt(side: Uint8Array): Solution;
  /** The weight of the elements that two solutions share. */
  sharedWeight(a: Solution, b: Solution): number;
  /** The side with the least rate · cost + price, among those that meet the demands as `like` does. */
  cheapestAt(rate: number, prices: Float64Array, like: Solution, pause: () => void): Uint8Array;
  /** A guess at the most that a corner pays for one use of an element, if it has `spare` to spend. */
  reachOf?(spare: number): number;
  /** `start` is a solution that meets the demands. */
  frontier(objective: Objective, start: Solution, pause: () => void): Frontier;
  pieces(a: Solution, b: Solution, prices: Float64Array): Piece[];
  list(pause: () => void): Listing;
  /** The cheapest solution that meets the demands, if there is one, where that is quicker than a listing. `pause` gets the steps taken. */
  meet?(pause: (steps: number) => void): Solution | undefined;
  /** Narrows down the answers as far as the effort allows. `start` is the cheapest solution that meets the demands. */
  settle(queries: readonly Query[], start: Solution, pace: Pace): void;
  origins(): Origins;
  /** A solution in the user's names. */
  named(solution: Solution): S;
  /** The best solution before any steering, which need not lie in the ground. */
  reference(): S;
}

/** @internal How the whole numbers of a ground stand for the user's amounts, and what the user should know of them. */
export interface Terms<S> {
  /** Costs are in units of 10^−`places`, and weights in units of 10^−`weightPlaces`. */
  readonly places: number;
  readonly weightPlaces: number;
  /** −1 where the user's values are the negated costs, so that high is good. */
  readonly sign: 1 | -1;
  /** Says so where amounts were rounded. Nothing is then called optimal. */
  readonly rounded?: Note;
  readonly notes: readonly string[];
  /** What the cost is called as a value of the option `by`, if it is one. */
  readonly by?: string;
  /** Where these are only some of the problem's solutions: the most that any of them all weighs. */
  readonly heaviest?: number;
  /** Gives a sharper bound than that does, on a plain diverse result. */
  widen?(result: Results<S>["diverse"]): Results<S>["diverse"];
}

/** @internal A pace for building a ground. It `narrowsOn` past the usual steps once a search has left a wide gap, or where every element is to be priced. */
export interface Narrowing extends Pace {
  readonly narrowsOn?: boolean;
}

/** @internal An instance with its costs. */
export interface Costed<S> extends Terms<S> {
  objective(goal: Goal): Objective;
  /** @param budgetAt Gives the budget from the cost of the best solution before any steering. */
  ground(budgetAt: (least: number) => number, pace: Narrowing): Ground<S>;
}
