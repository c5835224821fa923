import { jsonText } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bestMinCut, diverseMinCuts } from "../src/index.js";
import { usefulness } from "../src/useful.js";

function reachable(arcs, root) {
  const seen = new Set([root]);
  for (const v of seen) for (const [tail, head] of arcs) if (tail === v) seen.add(head);
  return seen;
}

test("the useful nodes are those on a path, and arcs in order or against it always settle them", () => {
  const lists = fc.array(fc.tuple(fc.nat(11), fc.nat(11), fc.nat(3)), { maxLength: 30 });
  fc.assert(
    fc.property(lists, fc.constantFrom(1, -1, 0), (given, order) => {
      const arcs = order ? given.filter(([u, v]) => u < v).sort((a, b) => order * (a[0] - b[0])) : given;
      const found = usefulness({
        size: 12,
        source: 1,
        sink: 10,
        tails: Int32Array.from(arcs, (arc) => arc[0]),
        heads: Int32Array.from(arcs, (arc) => arc[1]),
        capacity: Float64Array.from(arcs, (arc) => arc[2]),
      });
      if (!found && !order) return;
      const open = arcs.filter((arc) => arc[2] > 0);
      const reached = reachable(open, 1);
      const reaching = reachable(
        open.map(([u, v]) => [v, u]),
        10,
      );
      const marks = (holds) => Uint8Array.from({ length: 12 }, (_, v) => Number(reached.has(v) && holds(v)));
      expect(found?.useful).toEqual(marks((v) => reaching.has(v)));
      expect(found?.deadEnd).toEqual(marks((v) => !reaching.has(v)));
    }),
  );
});

test("an endless edge into a dead end does not count in the bound on the cut", () => {
  const edges = [
    ["s", "a", 1e18],
    ["a", "b", 3],
    ["b", "t", 1e18],
    ["a", "end", "inf"],
  ].map(([source, target, capacity]) => ({ source, target, capacity }));
  expect(bestMinCut({ edges }, { source: "s", sink: "t" }).cutValue).toBe(3);
});

/** Routes of two edges. Every seventh can be cut in either place, so that the cuts share most blocks of text. */
function star(name, withLabels) {
  const edges = Array.from({ length: 900 }, (_, i) => {
    const capacity = [1, 0.25, 2 ** 33][i % 3];
    return [
      { source: "s", target: name(i), capacity },
      { source: name(i), target: "t", capacity: i % 7 === 0 && i > 600 ? capacity : "inf" },
    ];
  }).flat();
  return { edges, nodes: withLabels ? [{ id: name(1), label: "\u202eÅ\n" }] : [], source: "s", sink: "t" };
}

const numbered = {
  vertexCount: 3,
  firstId: 2 ** 31 - 2,
  tails: Int32Array.of(0, 1),
  heads: Int32Array.of(1, 2),
  source: String(2 ** 31 - 2),
  sink: String(2 ** 31),
};

test.each([
  ["plain ids", star((i) => `v${i}`, false)],
  ["ids and labels that need escapes", star((i) => `\ufeff"\\\u009b😀\ud800é${i}`, true)],
  ["numbered vertices", numbered],
])("a cut with %s is written as its own JSON", (_, graph) => {
  const { solutions } = diverseMinCuts(graph, { k: 4, lazy: true });
  expect(solutions).toHaveLength(4);
  for (const [at, cut] of solutions.entries()) expect([...solutions.shortcuts.json(at)].join("")).toBe(jsonText(cut));
});
