import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Builds the command if its sources have changed. A copy goes where there is no node_modules, since it needs none. */
export default function build({ provide }) {
  const workspace = fileURLToPath(new URL("../../../tooling/scripts/workspace.mjs", import.meta.url));
  execFileSync(process.execPath, [workspace, "start", "--version"]);
  const copy = mkdtempSync(join(tmpdir(), "div-bundle-"));
  cpSync(new URL("../dist", import.meta.url), copy, { recursive: true });
  writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
  provide("main", join(copy, "main.js"));
  return () => rmSync(copy, { recursive: true });
}
