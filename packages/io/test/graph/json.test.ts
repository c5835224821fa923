import { describe, expect, it } from "vitest";
import { edges, failure, notes, read } from "./read.js";

const json = (value: unknown): string => JSON.stringify(value, null, 1);
const link = (source: unknown, target: unknown, more = {}): object => ({ source, target, ...more });
const nodes = (...ids: unknown[]): object[] => ids.map((id) => ({ id }));

describe("div's own JSON", () => {
  it("needs no nodes, compares ids as text and passes terminals on", async () => {
    const text = json({ source: 1, sink: ["t", "x"], edges: [link(1, "a", { capacity: "inf" }), link("1", "t")] });
    expect(await edges(text)).toBe("1>a:Infinity 1>t:1");
    expect(await read(text)).toMatchObject({
      format: "json",
      instance: { source: "1", sink: ["t", "x"], vertexCount: 3 },
      notes: ['in: 1 of 2 edges has no "capacity", so 1 is used'],
    });
  });

  it("reads the vertices' capacities for a vertex cut, and keeps the edges' zeros", async () => {
    const graph = { nodes: [{ id: "a", weight: 2 }], edges: [link("s", "a", { capacity: 0 }), link("a", "t")] };
    expect((await read(json(graph), { vertex: true })).instance).toMatchObject({
      ids: ["a", "s", "t"],
      vertexCapacities: Float64Array.of(2, 1, 1),
      capacities: Float64Array.of(0, 1),
      capacityName: "weight",
    });
  });

  it("does not take ids for positions when only some vertices are listed", async () => {
    expect(await edges(json({ nodes: nodes(2, 1, 7), edges: [link(0, 1), link(1, 2)] }))).toBe("0>1 1>2");
  });

  it("reads Python's Infinity, and __proto__ as a name", async () => {
    const text = '{"edges": [{"source": "__proto__", "target": "b", "__proto__": Infinity}]}';
    expect(await edges(text, { capacity: "__proto__" })).toBe("__proto__>b:Infinity");
  });
});

describe("capacities", () => {
  const text = json({ edges: [link("s", "t", { Weight: -2, CAPACITY: 3, km: 4, KM: 5, kind: "road" })] });

  it("prefers capacity to weight, and an exact name to another case", async () => {
    expect(await edges(text)).toBe("s>t:3");
    expect(await edges(text, { capacity: "KM" })).toBe("s>t:5");
    expect(await edges(text, { unit: true })).toBe("s>t");
  });

  it("names the place of a bad value, and the attributes that exist", async () => {
    expect(await failure(text, { capacity: "weight" })).toMatch(/line 6, edges\[0\].Weight: .*negative, got -2/);
    expect(await failure(text, { capacity: "kind" })).toMatch(/edges\[0\].kind: expected a number.*"road"/);
    expect(await failure(text, { capacity: "size" })).toMatch(/no "size"; they have "Weight", "CAPACITY", "km"/);
    expect(await failure(text, { capacity: "Km" })).toMatch(/given twice, as 4 and 5/);
  });

  it("points to --capacity when numbers go unused", async () => {
    const unused = json({ edges: [link("s", "t", { id: 3, value: 2 })] });
    expect(await edges(unused)).toBe("s>t");
    expect(await notes(unused)).toMatch(/numbers in "value" are not used.*`capacity: "value"`/);
    expect(await notes(unused, { unit: true })).toBe("");
  });

  it("does not guess what a comma means", async () => {
    const comma = json({ edges: [link("s", "t", { capacity: "1,500" })] });
    expect(await failure(comma)).toMatch(/"1,500" \(see `decimal`\)/);
    expect(await edges(comma, { decimal: "comma" })).toBe("s>t:1.5");
  });
});

describe("node-link JSON", () => {
  it.each(["links", "edges"])("reads NetworkX's %s, with terminals and positions", async (key) => {
    const graph = { source: [[0, 0]].map(String), sink: "far" };
    const places = [
      { id: "0,0", pos: [1, 2] },
      { id: [0, 1], name: "far" },
    ];
    const text = json({ directed: false, multigraph: true, graph, nodes: places, [key]: [link("0,0", [0, 1])] });
    expect(await edges(text)).toBe("0,0-[0,1]");
    expect(await read(text)).toMatchObject({
      format: "node-link",
      instance: { source: "0,0", sink: "[0,1]", x: Float64Array.of(1, Number.NaN), labels: [undefined, "far"] },
    });
  });

  it("reads d3's references by position, id, name and object", async () => {
    const named = [{ name: "a" }, { name: "b" }];
    expect(await edges(json({ nodes: named, links: [link(1, 0)] }))).toBe("b>a");
    expect(await edges(json({ nodes: named, links: [link("b", "a")] }))).toBe("b>a");
    expect(await edges(json({ nodes: [{}, {}], links: [link(1, 0)] }))).toBe("1>0");
    expect(await edges(json({ nodes: nodes(1, 0), links: [link(1, 0)] }))).toBe("1>0");
    expect(await edges(json({ nodes: nodes("a", "b"), links: [link({ id: "b" }, { id: "a" })] }))).toBe("b>a");
    const byPosition = json({ nodes: nodes("a", "b"), links: [link(1, 0)] });
    expect(await edges(byPosition)).toBe("b>a");
    expect(await notes(byPosition)).toMatch(/positions/);
  });
});

describe("graphology JSON", () => {
  const graph = {
    nodes: [{ key: "a", attributes: { label: "A", lng: 3, lat: 4 } }, { key: "b" }],
    edges: [link("a", "b", { attributes: { weight: 2 } }), link("b", "a", { undirected: true })],
  };

  it("keeps each edge's direction unless an option overrides it", async () => {
    expect(await edges(json(graph))).toBe("a>b:2 b-a:1");
    expect(await edges(json(graph), { directed: true })).toBe("a>b:2 b>a:1");
    expect(await edges(json(graph), { undirected: true })).toBe("a-b:2 b-a:1");
    expect(await edges(json({ ...graph, options: { type: "undirected" } }))).toBe("a-b:2 b-a:1");
    expect(await read(json(graph))).toMatchObject({
      format: "graphology",
      instance: { y: Float64Array.of(4, Number.NaN) },
    });
  });

  it("gives the path through attributes", async () => {
    const bad = { ...graph, edges: [link("a", "b", { attributes: { weight: true } })] };
    expect(await failure(json(bad))).toMatch(/edges\[0\].attributes.weight: .*got true/);
  });
});

it.each([
  [{ nodes: nodes("alpha", "b"), links: [link("b", "alpah")] }, /links\[0\].target: .*"alpah".*did you mean "alpha"/],
  [{ nodes: nodes(1, "1"), edges: [] }, /nodes\[1\].id: two nodes have the id "1"/],
  [{ edges: [{ source: "a" }] }, /line 3, edges\[0\].target: expected a name, got nothing/],
  [{ edges: [["a", "b"]] }, /edges\[0\]: expected an object/],
  [{ edges: {} }, /edges: expected a list/],
  [{ edges: [], directed: "maybe" }, /directed must be true/],
  [{ edges: [], links: [] }, /either "edges" or "links"/],
  [{ left: {}, right: {} }, /got an object with "left", "right"/],
  [[[0, 1]], /got a list/],
])("refuses the JSON %j", async (value, message) => {
  expect(await failure(json(value))).toMatch(message);
});
