import fc from "fast-check";
import { expect, test } from "vitest";
import { readJsonGraph } from "../../src/graph/json.js";
import { scanJsonGraph } from "../../src/graph/json-scan.js";
import { Planner } from "../../src/plan/planner.js";

const id = fc.constantFrom("s", "t", "007", "é", "__proto__", "", 7, "7", 0);
const capacity = fc.constantFrom(0, 1, 0.25, 1500.5, 0.30000000000000004, "inf");
const texts = fc.tuple(fc.boolean(), fc.constantFrom(0, 2)).chain(([weighted, indent]) => {
  const edges = fc.array(fc.record({ source: id, target: id, ...(weighted && { capacity }) }), {
    minLength: 1,
    maxLength: 4,
  });
  const graph = fc.record({ directed: fc.boolean(), source: id, edges, sink: id }, { requiredKeys: ["edges"] });
  return graph.map((value) => JSON.stringify(value, null, indent));
});

const fast = (text) => scanJsonGraph(new TextEncoder().encode(text), {});

function general(text) {
  const context = { file: "in", options: {}, notes: [], planner: new Planner({}), vertexColumns: [] };
  return { ...readJsonGraph(text, context), notes: context.notes };
}

test("clean JSON reads the same from bytes as through objects", () => {
  fc.assert(
    fc.property(
      texts,
      (text) => void expect({ instance: fast(text), format: "json", notes: [] }).toEqual(general(text)),
    ),
  );
});

test("damaged JSON reads the same or is left to the general path", () => {
  const patch = fc.constantFrom(
    "",
    "0",
    "-",
    ".",
    "e3",
    ",",
    '"',
    "}",
    "\\",
    " ",
    '"source":1,',
    '"edges":[],',
    "9".repeat(20),
  );
  fc.assert(
    fc.property(texts, fc.nat(), fc.nat(2), patch, (clean, at, lost, added) => {
      const text = clean.slice(0, at % clean.length) + added + clean.slice((at % clean.length) + lost);
      const instance = fast(text);
      if (instance) expect({ instance, format: "json", notes: [] }).toEqual(general(text));
    }),
    { numRuns: 5000 },
  );
});
