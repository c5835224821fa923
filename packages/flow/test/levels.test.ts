import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { LevelSolver } from "../src/index.js";
import { SearchTrees } from "../src/search-trees.js";

const graphs = fc.integer({ min: 3, max: 5 }).chain((size) =>
  fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1), fc.nat(5)), { maxLength: 9 }).map((random) => {
    const ties = Array.from({ length: size - 2 }, (_, v) => [
      [0, v + 1, 0],
      [v + 1, size - 1, 0],
    ]);
    const arcs = [...random.filter(([u, v]) => u !== v), ...ties.flat()];
    return {
      size,
      tails: Int32Array.from(arcs, ([u, v]) => Math.min(u, v)),
      heads: Int32Array.from(arcs, ([u, v]) => Math.max(u, v)),
      weight: Float64Array.from(arcs, (arc) => arc[2]),
    };
  }),
);

function earned({ tails, heads, weight }, levels, k, { sum, cov }) {
  let total = 0;
  for (let a = 0; a < tails.length; a++) {
    const t = levels[heads[a]] - levels[tails[a]];
    total += t < 0 ? -Infinity : weight[a] * (sum * t * (k - t) + cov * Math.min(t, 1));
  }
  return total;
}

function mostEarned(graph, k, reward, levels = [0]) {
  if (levels.length === graph.size - 1) return earned(graph, [...levels, k], k, reward);
  return Math.max(...Array.from({ length: k + 1 }, (_, level) => mostEarned(graph, k, reward, [...levels, level])));
}

test.each(["easy", "hard"])(
  "one solver finds the best levels through any sequence of k and rewards, if flows are %s",
  (kind) => {
    // Flows count as hard once the search trees have given up.
    const trees = vi.spyOn(SearchTrees.prototype, "run");
    if (kind === "hard") trees.mockReturnValue(undefined);
    onTestFinished(() => trees.mockRestore());
    const call = fc.tuple(fc.integer({ min: 1, max: 40 }), fc.record({ sum: fc.nat(2), cov: fc.nat(30) }));
    fc.assert(
      fc.property(graphs, fc.array(call, { minLength: 1, maxLength: 3 }), (graph, calls) => {
        const solver = new LevelSolver(graph);
        for (const [k, reward] of calls) {
          const levels = solver.solve(k, reward);
          expect([levels[0], levels.at(-1)]).toEqual([0, k]);
          expect(earned(graph, levels, k, reward)).toBe(mostEarned(graph, k, reward));
        }
      }),
      { numRuns: 300 },
    );
  },
);

test("a path shares a large k out evenly", () => {
  const tails = Int32Array.from({ length: 7 }, (_, v) => v);
  const graph = { size: 8, tails, heads: tails.map((v) => v + 1), weight: new Float64Array(7).fill(1) };
  expect([...new LevelSolver(graph).solve(7000, { sum: 1, cov: 0 })]).toEqual(
    [0, 1, 2, 3, 4, 5, 6, 7].map((v) => 1000 * v),
  );
});
