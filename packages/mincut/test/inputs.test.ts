import { CancelledError, LimitError } from "@div/core";
import { describe, expect, test } from "vitest";
import {
  bestMinCut,
  checkMinCuts,
  countMinCuts,
  disjointMinCuts,
  diverseMinCuts,
  explainMinCuts,
  listMinCuts,
  minCutLattice,
} from "../src/index.js";

const graphOf = (...edges) => ({
  source: "s",
  sink: "t",
  edges: edges.map(([source, target, capacity]) => ({ source, target, capacity })),
});
const line = graphOf(["s", "a"], ["a", "b"], ["b", "t"]);

describe("capacities", () => {
  test("0.1 + 0.2 ties with 0.3", () => {
    const graph = graphOf(["s", "a", 0.1], ["s", "a", 0.2], ["a", "t", 0.3]);
    expect(diverseMinCuts(graph, { k: 3 })).toMatchObject({
      cutValue: 0.3,
      diversity: 1.2,
      minDistance: 0,
      distinct: 2,
    });
  });

  test("a huge one stands for infinite, and its digits do not matter", () => {
    const graph = graphOf(["s", "a", 1e300], ["a", "b", 1e-9], ["b", "c", 1e-9], ["c", "d", Math.PI], ["d", "t", 1e18]);
    expect(countMinCuts(graph)).toMatchObject({ cutValue: 1e-9, count: "2", notes: [] });
  });

  test("decimals that do not fit are rounded with a note, and a tiny edge is still cut", () => {
    const { notes, solutions } = bestMinCut(graphOf(["s", "t", 1000 / 3], ["s", "t", 1e-30]));
    expect(notes).toEqual([expect.stringMatching(/rounded to 13 decimal places/)]);
    expect(solutions[0].edges).toHaveLength(2);
  });

  test("integers that do not fit are refused", () => {
    expect(() => countMinCuts(graphOf(["s", "a", 1e18], ["a", "t", 1e18]))).toThrow(LimitError);
  });

  test("weights too long for the engine give a bound, not a claim", () => {
    const [x, y] = [0.333333333333333, 0.142857142857143];
    const result = diverseMinCuts(graphOf(["s", "a", x], ["a", "t", x], ["s", "b", y], ["b", "t", y]), { k: 100 });
    expect(result.optimal).toBe(false);
    expect(result.diversity).toBeCloseTo(5000 * (x + y), 9);
    expect(result.upperBound).toBeGreaterThan(result.diversity);
  });

  test.each(["flow", "sfm"])("weights of many digits leave no needless repeats under cov with %s", (solver) => {
    const graph = graphOf(["s", "a", 0.1], ["a", "t", 0.1], ["s", "b", Math.PI], ["b", "t", Math.PI]);
    const result = diverseMinCuts(graph, { k: 5, measure: "cov", solver });
    expect(result.distinct).toBe(4);
    expect(result.diversity).toBeCloseTo(0.2 + 2 * Math.PI, 12);
  });

  test("a diversity past 2^53 is the nearest number, and says so", () => {
    const result = diverseMinCuts(graphOf(["s", "a", 1e15], ["a", "t", 1e15]), { k: 100, summary: true });
    expect(result).toMatchObject({ diversity: 5e18, optimal: true });
    expect(result.notes.join()).toMatch(/2\^53/);
  });

  test("come from the chosen attribute, or from none", () => {
    const graph = { source: "s", sink: "t", edges: [{ source: "s", target: "t", weight: 4, mbps: "2.5" }] };
    expect(countMinCuts(graph)).toMatchObject({ cutValue: 4, capacity: "weight" });
    expect(countMinCuts(graph, { capacity: "mbps" })).toMatchObject({ cutValue: 2.5, capacity: "mbps" });
    expect(countMinCuts(graph, { unit: true })).toMatchObject({ cutValue: 1, capacity: null });
    expect(() => countMinCuts(graph, { capacity: "mbp" })).toThrow(/did you mean "mbps"/);
  });
});

test.each([
  [null, {}, /graph: expected an object/],
  [{ edges: {} }, {}, /edges: expected a list/],
  [graphOf(["s", "t", -1]), {}, /edges\[0\]\.capacity: the capacity -1 is negative/],
  [graphOf(["s", "t", ""]), {}, /edges\[0\]\.capacity: expected a capacity/],
  [graphOf(["s", undefined]), {}, /edges\[0\]\.target: expected a name/],
  [{ ...line, nodes: [{ id: 1 }, { id: "1" }] }, {}, /nodes\[1\]\.id: .* used twice/],
  [{ ...line, directed: "false" }, {}, /directed: expected true or false/],
  [{ edges: line.edges }, {}, /no source/],
  [line, { sink: "tt" }, /no vertex "tt"; did you mean "t"/],
  [line, { sink: "s" }, /both a source and a sink/],
  [line, { measure: "abs" }, /abs compares numbers/],
  [line, { require: "#9" }, /^require: there is no edge #9/],
  [line, { forbid: "a,s" }, /no edge "a,s"/],
  [line, { require: ["#0", "a,b"] }, /together: require "#0", require "a,b"/],
  [{ vertexCount: 2, tails: Int32Array.of(0), heads: Int32Array.of(2) }, {}, /heads\[0\]: vertex 2 is outside/],
  [{ vertexCount: 2, tails: [0], heads: [1] }, {}, /tails: expected Int32Array/],
])("bad input %# names its cause and place", (graph, options, message) => {
  expect(() => diverseMinCuts(graph, options)).toThrow(message);
});

test("a terminal may be a unique label", () => {
  const nodes = [
    { id: "s", label: "Oslo" },
    { id: "a", label: "Hub" },
    { id: "b", label: "Hub" },
  ];
  expect(countMinCuts({ ...line, nodes }, { source: "Oslo" }).sources).toEqual(["s"]);
  expect(() => countMinCuts({ ...line, nodes }, { source: "Hub" })).toThrow(/2 vertices have the label "Hub"/);
});

test("disjoint cuts are spaced out when there are more than asked for", () => {
  const tails = Int32Array.from({ length: 9 }, (_, v) => v);
  const { solutions } = diverseMinCuts({ vertexCount: 10, tails, heads: tails.map((v) => v + 1), source: 0, sink: 9 });
  expect(solutions.map(({ edges }) => edges[0].index)).toEqual([0, 4, 8]);
});

test("vertices with no edge stay out of the lattice, and a vertex cut refuses too many at once", () => {
  const graph = { vertexCount: 29e6, tails: Int32Array.of(5, 28e6), heads: Int32Array.of(28e6, 9), source: 5, sink: 9 };
  expect(minCutLattice(graph).size).toBe(3);
  expect(() => minCutLattice(graph, { vertex: true })).toThrow(/limit is 15,000,000/);
});

test("check takes a required vertex as a number, like every other action", () => {
  const graph = { vertexCount: 4, tails: Int32Array.of(0, 1, 2), heads: Int32Array.of(1, 2, 3), source: 0, sink: 3 };
  const { verdicts } = checkMinCuts(graph, [{ vertices: [1] }, { vertices: [2] }], { vertex: true, require: [1] });
  expect(verdicts.map(({ feasible }) => feasible)).toEqual([true, false]);
});

test("best gives the cut nearest either terminal", () => {
  expect(bestMinCut(line).solutions).toEqual([{ edges: [{ index: 0, source: "s", target: "a", capacity: 1 }] }]);
  expect(bestMinCut(line, { by: "sink", vertex: true }).solutions).toEqual([{ vertices: ["b"] }]);
});

test("every label that explain prints can be required", () => {
  const graph = graphOf(["s", "a, inc"], ["s", "a, inc"], ["a, inc", "t", 2]);
  const { varying } = explainMinCuts(graph);
  expect(varying.toSorted()).toEqual(["#0 s,a, inc", "#1 s,a, inc", "a, inc,t"]);
  for (const require of varying) expect(countMinCuts(graph, { require }).count).toBe("1");
});

test("check names the surviving path, and an edge that is not the graph's", () => {
  const saved = [
    [],
    [{ index: 0, source: "a", target: "b" }],
    [{ source: "a", target: "b" }],
    [{ index: 0 }, { index: 1 }],
  ];
  expect(
    checkMinCuts(
      line,
      saved.map((edges) => ({ edges })),
    ).verdicts.map(({ reason }) => reason),
  ).toEqual([
    'the path "s" → "a" → "b" → "t" survives',
    'edge #0 is "s,a" in the graph, not "a,b"',
    undefined,
    "it is a cut, but its capacity is 2 and the minimum is 1",
  ]);
});

test("a path of a million edges, in typed arrays", () => {
  const tails = Int32Array.from({ length: 1e6 }, (_, v) => v);
  const graph = { vertexCount: 1e6 + 1, tails, heads: tails.map((v) => v + 1), source: 0, sink: 1e6 };
  expect(diverseMinCuts(graph, { k: 10 })).toMatchObject({ cutValue: 1, diversity: 90, distinct: 10 });
  expect(disjointMinCuts(graph, { summary: true }).size).toBe(1e6);
});

test("a run reports progress, can be cancelled, and leaves its arguments alone", () => {
  const controller = new AbortController();
  const before = structuredClone(line);
  const onProgress = ({ stage }) => stage === "diversifying" && controller.abort();
  expect(() => diverseMinCuts(line, { onProgress, signal: controller.signal })).toThrow(CancelledError);
  expect(line).toEqual(before);
});

test("the edges of a result can be required and forbidden, and keep their keys", () => {
  const edges = ["sa", "at", "at"].map(([source, target], at) => ({
    source,
    target,
    key: `k${at}`,
    capacity: at ? 1 : 2,
  }));
  const graph = { source: "s", sink: "t", edges };
  const keysUnder = (options) => [...listMinCuts(graph, options)].map((cut) => cut.edges.map(({ key }) => key).join());
  const [first, second] = listMinCuts(graph);
  expect(keysUnder({})).toEqual(["k0", "k1,k2"]);
  expect(keysUnder({ require: second.edges })).toEqual(["k1,k2"]);
  expect(keysUnder({ forbid: first.edges[0], within: 1 })).toEqual(["k1,k2"]);
  expect(keysUnder({ forbid: [{ source: "a", target: "t" }] })).toEqual(["k0"]);
  expect(() => keysUnder({ require: { ...first.edges[0], index: 1 } })).toThrow(
    'edge #1 is "a,t" in the graph, not "s,a"',
  );
  const { solutions } = diverseMinCuts(graph, { k: 2, lazy: true });
  expect([...solutions.shortcuts.json(0)].join("")).toBe(JSON.stringify(solutions[0]));
});
