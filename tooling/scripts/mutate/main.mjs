// Changes the solvers one mutant at a time, in a copy of the checkout, and reports the changes that no test notices.
//   main.mjs [PATH…] [--sample N] [--seed N] [--tests PATH]… [--jobs N]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { report } from "./report.mjs";
import { keyOf, rangeOf, sampleOf } from "./sample.mjs";
import { sourcesAt, testsAt } from "./scope.mjs";
import { load } from "./stryker.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: "string" },
    seed: { type: "string", default: "1" },
    tests: { type: "string", multiple: true, default: [] },
    jobs: { type: "string", default: "1" },
  },
});

/** @param {"sample" | "jobs"} name */
function count(name) {
  if (/^[1-9]\d*$/.test(values[name] ?? "")) return Number(values[name]);
  throw new Error(`--${name} takes a positive whole number, got ${values[name]}`);
}

/** @param {string} name */
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

process.chdir(beside("../../.."));
const sources = sourcesAt(positionals);
const tests = testsAt(values.tests);
const concurrency = count("jobs");
const sample = values.sample === undefined ? undefined : await sampleOf(sources, count("sample"), values.seed);

const { Stryker } = await load("core");
const scratch = mkdtempSync(join(tmpdir(), "div-mutants-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.env.DIV_MUTATE_TESTS = JSON.stringify(tests);

const results = await new Stryker({
  mutate: sample?.map(rangeOf) ?? sources,
  sample: sample?.map(keyOf),
  checkers: sample ? ["sample"] : [],
  plugins: ["@stryker-mutator/vitest-runner", beside("sample.mjs")],
  testRunner: "vitest",
  vitest: { configFile: "tooling/scripts/mutate/vitest.config.mjs" },
  tempDirName: scratch,
  ignorePatterns: ["dist", ".turbo", "/apps"],
  disableTypeChecks: false,
  concurrency,
  dryRunTimeoutMinutes: 120,
  // A timeout counts as a kill, so a busy machine must not cause one. Stryker ends most loops sooner, by counting.
  timeoutFactor: 3,
  timeoutMS: 15_000,
  reporters: ["progress-append-only"],
  warnings: false,
}).runMutationTest();
console.log(report(results));
