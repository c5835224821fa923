import { InfeasibleError } from "@div/core";
import { heldBy } from "@div/problem";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lexiconOf, openProblem } from "../src/problem.js";
import { repairUnderTies } from "../src/repair/repair.js";
import { allStable, obeys, type Pairs, spell } from "./brute-force.js";
import { arbitraryTied } from "./markets.js";

/** The same matchings, in an instance that is too large for the exhaustive search. */
const padded = (preferences) => ({
  ...preferences,
  left: { ...preferences.left, ...Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`idle${i}`, []])) },
});

function repair(preferences, steering, saved: Pairs, least = 0) {
  const problem = openProblem(preferences, {}, "explore");
  return repairUnderTies(problem, problem.names.demands(steering), heldBy(lexiconOf(problem), { pairs: saved }), {
    least,
  });
}

function distance(one: Pairs, other: Pairs): number {
  return 2 * new Set([...one, ...other].map(String)).size - one.length - other.length;
}

test.each(["small", "large"])("a repair of a %s instance claims only what brute force confirms", (scale) => {
  const tally = { tried: 0, best: 0 };
  // The saved matching is one of another market, so its names, lists and capacities all differ.
  const property = fc.property(arbitraryTied, arbitraryTied, ({ preferences, steering, k }, earlier) => {
    const saved = allStable(earlier.preferences)[0];
    const least = k - 1;
    const all = allStable(preferences).filter((pairs) => obeys(pairs, steering) && pairs.length >= least);
    const run = () => repair(scale === "small" ? preferences : padded(preferences), steering, saved, least);
    // A search that can find nothing takes all its steps, so that is left to the small instances.
    if (all.length === 0 && scale === "large") return;
    if (all.length === 0) return void expect(run).toThrow(InfeasibleError);
    const wanted = Math.max(least, saved.filter(([a]) => a in preferences.left).length);
    const kept = (pairs: Pairs) => Math.min(wanted, pairs.length);
    const { matching, changes, optimal, lowerBound } = run();
    expect(all.map(spell)).toContain(spell(matching.pairs));
    expect(changes).toBe(distance(saved, matching.pairs));
    const rivals = all.filter((pairs) => kept(pairs) >= kept(matching.pairs));
    const fewest = Math.min(...rivals.map((pairs) => distance(saved, pairs)));
    const isBest = changes === fewest && rivals.every((pairs) => kept(pairs) === kept(matching.pairs));
    expect(lowerBound).toBeLessThanOrEqual(fewest);
    if (scale === "small") expect(optimal).toBe(true);
    if (optimal) expect(isBest).toBe(true);
    tally.tried++;
    tally.best += Number(isBest);
  });
  fc.assert(property, { numRuns: scale === "small" ? 300 : 100 });
  expect(tally.best / tally.tried).toBeGreaterThan(0.95);
});

test("a matching that is still weakly stable comes back unchanged", () => {
  const property = fc.property(arbitraryTied, ({ preferences, seed }) => {
    const all = allStable(preferences);
    const saved = all[seed % all.length];
    const { matching, match, ...rest } = repair(padded(preferences), {}, saved);
    expect(spell(matching.pairs)).toBe(spell(saved));
    expect(rest).toEqual({ changes: 0, optimal: true, lowerBound: 0 });
  });
  fc.assert(property, { numRuns: 200 });
});
