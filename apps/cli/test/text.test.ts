import { expect, test } from "vitest";
import { progressLine } from "../src/system/progress.js";
import { shorten, widthOf } from "../src/text/width.js";
import { div, example, file, paths } from "./support.js";

test("what is shared is said once, and parallel edges and labels are told", async () => {
  const graph = file({
    source: "s",
    sink: "t",
    nodes: [{ id: "a", label: "Depot" }],
    edges: [
      { source: "s", target: "t", capacity: 5 },
      { source: "s", target: "a", capacity: 1 },
      { source: "s", target: "a", capacity: 0.5 },
      { source: "a", target: "t", capacity: 1.5 },
    ],
  });
  expect((await div("diverse", "cuts", graph, "-k", "2")).out).toBe(`Minimum cut value 6.5, from s to t.
Directed graph of 3 vertices and 4 edges; capacities come from "capacity".

2 minimum cuts with diversity 3 (sum), proved optimal.
Both are distinct, and they are 3 apart.

In every cut: #0 s → t (capacity 5)

Edge              Capacity  1  2
#1 s → Depot (a)         1  ●  ·
#2 s → Depot (a)       0.5  ●  ·
#3 Depot (a) → t       1.5  ·  ●
`);
});

test("a unique cut is printed once, and so is a repeat", async () => {
  const { out } = await div("diverse", "cuts", file(paths(1, 1)), "-k", "5");
  expect(out).toContain("The minimum cut is unique");
  expect(out.match(/s → t/g)).toHaveLength(1);
  expect((await div("diverse", "cuts", file(paths(1, 2)), "-k", "4", "--nested")).out).toContain(
    "2 repeats 1, 4 repeats 3",
  );
});

test("a large table is cut short both ways", async () => {
  const { out } = await div("disjoint", "cuts", file(paths(3, 100)));
  expect(out).toMatch(/Not shown: 270 of the 300 edges and \d+ of the 100 cuts\. Use --csv or --json/);
  expect(out).not.toMatch(/.{101}/);
});

test("matchings show ranks, the unmatched and the tie rule", async () => {
  const preferences = file({ left: { ann: [["x", "y"]], bo: ["x"] }, right: { x: ["ann", "bo"], y: ["ann"] } });
  const { out } = await div("best", "matchings", preferences);
  for (const part of ["weakly stable", "in the order listed.", "x (1/1)", "on the left: bo", "on the right: y"]) {
    expect(out).toContain(part);
  }
});

test("a heuristic answer is not called optimal", async () => {
  const tables = ["students", "supervisors", "places"].map((name) => example(`projects-${name}.csv`));
  const run = (...flags: string[]) =>
    div("diverse", "matchings", ...tables, "--layout", "scores", "--ties", "order", ...flags);
  const { optimal, upperBound } = JSON.parse((await run("--json")).out);
  expect(optimal).toBe(false);
  expect((await run()).out.replaceAll("\n", " ")).toContain(`not proved optimal; the optimum is at most ${upperBound}`);
});

test("prices show the rule, the buyer and the range", async () => {
  const market = file({ bidders: ["x", "y"], items: ["a"], valuations: [[5.5], [4]] });
  const { out } = await div("best", "prices", market, "--by", "high");
  expect(out).toMatch(/Rule core[\s\S]*\na +x +4\.0 +5\.5 +5\.5 \(0\.0\)\n[\s\S]*no item: y/);
});

test("names stay text in every output", async () => {
  const name = "\u001b[2J\u009b\u202e\n";
  const chains = file({ chains: [{ name: "__proto__", elements: [name, "=1+1"] }] });
  for (const action of ["diverse", "list", "explain", "best"]) {
    for (const flags of [[], ["--json"]]) {
      const { exit, out } = await div(action, "solutions", chains, ...flags);
      expect(exit).toBe(0);
      expect(out.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  }
  expect(JSON.parse((await div("best", "solutions", chains, "--json")).out).solutions[0].elements).toEqual([name]);
});

test("wide characters keep a table aligned", async () => {
  expect(["東京", "e\u0301", "👩‍👩‍👧", "a → b"].map(widthOf)).toEqual([4, 1, 2, 5]);
  expect(shorten("東京都千代田区", 9)).toBe("東京…田区");
  const chains = ["東京都", "Oslo"].map((name) => ({ name, elements: ["x"] }));
  expect((await div("best", "solutions", file({ chains }))).out).toContain("東京都  x\nOslo    x\n");
});

test("progress shows on a terminal only, after half a second, and is erased", () => {
  const written: string[] = [];
  const write = (text: string) => void written.push(text);
  expect(progressLine({ write }).onProgress).toBeUndefined();
  let time = 0;
  const line = progressLine({ write, columns: 80 }, () => time);
  for (time of [100, 600, 610]) line.onProgress?.({ stage: "flow", done: 1, total: 4 });
  line.stop();
  time = 5000;
  line.onProgress?.({ stage: "flow", done: 2 });
  expect(written).toEqual(["\r\u001b[Kflow 25% (0.6 s)", "\r\u001b[K"]);
});

test("explain rounds a vast count down", async () => {
  expect((await div("explain", "cuts", file(paths(200, 2)))).out).toContain("at least 1.60e+60 minimum cuts");
});
