import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { edges, failure, notes, read } from "./read.js";

const graph = (body: string): string => `graph [\nnode [ id 1 label "a" ]\nnode [ id 2 label "b" ]\n${body}\n]`;
const EDGE = "edge [ source 1 target 2 ]";

describe("GML", () => {
  it("is undirected unless it says otherwise, wherever it says so", async () => {
    expect(await edges(`# note\nCreator "x [y]"\nVersion 1\n${graph(EDGE)}`)).toBe("1-2");
    expect(await edges(graph(`${EDGE} directed 1`))).toBe("1>2");
    expect(await edges(graph(`${EDGE} edge [ source 2 target 1 directed 1 ]`))).toBe("1-2 2>1");
  });

  it("lets an edge come before its node, and reads NetworkX's numbers", async () => {
    const body = "edge [ source 1 target 3 weight +INF ] node [ id 3 ] edge [ source 3 target 2 weight 1.E-05 ]";
    expect(await edges(graph(body))).toBe("1-3:Infinity 3-2:0.00001");
  });

  it("reads entities, and turns a screen's y upward", async () => {
    const node = 'node [ id 1 label "K&ouml;ln &#38; AT&T #1" graphics [ x 3 y 4 w 9 ] ]';
    expect((await read(`graph [ ${node} ]`)).instance).toMatchObject({
      labels: ["Köln & AT&T #1"],
      x: Float64Array.of(3),
      y: Float64Array.of(-4),
    });
    expect((await read(`Creator "Gephi" graph [ ${node} ]`)).instance.y).toEqual(Float64Array.of(4));
  });

  it("takes terminals only from attributes that name vertices", async () => {
    const named = await read(graph('Source "http://example.org" source "a" sink 2 sink 1'));
    expect(named.instance).toMatchObject({ source: "1", sink: ["2", "1"] });
    const credited = await read(graph('Source "http://example.org"'));
    expect([credited.instance.source, credited.notes]).toEqual([undefined, []]);
    expect(await notes(graph('sink "c"'))).toMatch(/sink "c" names no one vertex/);
  });

  it("reads the example", async () => {
    const text = readFileSync(new URL("../../../../examples/backbone.gml", import.meta.url), "utf8");
    const { instance, notes } = await read(text);
    expect(instance).toMatchObject({ source: "Westhaven", sink: "Eastmere", vertexCount: 19, directed: false });
    expect([instance.capacities?.length, instance.x?.every(Number.isFinite), notes]).toEqual([31, true, []]);
  });

  it.each([
    [graph("edge [ source 1 target 9 ]"), /line 4: an edge ends at "9", but no node/],
    [graph("node [ id 2 ]"), /line 4: two nodes have the id "2"/],
    [graph("edge [ source 1 source 2 target 2 ]"), /line 4: an edge has more than one source/],
    [graph('edge [ source 1 target 2\ncapacity "big" ]'), /line 5: .*got "big"/],
    [graph("edge [ source 1 target 2 capacity ]"), /line 4: the key "capacity" has no value/],
    [graph("edge [ source 1 target 2 capacity 1 000 ]"), /line 4: expected a key, got "000"/],
    [graph(EDGE).slice(0, -1), /the file ends before the "\[" of line 1 is closed/],
    [`${graph(EDGE)} ] ${EDGE}`, /line 5: expected a key, got "\]"/],
    [`${graph("")} ${EDGE}`, /line 5: .*outside/],
    [graph('label "open'), /line 4: a quote is never closed/],
    [graph(EDGE).repeat(2), /line 5: a second graph/],
  ])("refuses %j", async (text, message) => {
    expect(await failure(text)).toMatch(message);
  });

  it("refuses deep nesting", async () => {
    expect(await failure(graph("a [ ".repeat(100_000)))).toMatch(/^limit: .*nesting/);
  });
});
