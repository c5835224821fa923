import { expect, test } from "vitest";
import { blockingPairs, checkStableMatchings } from "../src/index.js";

const matchingOf = (text) => ({ pairs: text.split(" ").map((pair) => pair.split(",")) });
const reasonFor = (preferences, text) => checkStableMatchings(preferences, [matchingOf(text)]).verdicts[0].reason;

const tutors = {
  left: { ann: ["x", "y", "z"], bo: ["y", "x", "shut"], cy: ["x", "y"] },
  right: { x: ["bo", "cy", "ann"], y: ["ann", "bo"], z: ["ann", "bo"], shut: ["bo"] },
  capacities: { x: 2, shut: 0 },
  leftCapacities: { ann: 2 },
};
const projects = {
  left: { ann: ["p", "q"], bo: ["p", "q", "r"], cy: ["q", "r"], di: ["r", "p"] },
  right: { lee: ["ann", "bo", "cy"], kim: ["di", "cy", "bo"] },
  capacities: { lee: 2, kim: 1 },
  projects: { p: { supervisor: "lee" }, q: { supervisor: "lee", capacity: 2 }, r: { supervisor: "kim" } },
};

test.each([
  ["al,x", /"al"/, tutors],
  ["ann,w", /"w"/, tutors],
  ["ann,x ann,x", /^the pair of "ann" and "x" comes twice$/, tutors],
  ["ann,x ann,y ann,z", /^"ann" is over capacity: it has room for 2$/, tutors],
  ["cy,x cy,y", /^"cy" is matched twice: to "x" and to "y"$/, tutors],
  ["ann,x bo,x cy,x", /^"x" is over capacity: it has 3 partners and room for 2$/, tutors],
  ["bo,shut", /^"shut" is over capacity: it has "bo" and no seats$/, tutors],
  ["bo,z", /^the pair of "bo" and "z" is unacceptable: "bo" does not list "z"$/, tutors],
  ["cy,y", /^the pair of "cy" and "y" is unacceptable: "y" does not list "cy"$/, tutors],
  ["di,p", /^the pair of "di" and "p" is unacceptable: "lee" does not list "di"$/, projects],
  ["ann,p bo,p", /^"p" is over capacity: it has 2 partners and room for 1$/, projects],
  ["ann,p bo,q cy,q", /^"lee" is over capacity: it has 3 partners and room for 2$/, projects],
])("%s is no matching: %s", (text, reason, preferences) => {
  expect(reasonFor(preferences, text)).toMatch(reason);
});

test.each([
  ["a stable matching with two partners a side", tutors, "ann,y ann,z bo,x cy,x", ""],
  ["an agent gives up its worse partner", tutors, "ann,x ann,z bo,y cy,x", "ann,y"],
  ["the order of the pairs does not matter", tutors, "cy,x bo,y ann,z ann,x", "ann,y"],
  ["an agent with a free place takes a worse partner too", tutors, "ann,y bo,x cy,x", "ann,z"],
  ["a full right agent gives up its worst partner", tutors, "ann,x ann,y bo,x", "cy,x"],
  ["a stable allocation", projects, "ann,p bo,q di,r", ""],
  ["a full supervisor gives up the worst student", projects, "ann,p cy,q di,r", "bo,q"],
  ["a full project gives up its own student", projects, "ann,q bo,p di,r", "ann,p"],
  ["a student moves within a full supervisor", projects, "ann,q bo,q di,r", "ann,p bo,p"],
  ["a student cannot come from another supervisor to a full one", projects, "ann,p bo,q cy,r", "di,r"],
])("%s", (_, preferences, text, blocking) => {
  expect(blockingPairs(preferences, matchingOf(text)).join(" ")).toBe(blocking);
});

test("a supervisor without seats blocks nothing, and takes nobody", () => {
  const away = { ...projects, capacities: { lee: 2, kim: 0 } };
  expect(blockingPairs(away, matchingOf("ann,p bo,q"))).toEqual([]);
  expect(reasonFor(away, "ann,p bo,q di,r")).toMatch(/is over capacity/);
});

test("a tie on either side blocks nothing", () => {
  const left = { left: { a: [["x", "y"]] }, right: { x: ["a"], y: ["a"] } };
  const right = { left: { a: ["x"], b: ["x"] }, right: { x: [["a", "b"]] } };
  expect([blockingPairs(left, matchingOf("a,y")), blockingPairs(right, matchingOf("b,x"))]).toEqual([[], []]);
});

test.each([
  [{}, "matching.pairs:"],
  [{ pairs: [["ann", "x", "y"]] }, "matching.pairs[0]: expected a left and a right name, got a list of 3"],
  [{ pairs: [[null, "x"]] }, "matching.pairs[0][0]"],
  [{ pairs: [["ann", null]] }, "matching.pairs[0][1]"],
])("%j is refused with its place", (matching, message) => {
  expect(() => blockingPairs(tutors, matching)).toThrow(message);
});
