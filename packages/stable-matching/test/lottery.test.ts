import fc from "fast-check";
import { expect, test } from "vitest";
import * as stable from "../src/index.js";
import { arbitraryTied } from "./markets.js";

const students = (names: string[]) => ({
  left: Object.fromEntries(names.map((name) => [name, [["x", "y"]]])),
  right: { x: [], y: [names] },
});
const BOTH = { lottery: true, ties: "lottery" } as const;

test("a saved order gives the same matching under any seed", () => {
  const property = fc.property(arbitraryTied, fc.boolean(), ({ preferences, seed }, lottery) => {
    const first = stable.bestStableMatching(preferences, { ...BOTH, lottery, seed });
    const { lotteryOrder } = JSON.parse(JSON.stringify(first));
    const again = stable.bestStableMatching(preferences, { ...BOTH, lottery, seed: seed + 1, lotteryOrder });
    expect(again.solutions).toEqual(first.solutions);
    expect(again.lotteryOrder).toEqual(lotteryOrder);
  });
  fc.assert(property, { numRuns: 300 });
});

test("those who stay keep their order, and a newcomer may come anywhere", () => {
  const { lotteryOrder } = stable.bestStableMatching(students(["a", "b", "__proto__", "gone"]), BOTH);
  const without = (order: readonly string[], name: string) => order.filter((other) => other !== name);
  const times = [0, 0, 0, 0];
  for (let seed = 0; seed < 400; seed++) {
    const later = students(["late", "__proto__", "b", "a"]);
    const { ranking, right } = stable.bestStableMatching(later, { ...BOTH, seed, lotteryOrder }).lotteryOrder;
    expect(without(ranking, "late")).toEqual(without(lotteryOrder.ranking, "gone"));
    expect(without(right.y, "late")).toEqual(without(lotteryOrder.right.y, "gone"));
    times[ranking.indexOf("late")]++;
  }
  expect(Math.min(...times)).toBeGreaterThan(70);
});

test("only a result with a lottery and its matchings holds the order", () => {
  const preferences = students(["a", "b"]);
  expect(stable.bestStableMatching(preferences)).not.toHaveProperty("lotteryOrder");
  expect(stable.bestStableMatching(preferences, { ...BOTH, summary: true })).not.toHaveProperty("lotteryOrder");
  expect(stable.listStableMatchings(preferences, BOTH)).not.toHaveProperty("lotteryOrder");
});

test.each([3, { ranking: "a" }, { ranking: [null] }, { left: { a: "x" } }])("%j is no order", (lotteryOrder) => {
  const run = () => stable.bestStableMatching(students(["a"]), { ...BOTH, lotteryOrder: lotteryOrder as never });
  expect(run).toThrow(stable.InputError);
});
