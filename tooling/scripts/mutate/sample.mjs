// A seeded sample of mutants. Stryker takes only ranges of text, so a plugin turns away the other mutants in them.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { load } from "./stryker.mjs";

/**
 * @typedef {{ line: number, column: number }} Position
 * @typedef {{ id: string, fileName: string, location: { start: Position, end: Position }, replacement: string }} Mutant
 */

/** @param {Mutant} mutant One that has not run yet, whose lines count from 0. */
export function rangeOf({ fileName, location: { start, end } }) {
  return `${relative(".", fileName)}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;
}

/** @param {Mutant} mutant */
export function keyOf(mutant) {
  return `${rangeOf(mutant)} ${mutant.replacement}`;
}

/**
 * Draws uniformly from all mutants of the files.
 * @param {string[]} sources
 * @param {number} size
 * @param {string} seed
 * @returns {Promise<Mutant[]>}
 */
export async function sampleOf(sources, size, seed) {
  const { Instrumenter } = await load("instrumenter");
  const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
  const files = sources.map((name) => ({ name, content: readFileSync(name, "utf8"), mutate: true }));
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  /** @type {{ mutants: Mutant[] }} */
  const { mutants } = await new Instrumenter(silent).instrument(files, options);
  console.log(`Drawing ${Math.min(size, mutants.length)} of ${mutants.length} mutants with seed ${seed}.`);
  return mutants
    .map((mutant) => ({
      mutant,
      lot: createHash("sha256")
        .update(`${seed} ${keyOf(mutant)}`)
        .digest(),
    }))
    .sort((a, b) => a.lot.compare(b.lot))
    .slice(0, size)
    .map(({ mutant }) => mutant);
}

/** @param {{ sample: string[] }} options */
function checker({ sample }) {
  /** @param {Mutant} mutant */
  const verdict = (mutant) => ({ status: sample.includes(keyOf(mutant)) ? "passed" : "compileError" });
  return {
    async init() {},
    /** @param {Mutant[]} mutants */
    check: async (mutants) => Object.fromEntries(mutants.map((mutant) => [mutant.id, verdict(mutant)])),
  };
}
checker.inject = ["options"];

export const strykerPlugins = [{ kind: "Checker", name: "sample", factory: checker }];
