import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// tsup copies this file into the configurations that use it, where a plain import would not find esbuild.
/** @type {typeof import("esbuild")} */
const { buildSync } = createRequire(import.meta.url)("esbuild");
const views = fileURLToPath(new URL("../../packages/views", import.meta.url));

/**
 * One script of a report, with the hash by which the page's policy lets it run.
 * @param {string} entry
 * @param {string} credit
 */
function script(entry, credit) {
  const { outputFiles } = buildSync({
    absWorkingDir: views,
    entryPoints: [`src/scripts/${entry}.ts`],
    banner: { js: `/* div (MIT), with ${credit} */` },
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  const text = outputFiles[0].text.trim();
  if (/<!--|<\/?script/i.test(text)) throw new Error(`the script ${entry} cannot stand inside a page`);
  return { text, hash: `sha256-${createHash("sha256").update(text).digest("base64")}` };
}

/**
 * Writes the module `@div/views/scripts`, which holds the scripts of a report as text, and returns its path.
 * Whatever builds or tests `@div/report` calls this first.
 */
export function bundleViews() {
  const preact = "Preact (MIT, Jason Miller)";
  const scripts = { plain: script("plain", preact), mapped: script("mapped", `${preact} and D3 (ISC, Mike Bostock)`) };
  const source = `export const SCRIPTS = ${JSON.stringify(scripts)};\n`;
  const path = join(views, "dist/scripts.js");
  if (existsSync(path) && readFileSync(path, "utf8") === source) return path;
  // Builds run side by side, and none may read half a file.
  const draft = `${path}.${randomUUID()}`;
  mkdirSync(join(views, "dist"), { recursive: true });
  writeFileSync(draft, source);
  renameSync(draft, path);
  return path;
}
