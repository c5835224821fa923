// The text of a mutation run: each mutant that was not killed, and then the scores.
import { readFileSync } from "node:fs";
import { relative } from "node:path";

/** @typedef {import("./sample.mjs").Mutant & { status: string }} Result Its lines and columns count from 1. */

/** @param {Result} result */
const isKilled = ({ status }) => status === "Killed" || status === "Timeout";

/** @param {Result} result */
const packageOf = ({ fileName }) => relative("packages", fileName).split(/[\\/]/)[0];

/** @param {string} code */
const brief = (code) => code.replace(/\s+/g, " ").replace(/^(.{100}).+/, "$1…");

/** @param {Result} result */
function describe({ fileName, location: { start, end }, replacement, status }) {
  const lines = readFileSync(fileName, "utf8").split("\n");
  const before = [...lines.slice(start.line - 1, end.line - 1), lines[end.line - 1].slice(0, end.column - 1)];
  const original = before.join("\n").slice(start.column - 1);
  return `${relative(".", fileName)}:${start.line}:${start.column} ${status}: ${brief(original)}  →  ${brief(replacement)}`;
}

/**
 * @param {string} name
 * @param {Result[]} results
 */
function score(name, results) {
  const killed = results.filter(isKilled).length;
  const timeouts = results.filter(({ status }) => status === "Timeout").length;
  const percent = ((100 * killed) / results.length).toFixed(1).padStart(5);
  return `${name.padEnd(16)} ${percent}%  ${killed} of ${results.length} killed, ${timeouts} of them by timeout`;
}

/** @param {Result[]} all Those outside a sample have the status CompileError. */
export function report(all) {
  const results = all.filter(({ status }) => status !== "CompileError" && status !== "Ignored");
  if (results.length === 0) return "There are no mutants.";
  const survivors = results.filter((result) => !isKilled(result)).map(describe);
  const scores = [...new Set(results.map(packageOf))].sort().map((name) => {
    const own = results.filter((result) => packageOf(result) === name);
    return score(name, own);
  });
  return [
    ...survivors.sort(new Intl.Collator("en", { numeric: true }).compare),
    "",
    ...scores,
    score("all", results),
  ].join("\n");
}
