import { describe, expect, it } from "vitest";
import { edges, failure, read } from "./read.js";

const NODES = '<node id="a"/><node id="b"/>';
const EDGE = '<edge source="a" target="b"/>';
const file = (body: string, keys = "", edgedefault = "directed"): string =>
  `<?xml version="1.0"?>\n<graphml>${keys}\n<graph edgedefault="${edgedefault}">\n${body}\n</graph></graphml>`;
const valued = (key: string, value: string): string =>
  `<edge source="a" target="b"><data key="${key}">${value}</data></edge>`;

describe("GraphML", () => {
  it("uses a key's default, and keys of one name with different types", async () => {
    const keys = `<key id="w" for="edge" attr.name="weight"><default>7</default></key>
      <key id="v" for="edge" attr.name="weight" attr.type="long"/>`;
    const body = NODES + valued("w", " <![CDATA[1.5]]> ") + EDGE + valued("v", "INF");
    expect(await edges(file(body, keys))).toBe("a>b:1.5 a>b:7 a>b:Infinity");
  });

  it("follows edgedefault and each edge's own direction", async () => {
    const body = `${NODES}${EDGE}<edge source="b" target="a" directed="true"/>`;
    expect(await edges(file(body, "", "undirected"))).toBe("a-b b>a");
    expect(await edges(file(body))).toBe("a>b b>a");
  });

  it("flattens nested graphs, each with its own default direction", async () => {
    const keys = '<key id="c" for="node" attr.name="capacity"/>';
    const inner = `<graph edgedefault="undirected">${NODES}${EDGE}</graph>`;
    const text = file(`<node id="g">${inner}<data key="c">4</data></node><edge source="g" target="a"/>`, keys);
    expect(await edges(text)).toBe("a-b g>a");
    expect((await read(text, { vertex: true })).instance.vertexCapacities).toEqual(Float64Array.of(4, 1, 1));
  });

  it("reads yEd's labels and geometry, and terminals by label", async () => {
    const keys = '<key id="g" for="node" yfiles.type="nodegraphics"/><key id="s" for="graph" attr.name="sink"/>';
    const shape = '<y:Geometry x="10" y="20" width="4" height="2"/><y:NodeLabel>A &amp; B<y:Model/></y:NodeLabel>';
    const body = `<data key="s">A &amp; B</data><node id="n0"><data key="g"><y:Node>${shape}</y:Node></data></node>`;
    expect((await read(file(body, keys))).instance).toMatchObject({
      labels: ["A & B"],
      sink: "n0",
      x: Float64Array.of(12),
      y: Float64Array.of(-21),
    });
  });

  it.each([
    [file(`${NODES}<hyperedge/>`), /line 4: hyperedges/],
    [file(`<node id="a"/>\n${EDGE}`), /line 5: an edge ends at "b"/],
    [file(NODES + NODES), /line 4: two nodes have the id "a"/],
    [file(`${NODES}<edge source="a"/>`), /<edge> has no target/],
    [file(NODES + valued("capacity", "-1")), /line 4: .*negative/],
    [file(`${NODES}<Edge source="a" target="b"/>`), /lower case/],
    [file(NODES, "", "both"), /edgedefault must be/],
    [file(`${NODES}</graph><graph>`), /a second graph/],
    [file(NODES + EDGE).slice(0, -19), /line 4: not well-formed XML/],
    [file('<node id="&x;"/>'), /line 4: not well-formed XML: undefined entity/],
    ['<!DOCTYPE graphml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>', /^limit: .*entity/],
    ["<?xml version='1.0'?><svg/>", /expected GraphML, got "<svg>"/],
    ["<graphml/>", /no <graph>/],
  ])("refuses %j", async (text, message) => {
    expect(await failure(text)).toMatch(message);
  });

  it("refuses deep nesting", async () => {
    expect(await failure(file("<a>".repeat(100_000)))).toMatch(/^limit: .*nesting/);
  });
});
