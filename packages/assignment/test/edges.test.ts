import {
  arbitraryChoice,
  arbitraryQuestion,
  expectChoices,
  expectTradeoff,
  expectWithin,
  families,
  lossOf,
  mostDisjoint,
} from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bestAssignment,
  checkAssignments,
  countAssignments,
  disjointAssignments,
  diverseAssignments,
  explainAssignments,
  InfeasibleError,
  listAssignments,
} from "../src/index.js";
import { allFeasible, allLargest, allOptimal, arbitraryCase, signOf, spelled } from "./brute-force.js";

const numRuns = Number(process.env.DIV_RUNS ?? 500);
const arbitraryRule = fc.constantFrom("total", "greedy", "generous");
const saved = ({ items }) => ({ pairs: items.map(({ a, b }) => [a, b]) });

/** Demands on pairs that some assignment holds, and the solutions that meet them. */
function steer(solutions, feasible, question) {
  const keys = [...new Set(feasible.flatMap(({ items }) => items.map(({ key }) => key)))];
  const [require, forbid] = [question.require, question.forbid].map((picks) =>
    picks.slice(0, 1).flatMap((at) => keys[at % keys.length] ?? []),
  );
  const holds =
    ({ items }) =>
    (key) =>
      items.some((item) => item.key === key);
  return { require, forbid, allowed: solutions.filter((one) => require.every(holds(one)) && !forbid.some(holds(one))) };
}

test("every action on the optimal assignments equals brute force", () => {
  const property = fc.property(
    arbitraryCase,
    arbitraryRule,
    arbitraryQuestion,
    ({ choices, options: own }, by, question) => {
      const feasible = allFeasible(choices, own);
      const optimal = allOptimal(choices, { ...own, by });
      const { allowed, ...steering } = steer(optimal, feasible, question);
      const options = { ...own, ...steering, by };
      if (allowed.length === 0) return void expect(() => bestAssignment(choices, options)).toThrow(InfeasibleError);
      const names = allowed.map(spelled);
      const valueOfBest = (all) => signOf(choices, own) * Math.min(...all.map(({ cost }) => cost)) + 0;

      const best = bestAssignment(choices, options);
      expect(names).toContain(spelled(best.solutions[0]));
      expect(best).toMatchObject({
        optimal: true,
        best: valueOfBest(optimal),
        solutions: [{ value: valueOfBest(allowed) }],
      });
      expect([...listAssignments(choices, options)].map(spelled).sort()).toEqual(names.toSorted());
      expect(countAssignments(choices, options).count).toBe(String(allowed.length));

      const keys = allowed.flatMap(({ items }) => items.map(({ key }) => key));
      const isForced = (key) => keys.filter((other) => other === key).length === allowed.length;
      const { forced, varying, count } = explainAssignments(choices, options);
      expect([new Set(forced), new Set(varying)]).toEqual([
        new Set(keys.filter(isForced)),
        new Set(keys.filter((key) => !isForced(key))),
      ]);
      expect(count).toBe(String(allowed.length));

      const verdicts = checkAssignments(choices, feasible.map(saved), options).verdicts;
      expect(verdicts.map((verdict) => verdict.feasible)).toEqual(feasible.map((one) => names.includes(spelled(one))));

      if (allowed.length > 14) return;
      for (const ignoreForced of [false, true]) {
        const counted = (items) => items.filter(({ key }) => !(ignoreForced && isForced(key)));
        const { size, solutions } = disjointAssignments(choices, { ...options, ignoreForced });
        const held = solutions
          .flatMap(({ pairs }) => counted(pairs.map((pair) => ({ key: String(pair) }))))
          .map(({ key }) => key);
        expect([size, solutions.length]).toEqual(
          Array(2).fill(mostDisjoint(allowed.map(({ items }) => counted(items)))),
        );
        expect(new Set(held).size).toBe(held.length);
      }
      const { k, measure } = question;
      const most = (size) =>
        0 - Math.min(...families(allowed, size).map((family) => lossOf(family, "diversity", measure)));
      const result = diverseAssignments(choices, { ...options, k, measure, curve: true });
      const family = result.solutions.map((solution) => allowed[names.indexOf(spelled(solution))]);
      expect(0 - lossOf(family, "diversity", measure)).toBe(most(k));
      expect(result).toMatchObject({ diversity: most(k), optimal: true, unique: allowed.length === 1 });
      expect(result.curve.map(({ diversity }) => diversity)).toEqual(
        Array.from({ length: k }, (_, at) => most(at + 1)),
      );
    },
  );
  fc.assert(property, { numRuns });
});

function subjectOf({ choices, options }) {
  const on = (action) => (more) => action(choices, { ...options, ...more });
  return {
    all: allLargest(choices, options),
    sign: signOf(choices, options),
    goal: "diversity",
    stranger: { key: "gone,p0" },
    save: (keys) => ({ pairs: keys.map((key) => key.split(",")) }),
    keysOf: ({ pairs }) => pairs.map(String),
    list: on(listAssignments),
    count: on(countAssignments),
    diverse: on(diverseAssignments),
    best: on(bestAssignment),
    explain: on(explainAssignments),
  };
}

test("every way of choosing assignments equals brute force", () => {
  const property = fc.property(arbitraryCase, arbitraryChoice, (drawn, choice) =>
    expectChoices(subjectOf(drawn), choice),
  );
  fc.assert(property, { numRuns });
});

test("assignments within any tolerance, and the trade-off, equal brute force", () => {
  const property = fc.property(arbitraryCase, arbitraryQuestion, (drawn, question) => {
    const subject = subjectOf(drawn);
    fc.pre(subject.all.length > 0);
    expectWithin(subject, question);
    expectTradeoff(subject, question);
  });
  fc.assert(property, { numRuns });
});

test("where projects may close, the best equals brute force and the rest claim no more than is true", () => {
  const property = fc.property(
    arbitraryCase,
    arbitraryRule,
    arbitraryQuestion,
    ({ choices, options: own }, by, question) => {
      const rules = { ...own, by, mayClose: true };
      const { allowed, ...steering } = steer(allOptimal(choices, rules), allFeasible(choices, rules), question);
      const options = { ...rules, ...steering };
      if (allowed.length === 0) return void expect(() => bestAssignment(choices, options)).toThrow(InfeasibleError);
      const best = bestAssignment(choices, options);
      expect(best.optimal).toBe(true);
      const result = diverseAssignments(choices, { ...options, k: 2 });
      for (const solution of [...best.solutions, ...result.solutions]) {
        expect(allowed.map(spelled)).toContain(spelled(solution));
        expect(solution.closed).toEqual(best.closed);
      }
      const most = 0 - Math.min(...families(allowed, 2).map((family) => lossOf(family, "diversity", "sum")));
      expect(result.optimal ? result.diversity : result.upperBound).toBeGreaterThanOrEqual(most);
      if (result.unique) expect(allowed).toHaveLength(1);
    },
  );
  fc.assert(property, { numRuns });
});

test("a refusal of the minimums names agents whose minimums alone cannot be met", () => {
  const property = fc.property(arbitraryCase, ({ choices, options }) => {
    fc.pre(allFeasible(choices, options).length === 0);
    let message = "";
    try {
      bestAssignment(choices, options);
    } catch (error) {
      message = error.message;
    }
    const [, who, need, supply] = /^(.*) needs? (\d+) \w+, and .*?(none|\d+)(?: chose|;)/.exec(message);
    const minimumOf = (name) => choices.projects?.[name]?.minimum ?? choices.minimums[name];
    const names = who.match(/[ps]\d/g);
    expect(names.reduce((sum, name) => sum + minimumOf(name), 0)).toBe(Number(need));
    // With no minimums at all, no assignment gives them more than the message says.
    const projects =
      choices.projects &&
      Object.fromEntries(Object.entries(choices.projects).map(([name, one]) => [name, { ...one, minimum: 0 }]));
    const isNamed = ({ b }) => names.includes(b) || names.includes(projects?.[b].supervisor);
    const loads = allFeasible({ ...choices, projects, minimums: {} }, options).map(
      ({ items }) => items.filter(isNamed).length,
    );
    expect(Math.max(...loads)).toBeLessThanOrEqual(Number(supply) || 0);
    expect(Number(supply) || 0).toBeLessThan(Number(need));
  });
  fc.assert(property, { numRuns });
});
