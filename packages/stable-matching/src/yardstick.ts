import { exactSum, InfeasibleError, InputError, quote } from "@div/core";
import { costsOf, LARGEST_COSTS, pricedLattice } from "@div/diverse";
import type { SteeringOptions } from "@div/lattice";
import type { Priced } from "@div/near";
import { leftOf, rankOf } from "./instance/instance.js";
import { latticeOf, type Problem } from "./problem.js";
import type { Matching, PairCost } from "./types.js";

/** What makes one matching better than another. A size is a cost of −1 for each pair, with the sign turned. */
export interface Yardstick {
  readonly sign: 1 | -1;
  cost(pair: number): number;
}

export function yardstickOf({ instance, names }: Problem, by: string, cost: PairCost | undefined): Yardstick {
  if (by === "size") return { sign: -1, cost: () => -1 };
  if (by !== "egalitarian" && !cost)
    throw new InputError(`a tolerance goes by egalitarian or size, got ${quote(by)}`, { path: "by" });
  const { left, right, mirror } = instance;
  const priceOf = (e: number): number => {
    const ranks = { left: rankOf(left, leftOf(instance, e), e), right: rankOf(right, left.choices[e], mirror[e]) };
    return cost ? cost(...names.names(e), ranks) : ranks.left + ranks.right;
  };
  // The user's function is asked once for each pair, so that the test of a solution sees the costs that the search saw.
  const known: number[] = [];
  return { sign: 1, cost: cost ? (e) => (known[e] ??= priceOf(e)) : priceOf };
}

/** The stable matchings with their costs, after one tie-break if there are ties. */
export function pricedMatchings(
  problem: Problem,
  { cost, sign }: Yardstick,
  steering: SteeringOptions,
): Priced<Matching> {
  const whole = latticeOf(problem, {});
  try {
    return pricedLattice(whole, costsOf(whole, cost, LARGEST_COSTS), steering, sign);
  } catch (error) {
    // The steered lattice fails in the same way, and says who is in the way.
    if (error instanceof InfeasibleError) latticeOf(problem, steering);
    throw error;
  }
}

/** The value of a matching that is given by the pair in each place. */
export function valueBy({ cost, sign }: Yardstick, match: Int32Array): number {
  const pairs = match.filter((e) => e >= 0);
  return sign * exactSum(Array.from(pairs, cost)) + 0;
}
