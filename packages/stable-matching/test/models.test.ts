import { bestDiversity } from "@div/testing";
import { describe, expect, test } from "vitest";
import {
  bestStableMatching,
  checkStableMatchings,
  countStableMatchings,
  diverseStableMatchings,
  listStableMatchings,
  rotationPoset,
} from "../src/index.js";
import { allMatchings, allStable, blocking, pairItems, position, spell } from "./brute-force.js";
import { opposedMarket } from "./markets.js";

const casesOf = (model, ties, count) =>
  Array.from({ length: count }, (_, seed) => {
    const instance = opposedMarket(seed, model, ties);
    return { instance, stable: allStable(instance) };
  });
const scored = (matchings) => matchings.map(pairItems);

describe.each(["many-to-many", "projects"])("%s", (model) => {
  const strict = casesOf(model, false, 120);
  const tied = casesOf(model, true, 30);

  test("the lattice holds just the stable matchings", () => {
    expect(strict.filter(({ stable }) => stable.length > 2).length).toBeGreaterThan(5);
    for (const { instance, stable } of strict) {
      expect([...listStableMatchings(instance)].map(({ pairs }) => spell(pairs)).sort()).toEqual(
        stable.map(spell).sort(),
      );
      expect(countStableMatchings(instance).count).toBe(String(stable.length));
      const end = new Set(bestStableMatching(instance).solutions[0].pairs.map(String));
      for (const { agent, from, to } of rotationPoset(instance).rotations.flatMap(({ moves }) => moves)) {
        expect(end.delete(`${agent},${from}`)).toBe(true);
        end.add(`${agent},${to}`);
      }
      expect(spell([...end])).toBe(spell(bestStableMatching(instance, { by: "right" }).solutions[0].pairs));
    }
  });

  test.each(["sum", "cov"])("diverse equals brute force under %s, also within a tolerance", (measure) => {
    for (const { instance, stable } of strict) {
      expect(diverseStableMatchings(instance, { measure }).diversity).toBe(
        bestDiversity(scored(stable), 3, measure).diversity,
      );
      const owner = (p) => instance.projects?.[p].supervisor ?? p;
      const cost = (pairs) =>
        pairs.reduce(
          (sum, [a, p]) => sum + position(instance.left[a], p) + position(instance.right[owner(p)], a) + 2,
          0,
        );
      const near = stable.filter((pairs) => cost(pairs) <= Math.min(...stable.map(cost)) + 1);
      const result = diverseStableMatchings(instance, { measure, within: 1 });
      expect(result).toMatchObject({ diversity: bestDiversity(scored(near), 3, measure).diversity, optimal: true });
      const { verdicts } = checkStableMatchings(
        instance,
        stable.map((pairs) => ({ pairs })),
        { within: 1 },
      );
      expect(verdicts.map(({ feasible }) => feasible)).toEqual(stable.map((pairs) => near.includes(pairs)));
    }
  });

  test("check agrees with the definition, with and without ties", () => {
    for (const { instance, stable } of [...strict.slice(0, 30), ...tied]) {
      const sample = allMatchings(instance).filter((_, at) => at % 97 === 0);
      const some = [...stable, ...sample].map((pairs) => ({ pairs }));
      expect(checkStableMatchings(instance, some).verdicts.map(({ feasible }) => feasible)).toEqual(
        some.map(({ pairs }) => blocking(instance, pairs).length === 0),
      );
    }
  });

  test.each(["explore", "order", "lottery"])(
    "ties broken by %s give weakly stable matchings and a true bound",
    (ties) => {
      for (const { instance, stable } of tied) {
        const { solutions, upperBound } = diverseStableMatchings(instance, { ties, k: 2 });
        expect(stable.map(spell)).toEqual(expect.arrayContaining(solutions.map(({ pairs }) => spell(pairs))));
        expect(upperBound).toBeGreaterThanOrEqual(bestDiversity(scored(stable), 2, "sum").diversity);
      }
    },
  );

  test("under ties, size finds the largest matching and keeps to it", () => {
    for (const { instance, stable } of tied) {
      const most = Math.max(...stable.map(({ length }) => length));
      const best = bestStableMatching(instance, { by: "size" });
      expect(best).toMatchObject({ size: most, optimal: true, upperBound: most });
      const largest = stable.filter(({ length }) => length === most).map(spell);
      const { solutions } = diverseStableMatchings(instance, { within: 0 });
      expect(largest).toEqual(
        expect.arrayContaining([...solutions, ...best.solutions].map(({ pairs }) => spell(pairs))),
      );
    }
  });
});

test("the figures stay in a summary, and a search that leaves agents out says so", () => {
  const pairs = Array.from({ length: 6 }, (_, at) => [`a${at}`, `b${at}`, `x${at}`, `y${at}`]);
  const instance = {
    left: Object.fromEntries(
      pairs.flatMap(([a, b, x, y]) => [
        [a, [[x, y]]],
        [b, [x]],
      ]),
    ),
    right: Object.fromEntries(
      pairs.flatMap(([a, b, x, y]) => [
        [x, [[a, b]]],
        [y, [a]],
      ]),
    ),
  };
  expect(diverseStableMatchings(instance, { summary: true }).notes[0]).toMatch(/can have 12\. .*within/);
  const each = { placed: 12, unplaced: 0, firstChoices: 12, meanRankLeft: 1, worstRankRight: 1, empty: 0, unfilled: 0 };
  expect(diverseStableMatchings(instance, { k: 2, within: 0, summary: true })).toMatchObject({
    budget: 12,
    figures: [each, each],
  });
  expect(() => countStableMatchings(instance, { within: 0 })).toThrow(/takes a search over all tie-breaks/);
});

test("a merit list or a lottery ranks for those who rank nobody", () => {
  const instance = { left: { a: ["x", "y"], b: ["x", "y"], c: ["x", "y"] }, right: { x: [], y: ["a", "b"] } };
  const { pairs, ranks } = bestStableMatching({ ...instance, merit: ["c", "b", "a"] }).solutions[0];
  expect([spell(pairs), ranks.right]).toEqual(["a,y c,x", [1, 1]]);
  const winner = (seed) =>
    bestStableMatching(instance, { lottery: true, seed }).solutions[0].pairs.find(([, b]) => b === "x")[0];
  expect(new Set(Array.from({ length: 20 }, (_, seed) => winner(seed)))).toEqual(new Set("abc"));
  expect(winner(7)).toBe(winner(7));
});
