import { CancelledError, LimitError } from "@div/core";
import { describe, expect, it } from "vitest";
import {
  bestPrices,
  checkPrices,
  countPrices,
  disjointPrices,
  diversePrices,
  explainPrices,
  listPrices,
  priceLattice,
} from "../src/index.js";
import { grid, marketOf, range } from "./markets.js";

const T = 1e12;
const vast = grid(2, 2, (b, j) => (b === j ? T : 0));
const tangled = grid(3, 3, (b, j) => (b === j ? T : T / 2));

describe("valuations of 10^12", () => {
  it("spreads vectors from the lowest to the highest", () => {
    expect(diversePrices(vast).solutions.map(({ prices }) => prices[0])).toEqual([0, T / 2, T]);
    expect(diversePrices(vast, { k: 4, measure: "abs" }).diversity).toBe(8 * T);
    expect(diversePrices(vast, { k: 3, measure: "abs" })).toMatchObject({ diversity: 4 * T, distinct: 3 });
  });

  it("stays exact where a × range passes 2^53", () => {
    const [k, top] = [10_000, 999_999_999_999_989];
    const { solutions } = diversePrices(marketOf([[top]]), { k });
    const exact = range(k).map((a) => Math.min(top, Number((BigInt(a) * BigInt(top + 1)) / BigInt(k - 1))));
    expect(solutions.map(({ prices }) => prices[0])).toEqual(exact);
  });

  it("says when the diversity is rounded", () => {
    const { diversity, notes } = diversePrices(vast, { k: 1000, measure: "abs", summary: true });
    expect([diversity, notes[0]]).toEqual([5e17, expect.stringMatching(/16 digits/)]);
  });

  it("gives the size of a disjoint family that is too large to print", () => {
    const result = disjointPrices(vast, { summary: true });
    expect([result.size, "solutions" in result]).toEqual([T + 1, false]);
    expect(() => disjointPrices(vast)).toThrow(/1,000,000,000,001 disjoint solutions .*`step`.*`summary: true`/);
  });

  it("lists lazily and explains", () => {
    const first = Array.from(listPrices(tangled, { limit: 3 }), ({ prices }) => prices.join());
    expect(first).toEqual(["0,0,0", "0,0,1", "0,0,2"]);
    expect(explainPrices(tangled)).toMatchObject({
      varying: range(3).map((j) => `i${j},0..${T}`),
      joinIrreducibles: 3 * T,
      independentParts: 1,
      countAtLeast: String(3 * T + 1),
    });
  });

  it("counts small independent parts, and otherwise refuses with a lower bound", () => {
    expect(countPrices(vast).count).toBe(String(BigInt(T + 1) ** 2n));
    expect(() => countPrices(tangled)).toThrow(/limit is 2,000,000; there are at least 3,000,000,000,001 solutions/);
    expect(() => priceLattice(vast)).toThrow(LimitError);
  });
});

describe("repeats", () => {
  const independent = (n: number, top: number) => grid(n, n, (b, j) => (b === j ? top : 0));

  it("are unfolded, unless nested order is asked for", () => {
    expect(diversePrices(independent(2, 1), { k: 4 })).toMatchObject({ diversity: 16, distinct: 4, notes: [] });
    const nested = diversePrices(independent(2, 1), { k: 4, nested: true });
    expect([nested.distinct, nested.notes]).toEqual([2, [expect.stringMatching(/nested order/)]]);
  });

  it("never remain under cov, even when the lattice is too large to unfold", () => {
    const market = independent(20, 600);
    const { solutions, distinct, diversity, minDistance } = diversePrices(market, { k: 1000, measure: "cov" });
    expect([distinct, new Set(solutions.map(({ prices }) => prices.join())).size]).toEqual([1000, 1000]);
    expect([diversity, minDistance]).toEqual([20 * 601, 2]);
    expect(checkPrices(market, solutions, { measure: "cov" })).toMatchObject({ diversity, optimal: true });
  });
});

it("reports progress and can be cancelled", () => {
  const controller = new AbortController();
  expect(() => bestPrices(vast, { signal: controller.signal, onProgress: () => controller.abort() })).toThrow(
    CancelledError,
  );
});
