import { InfeasibleError } from "@div/core";
import { createLattice } from "@div/lattice";
import { bestDiversity, diversityOf, mostDisjoint } from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as stable from "../src/index.js";
import type { Pairs } from "./brute-force.js";
import { allStable, itemsOf, keyOf, keysOf, obeys, position } from "./brute-force.js";
import { arbitraryMarket, doubling } from "./markets.js";

const markets = fc
  .sample(arbitraryMarket(6, false), 250)
  .map((market) => ({ ...market, all: allStable(market.preferences) }));

test("the sample has rich lattices", () => {
  expect(markets.filter(({ all }) => all.length >= 3).length).toBeGreaterThan(40);
});

test("list, count, disjoint and explain agree with the definition (Lemmas 19, 21 and 22)", () => {
  for (const { preferences, all } of markets) {
    expect(keysOf(stable.listStableMatchings(preferences)).sort()).toEqual(all.map(keyOf).sort());
    expect(stable.countStableMatchings(preferences)).toMatchObject({ count: String(all.length), ties: null });
    expect(stable.disjointStableMatchings(preferences).size).toBe(mostDisjoint(all.map((pairs) => pairs.map(String))));
    const forced = all[0].map(String).filter((pair) => all.every((pairs) => pairs.map(String).includes(pair)));
    expect(stable.explainStableMatchings(preferences).forced).toEqual(forced);
  }
});

test("the lattice is already in the model's normal form", () => {
  for (const { preferences } of markets) {
    const lattice = stable.stableMatchingLattice(preferences);
    const normal = createLattice({ ...lattice, bottom: 0, top: lattice.size - 1 });
    expect([normal.size, normal.elements.id, normal.arcs.tails.length]).toEqual([
      lattice.size,
      lattice.elements.id,
      lattice.arcs.tails.length,
    ]);
    expect(lattice.arcs.tails.every((tail, i) => tail < lattice.arcs.heads[i])).toBe(true);
  }
});

test.each(["sum", "cov", "abs"] as const)("diverse matchings are optimal for %s (Theorem 23)", (measure) => {
  for (const [i, { preferences, all }] of markets.entries()) {
    const k = 1 + (i % 4);
    const result = stable.diverseStableMatchings(preferences, { k, measure, solver: i % 5 ? "flow" : "sfm" });
    const items = (pairs: Pairs) => itemsOf(preferences, pairs);
    expect(result).toMatchObject({ diversity: bestDiversity(all.map(items), k, measure).diversity, optimal: true });
    const found = result.solutions.map(({ pairs }) => pairs);
    expect(diversityOf(found.map(items), measure)).toBe(result.diversity);
    expect(all).toEqual(expect.arrayContaining(found));
  }
});

test("require and forbid keep exactly the matchings that obey them", () => {
  for (const { preferences, steering, all } of markets) {
    const wanted = all.filter((pairs) => obeys(pairs, steering)).map(keyOf);
    const list = () => keysOf(stable.listStableMatchings(preferences, steering)).sort();
    if (wanted.length === 0) expect(list).toThrow(InfeasibleError);
    else expect(list()).toEqual(wanted.sort());
  }
});

test("the best matchings are the best of all", () => {
  for (const { preferences, all } of markets) {
    const leftRank = ([a, b]: Pairs[0]) => position(preferences.left[a], b) + 1;
    const rightRank = ([a, b]: Pairs[0]) => position(preferences.right[b], a) + 1;
    const total = (pairs: Pairs, cost: typeof leftRank) => pairs.reduce((sum, pair) => sum + cost(pair), 0);
    const least = (cost: typeof leftRank) => Math.min(...all.map((pairs) => total(pairs, cost)));
    const { left, right } = stable.optimalMatchings(preferences);
    expect([total(left.pairs, leftRank), total(right.pairs, rightRank)]).toEqual([least(leftRank), least(rightRank)]);
    expect(left.ranks).toEqual({ left: left.pairs.map(leftRank), right: left.pairs.map(rightRank) });
    expect(stable.bestStableMatching(preferences)).toMatchObject({ by: "left", solutions: [left] });
    expect(stable.bestStableMatching(preferences, { by: "right" }).solutions).toEqual([right]);

    const both = (pair: Pairs[0]) => leftRank(pair) + rightRank(pair);
    const fair = stable.bestStableMatching(preferences, { by: "egalitarian" });
    expect([fair.by, fair.cost, total(fair.solutions[0].pairs, both)]).toEqual([
      "egalitarian",
      least(both),
      least(both),
    ]);
    const own = ([a, b]: Pairs[0]) => ((Number(a[1]) * 7 + Number(b[1]) ** 2 * Number(a[1])) % 5) - 2;
    const cheapest = stable.bestStableMatching(preferences, { cost: (a, b) => own([a, b]) });
    expect([cheapest.by, total(cheapest.solutions[0].pairs, own)]).toEqual(["cost", least(own)]);
  }
});

test("the closed sets of named rotations give each stable matching once", () => {
  for (const { preferences, all } of markets) {
    const { rotations } = stable.rotationPoset(preferences);
    const made: string[] = [];
    for (let set = 0; set < 2 ** rotations.length; set++) {
      const chosen = rotations.filter((_, r) => (set >> r) & 1);
      if (!chosen.every(({ after }) => after.every((r) => (set >> r) & 1))) continue;
      const partner = new Map(stable.optimalMatchings(preferences).left.pairs);
      for (const { agent, from, to } of chosen.flatMap(({ moves }) => moves)) {
        expect(partner.get(agent)).toBe(from);
        partner.set(agent, to);
      }
      made.push(keyOf([...partner]));
    }
    expect(made.sort()).toEqual(all.map(keyOf).sort());
  }
});

test("of the 46,656 complete 3×3 profiles, 34,080 have one stable matching, 11,484 two and 1,092 three (OEIS A344666)", () => {
  const orders = ["012", "021", "102", "120", "201", "210"].map((order) => [...order]);
  const sides = orders.flatMap((x) => orders.flatMap((y) => orders.map((z) => ({ 0: x, 1: y, 2: z }))));
  const profiles = [0, 0, 0, 0];
  for (const left of sides)
    for (const right of sides) profiles[[...stable.listStableMatchings({ left, right })].length]++;
  expect(profiles).toEqual([0, 34_080, 11_484, 1_092]);
});

test.each([
  [2, "2"],
  [4, "10"],
  [8, "268"],
  [16, "195472"],
  [32, "104310534400"],
])("Irving and Leather's instance of size %i has %s stable matchings (OEIS A005154)", (size, count) => {
  expect(stable.countStableMatchings(doubling(size)).count).toBe(count);
  expect(stable.rotationPoset(doubling(size)).rotations).toHaveLength((size * (size - 1)) / 2);
});

test("identical lists have the one matching in which everyone takes the best place left", () => {
  const names = Array.from({ length: 300 }, (_, i) => `n${i}`);
  const reversed = names.toReversed();
  const left = Object.fromEntries(names.map((name) => [name, names]));
  const right = Object.fromEntries(names.map((name) => [name, reversed]));
  const matchings = [...stable.listStableMatchings({ left, right })];
  expect(matchings.map(({ pairs }) => pairs)).toEqual([names.map((name, i) => [name, reversed[i]])]);
});

test("a rotation through 50,000 agents a side needs no deep stack and no rank matrix", () => {
  const size = 50_000;
  const side = (shift: number) =>
    Object.fromEntries(Array.from({ length: size }, (_, i) => [i, [(i + shift) % size, (i + shift + 1) % size]]));
  const result = stable.diverseStableMatchings({ left: side(0), right: side(size - 1) }, { k: 2, summary: true });
  expect(result.diversity).toBe(2 * size);
  expect(result).not.toHaveProperty("solutions");
});
