import { expect, test } from "vitest";
import { sheet, workbook } from "../support.js";
import { type Options, read } from "./support.js";

const PLACES = "project,capacity\nx,1\ny,2\nz,1\n";

const RANKED: [string, string, Options?][] = [
  ["lists", "student,choice 1,choice 2\nann,x,y = z\nbo,y,x\n"],
  ["lists with no header", "ann,x,(y,z)\nbo,y,x\n"],
  ["lists under a title", "Choices for May\n\nStudent,First choice,Second choice\nann,x,y; z\nbo,y,x\n"],
  ["choices out of order", "name,choice 2,choice 1\nann,y=z,x\nbo,x,y\n"],
  ["whole lists in a cell", 'name,ranking\nann,"x > (y, z)"\nbo,y > x\n'],
  ["lists after colons", "ann: x (y z)\nbo: y x\n"],
  ["columns", "ann,bo\nx,y\ny=z,x\n", { layout: "columns" }],
  [
    "a form",
    "Timestamp,Email Address,Year,Your name,Choice 1,Choice 2,Other information\n" +
      "2026-05-01 10:00,a@u.org,Y2,ann,x,y=z,I am away\n2026-05-01 11:00,b@u.org,Y2,bo,y,x,No\n",
  ],
  ["a matrix of ranks", "student,x,y,z\nann,1,2,2\nbo,2,1,\n", { layout: "ranks" }],
  ["a matrix with refusals", ",x,y,z\nann,1,2,2\nbo,2,1,0\n", { layout: "ranks", unacceptable: "0" }],
  ["a turned matrix", ",ann,bo\nx,1,2\ny,2,1\nz,2,\n", { layout: "ranks", agents: "columns" }],
  ["a form's grid", "Name,Rank [x],Rank [y],Rank [z]\nann,First Choice,second,2nd\nbo,2nd,1st,\n", { layout: "ranks" }],
  ["rows in any order", "student,project,rank\nann,x,1\nbo,x,2\nann,y,2\nbo,y,1\nann,z,2\nbo,z,\n"],
  ["rows with the rank second", "student,rank,project\nann,1,x\nann,2,y\nann,2,z\nbo,1,y\nbo,2,x\n"],
  ["rows with no header", "ann,x,1\nann,y,2\nann,z,2\nbo,y,1\nbo,x,2\n", { layout: "ranks" }],
];

test.each(RANKED)("%s, with and without a table of places", async (_, text, options) => {
  const lists = "ann: x y=z; bo: y x";
  expect(await read([text, PLACES], options)).toMatchObject({ lists, right: "x ..1, y ..2, z ..1" });
  expect(await read(text, options)).toMatchObject({ lists, right: "x, y, z" });
});

test.each<[string, string, Options?]>([
  ["a matrix", "worker,x,y\nann,0.5,-2\nbo,,7\n", { layout: "scores" }],
  ["a matrix of costs", "worker,x,y\nann,0.5,-2\nbo,,7\n", { costs: true }],
  ["rows", "paper,reviewer,score\nann,x,0.5\nbo,y,7\nann,y,-2\n"],
  ["rows with decimal commas", "paper;reviewer;score\nann;x;0,5\nbo;y;7\nann;y;-2\n"],
  ["rows of costs", "worker,task,Time (min)\nann,x,0.5\nbo,y,7\nann,y,-2\n", { costs: true }],
  ["rows of prices that are good when high", "who,task,price\nann,x,0.5\nbo,y,7\nann,y,-2\n", { layout: "scores" }],
  ["picked columns", "id,who,task,score\n1,ann,x,0.5\n2,bo,y,7\n3,ann,y,-2\n", { columns: ["2-"] }],
])("scores stay scores in %s", async (_, text, options) => {
  expect((await read(text, options)).lists).toBe("ann: x(0.5) y(-2); bo: y(7)");
});

test("gaps in ranks are closed, with a note", async () => {
  const { lists, notes } = await read(",x,y,z\nann,1,2,3\nbo,5,1,2\n", { layout: "ranks" });
  expect(lists).toBe("ann: x y z; bo: y z x");
  expect(notes).toMatch(/1 list from 1 without gaps: for "bo", 1, 2 and 5 became 1, 2 and 3/);
  expect((await read("student,project,rank\nann,x,1\nann,y,1\nann,z,2\n")).notes).toBe("");
});

test("rows in an unusual order get a note on who chooses", async () => {
  expect((await read("score,reviewer,paper\n1,lee,p\n")).notes).toMatch(/"reviewer" as the side that chooses "paper"/);
  expect((await read("project,student,rank\nx,ann,1\n")).notes).toMatch(/"project" as the side that chooses/);
  expect((await read("project,student,rank\nx,ann,1\n", { columns: ["2", "1", "3"] })).lists).toBe("ann: x");
});

test("a form with no names goes by its addresses", async () => {
  const form = "Timestamp,Email Address,Your 1st choice?,Your 2nd choice?\n2026-05-01 10:00,a@u.org,x,y\n";
  expect((await read(form)).lists).toBe("a@u.org: x y");
  expect((await read([form, PLACES])).lists).toBe("a@u.org: x y");
});

test("a matrix is turned where the places name its rows", async () => {
  const found = await read(["Project/Student,ann,bo\nx,1,2\ny,2,1\n", "x,1\ny,1\n"], { layout: "ranks" });
  expect(found).toMatchObject({ lists: "ann: x y; bo: y x", words: { left: "Student", right: "Project" } });
  expect(found.notes).toMatch(/a column for each agent/);
});

test("with no table of places, spellings are merged and names keep their commas and brackets", async () => {
  const text = 'name,choice 1,choice 2\nann,Room 1,"Maps, old and new"\nbo,room1,AI (advanced)\ncy,ROOM  1,\n';
  const { lists, notes } = await read(text);
  expect(lists).toBe("ann: Room 1 Maps, old and new; bo: Room 1 AI (advanced); cy: Room 1");
  expect(notes).toMatch(/took names such as "room1" for "Room 1"/);
});

test("with no table of places, a first row is a header or an agent only on evidence", async () => {
  const foreign = "Wer,Am liebsten,Sonst\nann,x,y\nbo,y,x\n";
  await expect(read(foreign)).rejects.toThrow(/"Wer" could start a header or be an agent/);
  expect((await read(foreign, { header: true })).lists).toBe("ann: x y; bo: y x");
  expect((await read("Wer,Thema 1,Thema 2\nann,x,y\n")).lists).toBe("ann: x y");
  expect((await read("ann,x\nbo,y\n", { header: false })).lists).toBe("ann: x; bo: y");
  expect((await read("ann,Option 1,Option 2\nbo,Option 2\n")).lists).toBe("ann: Option 1 Option 2; bo: Option 2");
  expect((await read("id,choice 1,choice 2\n7,2,1\n3,1,2\n")).lists).toBe("7: 2 1; 3: 1 2");
  expect((await read("First name,Last name,Choice 1\nAl,Li,x\nAl,Wu,y\n")).lists).toBe("Al Li: x; Al Wu: y");
});

test.each<[string | string[], RegExp, Options?]>([
  ["worker,task,cost\nann,x,3\n", /choices, line 1: "cost" looks like a cost; give .*costs/],
  ["a,b,Zahl\nann,x,3\nann,y,4\n", /each row is an agent, a choice and a number/],
  ["worker,x,y\nann,3,4\nbo,4,5\n", /looks like a matrix/],
  ["Name,Rank [x],Rank [y]\nann,First choice,Second choice\n", /looks like a matrix/],
  ["4,1,3\n2,0,5\n4,2,2\n", /could be pairs or a matrix/, { costs: true }],
  ["id,name,project,rank\n1,ann,x,1\n2,bo,y,1\n", /`role: "name=name"` `role: "choice=project"`/],
  ["name,choice 1\nann,x\n", /goes with a matrix or rows/, { costs: true }],
  [",x\nann,1\n", /goes with a matrix or rows/, { costs: true, layout: "ranks" }],
  ["paper,reviewer,score\np,x,1\np,y,high\n", /choices, line 3\b.*expected a number, got "high"/],
  ["paper,reviewer,score\np,x,1\nq,x,1\np,x,2\n", /choices, line 4\b.*"p" and "x" have a score already, on line 2/],
  ["student,project,rank\na,x,2\na,X,1\n", /choices, line 3\b.*have a rank already, on line 2/],
  ["name,choice 1\nann,x\nbo,x\nann,y\n", /choices, line 4\b.*"ann" has a list already, on line 2/],
  ["name,choice 1\nann,x\nname,choice 1\nbo,x\n", /line 3.*repeats the header/],
  ["student,project,rank\nann,x,1\n", /applies only to a matrix/, { agents: "columns" }],
  ["Timestamp,Choice 1,Choice 2\n2026-05-01 10:00,x,y\n", /no column of names before "Choice 1"/],
  ["Name,Mon,Tue\nann,yes,no\nbo,x,\n", /a matrix of marks/],
  ["worker,x,y\nann,1,2\nann,3,4\n", /choices, line 3, column 1: "ann" has a list already/, { layout: "scores" }],
  [["name,choice 1\nann,Maps\nbo,Mpas\n", "Maps,1\n"], /choices, line 3\b.*"Mpas" is not in .*did you mean "Maps"/],
  [["ann,bo\nx,y\ny,x\n", PLACES], /a column for each agent/],
  [[PLACES, "name,choice 1\nann,x\n"], /give the table of choices first/],
  [["ann,x\n", "x,ann,bo\ny,bo,ann\n"], /places, line 1\b.*the right side's preferences, leave it out/],
  [["ann,x\n", "x,ann\n", "x,1\n"], /leave out the right side's "places"/],
])("%j is refused", async (contents, message, options) => {
  await expect(read(contents, options)).rejects.toThrow(message);
});

test("an unknown choice can be dropped, and keeps its rank", async () => {
  const { lists, notes } = await read(["name,choice 1,choice 2\nann,old,x\nbo,X,y\n", PLACES], { skipUnknown: true });
  expect(lists).toBe("ann: ? x; bo: x y");
  expect(notes).toMatch(/skipped 1 unknown name, from "old" on line 2/);
});

test("a workbook holds the tables as sheets", async () => {
  const rows = (text: string): string => sheet(text.split("\n").map((line) => line.split(",")));
  const choices = rows("Student,Choice 1,Choice 2\nann,x,y\nbo,y");
  const whole = workbook({
    Staff: rows("Supervisor,Max\nLee,1"),
    Topics: rows("Project,Supervisor,Capacity\nx,Lee,2\ny,Kim,1"),
    Form: choices,
    "Left capacities": rows("ann,2"),
  });
  expect(await read(whole)).toMatchObject({
    lists: "ann: x y; bo: y",
    left: "ann ..2, bo",
    right: "x ..2, y ..1",
    supervisors: "Lee ..1, Kim | 0,1",
    format: "xlsx",
  });
  const both = workbook({ left: choices, right: rows("x,ann\ny,bo,ann"), capacities: rows("x,3\ny,4") });
  expect(await read(both)).toMatchObject({ right: "x ..3, y ..4", notes: expect.stringMatching(/the sheet "right"/) });
  expect((await read(both, { sheet: "left" })).right).toBe("x, y");
});
