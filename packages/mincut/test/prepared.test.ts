// Questions on a graph that is kept must give what they give alone, whatever was asked before.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bestMinCut,
  countMinCuts,
  diverseMinCuts,
  explainMinCuts,
  listMinCuts,
  packGraph,
  prepareGraph,
} from "../src/index.js";
import { allMinCuts, instances, keysOf } from "./brute-force.js";

const numRuns = Number(process.env.DIV_RUNS ?? 200);

/** The result as text, or the error. */
function outcome(ask, graph, options) {
  try {
    return JSON.stringify(ask(graph, options));
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** Whether an answer needed the flow through the whole network, after which the cuts are put in order. */
function isWhole(graph, options, ask = bestMinCut) {
  const stages = [];
  ask(graph, { ...options, onProgress: ({ stage }) => stages.push(stage) });
  return stages.includes("ordering the cuts");
}

/** A square of two-way streets. */
function streets(side, capacity) {
  const edges = [];
  for (let v = 0; v < side * side; v++) {
    if (v % side > 0) edges.push({ source: v - 1, target: v, capacity: capacity(v) });
    if (v >= side) edges.push({ source: v - side, target: v, capacity: capacity(v + 1) });
  }
  return { directed: false, edges };
}

test("a local cut is one of the minimum cuts that brute force finds", () => {
  const check = ({ graph, options }, by) => {
    const { value, cuts } = allMinCuts(graph, options);
    fc.pre(cuts.length > 0);
    const prepared = prepareGraph(graph, options);
    const { cutValue, solutions } = bestMinCut(prepared, { ...options, by });
    expect(cutValue).toBe(value);
    expect(cuts.map((cut) => cut.map(({ key }) => key).sort())).toContainEqual(keysOf(solutions[0]).toSorted());
    expect(isWhole(prepared, options)).toBe(false);
  };
  fc.assert(fc.property(instances, fc.constantFrom("source", "sink"), check), { numRuns });
});

const SIZE = 9;
const vertex = fc.nat(SIZE - 1);
const amounts = fc.constantFrom(1, 1, 1, 2, 2, 3, 7, 0, 0.1, 0.2, 0.3, Infinity);
const sometimes = (value) => fc.option(value, { nil: undefined, freq: 2 });
const perVertex = (value) => fc.array(value, { minLength: SIZE, maxLength: SIZE });
const flag = fc.constantFrom(0, 0, 0, 1);
const rarely = (value) => fc.constantFrom(undefined, undefined, undefined, value);

const graphs = fc
  .record({
    edges: fc.array(fc.tuple(vertex, vertex, amounts, flag), { minLength: 6, maxLength: 40, size: "max" }),
    odd: fc.constantFrom(1, 1, 1, 1, 1 / 3, 1e-17, 1e18),
    zones: sometimes(perVertex(flag)),
    vertexCapacities: sometimes(perVertex(amounts)),
    labels: sometimes(perVertex(fc.constantFrom("1", "x", undefined))),
  })
  .map(({ edges, odd, zones, vertexCapacities, labels }) => ({
    vertexCount: SIZE,
    tails: Int32Array.from(edges, (edge) => edge[0]),
    heads: Int32Array.from(edges, (edge) => edge[1]),
    capacities: Float64Array.from(edges, (edge, at) => (at === 0 ? odd : edge[2])),
    twoWay: Uint8Array.from(edges, (edge) => edge[3]),
    zones: zones && Uint8Array.from(zones),
    vertexCapacities: vertexCapacities && Float64Array.from(vertexCapacities),
    labels,
  }));

const listed = (graph, options) => [...listMinCuts(graph, { ...options, limit: 20 })];
const questions = fc.record({
  ask: fc.constantFrom(bestMinCut, bestMinCut, bestMinCut, diverseMinCuts, countMinCuts, explainMinCuts, listed),
  options: fc.record({
    source: fc.constantFrom(0, 0, 1, [0, 2], [3, 1, 0]),
    sink: fc.constantFrom(8, 8, 7, [8, 6], 1),
    by: fc.constantFrom(undefined, "source", "sink"),
    summary: rarely(true),
    vertex: rarely(true),
    unit: rarely(true),
    directed: rarely(true),
    undirected: rarely(true),
    weigh: rarely("count"),
    forbid: rarely("#1"),
  }),
});

test("any run of questions gives the same text on a prepared graph, and with a memo", () => {
  const check = (graph, asked) => {
    const prepared = prepareGraph(graph);
    const memo = new Map();
    for (const { ask, options } of asked) {
      const alone = outcome(ask, graph, options);
      expect(outcome(ask, prepared, options)).toBe(alone);
      expect(outcome(ask, graph, { ...options, memo })).toBe(alone);
    }
  };
  fc.assert(fc.property(graphs, fc.array(questions, { minLength: 8, maxLength: 12 }), check), { numRuns });
});

test("pairs of junctions need no flow through the whole network", () => {
  const graph = packGraph(streets(30, (v) => 1 + ((v * v) % 13) / 10));
  const prepared = prepareGraph(graph);
  for (let pair = 0; pair < 40; pair++) {
    const options = { source: (pair * 97) % 450, sink: 450 + ((pair * 211) % 450), by: pair % 2 ? "sink" : "source" };
    expect(bestMinCut(prepared, options)).toEqual(bestMinCut(graph, options));
    expect(isWhole(prepared, options)).toBe(false);
  }
});

test("a wide cut passes the budget, and leaves nothing behind", () => {
  const graph = packGraph(streets(40, (v) => 1 + ((v * v) % 997)));
  const prepared = prepareGraph(graph);
  const row = (first) => Array.from({ length: 40 }, (_, at) => first + at);
  const wide = { source: row(0), sink: row(1560) };
  expect(isWhole(prepared, wide)).toBe(true);
  expect(isWhole(prepared, { source: 0, sink: 1599 })).toBe(false);
  for (const options of [wide, { source: 0, sink: 1599 }]) {
    expect(bestMinCut(prepared, options)).toEqual(bestMinCut(graph, options));
  }
});

test("the first question on a large graph builds no index", () => {
  const tails = Int32Array.from({ length: 100_001 }, (_, v) => v);
  const prepared = prepareGraph({ vertexCount: 100_002, tails, heads: tails.map((v) => v + 1) });
  expect([5, 6].map((sink) => isWhole(prepared, { source: 0, sink }))).toEqual([true, false]);
});

test("questions in a row about one pair share its cuts, but no part of their results", () => {
  const prepared = prepareGraph(streets(4, () => 1));
  const pair = { source: 0, sink: 15 };
  expect([2, 3].map((k) => isWhole(prepared, { ...pair, k }, diverseMinCuts))).toEqual([true, false]);
  diverseMinCuts(prepared, pair).sources.pop();
  expect(diverseMinCuts(prepared, pair).sources).toEqual(["0"]);
});

test.each([{ weigh: "count" }, { unit: true }, { directed: true }, { source: 1 }, { sink: 14 }])(
  "a question with %j does not get the cuts of the one before",
  (change) => {
    const graph = packGraph(streets(4, () => 2));
    const prepared = prepareGraph(graph);
    const pair = { source: 0, sink: 15 };
    const before = diverseMinCuts(prepared, pair);
    const after = diverseMinCuts(prepared, { ...pair, ...change });
    expect(after).toEqual(diverseMinCuts(graph, { ...pair, ...change }));
    expect(after).not.toEqual(before);
  },
);

test("a later change to the graph does not reach its prepared copy", () => {
  const graph = packGraph({ source: "s", sink: "t", edges: [{ source: "s", target: "t", capacity: 4 }] });
  const prepared = prepareGraph(graph);
  graph.capacities[0] = 9;
  expect([prepared, graph].map((each) => bestMinCut(each).cutValue)).toEqual([4, 9]);
});

test("capacities that were not prepared are refused", () => {
  const nodes = [{ id: "a", capacity: 2 }];
  const edges = ["sa", "at"].map(([source, target]) => ({ source, target, capacity: 4, lanes: 3 }));
  const graph = { source: "s", sink: "t", nodes, edges };
  for (const [options, value] of [
    [{ vertex: true }, 2],
    [{ capacity: "lanes" }, 3],
  ]) {
    expect(() => bestMinCut(prepareGraph(graph), options)).toThrow("prepared with other capacities");
    expect(bestMinCut(prepareGraph(graph, options), options).cutValue).toBe(value);
  }
});
