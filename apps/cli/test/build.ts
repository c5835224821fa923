import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Builds the command once for all tests. It goes where there is no node_modules, which shows that it needs none. */
export default function build({ provide }) {
  const outDir = mkdtempSync(join(tmpdir(), "div-bundle-"));
  const tsup = fileURLToPath(new URL("../../../node_modules/tsup/dist/cli-default.js", import.meta.url));
  execFileSync(process.execPath, [tsup, "--out-dir", outDir, "--silent"], { cwd: new URL("..", import.meta.url) });
  writeFileSync(join(outDir, "package.json"), '{ "type": "module" }');
  provide("main", join(outDir, "main.js"));
  return () => rmSync(outDir, { recursive: true });
}
