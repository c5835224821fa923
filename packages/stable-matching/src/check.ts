import { expectPairs, InputError, joinNotes, note, quote } from "@div/core";
import { type CheckOptions, type MeasureName, type Trial, verifier } from "@div/problem";
import { type Demand, steeringOf } from "./instance/naming.js";
import { scoredElements, sizeOf, usesRanks } from "./instance/scored.js";
import { openProblem, type Problem, UNMATCHED_RANK_NOTE } from "./problem.js";
import { type Block, blocks, readMatching } from "./stability.js";
import { upperBound } from "./ties/bound.js";
import { findCandidates } from "./ties/candidates.js";
import type { AnyPreferences, Matching, MatchingOptions } from "./types.js";

function whyBlocks({ names, instance }: Problem, { pair, leftDrops, rightDrops }: Block): string {
  const [a, b] = names.names(pair).map(quote);
  const left =
    leftDrops >= 0
      ? `prefers ${b} to ${quote(names.names(leftDrops)[1])}`
      : instance.places
        ? "has a free place"
        : "is unmatched";
  const right = rightDrops < 0 ? "has a free seat" : `prefers ${a} to ${quote(names.names(rightDrops)[0])}`;
  return `${a} and ${b} are a blocking pair: ${a} ${left}, and ${b} ${right}`;
}

const WEAK = note(
  "weak-stability",
  "The preferences have ties, so the matchings were tested for weak stability, and the upper bound covers every tie-break.",
);

/** Tests saved matchings from the definition. One that is no matching at all is held as the reason why. */
export function matchingTrial(problem: Problem, options: CheckOptions): Trial<Int32Array | string> {
  const { instance, names } = problem;
  const measure = (options.measure ?? "sum") as MeasureName;
  const demands = names.demands(options);
  const bounded: Trial<unknown>["best"] = (k) => ({
    diversity: 0,
    optimal: false,
    upperBound: upperBound(instance, findCandidates(instance, demands), k, measure),
    notes: joinNotes(instance.notes, WEAK, usesRanks(measure) && UNMATCHED_RANK_NOTE),
  });
  return {
    read: (saved, path) => readMatching(problem, expectPairs(saved, path)),
    fault(match): string | undefined {
      if (typeof match === "string") return match;
      const [block] = blocks(instance, match);
      return block && whyBlocks(problem, block);
    },
    holds: (match, text) => names.find(text) >= 0 && (match as Int32Array).includes(names.find(text)),
    elements: (match) => scoredElements(instance, match as Int32Array, measure),
    best: instance.hasTies ? bounded : undefined,
  };
}

/** A function that names a matching from a search, once it has passed the test and has at least `least` pairs. */
export function matchingVerifier(
  problem: Problem,
  demands: readonly Demand[],
  least: number,
): (match: Int32Array) => Matching {
  const trial = (): Trial<Int32Array | string> => ({ ...matchingTrial(problem, {}), value: sizeOf });
  const verify = verifier(trial, steeringOf(demands, "text"), { sign: -1, budget: least });
  return (match) => verify(problem.names.solution(match.filter((e) => e >= 0)));
}

/**
 * The pairs whose two agents would both strictly rather have each other, in the order of the left side's lists.
 * There are none exactly when the matching is stable, or weakly stable if there are ties. O(agents + entries).
 *
 * @throws InputError when the pairs are no matching of these preferences.
 */
export function blockingPairs(
  preferences: AnyPreferences,
  matching: { readonly pairs: readonly (readonly (string | number)[])[] },
  options: Pick<MatchingOptions, "skipUnknown"> = {},
): [string, string][] {
  const problem = openProblem(preferences, options ?? {}, "explore");
  const match = readMatching(problem, expectPairs(matching, "matching"));
  if (typeof match === "string") throw new InputError(match, { path: "matching.pairs" });
  return Array.from(blocks(problem.instance, match), ({ pair }) => problem.names.names(pair));
}
