import { InfeasibleError } from "@div/core";
import { diversityOf } from "@div/testing";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { EFFORT } from "../../near/src/effort.js";
import {
  bestClosure,
  checkClosures,
  countClosures,
  disjointClosures,
  diverseClosures,
  explainClosures,
  listClosures,
} from "../src/index.js";

const item = fc.record({
  value: fc.constantFrom(-3, -2, -1, -1, 0, 0, 1, 1, 2, 3),
  requires: fc.array(fc.nat(5), { maxLength: 2 }),
});
const usual = structuredClone(EFFORT);
afterEach(() => Object.assign(EFFORT, usual));

/** Every multiset of k of the solutions. */
function* families(all, k, from = 0) {
  if (k === 0) yield [];
  for (let at = from; k > 0 && at < all.length; at++)
    for (const rest of families(all, k - 1, at)) yield [all[at], ...rest];
}

const cases = fc.sample(fc.array(item, { minLength: 6, maxLength: 6 }), 120).map((drawn, i) => {
  const items = drawn.map(({ value, requires }, at) => ({
    id: `i${at}`,
    value: value / 10,
    requires: requires.map((other) => `i${other}`),
  }));
  const subsets = Array.from({ length: 64 }, (_, bits) => items.filter((_, at) => (bits >> at) & 1)).map((held) => ({
    items: held.map(({ id }) => id),
    value: held.reduce((sum, { value }) => sum + Math.round(10 * value), 0) / 10 + 0,
    closed: held.every(({ requires }) => requires.every((id) => held.some((one) => one.id === id))),
  }));
  const all = subsets.filter(({ closed }) => closed).map(({ items, value }) => ({ items, value }));
  const best = Math.max(...all.map(({ value }) => value));
  const within = [0.1, 0.2, 0.3][i % 3];
  const near = all.filter(({ value }) => value > best - within - 1e-9);
  const goal = { k: 2 + (i % (near.length > 16 ? 2 : 4)), measure: i % 5 === 0 ? "cov" : "sum" };
  return {
    instance: { items },
    subsets,
    all,
    best,
    exact: all.filter(({ value }) => value === best),
    near,
    within,
    goal,
  };
});

const spelled = (solutions) => solutions.map((one) => JSON.stringify(one)).sort();
const scoreOf = (family, measure) =>
  diversityOf(
    family.map(({ items }) => items.map((key) => ({ key, weight: 1 }))),
    measure,
  );

/** The diversity, then the number of distinct members, then the distance of the closest two. */
function rank(family, measure) {
  const distances = family.flatMap((a, at) => family.slice(0, at).map((b) => scoreOf([a, b], "sum")));
  return [scoreOf(family, measure), new Set(spelled(family)).size, Math.min(...distances)];
}

const bestRank = (all, { k, measure }) =>
  [...families(all, k)].map((one) => rank(one, measure)).sort((a, b) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2])[0];

test("list, count, best and explain see the most valuable selections", () => {
  for (const { instance, exact, best } of cases) {
    expect(spelled([...listClosures(instance)])).toEqual(spelled(exact));
    expect(countClosures(instance)).toMatchObject({ count: String(exact.length), best });
    const bySize = exact.toSorted((a, b) => a.items.length - b.items.length);
    expect(bestClosure(instance).solutions).toEqual([bySize[0]]);
    expect(bestClosure(instance, { by: "largest" }).solutions).toEqual([bySize.at(-1)]);
    const never = instance.items.map(({ id }) => id).filter((id) => !bySize.at(-1).items.includes(id));
    expect(explainClosures(instance)).toMatchObject({ forced: bySize[0].items, never });
  }
});

test.each([false, true])("disjoint finds the most that share nothing (ignoreForced: %s)", (ignoreForced) => {
  for (const { instance, exact } of cases) {
    const forced = ignoreForced ? exact[0].items.filter((id) => exact.every(({ items }) => items.includes(id))) : [];
    const apart = (a, b) => a.items.every((id) => forced.includes(id) || !b.items.includes(id));
    const most = ([first, ...rest]) =>
      first ? Math.max(most(rest), 1 + most(rest.filter((one) => apart(first, one)))) : 0;
    const { size, solutions } = disjointClosures(instance, { ignoreForced });
    expect([size, new Set(spelled(solutions)).size]).toEqual([most(exact), size]);
    expect(spelled(exact)).toEqual(expect.arrayContaining(spelled(solutions)));
    expect(solutions.every((a, at) => solutions.slice(0, at).every((b) => apart(a, b)))).toBe(true);
  }
});

test.each(["flow", "sfm"])("the most diverse of the most valuable equal brute force under %s", (solver) => {
  for (const { instance, exact, goal } of cases) {
    const result = diverseClosures(instance, { ...goal, solver });
    expect(spelled(exact)).toEqual(expect.arrayContaining(spelled(result.solutions)));
    expect(rank(result.solutions, goal.measure)).toEqual(bestRank(exact, goal));
    expect([result.diversity, result.distinct, result.minDistance]).toEqual(rank(result.solutions, goal.measure));
  }
});

test("within a tolerance, the choice is the most diverse, then the most distinct, then the furthest apart", () => {
  for (const { instance, near, within, goal } of cases) {
    const listed = [...listClosures(instance, { within })];
    expect(spelled(listed)).toEqual(spelled(near));
    expect(listed.map(({ value }) => value)).toEqual(near.map(({ value }) => value).sort((a, b) => b - a));
    const result = diverseClosures(instance, { ...goal, within });
    expect(spelled(near)).toEqual(expect.arrayContaining(spelled(result.solutions)));
    expect(rank(result.solutions, goal.measure)).toEqual(bestRank(near, goal));
    expect([result.diversity, result.distinct, result.minDistance, result.optimal]).toEqual([
      ...bestRank(near, goal),
      true,
    ]);
  }
});

test("without the steps to list them, the bound holds and the search nearly always finds the optimum", () => {
  Object.assign(EFFORT, { listing: { steps: 0, passes: 0 }, improving: { steps: 1_000_000, passes: 0 } });
  const missed = cases.filter(({ instance, near, within, goal }) => {
    const [most] = bestRank(near, goal);
    const result = diverseClosures(instance, { ...goal, within });
    expect(spelled(near)).toEqual(expect.arrayContaining(spelled(result.solutions)));
    expect(result.upperBound).toBeGreaterThanOrEqual(most);
    expect(result.optimal).toBe(result.upperBound === scoreOf(result.solutions, goal.measure));
    return result.diversity < most;
  });
  expect(missed.length).toBeLessThan(cases.length / 20);
});

test("the trade-off is the upper hull of diversity against lost value", () => {
  for (const { instance, all, goal } of cases.filter(({ all, goal }) => all.length ** goal.k < 20_000)) {
    const lost = (family) => 0 - family.reduce((sum, { value }) => sum + Math.round(10 * value), 0);
    const points = [...families(all, goal.k)].map((one) => [lost(one), scoreOf(one, goal.measure)]);
    const hull = [];
    const turns = ([a, b], c) => (b[0] - a[0]) * (c[1] - a[1]) < (c[0] - a[0]) * (b[1] - a[1]);
    for (const point of points.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
      if (point[1] <= hull.at(-1)?.[1]) continue;
      while (hull.length > 1 && !turns(hull.slice(-2), point)) hull.pop();
      hull.push(point);
    }
    const { tradeoff } = diverseClosures(instance, { ...goal, tradeoff: true });
    expect(tradeoff.map(({ meanCost, diversity }) => [0 - Math.round(10 * meanCost * goal.k), diversity])).toEqual(
      hull,
    );
  }
});

test.each(["require", "forbid"])("%s narrows the selections and leaves the budget alone", (demand) => {
  for (const { instance, near, exact, within } of cases) {
    for (const [options, all] of [
      [{}, exact],
      [{ within }, near],
    ]) {
      const left = all.filter(({ items }) => items.includes("i2") === (demand === "require"));
      const list = () => spelled([...listClosures(instance, { ...options, [demand]: "i2" })]);
      if (left.length === 0) expect(list).toThrow(InfeasibleError);
      else expect(list()).toEqual(spelled(left));
    }
  }
});

test("check accepts just the closed selections within the budget", () => {
  for (const { instance, subsets, best, within } of cases.slice(0, 40)) {
    const feasible = (options) => checkClosures(instance, subsets, options).verdicts.map((one) => one.feasible);
    expect(feasible({})).toEqual(subsets.map(({ closed, value }) => closed && value === best));
    expect(feasible({ within })).toEqual(subsets.map(({ closed, value }) => closed && value > best - within - 1e-9));
  }
});

test.each([
  [
    [
      { id: "a", value: 1, requires: ["indx"] },
      { id: "index", value: 1 },
    ],
    /items\[0\].requires\[0\].*did you mean "index"/,
  ],
  [[{ id: "a", value: 1, require: ["a"] }], /did you mean "requires"/],
  [
    [
      { id: "a", value: 1 },
      { id: "a", value: 2 },
    ],
    /listed twice/,
  ],
  [[{ id: "a", value: "9" }], /items\[0\].value/],
])("refuses %j", (items, message) => {
  expect(() => bestClosure({ items })).toThrow(message);
});
