import { diverseSolutions } from "@div/diverse";
import { type ChainProblem, chainLattice, explainSolutions } from "@div/lattice";
import { diversePrices, explainPrices } from "@div/market";
import { bestMinCut, disjointMinCuts, explainMinCuts, packGraph } from "@div/mincut";
import { renderReport, type Subject } from "@div/report";
import { diverseStableMatchings } from "@div/stable-matching";
import { describe, expect, it } from "vitest";
import { badgesOf, cutSubject, elementsOf, pageElements, readDot, strands, textsOf, wordsOf } from "./support.js";

const PREFERENCES = {
  left: { ann: ["city", "mercy"], bo: ["mercy", "city"], cy: ["north"], di: ["north"] },
  right: { city: ["bo", "ann"], mercy: ["ann", "bo"], north: ["cy", "di"] },
};
const MARKET = {
  bidders: ["x", "y"],
  items: ["a", "b"],
  valuations: [
    [50, 0],
    [0, 20],
  ],
};
const CHAINS: ChainProblem = {
  chains: [
    { name: "cpu", elements: ["small", "medium", "large"] },
    { name: "psu", elements: [300, 600] },
  ],
  implications: [{ if: ["cpu", "large"], then: ["psu", 600] }],
};
const matchings: Subject = {
  problem: "matchings",
  result: diverseStableMatchings(PREFERENCES, { k: 2, nested: true }),
};

function chainSubject(chains: ChainProblem, k: number) {
  const lattice = chainLattice(chains);
  const result = diverseSolutions(lattice, { k, curve: true, nested: true });
  return { problem: "solutions", chains, result, explanation: explainSolutions(lattice) } satisfies Subject;
}

async function distancesOf(subject: Subject): Promise<Record<string, number>> {
  const cells = elementsOf(await renderReport(subject, "svg", { picture: "distances" }));
  return Object.fromEntries(
    cells.flatMap(({ attributes, text }) => (attributes["data-pair"] ? [[attributes["data-pair"], +text]] : [])),
  );
}

describe("matchings", () => {
  it("shows each partner with both ranks, and the totals", async () => {
    const words = wordsOf(await renderReport(matchings, "svg"));
    expect(words).toContain("ann city 1 / 2 mercy 2 / 1 bo mercy 1 / 2 city 2 / 1");
    expect(words).toContain("Left mean 1.00 1.67 Left worst 1 2 Right mean 1.67 1.00");
    expect(words).toContain("Unmatched on the left in every matching: di.");
  });

  it("shows everyone where nobody moves", async () => {
    const result = diverseStableMatchings(PREFERENCES, { k: 1 });
    expect(wordsOf(await renderReport({ problem: "matchings", result }, "svg"))).toContain("cy north 1 / 1");
  });

  it("cuts a large market short and says so", async () => {
    const side = (other: string, flip: number) => (_: unknown, i: number) => [
      `${flip ? "r" : "l"}${i}`,
      [other + (i ^ flip), other + (i ^ flip ^ 1)],
    ];
    const [left, right] = [side("r", 0), side("l", 1)].map((entry) =>
      Object.fromEntries(Array.from({ length: 5000 }, entry)),
    );
    const result = diverseStableMatchings({ left, right }, { k: 2 });
    const html = await renderReport({ problem: "matchings", result }, "html");
    expect(wordsOf(await renderReport({ problem: "matchings", result }, "svg"))).toMatch(
      /5,000 of 5,000 .* Shows the 40/,
    );
    expect(html).toContain("The first 1,000 of 5,000.");
    expect(html.length).toBeLessThan(2_500_000);
  });
});

describe("prices", () => {
  it("places each vector in proportion on each item's range", async () => {
    const result = diversePrices(MARKET, { k: 3, rule: "core" });
    const svg = await renderReport({ problem: "prices", result }, "svg");
    const badges = badgesOf(svg);
    const origin = Math.min(...badges.map(({ x }) => x));
    const scale = (Math.max(...badges.map(({ x }) => x)) - origin) / 50;
    const read = (number: number) =>
      badges.filter((badge) => badge.number === number).map(({ x }) => Math.round((x - origin) / scale));
    expect([1, 2, 3].map(read)).toEqual(result.solutions.map(({ prices }) => prices));
    expect(textsOf(svg)).toEqual(expect.arrayContaining(["0 to 50", "0 to 20"]));
  });

  it("shows the widest ranges of many", async () => {
    const items = Array.from({ length: 100 }, (_, item) => `item${item}`);
    const valuations = items.map((_, bidder) => items.map((_, item) => (item === bidder ? item : 0)));
    const result = diversePrices({ bidders: items, items, valuations }, { rule: "core" });
    const svg = await renderReport({ problem: "prices", result }, "svg");
    expect(textsOf(svg).filter((text) => /^item\d/.test(text))).toEqual(items.slice(60));
    expect(wordsOf(svg)).toContain("99 of 100 items can vary");
  });

  it("draws the ranges of an explanation", async () => {
    const result = explainPrices(MARKET, { rule: "core" });
    expect(textsOf(await renderReport({ problem: "prices", result }, "svg", { picture: "solutions" }))).toContain(
      "0 to 50",
    );
  });
});

describe("chains", () => {
  it("shows each element with its place", async () => {
    expect(wordsOf(await renderReport(chainSubject(CHAINS, 3), "svg"))).toContain(
      "cpu small 1 of 3 medium 2 of 3 large 3 of 3 psu 300 1 of 2",
    );
  });
});

describe("the distance matrix", () => {
  const edges = [0.1, 0.2].flatMap((capacity, id) => [
    { source: "s", target: id, capacity },
    { source: id, target: "t", capacity },
  ]);
  const graph = { source: "s", sink: "t", edges, nodes: [{ id: 0, capacity: 2.5 }] };

  it("adds decimal capacities exactly", async () => {
    expect(await distancesOf(cutSubject(graph, { k: 2 }))).toEqual({ "1 2": 0.6, "2 1": 0.6 });
  });

  it("adds up to the solver's diversity, and its least entry is minDistance", async () => {
    const heavy = { ...strands(2, 3), vertexCapacities: Float64Array.of(1, 1, 2.5, 2.5, 4, 4) };
    const subjects = [
      cutSubject(graph, { k: 4 }),
      cutSubject(graph, { k: 3, weigh: "count" }),
      cutSubject(graph, { k: 3, unit: true }),
      cutSubject(heavy, { k: 3, vertex: true }),
      { problem: "matchings", result: diverseStableMatchings(PREFERENCES, { k: 3 }) } as const,
      { problem: "prices", result: diversePrices(MARKET, { k: 5 }) } as const,
      chainSubject(CHAINS, 4),
    ];
    for (const subject of subjects) {
      const distances = Object.values(await distancesOf(subject));
      expect(distances.reduce((a, b) => a + b) / 2).toBeCloseTo(subject.result.diversity, 9);
      expect(Math.min(...distances)).toBe(subject.result.minDistance);
    }
  });
});

describe("the curve", () => {
  it("has a dot for each k at a height in proportion to the diversity", async () => {
    const svg = await renderReport(cutSubject(strands(1, 9), { k: 4, curve: true }), "svg", { picture: "curve" });
    const heights = elementsOf(svg).flatMap(({ name, attributes }) => (name === "circle" ? [+attributes.cy] : []));
    const unit = (heights[0] - heights[3]) / 12;
    expect(heights.map((y) => Math.round((heights[0] - y) / unit))).toEqual([0, 2, 6, 12]);
  });
});

describe("the Hasse diagram", () => {
  it("has the covers of the poset, and each step above those it needs", async () => {
    const subject = chainSubject(CHAINS, 2);
    const { edges } = await readDot(await renderReport(subject, "dot", { picture: "poset" }));
    expect(edges.map(({ from, to }) => `${from[2]} < ${to[2]}`).sort()).toEqual([
      "in: cpu: medium < in: cpu: large",
      "in: psu: 600 < in: cpu: large",
    ]);
    const steps = elementsOf(await renderReport(subject, "svg", { picture: "poset" })).filter(
      ({ attributes }) => attributes["data-step"],
    );
    steps.sort((a, b) => +a.children[0].attributes.y - +b.children[0].attributes.y);
    expect(steps).toHaveLength(3);
    expect(steps[0].text).toMatch(/^Step \dout: cpu: mediumin: cpu: large$/);
  });

  it("is the picture of explain, and calls vertices by their labels", async () => {
    const graph = { ...strands(1, 2), labels: ["Oslo", "Rome", "Bern"] };
    const texts = textsOf(await renderReport({ problem: "cuts", graph, result: explainMinCuts(graph) }, "svg"));
    expect(texts).toEqual(expect.arrayContaining(["out: Oslo → Bern", "in: Bern → Rome"]));
  });

  it.each([
    [1, "There is one cut"],
    [200, "Shows the first 60 of 199 steps"],
    [5000, "Too many to draw: 4,999 steps"],
  ])("says what it leaves out of a path of %i edges", async (length, words) => {
    const graph = strands(1, length);
    expect(wordsOf(await renderReport({ problem: "cuts", graph, result: explainMinCuts(graph) }, "svg"))).toContain(
      words,
    );
  });
});

describe("the HTML report", () => {
  it("holds every picture and refers to nothing outside itself", async () => {
    const elements = pageElements(await renderReport(chainSubject(CHAINS, 3), "html", { title: "Builds" }));
    const named = (wanted: string) => elements.filter(({ name }) => name === wanted);
    const pictures = named("figure").filter(({ children }) => children[0].name === "svg");
    expect(pictures.map(({ attributes }) => attributes.id)).toEqual(["distances", "curve", "poset"]);
    expect(named("h1")[0].text).toBe("Builds");
    expect(elements.filter(({ attributes }) => attributes.src || attributes.href)).toEqual([]);
    expect(named("meta").at(-1)?.attributes.content).toMatch(/^default-src 'none';.* script-src 'sha256-[^']+';/);
    expect(named("style")[0].text).not.toMatch(/url\(|@import/);
  });

  it("is headed by what the action found", async () => {
    const graph = packGraph(strands(2, 3));
    const results = [disjointMinCuts(graph), bestMinCut(graph, { by: "sink" }), explainMinCuts(graph)];
    const pages = await Promise.all(results.map((result) => renderReport({ problem: "cuts", graph, result }, "html")));
    expect(pages.map((page) => /<h1[^>]*>(.*)<\/h1>/.exec(page)?.[1])).toEqual([
      "3 disjoint minimum cuts from 0 to 1",
      "The best minimum cut from 0 to 1 (by sink)",
      "The minimum cuts from 0 to 1",
    ]);
  });

  it("does not call a heuristic's answer optimal", async () => {
    const result = { ...chainSubject(CHAINS, 2).result, optimal: false, upperBound: 9 };
    const html = await renderReport({ problem: "solutions", chains: CHAINS, result }, "html");
    expect(html).toContain("not proved optimal; at most 9");
    expect(html).not.toContain("greatest");
  });
});

describe("refusals", () => {
  const cuts = cutSubject(strands(2, 3));
  const { solutions: _, ...summary } = cuts.result;
  it.each([
    [matchings, "dot", {}, /DOT holds only .* use SVG or HTML for matchings/],
    [cuts, "dot", { picture: "distances" }, /DOT holds only/],
    [cuts, "svg", { picture: "curve" }, /curve option/],
    [cuts, "svg", { picture: "poset" }, /needs the result of explain/],
    [cuts, "svg", { picture: "curv" }, /did you mean "curve"/],
    [cuts, "svg", { focus: 3 }, /focus: expected a number below 3/],
    [cuts, "png", {}, /format: expected one of/],
    [{ ...cuts, result: summary }, "html", {}, /nothing to draw/],
    [{ ...cuts, graph: { edges: [] } }, "svg", {}, /packGraph/],
    [{ ...cuts, graph: strands(1, 2) }, "svg", {}, /names edge \d, which the graph does not have/],
    [{ problem: "matchings", result: cuts.result }, "svg", {}, /solutions\[0\]\.pairs: expected a list/],
    [null, "svg", {}, /subject: expected an object/],
  ])("case %# is an input error", async (subject, format, options, message) => {
    const attempt = renderReport(subject as never, format as never, options as never);
    await expect(attempt).rejects.toMatchObject({ code: "input", message: expect.stringMatching(message) });
  });
});
