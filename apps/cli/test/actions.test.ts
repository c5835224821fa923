import { readFileSync } from "node:fs";
import { join } from "node:path";
import { diverseMinCuts } from "@div/mincut";
import { describe, expect, test } from "vitest";
import { div, EXAMPLES, file, folder, json, paths } from "./support.js";

const MARKET = {
  bidders: ["x", "y"],
  items: ["a", "b"],
  valuations: [
    [5, 2],
    [4, 3],
  ],
  maxPrice: 6,
};

const NOUNS = { cuts: "minimum cut", matchings: "stable matching", prices: "core price vector", solutions: "solution" };
const BEST = {
  cuts: "nearest the source",
  matchings: "that is best for the left side",
  prices: "with the lowest prices",
  solutions: "that is earliest in every chain",
};

describe.each(Object.entries(EXAMPLES))("%s", (problem, input) => {
  test.each(["json", "csv"])("check reads back what diverse saves as %s", async (extension) => {
    const saved = join(folder(), `saved.${extension}`);
    const { diversity } = await json("diverse", problem, input, "-k", "4");
    expect(await div("diverse", problem, input, "-k", "4", "--output", saved)).toMatchObject({ exit: 0, out: "" });
    const verdict = await json("check", problem, input, "--result", saved);
    expect(verdict).toMatchObject({ feasible: true, optimal: true, k: 4, diversity });
  });

  test("list prints one feasible solution a line", async () => {
    const { out } = await div("list", problem, input, "--limit", "3", "--json");
    expect(new Set(out.trimEnd().split("\n")).size).toBe(3);
    expect(await json("check", problem, input, "--result", file(out, "all.jsonl"))).toMatchObject({
      feasible: true,
      k: 3,
    });
    expect((await div("list", problem, input, "--limit", "3")).out).toMatch(/^(.+\n){3}$/);
  });

  test.each(["diverse", "disjoint", "best", "explain"])(
    "%s prints its figures as text, and its rows as CSV",
    async (action) => {
      const result = await json(action, problem, input);
      const { out } = await div(action, problem, input);
      const figure = (value) => Number(value).toLocaleString("en-US");
      const sentences = {
        diverse: () => `3 ${NOUNS[problem]}s with diversity ${figure(result.diversity)} (sum), proved optimal.`,
        disjoint: () =>
          result.size > 1 ? `${result.size} ${NOUNS[problem]}s with nothing in common` : "the most is 1.",
        best: () => `The ${NOUNS[problem]} ${BEST[problem]}.`,
        explain: () =>
          `There are ${result.count ? figure(result.count) : `at least ${figure(result.countAtLeast)}`} ${NOUNS[problem]}s.`,
      };
      expect(out.replaceAll("\n", " ")).toContain(sentences[action]());
      expect(out).not.toMatch(/undefined|NaN|\[object| \n|.{101}/);

      const [, ...rows] = (await div(action, problem, input, "--csv")).out.trimEnd().split("\n");
      const size = ({ edges, pairs, unmatched, prices, elements }) =>
        (edges ?? prices ?? elements ?? [...pairs, ...unmatched.left, ...unmatched.right]).length;
      if (action === "explain") expect(rows).toHaveLength(result.forced.length + result.varying.length);
      else
        expect(rows.map((row) => Number.parseInt(row, 10))).toEqual(
          result.solutions.flatMap((one, at) => Array(size(one)).fill(at + 1)),
        );
    },
  );

  test("a summary has no solutions", async () => {
    for (const action of ["diverse", "disjoint", "best"]) {
      expect(await json(action, problem, input, "--summary")).not.toHaveProperty("solutions");
    }
  });

  test.each(["svg", "html"])("diverse draws each solution in %s", async (extension) => {
    const output = join(folder(), `picture.${extension}`);
    const { diversity } = await json("diverse", problem, input);
    await div("diverse", problem, input, "--output", output);
    const picture = readFileSync(output, "utf8");
    expect(picture).toContain(`<title>3 diverse ${NOUNS[problem]}s`);
    expect(picture).toContain(`Diversity ${diversity} (sum), the greatest possible.`);
    expect(new Set(picture.match(/(?<=data-solution=")\d+/g))).toEqual(new Set(["1", "2", "3"]));
  });
});

test("the JSON is the library's result", async () => {
  const graph = paths(2, 3);
  expect(await json("diverse", "cuts", file(graph), "-k", "4", "--curve")).toEqual(
    diverseMinCuts(graph, { k: 4, curve: true }),
  );
});

test("results without solutions are CSV tables", async () => {
  const graph = file(paths(2, 3));
  const csv = async (action: string, ...flags: string[]) => (await div(action, "cuts", graph, "--csv", ...flags)).out;
  expect(await csv("count")).toBe("count\n9\n");
  expect(await csv("diverse", "--curve", "--summary")).toBe("k,diversity\n1,0\n2,4\n3,12\n");
  expect(await csv("disjoint", "--summary")).toMatch(/^cutValue,.*,size,forced\n2,.*,3,0\n$/);
  expect(await csv("explain")).toContain('"s,v0_1",varying,true,false\n');
});

test("no cell of a CSV table is a formula", async () => {
  const chains = file({ chains: [{ name: "=1+1", elements: ["a;@b\u001b"] }] });
  expect((await div("explain", "solutions", chains, "--csv")).out).toContain(`"'=1+1,a\\u003b@b\\u001b",forced`);
});

test("best picks either end of a user's lattice, after steering", async () => {
  const chains = file({ chains: [{ name: "size", elements: ["S", "M", "L"] }] });
  expect((await json("best", "solutions", chains)).solutions).toEqual([{ elements: ["S"] }]);
  const top = await json("best", "solutions", chains, "--by", "top", "--forbid", "size,L");
  expect(top).toMatchObject({ by: "top", solutions: [{ elements: ["M"] }] });
});

test("check exits with 1 and says why", async () => {
  const saved = file({ solutions: [{ edges: [{ index: 0 }, { index: 2 }] }, { edges: [{ index: 0 }] }] });
  const { exit, out } = await div("check", "cuts", file(paths(2, 2)), "--result", saved);
  expect(exit).toBe(1);
  expect(out).toMatch(/1 of the 2 solutions is infeasible\.\nSolution 2: .*v1_1/);
});

test("check takes the saved measure and kind of cut, unless told otherwise", async () => {
  const graph = file(paths(2, 3));
  const saved = file(await json("diverse", "cuts", graph, "--vertex", "--measure", "cov"));
  expect(await json("check", "cuts", graph, "--result", saved)).toMatchObject({
    cut: "vertices",
    measure: "cov",
    diversity: 4,
  });
  expect((await json("check", "cuts", graph, "--result", saved, "--measure", "sum")).measure).toBe("sum");
});

test("JSON written in pieces is the library's result", async () => {
  const graph = paths(1201, 2);
  expect(await json("diverse", "cuts", file(graph))).toEqual(diverseMinCuts(graph));
});

test("check takes the saved rule and weighing", async () => {
  const [market, graph] = [file(MARKET), file(paths(2, 3))];
  const prices = file(await json("diverse", "prices", market, "--rule", "core"));
  expect(await json("check", "prices", market, "--result", prices)).toMatchObject({ rule: "core", optimal: true });
  const cuts = file(await json("diverse", "cuts", graph, "--weigh", "count"));
  expect((await json("check", "cuts", graph, "--result", cuts)).weigh).toBe("count");
});

test("check matches saved prices to items by name", async () => {
  const check = (items: string[], prices: number[]) =>
    div("check", "prices", file(MARKET), "--result", file({ items, solutions: [{ prices }] }));
  expect((await check(["b", "a"], [1, 3])).exit).toBe(0);
  expect((await check(["a", "b"], [1, 3])).exit).toBe(1);
  expect(await check(["a", "c"], [3, 1])).toMatchObject({ exit: 2, err: expect.stringContaining('no "c"') });
});

test.each([
  ["poset", "dot", "digraph steps"],
  ["curve", "svg", "<title>Diversity against k</title>"],
])("--picture %s gets its data", async (picture, extension, mark) => {
  const output = join(folder(), `picture.${extension}`);
  expect((await div("diverse", "cuts", EXAMPLES.cuts, "--picture", picture, "-o", output)).exit).toBe(0);
  expect(readFileSync(output, "utf8")).toContain(mark);
});
