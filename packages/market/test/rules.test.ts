import { InfeasibleError, InputError, LimitError } from "@div/core";
import { describe, expect, it, test } from "vitest";
import { bestPrices, checkPrices, countPrices, diversePrices, listPrices, type Market } from "../src/index.js";
import { marketOf } from "./markets.js";

const market: Market = {
  bidders: ["x", "y"],
  items: ["a", "b"],
  valuations: [
    [5, 2],
    [4, 3],
  ],
};

describe("rules and money", () => {
  it("gives the extremes of Shapley and Shubik's three houses", () => {
    const houses = marketOf(
      [
        [23, 22, 21],
        [26, 24, 22],
        [20, 21, 17],
      ],
      { reserves: [18, 15, 19] },
    );
    expect(bestPrices(houses, { rule: "core" })).toMatchObject({ lowest: [21, 20, 19], highest: [23, 21, 20] });
  });

  it("defaults to clearing for a square market and to core for any other", () => {
    expect([market, marketOf([[1, 2]]), marketOf([[1], [2]])].map((m) => bestPrices(m).rule)).toEqual([
      "clearing",
      "core",
      "core",
    ]);
  });

  it("moves prices in steps of the finest decimal place", () => {
    const prices = Array.from(listPrices(marketOf([[0.3], [0.1]])), (solution) => solution.prices[0]);
    expect(prices).toEqual([0.1, 0.2, 0.3]);
    expect(countPrices(marketOf([[2]], { reserves: [1.25] }), { rule: "core" })).toMatchObject({
      count: "76",
      step: 0.01,
    });
    expect(bestPrices(market, { maxPrice: 5.5 })).toMatchObject({ step: 0.1, highest: [5.5, 4.5] });
    expect(
      diversePrices(
        marketOf([
          [0.1, 0],
          [0, 0.2],
        ]),
        { rule: "core", k: 2, measure: "abs" },
      ).diversity,
    ).toBe(0.3);
  });

  it("points to core only when someone could overpay", () => {
    expect(bestPrices(market, { by: "high" }).notes).toEqual([
      expect.stringMatching(/"y" values "b" at 3 and may pay 4.*`rule: "core"`/),
    ]);
    expect([bestPrices(market).notes, diversePrices(market, { rule: "core" }).notes]).toEqual([[], []]);
  });

  it("says what highest price is needed", () => {
    expect(() => bestPrices(market, { maxPrice: 0 })).toThrow(InfeasibleError);
    expect(() => bestPrices(market, { maxPrice: 0 })).toThrow(/item "a" must cost at least 1; raise `maxPrice`/);
  });

  it("under core, notes a market's own maxPrice if it changes nothing and refuses it otherwise", () => {
    expect(bestPrices({ ...market, maxPrice: 6 }, { rule: "core" }).notes).toEqual([
      expect.stringMatching(/does not use maxPrice/),
    ]);
    expect(() => bestPrices({ ...market, maxPrice: 4 }, { rule: "core" })).toThrow(/item "a" can cost 5, above 4/);
  });

  it("takes a packed market alike, and neither changes it nor depends on it afterwards", () => {
    const packed = { ...market, valuations: Float64Array.of(5, 2, 4, 3) };
    expect(diversePrices(packed)).toEqual(diversePrices(market));
    const list = listPrices(packed);
    expect([...packed.valuations]).toEqual([5, 2, 4, 3]);
    packed.valuations.fill(0);
    expect([...list]).toEqual([...listPrices(market)]);
    const refusing = { ...market, valuations: Float64Array.of(5, Number.NaN, 4, Number.NaN) };
    expect(bestPrices(refusing, { rule: "core" })).toMatchObject({ assignment: [["x", "a"]], highest: [5, 0] });
  });
});

describe("bad input", () => {
  it.each<[object, object, RegExp]>([
    [{ valuations: [[1, 2], [3]] }, {}, /valuations\[1\]: expected 2 valuations in the row of bidder "y"/],
    [{ valuations: [[1, 2]] }, {}, /expected 2 rows, one for each bidder, got 1/],
    [
      {
        valuations: [
          [1, "2"],
          [3, 4],
        ],
      },
      {},
      /valuations\[0\]\[1\] \(bidder "x", item "b"\): expected a number or null, got "2"/,
    ],
    [
      {
        valuations: [
          [1, 2],
          [Number.NaN, 4],
        ],
      },
      {},
      /valuations\[1\]\[0\].*got NaN/,
    ],
    [{ valuations: Float64Array.of(1, 2, 3, -Infinity) }, {}, /valuations\[1\]\[1\].*finite number, got -Infinity/],
    [{ valuations: Float64Array.of(1, 2, 3) }, {}, /expected 2 × 2 numbers/],
    [
      {
        valuations: [
          [1, null],
          [3, 4],
        ],
      },
      {},
      /item "b"\).*blank.*`rule: "core"`/,
    ],
    [{ items: ["7", 7] }, {}, /items\[1\]: "7" is listed twice/],
    [{ bidders: [] }, {}, /bidders: .*empty/],
    [{ bidders: ["x"], valuations: [[1, 2]] }, { rule: "clearing" }, /as many bidders as items, got 1 and 2/],
    [{ reserves: [1, 0] }, {}, /clearing rule takes no reserves/],
    [{ reserves: [1] }, { rule: "core" }, /expected 2 reserves/],
    [{ reserves: [1, -1] }, { rule: "core" }, /reserves\[1\]: .*got -1/],
    [{ max_price: 3 }, {}, /unknown key "max_price"; did you mean "maxPrice"/],
    [{ reservePrices: [1, 1] }, {}, /did you mean "reserves"/],
    [{}, { rule: "core", maxPrice: 9 }, /core rule takes no highest price/],
    [{}, { maxPrice: "9" }, /maxPrice: .*got "9"/],
    [{}, { rule: "cor" }, /did you mean "core"/],
    [{}, { forbid: ["a,1"] }, /forbid: prices cannot be/],
    [{}, { summary: "yes" }, /summary: expected true or false/],
  ])("%j with %j", (change, options, message) => {
    const run = () => diversePrices({ ...market, ...change }, options);
    expect(run).toThrow(InputError);
    expect(run).toThrow(message);
  });

  it("refuses amounts that cannot be exact", () => {
    expect(() => bestPrices(marketOf([[2e15]]))).toThrow(LimitError);
    expect(() => bestPrices(marketOf([[5, 0.1 + 0.2]]))).toThrow(
      /valuations\[0\]\[1\].*0.30000000000000004 has 17 decimal places/,
    );
  });
});

describe("checkPrices", () => {
  const reason = (instance: Market, prices: number[], rule?: "core") =>
    checkPrices(instance, [{ prices }], { rule }).verdicts[0].reason;

  it("names the fault", () => {
    expect(reason(market, [0, 0])).toBe('item "a" is over-demanded: the 2 bidders "x", "y" want nothing else');
    expect(
      reason(
        marketOf([
          [4, 4, 0],
          [4, 4, 0],
          [4, 4, 0],
        ]),
        [1, 1, 0],
      ),
    ).toMatch(/2 items "i0", "i1" are over-demanded: the 3 bidders/);
    expect(reason(market, [5, 4], "core")).toMatch(/item "b" stays unsold above its reserve of 0/);
    expect(reason(marketOf([[4, 4]]), [1, 1])).toMatch(/"i0", "i1" stays unsold above its reserve: only bidder "b0"/);
    expect(reason(market, [6, 4])).toBe('item "a" costs 6, above the highest price of 5');
    expect(reason(market, [1, -1])).toBe('item "b" costs -1, below 0');
    expect(reason({ ...market, reserves: [2, 0] }, [1, 0], "core")).toMatch(/below its reserve of 2/);
    expect(reason(market, [1.5, 0])).toMatch(/no multiple of the step 1/);
    expect(reason(market, [1])).toMatch(/expected 2 prices/);
  });

  it("sets the diversity beside the optimum", () => {
    const saved = [{ prices: [1, 0] }, { prices: [2, 0] }];
    expect(checkPrices(market, saved)).toMatchObject({ feasible: true, diversity: 2, optimum: 4, optimal: false });
    expect(() => checkPrices(market, [{ prices: [1, "0"] }])).toThrow(/solutions\[0\].prices\[1\]: expected a number/);
  });
});

test("reserves among the options get a note that says where they belong", () => {
  const { notes } = bestPrices({ bidders: ["x"], items: ["a"], valuations: [[5]] }, { reserves: [2] });
  expect(notes).toEqual(['Ignored the unknown option "reserves"; "reserves" belongs in the instance.']);
});
