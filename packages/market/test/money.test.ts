import { seededRandom } from "@div/core";
import { diverseSolutions } from "@div/diverse";
import { expect, test } from "vitest";
import { bestPrices, checkPrices, diversePrices, priceLattice } from "../src/index.js";
import { allChoices, grid, marketOf } from "./markets.js";

test("under costs, the most bidders are placed at the least total", () => {
  const random = seededRandom(3);
  for (let round = 0; round < 150; round++) {
    const market = grid(1 + (round % 3), 1 + (round % 4), () =>
      random() < 0.3 * (round % 2) ? null : Math.floor(20 * random()) - 3,
    );
    const outcomes = allChoices(market)
      .map((choice) => choice.flatMap((item, bidder) => (item < 0 ? [] : [market.valuations[bidder][item]])))
      .filter((costs) => !costs.includes(null))
      .map((costs) => [costs.length, costs.reduce((sum, cost) => sum + cost, 0)]);
    const { assignment, totalCost, solutions } = bestPrices(market, { costs: true });
    expect([assignment.length, totalCost]).toEqual(outcomes.sort((a, b) => b[0] - a[0] || a[1] - b[1])[0]);
    expect(checkPrices(market, solutions, { costs: true }).feasible).toBe(true);
  }
});

test("only prices under costs point to assignments", () => {
  const market = marketOf([[3], [5]]);
  expect(bestPrices(market, { costs: true }).notes.join()).toMatch(/who gets what.*"assignments"/);
  expect(bestPrices(market).notes.join()).not.toMatch(/assignments/);
});

test("a step rounds the amounts, and prices move by it", () => {
  const market = marketOf([[100 / 3], [10.13]]);
  expect(bestPrices(market, { step: 0.01 })).toMatchObject({ step: 0.01, lowest: [10.13], highest: [33.33] });
  expect(bestPrices(market, { step: 0.25 })).toMatchObject({ lowest: [10.25], highest: [33.25] });
  expect(diversePrices(market, { step: 5, k: 2, measure: "abs" })).toMatchObject({ diversity: 25, highest: [35] });
  expect(
    checkPrices(market, [{ prices: [15] }, { prices: [16] }], { step: 5 }).verdicts.map((one) => one.feasible),
  ).toEqual([true, false]);
});

test("an amount is rounded once, to the nearest step", () => {
  const highest = (amount, step) => bestPrices(marketOf([[amount], [0]]), { step }).highest[0];
  expect([highest(0.749, 0.5), highest(0.75, 0.5), highest(1.005, 0.01), highest(7.4951, 5)]).toEqual([
    0.5, 1, 1.01, 5,
  ]);
  const random = seededRandom(4);
  for (let round = 0; round < 500; round++) {
    const cents = [1, 5, 10, 25, 50, 300][round % 6];
    const half = 50 * cents * (1 + 2 * Math.floor(10 ** (8 * random())));
    const off = Math.floor(7 * random()) - 3;
    const expected = (half + (off < 0 ? -50 : 50) * cents) / 10_000;
    expect(highest((half + off) / 10_000, cents / 100)).toBe(expected);
  }
});

test("the figures divide the total value between revenue and gains", () => {
  const { figures } = diversePrices(marketOf([[5.5], [4]]), { k: 2, summary: true });
  expect(figures).toMatchObject([
    { totalValue: 5.5, revenue: 4, gains: [1.5] },
    { totalValue: 5.5, revenue: 5.5, gains: [0] },
  ]);
});

test("spread on wide ranges equals submodular minimization on the explicit lattice", () => {
  const random = seededRandom(5);
  for (let round = 0; round < 6; round++) {
    const market = grid(3, 3, (b, j) => Math.floor(15 * random()) + (b === j ? 32 : 20));
    const options = { k: 3 + (round % 2), measure: "spread" };
    const result = diversePrices(market, options);
    expect(result.diversity).toBeCloseTo(diverseSolutions(priceLattice(market), options).diversity, 9);
    expect(checkPrices(market, result.solutions, options)).toMatchObject({ feasible: true, optimal: true });
  }
});

test("spread does not depend on the number of steps", () => {
  const market = marketOf([
    [1200.5, 900, 700],
    [800, 1100, 600],
    [500, 700, 1000],
  ]);
  const { solutions, optimal } = diversePrices(market, { measure: "spread" });
  expect([optimal, checkPrices(market, solutions).feasible]).toEqual([true, true]);
});
