import { CancelledError, InfeasibleError, InputError, seededRandom } from "@div/core";
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { EFFORT } from "../../near/src/effort.js";
import { checkMinCuts, countMinCuts, diverseMinCuts, listMinCuts } from "../src/index.js";
import { allMinCuts, instances, keysOf } from "./brute-force.js";

const costOf = (cut) => cut.reduce((sum, { capacity }) => sum + capacity, 0);
const spell = (cut) => cut.map(({ key }) => key).join();

/** Every multiset of k of the items. */
function* families(items, k, from = 0) {
  if (k === 0) yield [];
  for (let at = from; k > 0 && at < items.length; at++) {
    for (const rest of families(items, k - 1, at)) yield [items[at], ...rest];
  }
}

function overlapOf(family, measure) {
  const held = new Map();
  for (const element of family.flat()) held.set(element, (held.get(element) ?? 0) + 1);
  return [...held].reduce((sum, [{ weight }, n]) => sum + weight * (measure === "sum" ? (n * (n - 1)) / 2 : n - 1), 0);
}

/** A ladder with random rungs, which has more near-minimum cuts than the small instances. */
function ladder(seed) {
  const random = seededRandom(seed);
  const pairs = "sa sb ab ac bd cd ce df ef et ft".split(" ");
  const edges = pairs.map(([source, target]) => ({ source, target, capacity: 1 + Math.floor(5 * random()) }));
  const nodes = [..."abcdef"].map((id) => ({ id, capacity: 2 + Math.floor(3 * random()) }));
  const graph = { directed: seed % 3 === 0, source: ["s"], sink: ["t"], nodes, edges };
  return { graph, options: { vertex: seed % 5 === 0, weigh: seed % 4 === 0 ? "count" : "capacity" } };
}

const cases = [...fc.sample(instances, 150), ...Array.from({ length: 60 }, (_, seed) => ladder(seed))]
  .map((instance, i) => {
    const { value, minimal } = allMinCuts(instance.graph, instance.options);
    const within = [0, 1, "50%", 3, "1000%"][i % 5];
    const budget = typeof within === "number" ? value + within : value * (1 + Number.parseInt(within, 10) / 100);
    const near = minimal.filter((cut) => costOf(cut) <= budget);
    const goal = { k: 1 + (i % 4), measure: i % 3 === 0 ? "cov" : "sum" };
    return { graph: instance.graph, options: { ...instance.options, within }, goal, value, budget, minimal, near };
  })
  .filter(({ near }) => near.length > 0);

const familyOf = ({ solutions }, near) => solutions.map((cut) => near.find((one) => spell(one) === keysOf(cut).join()));
const leastOverlap = (near, { k, measure }) =>
  Math.min(...[...families(near, k)].map((one) => overlapOf(one, measure)));

test("list and count give each minimal cut within the budget once, the cheapest first", () => {
  for (const { graph, options, near, budget, value } of cases) {
    const listed = [...listMinCuts(graph, options)];
    expect(listed.map((cut) => keysOf(cut).join()).sort()).toEqual(near.map(spell).sort());
    expect(listed.map((cut) => cut.value)).toEqual(near.map(costOf).sort((a, b) => a - b));
    expect(countMinCuts(graph, options)).toMatchObject({ count: String(near.length), budget, cutValue: value });
  }
});

test("few cuts give the least overlap, then the most distinct cuts, then the cheapest", () => {
  for (const { graph, options, goal, near } of cases) {
    const rank = (one) => [overlapOf(one, goal.measure), -new Set(one).size, costOf(one.flat())];
    const [best] = [...families(near, goal.k)].map(rank).sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
    const result = diverseMinCuts(graph, { ...options, ...goal });
    expect(rank(familyOf(result, near))).toEqual(best);
    expect(result).toMatchObject({ overlap: best[0], lowerBound: best[0], optimal: true, distinct: -best[1] });
    const family = familyOf(result, near);
    const apart = (a, b) => [...a, ...b].reduce((sum, one) => sum + one.weight, 0) - 2 * overlapOf([a, b], "sum");
    const distances = family.flatMap((a, at) => family.slice(0, at).map((b) => apart(a, b)));
    expect(result.minDistance).toBe(goal.k > 1 ? Math.min(...distances) : 0);
    expect(checkMinCuts(graph, result.solutions, { ...options, measure: goal.measure })).toMatchObject({
      feasible: true,
      optimal: true,
      overlap: best[0],
    });
  }
});

describe("without the steps to list the cuts", () => {
  const usual = structuredClone(EFFORT);
  afterEach(() => Object.assign(EFFORT, usual));

  test("the bound holds, and the search nearly always finds the optimum", () => {
    Object.assign(EFFORT, { listing: { steps: 0, passes: 0 }, improving: { steps: 1_000_000, passes: 0 } });
    let missed = 0;
    let bounded = 0;
    for (const { graph, options, goal, near } of cases) {
      const least = leastOverlap(near, goal);
      const result = diverseMinCuts(graph, { ...options, ...goal });
      expect(familyOf(result, near)).not.toContain(undefined);
      expect(result.overlap).toBe(overlapOf(familyOf(result, near), goal.measure));
      expect(result.lowerBound).toBeLessThanOrEqual(least);
      expect(result.optimal).toBe(result.overlap === result.lowerBound);
      missed += Number(result.overlap > least);
      bounded += Number(result.lowerBound > 0);
    }
    expect(missed).toBeLessThan(cases.length / 50);
    expect(bounded).toBeGreaterThan(cases.length / 4);
  });
});

test("the trade-off is the lower hull of cost against overlap over all cuts", () => {
  for (const { graph, options, goal, minimal } of cases) {
    const points = [...families(minimal, goal.k)].map((one) => [costOf(one.flat()), overlapOf(one, goal.measure)]);
    const hull = [];
    const turns = ([a, b], c) => (b[0] - a[0]) * (c[1] - a[1]) > (c[0] - a[0]) * (b[1] - a[1]);
    for (const point of points.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      if (point[1] >= hull.at(-1)?.[1]) continue;
      while (hull.length > 1 && !turns(hull.slice(-2), point)) hull.pop();
      hull.push(point);
    }
    const { tradeoff } = diverseMinCuts(graph, { ...options, ...goal, within: undefined, tradeoff: true });
    expect(tradeoff.map(({ meanCost, overlap }) => [Math.round(meanCost * goal.k), overlap])).toEqual(hull);
  }
});

test.each(["require", "forbid"])("%s narrows the cuts and leaves the budget alone", (demand) => {
  for (const [i, { graph, options, goal, near, minimal, budget }] of cases.entries()) {
    const element = minimal.flat()[i % minimal.flat().length];
    if (!element) continue;
    const left = near.filter((cut) => cut.includes(element) === (demand === "require"));
    const solve = () => diverseMinCuts(graph, { ...options, ...goal, [demand]: [element.key] });
    if (left.length === 0) expect(solve).toThrow(InfeasibleError);
    else {
      expect(familyOf(solve(), left)).not.toContain(undefined);
      expect(solve()).toMatchObject({ budget, overlap: leastOverlap(left, goal), optimal: true });
    }
  }
});

test("check refuses a cut that is over the budget or not minimal", () => {
  for (const { graph, options, near } of cases.slice(0, 80)) {
    const subsets = allMinCuts(graph, options).subsets.slice(0, 128);
    const saved = subsets.map((cut) =>
      options.vertex
        ? { vertices: cut.map(({ key }) => key) }
        : { edges: cut.map(({ key }) => ({ index: +key.slice(1) })) },
    );
    const { verdicts } = checkMinCuts(graph, saved, options);
    expect(verdicts.map(({ feasible }) => feasible)).toEqual(
      subsets.map((cut) => near.map(spell).includes(spell(cut))),
    );
  }
});

const PATH = {
  source: "s",
  sink: "t",
  edges: [0.3, 0.33, 0.331].map((capacity, at) => ({ source: "sab"[at], target: "abt"[at], capacity })),
};

test("a decimal budget is exact", () => {
  expect(countMinCuts(PATH, { within: "10%" })).toMatchObject({ count: "2", budget: 0.33 });
  expect(countMinCuts(PATH, { within: 0.031 })).toMatchObject({ count: "3", budget: 0.331 });
});

test.each([-1, "-5%", "5 apples", "%", Number.NaN, Infinity, true])("a tolerance of %s is refused", (within) => {
  expect(() => diverseMinCuts(PATH, { within })).toThrow(InputError);
});

test("a search reports progress and can be cancelled", () => {
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === "listing" && controller.abort();
  expect(() => diverseMinCuts(PATH, { within: 1, signal: controller.signal, onProgress })).toThrow(CancelledError);
});
