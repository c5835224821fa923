import { bestStableMatching } from "@div/stable-matching";
import { expect, test } from "vitest";
import { readPreferences } from "../src/index.js";
import { file, sheet, workbook } from "./support.js";

async function solved(contents, extras = {}, options = {}) {
  const files = Object.fromEntries(Object.entries(extras).map(([name, text]) => [name, file(text, name)]));
  const { instance } = await readPreferences(
    contents.map((content, at) => file(content, `in${at}`)),
    { ...files, ...options },
  );
  return bestStableMatching(instance, { lottery: options.lottery }).solutions[0].pairs.join(" ");
}

const STUDENTS = "student,Choice 1,Choice 2\nann,p1,p3\nbo,p2,p3\n";
const SUPERVISORS = "supervisor,capacity,Choice 1,Choice 2\nlee,1,bo,ann\nkim,1,ann,bo\n";
const PROJECTS = "project,supervisor,capacity\np1,lee,1\np2,lee,1\np3,kim,1\n";
const LIMITED = "project,supervisor,capacity,Supervisor max\np1,lee,1,1\np2,lee,1,\np3,kim,1,1\n";
const PLACES = "supervisor,capacity\nlee,1\nkim,1\n";
const rowsOf = (text) =>
  sheet(
    text
      .trim()
      .split("\n")
      .map((line) => line.split(",")),
  );
const JSON_FORM = {
  left: { ann: ["p1", "p3"], bo: ["p2", "p3"] },
  right: { lee: ["bo", "ann"], kim: ["ann", "bo"] },
  projects: {
    p1: { supervisor: "lee", capacity: 1 },
    p2: { supervisor: "lee", capacity: 1 },
    p3: { supervisor: "kim", capacity: 1 },
  },
};

// Lee's limit sends ann to her second choice, although her first has room.
test.each([
  [[JSON.stringify(JSON_FORM)], {}],
  [[JSON.stringify({ ...JSON_FORM, right: { lee: [], kim: [] }, merit: ["bo", "ann"] })], {}],
  [[STUDENTS, SUPERVISORS], { projects: PROJECTS }],
  [[STUDENTS, SUPERVISORS], { projects: "code,capacity,supervisor\np1,1,lee\np2,1,lee\np3,1,kim\n" }],
  [[STUDENTS, SUPERVISORS], { projects: "p1,lee,1\np2,lee,1\np3,kim,1\n" }],
  [[STUDENTS, PLACES], { projects: PROJECTS, merit: "bo\nann\n" }],
  [[STUDENTS], { projects: LIMITED, merit: "bo\nann\n" }],
  [[STUDENTS, PLACES], { projects: PROJECTS, merit: "student,mark\nann,61.5\nbo,70\n" }],
  [[STUDENTS, PLACES], { projects: PROJECTS, merit: "rank,student\n1,bo\n2,ann\n" }],
  [[workbook({ Students: rowsOf(STUDENTS), Projects: rowsOf(PROJECTS), Supervisors: rowsOf(SUPERVISORS) })], {}],
  [[workbook({ Students: rowsOf(STUDENTS), Projects: rowsOf(LIMITED), Merit: rowsOf("name\nbo\nann") })], {}],
  [["2 3 2\nann p1 p3\nbo p2 p3\np1 1 lee\np2 1 lee\np3 1 kim\nlee 1 bo ann\nkim 1 (ann bo)\n"], {}],
])("reads projects with supervisors: %#", async (contents, extras) => {
  expect(await solved(contents, extras)).toBe("ann,p3 bo,p2");
});

test("a supervisor with no capacity is limited only by their projects", async () => {
  expect(await solved([STUDENTS], { projects: PROJECTS, merit: "bo\nann\n" })).toBe("ann,p1 bo,p2");
});

test("a matrix of scores needs only a lottery", async () => {
  expect(await solved(["student,x,y\nann,5,1\nbo,2,3\n"], {}, { layout: "scores", lottery: true })).toBe("ann,x bo,y");
});

test.each([
  [['{"left":{"a":["x","y"]},"right":{"x":["a"],"y":["a"]},"leftCapacities":{"a":2}}'], {}],
  [["a,x,y\n", "x,a\ny,a\n"], { leftCapacities: "name,capacity\na,2\n" }],
  [["name,capacity,Choice 1,Choice 2\na,2,x,y\n", "name,capacity,Choice 1\nx,1,a\ny,1,a\n"], {}],
])("reads the left side's capacities: %#", async (contents, extras) => {
  expect(await solved(contents, extras)).toBe("a,x a,y");
});

test.each([
  [PROJECTS.replace("p3,kim", "p3,kin"), /line 4: "kin" is not on the right side; did you mean "kim"/],
  [PROJECTS.replace("p3,", "p4,"), /"p3" is not a project/],
  [PROJECTS.replace("kim,1", "kim,"), /line 4.*empty/],
])("refuses bad projects: %#", async (projects, message) => {
  await expect(solved([STUDENTS, SUPERVISORS], { projects })).rejects.toThrow(message);
});

test.each([
  ["0\n2\n2\n1 (1 2)\n2 (1)\n1 (2) (1)\n2 (1)\n", "1,2 2,1"],
  ["2\n0\n1\n1 1\n2 1\n1 2 2 1\n", "1,1 2,1"],
])("reads Glasgow files with three sizes: %#", async (text, pairs) => {
  expect(await solved([text])).toBe(pairs);
});
