import { expect, test } from "vitest";
import { checkClosures } from "../src/index.js";

// The best selections are worth 4: ore, rock and soil, with or without sand.
const pit = {
  items: [
    { id: "ore", value: 7, requires: ["soil", "rock"] },
    { id: "rock", value: -2, requires: ["soil"] },
    { id: "soil", value: -1 },
    { id: "sand", value: 0 },
    { id: "clay", value: -1 },
  ],
};
const BEST = ["ore", "rock", "soil"];
const verdictOn = (items, options?) => checkClosures(pit, [{ items }], options).verdicts[0];

test.each([[BEST], [["sand", "soil", "ore", "rock"]]])("%j is a best selection", (items) => {
  expect(verdictOn(items)).toEqual({ feasible: true });
});

test.each([
  [[...BEST, "granite"], 'no item is called "granite"'],
  [[...BEST, "sandy"], 'no item is called "sandy"; did you mean "sand"?'],
  [[...BEST, "ore"], 'it holds "ore" twice'],
  [["sand", ...BEST, "sand"], 'it holds "sand" twice'],
  [["ore", "rock"], '"ore" requires "soil", which it lacks'],
  [["soil", "ore"], '"ore" requires "rock", which it lacks'],
  [[...BEST, "clay"], "its value is 3, and the best is 4"],
  [[], "its value is 0, and the best is 4"],
])("%j is refused: %s", (items, reason) => {
  expect(verdictOn(items)).toEqual({ feasible: false, reason });
});

test("the first item can be the one that is lacking", () => {
  const items = [
    { id: 1, value: -1 },
    { id: 2, value: 3, requires: [1] },
  ];
  expect(checkClosures({ items }, [{ items: [2] }]).verdicts[0].reason).toBe('"2" requires "1", which it lacks');
});

test("a tolerance excuses a shortfall up to its size, and no other fault", () => {
  expect(verdictOn([...BEST, "clay"], { within: 1 }).feasible).toBe(true);
  expect(verdictOn([], { within: 3 }).feasible).toBe(false);
  expect(verdictOn([...BEST, "ore"], { within: 100 }).reason).toBe('it holds "ore" twice');
  expect(verdictOn(["ore"], { within: 100 }).reason).toBe('"ore" requires "soil", which it lacks');
});

test("a selection must hold what is required, and nothing that is forbidden", () => {
  const feasible = (options) => [BEST, [...BEST, "sand"]].map((items) => verdictOn(items, options).feasible);
  expect(feasible({ require: ["sand"] })).toEqual([false, true]);
  expect(feasible({ forbid: ["sand"] })).toEqual([true, false]);
});

test("diversity counts the items in which selections differ", () => {
  const { diversity, optimal } = checkClosures(pit, [{ items: BEST }, { items: ["sand", ...BEST] }]);
  expect([diversity, optimal]).toEqual([1, true]);
});

test.each([
  [{}, "solutions[0].items"],
  [{ items: ["ore", null] }, "solutions[0].items[1]"],
])("%j is no selection", (saved, path) => {
  expect(() => checkClosures(pit, [saved])).toThrow(path);
});
