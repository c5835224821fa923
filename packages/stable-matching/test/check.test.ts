import { InputError } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { blockingPairs, checkStableMatchings, diverseStableMatchings } from "../src/index.js";
import { allMatchings, blocking } from "./brute-force.js";
import { arbitraryMarket, doubling } from "./markets.js";

test.each([false, true])("verdicts and blocking pairs follow the definition (ties: %s)", (ties) => {
  for (const { preferences } of fc.sample(arbitraryMarket(4, ties), 50)) {
    const matchings = allMatchings(preferences).map((pairs) => ({ pairs }));
    const { verdicts } = checkStableMatchings(preferences, matchings);
    for (const [i, matching] of matchings.entries()) {
      const truth = blocking(preferences, matching.pairs);
      expect(blockingPairs(preferences, matching).sort()).toEqual(truth.sort());
      expect(verdicts[i].feasible).toBe(truth.length === 0);
    }
  }
});

test.each(["sum", "cov", "abs"] as const)("a saved result checks out with its own %s", (measure) => {
  for (const { preferences } of fc.sample(fc.oneof(arbitraryMarket(5, true), arbitraryMarket(5, false)), 40)) {
    const { solutions, diversity, upperBound } = diverseStableMatchings(preferences, { measure });
    const isNoLower = expect.toSatisfy((bound) => bound >= upperBound);
    const beside = upperBound === undefined ? { optimum: diversity, optimal: true } : { upperBound: isNoLower };
    expect(checkStableMatchings(preferences, solutions, { measure })).toMatchObject({
      feasible: true,
      diversity,
      ...beside,
    });
  }
});

const preferences = {
  left: { ann: ["city", "mercy", "shut"], bo: ["city"], cy: ["mercy"] },
  right: { city: ["ann", "bo"], mercy: ["ann", "bo"], shut: ["ann"] },
  capacities: { shut: 0 },
};
const pairsOf = (text: string) => ({ pairs: text ? text.split(" ").map((pair) => pair.split(",")) : [] });

test.each([
  ["", '"ann" and "city" are a blocking pair: "ann" is unmatched, and "city" has a free seat'],
  ["ann,mercy bo,city", '"ann" prefers "city" to "mercy", and "city" prefers "ann" to "bo"'],
  ["ann,city bo,city", '"city" is over capacity: it has 2 partners and room for 1'],
  ["ann,shut", '"shut" is over capacity'],
  ["ann,city ann,mercy", '"ann" is matched twice'],
  ["bo,mercy", 'unacceptable: "bo" does not list "mercy"'],
  ["cy,mercy", 'unacceptable: "mercy" does not list "cy"'],
  ["ann,cty", '"cty" is not on the right side; did you mean "city"?'],
  ["city,ann", "the left agent comes first"],
])("the fault in %j is named", (text, reason) => {
  const result = checkStableMatchings(preferences, [pairsOf("ann,city"), pairsOf(text)]);
  expect(result.feasible).toBe(false);
  expect(result.verdicts).toEqual([{ feasible: true }, { feasible: false, reason: expect.stringContaining(reason) }]);
});

test("require and forbid are checked too", () => {
  const reason = (options: object) =>
    checkStableMatchings(doubling(2), [pairsOf("a0,b0 a1,b1")], options).verdicts[0].reason;
  expect(reason({ require: "a0,b1" })).toBe('it lacks the required "a0,b1"');
  expect(reason({ forbid: "a0,b0" })).toBe('it holds the forbidden "a0,b0"');
  expect(reason({ require: "a0,b0", forbid: "a0,b1" })).toBeUndefined();
});

test.each([[null], [{}], [{ pairs: [["ann"]] }], [{ pairs: ["ann,city"] }], [{ pairs: [["ann", null]] }]])(
  "%j is no solution",
  (solution) => {
    expect(() => checkStableMatchings(preferences, [solution])).toThrow(/^solutions\[0\]/);
  },
);

test("only a matching has blocking pairs", () => {
  expect(() => blockingPairs(preferences, pairsOf("ann,city bo,city"))).toThrow(InputError);
});
