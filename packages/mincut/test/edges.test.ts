import { InfeasibleError, seededRandom } from "@div/core";
import {
  arbitraryAmount,
  arbitraryChoice,
  arbitraryQuestion,
  expectChoices,
  expectTradeoff,
  expectWithin,
} from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bestMinCut, countMinCuts, diverseMinCuts, explainMinCuts, listMinCuts } from "../src/index.js";

const numRuns = Number(process.env.DIV_RUNS ?? 600);
const INNER = [..."abcdef"];
const capacity = fc.oneof({ weight: 7, arbitrary: arbitraryAmount }, fc.constant(Infinity));
const name = fc.constantFrom("s", "t", ...INNER);
const route = fc.array(fc.tuple(fc.constantFrom(...INNER), capacity), { minLength: 2, maxLength: 5 });
const drawing = fc.record({
  routes: fc.array(route, { minLength: 1, maxLength: 3 }),
  strays: fc.array(fc.record({ source: name, target: name, capacity, undirected: fc.boolean() }), { maxLength: 4 }),
  sizes: fc.array(capacity, { minLength: 6, maxLength: 6 }),
  directed: fc.boolean(),
  vertex: fc.constantFrom(false, false, true),
  weigh: fc.constantFrom("capacity", "count"),
});

function graphOf({ routes, strays, sizes, directed }) {
  const along = routes.flatMap((stops) =>
    stops.map(([stop, capacity], at) => ({
      source: stops[at - 1]?.[0] ?? "s",
      target: at === stops.length - 1 ? "t" : stop,
      capacity,
    })),
  );
  const nodes = INNER.map((id, at) => ({ id, capacity: sizes[at] }));
  return { source: "s", sink: "t", directed, nodes, edges: [...along, ...strays] };
}

/** Every minimal cut of finite capacity. It is a set of inner vertices, or else the edges that leave such a set and s. */
function minimalCuts({ directed, nodes, edges }, { vertex, weigh }) {
  const links = edges.flatMap(({ source, target, capacity, undirected }, at) => {
    const link = { from: source, to: target, key: `#${at}`, capacity };
    return capacity === 0 ? [] : undirected || !directed ? [link, { ...link, from: target, to: source }] : [link];
  });
  const dead = vertex ? nodes.filter((node) => node.capacity === 0).map(({ id }) => id) : [];
  const separates = (cut) => {
    const gone = new Set([...dead, ...cut.map(({ key }) => key)]);
    const seen = new Set(["s"]);
    for (const at of seen) {
      for (const { from, to, key } of links) if (from === at && !gone.has(key) && !gone.has(to)) seen.add(to);
    }
    return !seen.has("t");
  };
  const cuts = Array.from({ length: 2 ** nodes.length }, (_, bits) => {
    const chosen = nodes.filter((_, at) => (bits >> at) & 1);
    const side = new Set(["s", ...chosen.map(({ id }) => id)]);
    if (vertex) return chosen.map(({ id, capacity }) => ({ key: id, capacity }));
    return links.filter(({ from, to }) => side.has(from) && !side.has(to));
  });
  return [...new Map(cuts.map((cut) => [cut.map(({ key }) => key).join(), cut])).values()]
    .filter((cut) => separates(cut) && cut.every((one) => !separates(cut.filter((other) => other !== one))))
    .map((cut) => ({
      items: cut.map(({ key, capacity }) => ({ key, weight: weigh === "count" ? 1 : capacity })),
      cost: cut.reduce((sum, { capacity }) => sum + capacity, 0),
    }))
    .filter(({ cost }) => cost < Infinity);
}

function subjectOf(drawn) {
  const graph = graphOf(drawn);
  const how = { vertex: drawn.vertex, weigh: drawn.weigh };
  const edgeOf = (key) =>
    key === "s,gone"
      ? { source: "s", target: "gone", capacity: 2 }
      : { ...graph.edges[key.slice(1)], index: Number(key.slice(1)) };
  const indexOf = (label) => graph.edges.findIndex(({ source, target }) => `${source},${target}` === label);
  return {
    all: minimalCuts(graph, how),
    sign: 1,
    goal: "overlap",
    stranger: { key: "s,gone", weight: how.vertex || how.weigh === "count" ? 1 : 2 },
    save: (keys) => (how.vertex ? { vertices: keys } : { edges: keys.map(edgeOf) }),
    keyOf: (label) => (indexOf(label) < 0 ? label.split(" ")[0] : `#${indexOf(label)}`),
    keysOf: (cut) => cut.vertices ?? cut.edges.map(({ index }) => `#${index}`),
    list: (options) => listMinCuts(graph, { ...how, ...options }),
    count: (options) => countMinCuts(graph, { ...how, ...options }),
    diverse: (options) => diverseMinCuts(graph, { ...how, ...options }),
    best: (options) => bestMinCut(graph, { ...how, ...options }),
    explain: (options) => explainMinCuts(graph, { ...how, ...options }),
  };
}

test("every way of choosing cuts equals brute force", () => {
  const property = fc.property(drawing, arbitraryChoice, (drawn, choice) => expectChoices(subjectOf(drawn), choice));
  fc.assert(property, { numRuns });
});

test("cuts within any tolerance, and the trade-off, equal brute force", () => {
  const property = fc.property(drawing, arbitraryQuestion, (drawn, question) => {
    const subject = subjectOf(drawn);
    expectWithin(subject, question);
    if (subject.all.length > 0) expectTradeoff(subject, question);
  });
  fc.assert(property, { numRuns });
});

/** An undirected grid that runs from s to t. Edge `row` joins the two middle columns. */
function grid(rows, columns, middle) {
  const at = (row, column) => (column < 0 ? "s" : column === columns ? "t" : `${row}/${column}`);
  const across = (row, column, capacity) => ({ source: at(row, column), target: at(row, column + 1), capacity });
  const edges = Array.from({ length: rows }, (_, row) => across(row, columns / 2 - 1, middle));
  for (let row = 0; row < rows; row++) {
    for (let column = -1; column < columns; column++) {
      if (column !== columns / 2 - 1) edges.push(across(row, column, 2));
      if (row > 0 && column >= 0) edges.push({ source: at(row - 1, column), target: at(row, column), capacity: 1 });
    }
  }
  return { source: "s", sink: "t", directed: false, edges };
}

test.each([
  [40, 2, 1],
  [40, 5, 1],
  [39, 5, 3],
])("%i required two-way edges of capacity %i, in a line of 40, take no exponential time", (count, middle, distinct) => {
  const require = Array.from({ length: count }, (_, row) => `#${row}`);
  const graph = grid(40, 6, middle);
  const options = { within: "200%", require };
  expect(diverseMinCuts(graph, options).distinct).toBe(distinct);
  expect(listMinCuts(graph, options).next().value.value).toBe(count * middle + 3 * (40 - count));
});

test("required edges that no minimal cut has together are refused by every action", () => {
  const edges = ["sa", "ab", "bc", "ct"].map(([source, target]) => ({ source, target }));
  const options = { source: "s", sink: "t", within: 9, require: ["s,a", "b,c"] };
  for (const action of [listMinCuts, countMinCuts, diverseMinCuts]) {
    expect(() => action({ edges }, options)).toThrow(InfeasibleError);
  }
});

test("the trade-off does not advise a tolerance", () => {
  const graph = { source: "s", sink: "t", edges: [{ source: "s", target: "t" }] };
  expect(diverseMinCuts(graph).notes.join()).toMatch(/within/);
  expect(diverseMinCuts(graph, { tradeoff: true }).notes.join()).not.toMatch(/within/);
});

test("under min, the two cuts that share most share less than they do under sum", () => {
  const random = seededRandom(5);
  const town = grid(30, 6, 2);
  const graph = {
    ...town,
    edges: town.edges.map((edge) => ({ ...edge, capacity: edge.capacity === 1 ? 1 : 3 + Math.floor(4 * random()) })),
  };
  const shared = (a, b) =>
    a.edges.reduce((sum, edge) => sum + edge.capacity * b.edges.some(({ index }) => index === edge.index), 0);
  const mostIn = ({ solutions }) =>
    Math.max(...solutions.flatMap((a, at) => solutions.slice(0, at).map((b) => shared(a, b))));
  const options = { k: 10, within: "20%", effort: 0.15 };
  const result = diverseMinCuts(graph, { ...options, measure: "min" });
  expect(result.overlap).toBe(mostIn(result));
  expect(result.overlap).toBeLessThan(0.85 * mostIn(diverseMinCuts(graph, options)));
  expect(result.lowerBound).toBeLessThanOrEqual(result.overlap);
});

test("a saved cut is found by the ends of its edges after rows have moved, and an edge that is gone is named", () => {
  const edges = ["sa", "ab", "bt", "sc", "ct"].map(([source, target]) => ({ source, target, capacity: 2 }));
  const like = bestMinCut({ source: "s", sink: "t", edges }, { by: "sink" });
  const later = { source: "s", sink: "t", edges: edges.slice(0, 4).reverse() };
  expect(bestMinCut(later, { like })).toMatchObject({ changes: 2, removed: ["c,t"], added: [], gone: ["c,t"] });
});
