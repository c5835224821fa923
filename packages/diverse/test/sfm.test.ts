import { InputError, LimitError } from "@div/core";
import { chainLattice, type Lattice, orderArcs } from "@div/lattice";
import {
  allSolutions,
  arbitraryChainLattice,
  arbitraryLattice,
  bestDiversity,
  diversityOf,
  type Item,
  itemsOf,
} from "@div/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type CustomMeasure, concaveSpread, type MeasureName } from "../src/index.js";
import { sfmLevels } from "../src/sfm/levels.js";

type Truth = Parameters<typeof diversityOf>[1];

const smallK = fc.integer({ min: 1, max: 4 });

/** The solutions that the solver's levels stand for, once they are checked to be ideals and proved optimal. */
function solve(lattice: Lattice, k: number, measure: MeasureName | CustomMeasure): Item[][] {
  const { levels, optimal, gap } = sfmLevels(lattice, k, measure, {});
  const { tails, heads } = orderArcs(lattice);
  expect([levels[0], levels.at(-1), optimal]).toEqual([0, k, true]);
  expect(tails.every((tail, a) => levels[tail] <= levels[heads[a]])).toBe(true);
  expect(gap).toBeLessThan(1e-9);
  const { id, enter, leave } = lattice.elements;
  const idsOf = (a: number): number[] => [...id].filter((_, e) => levels[enter[e]] <= a && a < levels[leave[e]]);
  return Array.from({ length: k }, (_, a) => itemsOf(lattice, idsOf(a)));
}

function expectOptimal(lattices: fc.Arbitrary<Lattice>, measure: MeasureName | CustomMeasure, truth: Truth): void {
  const property = fc.property(lattices, smallK, (lattice, k) => {
    const solutions = allSolutions(lattice).map((ids) => itemsOf(lattice, ids));
    const { diversity } = bestDiversity(solutions, k, truth);
    expect(diversityOf(solve(lattice, k, measure), truth)).toBeCloseTo(diversity, 9);
  });
  fc.assert(property, { numRuns: 80 });
}

function pairwise(g: (distance: number) => number): Truth {
  return (solutions) =>
    solutions
      .flatMap((a, i) => solutions.slice(0, i).flatMap((b) => a.map((x, c) => Number(x.value) - Number(b[c].value))))
      .reduce((sum, difference) => sum + g(Math.abs(difference)), 0);
}

/** Chains over the same numbers, each at most `apart` places from every other, as market prices are. */
function ladder(values: number[], count = 1, apart = 0): Lattice {
  const elements = values.map((_, i) => String(i));
  const chains = Array.from({ length: count }, (_, c) => ({ name: `c${c}`, elements, values }));
  const implications = chains.flatMap((a) =>
    chains.flatMap((b) =>
      elements.slice(apart + 1).map((element, i) => ({ if: [a.name, element], then: [b.name, elements[i + 1]] })),
    ),
  );
  return chainLattice({ chains, implications } as never);
}

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);
const firstValues = (solutions: Item[][]): unknown[] => solutions.map(([item]) => item.value);

describe("Theorem 1: agrees with brute force", () => {
  test.each(["sum", "cov"] as const)("%s with unequal weights and connectors", (measure) => {
    expectOptimal(arbitraryLattice(5), measure, measure);
  });

  test("abs", () => expectOptimal(arbitraryChainLattice(5), "abs", "abs"));

  test("spread", () => expectOptimal(arbitraryChainLattice(5), "spread", pairwise(Math.sqrt)));

  test.each([Math.log1p, (d: number) => Math.min(d, 2)])("concaveSpread(%s)", (g) => {
    expectOptimal(arbitraryChainLattice(5), concaveSpread(g), pairwise(g));
  });

  test("a custom measure", () => {
    const measure: CustomMeasure = {
      name: "roots",
      value: (multiplicity, _k, { elements }) =>
        elements.weight.reduce((sum, w, e) => sum + w * multiplicity[e] ** 0.5, 0),
    };
    const truth: Truth = (solutions) => {
      const items = solutions.flat();
      const uses = (item: Item): number => items.filter(({ key }) => key === item.key).length;
      return items.reduce((sum, item) => sum + Number(item.weight) / uses(item) ** 0.5, 0);
    };
    expectOptimal(arbitraryLattice(5), measure, truth);
  });
});

test("five linked chains of 41 numbers give six disjoint solutions", () => {
  expect(diversityOf(solve(ladder(upTo(40), 5, 2), 6, "sum"), "sum")).toBe(15 * 2 * 5);
});

test("a real-valued measure with a wide plateau takes few steps", () => {
  let steps = 0;
  const measure = concaveSpread((d) => Math.min(d, 4) / 3);
  const { optimal } = sfmLevels(ladder(upTo(40), 4, 2), 6, measure, { onProgress: () => steps++ });
  expect(optimal).toBe(true);
  expect(steps).toBeLessThan(200);
});

test("refuses a large lattice, pointing to the flow solver", () => {
  const action = (): unknown => sfmLevels(ladder(upTo(101)), 100, "sum", {});
  expect(action).toThrow(LimitError);
  expect(action).toThrow("make 10,100, and the limit is 10,000; use the flow solver");
});

test("refuses a custom measure that rewards repeats, or gives no number", () => {
  const value = (multiplicity: Int32Array): number => multiplicity.reduce((sum, mu) => sum + mu * mu, 0);
  const lattice = ladder(upTo(4));
  expect(() => sfmLevels(lattice, 4, { name: "squares", value }, {})).toThrow(
    /"squares" does not suit.*not submodular/,
  );
  expect(() => sfmLevels(lattice, 4, { name: "nan", value: () => Number.NaN }, {})).toThrow("finite number, got NaN");
});

describe("concaveSpread", () => {
  test("spreads numbers where abs piles them at the ends", () => {
    const lattice = ladder(upTo(12));
    expect(firstValues(solve(lattice, 4, "abs"))).toEqual([0, 0, 12, 12]);
    expect(firstValues(solve(lattice, 3, "spread"))).toEqual([0, 6, 12]);
    expect(
      firstValues(
        solve(
          lattice,
          5,
          concaveSpread((d) => Math.min(d, 3)),
        ),
      ),
    ).toEqual([0, 3, 6, 9, 12]);
  });

  test("spreads linked chains as well as free ones", () => {
    const score = (lattice: Lattice): number => diversityOf(solve(lattice, 6, "spread"), pairwise(Math.sqrt));
    expect(score(ladder(upTo(40), 4, 1))).toBeCloseTo(4 * score(ladder(upTo(40))), 9);
  });

  test("measures in the user's units", () => {
    const lattice = ladder([0, 0.25, 2.5]);
    expect(concaveSpread().value(Int32Array.of(2, 1, 1), 4, lattice)).toBeCloseTo(2 * 0.5 + 2 * 2.5 ** 0.5 + 1.5, 12);
  });

  test.each([
    [(d: number) => d + 1, "g(0) must be 0, got 1"],
    [(d: number) => d * d, "g must be concave, but g(1) = 1 lies below the line from g(0) = 0 to g(2) = 4"],
    [(d: number) => d * (4 - d), "g must not decrease, but g(2) = 4 and g(3) = 3"],
    [(d: number) => (d > 4 ? Number.NaN : d), "expected a finite number, got g(5) = NaN"],
    ["sqrt", 'expected a function, got "sqrt"'],
  ])("refuses %s", (g, message) => {
    const action = (): unknown => sfmLevels(ladder(upTo(6)), 3, concaveSpread(g as never), {});
    expect(action).toThrow(InputError);
    expect(action).toThrow(message);
  });
});
