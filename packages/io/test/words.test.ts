import { expect, test } from "vitest";
import { readPreferences } from "../src/index.js";
import { nounIn } from "../src/table/side-words.js";
import { read } from "./choices/support.js";
import { file, preferences, sheet, workbook } from "./support.js";

test.each([
  ["student_id", "Student"],
  ["StudentName", "Student"],
  ["PAPERID", "Paper"],
  ["Name of applicant", "Applicant"],
  ["Universities", "University"],
  ["Classes", "Class"],
  ["Courses", "Course"],
  ["Project choice 1", "Project"],
  ["2nd project", "Project"],
  ["TA", "TA"],
  ...["Name", "ID", "E-mail", "Timestamp", "left", "Choice 1", "Which project do you want?", "<b>\u001b"].map(
    (heading) => [heading, undefined],
  ),
])("the noun in %j is %s", (heading, noun) => {
  expect(nounIn(heading)).toBe(noun);
});

test("assignments take their words from any of the tables", async () => {
  const words = { left: "Student", right: "Project" };
  expect((await read("Students,Project choice 1\nann,x\n")).words).toEqual(words);
  expect((await read("student_id,project_id,rank\nann,x,1\n")).words).toEqual(words);
  expect((await read(["Student,Choice 1\nann,x\n", "Project name,Places\nx,1\n"])).words).toEqual(words);
  expect((await read("Student \\ Project,x\nann,1\n", { layout: "ranks" })).words).toEqual(words);
  expect((await read("Name,Choice 1\nann,x\n")).words).toBeUndefined();
});

test("so do matchings, where the right side of projects is their supervisors", async () => {
  const wordsOf = async (texts: string[], options = {}) => {
    const sources = texts.map((text) => file(text, "in"));
    return (await readPreferences(sources, options)).instance.words;
  };
  const words = { left: "Doctor", right: "Hospital" };
  expect(await wordsOf(["Doctor,Choice 1\nann,x\n", "Hospital,Choice 1\nx,ann\n"])).toEqual(words);
  expect(await wordsOf(["doctor,x\nann,1\n", "hospital,ann\nx,1\n"], { layout: "ranks" })).toEqual(words);
  expect(await wordsOf(["Doctor,Choice 1\nann,x\n", "Hospital,Places\nx,1\n"], { lottery: true })).toEqual(words);
  expect(await wordsOf([JSON.stringify({ left: {}, right: {}, words })])).toEqual(words);
  const projects = file("project,supervisor,capacity\nx,Lee,1\n");
  const tables = ["Pupil,Project 1,Project 2\nann,x\n", "Name,Choice 1\nLee,ann\n"];
  expect(await wordsOf(tables, { projects })).toEqual({ left: "Pupil" });
});

const LEFT = "student,choice 1\nann,x\nbo,x\n";

test.each<[string, (string | Uint8Array)[]]>([
  ["one table", [LEFT]],
  ["one sheet", [workbook({ Form: sheet([["ann", "x"]]) })]],
  ["only capacities", [LEFT, "project,capacity\nx,2\n"]],
  ["only bare capacities", [LEFT, "x,2\ny,1\n"]],
  ["only minimums and maximums", [LEFT, "project,min,max\nx,1,2\n"]],
  ["empty lists", ['{"left": {"ann": ["x"]}, "right": {"x": []}}']],
  ["no right side", ['{"left": {"ann": ["x"]}}']],
  ["scores", ['{"scores": {"ann": {"x": 1}}}']],
])("matchings with %s point to assignments", async (_, contents) => {
  await expect(preferences(contents)).rejects.toThrow(/use "assignments"/);
});

test("so does a lottery, but only for the whole right side", async () => {
  expect((await preferences([LEFT, "x,2\n"], { lottery: true })).notes).toMatch(/use "assignments"/);
  expect((await preferences([LEFT, "x,ann,bo\ny\n"], { lottery: true })).notes).not.toMatch(/assignments/);
});
