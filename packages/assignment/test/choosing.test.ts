import { seededRandom } from "@div/core";
import { expect, test } from "vitest";
import { bestAssignment, checkAssignments, diverseAssignments, InputError } from "../src/index.js";

/** Students who each rank some of the projects at random. */
function market(students, projects, length) {
  const random = seededRandom(3);
  const listOf = () => {
    const list = new Set();
    while (list.size < length) list.add(`p${Math.floor(projects * random() ** 1.5)}`);
    return [...list];
  };
  return { left: Object.fromEntries(Array.from({ length: students }, (_, at) => [`s${at}`, listOf()])) };
}

const distance = (a, b) => 2 * a.pairs.filter((pair, at) => pair[1] !== b.pairs[at][1]).length;
const distances = (all) => all.flatMap((a, at) => all.slice(0, at).map((b) => distance(a, b)));
const school = market(60, 12, 5);
const question = { k: 5, places: 6, within: "8%", effort: 0.02 };

test("a withdrawal moves those who gain by it, in a chain, and names who came and went", () => {
  const before = { left: { ann: ["maps"], bo: ["maps", "drones"], cy: ["drones", "games"], di: ["music"] } };
  const like = bestAssignment(before);
  const after = { left: { cy: ["drones", "games"], bo: ["maps", "drones"], di: ["music"], ed: ["film"] } };
  const result = bestAssignment(after, { like });
  expect(result).toMatchObject({ changes: 6, optimal: true, gone: ["ann"], came: ["ed"] });
  expect(result.moves.map(({ who, from, to }) => `${who} ${from}>${to}`)).toEqual([
    "cy games>drones",
    "bo drones>maps",
    "ann maps>",
    "ed >film",
  ]);
  expect(bestAssignment(after, { like, within: 2 })).toMatchObject({ changes: 2, givesUp: 2 });
});

test("saved solutions that share no name, or are none, are refused", () => {
  const choices = { left: { ann: ["maps"] } };
  expect(() => bestAssignment(choices, { like: { pairs: [["x", "y"]] } })).toThrow(/share no name/);
  expect(() => diverseAssignments(choices, { unlike: [] })).toThrow(InputError);
  expect(() => bestAssignment(choices, { like: bestAssignment(choices, { summary: true }) })).toThrow(/no solutions/);
});

test("a repair keeps what the saved assignment closed, where that is as good", () => {
  const choices = { left: { ann: [["maps", "drones"]], bo: [["maps", "drones"]] } };
  for (const project of ["maps", "drones"]) {
    const like = { pairs: ["ann", "bo"].map((name) => [name, project]) };
    expect(bestAssignment(choices, { like, places: 2, minimum: 2, mayClose: true })).toMatchObject({
      changes: 0,
      optimal: true,
    });
  }
});

test("at an equal diversity, unlike gives solutions that have not been seen", () => {
  const choices = { left: { ann: [["a", "b"]], bo: [["c", "d"]] } };
  const seen = diverseAssignments(choices, { k: 2 });
  const more = diverseAssignments(choices, { k: 2, unlike: seen });
  expect(new Set([...seen.solutions, ...more.solutions].map(({ pairs }) => String(pairs))).size).toBe(4);
});

test("under min the closest two are no closer than under sum, and check agrees", () => {
  const options = { ...question, k: 8, effort: 0.05 };
  const summed = diverseAssignments(school, options);
  const result = diverseAssignments(school, { ...options, measure: "min" });
  expect(result.diversity).toBe(Math.min(...distances(result.solutions)));
  expect(result.diversity).toBeGreaterThanOrEqual(summed.minDistance);
  expect(result.upperBound).toBe(Math.floor(summed.upperBound / 28));
  const { k: _, ...rules } = options;
  expect(checkAssignments(school, result.solutions, { ...rules, measure: "min" })).toMatchObject({
    feasible: true,
    diversity: result.diversity,
  });
});

test("progress reports each gain with its bound, and finish gives the last one", () => {
  const seen = [];
  const onProgress = ({ best, bound }) => best !== undefined && seen.push({ best, bound });
  const finish = {
    get aborted() {
      return seen.some(({ best }) => best > 0);
    },
  };
  const result = diverseAssignments(school, { ...question, effort: 1e9, onProgress, finish });
  expect(seen.map(({ best }) => best)).toEqual(seen.map(({ best }) => best).sort((a, b) => a - b));
  expect(seen.at(-1)).toEqual({ best: result.diversity, bound: result.upperBound });
  expect(result.diversity).toBe(distances(result.solutions).reduce((sum, amount) => sum + amount));
  expect(result.notes.join()).toMatch(/was stopped/);
});

test("more effort repeats its answer and is no worse, and a time limit that has passed still gives a true one", () => {
  const [little, more, again] = [1e-5, 0.02, 0.02].map((effort) => diverseAssignments(school, { ...question, effort }));
  expect(again).toEqual(more);
  expect(more.diversity).toBeGreaterThan(little.diversity);
  const hurried = diverseAssignments(school, { ...question, effort: undefined, timeLimit: 1e-9 });
  expect(hurried.upperBound).toBeGreaterThanOrEqual(more.diversity);
  expect(hurried.notes.join()).toMatch(/time ran out/);
});

test("a large instance comes within half a per cent of its bound", () => {
  const result = diverseAssignments(market(9000, 200, 14), { k: 3, places: 50, within: "2%" });
  expect(result.diversity).toBe(distances(result.solutions).reduce((sum, amount) => sum + amount));
  expect(result.diversity / result.upperBound).toBeGreaterThan(0.995);
  expect(result.diversity).toBeLessThanOrEqual(result.upperBound);
});
