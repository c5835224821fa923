// Property tests against brute force. DIV_RUNS sets the number of instances of each, and DIV_SEED draws others.
import { bestDiversity, diversityOf } from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as stable from "../src/index.js";
import { allMatchings, allStable, blocking, itemsOf, obeys, type Pairs, pairItems, spell } from "./brute-force.js";
import { arbitrarySupervised, arbitraryTied } from "./markets.js";

const runs = (usual: number) => ({ numRuns: Number(process.env.DIV_RUNS ?? usual) });

/** Brute force tries every family, so it gets no more than about this many. */
const FAMILIES = 3000;

const largest = (all: Pairs[]) => Math.max(...all.map(({ length }) => length));

function expectImpossible(action: () => unknown) {
  expect(action).toThrow(
    expect.objectContaining({ name: "InfeasibleError", message: expect.not.stringContaining("no proof") }),
  );
}

function expectLargest(preferences, options, allowed: Pairs[]) {
  const solve = () => stable.bestStableMatching(preferences, { ...options, by: "size" });
  if (allowed.length === 0) return expectImpossible(solve);
  const size = largest(allowed);
  const result = solve();
  expect(result).toMatchObject({ size, optimal: true, upperBound: size });
  expect(allowed.filter(({ length }) => length === size).map(spell)).toContain(spell(result.solutions[0].pairs));
}

function expectMostDiverse(preferences, options, allowed: Pairs[]) {
  const solve = () => stable.diverseStableMatchings(preferences, options);
  if (allowed.length === 0) return expectImpossible(solve);
  const { k, measure } = options;
  const items = (pairs: Pairs) => (measure === "abs" ? itemsOf(preferences, pairs) : pairItems(pairs));
  const result = solve();
  const found = result.solutions.map(({ pairs }) => pairs);
  const distinct = new Set(found.map(spell)).size;
  expect(found).toHaveLength(k);
  expect(allowed.map(spell)).toEqual(expect.arrayContaining(found.map(spell)));
  expect(result).toMatchObject({
    diversity: diversityOf(found.map(items), measure),
    distinct,
    optimal: result.diversity === result.upperBound,
    unique: allowed.length === 1,
  });
  expect(result.notes.join().includes("has no others")).toBe(
    distinct > 1 && distinct < k && distinct === allowed.length,
  );
  const some = allowed.slice(0, Math.floor(FAMILIES ** (1 / k)) + k);
  const best = bestDiversity(some.map(items), k, measure);
  if (some.length === allowed.length) expect(result).toMatchObject({ ...best, optimal: true });
  else expect(result.upperBound).toBeGreaterThanOrEqual(Math.max(best.diversity, result.diversity));
}

test("with ties, small instances of every model are solved exactly", () => {
  const property = fc.property(arbitraryTied, ({ preferences, steering, within, k, measure, seed }) => {
    fc.pre(stable.stableMatchingLattice(preferences).facts.ties !== null);
    const all = allStable(preferences);
    const allowed = all.filter((pairs) => obeys(pairs, steering));
    expectLargest(preferences, { ...steering, seed }, allowed);
    expectMostDiverse(preferences, { ...steering, k, measure, seed }, allowed);
    const slack = typeof within === "number" ? within : (Number.parseFloat(within) * largest(all)) / 100;
    const near = allowed.filter(({ length }) => length >= largest(all) - slack);
    expectMostDiverse(
      preferences,
      { ...steering, k, measure: measure === "abs" ? "sum" : measure, seed, within },
      near,
    );
  });
  fc.assert(property, runs(400));
});

test("with supervisors and eight students or more, just the stable matchings are listed", () => {
  const property = fc.property(arbitrarySupervised, (preferences) => {
    const listed = Array.from(stable.listStableMatchings(preferences), ({ pairs }) => spell(pairs));
    expect(listed.sort()).toEqual(allStable(preferences).map(spell).sort());
    expect(stable.countStableMatchings(preferences).count).toBe(String(listed.length));
  });
  fc.assert(property, runs(400));
});

test("the pruning of the brute force loses no stable matching", () => {
  for (const { preferences } of fc.sample(arbitraryTied, 100)) {
    const unblocked = allMatchings(preferences).filter((pairs) => blocking(preferences, pairs).length === 0);
    expect(allStable(preferences)).toEqual(unblocked);
  }
});
