import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { held } from "../src/work/files.js";
import { isSaved, readSaved, writeSaved } from "../src/work/saved.js";
import { exampleText, solve, workOn } from "./support.js";

/** Written by the first release of the format. It must never be changed. */
const FIRST = readFileSync(new URL("fixtures/version-1.div.json", import.meta.url), "utf8");
const open = (text) => readSaved(held("work.div.json", text));

test("version 1 opens whole, and its decision is repaired", async () => {
  const { work, effort } = open(FIRST);
  expect(effort).toBe(0.2);
  expect(work).toMatchObject({
    step: "decision",
    problem: "assignments",
    files: [{ name: "choices.csv" }, { name: "places.csv" }],
    reading: { role: ["capacity=Capacity"] },
    options: { k: 2, within: 2, require: ["Jun,Maps"] },
    withdrawn: ["Ada"],
    seen: { name: "div-seen.json" },
    decision: { title: "Assignment 1" },
  });
  expect((await solve(work)).outcome.result).toMatchObject({ gone: ["Ada"], added: [], optimal: true });
});

test("any bytes and names come back as they were", () => {
  const file = fc.tuple(fc.string({ unit: "binary", minLength: 1 }), fc.uint8Array({ maxLength: 70_000, size: "max" }));
  const property = fc.property(fc.array(file, { maxLength: 3 }), fc.array(fc.string()), (files, withdrawn) => {
    const work = workOn(
      files.map(([name, bytes]) => held(name, bytes)),
      { withdrawn, options: { forbid: withdrawn } },
    );
    const text = writeSaved({ work });
    expect(isSaved(held("renamed", text))).toBe(true);
    expect(JSON.stringify(open(text))).toBe(JSON.stringify({ work: { ...open(text).work, ...work } }));
  });
  fc.assert(property, { numRuns: 10 });
});

test("an input is not taken for saved work", () => {
  expect(isSaved(held("roads.json", exampleText("roads.json")))).toBe(false);
});

test.each([
  ["cut short", FIRST.slice(0, -40), /damaged, perhaps cut short/],
  ["newer", FIRST.replace('"version": 1', '"version": 2'), /newer explorer \(its format is version 2/],
  ["another format", FIRST.replace("div-explorer", "other"), /not work that the explorer saved/],
  ["a changed byte", FIRST.replace('"base64": "U3R1', '"base64": "U3R2'), /damaged at work\.files\.0$/],
  ["no base64", FIRST.replace('"base64": "U3R1', '"base64": "U=R!'), /damaged at work\.files\.0$/],
  ["an unknown problem", FIRST.replace('"assignments"', '"other"'), /damaged at work\.problem$/],
  ["an odd option", FIRST.replace('"k": 2', '"k": {}'), /damaged at work\.options\.k$/],
  [
    "a decision that is no result",
    writeSaved({ work: workOn([], { decision: { title: "", isBounded: true, file: held("a", "{}") } }) }),
    /damaged at work\.decision\.file$/,
  ],
])("%s is refused", (_, text, message) => {
  expect(() => open(text)).toThrow(message);
});
