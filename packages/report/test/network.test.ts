import { bestMinCut, type Graph } from "@div/mincut";
import { renderReport } from "@div/report";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { badgesOf, cutSubject, elementsOf, readDot, type Spot, sitesOf, strands, textsOf, wordsOf } from "./support.js";

const PLACES = { s: [0, 0], a: [10, 8], b: [10, -8], c: [20, -8], t: [30, 0] };
const LADDER: Graph = {
  source: "s",
  sink: "t",
  nodes: Object.entries(PLACES).map(([id, [x, y]]) => ({ id, x, y })),
  edges: ["sa", "at", "sb", "bc", "ct"].map(([source, target]) => ({ source, target })),
};

const apart = (a: Spot, b: Spot) => Math.hypot(a.x - b.x, a.y - b.y);

const graphs = fc.record({
  directed: fc.boolean(),
  source: fc.constant(0),
  sink: fc.constant(1),
  nodes: fc.constant([{ id: 0 }, { id: 1 }]),
  edges: fc.array(fc.record({ source: fc.nat(6), target: fc.nat(6), capacity: fc.nat(2) }), {
    maxLength: 16,
    size: "max",
  }),
});

describe("cuts as SVG", () => {
  it("puts each cut's number on each of its edges, in a colour of its own", async () => {
    const subject = cutSubject(LADDER, { k: 3 });
    const svg = await renderReport(subject, "svg");
    const [sites, badges] = [sitesOf(svg), badgesOf(svg)];
    subject.result.solutions.forEach((cut, index) => {
      const own = badges.filter(({ number }) => number === index + 1);
      const detours = ("edges" in cut ? cut.edges : []).map(({ source, target }) => {
        const [a, b] = [sites.get(source), sites.get(target)] as Spot[];
        return Math.min(...own.map((badge) => apart(a, badge) + apart(badge, b) - apart(a, b)));
      });
      expect(own).toHaveLength(2);
      expect(detours.map((detour) => detour < 0.1)).toEqual([true, true]);
    });
    expect(new Set(badges.map(({ fill }) => fill)).size).toBe(3);
    expect(elementsOf(svg).find(({ name }) => name === "rect")?.attributes.fill).toBe("#ffffff");
  });

  it("keeps the input's coordinates, with y pointing up", async () => {
    const sites = sitesOf(await renderReport(cutSubject(LADDER), "svg"));
    const [s, t] = [sites.get("s"), sites.get("t")] as Spot[];
    const scale = (t.x - s.x) / 30;
    for (const [id, [x, y]] of Object.entries(PLACES)) {
      expect(apart(sites.get(id) as Spot, { x: s.x + scale * x, y: s.y - scale * y })).toBeLessThan(0.1);
    }
  });

  it("separates vertices at one place, finds one for those with none, and says so", async () => {
    const nodes = [
      { id: "s", x: 0, y: 0 },
      { id: "a", x: 5, y: 1 },
      { id: "b", x: 5, y: 1 },
      { id: "t", x: 9, y: 0 },
    ];
    const svg = await renderReport(cutSubject({ ...LADDER, nodes }), "svg");
    const sites = [...sitesOf(svg).values()];
    expect(Math.min(...sites.flatMap((a, i) => sites.slice(0, i).map((b) => apart(a, b))))).toBeGreaterThan(15);
    expect(wordsOf(svg)).toMatch(/moved apart.*among their neighbours/);
  });

  it("narrows a wide empty stretch, keeping the order of the vertices", async () => {
    const nodes = [0, 1, 2, 1000, 1001, 1002].map((x, id) => ({ id, x, y: id % 2 }));
    const edges = nodes.slice(1).map(({ id }) => ({ source: id - 1, target: id }));
    const svg = await renderReport(cutSubject({ nodes, edges, source: 0, sink: 5 }), "svg");
    const xs = [...sitesOf(svg).values()].map(({ x }) => x);
    expect(Math.min(...xs.slice(1).map((x, at) => x - xs[at]))).toBeGreaterThan(50);
    expect(wordsOf(svg)).toContain("narrowed");
  });

  it("marks the vertices of vertex cuts", async () => {
    const subject = cutSubject(LADDER, { vertex: true, k: 2 });
    const svg = await renderReport(subject, "svg");
    const sites = [...sitesOf(svg)];
    const marked = badgesOf(svg).map(
      (badge) => `${badge.number}${sites.find(([, site]) => apart(site, badge) < 20)?.[0]}`,
    );
    expect(marked.sort()).toEqual(["1a", "1b", "2a", "2c"]);
  });

  it("lays a wide, shallow network out in columns", async () => {
    const xs = new Map(
      [...sitesOf(await renderReport(cutSubject(strands(8, 2), { k: 2 }), "svg"))].map(([id, { x }]) => [+id, x]),
    );
    const [source, sink] = [xs.get(0), xs.get(1)] as number[];
    expect(sink - source).toBeGreaterThan(500);
    for (let middle = 2; middle < 10; middle++) expect(xs.get(middle)).toBeCloseTo((source + sink) / 2, 0);
  });

  it("gives each cut its own copy of a crowded network", async () => {
    const svg = await renderReport(cutSubject(strands(60, 2), { k: 6 }), "svg");
    const bold = elementsOf(svg).filter(({ attributes }) => attributes["stroke-width"] === "2.2");
    expect(bold.map(({ attributes }) => attributes.d.match(/M/g)?.length)).toEqual([60, 60, 60, 60, 60, 60]);
    expect(wordsOf(svg)).toContain("its own copy");
  });

  it("dims all but the cut in focus, and moves nothing", async () => {
    const subject = cutSubject(LADDER, { k: 3 });
    const [plain, focused] = [await renderReport(subject, "svg"), await renderReport(subject, "svg", { focus: 1 })];
    const kept = badgesOf(focused).filter(({ fill }, at) => fill === badgesOf(plain)[at].fill);
    expect(kept.map(({ number }) => number)).toEqual([2, 2]);
    expect(sitesOf(focused)).toEqual(sitesOf(plain));
  });

  it("draws any small graph whole, with finite numbers and the same way twice", () =>
    fc.assert(
      fc.asyncProperty(graphs, async (graph) => {
        const subject = cutSubject(graph, { k: 3 });
        const svg = await renderReport(subject, "svg");
        const distinct = new Map(
          subject.result.solutions.map((cut) => [JSON.stringify(cut), Object.values(cut)[0].length]),
        );
        expect(svg).not.toMatch(/NaN|Infinity|undefined/);
        fc.pre(!svg.includes("Too crowded"));
        expect(sitesOf(svg).size).toBe(subject.graph.vertexCount);
        const marks = badgesOf(svg).map(({ number }) => (Number.isNaN(number) ? distinct.size : 1));
        expect(marks.reduce((a, b) => a + b, 0)).toBe([...distinct.values()].reduce((a, b) => a + b));
        expect(await renderReport(subject, "svg")).toBe(svg);
      }),
      { numRuns: 25 },
    ));
});

describe("cuts as DOT", () => {
  it.each([true, false])("labels the cuts' edges, as Graphviz reads it (directed: %s)", async (directed) => {
    for (const nodes of [LADDER.nodes, []]) {
      const dot = await readDot(
        await renderReport(cutSubject({ ...LADDER, nodes, directed }, { k: 3, nested: true }), "dot"),
      );
      const labels = Object.fromEntries(dot.edges.map(({ from, to, lines }) => [from[0] + to[0], lines.join()]));
      expect(dot.directed).toBe(directed);
      expect(labels).toMatchObject({ sb: "cut 1", bc: "cut 2", ct: "cut 3" });
      expect([labels.sa, labels.at].join().match(/\d/g)).toEqual(["1", "2", "3"]);
    }
  });
});

describe("large networks", () => {
  it("keeps the cuts and tells the lengths of the paths between them", async () => {
    const svg = await renderReport(cutSubject(strands(1, 50_000), { k: 2 }), "svg");
    const drawn = Number(/(\d+) of 50,000 edges/.exec(wordsOf(svg))?.[1]);
    expect(
      badgesOf(svg)
        .map(({ number }) => number)
        .sort(),
    ).toEqual([1, 2]);
    expect(drawn).toBeLessThan(20);
    expect(
      Math.max(...textsOf(svg).map((text) => Number(/^([\d,]+) edges$/.exec(text)?.[1].replace(",", "") ?? 0))),
    ).toBeGreaterThan(20_000);
  });

  it("shows as many ways from the source to the sink as a cut has edges", async () => {
    // Rungs make the strands one region, which a single path would be enough to join up.
    const { tails, heads, ...rest } = strands(2, 200);
    const rungs = { tails: Int32Array.of(...tails, 20, 180), heads: Int32Array.of(...heads, 219, 379) };
    const { edges } = await readDot(
      await renderReport(cutSubject({ ...rest, ...rungs, directed: false }, { k: 2 }), "dot"),
    );
    const drawn = edges.map(({ from, to }) => ({ source: from[0], target: to[0] }));
    expect(cutSubject({ edges: drawn, source: 0, sink: 1, directed: false }).result.cutValue).toBe(2);
  });

  it("tells where wide cuts lie between the source and the sink", async () => {
    const svg = await renderReport(cutSubject(strands(20_000, 3), { k: 3, nested: true }), "svg");
    const bars = elementsOf(svg).filter(({ name, text }) => name === "rect" && text !== "");
    const [first, second, third] = bars.map(({ attributes }) => +attributes.x);
    expect(bars.map(({ text }) => text)).toEqual(["20,000", "20,000", "20,000"]);
    expect(second - first).toBeGreaterThan(100);
    expect(third - second).toBeCloseTo(second - first);
    expect(wordsOf(svg)).toMatch(/2 20,000 edges, 20,000 in no other cut.*too large to draw/);
  });

  it.each([false, true])("draws each cut as a line across a map, where it lies (vertex: %s)", async (vertex) => {
    const graph = strands(200, 4);
    const x = Float64Array.from({ length: graph.vertexCount }, (_, v) => (v < 2 ? 4 * v : 1 + ((v - 2) % 3)));
    const y = x.map((_, v) => (v < 2 ? 1 : Math.floor((v - 2) / 3) / 100));
    const subject = cutSubject({ ...graph, x, y }, { k: 2, vertex, nested: true });
    const paths = elementsOf(await renderReport(subject, "svg")).filter(({ name }) => name === "path");
    const pointsOf = ({ attributes }) =>
      attributes.d.match(/[\d.]+ [\d.]+/g).map((pair) => pair.split(" ").map(Number));
    const columns = [...new Set(pointsOf(paths[0]).map(([across]) => across))].sort((a, b) => a - b);
    expect(columns).toHaveLength(5);
    const lines = paths.filter(({ attributes }) => attributes["stroke-width"] === "2.6").map(pointsOf);
    const between = vertex
      ? [
          [0, 2],
          [2, 4],
        ]
      : [
          [0, 1],
          [3, 4],
        ];
    expect(lines).toHaveLength(2);
    for (const [at, line] of lines.entries()) {
      const [left, right] = between[at].map((column) => columns[column]);
      expect(line.every(([across]) => left < across && across < right)).toBe(true);
      expect(Math.max(...line.map(([, down]) => down)) - Math.min(...line.map(([, down]) => down))).toBeGreaterThan(
        150,
      );
    }
  });

  it("gives a sample of wide cuts in DOT, and says so", async () => {
    const { edges, heading } = await readDot(await renderReport(cutSubject(strands(200, 3), { k: 3 }), "dot"));
    const drawn = edges.filter(({ lines }) => lines[0] === "cut 2").length;
    expect(drawn).toBeGreaterThan(0);
    expect(heading).toContain(`Cut 2: 200 edges, ${drawn} drawn`);
  });

  it("keeps a sample from showing a smaller cut than the network has", async () => {
    const dot = await renderReport(cutSubject(strands(200, 3), { k: 3 }), "dot");
    const links = [...dot.matchAll(/(n\d+) -> (n\d+) \[(?:capacity="(\d+)")?/g)];
    const edges = links.map(([, source, target, capacity = 1]) => ({ source, target, capacity }));
    const [source, sink] = ["source", "sink"].map(
      (role) => new RegExp(`(n\\d+) \\[label=.*\\(${role}\\)`).exec(dot)[1],
    );
    expect(bestMinCut({ edges, source, sink }).cutValue).toBeGreaterThanOrEqual(200);
  });

  it("shows 24 of hundreds of cuts, with the one in focus", async () => {
    const svg = await renderReport(cutSubject(strands(1, 300), { k: 300 }), "svg", { focus: 123 });
    expect(new Set(badgesOf(svg).map(({ number }) => number)).size).toBe(24);
    expect(badgesOf(svg).map(({ number }) => number)).toContain(124);
    expect(wordsOf(svg)).toContain("Shows 24 of the 300 different cuts");
  });

  it("draws repeats once", async () => {
    const svg = await renderReport(cutSubject(strands(1, 1), { k: 200 }), "svg");
    expect(badgesOf(svg)).toHaveLength(1);
    expect(wordsOf(svg)).toMatch(/The only minimum cut.*1 also stands for 2, 3, 4 and 196 more/);
  });
});
