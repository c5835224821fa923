import { seededRandom } from "@div/core";
import { afterEach, expect, test } from "vitest";
import { EFFORT } from "../src/effort.js";
import { closedSets, withTolerance } from "../src/index.js";

const usual = structuredClone(EFFORT);
afterEach(() => Object.assign(EFFORT, usual));
const steps = (count) => ({ steps: count, passes: 0 });

/** Independent choices of yes or no, in which a yes has a cost. Both answers to a choice have its weight. */
function choices(costs, weights, within) {
  const nodes = Int32Array.from(costs, (_, at) => at + 1);
  const sink = costs.length + 1;
  const terrain = {
    kind: "lattice",
    size: sink + 1,
    source: 0,
    sink,
    tails: Int32Array.from([...nodes.map(() => 0), ...nodes]),
    heads: Int32Array.from([...nodes, ...nodes.map(() => sink)]),
    cost: (_, backwards) => (backwards ? Infinity : 0),
    weight: (arc, backwards) => (backwards ? -1 : weights[arc % costs.length]),
    nodeCost: Float64Array.from([0, ...costs, 0]),
  };
  const solution = (holds) => ({ yes: nodes.filter(holds) });
  const priced = { terrain, demands: [], places: 0, weightPlaces: 0, sign: 1, notes: [], solution };
  return withTolerance({}, { costed: () => closedSets(priced) }, { within });
}

/** A knapsack for each of three solutions, with the greatest diversity by brute force over bit masks. */
function knapsacks(seed) {
  const random = seededRandom(seed);
  const amounts = () => Array.from({ length: 9 }, () => 10 + Math.floor(40 * random()));
  const costs = amounts();
  const weights = amounts();
  const budget = Math.floor(costs.reduce((sum, cost) => sum + cost) / 3);
  const totals = (each) =>
    Array.from({ length: 512 }, (_, bits) => each.reduce((sum, amount, at) => sum + amount * ((bits >> at) & 1), 0));
  const weightOf = totals(weights);
  const fits = totals(costs).flatMap((cost, bits) => (cost <= budget ? [bits] : []));
  let most = 0;
  for (const a of fits) {
    for (const b of fits) {
      for (const c of fits) most = Math.max(most, 2 * (weightOf[a ^ b] + weightOf[a ^ c] + weightOf[b ^ c]));
    }
  }
  return { most, solve: () => choices(costs, weights, budget).diverse({ k: 3 }) };
}

const cases = Array.from({ length: 30 }, (_, seed) => knapsacks(seed));

test("few solutions are listed, and the best family of them is proved", () => {
  for (const { most, solve } of cases) expect(solve()).toMatchObject({ diversity: most, optimal: true });
});

test("a branching that is cut short proves nothing", () => {
  Object.assign(EFFORT, { branching: steps(0), improving: steps(0) });
  const short = cases.filter(({ most, solve }) => {
    const { diversity, upperBound, optimal } = solve();
    expect(upperBound).toBeGreaterThanOrEqual(most);
    expect(optimal).toBe(diversity === upperBound);
    return diversity < most;
  });
  expect(short.length).toBeGreaterThan(10);
});

test("the iterated search finds the optima that a plain descent misses", () => {
  Object.assign(EFFORT, { branching: steps(0), improving: steps(1_000_000) });
  expect(cases.filter(({ most, solve }) => solve().diversity < most).length).toBeLessThan(2);
});

test("a summary has no limit on the elements of its solutions", () => {
  Object.assign(EFFORT, { improving: steps(0), bounding: steps(0), spreading: steps(0), narrowing: steps(0) });
  const ones = Array(2001).fill(1);
  const solve = (options) => choices(ones, ones, 1).diverse({ k: 10_000, ...options });
  expect(solve({ summary: true })).toMatchObject({ k: 10_000, optimal: false });
  expect(() => solve({})).toThrow(/too many elements in the result/);
});
