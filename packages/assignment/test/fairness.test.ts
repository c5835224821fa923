import { expect, test } from "vitest";
import { bestAssignment, diverseAssignments } from "../src/index.js";

const SEEDS = 600;

/** How often each name comes up over the seeds. */
function tally(namesAt) {
  const times = {};
  for (let seed = 0; seed < SEEDS; seed++) for (const name of namesAt(seed)) times[name] = (times[name] ?? 0) + 1;
  return times;
}

/** Each count is within four standard deviations of an equal share. */
function expectEven(times, names) {
  const total = names.reduce((sum, name) => sum + (times[name] ?? 0), 0);
  const share = total / names.length;
  expect(total).toBeGreaterThan(SEEDS / 4);
  for (const name of names) expect(Math.abs((times[name] ?? 0) - share), name).toBeLessThan(4 * Math.sqrt(share));
}

const twins = ["first", "middle", "late", "last"];
const choices = {
  left: {
    first: ["maps", ["drones", "games"]],
    other: ["drones", "maps"],
    middle: ["maps", ["games", "drones"]],
    third: ["games", "music"],
    late: ["maps", ["drones", "games"]],
    last: ["maps", ["games", "drones"]],
  },
};

test.each(["total", "greedy", "generous"])("by %s, those with the same wishes have the same chances", (by) => {
  const solutionAt = (seed) => bestAssignment(choices, { by, seed }).solutions[0];
  expectEven(
    tally((seed) => solutionAt(seed).pairs.flatMap(([name, project]) => (project === "maps" ? name : []))),
    twins,
  );
  expectEven(
    tally((seed) => solutionAt(seed).unplaced),
    twins,
  );
});

test("the first of the diverse assignments favours nobody either", () => {
  const winners = (seed) =>
    diverseAssignments(choices, { k: 2, seed }).solutions[0].pairs.filter((pair) => pair[1] === "maps");
  expectEven(
    tally((seed) => winners(seed).map(([name]) => name)),
    twins,
  );
});

test("equal scores favour no project", () => {
  const scores = { ann: { a: 2, b: 2, c: 2 } };
  expectEven(
    tally((seed) => bestAssignment({ scores }, { seed }).solutions[0].pairs.map((pair) => pair[1])),
    ["a", "b", "c"],
  );
});

test("a seed repeats its answer", () => {
  expect(diverseAssignments(choices, { seed: 7 })).toEqual(diverseAssignments(choices, { seed: 7 }));
});
