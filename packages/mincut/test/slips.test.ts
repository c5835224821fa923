import { notesOf } from "@div/core";
import { diverseSolutions } from "@div/diverse";
import { MultiGraph, UndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { bestMinCut, countMinCuts, diverseMinCuts, InputError, listMinCuts, minCutLattice } from "../src/index.js";

const edges = ["sa", "ab", "bt"].map(([source, target]) => ({ source, target }));
const graph = { source: "s", sink: "t", edges };

test.each([
  [{ forbidden: "s,a" }, "option-unknown", /"forbidden"; did you mean `forbid`\?/],
  [{ K: 2 }, "option-unknown", /"K"; did you mean `k`\?/],
  [{ edges }, "option-unknown", /"edges" belongs in the instance/],
  [{ qqqqqqqqqqqq: 1 }, "option-unknown", /the options are `k`, `measure`/],
  [{ limit: 1 }, "option-idle", /`limit` has no effect on diverse/],
  [2, "options-ignored", /such as \{ k: 2 \}/],
])("the options %j give the plain answer and a note", (options, code, words) => {
  const { notes, codedNotes, ...answer } = diverseMinCuts(graph, options);
  expect(codedNotes).toEqual(notesOf(notes));
  expect({ ...answer, notes: [] }).toEqual(diverseMinCuts(graph));
  expect(notesOf(notes).map((note) => note.code)).toEqual([code]);
  expect(notes[0]).toMatch(words);
});

test("every way in notes a slip once, and right options get no note", () => {
  expect(listMinCuts(graph, { limt: 1 }).notes).toHaveLength(1);
  expect(diverseSolutions(minCutLattice(graph, { vertx: true }), { K: 2 }).notes).toHaveLength(2);
  expect(countMinCuts(graph, { timeLimit: Infinity, forbid: "s,a", k: undefined }).notes).toEqual([]);
});

test("null options and an instance in place of a lattice are input errors", () => {
  expect(() => diverseMinCuts(graph, null)).toThrow(InputError);
  expect(() => bestMinCut(graph, null)).toThrow(InputError);
  expect(() => diverseSolutions({ chains: [] })).toThrow(InputError);
});

test("undirected and attributes count", () => {
  const backwards = { source: "s", sink: "t", edges: [{ source: "t", target: "s", attributes: { capacity: 7 } }] };
  expect(bestMinCut(backwards).cutValue).toBe(0);
  expect(bestMinCut({ ...backwards, undirected: true }).cutValue).toBe(7);
});

test("a graphology graph and its export go straight in", () => {
  const mixed = new MultiGraph();
  mixed.replaceAttributes({ source: "s", sink: "t" });
  for (const key of "sat") mixed.addNode(key, { capacity: 9 });
  mixed.addDirectedEdge("s", "a", { weight: 8 });
  mixed.addUndirectedEdge("t", "a", { weight: 3 });
  mixed.addDirectedEdge("t", "a", { weight: 4 });
  const undirected = new UndirectedGraph();
  undirected.mergeEdge("t", "s", { capacity: 2.5 });
  for (const form of [(given) => given, (given) => given.export()]) {
    expect(bestMinCut(form(mixed)).solutions).toEqual([
      { edges: [{ index: 1, source: "t", target: "a", capacity: 3, key: mixed.edges()[1] }] },
    ]);
    expect(bestMinCut(form(mixed), { vertex: true }).cutValue).toBe(9);
    expect(bestMinCut(form(undirected), { source: "s", sink: "t" })).toMatchObject({ cutValue: 2.5, directed: false });
  }
});
