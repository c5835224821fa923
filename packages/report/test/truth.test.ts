import { seededRandom } from "@div/core";
import { bestMinCut } from "@div/mincut";
import { renderReport } from "@div/report";
import { instance } from "@viz-js/viz";
import { expect, test } from "vitest";
import { badgesOf, cutSubject, textsOf } from "./support.js";

/** A ring of 400 vertices with some chords, which is too large to draw whole. */
function ring(seed, directed, weighted) {
  const random = seededRandom(seed);
  const draw = (count) => Math.floor(random() * count);
  const pairs = Array.from({ length: 400 }, (_, v) =>
    [1, 2, 399, 3 + draw(9)].slice(0, 3 + draw(2)).map((step) => [v, (v + step) % 400]),
  );
  const edges = pairs
    .flat()
    .map(([source, target]) => ({ source, target, ...(weighted && { capacity: 1 + draw(4) }) }));
  return { directed, source: 0, sink: 200, edges };
}

const KINDS = [true, false].flatMap((directed) => [
  [directed, false, false],
  [directed, true, false],
  [directed, false, true],
]);

test.each(KINDS)(
  "a reduced network has no smaller cut (directed %s, weighted %s, vertex %s)",
  async (directed, weighted, vertex) => {
    for (let seed = 1; seed <= 4; seed++) {
      const subject = cutSubject(ring(seed, directed, weighted), { k: 3, vertex });
      const dot = await renderReport(subject, "dot");
      const { objects, edges } = JSON.parse((await instance()).renderString(dot, { format: "dot_json" }));
      const [source, sink] = ["source", "sink"].map((role) =>
        objects.findIndex(({ label }) => label.includes(`(${role})`)),
      );
      const drawn = edges.map(({ tail, head, capacity }) => ({ source: tail, target: head, capacity: capacity || 1 }));
      expect(objects.length).toBeLessThan(200);
      expect(bestMinCut({ directed, source, sink, edges: drawn }, { vertex }).cutValue).toBeGreaterThanOrEqual(
        subject.result.cutValue,
      );
    }
  },
);

const path = (names) => names.slice(1).map((target, at) => ({ source: names[at], target }));

test("an edge in every cut has one mark, and no badges overlap", async () => {
  const edges = [...path(["s", "t"]), ...path([..."sabcdt"]), ...path([..."set"])];
  const svg = await renderReport(cutSubject({ source: "s", sink: "t", edges }, { k: 5 }), "svg");
  const badges = badgesOf(svg);
  expect(badges).toHaveLength(1 + 5 + 5);
  const gaps = badges.flatMap((a, at) => badges.slice(at + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
  expect(Math.min(...gaps)).toBeGreaterThan(17.9);
  expect(textsOf(svg)).toEqual(expect.arrayContaining([..."abcde", "all"]));
});

test("cuts past the last colour are still marked", async () => {
  const edges = path(Array.from({ length: 31 }, (_, at) => at));
  const dot = await renderReport(cutSubject({ source: 0, sink: 30, edges }, { k: 30 }), "dot");
  expect(dot.match(/->.*penwidth=3/g)).toHaveLength(30);
});
