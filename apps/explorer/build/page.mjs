// Builds the explorer as one HTML file. It is plain JavaScript, since the command's build loads it as it stands.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { bundleViews } from "@div/config/views";

// tsup bundles its configuration with this file in it, and an import would then look for esbuild from there.
/** @type {typeof import("esbuild")} */
const { build } = createRequire(import.meta.url)("esbuild");

/** @param {string} path */
const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * One file with all that an entry needs. What a dynamic import loads is in it too, and is evaluated on first use.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [at(entry)],
    tsconfig: at("tsconfig.json"),
    bundle: true,
    format: "iife",
    target: "es2023",
    minify: true,
    logLevel: "error",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

function exampleTexts() {
  const names = readdirSync(at("../../examples")).sort();
  return Object.fromEntries(names.map((name) => [name, readFileSync(at(`../../examples/${name}`), "utf8")]));
}

/**
 * Forbids every connection. Only the page's own script runs, and Graphviz as WebAssembly in its worker.
 * @param {string} script
 */
function policyFor(script) {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** The explorer's HTML. */
export async function buildExplorer() {
  bundleViews();
  const [page, worker, style] = await Promise.all([
    bundle("src/page/main.tsx", { define: { EXAMPLE_TEXTS: JSON.stringify(exampleTexts()) } }),
    bundle("src/worker/main.ts"),
    bundle("src/page/style.css"),
  ]);
  // esbuild escapes the end tag of a script, but not this, which can hide that tag from the HTML parser.
  const script = page.replaceAll("<!--", "\\x3c!--");
  /** @type {Record<string, string>} */
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">`,
    style: `<style>${style}</style>`,
    worker: `<script type="text/plain" id="worker">${gzipSync(worker).toString("base64")}</script>`,
    script: `<script>${script}</script>`,
  };
  return readFileSync(at("src/page/index.html"), "utf8").replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
}
