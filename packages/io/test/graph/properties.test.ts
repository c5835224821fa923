import { DivError } from "@div/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type GraphReadOptions, readGraph } from "../../src/index.js";
import { edgeTexts, failure, read } from "./read.js";
import { type Sample, WRITERS } from "./writers.js";

const AWKWARD = [
  "__proto__",
  "=1+1",
  "<b>",
  'say "hi"',
  "a,b",
  "a b",
  "é&amp;",
  "007",
  "7",
  "node",
  "]",
  "a->b",
  "東京",
];
const name = fc.oneof(fc.constantFrom(...AWKWARD), fc.stringMatching(/^[a-z][a-z0-9]{0,3}$/));
const capacity = fc.oneof(
  fc.nat(2 ** 40),
  fc.nat(9999).map((n) => n / 100),
  fc.constantFrom(Infinity, 1e21, 1e-7),
);
const sample: fc.Arbitrary<Sample> = fc.uniqueArray(name, { minLength: 2, maxLength: 6 }).chain((ids) => {
  const vertex = fc.nat(ids.length - 1);
  const edges = fc.array(fc.tuple(vertex, vertex, capacity), { minLength: 1, maxLength: 8 });
  return fc.record({ ids: fc.constant(ids), directed: fc.boolean(), edges });
});

describe.each(WRITERS)("$name", ({ format, write, rename = (graph) => graph }) => {
  it("gives back a random graph, and is detected from its content", async () => {
    await fc.assert(
      fc.asyncProperty(sample.map(rename), async (graph) => {
        const { ids, directed, edges } = graph;
        const reading = await read(write(graph));
        expect(reading.format).toBe(format);
        expect(edgeTexts(reading.instance)).toEqual(
          edges.map(([tail, head, amount]) => `${ids[tail]}${directed ? ">" : "-"}${ids[head]}:${amount}`),
        );
      }),
    );
  });

  it("answers damage with a sound graph or a one-line error", async () => {
    const insert = fc.oneof(fc.constantFrom(...'"\n,;{}[]<>&#-=:\\ 09e.'), fc.string({ unit: "binary", maxLength: 2 }));
    const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(3), fc.nat(300)), insert), {
      minLength: 1,
      maxLength: 3,
    });
    const options = fc.record(
      { format: fc.constant(format), unit: fc.boolean(), vertex: fc.boolean(), header: fc.boolean() },
      { requiredKeys: [] },
    );
    await fc.assert(
      fc.asyncProperty(sample.map(rename), edits, options, async (graph, changes, chosen) => {
        let text = write(graph);
        for (const [seed, length, piece] of changes) {
          const at = seed % (text.length + 1);
          text = text.slice(0, at) + piece + text.slice(at + length);
        }
        const outcome = await read(text, chosen).catch((error: unknown) => ({ error }));
        if ("error" in outcome) {
          expect(outcome.error).toBeInstanceOf(DivError);
          expect((outcome.error as DivError).message).toMatch(/^in\P{Cc}+$/u);
          return;
        }
        const { tails, heads, vertexCount, ids, capacities } = outcome.instance;
        expect([...tails, ...heads].every((vertex) => vertex >= 0 && vertex < vertexCount)).toBe(true);
        expect([heads.length, ids ? new Set(ids).size : vertexCount]).toEqual([tails.length, vertexCount]);
        expect(capacities?.every((amount) => amount >= 0) ?? true).toBe(true);
      }),
      { numRuns: 200 },
    );
  });
});

describe("readGraph", () => {
  it("trusts format, then content, then the extension", async () => {
    expect((await read("digraph { a -> b }", {}, "x.gml")).format).toBe("dot");
    expect(await failure("a b", {}, "x.gv")).toMatch(/expected "graph" or "digraph"/);
    expect((await read("graph [\n[ x", { format: "Edges" })).instance.ids).toEqual(["graph", "[", "x"]);
  });

  it("decodes every format through the shared path", async () => {
    const text = "\ufeffdigraph {\r\n é -> b }";
    const bytes = new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer);
    expect((await readGraph({ name: "in", bytes })).instance.ids).toEqual(["é", "b"]);
  });

  it.each<[string, unknown, RegExp]>([
    [" \n", {}, /the file is empty/],
    ["a b", { format: "graphlm" }, /did you mean "graphml"/],
    ["a b", { directed: true, undirected: true }, /cannot be both/],
    ["a b", { unit: "yes" }, /unit: expected true or false/],
    ["a b", null, /expected an object/],
    ["digraph { a -> b }", { columns: ["1", "2"] }, /`columns` is for edge lists/],
  ])("refuses %j with %j", async (text, options, message) => {
    expect(await failure(text, options as GraphReadOptions)).toMatch(message);
  });
});
