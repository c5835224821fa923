import { bestDiversity, diversityOf } from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CutoffAllocation } from "../src/cutoffs/allocation.js";
import { diversify } from "../src/cutoffs/diversify.js";
import { enlarge } from "../src/cutoffs/enlarge.js";
import { openProblem } from "../src/problem.js";
import { readMatching } from "../src/stability.js";
import { allMatchings, allStable, obeys, type Pairs, pairItems, spell } from "./brute-force.js";
import { arbitraryTied } from "./markets.js";

function open({ preferences, steering }) {
  const problem = openProblem(preferences, {}, "explore");
  const stable = allStable(preferences).filter((pairs) => obeys(pairs, steering));
  return {
    instance: problem.instance,
    demands: problem.names.demands(steering),
    stable,
    keys: stable.map(spell),
    read: (pairs: Pairs) => readMatching(problem, pairs) as Int32Array,
    name: (match: Int32Array) => problem.names.solution(match.filter((e) => e >= 0)).pairs,
  };
}

test("the cut-offs of any matching allow only stable ones, and a stable one keeps to its own", () => {
  const property = fc.property(arbitraryTied, (market) => {
    const { instance, demands, stable, keys, read, name } = open(market);
    const some = allMatchings(market.preferences).filter((_, at) => (at + market.seed) % 7 === 0);
    for (const pairs of [...stable.slice(0, 10), ...some.slice(-10)]) {
      const start = read(pairs);
      const allocation = new CutoffAllocation(instance, start, { demands, least: pairs.length }, {});
      const closest = allocation.cheapest((e) => (start.includes(e) ? -1 : 1));
      if (keys.includes(spell(pairs))) expect(spell(name(closest as Int32Array))).toBe(spell(pairs));
      for (const match of allocation.mostDiverse(4, "cov") ?? []) {
        expect(keys).toContain(spell(name(match)));
        expect(name(match).length).toBeGreaterThanOrEqual(pairs.length);
      }
    }
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each(["sum", "cov"] as const)("one flow gives the best %s under fixed cut-offs", (measure) => {
  const property = fc.property(arbitraryTied, (market) => {
    const { instance, demands, stable, keys, read, name } = open(market);
    if (stable.length === 0 || stable.length > 12) return;
    const { k, seed } = market;
    const start = read(stable[seed % stable.length]);
    const terms = { demands, least: 0 };
    const allocation = new CutoffAllocation(instance, start, terms, {});
    const allowed = stable.filter((pairs) => {
      const closest = allocation.cheapest((e) => (read(pairs).includes(e) ? -1 : 1)) as Int32Array;
      return spell(name(closest)) === spell(pairs);
    });
    const { diversity } = bestDiversity(allowed.map(pairItems), k, measure);
    const found = allocation.mostDiverse(k, measure) ?? [];
    expect(diversityOf(found.map(name).map(pairItems), measure)).toBe(diversity);

    const family = diversify(instance, new Array(k).fill(start), { ...terms, measure }, {});
    expect(family.diversity).toBeGreaterThanOrEqual(diversity);
    const larger = name(enlarge(instance, start, demands, {}));
    expect(larger.length).toBeGreaterThanOrEqual(name(start).length);
    for (const pairs of [larger, ...family.members.map(name)]) expect(keys).toContain(spell(pairs));
  });
  fc.assert(property, { numRuns: 300 });
});
