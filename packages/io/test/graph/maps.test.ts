import { DivError, notesOf } from "@div/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findContacts } from "../../src/graph/geojson/contacts.js";
import { shapesOf } from "../../src/index.js";
import { file } from "../support.js";
import { collection, feature } from "./links.js";
import { edges, edgeTexts, failure, read } from "./read.js";

/** Positions from `x y, x y`. */
const course = (text) => text.split(",").map((point) => point.trim().split(" ").map(Number));
const line = (text, properties?) => feature("LineString", course(text), properties);
const point = (text, properties) => feature("Point", course(text)[0], properties);
const codesOf = async (text, options?) => notesOf((await read(text, options)).notes).map(({ code }) => code);

describe("GeoJSON networks", () => {
  test("joins lines at their end points, and gives their courses", async () => {
    const parts = feature("MultiLineString", [course("1 0, 2 0"), course("2 0, 3 0")], { capacity: 4 });
    const { instance, format } = await read(collection(line("0 0, 0.5 1, 1.00000000000001 0", { capacity: 5 }), parts));
    expect([format, instance.geographic]).toEqual(["geojson", true]);
    expect(edgeTexts(instance)).toEqual(["0,0-1,0:5", "1,0-2,0:4", "2,0-3,0:4"]);
    expect([...instance.courses[1]]).toEqual([1, 0, 2, 0]);
  });

  test("follows one-way properties, and turns a course with its edge", async () => {
    const text = collection(line("0 0, 1 0", { oneway: "yes" }), line("1 0, 2 0"), line("3 0, 2 0", { oneway: -1 }));
    const { instance } = await read(text);
    expect(edgeTexts(instance)).toEqual(["0,0>1,0", "1,0-2,0", "2,0>3,0"]);
    expect([...instance.courses[2]]).toEqual([2, 0, 3, 0]);
  });

  test("places named ends, also where a line is drawn from its other end", async () => {
    const text = collection(line("1 1, 0 0", { u: "s", v: "a" }), line("1 1, 2 0", { u: "a", v: "t" }));
    const { instance, notes } = await read(text);
    expect([edgeTexts(instance), [...instance.x], notes]).toEqual([["s>a", "a>t"], [0, 1, 2], []]);
  });

  test("takes names, attributes and capacities from its points", async () => {
    const points = [point("0 0", { name: "Well", kind: "in" }), point("1 0", { name: "Pump", capacity: 7 })];
    const text = collection(...points, line("0 0, 1 0"), line("1 0, 2 0"));
    const { instance } = await read(text, { sources: "kind=in", vertex: true });
    expect(instance).toMatchObject({ ids: ["Well", "Pump", "2,0"], source: ["Well"] });
    expect([...instance.x, ...instance.vertexCapacities]).toEqual([0, 1, 2, 1, 7, 1]);
  });

  test("gives a point that names no vertex to the one where it stands", async () => {
    const text = collection(point("1 0", { title: "Pump" }), line("0 0, 1 0", { from: "s", to: "t" }));
    expect((await read(text, { role: "label=title" })).instance.labels).toEqual([undefined, "Pump"]);
  });

  test("knows a projection by its name or its numbers", async () => {
    const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::27700" } };
    const named = JSON.stringify({ type: "FeatureCollection", crs, features: [line("0 0, 1 0")] });
    for (const text of [named, collection(line("0 0, 5000 0"))])
      expect((await read(text)).instance.geographic).toBe(false);
  });

  test.each([
    [["0 0, 2 0", "2 0, 2 2", "2 2, 0 0"], []],
    [["0 0, 2 0", "1 0, 1 1", "1 1, 0 0"], ["lines-unjoined"]],
    [
      ["0 0, 2 2", "0 2, 2 0"],
      ["lines-unjoined", "network-apart"],
    ],
    [
      ["0 0, 1 0", "1.00001 0, 2 0"],
      ["lines-unjoined", "network-apart"],
    ],
    [["0 0, 1 0", "5 0, 6 0"], ["network-apart"]],
  ])("doubts the joints of %j", async (lines, codes) => {
    expect(await codesOf(collection(...lines.map((text) => line(text))), { undirected: true })).toEqual(codes);
  });

  test("doubts ends that the map contradicts, and joins by points when told to", async () => {
    const text = collection(line("0 0, 1 0", { from: 1, to: 19 }), line("1 0, 2 0", { from: 21, to: 39 }));
    expect((await read(text)).notes.join()).toContain('`role: "ignore=from"` `role: "ignore=to"`');
    expect(await edges(text, { role: ["ignore=from", "ignore=to"] })).toBe("0,0-1,0 1,0-2,0");
  });

  test.each([
    [collection(point("0 0", {})), /no lines.*`positions`/],
    [collection(line("0 0, 1 0"), line("0 0")), /features\[1\]: expected at least 2 positions/],
    [
      collection(line("0 0, 1 0", { from: "a", to: "b" }), line("1 0, 2 0", { from: "b" })),
      /features\[1\]: .*has no "to"/,
    ],
    [collection(line("0 0, 1 0", { capacity: "wide" })), /features\[0\].properties.capacity: expected a number/],
  ])("refuses %s", async (text, message) => {
    expect(await failure(text)).toMatch(message);
  });

  test("finds the contacts that comparing all pairs in whole numbers finds", () => {
    const corner = fc.tuple(fc.nat(12), fc.nat(12));
    const turn = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
    const isOn = (a, b, c) => turn(a, b, c) === 0 && (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) <= 0;
    const meet = ([a, b], [c, d]) =>
      isOn(a, b, c) ||
      isOn(a, b, d) ||
      isOn(c, d, a) ||
      isOn(c, d, b) ||
      (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0);
    const segment = fc.tuple(corner, corner).filter(([a, b]) => `${a}` !== `${b}`);
    const property = fc.property(fc.array(segment, { maxLength: 12 }), (lines) => {
      const { contacts } = findContacts({
        courses: lines.map((ends) => Float64Array.from(ends.flat())),
        tails: Int32Array.from(lines, (_, at) => 2 * at),
        heads: Int32Array.from(lines, (_, at) => 2 * at + 1),
      });
      const pairs = lines.flatMap((p, i) => lines.flatMap((q, j) => (i < j && meet(p, q) ? [[i, j]] : [])));
      expect(contacts.map((contact) => contact.lines)).toEqual(pairs);
    });
    fc.assert(property, { seed: 25, numRuns: 300 });
  });
});

describe("positions", () => {
  const NETWORK = "from,to\n7,8";

  test.each([
    ["stop_id,stop_name,stop_lat,stop_lon\n7,Quay,50,8\n8,Mill,51,9", true],
    ["node,airport_latitude,airport_longitude\n7,50,8\n8,51,9", true],
    ["Knoten;Breitengrad;Längengrad\n7;50,0;8\n8;51;9", true],
    ["zone_id,node_id,y_coord,x_coord\n8,7,50,8\n7,8,51,9", undefined],
    ["osmid,y,x,street_count\n7,50,8,8\n8,51,9,7", undefined],
    ["POINT_Y,POINT_X,ref\n50,8,7\n51,9,8", undefined],
    [collection(point("8 50", { ref: 7, x: 0 }), point("9 51", { ref: 8 })), true],
  ])("reads %j", async (text, geographic) => {
    const { instance } = await read(NETWORK, { positions: file(text) });
    expect([...instance.x, ...instance.y, instance.geographic]).toEqual([8, 9, 50, 51, geographic]);
    expect((await shapesOf(file(text), {}))[0]).toBe("positions");
  });

  test.each([
    NETWORK,
    "from,to,x,y\na,b,1,2",
    "x,y,z,value\n1,2,3,4",
    "",
    collection(point("0 0", {}), line("0 0, 1 1")),
  ])("does not take %j for positions", async (text) => expect((await shapesOf(file(text), {}))[0]).not.toBe("positions"));

  test("gives labels, kept columns, terminals and capacities", async () => {
    const positions = file("id,name,x,y,side,size\n7,Quay,0,0,west,2\n8,Mill,1,0,east,3\n9,Far,2,0,east,4");
    const plans = [];
    const options = { positions, keep: ["side"], sources: "side=West", sinks: file("Mill"), vertex: true, plans };
    const { instance, kept } = await read(NETWORK, { ...options, role: "capacity=size" });
    expect(instance).toMatchObject({ labels: ["Quay", "Mill"], source: ["7"], sink: ["8"] });
    expect([...instance.vertexCapacities]).toEqual([2, 3]);
    expect(kept).toEqual([
      {
        of: "vertices",
        columns: ["side"],
        rows: new Map([
          ["7", ["west"]],
          ["8", ["east"]],
        ]),
      },
    ]);
    expect(plans.map(({ role }) => role)).toEqual(["network", "positions", "sinks"]);
    expect(plans[1].columns.map(({ role }) => role)).toEqual(["name", "label", "x", "y", "ignore", "capacity"]);
  });

  test("finds a name in another spacing and Unicode form", async () => {
    const positions = file("id,x,y\nSu\u0308d  Tor,1,2\nt,3,4");
    expect([...(await read("from,to\nSüd Tor,t", { positions })).instance.x]).toEqual([1, 3]);
  });

  test("picks edges, and not positions, by where", async () => {
    const positions = file("id,x,y,kind\n7,0,0,stop\n8,1,0,stop");
    expect([...(await read("from,to,kind\n7,8,bus", { positions, where: "kind=bus" })).instance.x]).toEqual([0, 1]);
  });
});

describe("terminals", () => {
  const ROW = collection(...[0, 1, 2, 3, 4, 5].map((x) => line(`${x} 0, ${x + 1} 0`, { from: x, to: x + 1 })));
  const box = (left, right, half = 1) =>
    course(`${left} ${-half}, ${right} ${-half}, ${right} ${half}, ${left} ${half}, ${left} ${-half}`);
  const polygon = (...rings) => ({ type: "Polygon", coordinates: rings });

  test.each([
    [polygon(box(-1, 1)), "0 1"],
    [polygon(box(-1, 3.5), box(0.5, 2, 0.5)), "0 2 3"],
    [feature("MultiPolygon", [[box(-1, 0.5)], [box(4.5, 5.5)]]), "0 5"],
    [JSON.parse(collection(feature("Polygon", [box(-1, 1.5)]), feature("Polygon", [box(0.5, 2.5)]))), "0 1 2"],
  ])("are those in %j", async (area, ids) => {
    expect((await read(ROW, { sources: file(JSON.stringify(area)) })).instance.source).toEqual(ids.split(" "));
  });

  test("are those that a triangle's three sides leave inside", async () => {
    const grid = Array.from({ length: 49 }, (_, at) => ({ id: at, x: at % 7, y: Math.floor(at / 7) }));
    const text = JSON.stringify({ nodes: grid, edges: [{ source: 0, target: 1 }] });
    const turn = (a, b, [x, y]) => (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
    const corner = fc.tuple(fc.nat(6), fc.nat(6));
    const triangle = fc.tuple(corner, corner, corner).filter(([a, b, c]) => turn(a, b, c) !== 0);
    const property = fc.asyncProperty(triangle, async ([a, b, c]) => {
      const isInside = ({ x, y }) =>
        [
          [a, b],
          [b, c],
          [c, a],
        ].every(([p, q]) => turn(p, q, [x, y]) * turn(a, b, c) >= 0);
      const { instance } = await read(text, { sinks: file(JSON.stringify(polygon([a, b, c, a]))) });
      expect(instance.sink).toEqual(grid.filter(isInside).map(({ id }) => String(id)));
    });
    await fc.assert(property, { seed: 25, numRuns: 60 });
  });

  test.each([
    ["from,to\ns,t", file(JSON.stringify(polygon(box(0, 1)))), /has none; give `positions`/],
    [ROW, file(JSON.stringify(polygon(box(8, 9)))), /no vertex is inside.*x from 8 to 9.*x from 0 to 6/],
    [ROW, file(ROW), /expected a polygon/],
    ["from,to\ns,t", "side=west", /is no file, and the vertices have no "side".*`positions`/],
    ["graph { s [side=west]; s -- t }", "side=wesst", /no vertex meets.*"west"/],
  ])("are refused with the cause: %#", async (text, sources, message) => {
    expect(await failure(text, { sources })).toMatch(message);
  });
});

test("damaged maps and projects give a sound graph or a one-line error", async () => {
  const points = collection(point("0 0", { id: "s", side: "w" }), point("1 0", { id: "t", side: "e" }));
  const networks = [
    collection(line("0 0, 1 0", { from: "s", to: "t", capacity: 2, oneway: "no", k: 1 }), point("0 0", { id: "s" })),
    collection(
      feature("MultiLineString", [course("0 0, 1 0"), course("1 0, 1 1")], { k: 1, capacity: 1, rev_capacity: 2 }),
    ),
    '*Vector k\n*Vertices 2\n1\n2\n*Network n\n*Vertices 2\n1 "s"\n2 "t"\n*Arcs :1 "a"\n1 2 3 kk 1\n*Matrix :2\n0 1\n1 0',
    "from,to,capacity,reverse_capacity,oneway,k\ns,t,1,-1,yes,1\nt,s,2,3,no,2",
  ];
  const others = fc.constantFrom(points, "id,x,y,side\ns,0,0,w\nt,1,0,e");
  const area = JSON.stringify(feature("Polygon", [course("-1 -1, 1 -1, 0 1, -1 -1")]));
  const piece = fc.constantFrom(...'"\n,:{}[]-09e.* ', "", "null", "[]", "1e999", "1e300");
  const edit = fc.tuple(fc.nat(2), fc.nat(), fc.nat(6), piece);
  const options = fc.record(
    {
      where: fc.constant("k=1"),
      keep: fc.constant(["k"]),
      unit: fc.boolean(),
      vertex: fc.boolean(),
      sinks: fc.constant("side=e"),
    },
    { requiredKeys: [] },
  );
  const edits = fc.array(edit, { maxLength: 2 });
  const property = fc.asyncProperty(
    fc.constantFrom(...networks),
    others,
    edits,
    options,
    async (network, places, changes, chosen) => {
      const texts = [network, places, area];
      for (const [which, seed, length, added] of changes) {
        const at = seed % (texts[which].length + 1);
        texts[which] = texts[which].slice(0, at) + added + texts[which].slice(at + length);
      }
      const outcome = await read(texts[0], { ...chosen, positions: file(texts[1]), sources: file(texts[2]) }).catch(
        (error) => error,
      );
      if (outcome instanceof Error) {
        expect(outcome, outcome.stack).toBeInstanceOf(DivError);
        expect(outcome.message).toMatch(/^in\P{Cc}+$/u);
        return;
      }
      const { tails, heads, vertexCount, capacities = tails, courses = tails, twoWay = tails, x } = outcome.instance;
      expect([...tails, ...heads].every((vertex) => vertex >= 0 && vertex < vertexCount)).toBe(true);
      expect([heads, capacities, courses, twoWay].map(({ length }) => length)).toEqual(Array(4).fill(tails.length));
      expect([x.length, capacities.every((amount) => amount >= 0)]).toEqual([vertexCount, true]);
    },
  );
  await fc.assert(property, { seed: 25, numRuns: 400 });
});
