import { seededRandom } from "@div/core";
import { expect, test } from "vitest";
import * as stable from "../src/index.js";

const small = { left: { a: [["x", "y"]], b: ["x"] }, right: { x: [["a", "b"]], y: ["a"] } };
const codesOf = (result) => (result.codedNotes ?? []).map(({ code }) => code);

/** Students with two ties of two projects each, and projects that put them in three classes. */
function market(students: number, projects = students / 2) {
  const random = seededRandom(5);
  const pick = (count: number) => Math.floor(random() * count);
  const left = {};
  const classes = Array.from({ length: projects }, (): string[][] => [[], [], []]);
  for (let a = 0; a < students; a++) {
    const chosen = [...new Set(Array.from({ length: 4 }, () => pick(1 + pick(projects))))];
    left[`s${a}`] = [chosen.slice(0, 2), chosen.slice(2)]
      .filter((tie) => tie.length)
      .map((tie) => tie.map((b) => `p${b}`));
    for (const b of chosen) classes[b][pick(3)].push(`s${a}`);
  }
  const each = (value) => Object.fromEntries(classes.map((list, b) => [`p${b}`, value(list)]));
  return { left, right: each((list) => list.filter((tie) => tie.length)), capacities: each(() => 2) };
}

test("a tolerance that has no effect gets a note", () => {
  for (const options of [{ by: "left" }, { by: "right" }, { ties: "order" }, { ties: "lottery" }] as const) {
    const result = stable.bestStableMatching(small, { ...options, within: 1 });
    expect(result.solutions).toEqual(stable.bestStableMatching(small, options).solutions);
    expect(codesOf(result)).toContain("option-idle");
    expect(codesOf(stable.explainStableMatchings(small, { ...options, within: 1 }))).toContain("option-idle");
  }
  expect(() => stable.diverseStableMatchings(small, { within: 1, ties: "lottery" })).toThrow(/same size.*leave out/);
});

test("a tolerance leaves the best matching its figures", () => {
  const strict = { left: { a: ["x"] }, right: { x: ["a"] } };
  for (const preferences of [small, strict]) {
    for (const options of [{ by: "size" }, { by: "egalitarian" }, { cost: () => 2 }] as const) {
      const { solutions, notes, codedNotes, ...plain } = stable.bestStableMatching(preferences, options);
      expect(stable.bestStableMatching(preferences, { ...options, within: 1 })).toMatchObject(plain);
    }
  }
  expect(stable.diverseStableMatchings(small, { by: "egalitarian", within: 1 }).reference.value).toBe(2);
});

test("like and unlike keep a saved lottery, and say so where there is none", () => {
  const { left, right, capacities } = market(60);
  const strict = Object.entries<string[][]>(left).map(([name, list]) => [name, list.flat()]);
  const none = Object.fromEntries(Object.keys(right).map((name) => [name, []]));
  const before = { left: Object.fromEntries(strict), right: none, capacities };
  const after = { ...before, left: { late: ["p0"], ...before.left } };
  const saved = stable.bestStableMatching(before, { lottery: true });
  const kept = stable.bestStableMatching(after, { lottery: true, like: saved });
  const afresh = stable.bestStableMatching(after, { lottery: true, like: saved.solutions });
  expect(kept.lotteryOrder?.ranking?.filter((name) => name !== "late")).toEqual(saved.lotteryOrder?.ranking);
  expect(kept.moves?.length).toBeLessThan(6);
  expect(afresh.moves?.length).toBeGreaterThan(12);
  expect(codesOf(kept)).toContain("lottery-kept");
  expect(codesOf(afresh)).toContain("lottery-afresh");
  const asRead = { solutions: [{ ...saved.solutions[0], lotteryOrder: saved.lotteryOrder }] };
  expect(stable.bestStableMatching(after, { lottery: true, like: asRead })).toEqual(kept);
  const repaired = [{ ...kept.solutions[0], lotteryOrder: kept.lotteryOrder }];
  expect(stable.checkStableMatchings(after, repaired, { lottery: true }).feasible).toBe(true);
  expect(stable.checkStableMatchings(after, kept.solutions, { lottery: true }).feasible).toBe(false);
  const other = stable.diverseStableMatchings(after, { lottery: true, unlike: saved });
  expect(other.lotteryOrder).toEqual(kept.lotteryOrder);
  const given = stable.bestStableMatching(after, { lottery: true, like: saved, lotteryOrder: afresh.lotteryOrder });
  expect(given.lotteryOrder).toEqual(afresh.lotteryOrder);
});

const large = market(400, 150);
const like = { pairs: Object.entries<string[][]>(large.left).map(([name, list]) => [name, list.flat().at(-1)]) };

test.each([
  ["diversity", (options) => stable.diverseStableMatchings(large, options)],
  ["size", (options) => stable.bestStableMatching(large, { ...options, by: "size" })],
  ["changes", (options) => stable.bestStableMatching(large, { ...options, like })],
])("the search for %s follows its effort, reports its best, and can be told to finish", (field, run) => {
  const watch = (options) => {
    const reports: { best?: number; bound?: number }[] = [];
    return { result: run({ ...options, onProgress: (report) => reports.push(report) }), reports };
  };
  const short = watch({ effort: 0.05 });
  expect(short.reports.findLast(({ best }) => best !== undefined)).toMatchObject({
    best: short.result[field],
    bound: short.result.upperBound ?? short.result.lowerBound,
  });
  expect(run({ effort: 0.05 })).toEqual(short.result);
  expect(watch({ effort: 0.2 }).reports.length).toBeGreaterThan(short.reports.length);

  // With so long a time limit, only `finish` ends the search.
  const finish = { aborted: false };
  let count = 0;
  const stopped = run({ timeLimit: 1e6, finish, onProgress: () => (finish.aborted = ++count > 30) });
  expect(codesOf(stopped)).toContain("stopped");
  expect(stable.checkStableMatchings(large, run({ finish }).solutions).feasible).toBe(true);
});

test("a shortfall is told in the instance's own word", () => {
  const { notes } = stable.diverseStableMatchings({ ...small, words: { left: "Resident" } });
  expect(notes.join()).toContain("1 more resident unplaced");
});

test("preferences of one side alone are sent to the package for those", () => {
  expect(() => stable.bestStableMatching({ left: { a: ["x"] } } as never)).toThrow(/^right: .*@div\/assignment/);
});
