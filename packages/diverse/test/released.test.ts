// The older shape of a space, which `perform` must go on taking.
import { joinNotes, note } from "@div/core";
import { chainLattice } from "@div/lattice";
import { expect, test } from "vitest";
import { chainProblem, costsOf, openLattice, perform, pricedLattice } from "../src/index.js";

const instance = { chains: [{ name: "size", elements: ["S", "M", "L"], costs: [1, 2, 4] }] };
const lattice = chainLattice(instance);
const older = (more) => ({
  description: chainProblem.description,
  open: (...args) => ({ facts: { shop: 1 }, lattice: () => lattice, trial: chainProblem.open(...args).trial, ...more }),
});

test("a space with only a lattice and a trial has every action", () => {
  const ask = (action, options, saved) => perform(older({}), action, instance, options, saved);
  expect(ask("diverse", { k: 2, curve: true })).toMatchObject({ shop: 1, diversity: 2, optimal: true });
  expect([ask("disjoint").size, ask("count").count, [...ask("list")].length]).toEqual([3, "3", 3]);
  expect(ask("best", { by: "top" }).solutions).toEqual([{ elements: ["L"] }]);
  expect(ask("explain").varying).toHaveLength(3);
  expect(ask("check", {}, [{ elements: ["S"] }, { elements: ["S"] }])).toMatchObject({ diversity: 0, optimum: 2 });
  expect(openLattice(older({}), instance)).toMatchObject({ size: lattice.size, facts: { shop: 1 } });
});

test("its own actions, its extremes and its costs are used", () => {
  const problem = older({
    own: { count: () => ({ count: "7", notes: [] }), diverse: ({ curve }) => ({ curve, notes: [] }) },
    extreme: (end) => ({ solution: () => ({ elements: [end] }), notes: ["quick"] }),
    priced: () =>
      pricedLattice(
        lattice,
        costsOf(lattice, (id) => instance.chains[0].costs[id], 100),
        {},
      ),
  });
  expect(perform(problem, "count", instance).count).toBe("7");
  expect(perform(problem, "diverse", instance, { curve: true }).curve).toBe(true);
  expect(perform(problem, "best", instance)).toMatchObject({ solutions: [{ elements: ["bottom"] }], notes: ["quick"] });
  expect(perform(problem, "count", instance, { within: 1 })).toMatchObject({ count: "2", best: 1, budget: 2 });
  expect(perform(problem, "diverse", instance, { k: 2, tradeoff: true }).tradeoff).toHaveLength(2);
});

test("its note on rounding withdraws the proofs", () => {
  const problem = older({ lattice: () => ({ ...lattice, notes: joinNotes(note("rounded", "Rounded.")) }) });
  expect(perform(problem, "diverse", instance).optimal).toBe(false);
});
