import { DivError } from "@div/core";
import { chainLattice } from "@div/lattice";
import { closedSets, withTolerance } from "@div/near";
import { expect, test } from "vitest";
import { chainProblem, costsOf, perform, pricedLattice } from "../src/index.js";

const instance = {
  chains: [
    { name: "cpu", elements: ["small", "big"], costs: [0, 2] },
    { name: "psu", elements: ["weak", "strong"], costs: [0, 1] },
  ],
  implications: [{ if: ["cpu", "big"], then: ["psu", "strong"] }],
};

/** A solver with a fault: it solves another instance, or follows other options, than its test is for. */
function faulty(otherInstance, otherOptions = {}) {
  return {
    ...chainProblem,
    open(given, options, action) {
      const other = { ...given, ...otherInstance };
      const lattice = chainLattice(other);
      const costs = costsOf(lattice, (id) => other.chains.flatMap((chain) => chain.costs)[id], 100);
      const costed = () => closedSets(pricedLattice(lattice, costs, { ...options, ...otherOptions }));
      const space = chainProblem.open(given, options, action);
      return { ...space, actions: withTolerance({}, { costed, trial: space.trial }, options) };
    },
  };
}

function failureOf(problem, action, options) {
  try {
    const result = perform(problem, action, instance, options);
    return action === "list" ? [...result] : result;
  } catch (error) {
    expect(error).not.toBeInstanceOf(DivError);
    return error.message;
  }
}

const cheaper = { chains: [{ ...instance.chains[0], costs: [0, 1] }, instance.chains[1]] };

test.each([
  ["list", {}],
  ["count", {}],
  ["diverse", { k: 4 }],
  ["diverse", { k: 4, summary: true }],
])("%s with %j lets no solution out that fails the problem's test", (action, options) => {
  const within = (amount, more) => ({ ...options, ...more, within: amount });
  expect(failureOf(faulty({ implications: [] }), action, within(9))).toMatch(/implications\[0\] is broken/);
  expect(failureOf(faulty(cheaper), action, within(2))).toMatch(/its value is 3, and the budget is 2/);
  expect(failureOf(faulty(cheaper), action, within(9))).toMatch(/its value is 3, not 2/);
  const unsteered = faulty({}, { forbid: [], require: [] });
  expect(failureOf(unsteered, action, within(9, { forbid: "cpu,big" }))).toMatch(/holds the forbidden/);
  expect(failureOf(unsteered, action, within(9, { require: "cpu,big" }))).toMatch(/lacks the required/);
});

test("a side of a lattice must be an ideal, and have the cost that the search gives it", () => {
  const lattice = chainLattice(instance);
  const { solution } = pricedLattice(
    lattice,
    costsOf(lattice, () => 1, 100),
    {},
  );
  expect(solution((node) => node < 2, 2).elements).toEqual(["small", "strong"]);
  expect(() => solution((node) => node < 2, 3)).toThrow(/no solution of its cost/);
  expect(() => solution((node) => node % 2 === 0)).toThrow(/no solution of its cost/);
});

test("no number of a result is infinite", () => {
  const open = (...args) => ({ ...chainProblem.open(...args), facts: { range: [{ most: -Infinity }] } });
  expect(failureOf({ ...chainProblem, open }, "count", {})).toBe("most is -Infinity");
  const description = { ...chainProblem.description, figures: () => ({ of: () => ({ mean: Number.NaN }) }) };
  expect(failureOf({ ...chainProblem, description }, "best", {})).toBe("mean is NaN");
});
