import { describe, expect, test } from "vitest";
import { type MarketReadOptions, readChains, readMarket } from "../src/index.js";
import { file, market, sheet, workbook } from "./support.js";

const MARKET = { bidders: ["x", "y"], items: ["a", "b"], valuations: [1500, 2.5, NaN, 3] };

describe("markets", () => {
  test.each<[string | Uint8Array, MarketReadOptions?]>([
    ["bidder,a,b\nx,1500,2.5\ny,,3"],
    ["Bids\n\n;a;b\nx;1.500 €;2,50 €\ny;NA;3 €"],
    ["a b\nx 1500 2.5\ny NA 3", { layout: "matrix" }],
    ["a,b\nx,1500,2.5\ny,NA,3"],
    ["a,bidder,b\n1500,x,2.5\n,y,3"],
    ["item,bidder,euros\na,x,1500\nb,x,2.5\nb,y,3"],
    [",bidder,a,b\n0,x,1500,2.5\n1,y,,3"],
    ["bidder,a,b,Total\nx,1500,2.5,1502.5\ny,,3,3\nTotal,1500,5.5,1505.5"],
    ["Timestamp,Email,Name,a,b\n1/2/2024 9:00,x@x.org,x,1500,2.5\n1/2/2024 9:01,y@x.org,y,,3"],
    ["item,x,y\na,1500,\nb,2.5,3", { agents: "columns" }],
    ["bidder,a,b\nx,1500,2.5\ny,-1,3", { unacceptable: "-1" }],
    ["x,a,1500\nx,b,2.5\ny,b,3"],
    ["VALUE,Bidder,Item,town\n1500,x,a,p\n2.5,x,b,q\n3,y,b,r"],
    ["wer;was;wie viel\nx;a;1500\nx;b;2,5\ny;b;3"],
    ["p,q,r,s\na,0,x,1500\nb,0,x,2.5\nb,0,y,3", { columns: ["r", "p", "s"] }],
    [
      workbook({
        S: sheet([
          [null, "a", "b"],
          ["x", 1500, 2.5],
          ["y", null, 3],
        ]),
      }),
    ],
  ])("reads table %#", async (content, options) => {
    expect((await market(content, options)).market).toEqual(MARKET);
  });

  test.each([
    "bidder,a,b\nReserve price,,1\nx,1500,2.5\ny,,3",
    "bidder,item,value,reserve\nx,a,1500,\nx,b,2.5,1\ny,b,3,1",
    "x,a,1500\nx,b,2.5\ny,b,3\nreserve,b,1",
  ])("reads the reserves of %j", async (content) => {
    expect((await market(content)).market).toEqual({ ...MARKET, reserves: [0, 1] });
  });

  test("numbers what has no names", async () => {
    const bare = await market("5,2\n4,3");
    expect(bare.market).toEqual({ bidders: ["1", "2"], items: ["1", "2"], valuations: [5, 2, 4, 3] });
    expect(bare.notes).toMatch(/no names/);
    expect((await market("a,b\n5,2\n4,3", { rowNames: false })).market).toEqual({ ...bare.market, items: ["a", "b"] });
    expect((await market("x,5,2\ny,4,3", { layout: "matrix", header: false })).market).toEqual({
      ...bare.market,
      bidders: ["x", "y"],
    });
  });

  test("notes what it assumes", async () => {
    expect((await market("x,a,1\ny,A,2")).notes).toMatch(/"a" and "A" as different names[\s\S]*2 pairs with no row/);
    const total = await market("bidder,a,b\nx,1,2\nTotal,5,5");
    expect([total.market.bidders, total.notes]).toEqual([["x", "Total"], expect.stringContaining('kept "Total"')]);
  });

  test.each([
    ["1,1,5\n2,2,3", /`layout: "rows"` or `layout: "matrix"`/],
    ["x,5,2\ny,4,3", /`layout: "rows"` or `layout: "matrix"`/],
    ["x,5,2,7\ny,4,3,1", /`header: true` or `header: false`/],
    ["a,b,c,d\n5,2,1,1\n4,3,1,1", /`rowNames: true`/],
    ["item,x,y\na,1,2\nb,3,4", /`agents: "columns"`/],
    ["bidder,a,b\nx,1,5,2\ny,1,2", /line 2, column 4: .*no heading/],
    ["bidder,a,b\nx,1,2\ny,1O,2", /line 3, column 2: expected a number, got "1O"/],
    ["bidder,a,b,c\nx,1,2,3\nx,1,2,3", /line 3: "x" appears twice/],
    ["x,a,1\nx,a,2", /line 2, column 3: line 1 has another value/],
    ["x,a,1O\nx,b,2\ny,a,3", /line 1, column 3: expected a number/],
    ['{"bidders": ["x"], "items": ["a", "b"],\n"valuations": [[1]]}', /line 2, valuations\[0\]: this row/],
    ['{"bidders": [], "items": [], "valuations": [], "reserve": []}', /did you mean "reserves"/],
  ])("refuses %j", async (content, message) => {
    await expect(market(content)).rejects.toThrow(message);
  });

  test("reads JSON", async () => {
    const json = '{"bidders": [7], "items": ["a", "b"], "valuations": [[NaN, 2]], "maxPrice": 6, "reserves": [0, 1]}';
    const instance = { bidders: ["7"], items: ["a", "b"], valuations: [[null, 2]], maxPrice: 6, reserves: [0, 1] };
    expect((await readMarket(file(json))).instance).toEqual(instance);
  });
});

describe("chains", () => {
  const chains = [{ name: "cpu", elements: ["s", "l"], values: [2, 8] }];

  test("reads chains and implications", async () => {
    const problem = { chains, implications: [{ if: ["cpu", "s"], then: ["cpu", "l"] }] };
    expect((await readChains(file(JSON.stringify(problem)))).instance).toEqual(problem);
  });

  test.each([
    [{ chains, implication: [] }, /line 15, implication: .*did you mean "implications"/],
    [{ chains, implications: [{ if: ["cpu"] }] }, /line 17, implications\[0\].if: expected a chain and/],
    [{ chains: [{ name: "a", elements: [null] }] }, /line 6, chains\[0\].elements\[0\]: expected a name/],
  ])("names the place of fault %#", async (problem, message) => {
    await expect(readChains(file(JSON.stringify(problem, null, 1)))).rejects.toThrow(message);
  });
});
