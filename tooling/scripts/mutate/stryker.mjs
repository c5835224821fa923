// Fetches Stryker when it is first needed, so that it is no part of the workspace's install.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** Later majors need Node 22. */
const VERSION = "9.6.1";
/** Below the workspace's node_modules, where Stryker finds our vitest and TypeScript. */
const home = fileURLToPath(new URL(`../../../node_modules/.cache/div/stryker-${VERSION}`, import.meta.url));

/**
 * Imports one of Stryker's packages.
 * @param {"core" | "instrumenter"} name
 */
export function load(name) {
  if (!existsSync(join(home, "package-lock.json"))) {
    const packages = ["core", "vitest-runner"].map((each) => `@stryker-mutator/${each}@${VERSION}`);
    const flags = ["--legacy-peer-deps", "--ignore-scripts", "--no-audit", "--no-fund"];
    execFileSync("npm", ["install", "--prefix", home, ...flags, ...packages], { stdio: "inherit" });
  }
  const entry = createRequire(join(home, "package.json")).resolve(`@stryker-mutator/${name}`);
  return import(pathToFileURL(entry).href);
}
