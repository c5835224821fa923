import { CancelledError, InfeasibleError, InputError } from "@div/core";
import { bestDiversity, diversityOf } from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { searchTieBreaks } from "../src/explore/tie-breaks.js";
import * as stable from "../src/index.js";
import { openProblem } from "../src/problem.js";
import { upperBound } from "../src/ties/bound.js";
import { findCandidates } from "../src/ties/candidates.js";
import { allStable, itemsOf, keysOf, obeys, type Pairs, pairItems } from "./brute-force.js";
import { arbitraryMarket, doubling } from "./markets.js";

const markets = fc
  .sample(arbitraryMarket(5, true), 160)
  .map((market) => ({ ...market, all: allStable(market.preferences) }))
  .filter(({ preferences, all }) => all.length <= 14 && stable.stableMatchingLattice(preferences).facts.ties);

const indifferent = (size: number): stable.Preferences => {
  const names = Array.from({ length: size }, (_, i) => `n${i}`);
  const side = Object.fromEntries(names.map((name) => [name, [names]]));
  return { left: side, right: side };
};

/** The same matchings, in an instance that is too large for the exhaustive search. */
const padded = (preferences: stable.Preferences): stable.Preferences => ({
  ...preferences,
  right: { ...preferences.right, ...Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`idle${i}`, []])) },
});

/** What `explore` does on a large instance, here where brute force can judge it. */
function searched(preferences, options) {
  const { k, measure } = options;
  const problem = openProblem(preferences, options, "explore");
  const demands = problem.names.demands(options);
  const candidates = findCandidates(problem.instance, demands);
  const bound = upperBound(problem.instance, candidates, k, measure);
  const { members, curve } = searchTieBreaks(
    problem,
    { candidates, demands, least: 0 },
    { k, measure, bound },
    options,
  );
  return { found: members.map((match) => problem.names.solution(match.filter((e) => e >= 0)).pairs), curve, bound };
}

test.each(["sum", "cov", "abs"] as const)(
  "explore proves the optima for %s, and one tie-break bounds them",
  (measure) => {
    expect(markets.length).toBeGreaterThan(100);
    for (const [i, { preferences, all }] of markets.entries()) {
      const k = 1 + (i % 4);
      const items = (pairs: Pairs) => itemsOf(preferences, pairs);
      const curve = [1, 2, 3, 4]
        .slice(0, k)
        .map((k) => ({ k, diversity: bestDiversity(all.map(items), k, measure).diversity }));
      const { diversity } = curve[k - 1];
      const result = stable.diverseStableMatchings(preferences, { k, measure, seed: i, curve: true });
      expect(result).toMatchObject({
        ties: "explore",
        seed: i,
        diversity,
        optimal: true,
        upperBound: diversity,
        curve,
      });
      const listed = stable.diverseStableMatchings(preferences, { k, measure, ties: "order" });
      expect(listed.upperBound).toBeGreaterThanOrEqual(diversity);
      expect(listed.optimal).toBe(listed.diversity === listed.upperBound);
      if (all.length > 1) expect([result.unique, listed.unique]).toEqual([false, false]);
    }
  },
);

test.each(["sum", "cov", "abs"] as const)(
  "the search over tie-breaks nearly always finds the optimum for %s",
  (measure) => {
    const sample = markets.slice(0, 70);
    let optima = 0;
    for (const [i, { preferences, all }] of sample.entries()) {
      const k = 1 + (i % 4);
      const items = (pairs: Pairs) => itemsOf(preferences, pairs);
      const { found, curve } = searched(preferences, { k, measure, seed: i, curve: true });
      const listed = stable.diverseStableMatchings(preferences, { k, measure, ties: "order", curve: true });
      expect(all).toEqual(expect.arrayContaining(found));
      expect(curve).toHaveLength(k);
      expect(curve[k - 1]).toBe(diversityOf(found.map(items), measure));
      const best = curve.map((_, at) => bestDiversity(all.map(items), at + 1, measure).diversity);
      for (const [at, diversity] of curve.entries()) {
        expect(diversity).toBeGreaterThanOrEqual(listed.curve[at].diversity);
        expect(diversity).toBeLessThanOrEqual(best[at]);
      }
      if (curve[k - 1] === best[k - 1]) optima++;
    }
    expect(optima / sample.length).toBeGreaterThan(0.97);
  },
);

test("spread is optimal, and within the bound for all tie-breaks", () => {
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
    expect(result.diversity).toBeCloseTo(bestDiversity(all.map(items), 3, spread).diversity);
    const listed = stable.diverseStableMatchings(preferences, { measure: "spread", ties: "order" });
    expect(listed.upperBound).toBeGreaterThanOrEqual(result.diversity - 1e-9);
  }
});

test("the search over tie-breaks obeys require and forbid, and claims a proof of infeasibility only where it is true", () => {
  let missed = 0;
  for (const { preferences, steering, all } of markets) {
    const allowed = all.filter((pairs) => obeys(pairs, steering));
    let result: ReturnType<typeof searched>;
    try {
      result = searched(preferences, { ...steering, k: 3, measure: "sum" });
    } catch (error) {
      expect(error).toBeInstanceOf(InfeasibleError);
      if (allowed.length === 0) continue;
      expect(String(error)).toMatch(/no proof/);
      missed++;
      continue;
    }
    expect(allowed).toEqual(expect.arrayContaining(result.found));
    const items = allowed.map((pairs) => itemsOf(preferences, pairs));
    expect(result.bound).toBeGreaterThanOrEqual(bestDiversity(items, 3, "sum").diversity);
  }
  expect(missed).toBeLessThanOrEqual(1);
});

test("a search that finds nothing says whether that is a proof", () => {
  // Three agents are left two partners, so one of them blocks with a free seat, but no single list shows that.
  const forbid = ["n0,n0", "n1,n0", "n2,n0", "n0,n1", "n1,n1", "n2,n1"];
  expect(() => stable.diverseStableMatchings(indifferent(4), { forbid })).toThrow(/^no weakly stable matching meets/);
  const large = padded(indifferent(4));
  expect(() => stable.diverseStableMatchings(large, { forbid })).toThrow(/a search of \d+ .* no proof/);
  expect(() => stable.bestStableMatching(large, { by: "size", forbid })).toThrow(/a search of .* no proof/);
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

test("a search that runs out of steps claims no proof", () => {
  // Eleven agents are left ten partners, and backtracking tries every way to seat them.
  const forbid = Array.from({ length: 11 }, (_, i) => [`n${i},n0`, `n${i},n1`]).flat();
  expect(() => stable.bestStableMatching(indifferent(12), { by: "size", forbid })).toThrow(/no proof/);
});

test("on a large instance, the search keeps to the budget and its bounds are true", () => {
  const uneven = markets.filter(({ all }) => new Set(all.map(({ length }) => length)).size > 1);
  expect(uneven.length).toBeGreaterThan(3);
  for (const { preferences, all } of uneven.slice(0, 3)) {
    const size = Math.max(...all.map(({ length }) => length));
    const largest = all.filter(({ length }) => length === size);
    const best = stable.bestStableMatching(padded(preferences), { by: "size" });
    expect(best).toMatchObject({ size, optimal: best.upperBound === size });
    expect(best.upperBound).toBeGreaterThanOrEqual(size);
    const result = stable.diverseStableMatchings(padded(preferences), { k: 2, within: 0 });
    expect(largest).toEqual(expect.arrayContaining(result.solutions.map(({ pairs }) => pairs)));
    expect(result.upperBound).toBeGreaterThanOrEqual(bestDiversity(largest.map(pairItems), 2, "sum").diversity);
    expect(result.optimal).toBe(result.diversity === result.upperBound);
  }
});

test("a matching that is stable under no tie-break is found", () => {
  // Whichever of a and b the supervisor put first would take the project that the other has.
  const preferences = {
    left: { a: ["x", "y"], b: ["y", "x"] },
    right: { s: [["a", "b"]] },
    capacities: { s: 2 },
    projects: { x: { supervisor: "s" }, y: { supervisor: "s" } },
  };
  const { solutions } = stable.bestStableMatching(preferences, { by: "size", require: "a,y" });
  expect(keysOf(solutions)).toEqual(["a,y b,x"]);
  expect(stable.diverseStableMatchings(preferences, { k: 2 })).toMatchObject({ diversity: 4, optimal: true });
  const only = stable.diverseStableMatchings(preferences, { forbid: "a,x", within: 0 });
  expect(only.notes).toContain(
    "There is only one weakly stable matching that is within the budget and meets the demands.",
  );
});

test("a family too large to compare is still built from all the matchings", () => {
  const result = stable.diverseStableMatchings(indifferent(2), { k: 60 });
  expect(result).toMatchObject({ diversity: 4 * 30 * 30, optimal: true, distinct: 2 });
  expect(result.notes.join()).toMatch(/has no others/);
});

test("the search can be cancelled", () => {
  const signal = { aborted: false };
  const onProgress = ({ stage }: { stage: string }) => {
    signal.aborted = stage === "exploring ties";
  };
  expect(() => stable.diverseStableMatchings(indifferent(4), { signal, onProgress })).toThrow(CancelledError);
});
