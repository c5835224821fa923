import fc from "fast-check";
import { expect, test } from "vitest";
import { scanRows } from "../../src/choices/fast.js";
import { file } from "../support.js";
import { type Options, read } from "./support.js";

const rarely = (usual: string[], odd: string[]) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 25 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });

const agent = rarely(["ann", "bo", "7", "Zoë", "a b", "NA", "a@u.org"], ["", " ann", "# c", '"bo"', "Ann", "a;b"]);
const target = rarely(["x", "y", "z", "1", "2", "é", "p q"], ["", "x ", "X", "1.0", '="7"', "a,b"]);
const amount = rarely(
  ["1", "2", "3", "0", "-4", "0.125", "2.5", "", "1.250"],
  ["NA", "1e2", "2,5", "5.", "-", " 1", "x"],
);

const tables = fc.record({
  header: fc.constantFrom(["student", "course", "rank"], ["Paper ID", "Reviewer", "Score"], ["who", "task", "cost"]),
  rows: fc.array(fc.tuple(agent, target, amount), { maxLength: 6 }),
  delimiter: fc.constantFrom(",", ";", "\t"),
  start: fc.constantFrom("", "\ufeff"),
  newline: rarely(["\n", "\r\n"], ["\r", "\n\n"]),
  end: fc.constantFrom("", "\n", "\r\n\r\n"),
  options: fc.constantFrom<Options>({}, { costs: true }, { layout: "ranks" }, { unacceptable: "0" }),
});

test("scanning the bytes gives what the general path gives", async () => {
  let scanned = 0;
  const property = fc.asyncProperty(tables, async ({ header, rows, delimiter, start, newline, end, options }) => {
    const text = start + [header, ...rows].map((row) => row.join(delimiter)).join(newline) + end;
    const outcome = (more: Options) => read(text, { ...options, ...more }).catch(String);
    const found = await outcome({});
    // A stated format takes the general path.
    expect(found).toEqual(await outcome({ format: "csv" }));
    if (typeof found !== "string" && scanRows(file(text), options as object, [])) scanned++;
  });
  await fc.assert(property, { numRuns: 2000 });
  expect(scanned).toBeGreaterThan(400);
});

test("the scanner takes an agent's rows in a run, and tells it from a longer name", () => {
  const [{ agents, start }] = scanRows(file("paper,reviewer,score\np1,a,3\np1,b,4\np12,a,5\np1,c,6\n"), {}, []);
  expect([agents, [...start]]).toEqual([
    ["p1", "p12"],
    [0, 3, 4],
  ]);
});
