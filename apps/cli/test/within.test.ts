import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { LevelSolver } from "../../../packages/flow/src/levels.js";
import { Pseudoflow } from "../../../packages/flow/src/pseudoflow.js";
import { div, EXAMPLES, example, file, folder, json } from "./support.js";

const ROADS = example("roads.json");

afterEach(() => vi.restoreAllMocks());

test("one exact cut suggests a tolerance, which gives real alternatives", async () => {
  expect((await div("diverse", "cuts", ROADS)).err).toContain("--within 10%");
  const { out, err } = await div("diverse", "cuts", ROADS, "-k", "4", "--within", "5%");
  expect(out).toMatch(/27 sources \(.*The budget is 6,615.*Any two share 13% of their capacity on average/s);
  expect(err).not.toContain("--within 10%");
});

test("check takes the tolerance from a saved result, and a tighter one refuses it", async () => {
  const saved = file(await json("diverse", "cuts", ROADS, "--within", "10%"));
  expect(await json("check", "cuts", ROADS, "--result", saved)).toMatchObject({ feasible: true, optimal: true });
  expect(await div("check", "cuts", ROADS, "--result", saved, "--within", "1")).toMatchObject({ exit: 1 });
});

test("the trade-off is a table, a CSV file and a plot", async () => {
  const { tradeoff } = await json("diverse", "cuts", ROADS, "--tradeoff");
  const { out } = await div("diverse", "cuts", ROADS, "--tradeoff", "--summary", "--csv");
  expect(out.trim().split(/\r?\n/)).toEqual(["meanCost,overlap", ...tradeoff.map((one) => Object.values(one).join())]);
  expect((await div("diverse", "cuts", ROADS, "--tradeoff")).out).toMatch(/Mean capacity.*\n +6,300 +0.00% +18,900 +█/);
  const path = join(folder(), "plot.svg");
  await div("diverse", "cuts", ROADS, "--picture", "tradeoff", "-o", path);
  expect(readFileSync(path, "utf8")).toContain("What a tolerance buys");
});

test.each([
  ["diverse", "--within=-5%"],
  ["diverse", "--within=much"],
  ["diverse", "--within=5%", "--curve"],
  ["diverse", "--within=5%", "--solver=sfm"],
  ["diverse", "--tradeoff", "--csv"],
  ["disjoint", "--within=5%"],
])("%s %s %s is a usage error", async (action, ...flags) => {
  expect(await div(action, "cuts", ROADS, ...flags)).toMatchObject({ exit: 2, out: "" });
});

test.each([[[]], [["--within", "10%"]]])("a flow that stops short is exit 70, with %j", async (flags) => {
  vi.spyOn(Pseudoflow.prototype, "run").mockImplementation(() => {});
  const { exit, out, err } = await div("diverse", "cuts", ROADS, ...flags);
  expect({ exit, out }).toEqual({ exit: 70, out: "" });
  expect(err).toContain("the check of a proof failed");
});

test.each([
  [EXAMPLES.cuts, "-k", "7"],
  [ROADS, "--tradeoff", "--summary"],
])("a corrupted flow under the levels is exit 70, for %s %s", async (...args) => {
  const { flowOn } = LevelSolver.prototype;
  vi.spyOn(LevelSolver.prototype, "flowOn").mockImplementation(function (arc) {
    return flowOn.call(this, arc) + Number(arc === 1);
  });
  expect(await div("diverse", "cuts", ...args)).toMatchObject({ exit: 70, out: "" });
});
