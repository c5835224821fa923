import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readItems } from "@div/io";
import { expect, test } from "vitest";
import { div, example, folder } from "./support.js";

test("writes a workbook, and sums it up unless told to be quiet", async () => {
  const path = join(folder(), "plan.xlsx");
  const words = ["best", "closures", example("release.csv"), "--output", path];
  const { out, err } = await div(...words);
  expect([out, err]).toEqual(["", expect.stringMatching(/^The selection .*\s36\.\nWrote .*plan\.xlsx\n$/s)]);
  const { instance } = await readItems([{ name: path, bytes: readFileSync(path) }], { sheet: "Selection 1" });
  expect([instance.ids.length, instance.values.reduce((a, b) => a + b)]).toEqual([12, 36]);
  expect(await div(...words, "--quiet")).toEqual({ exit: 0, out: "", err: "" });
});

test("the summary of alternatives has the figures of each", async () => {
  const path = join(folder(), "plans.html");
  const { err } = await div("diverse", "closures", example("release.csv"), "-k", "4", "--within", "15%", "-o", path);
  expect(err.match(/^\w+ +3\d /gm).map((row) => row.split(/ +/).join(" ").trim())).toEqual([
    "Best 36",
    "1 32",
    "2 32",
    "3 31",
    "4 31",
  ]);
});

test("writes GeoJSON, with a note on its coordinates", async () => {
  const path = join(folder(), "cuts.geojson");
  const { err } = await div("best", "cuts", example("roads.json"), "--output", path, "--quiet");
  expect(err).toMatch(/^Note: The positions are not longitude and latitude.*\n$/);
  expect(JSON.parse(readFileSync(path, "utf8")).features).toHaveLength(506);
});

test.each([
  [["best", "cuts", example("pipeline.csv"), "--source", "reservoir", "--sink", "town"], /--positions/],
  [["best", "closures", example("release.csv")], /only cuts/],
  [["count", "cuts", example("roads.json")], /not GeoJSON/],
  [["best", "cuts", example("roads.json"), "--summary"], /--summary/],
])("writes no GeoJSON at all where it cannot: %#", async (words, message) => {
  const place = folder();
  const { exit, err } = await div(...words, "--output", join(place, "out.geojson"));
  expect([exit, err, readdirSync(place)]).toEqual([2, expect.stringMatching(message), []]);
});
