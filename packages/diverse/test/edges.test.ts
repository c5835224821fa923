import { chainLattice } from "@div/lattice";
import {
  arbitraryChoice,
  arbitraryQuestion,
  arbitrarySigned,
  expectChoices,
  expectTradeoff,
  expectWithin,
} from "@div/testing";
import fc from "fast-check";
import { test } from "vitest";
import { chainProblem, countSolutionsWithin, diverseSolutions, listSolutionsWithin, perform } from "../src/index.js";

const numRuns = Number(process.env.DIV_RUNS ?? 400);
const pick = fc.tuple(fc.nat(99), fc.nat(99));
const drawing = fc.record({
  costs: fc.array(fc.array(arbitrarySigned, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 }),
  rules: fc.array(fc.tuple(pick, pick), { maxLength: 4 }),
  asLattice: fc.boolean(),
});

/** The actions on the chains as a problem, or on their lattice with a function for the costs. */
function actionsOn(problem, asLattice) {
  if (!asLattice) {
    const action = (name) => (options) => perform(chainProblem, name, problem, options);
    return {
      list: action("list"),
      count: action("count"),
      diverse: action("diverse"),
      best: action("best"),
      explain: action("explain"),
    };
  }
  const lattice = chainLattice(problem);
  const cost = (id) => problem.chains.flatMap(({ costs }) => costs)[id];
  return {
    list: (options) => listSolutionsWithin(lattice, { ...options, cost }),
    count: (options) => countSolutionsWithin(lattice, { ...options, cost }),
    diverse: (options) => diverseSolutions(lattice, { ...options, cost }),
  };
}

function subjectOf({ costs, rules, asLattice }) {
  const chains = costs.map((own, at) => ({ name: `c${at}`, elements: own.map((_, step) => `e${step}`), costs: own }));
  const place = ([chain, step]) => [chain % costs.length, step % costs[chain % costs.length].length];
  const placed = rules.map((rule) => rule.map(place));
  const named = ([chain, step]) => [`c${chain}`, `e${step}`];
  const implications = placed.map(([premise, conclusion]) => ({ if: named(premise), then: named(conclusion) }));
  const all = costs
    .reduce((partial, own) => partial.flatMap((steps) => own.map((_, step) => [...steps, step])), [[]])
    .filter((steps) => placed.every(([[a, from], [b, least]]) => steps[a] < from || steps[b] >= least))
    .map((steps) => ({
      items: steps.map((step, chain) => ({ key: named([chain, step]).join() })),
      cost: steps.reduce((sum, step, chain) => sum + costs[chain][step], 0),
    }));
  const keysOf = ({ elements }) => elements.map((element, chain) => `c${chain},${element}`);
  const save = (keys) => ({ elements: keys.map((key) => key.split(",")[1]) });
  return {
    all,
    isFree: true,
    save,
    sign: 1,
    goal: "diversity",
    keysOf,
    ...actionsOn({ chains, implications }, asLattice),
  };
}

test("chains within any tolerance, and the trade-off, equal brute force", () => {
  const property = fc.property(drawing, arbitraryQuestion, (drawn, question) => {
    const subject = subjectOf(drawn);
    expectWithin(subject, question);
    expectTradeoff(subject, question);
  });
  fc.assert(property, { numRuns });
});

test("every way of choosing chains equals brute force", () => {
  const property = fc.property(drawing, arbitraryChoice, (drawn, choice) =>
    expectChoices(subjectOf({ ...drawn, asLattice: false }), choice),
  );
  fc.assert(property, { numRuns });
});
