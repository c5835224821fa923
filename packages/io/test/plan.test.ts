import { DivError } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readAssignments, readPreferences, shapesOf } from "../src/index.js";
import { read } from "./choices/support.js";
import { file } from "./support.js";

const PROJECTS = ["Maps", "Drones", "Art"];
const lists = fc.array(fc.shuffledSubarray(PROJECTS, { minLength: 1 }), { minLength: 1, maxLength: 5 });
// Headings that mislead detection: each would be taken for something else.
const HEADINGS = ["Capacity", "Name", "Choice 1", "Timestamp", "Rank", "Email", "Comments", "Größe"];

test("stated roles read a table whatever its headings, order and other columns", async () => {
  const shuffled = (all) => fc.shuffledSubarray(all, { minLength: all.length });
  const cases = fc.tuple(lists, shuffled(HEADINGS), shuffled([0, 1, 2, 3, 4, 5]), fc.boolean());
  await fc.assert(
    fc.asyncProperty(cases, async ([all, headings, order, byPosition]) => {
      const rows = all.map((list, at) => [`s${at}`, list[0], list[1] ?? "", list[2] ?? "", String(at + 1), "Maps"]);
      const text = [headings, ...rows].map((row) => order.map((column) => row[column]).join()).join("\n");
      const roles = ["name", "choice", "choice", "choice", "ignore", "ignore"];
      const role = roles.map(
        (one, column) => `${one}=choices:${byPosition ? order.indexOf(column) + 1 : headings[column]}`,
      );
      const found = await read([text, "Maps,1\nDrones,1\nArt,1\n"], { role, header: byPosition || undefined });
      expect(found.lists).toBe(all.map((list, at) => `s${at}: ${list.join(" ")}`).join("; "));
    }),
    { numRuns: 150 },
  );
});

test("the roles that a plan shows, once stated, read the same", async () => {
  const extras = fc.subarray(["Timestamp", "Email", "Year", "Comments"]);
  await fc.assert(
    fc.asyncProperty(lists, extras, async (all, others) => {
      const cells = { Timestamp: "1/2/2026 10:00", Email: "@x.org", Year: "20", Comments: "thanks" };
      const rows = all.map((list, at) => [...others.map((one) => at + cells[one]), `s${at}`, ...list]);
      const text = [[...others, "Name", "Choice 1", "Choice 2", "Choice 3"], ...rows].join("\n");
      const plans = [];
      const { lists: detected } = await read([text, "Maps,1\nDrones,1\nArt,1\n"], { plans });
      const role = plans.flatMap(({ columns }) => columns.map((column) => `${column.role}=${column.address}`));
      expect(detected.replace(/\S+: /g, "")).toBe(all.map((list) => list.join(" ")).join("; "));
      expect((await read([text, "Maps,1\nDrones,1\nArt,1\n"], { role })).lists).toBe(detected);
    }),
    { numRuns: 60 },
  );
});

test("any table with any statements is read or refused, and never crashes", async () => {
  const cell = fc.constantFrom(
    "",
    "a",
    "b",
    "x",
    "1",
    "2",
    "0",
    "name",
    "rank",
    "Choice 1",
    "capacity",
    "supervisor",
    "Total",
    "Min",
    "a@b",
    "1st",
  );
  const table = fc
    .array(fc.array(cell, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 5 })
    .map((rows) => file(rows.join("\n")));
  const column = fc.constantFrom("1", "2", "3", "2-", "name", "rank", "places:2", "right:2");
  const roles = fc.constantFrom(
    "name",
    "choice",
    "rank",
    "score",
    "capacity",
    "merit",
    "supervisor",
    "supervisor-capacity",
    "ignore",
  );
  const options = fc.record(
    {
      role: fc.array(
        fc.tuple(roles, column).map((pair) => pair.join("=")),
        { maxLength: 3 },
      ),
      keep: fc.array(column, { maxLength: 1 }),
      layout: fc.constantFrom("ranks", "scores", "lists", "columns"),
      repeats: fc.constantFrom("last", "tie"),
      lottery: fc.boolean(),
      header: fc.boolean(),
      projects: table,
      merit: table,
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(table, { minLength: 1, maxLength: 2 }), options, async (sources, given) => {
      await shapesOf(sources[0], {});
      for (const reader of [readAssignments, readPreferences]) {
        const { merit, ...others } = given;
        const error = await reader(sources, { ...others, ...(sources.length > 1 && { merit }), plans: [] }).then(
          () => undefined,
          (thrown) => thrown,
        );
        if (error && !(error instanceof DivError)) throw error;
        expect(error?.message ?? "").not.toMatch(/undefined|NaN/);
      }
    }),
    { numRuns: Number(process.env.DIV_RUNS ?? 500) },
  );
});

test("kept columns go to the side that they describe", async () => {
  const pairs = "student,mail,project,room,rank\nann,a@x,p,R1,1\nann,a@x,q,R2,2\nbo,b@x,p,R1,1\n";
  const places = "project,title,capacity\np,Maps,1\nq,Art,1\n";
  const { kept } = await readAssignments([file(pairs), file(places)], { keep: ["mail", "room", "title"] });
  expect(kept.map(({ of, columns, rows }) => [of, columns, Object.fromEntries(rows)])).toEqual([
    ["left", ["mail"], { ann: ["a@x"], bo: ["b@x"] }],
    ["right", ["room", "title"], { p: ["R1", "Maps"], q: ["R2", "Art"] }],
  ]);
});
