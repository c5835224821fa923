import { bestAssignment, diverseAssignments } from "@div/assignment";
import { diverseClosures } from "@div/closure";
import { bestMinCut, diverseMinCuts, explainMinCuts, packGraph } from "@div/mincut";
import { networkOf, renderReport, type View, viewOf } from "@div/report";
import { diverseStableMatchings } from "@div/stable-matching";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cutSubject, pageElements, pageRows, sitesOf, strands } from "./support.js";

const rowsOf = (table?: View["table"]) => table?.groups.flatMap(({ rows }) => rows) ?? [];
const heldBy = (view: View, at: number) =>
  rowsOf(view.table).filter(({ pattern }) => view.patterns[pattern][at].length > 0);

describe("the rows", () => {
  it("are each solution's, once each, in groups that say who holds them", () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 14 }),
        fc.integer({ min: 1, max: 5 }),
        fc.integer({ min: 1, max: 7 }),
        async (width, length, k) => {
          const subject = cutSubject(strands(width, length), { k });
          const view = await viewOf(subject);
          const cuts = subject.result.solutions.map(({ edges }) => edges.map(({ index }) => index));
          view.solutions.forEach((_, at) => {
            expect(
              heldBy(view, at)
                .map(({ place }) => place)
                .sort(),
            ).toEqual(cuts[at].toSorted());
          });
          for (const { holders, rows } of view.table.groups.filter((group) => group.holders)) {
            for (const { place } of rows)
              expect([...cuts.keys()].filter((at) => cuts[at].includes(place))).toEqual(holders);
          }
          expect(JSON.parse(JSON.stringify(view))).toEqual(view);
        },
      ),
      { numRuns: 20 },
    ));

  it("spell edges as require takes them, with twins, commas and either direction", async () => {
    const ends = [
      ["s", "a,b"],
      ["a,b", "c"],
      ["c", "a,b"],
      ["d", "c"],
      ["d", "t"],
    ];
    const graph = packGraph({
      source: "s",
      sink: "t",
      directed: false,
      edges: ends.map(([source, target]) => ({ source, target })),
    });
    const rows = rowsOf(
      (await viewOf({ problem: "cuts", graph, result: explainMinCuts(graph, { within: 1 }) })).explanation,
    );
    expect(rows.map(({ place }) => place).sort()).toEqual([0, 1, 2, 3, 4]);
    for (const { element, place, regret } of rows) {
      const [{ edges }] = bestMinCut(graph, { within: 1, require: element as string }).solutions;
      expect(edges.map(({ index }) => index)).toContain(place);
      expect(regret).toBe(edges.length - 1);
    }
  });

  it("have the kept columns of both sides", async () => {
    const choices = { left: { Ann: ["Maps"], Bo: ["Drones"] } };
    const kept = [
      { of: "left", columns: ["Email"], rows: new Map([["Ann", ["ann@example.org"]]]) },
      { of: "right", columns: ["Room"], rows: new Map([["Drones", ["B2"]]]) },
    ] as const;
    const html = await renderReport({ problem: "assignments", choices, result: bestAssignment(choices) }, "html", {
      kept,
    });
    expect(pageRows(html)).toContainEqual(["Ann", "ann@example.org", "Maps 1st"]);
    expect(pageElements(html).find(({ attributes }) => attributes["aria-label"] === "Drones")?.text).toContain(
      "Room: B2",
    );
  });
});

describe("a view keeps to itself", () => {
  it("the choices of someone who is unplaced, and the folders of the files", async () => {
    const choices = { left: { Ann: ["Maps"], Bo: ["Maps"], Cy: ["Drones"] } };
    const result = { ...diverseAssignments(choices, { k: 1 }), notes: ["/home/me/in.csv: skipped a title"] };
    const html = await renderReport({ problem: "assignments", choices, result }, "html", {
      files: ["/home/me/in.csv"],
    });
    expect(html).toContain("in.csv: skipped a title");
    expect(html).not.toMatch(/\(chose|\/home/);
  });

  it("how the right side ranks anyone", async () => {
    const view = (order: string[]) => {
      const preferences = { left: { a: ["x"], b: ["x"], c: ["x"] }, right: { x: order }, capacities: { x: 3 } };
      return viewOf({ problem: "matchings", preferences, result: diverseStableMatchings(preferences) });
    };
    expect(await view(["a", "b", "c"])).toEqual(await view(["c", "a", "b"]));
  });

  it("the names and capacities that no cut has", async () => {
    const edges = [
      ["s", "a", 1],
      ["a", "secret", 7777],
      ["secret", "t", 7777],
    ].map(([source, target, capacity]) => ({ source, target, capacity }));
    const html = await renderReport(cutSubject({ source: "s", sink: "t", edges }), "html");
    const withoutScript = html.slice(0, html.lastIndexOf("<script>"));
    expect(withoutScript).toContain("s → a");
    expect(withoutScript).not.toMatch(/secret|7,777|"7777/);
  });

  it("the items that are left out, unless they are asked for", async () => {
    const items = {
      items: [
        { id: "in", value: 1 },
        { id: "out", value: -1 },
      ],
    };
    const subject = { problem: "closures", items, result: diverseClosures(items) } as const;
    expect(rowsOf((await viewOf(subject)).table).map(({ cells }) => cells[0])).toEqual(["in"]);
    expect(rowsOf((await viewOf(subject, { leftOut: true })).table).map(({ cells }) => cells[0])).toEqual([
      "in",
      "out",
    ]);
  });
});

describe("longitude and latitude", () => {
  // At 60° north a degree of longitude is half as long as one of latitude, so this corner has equal legs.
  const corner = (west: number, east: number) => ({
    ...strands(1, 2),
    geographic: true,
    x: Float64Array.of(west, east, west),
    y: Float64Array.of(60.05, 59.95, 59.95),
  });

  it.each([
    [10, 10.2],
    [179.9, -179.9],
  ])("keep their proportions from %d to %d", async (west, east) => {
    const { x, y } = await networkOf(corner(west, east));
    expect((x[1] - x[2]) / (y[2] - y[0])).toBeCloseTo(1, 1);
    const sites = sitesOf(await renderReport(cutSubject(corner(west, east)), "svg"));
    expect((sites.get("1").x - sites.get("2").x) / (sites.get("2").y - sites.get("0").y)).toBeCloseTo(1, 1);
  });

  it("bend an edge along its course", async () => {
    const courses = [Float64Array.of(10, 60.05, 10.2, 60, 10, 59.95)];
    const { x, y, courses: bent } = await networkOf({ ...corner(10, 10.2), courses });
    expect(bent).toEqual({ 0: [x[0], y[0], x[1], expect.closeTo(y[2] / 2, -3), x[2], y[2]] });
  });
});

it("plans a pit by the depth of each column, with north at the top", async () => {
  // Two levels of three by two blocks, 5 high. The one ore block lies in the south, under the three that it needs.
  const blocks = [0, 5].flatMap((z) => [0, 20].flatMap((y) => [0, 10, 20].map((x) => ({ x, y, z }))));
  const axis = (name: "x" | "y" | "z") => Float64Array.from(blocks, (block) => block[name]);
  const items = {
    ids: blocks.map((_, at) => `b${at}`),
    values: Float64Array.from(blocks, (_, at) => (at === 1 ? 9 : -1)),
    start: Int32Array.from({ length: 13 }, (_, at) => (at > 1 ? 3 : 0)),
    needs: Int32Array.of(6, 7, 10),
    x: axis("x"),
    y: axis("y"),
    z: axis("z"),
  };
  const { plan } = await viewOf({ problem: "closures", items, result: diverseClosures(items, { k: 1 }) });
  expect(plan).toEqual({ columns: 3, rows: 2, aspect: 2, level: 5, depths: [[0, 1, 0, 1, 2, 0]] });
});

it("gives the trade-off in per cent", async () => {
  const edges = [
    ["s", "a", 100],
    ["a", "t", 110],
  ].map(([source, target, capacity]) => ({ source, target, capacity }));
  const graph = packGraph({ source: "s", sink: "t", edges });
  const { tradeoff } = await viewOf({
    problem: "cuts",
    graph,
    result: diverseMinCuts(graph, { k: 2, within: "10%", tradeoff: true }),
  });
  expect(tradeoff).toMatchObject({
    points: [
      { x: 0, y: 100 },
      { x: 5, y: 0 },
    ],
    own: { x: 5, y: 0 },
  });
});

it.each([
  ["has no positions", 2000, false],
  ["is vast", 160_000, true],
])("maps only the part around the cuts of a network that %s", async (_, length, isPlaced) => {
  // One path, whose vertex 2 + i follows edge i.
  const path = strands(1, length);
  const narrow = length - 500;
  const capacities = Float64Array.from(path.tails, (_, edge) => (edge === narrow ? 1 : 2));
  const x = Float64Array.from({ length: path.vertexCount }, (_, vertex) => [0, length][vertex] ?? vertex - 1);
  const { map, table } = await viewOf(cutSubject({ ...path, capacities, ...(isPlaced && { x, y: x }) }, { k: 1 }));
  const at = map.numbers.indexOf(rowsOf(table)[0].place);
  expect([map.names[map.tails[at]], map.names[map.heads[at]]]).toEqual([`${narrow + 1}`, `${narrow + 2}`]);
  expect(map.sinks.map((vertex) => map.names[vertex])).toEqual(["1"]);
  expect(map.tails.length).toBeLessThan(length);
  expect(map.caption).toMatch(/only the/i);
});

it("tells the changes from a saved allocation as a chain", async () => {
  const like = { pairs: [["Bo", "Maps"]], unplaced: [] };
  const choices = { left: { Ann: ["Maps"], Bo: ["Maps", "Drones"] } };
  const { changes } = await viewOf({ problem: "assignments", choices, result: bestAssignment(choices, { like }) });
  expect(changes?.chains).toEqual([["Ann gets Maps,", "so Bo moves from Maps to Drones."]]);
});

it("does not say that someone who withdrew was pushed out", async () => {
  const like = { pairs: [["Bo", "Maps"]], unplaced: ["Ann"] };
  const choices = { left: { Ann: ["Maps"] } };
  const { changes } = await viewOf({ problem: "assignments", choices, result: bestAssignment(choices, { like }) });
  expect(changes?.chains).toEqual([["Ann gets Maps,", "since Bo has left Maps."]]);
});
