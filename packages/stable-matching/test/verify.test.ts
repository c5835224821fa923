import { expect, test } from "vitest";
import { matchingVerifier } from "../src/check.js";
import { openProblem } from "../src/problem.js";

test("a matching from a search must be stable, large enough and meet the demands", () => {
  const preferences = { left: { a: [["x", "y"]], b: ["x"] }, right: { x: [["a", "b"]], y: ["a"] } };
  const problem = openProblem(preferences, {}, "explore");
  const verify = (match, least, steering = {}) =>
    matchingVerifier(problem, problem.names.demands(steering), least)(Int32Array.from(match));
  expect(verify([1, 2], 2).pairs.join(" ")).toBe("a,y b,x");
  expect(() => verify([1, -1], 0)).toThrow(/failed its check: "b" and "x" are a blocking pair/);
  expect(() => verify([0, 2], 0)).toThrow(/over capacity/);
  expect(() => verify([0, -1], 2)).toThrow(/its value is 1, and the budget is 2/);
  expect(() => verify([1, 2], 0, { forbid: "b,x" })).toThrow(/forbidden/);
  expect(() => verify([1, 2], 0, { require: "a,x" })).toThrow(/required/);
});
