import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { LevelSolver, proveLevels } from "../src/index.js";
import { SearchTrees } from "../src/search-trees.js";

/** More than all the supplies, so that no inner node gains by passing an end, and brute force need not look there. */
const FENCE = 100;

const cases = fc.integer({ min: 3, max: 5 }).chain((size) => {
  // An arc may be endless backwards. It leads to a higher node, so levels that grow with the nodes are a valid start.
  const arc = fc.record({
    ends: fc.uniqueArray(fc.nat(size - 1), { minLength: 2, maxLength: 2 }),
    endless: fc.boolean(),
  });
  return fc.array(arc, { maxLength: 8 }).chain((arcs) => {
    const amounts = fc.array(fc.nat(6), { minLength: 2 * arcs.length, maxLength: 2 * arcs.length });
    const supply = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: size, maxLength: size });
    const call = fc.record({ prices: amounts, penalties: amounts, supply, scale: fc.constantFrom(0, 0.5, 1, 3) });
    return fc.record({
      size: fc.constant(size),
      arcs: fc.constant(arcs),
      k: fc.integer({ min: 1, max: 5 }),
      measure: fc.constantFrom("sum", "cov"),
      calls: fc.array(call, { minLength: 1, maxLength: 3 }),
    });
  });
});

function graphOf(size, arcs) {
  const fences = Array.from({ length: size - 2 }, (_, v) => [
    [0, v + 1],
    [v + 1, size - 1],
  ]);
  const all = [...arcs.map(({ ends, endless }) => (endless ? ends.toSorted() : ends)), ...fences.flat()];
  const [tails, heads] = [0, 1].map((end) => Int32Array.from(all, (ends) => ends[end]));
  return { size, tails, heads, weight: new Float64Array(all.length) };
}

function tariffOf(arcs, measure, { prices, penalties, supply }) {
  const price = (arc, backwards) => {
    if (arc >= arcs.length) return backwards ? FENCE : 0;
    return backwards && arcs[arc].endless ? Infinity : prices[2 * arc + Number(backwards)];
  };
  const penalty = (arc, backwards) => penalties[2 * arc + Number(backwards)] ?? 0;
  return { price, penalty, measure, supply: Float64Array.from(supply) };
}

/** What the level after `earlier` others costs on an arc. */
function levelCost({ price, penalty, measure }, arc, backwards, earlier) {
  return price(arc, backwards) + penalty(arc, backwards) * (measure === "sum" ? earlier : Math.min(earlier, 1));
}

function paid({ tails, heads }, tariff, levels) {
  let total = levels.reduce((sum, level, node) => sum + level * tariff.supply[node], 0);
  for (let arc = 0; arc < tails.length; arc++) {
    const rise = levels[heads[arc]] - levels[tails[arc]];
    for (let earlier = 0; earlier < Math.abs(rise); earlier++) total += levelCost(tariff, arc, rise < 0, earlier);
  }
  return total;
}

function leastPaid(graph, tariff, k, levels = [0]) {
  if (levels.length === graph.size - 1) return paid(graph, tariff, [...levels, k]);
  return Math.min(...Array.from({ length: k + 1 }, (_, level) => leastPaid(graph, tariff, k, [...levels, level])));
}

test.each(["easy", "hard"])(
  "one solver finds and proves the cheapest levels of any tariffs, if flows are %s",
  (kind) => {
    const trees = vi.spyOn(SearchTrees.prototype, "run");
    if (kind === "hard") trees.mockReturnValue(undefined);
    onTestFinished(() => trees.mockRestore());
    fc.assert(
      fc.property(cases, ({ size, arcs, k, measure, calls }) => {
        const graph = graphOf(size, arcs);
        const solver = new LevelSolver(graph, new Int32Array(size).fill(k, size - 1));
        for (const call of calls) {
          const tariff = tariffOf(arcs, measure, call);
          const levels = solver.solveFor(tariff, call.scale, () => {});
          expect(paid(graph, tariff, levels)).toBe(leastPaid(graph, tariff, k));
          const slope = (arc, rise) =>
            rise < 0 ? -levelCost(tariff, arc, true, -rise - 1) : levelCost(tariff, arc, false, rise);
          const flow = (arc) => solver.flowOn(arc);
          proveLevels({ ...graph, levels, top: k, slope, flow, supply: (node) => tariff.supply[node] });
        }
      }),
      { numRuns: 500 },
    );
  },
);

test("a level may pass the top", () => {
  const graph = { size: 3, tails: Int32Array.of(1), heads: Int32Array.of(2), weight: new Float64Array(1) };
  const tariff = { price: () => 0, penalty: () => 2, measure: "sum", supply: Float64Array.of(0, -5, 0) };
  // The levels above the top cost 0, 2, 4 and 6, and each earns 5.
  expect([...new LevelSolver(graph, Int32Array.of(0, 0, 2)).solveFor(tariff, 0, () => {})]).toEqual([0, 5, 2]);
});
