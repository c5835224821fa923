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
import { bestClosure, countClosures, diverseClosures, explainClosures, listClosures } from "../src/index.js";

const numRuns = Number(process.env.DIV_RUNS ?? 400);
const item = fc.record({ value: arbitrarySigned, requires: fc.array(fc.nat(99), { maxLength: 2 }) });

function subjectOf(drawn) {
  const items = drawn.map(({ value, requires }, at) => ({
    id: `i${at}`,
    value,
    requires: requires.map((other) => `i${other % drawn.length}`),
  }));
  const all = Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => (bits >> at) & 1))
    .filter((held) => held.every(({ requires }) => requires.every((id) => held.some((one) => one.id === id))))
    .map((held) => ({
      items: held.map(({ id }) => ({ key: id })),
      cost: held.reduce((sum, one) => sum - one.value, 0),
    }));
  return {
    all,
    sign: -1,
    goal: "diversity",
    stranger: { key: "gone" },
    save: (keys) => ({ items: keys }),
    best: (options) => bestClosure({ items }, options),
    explain: (options) => explainClosures({ items }, options),
    keysOf: (solution) => solution.items,
    list: (options) => listClosures({ items }, options),
    count: (options) => countClosures({ items }, options),
    diverse: (options) => diverseClosures({ items }, options),
  };
}

test("selections within any tolerance, and the trade-off, equal brute force", () => {
  const property = fc.property(fc.array(item, { minLength: 1, maxLength: 8 }), arbitraryQuestion, (drawn, question) => {
    const subject = subjectOf(drawn);
    expectWithin(subject, question);
    expectTradeoff(subject, question);
  });
  fc.assert(property, { numRuns });
});

test("a tolerance above all the costs that remain keeps the requirements", () => {
  const items = [
    { id: "yacht", value: -500 },
    { id: "roof", value: 3, requires: ["walls"] },
    { id: "walls", value: -1 },
  ];
  expect([...listClosures({ items }, { within: 40 })]).toEqual([
    { items: ["roof", "walls"], value: 2 },
    { items: [], value: 0 },
    { items: ["walls"], value: -1 },
  ]);
});

test("every way of choosing selections equals brute force", () => {
  const property = fc.property(fc.array(item, { minLength: 1, maxLength: 7 }), arbitraryChoice, (drawn, choice) =>
    expectChoices(subjectOf(drawn), choice),
  );
  fc.assert(property, { numRuns });
});
