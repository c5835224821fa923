import { InfeasibleError } from "@div/core";
import { families, lossOf } from "@div/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as stable from "../src/index.js";
import { allStable, obeys, type Pairs, pairItems, spell } from "./brute-force.js";
import { arbitraryTied } from "./markets.js";

/** The same matchings, in an instance that is too large for the exhaustive search. */
const padded = (preferences) => ({
  ...preferences,
  left: { ...preferences.left, ...Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`idle${i}`, []])) },
});

const distance = (one: Pairs, other: Pairs): number =>
  2 * new Set([...one, ...other].map(String)).size - one.length - other.length;
const largest = (some: Pairs[]): number => Math.max(...some.map((pairs) => pairs.length));
const holds = (pairs: Pairs, label: string): boolean => pairs.map(String).includes(label);

function scoreOf(family: Pairs[], measure: string): number {
  const priced = family.map((pairs) => ({ items: pairItems(pairs), cost: 0 }));
  if (measure !== "min") return 0 - lossOf(priced, "diversity", measure as "sum");
  const distances = family.flatMap((one, at) => family.slice(0, at).map((other) => distance(one, other)));
  return distances.length > 0 ? Math.min(...distances) : 0;
}

/** Markets that have ties and a matching that is allowed, with all their matchings and those within the tolerance. */
const arbitraryCase = arbitraryTied
  .filter(({ preferences }) => stable.countStableMatchings(preferences).ties !== null)
  .map((drawn) => {
    const { preferences, steering, within } = drawn;
    const all = allStable(preferences);
    const allowed = all.filter((pairs) => obeys(pairs, steering));
    const slack = typeof within === "number" ? within : (Number.parseFloat(within) * largest(all)) / 100;
    return { ...drawn, all, allowed, near: allowed.filter((pairs) => pairs.length >= largest(all) - slack) };
  })
  .filter(({ near }) => near.length > 0);

describe.each([
  { scale: "small", grown: (preferences) => preferences, pace: {}, numRuns: 80 },
  { scale: "large", grown: padded, pace: { effort: 0.005 }, numRuns: 20 },
])("on a $scale instance", ({ scale, grown, pace, numRuns }) => {
  /** Checks a property. A search on a large instance may miss the matchings that meet the demands, and must then say so. */
  function forAll(check: (drawn: typeof arbitraryCase extends fc.Arbitrary<infer T> ? T : never) => void): void {
    const property = fc.property(arbitraryCase, (drawn) => {
      try {
        check(drawn);
      } catch (error) {
        if (scale === "small" || !(error instanceof InfeasibleError) || !/no proof/.test(error.message)) throw error;
      }
    });
    fc.assert(property, { numRuns });
  }

  test("unlike and min claim only what brute force confirms", () => {
    forAll(({ preferences, steering, all, allowed, near, seed, ...drawn }) => {
      const within = seed % 2 === 0 ? drawn.within : undefined;
      const measure = ["sum", "cov", "min", "min"][(seed >> 1) % 4];
      const saved = measure === "min" && seed % 3 === 0 ? [] : [all[seed % all.length]];
      const k = Math.min(drawn.k, near.length > 12 ? 2 : 3);
      const pool = within === undefined ? allowed : near;
      if (pool.length ** k > 3000) return;
      const unlike = saved.length > 0 ? saved.map((pairs) => ({ pairs })) : undefined;
      const options = { ...steering, ...pace, within, measure: measure as "sum" };
      const result = stable.diverseStableMatchings(grown(preferences), { ...options, k, unlike });
      if (within !== undefined && result.best !== largest(all)) return void expect(scale).toBe("large");
      const found = result.solutions.map(({ pairs }) => pairs);
      const most = Math.max(...families(pool, k).map((family) => scoreOf([...saved, ...family], measure)));
      expect(pool.map(spell)).toEqual(expect.arrayContaining(found.map(spell)));
      expect(result.diversity).toBe(scoreOf([...saved, ...found], measure));
      expect(result.optimal ? result.diversity : result.upperBound).toBeGreaterThanOrEqual(most);
      if (scale === "small") expect(result.optimal).toBe(true);
      if (saved.length > 0) return;
      const checked = stable.checkStableMatchings(grown(preferences), result.solutions, options);
      expect(checked).toMatchObject({ feasible: true, diversity: result.diversity });
      if (scale === "small") expect(checked.optimum).toBe(most);
      else expect(checked.upperBound).toBeGreaterThanOrEqual(most);
    });
  });

  test("explain within a tolerance is true of all tie-breaks", () => {
    forAll(({ preferences, steering, within, all, near }) => {
      const result = stable.explainStableMatchings(grown(preferences), { ...steering, ...pace, within });
      if (result.best !== largest(all)) return void expect(scale).toBe("large");
      const regretOf = (some: Pairs[]) => (some.length > 0 ? largest(all) - largest(some) : null);
      const listed = [...result.forced, ...result.varying, ...result.undecided];
      expect(listed).toEqual(expect.arrayContaining(near.flat().map(String)));
      expect(spell(result.regrets.map(({ element }) => element))).toBe(spell(listed));
      for (const { element, bound, ...row } of result.regrets) {
        const truth = {
          with: regretOf(near.filter((pairs) => holds(pairs, element))),
          without: regretOf(near.filter((pairs) => !holds(pairs, element))),
        };
        if (result.forced.includes(element)) expect(truth.without).toBeNull();
        if (result.varying.includes(element)) expect(Object.values(truth)).not.toContain(null);
        if (!bound) expect(row).toEqual(truth);
        for (const side of ["with", "without"])
          expect(row[side] ?? Infinity).toBeLessThanOrEqual(truth[side] ?? Infinity);
      }
      if (scale === "small") expect(result).toMatchObject({ optimal: true, undecided: [] });
    });
  });

  test("the best within a tolerance is the largest that meets the demands, and the closest such", () => {
    forAll(({ preferences, steering, within, all, near }) => {
      const result = stable.bestStableMatching(grown(preferences), { ...steering, ...pace, within });
      const [{ pairs }] = result.solutions;
      const best = result.reference?.pairs as Pairs;
      const changes = distance(best, pairs);
      expect(result).toMatchObject({ by: "size", size: pairs.length, givesUp: best.length - pairs.length, changes });
      if (best.length < largest(all)) return void expect(scale).toBe("large");
      expect(near.map(spell)).toContain(spell(pairs));
      expect(result.upperBound).toBeGreaterThanOrEqual(largest(near));
      if (scale === "large") return;
      const rivals = near.filter((one) => one.length === largest(near));
      expect(result).toMatchObject({ optimal: true, size: largest(near) });
      expect(changes).toBe(Math.min(...rivals.map((one) => distance(best, one))));
    });
  });
});

test("like repairs a matching across all tie-breaks, and reports the names that went", () => {
  const property = fc.property(arbitraryCase, ({ preferences, steering, all, allowed, near, seed, ...drawn }) => {
    const within = seed % 2 === 0 ? drawn.within : undefined;
    const kept = all[seed % all.length];
    if (kept.length === 0) return;
    const saved: Pairs = [...kept, ["leaver", kept[0][1]]];
    const pool = within === undefined ? allowed : near;
    const result = stable.bestStableMatching(preferences, { ...steering, within, like: { pairs: saved } });
    const [{ pairs }] = result.solutions;
    const rivals = pool.filter((one) => one.length >= Math.min(kept.length, largest(pool)));
    const changes = Math.min(...rivals.map((one) => distance(saved, one)));
    expect(rivals.map(spell)).toContain(spell(pairs));
    expect(result).toMatchObject({ ties: "explore", changes, lowerBound: changes, optimal: true, gone: ["leaver"] });
    expect(result.removed.length + result.added.length).toBe(distance(saved, pairs));
    expect(result.givesUp).toBe(within === undefined ? undefined : largest(all) - pairs.length);
  });
  fc.assert(property, { numRuns: 80 });
});

test("diverse matchings within a tolerance stand beside the largest, which is what unlike best avoids", () => {
  const property = fc.property(arbitraryCase, ({ preferences, steering, within, all, allowed }) => {
    const { reference, fromBest, solutions } = stable.diverseStableMatchings(preferences, { ...steering, within });
    expect(reference.value).toBe(largest(all));
    expect(fromBest).toEqual(
      solutions.map(({ pairs }) => ({
        givesUp: largest(all) - pairs.length,
        changes: distance(reference.pairs, pairs),
      })),
    );
    const other = stable.diverseStableMatchings(preferences, { ...steering, k: 1, unlike: "best" });
    expect(other.diversity).toBe(Math.max(...allowed.map((pairs) => distance(reference.pairs, pairs))));
  });
  fc.assert(property, { numRuns: 60 });
});
