import { InputError, note, option, quote, say } from "@div/core";
import {
  type ActionOptions,
  cheapestSolution,
  costsOf,
  LARGEST_COSTS,
  type Priced,
  type Problem,
  pricedLattice,
  type Results,
  type Space,
} from "@div/diverse";
import { matchingTrial } from "./check.js";
import { matchingDescription } from "./description.js";
import { diverseUnderTies } from "./diverse.js";
import { leftOf, rankOf } from "./instance/instance.js";
import { latticeOf, openProblem, type Problem as Sides } from "./problem.js";
import type { AnyPreferences, BestMatchingOptions, Matching, MatchingFacts, PairCost } from "./types.js";

const IDLE_SEED = note(
  "option-idle",
  say`The option ${option("seed")} has no effect under ${option("ties", "order")}.`,
);

/** The cost by which the best matching is chosen, if it is not simply one side's best. */
function costIn({ by, cost }: BestMatchingOptions): PairCost | undefined {
  if (cost === undefined) return by === "egalitarian" ? (_left, _right, ranks) => ranks.left + ranks.right : undefined;
  if (typeof cost !== "function") throw new InputError(`expected a function, got ${quote(cost)}`, { path: "cost" });
  if (by !== undefined) throw new InputError("give either by or cost, not both", { path: "cost" });
  return cost;
}

function costById({ instance, names }: Sides, cost: PairCost): (e: number) => number {
  const { left, right, mirror } = instance;
  return (e) => {
    const ranks = { left: rankOf(left, leftOf(instance, e), e), right: rankOf(right, left.choices[e], mirror[e]) };
    return cost(...names.names(e), ranks);
  };
}

/** @internal Stable matchings as a problem. */
export const matchingProblem: Problem<AnyPreferences, Matching, MatchingFacts, BestMatchingOptions> = {
  description: matchingDescription,
  open(preferences, options, action): Space<Matching, MatchingFacts> {
    const isNear = (options.within ?? undefined) !== undefined;
    const cost = action === "best" && costIn(options);
    const searches = action === "diverse" && typeof options.measure !== "object" && !options.nested;
    const usual = !isNear && (searches || action === "check") ? "explore" : "order";
    const sides = openProblem(preferences, options, usual);
    if (options.seed !== undefined && (options.ties ?? usual) === "order") sides.instance.notes.push(IDLE_SEED);
    const cheapest = (pairCost: PairCost, own: ActionOptions): Results<Matching>["best"] => ({
      ...cheapestSolution(latticeOf(sides, options), costById(sides, pairCost), own),
      by: options.by ?? "cost",
    });
    return {
      facts: action === "check" ? { ties: sides.facts.ties } : sides.facts,
      lattice: () => latticeOf(sides, options),
      trial: () => matchingTrial(sides, options),
      priced(): Priced<Matching> {
        const whole = latticeOf(sides, {});
        const pairCost = costIn({ by: options.cost ? undefined : "egalitarian", ...options }) as PairCost;
        return pricedLattice(whole, costsOf(whole, costById(sides, pairCost), LARGEST_COSTS), options);
      },
      own: {
        ...(sides.facts.ties && { diverse: (own) => diverseUnderTies(sides, options, own) }),
        ...(cost && { best: (own) => cheapest(cost, own) }),
      },
    };
  },
};
