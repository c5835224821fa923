import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { layeringFaults } from "../src/layering.js";

function workspaceWith(path, source, dependencies = []) {
  const root = mkdtempSync(join(tmpdir(), "div-layers-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const folder of ["packages", "apps", `${path}/src`]) mkdirSync(join(root, folder), { recursive: true });
  const manifest = { dependencies: Object.fromEntries(dependencies.map((name) => [name, "*"])) };
  writeFileSync(join(root, path, "package.json"), JSON.stringify(manifest));
  writeFileSync(join(root, path, "src/index.ts"), source);
  return root;
}

test("the workspace keeps to its layers", () => {
  expect(layeringFaults(join(import.meta.dirname, "../../.."))).toEqual([]);
});

test.each([
  ["packages/core", 'import "@div/lattice";', [], "not below it"],
  ["packages/mincut", 'export * from "@div/market";', [], "not below it"],
  ["packages/mincut", 'await import("@div/io");', [], "not below it"],
  ["packages/mincut", "", ["@div/report"], "not below it"],
  ["packages/io", 'import { packGraph } from "@div/mincut";', [], "not below it"],
  ["packages/io", 'import "node:fs";', [], "a browser"],
  ["packages/flow", 'import "lodash";', [], "no outside library"],
  ["packages/flow", 'import "@div/core";', [], "does not list"],
  ["packages/flow", 'import "../../core/src/index.js";', [], "outside its package"],
  ["apps/cli", 'import "@div/core/src/text.js";', ["@div/core"], "not a public entry"],
  ["packages/new", "", ["@div/io"], "not below it"],
])("%s with `%s` and %j is caught", (path, source, dependencies, fault) => {
  expect(layeringFaults(workspaceWith(path, source, dependencies))).toEqual([expect.stringContaining(fault)]);
});
