import { CancelledError, InfeasibleError, InputError } from "@div/core";
import { bestDiversity, diversityOf } from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as stable from "../src/index.js";
import { allStable, arbitraryMarket, doubling, itemsOf, keysOf, obeys, type Pairs } from "./brute-force.js";

const markets = fc
  .sample(arbitraryMarket(5, true), 160)
  .map((market) => ({ ...market, all: allStable(market.preferences) }))
  .filter(({ preferences, all }) => all.length <= 14 && stable.stableMatchingLattice(preferences).facts.ties);

const indifferent = (size: number): stable.Preferences => {
  const names = Array.from({ length: size }, (_, i) => `n${i}`);
  const side = Object.fromEntries(names.map((name) => [name, [names]]));
  return { left: side, right: side };
};

test.each(["sum", "cov", "abs"] as const)(
  "explore nearly always finds the optimum for %s, within true bounds",
  (measure) => {
    let optima = 0;
    for (const [i, { preferences, all }] of markets.entries()) {
      const k = 1 + (i % 4);
      const items = (pairs: Pairs) => itemsOf(preferences, pairs);
      const best = (count: number) => bestDiversity(all.map(items), count, measure).diversity;
      const result = stable.diverseStableMatchings(preferences, { k, measure, seed: i, curve: true });
      const listed = stable.diverseStableMatchings(preferences, { k, measure, ties: "order", curve: true });
      const found = result.solutions.map(({ pairs }) => pairs);
      expect(result).toMatchObject({
        ties: "explore",
        seed: i,
        optimal: result.diversity === result.upperBound,
        distinct: new Set(found.map(String)).size,
      });
      expect(all).toEqual(expect.arrayContaining(found));
      expect(diversityOf(found.map(items), measure)).toBe(result.diversity);
      expect(result.upperBound).toBeGreaterThanOrEqual(best(k));
      expect(listed).toMatchObject({ optimal: listed.diversity === result.upperBound, upperBound: result.upperBound });
      if (all.length > 1) expect([result.unique, listed.unique]).toEqual([false, false]);
      expect(result.curve).toHaveLength(k);
      expect(result.curve?.at(-1)).toEqual({ k, diversity: result.diversity });
      for (const point of result.curve ?? []) {
        expect(point.diversity).toBeGreaterThanOrEqual(Number(listed.curve?.[point.k - 1].diversity));
        expect(point.diversity).toBeLessThanOrEqual(best(point.k));
      }
      if (result.diversity === best(k)) optima++;
    }
    expect(markets.length).toBeGreaterThan(100);
    expect(optima / markets.length).toBeGreaterThan(0.97);
  },
);

test("spread stays within its bound", () => {
  for (const { preferences, all } of markets.slice(0, 40)) {
    const spread = (chosen: readonly (readonly { value?: number }[])[]) =>
      chosen
        .flatMap((x, i) =>
          chosen.slice(0, i).flatMap((y) => x.map((item, a) => Number(item.value) - Number(y[a].value))),
        )
        .reduce((sum, apart) => sum + Math.sqrt(Math.abs(apart)), 0);
    const result = stable.diverseStableMatchings(preferences, { measure: "spread" });
    const items = (pairs: Pairs) => itemsOf(preferences, pairs);
    expect(result.diversity).toBeCloseTo(spread(result.solutions.map(({ pairs }) => items(pairs))));
    expect(result.upperBound).toBeGreaterThanOrEqual(bestDiversity(all.map(items), 3, spread).diversity - 1e-9);
  }
});

test("explore obeys require and forbid, and claims a proof of infeasibility only where it is true", () => {
  let missed = 0;
  for (const { preferences, steering, all } of markets) {
    const allowed = all.filter((pairs) => obeys(pairs, steering));
    let result: ReturnType<typeof stable.diverseStableMatchings<typeof steering>>;
    try {
      result = stable.diverseStableMatchings(preferences, steering);
    } catch (error) {
      expect(error).toBeInstanceOf(InfeasibleError);
      if (allowed.length === 0) continue;
      expect(String(error)).toMatch(/no proof/);
      missed++;
      continue;
    }
    expect(allowed).toEqual(expect.arrayContaining(result.solutions.map(({ pairs }) => pairs)));
    const items = allowed.map((pairs) => itemsOf(preferences, pairs));
    expect(result.upperBound).toBeGreaterThanOrEqual(bestDiversity(items, 3, "sum").diversity);
  }
  expect(missed).toBeLessThanOrEqual(1);
});

test("a search that finds nothing says that it was a search", () => {
  // Three agents are left two partners, so one of them blocks with a free seat, but no single list shows that.
  const forbid = ["n0,n0", "n1,n0", "n2,n0", "n0,n1", "n1,n1", "n2,n1"];
  expect(() => stable.diverseStableMatchings(indifferent(4), { forbid })).toThrow(/a search of \d+ .* no proof/);
  expect(() => stable.diverseStableMatchings(indifferent(3), { require: ["n0,n0", "n1,n0"] })).toThrow(
    'no weakly stable matching meets these together: require "n0,n0", require "n1,n0"',
  );
});

test("one tie-break gives weakly stable matchings, with numbers that never fall along a chain", () => {
  for (const [seed, { preferences, all }] of markets.entries()) {
    for (const ties of ["order", "lottery"] as const) {
      const found = [...stable.listStableMatchings(preferences, { ties, seed })].map(({ pairs }) => pairs);
      expect(all).toEqual(expect.arrayContaining(found));
      const { numbers } = stable.stableMatchingLattice(preferences, { ties, seed }).elements;
      expect(
        numbers?.value.every((value, i) => numbers.chain[i - 1] !== numbers.chain[i] || numbers.value[i - 1] <= value),
      ).toBe(true);
    }
    const flat = (side: stable.Preferences["left"]) =>
      Object.fromEntries(Object.entries(side).map(([name, list]) => [name, list.flat()]));
    const strict = { ...preferences, left: flat(preferences.left), right: flat(preferences.right) };
    expect(keysOf(stable.listStableMatchings(preferences))).toEqual(keysOf(stable.listStableMatchings(strict)));
  }
});

test.each([3, 30])("a lottery is fair in a tie of %i", (size) => {
  const names = Array.from({ length: size }, (_, i) => `n${i}`);
  const preferences = { left: Object.fromEntries(names.map((name) => [name, ["x"]])), right: { x: [names] } };
  const wins = new Map<string, number>();
  for (let seed = 0; seed < 60 * size; seed++) {
    const [[winner]] = stable.bestStableMatching(preferences, { ties: "lottery", seed }).solutions[0].pairs;
    wins.set(winner, (wins.get(winner) ?? 0) + 1);
  }
  expect(wins.size).toBe(size);
  expect(Math.min(...wins.values())).toBeGreaterThan(30);
  expect(Math.max(...wins.values())).toBeLessThan(95);
});

test.each(["explore", "lottery"] as const)("a seed fixes the result of %s", (ties) => {
  const run = (seed: number, curve = false) =>
    stable.diverseStableMatchings(indifferent(8), { ties, seed, curve }).solutions;
  expect(run(5)).toEqual(run(5));
  expect(run(5, true)).toEqual(run(5));
  expect(run(5)).not.toEqual(run(6));
});

test("where all are indifferent, explore finds disjoint matchings and the bound is tight", () => {
  const result = stable.diverseStableMatchings(indifferent(20), { k: 5 });
  expect(result).toMatchObject({ diversity: 400, upperBound: 400, minDistance: 40 });
});

test("explore is no worse than the listed order where the diversity is in the rotations", () => {
  const { left, right } = doubling(32);
  const preferences = { left: { ...left, a0: [["b0", "b1"], ...left.a0.slice(2)] }, right };
  expect(stable.diverseStableMatchings(preferences, { k: 10 }).diversity).toBe(45 * 64);
});

test("every result from one tie-break says so, and explore is refused there", () => {
  const actions = [
    stable.stableMatchingLattice,
    stable.disjointStableMatchings,
    stable.countStableMatchings,
    stable.listStableMatchings,
    stable.bestStableMatching,
    stable.explainStableMatchings,
    stable.optimalMatchings,
    stable.rotationPoset,
  ] as ((preferences: stable.Preferences, options: stable.MatchingOptions) => { notes: readonly string[] })[];
  for (const action of actions) {
    expect(action(indifferent(2), {}).notes.join()).toMatch(/order listed.*weakly stable.*that tie-break only/);
    expect(action(indifferent(2), { ties: "lottery", seed: 4 }).notes.join()).toMatch(/lottery \(seed 4\)/);
    expect(() => action(indifferent(2), { ties: "explore" })).toThrow(InputError);
  }
  const listed = stable.diverseStableMatchings(indifferent(2), { ties: "order" });
  expect(listed).toMatchObject({ ties: "order", diversity: 0, optimal: false, unique: false, upperBound: 8 });
  expect(listed.notes.join()).toMatch(/that tie-break only/);
  expect(listed.notes.join()).not.toMatch(/problem has/);
  expect(() => stable.countStableMatchings(indifferent(2), { require: "n0,n1" })).toThrow(/another tie-break may/);
});

test("nested order needs one tie-break", () => {
  expect(stable.diverseStableMatchings(indifferent(2), { nested: true }).ties).toBe("order");
  expect(() => stable.diverseStableMatchings(indifferent(2), { nested: true, ties: "explore" })).toThrow(InputError);
});

test("a tie with an entry that is dropped is no tie", () => {
  const preferences = { left: { a: [["x", "y", "x"]], b: [] }, right: { x: [["a", "b"]], y: [] } };
  expect(stable.diverseStableMatchings(preferences)).toMatchObject({ ties: null, optimal: true, unique: true });
});

test("a tie that cannot matter leaves a matching that is proved unique", () => {
  const preferences = { left: { a: ["x", ["y", "z"]] }, right: { x: ["a"], y: ["a"], z: ["a"] } };
  expect(stable.diverseStableMatchings(preferences)).toMatchObject({ ties: "explore", unique: true, upperBound: 0 });
});

test("the search can be cancelled", () => {
  const signal = { aborted: false };
  const onProgress = ({ stage }: { stage: string }) => {
    signal.aborted = stage === "exploring ties";
  };
  expect(() => stable.diverseStableMatchings(indifferent(4), { signal, onProgress })).toThrow(CancelledError);
});
