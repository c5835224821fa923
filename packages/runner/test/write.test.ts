import { expect, test } from "vitest";
import { readSheets } from "../../io/src/table/read.js";
import { notesOnWriting, runJob, write } from "../src/index.js";

const source = (text, name = "in.csv") => ({ name, bytes: new TextEncoder().encode(text) });
const run = (action, problem, texts, options = {}, more = {}) =>
  runJob({ action, problem, sources: [texts].flat().map((text, at) => source(text, `in${at}`)), options, ...more });
const text = async (outcome, format) => [...(await write(outcome, format))].join("");
const keeping = (outcome, ...kept) => ({
  ...outcome,
  kept: kept.map(([of, columns, rows]) => ({ of, columns, rows: new Map(Object.entries(rows)) })),
});

/** A function that gives the rows of a sheet of an outcome's workbook, as div's own reader sees them. */
async function book(outcome) {
  const [bytes] = await write(outcome, "xlsx");
  const sheets = await readSheets({ name: "out.xlsx", bytes }, {}, []);
  return (name) => sheets.find(({ sheet }) => sheet === name).rows.map((row) => row.join("|"));
}

const ITEMS = "name,value,requires,solution,price\n007,5,=1+1,-3,a;b\n=1+1,-2,,@x,\nwaste,-1,,no,no\n";
const KEEP = { keep: ["solution", "price"], role: "name=name" };

test("JSON has the kept columns of what the result holds", async () => {
  const kept = { items: { "007": { solution: "-3", price: "a;b" }, "=1+1": { solution: "@x", price: "" } } };
  for (const action of ["best", "list"]) {
    expect(JSON.parse(await text(await run(action, "closures", ITEMS, KEEP), "json")).kept).toEqual(kept);
  }
  const explained = JSON.parse(await text(await run("explain", "closures", ITEMS, KEEP), "json"));
  expect(Object.keys(explained.kept.items)).toEqual(["007", "=1+1", "waste"]);
  expect(await text(await run("best", "closures", ITEMS, { ...KEEP, summary: true }), "json")).not.toContain("kept");
});

test("CSV has them as further columns, and still reads back", async () => {
  const csv = await text(await run("best", "closures", ITEMS, KEEP), "csv");
  expect(csv).toBe("solution,item,total_value,item_solution,price\n1,007,3,-3,\"a;b\"\n1,'=1+1,3,'@x,\n");
  const saved = source(csv);
  expect((await run("check", "closures", ITEMS, KEEP, { saved })).result.feasible).toBe(true);
  expect((await run("best", "closures", ITEMS, { ...KEEP, like: saved })).result.changes).toBe(0);
  expect(await text(await run("explain", "closures", ITEMS, KEEP), "csv")).toContain("waste,never,false,false,no,no\n");
});

test("prices carry the columns of the bidder who gets each item", async () => {
  const outcome = await run("best", "prices", "bidder,phone,a,b\nx,01,5,2\ny,02,1,3", { keep: ["phone"] });
  expect(await text(outcome, "csv")).toBe("solution,item,price,phone\n1,a,0,01\n1,b,0,02\n");
  expect((await book(outcome))("Price vector 1")).toEqual([
    "Item|Goes to|Price|Buyer's gain|phone",
    "a|x|0|5|01",
    "b|y|0|3|02",
  ]);
});

test("a workbook keeps text as it is", async () => {
  const ids = ["007", "=1+1", "constructor", "__proto__", "_x0041_", "a\u0007<b>&", "1e3"];
  const outcome = await run("best", "closures", JSON.stringify(ids.map((id) => ({ id, value: 1 }))));
  expect((await book(outcome))("Selection 1")).toEqual(["Item|Value", ...ids.map((id) => `${id}|1`)]);
});

test("a workbook sets the best beside the alternatives", async () => {
  const sheet = await book(await run("diverse", "closures", ITEMS, { ...KEEP, k: 2, within: 1 }));
  expect(sheet("Summary").join("\n")).toMatch(/Selection\|Value\|.*\nBest\|3\|.*Inputs\|*\nin0/s);
  const [titles, first] = sheet("Comparison");
  expect(titles).toBe("Item|Value|Differs|Best|Selection 1|Selection 2|solution|price");
  expect(first).toMatch(/^waste\|-1\|yes\|\|/);
});

test("a roster is in alphabetical order, with kept columns and nobody's rank", async () => {
  const instance = {
    left: { Zoe: ["Maps"], Al: ["Maps"], Out: ["Maps"] },
    right: { Maps: ["Zoe", "Al", "Out"], Idle: [] },
    capacities: { Maps: 2, Idle: 1 },
  };
  const outcome = await run("best", "matchings", JSON.stringify(instance));
  const kept = [
    ["left", ["mail"], { Al: ["al@example.org"] }],
    ["right", ["room"], { Maps: ["012"] }],
  ];
  const sheet = await book(keeping(outcome, ...kept));
  const trimmed = (name) => sheet(name).map((row) => row.replace(/\|+$/, ""));
  expect(trimmed("Roster 1")).toEqual([
    "Partner|room|Agent|mail",
    "Idle||(nobody)",
    "Maps|012|Al|al@example.org",
    "Maps|012|Zoe",
  ]);
  expect(trimmed("Matching 1")).toEqual([
    "Agent|Partner|Choice|mail|room",
    "Zoe|Maps|1||012",
    "Al|Maps|1|al@example.org|012",
    "Out|(unmatched)",
  ]);
});

const network = (x) =>
  JSON.stringify({
    source: "s",
    sink: "t",
    nodes: [
      { id: "s", x: 1, y: 50 },
      { id: "a", x, y: 51 },
      { id: "t", x: 3, y: 52 },
    ],
    edges: [
      { source: "s", target: "a", capacity: 2 },
      { source: "a", target: "t", capacity: 1 },
      { source: "a", target: "t", capacity: 1 },
    ],
  });
const features = async (outcome) => JSON.parse(await text(outcome, "geojson")).features;

test.each(["diverse", "disjoint", "best", "explain", "count", "list"])("%s has a workbook", async (action) => {
  expect((await book(await run(action, "cuts", network(2))))("Summary").join()).toContain("cut value 2");
});

test("GeoJSON has each edge's course, cuts and kept columns", async () => {
  const outcome = await run("diverse", "cuts", network(2), { k: 2, nested: true });
  const instance = { ...outcome.instance, geographic: true, courses: [Float64Array.of(1, 50, 9, 9, 2, 51)] };
  const all = await features(keeping({ ...outcome, instance }, ["edges", ["Cuts", "street"], { 0: ["c", "High St"] }]));
  expect(all[0]).toEqual({
    type: "Feature",
    geometry: {
      type: "LineString",
      coordinates: [
        [1, 50],
        [9, 9],
        [2, 51],
      ],
    },
    properties: {
      index: 0,
      source: "s",
      target: "a",
      capacity: 2,
      cut_count: 1,
      cuts: "1",
      cut_1: 1,
      cut_2: 0,
      edge_Cuts: "c",
      street: "High St",
    },
  });
  expect(all[2]).toMatchObject({
    geometry: {
      coordinates: [
        [2, 51],
        [3, 52],
      ],
    },
    properties: { cuts: "2", street: null },
  });
  expect(await notesOnWriting({ ...outcome, instance }, "geojson")).toEqual([]);
});

test("GeoJSON shows vertex cuts and explanations", async () => {
  const points = await features(await run("best", "cuts", network(2), { vertex: true }));
  expect(points.map(({ geometry, properties }) => [geometry.type, properties.cut_1].join())).toEqual([
    "Point,0",
    "Point,1",
    "Point,0",
  ]);
  const explained = await features(await run("explain", "cuts", network(2), { forbid: ["s,a"] }));
  expect(explained.map(({ properties }) => properties.status)).toEqual(["never", "forced", "forced"]);
});

test("GeoJSON says what is wrong with the positions", async () => {
  const codes = async (outcome) => (await notesOnWriting(outcome, "geojson")).map(({ code }) => code);
  const projected = await run("best", "cuts", network(500000));
  expect(await codes(projected)).toEqual(["positions-projected"]);
  const partial = {
    ...projected,
    instance: { ...projected.instance, x: Float64Array.of(1, 2, NaN), geographic: true },
  };
  expect(await codes(partial)).toEqual(["positions-missing"]);
  expect((await features(partial))[1].geometry).toBeNull();
  const bare = await run("best", "cuts", "s t 1", { source: ["s"], sink: ["t"] });
  await expect(write(bare, "geojson")).rejects.toThrow(/needs positions.*`positions`/);
});
