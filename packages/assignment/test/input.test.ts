import { notesOf } from "@div/core";
import { expect, test } from "vitest";
import {
  bestAssignment,
  checkAssignments,
  countAssignments,
  diverseAssignments,
  InfeasibleError,
  InputError,
  LimitError,
} from "../src/index.js";

const words = { left: "Student", right: "Project" };
const left = { ann: ["maps", "drones"], bo: ["maps", "drones"], cy: ["maps"] };
const noteOn = (result, code) => result.notes[notesOf(result.notes).findIndex((note) => note.code === code)];
const packed = {
  leftSide: { names: ["ann"] },
  rightSide: { names: ["maps", "drones"] },
  start: Int32Array.of(0, 2),
  choices: Int32Array.of(1, 0),
};

test.each([
  [
    { left, capacities: { maps: 2 }, minimums: { maps: 3 } },
    {},
    /^minimums\.maps: the minimum, 3, is above the capacity, 2/,
  ],
  [{ left, minimums: { maps: 2 } }, {}, /minimum of "maps", 2, is above its capacity, 1.*`places`/],
  [{ left }, { minimum: 3, places: 2 }, /^minimum: the minimum of "maps", 3/],
  [{ left, projects: { maps: { capacity: 1, minimum: 2 }, drones: {} } }, {}, /^projects\.maps\.minimum:/],
  [{ scores: { ann: { maps: "high" } } }, {}, /^scores\.ann\.maps: expected a number, got "high"/],
  [{ scores: { ann: { maps: Number.NaN } } }, {}, /^scores\.ann\.maps: expected a number/],
  [{ left, projects: { maps: {}, drone: {} } }, {}, /^left\.ann\[1\]: "drones" is not a project; did you mean "drone"/],
  [{ left: { ann: [["maps", null]] } }, {}, /^left\.ann\[0\]\[1\]: expected a name/],
  [
    { left, projects: { maps: { supervisor: "lee" }, drones: {} }, capacities: { maps: 2 } },
    {},
    /^capacities\.maps: "maps" is not the supervisor/,
  ],
  [
    { left, projects: { maps: { supervisor: "Dr Lee" }, drones: {} }, capacities: { "Dr Le": 2 } },
    {},
    /did you mean "Dr Lee"/,
  ],
  [{ left, leftCapacities: { anne: 2 } }, {}, /^leftCapacities\.anne: .*did you mean "ann"/],
  [{ left, capacities: { maps: 1.5 } }, {}, /^capacities\.maps: expected a whole number/],
  [{ left, capacites: {} }, {}, /unknown field "capacites"/],
  [{ left, scores: {} }, {}, /either "left".* or "scores"/],
  [{ left }, { costs: true }, /^costs: .*ranked lists/],
  [{ left }, { by: "greedy", within: 1 }, /^within: is measured on the total/],
  [{ left }, { by: "generous", tradeoff: true }, /^tradeoff:/],
  [{ left }, { worst: 0 }, /^worst:/],
  [{ left }, { require: "ann,map" }, /did you mean "maps"/],
  [{ ...packed, choices: Int32Array.of(2, 0) }, {}, /^choices\[0\]: expected the number of a right agent/],
  [{ ...packed, start: Int32Array.of(0, 3) }, {}, /^choices: expected 3 entries/],
  [{ ...packed, rightSide: { names: ["maps", "maps"] } }, {}, /^rightSide\.names\[1\]/],
  [{ ...packed, choices: Int32Array.of(0, 0), entryScores: Float64Array.of(1, 2) }, {}, /two scores for "maps"/],
])("bad input %# is refused with its place", (choices, options, message) => {
  expect(() => diverseAssignments(choices, options)).toThrow(InputError);
  expect(() => diverseAssignments(choices, options)).toThrow(message);
});

test("packed choices, and names that are properties of objects", () => {
  expect(bestAssignment(packed).solutions[0].pairs).toEqual([["ann", "drones"]]);
  const choices = JSON.parse('{ "left": { "__proto__": ["constructor", 7], "toString": ["constructor"] } }');
  expect(bestAssignment(choices).solutions[0].pairs).toEqual([
    ["__proto__", "7"],
    ["toString", "constructor"],
  ]);
});

test("the figures for all hold where an agent has none of its own", () => {
  const result = bestAssignment({ left, capacities: { maps: 2 } }, { places: 3, leftPlaces: 2, minimum: 1 });
  expect(result).toMatchObject({ pairCount: 4, best: 6, figures: [{ profile: [2, 2] }] });
  expect(bestAssignment({ left, capacities: { drones: 0 } }, { places: 3, minimum: 1 }).best).toBe(3);
});

test("a skipped name and a repeated choice keep the ranks after them", () => {
  const result = bestAssignment(
    { left: { ann: ["gone", "full", "full", "maps"] }, projects: { full: { capacity: 0 }, maps: {} } },
    { skipUnknown: true },
  );
  expect(result.solutions[0].ranks).toEqual([4]);
  expect(noteOn(result, "unknown-names")).toMatch(/"gone" at left\.ann\[0\]/);
  expect(noteOn(result, "repeated-choice")).toMatch(/"full" in the list of "ann"/);
});

test("minimums that cannot be met are told in names", () => {
  const six = Object.fromEntries([1, 2, 3, 4, 5, 6].map((at) => [`s${at}`, ["Maps", "Drones"]]));
  const choices = { left: { ...six, s7: ["Games"], s8: ["Games"] }, minimums: { Maps: 4, Drones: 4, Games: 1 }, words };
  expect(() => bestAssignment(choices, { places: 5 })).toThrow(InfeasibleError);
  expect(() => bestAssignment(choices, { places: 5 })).toThrow(
    /^"Maps" and "Drones" need 8 students, and only 6 chose either;/,
  );
  const closing = bestAssignment(choices, { places: 6, mayClose: true });
  expect(closing).toMatchObject({ closed: ["Drones"], pairCount: 8, optimal: true });
});

test("a note names what stops the unplaced", () => {
  const choices = {
    left: { ...left, di: [], ed: ["games"] },
    projects: { maps: {}, drones: {}, games: { supervisor: "lee" } },
    capacities: { lee: 0 },
  };
  expect(noteOn(bestAssignment(choices), "unplaced")).toBe(
    '3 students stay unplaced: "maps" and "drones" are full; "lee" can supervise no more; "di" has no choice.',
  );
  expect(bestAssignment({ left }, { places: 2 }).notes).toEqual([]);
});

test("a tolerance lets a placement be pinned, and without one the error says how much it takes", () => {
  const options = { places: 3, require: [["ann", "drones"]] };
  expect(() => diverseAssignments({ left }, options)).toThrow(/total rank of 4, where the best has 3.*`within: "1"`/);
  expect(diverseAssignments({ left }, { ...options, k: 1, within: 1 }).solutions[0].pairs[0]).toEqual([
    "ann",
    "drones",
  ]);
  const both = { left: { ann: ["maps", "drones"], cy: ["maps"] } };
  expect(() => countAssignments(both, { require: "ann,maps", within: 9 })).toThrow(/has 1 pair, where 2 are possible/);
});

test("a check says what is wrong with each assignment", () => {
  const saved = [
    "ann,maps bo,maps cy,maps",
    "ann,maps bo,maps",
    "ann,maps ann,drones",
    "cy,drones",
    "ann,maps ann,maps",
    "ann,drones bo,drones cy,maps",
  ];
  const solutions = saved.map((text) => ({ pairs: text.split(" ").map((pair) => pair.split(",")) }));
  const { verdicts } = checkAssignments({ left, words }, solutions, { places: 2 });
  expect(verdicts.map(({ reason }) => reason)).toEqual([
    '"maps" has 3 students, and its capacity is 2',
    "it has 2 pairs, where 3 are possible",
    '"ann" has 2 projects, and its capacity is 1',
    '"drones" is not among the choices that "cy" is allowed',
    'it holds "ann" with "maps" twice',
    "it has a total rank of 5, where the best has 4",
  ]);
});

test("the trade-off takes scores that differ by 10^12", () => {
  const { tradeoff } = diverseAssignments({ scores: { ann: { a: 1e12, b: 0 } } }, { k: 2, tradeoff: true });
  expect(tradeoff).toEqual([
    { meanCost: 1e12, diversity: 0 },
    { meanCost: 5e11, diversity: 2 },
  ]);
});

test("the trade-off has the rows that a difference of 1 makes beside a score of 10^12", () => {
  const scores = { ann: { a: 0, c: 0 }, bo: { a: 0, b: 1e12, c: 1 }, cy: { a: 0, b: 0, c: 2 } };
  const choices = { scores, leftCapacities: { bo: 2 }, capacities: { c: 2 } };
  const { tradeoff, notes } = diverseAssignments(choices, { k: 4, tradeoff: true });
  expect(tradeoff.map(({ diversity }) => diversity)).toEqual([0, 12, 20, 26]);
  expect(tradeoff[1].meanCost).toBe(1e12 + 2.75);
  expect(notes.join()).not.toMatch(/trade-off/);
});

test("decimal scores are exact, and past the limits they are rounded with no claim of a proof, or refused", () => {
  const scores = { ann: { a: 0.1, b: 0.3 }, bo: { a: 0, b: 0.2 } };
  expect(countAssignments({ scores })).toMatchObject({ count: "2", best: 0.3 });
  const fine = bestAssignment({ scores: { ann: { a: 1e6, b: 1 / 3 } } });
  expect([fine.optimal, noteOn(fine, "rounded")]).toEqual([false, "The scores were rounded to 7 decimal places."]);
  expect(bestAssignment({ scores: { ann: { a: 3e13 } } }).best).toBe(3e13);
  expect(() => bestAssignment({ scores: { ann: { a: 4e13 } } })).toThrow(LimitError);
  expect(bestAssignment({ left }, { places: 1e12, leftPlaces: 1e12 }).pairCount).toBe(5);
});
