import {
  arbitraryChoice,
  arbitraryQuestion,
  arbitrarySigned,
  expectChoices,
  expectTradeoff,
  expectWithin,
} from "@div/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bestStableMatching,
  countStableMatchings,
  diverseStableMatchings,
  explainStableMatchings,
  listStableMatchings,
} from "../src/index.js";

const numRuns = Number(process.env.DIV_RUNS ?? 300);
const SIZE = 4;
const AGENTS = [...Array(SIZE).keys()];
const square = (cell) => fc.array(cell, { minLength: SIZE ** 2, maxLength: SIZE ** 2 });
const drawing = fc.record({ noise: square(fc.constantFrom(0, 0, 0, 0, 1.5)), costs: square(arbitrarySigned) });

function orders(rest) {
  if (rest.length === 0) return [[]];
  return rest.flatMap((first) => orders(rest.filter((other) => other !== first)).map((order) => [first, ...order]));
}

/** The two sides rank against each other, with some noise. Without any there are ten stable matchings. */
function subjectOf({ noise, costs }) {
  const ranking = (key) => AGENTS.toSorted((x, y) => key(x) - key(y));
  const left = AGENTS.map((a) => ranking((b) => (a ^ b) + noise[a * SIZE + b]));
  const right = AGENTS.map((b) => ranking((a) => -(a ^ b)));
  const blocks = (partners, a, b) =>
    left[a].indexOf(b) < left[a].indexOf(partners[a]) && right[b].indexOf(a) < right[b].indexOf(partners.indexOf(b));
  const all = orders(AGENTS)
    .filter((partners) => !AGENTS.some((a) => AGENTS.some((b) => blocks(partners, a, b))))
    .map((partners) => ({
      items: partners.map((b, a) => ({ key: `${a},${b}` })),
      cost: partners.reduce((sum, b, a) => sum + costs[a * SIZE + b], 0),
    }));
  const instance = { left: { ...left }, right: { ...right } };
  const cost = (a, b) => costs[a * SIZE + Number(b)];
  return {
    all,
    sign: 1,
    goal: "diversity",
    isFree: true,
    stranger: { key: "gone,0" },
    save: (keys) => ({ pairs: keys.map((key) => key.split(",")) }),
    best: (options) =>
      bestStableMatching(instance, { ...options, cost: options.within === undefined ? undefined : cost }),
    explain: (options) => explainStableMatchings(instance, { ...options, cost }),
    keysOf: ({ pairs }) => pairs.map(String),
    list: (options) => listStableMatchings(instance, { ...options, cost }),
    count: (options) => countStableMatchings(instance, { ...options, cost }),
    diverse: (options) => diverseStableMatchings(instance, { ...options, cost }),
  };
}

test("matchings within any tolerance of the cheapest, and the trade-off, equal brute force", () => {
  const property = fc.property(drawing, arbitraryQuestion, (drawn, question) => {
    const subject = subjectOf(drawn);
    expectWithin(subject, question);
    expectTradeoff(subject, question);
  });
  fc.assert(property, { numRuns });
});

test("the pairs of a result can be required and forbidden, alone or together", () => {
  const instance = { left: { "Lee, A": ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "Lee, A"], y: ["Lee, A", "b"] } };
  const [first, second] = listStableMatchings(instance);
  const under = (options) => [...listStableMatchings(instance, options)];
  expect(under({ require: second.pairs })).toEqual([second]);
  for (const pair of second.pairs) expect(under({ forbid: pair })).toEqual([first]);
  expect(under({ require: ["b,y", "Lee, A – x"] })).toEqual([first]);
  expect(under({ require: [first.pairs[1], "Lee, A,x"] })).toEqual([first]);
});

test("a cost that is drawn anew at each call is asked once", () => {
  let calls = 0;
  const instance = { left: { a: ["x"] }, right: { x: ["a"] } };
  expect([...listStableMatchings(instance, { within: 1, cost: () => ++calls })][0].value).toBe(1);
});

test("every way of choosing matchings equals brute force", () => {
  const property = fc.property(drawing, arbitraryChoice, (drawn, choice) => expectChoices(subjectOf(drawn), choice));
  fc.assert(property, { numRuns });
});
