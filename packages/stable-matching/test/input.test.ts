import { DivError, InputError, LimitError } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { PackedPreferences, Preferences } from "../src/index.js";
import { bestStableMatching, countStableMatchings, diverseStableMatchings, optimalMatchings } from "../src/index.js";
import { doubling } from "./markets.js";

const base = { left: { ann: ["city"] }, right: { city: ["ann"] } };
const packed = (): PackedPreferences => ({
  leftSide: {
    names: ["a", "b"],
    start: Int32Array.of(0, 2, 4),
    choices: Int32Array.of(0, 1, 1, 0),
    tied: Uint8Array.of(0, 1, 0, 0),
  },
  rightSide: { names: ["x", "y"], start: Int32Array.of(0, 2, 4), choices: Int32Array.of(1, 0, 0, 1) },
  seats: Float64Array.of(1, 2),
});
const withLeft = (change: object) => ({ ...packed(), leftSide: { ...packed().leftSide, ...change } });

test.each([
  [null, "preferences: expected an object, got null"],
  [{ left: {} }, "right: expected an object, got nothing"],
  [{ ...base, left: new Map() }, "left: expected a plain object"],
  [{ ...base, left: { ann: "city" } }, 'left.ann: expected a list, got "city"'],
  [{ ...base, left: { ann: ["cty"] } }, 'left.ann[0]: "cty" is not on the right side; did you mean "city"?'],
  [
    { ...base, right: { city: [["ann", "Zachary"]] } },
    'right.city[0][1]: "Zachary" is not on the left side; `skipUnknown',
  ],
  [{ ...base, left: { ann: ["city", null] } }, "left.ann[1]: expected a name, got null"],
  [{ ...base, left: { ann: [[["city"]]] } }, "left.ann[0][0]: expected a name, got a list"],
  [{ ...base, capacity: { city: 2 } }, 'unknown field "capacity"; did you mean "capacities"?'],
  [{ ...base, capacities: { cty: 2 } }, 'capacities.cty: "cty" is not on the right side; did you mean "city"?'],
  [{ ...base, capacities: { city: -1 } }, "capacities.city: expected a whole number of at least 0, got -1"],
  [{ ...base, capacities: { city: 1.5 } }, "got 1.5"],
  [{ ...base, capacities: { city: "2" } }, 'got "2"'],
  [{ leftSide: packed().leftSide }, "rightSide: expected an object"],
  [withLeft({ names: ["a", "a"] }), 'leftSide.names[1]: "a" is named twice'],
  [withLeft({ start: [0, 2, 4] }), "leftSide.start: expected Int32Array"],
  [withLeft({ start: Int32Array.of(0, 5, 4) }), "leftSide.start[2]"],
  [withLeft({ choices: Int32Array.of(0, 1) }), "leftSide.choices: expected 4 entries, got 2"],
  [withLeft({ choices: Int32Array.of(0, 1, 2, 0) }), "leftSide.choices[2]"],
  [withLeft({ tied: Uint8Array.of(0, 0, 1, 0) }), "leftSide.tied[2]"],
  [{ ...packed(), seats: Float64Array.of(1, Number.NaN) }, "seats[1]"],
])("bad preferences %# are refused with their place", (preferences, message) => {
  const run = () => countStableMatchings(preferences as Preferences);
  expect(run).toThrow(InputError);
  expect(run).toThrow(message);
});

test.each([
  [null, "options:"],
  [{ ties: "lotery" }, 'did you mean "lottery"?'],
  [{ seed: 0.5 }, "seed:"],
  [{ skipUnknown: "yes" }, "skipUnknown:"],
  [{ by: "fair" }, "by:"],
  [{ cost: 1 }, "cost:"],
  [{ by: "left", cost: () => 1 }, "not both"],
  [{ cost: () => Number.NaN }, '"ann,city"'],
  [{ require: "ann" }, "LEFT,RIGHT"],
  [{ forbid: "ann, cty" }, '"cty" is not on the right side; did you mean "city"?'],
])("the options %j are refused", (options, message) => {
  expect(() => bestStableMatching(base, options as object)).toThrow(message);
});

test("a list past the limit is refused before it is read", () => {
  expect(() => countStableMatchings({ ...base, left: { ann: new Array(2e8) } })).toThrow(LimitError);
});

test("any JSON gives a result or a typed error", () => {
  const entry = fc.oneof(fc.constantFrom("a", "b", ["a", "b"], []), fc.jsonValue({ maxDepth: 1 }));
  const side = fc.dictionary(fc.constantFrom("a", "b"), fc.oneof(fc.array(entry, { maxLength: 3 }), entry));
  fc.assert(
    fc.property(fc.record({ left: side, right: side }), (preferences) => {
      try {
        return diverseStableMatchings(preferences as Preferences, { skipUnknown: true }).solutions.length === 3;
      } catch (error) {
        return error instanceof DivError;
      }
    }),
    { numRuns: 500 },
  );
});

test("dropped entries make one note of each kind, and the others keep their positions", () => {
  const preferences = {
    left: { a: ["nobody", "z", "x", "x", "y"], b: ["y", "x"] },
    right: { x: ["b", "a", "b"], y: ["a", "b"], z: ["b"] },
    capacities: { ghost: 2 },
  };
  const result = diverseStableMatchings(preferences, { k: 2, measure: "abs", skipUnknown: true });
  expect(result.diversity).toBe(3);
  expect(result.solutions.map(({ ranks }) => ranks.left).sort()).toEqual([
    [3, 1],
    [5, 2],
  ]);
  expect(result.solutions[0].unmatched).toEqual({ left: [], right: ["z"] });
  expect(result.notes).toEqual([
    'Skipped 2 unknown names (such as "nobody" at left.a[0]).',
    'Kept only the first place of 2 repeated choices (such as "x" in the list of "a").',
    'Ignored 2 choices, because only one of the two listed the other (such as "z" in the list of "a").',
  ]);
});

test("typed arrays give the same result as JSON, and neither is changed", () => {
  const json = {
    left: { a: [["x", "y"]], b: ["y", "x"] },
    right: { x: ["b", "a"], y: ["a", "b"] },
    capacities: { y: 2 },
  };
  const [arrays, copy] = [packed(), structuredClone(json)];
  expect(diverseStableMatchings(arrays)).toEqual(diverseStableMatchings(json));
  expect([arrays, json]).toEqual([packed(), copy]);
});

test("any text is a name, and a number is its text", () => {
  const preferences = JSON.parse(`{
    "left": { "__proto__": ["constructor", 7], "Doe, J": [7, "constructor"] },
    "right": { "constructor": ["Doe, J", "__proto__"], "7": ["__proto__", "Doe, J"] } }`);
  expect(optimalMatchings(preferences, { require: "Doe, J, constructor" }).left.pairs).toEqual([
    ["__proto__", "7"],
    ["Doe, J", "constructor"],
  ]);
});

test("a pair that can be read in two ways is refused", () => {
  const preferences = { left: { a: ["b,c"], "a,b": ["c"] }, right: { "b,c": ["a"], c: ["a,b"] } };
  expect(() => countStableMatchings(preferences, { require: "a,b,c" })).toThrow(/ambiguous/);
});

test("an empty market has the empty matching", () => {
  expect(diverseStableMatchings({ left: {}, right: {} }, { k: 1 }).solutions).toEqual([
    { pairs: [], unmatched: { left: [], right: [] }, ranks: { left: [], right: [] } },
  ]);
});

test("results are plain JSON", () => {
  for (const result of [diverseStableMatchings(packed()), diverseStableMatchings(doubling(4))]) {
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  }
});
