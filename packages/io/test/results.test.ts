import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvHeader, csvRows, type Problem, readSolutions, type SavedResult } from "../src/index.js";
import { file } from "./support.js";

const read = async (content: string | Uint8Array, problem: Problem) =>
  (await readSolutions(file(content, "saved"), problem)).instance;

const edges = [
  { index: 0, source: "s", target: "=1+1", capacity: 1.5 },
  { index: 3, source: "a,b", target: "007", capacity: 1.234 },
];
const cuts = [{ edges }, { edges: [] }];
const matchings = [
  { pairs: [["ann", "city"]], unmatched: { left: ["bo"], right: ["\x1b[0m"] } },
  { pairs: [], unmatched: { left: [], right: [] } },
];
const prices = { solutions: [{ prices: [3, 0.25] }, { prices: [4, 1] }], columns: ["a", "b"] };

// Stored results must open for ever: add fixtures, and never change one.
test.each<[string, Problem, SavedResult]>([
  ["cuts.csv", "cuts", { solutions: cuts }],
  ["cuts.json", "cuts", { solutions: cuts, measure: "cov" }],
  ["vertex-cuts.csv", "cuts", { solutions: [{ vertices: ["NA"] }, { vertices: [] }] }],
  ["matchings.csv", "matchings", { solutions: matchings }],
  ["matchings.jsonl", "matchings", { solutions: matchings }],
  ["prices.csv", "prices", prices],
  ["prices.json", "prices", { ...prices, measure: "abs" }],
  ["solutions.csv", "solutions", { solutions: [{ elements: ["small", "none"] }], columns: ["cpu", "gpu"] }],
])("opens the stored result %s", async (name, problem, result) => {
  expect(await read(readFileSync(new URL(`fixtures/results/${name}`, import.meta.url)), problem)).toEqual(result);
});

const awkward = fc.constantFrom(..."=+-@'\",;|{}# \t\r\n\x1b\0\\a1\ufeff\u202e", "\ud800", "\\u0041", "NA", "😀");
const name = fc.oneof(fc.string({ unit: awkward, maxLength: 5 }), fc.string({ unit: "binary" }));
const amount = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });
const record = <T>(fields: { [K in keyof T]: fc.Arbitrary<T[K]> }) => fc.record(fields, { noNullPrototype: true });

test.each<[Problem, fc.Arbitrary<unknown>]>([
  ["cuts", record({ edges: fc.array(record({ index: fc.nat(), source: name, target: name, capacity: amount })) })],
  ["cuts", record({ vertices: fc.array(name) })],
  [
    "matchings",
    record({
      pairs: fc.array(fc.tuple(name, name)),
      unmatched: record({ left: fc.array(name), right: fc.array(name) }),
    }),
  ],
  ["prices", record({ prices: fc.tuple(amount, amount) })],
  ["solutions", record({ elements: fc.tuple(name, name) })],
])("CSV of %s is harmless and reads back exactly", async (problem, solution) => {
  const inputs = [
    fc.array(solution, { minLength: 1, maxLength: 3 }),
    fc.uniqueArray(name, { minLength: 2, maxLength: 2 }),
  ] as const;
  await fc.assert(
    fc.asyncProperty(...inputs, async (solutions, columns) => {
      const csv = csvHeader(problem) + solutions.map((one, at) => csvRows(problem, one, at + 1, columns)).join("");
      const outsideQuotes = csv.replace(/"((?:[^"]|"")*)"/g, (_, cell: string) => cell.replaceAll(",", "_"));
      expect(outsideQuotes).not.toMatch(/[,;][=+\-@]|(?!\n)\p{Cc}/u);
      const named = problem === "prices" || problem === "solutions";
      expect(await read(csv, problem)).toEqual(named ? { solutions, columns } : { solutions });
    }),
    { numRuns: 200 },
  );
});

test("reads a result that a spreadsheet has sorted and saved again, or that was typed", async () => {
  expect(await read("ITEM;Price;Solution\r\na;3;1\r\nb;1;2\r\nb;0,25;1\r\na;4;2\r\n", "prices")).toEqual(prices);
  expect(await read("left,right\n't Hooft,city", "matchings")).toMatchObject({
    solutions: [{ pairs: [["'t Hooft", "city"]] }],
  });
  expect(await read("solution,index\n1,4", "cuts")).toEqual({ solutions: [{ edges: [{ index: 4 }] }] });
});

test.each<[string, Problem, RegExp]>([
  ['{"k": 2, "diversity": 4}', "cuts", /`summary: true`/],
  ['{"solutions": [{"pairs": [], "unplaced": []}]}', "cuts", /a result for assignments, not for cuts/],
  ['{"pairs": [], "unmatched": {}}', "assignments", /a result for matchings, not for assignments/],
  ["solution,left,right,rank,score\n1,a,b,1,", "matchings", /a result for assignments, not for matchings/],
  ["solution,left,right\n1,a,b", "prices", /header solution,item,price/],
  ["solution,item,price\n1,a,1\n1,b,1\n2,a,1", "prices", /line 4: expected 2 rows/],
  ["solution,item,price\n1,a,1\n1,a,2", "prices", /line 3: the item "a" is repeated/],
])("refuses %j as %s", async (content, problem, message) => {
  await expect(read(content, problem)).rejects.toThrow(message);
});
