// What k solutions are judged by. The search makes their loss small.

/** @internal How many solutions are wanted, and by which measure. */
export interface Goal {
  readonly k: number;
  readonly measure: "sum" | "cov";
}

/** @internal What saved solutions change about the loss of each element. */
export interface Stakes {
  /** The number of saved solutions. */
  readonly count: number;
  /** What stands in for the ground's weights, and for those of its twins. Under `cov` it is what none of them holds. */
  readonly weight: Float64Array;
  readonly twinWeight?: Float64Array;
  /** What every use of an element adds besides. */
  readonly lean: Float64Array;
  /** Whether a solution, given by its elements, is one of them. */
  isSeen(elements: Int32Array): boolean;
}

/** @internal A loss that is convex in how often each element is held. */
export interface Objective extends Goal {
  /** The field of a result that shows the loss: an overlap or changes are the loss, and a diversity its negation. */
  readonly name: "overlap" | "diversity" | "changes";
  readonly stakes?: Stakes;
  /** Whether, at equal losses, a family is better if its closest two are further apart. */
  readonly separates: boolean;
  /** The share of the local search's steps that it takes before any bound is sought. */
  readonly firstShare: number;
  /** What one more solution adds to the loss for each unit of weight, at an element that `held` solutions hold already. */
  marginal(held: number): number;
  /** Under `sum`, the loss of two solutions that have these weights and share `shared` of them. */
  pairLoss(shared: number, a: number, b: number): number;
  /** The {@link Stakes.lean} of an element of this weight, of which `count` saved solutions hold `held` in all. */
  leanOf(weight: number, held: number, count: number): number;
}

/** @internal The least overlap. It suits solutions of unequal weight, where diversity would favour the large ones. */
export function leastOverlap({ k, measure }: Goal): Objective {
  return {
    k,
    measure,
    name: "overlap",
    separates: false,
    // An overlap of 0 is common and needs no other proof, so the first try is a long one.
    firstShare: 0.3,
    marginal: (held) => (measure === "cov" ? Math.min(held, 1) : held),
    pairLoss: (shared) => shared,
    leanOf: (_, held) => held,
  };
}

/** @internal The greatest diversity. */
export function mostDiverse({ k, measure }: Goal): Objective {
  return {
    k,
    measure,
    name: "diversity",
    separates: true,
    // The plain bound is seldom met, and the frontier gives better starts, so the first try is short.
    firstShare: 0.1,
    marginal: (held) => (measure === "cov" ? Math.min(held, 1) - 1 : 2 * held + 1 - k),
    pairLoss: (shared, a, b) => 2 * shared - a - b,
    leanOf: (weight, held, count) => (measure === "cov" ? 0 : 2 * held - count * weight),
  };
}

/** The least distance of one solution from a saved one. */
export const LEAST_CHANGE: Objective = {
  k: 1,
  measure: "sum",
  name: "changes",
  separates: false,
  // The saved solution may still be allowed, which the first response finds.
  firstShare: 0.1,
  marginal: () => 0,
  pairLoss: () => 0,
  leanOf: (weight, held) => weight - 2 * held,
};
