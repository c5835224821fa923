import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { importCycles } from "../src/cycles.js";

function cyclesIn(files) {
  const root = mkdtempSync(join(tmpdir(), "div-cycles-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const folder of ["packages", "apps"]) mkdirSync(join(root, folder));
  for (const [path, source] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), source);
  }
  return importCycles(root);
}

test("no source file imports itself, however indirectly", () => {
  expect(importCycles(join(import.meta.dirname, "../../.."))).toEqual([]);
});

test.each([
  'import { a } from "../a.js";',
  'import type { A } from "../a.js";',
  'export * from "../a.js";',
  'await import("../a.js");',
])("a cycle closed by `%s` is caught", (source) => {
  expect(cyclesIn({ "apps/x/src/a.ts": 'import "./in/b.js";', "apps/x/src/in/b.ts": source })).toEqual([
    "apps/x/src/a.ts → apps/x/src/in/b.ts → apps/x/src/a.ts",
  ]);
});

test("a cycle through the entries of two packages is caught", () => {
  const files = {
    "packages/x/src/index.ts": 'import "@div/y/description";',
    "packages/y/src/description.ts": 'import "@div/x";',
  };
  expect(cyclesIn(files)).toHaveLength(1);
});

test("two ways to one file are no cycle", () => {
  const files = {
    "apps/x/src/a.ts": 'import "./b.js"; import "./c.js";',
    "apps/x/src/b.ts": 'import "./c.js";',
    "apps/x/src/c.ts": "",
  };
  expect(cyclesIn(files)).toEqual([]);
});
