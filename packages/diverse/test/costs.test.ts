import { listSolutions } from "@div/lattice";
import { arbitraryLattice, bestDiversity } from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkChainSolutions, countSolutionsWithin, diverseSolutions, listSolutionsWithin } from "../src/index.js";

test("any lattice with costs equals brute force within a tolerance", () => {
  const costs = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 40, maxLength: 40 });
  const goals = fc.record({
    k: fc.integer({ min: 1, max: 3 }),
    measure: fc.constantFrom("sum", "cov"),
    within: fc.nat(6),
  });
  fc.assert(
    fc.property(arbitraryLattice(), costs, goals, (lattice, amounts, { k, measure, within }) => {
      const cost = (id) => amounts[id - 100];
      const total = (ids) => ids.reduce((sum, id) => sum + cost(id), 0);
      const all = [...listSolutions(lattice)];
      const near = all.filter((ids) => total(ids) <= Math.min(...all.map(total)) + within);
      const listed = [...listSolutionsWithin(lattice, { cost, within })];
      expect(listed.map(String).sort()).toEqual(near.map(String).sort());
      expect(listed.map(({ value }) => value)).toEqual(near.map(total).sort((a, b) => a - b));
      expect(countSolutionsWithin(lattice, { cost, within }).count).toBe(String(near.length));
      const { id, weight } = lattice.elements;
      const items = near.map((ids) => ids.map((key) => ({ key, weight: weight[id.indexOf(key)] })));
      expect(diverseSolutions(lattice, { k, measure, cost, within })).toMatchObject({
        diversity: bestDiversity(items, k, measure).diversity,
        optimal: true,
      });
    }),
  );
});

test("a tolerance needs costs", () => {
  const [lattice] = fc.sample(arbitraryLattice(), 1);
  expect(() => diverseSolutions(lattice, { within: 1 })).toThrow(/cost: is needed/);
  const chains = [{ name: "size", elements: ["S", "M", "L"] }];
  expect(() => checkChainSolutions({ chains }, [{ elements: ["S"] }], { within: 1 })).toThrow(/no chain has "costs"/);
});

test("check sets a chain solution's cost against the budget", () => {
  const chains = [
    { name: "size", elements: ["S", "M", "L"], costs: [0.2, 0.1, 0.4] },
    { name: "free", elements: ["x"] },
  ];
  const saved = ["S", "M", "L"].map((size) => ({ elements: [size, "x"] }));
  const { verdicts } = checkChainSolutions({ chains }, saved, { within: "100%" });
  expect(verdicts.map(({ reason }) => reason)).toEqual([
    undefined,
    undefined,
    "its value is 0.4, and the budget is 0.2",
  ]);
});
