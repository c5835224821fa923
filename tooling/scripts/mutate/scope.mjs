// Which files are mutated, and which tests judge them. Paths are relative to the root of the checkout.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";

const NOT_SOLVERS = ["catalogue", "core", "io", "report", "runner", "sweep"];

/**
 * How many layers of packages lie below a package.
 * @param {string} name
 * @returns {number}
 */
function layerOf(name) {
  const { dependencies = {} } = JSON.parse(readFileSync(`packages/${name}/package.json`, "utf8"));
  const used = Object.keys(dependencies).filter((each) => each.startsWith("@div/"));
  return Math.max(0, ...used.map((each) => 1 + layerOf(each.slice("@div/".length))));
}

/**
 * One folder of each solver, from the lowest layer up.
 * @param {"src" | "test"} folder
 */
function ofSolvers(folder) {
  return readdirSync("packages")
    .filter((name) => !NOT_SOLVERS.includes(name) && existsSync(`packages/${name}/${folder}`))
    .sort((a, b) => layerOf(a) - layerOf(b))
    .map((name) => `packages/${name}/${folder}`);
}

/**
 * The files at or below the paths that match a pattern. Throws if there are none.
 * @param {string[]} paths
 * @param {RegExp} pattern
 * @returns {string[]}
 */
function filesAt(paths, pattern) {
  /** @type {(path: string) => string[]} */
  const walk = (path) => {
    if (!statSync(path).isDirectory()) return [relative(".", path)];
    const names = readdirSync(path).filter((name) => name !== "node_modules");
    return names.sort().flatMap((name) => walk(join(path, name)));
  };
  const files = paths.flatMap(walk).filter((file) => pattern.test(file));
  if (files.length === 0) throw new Error(`no file in ${paths.join(", ")} matches ${pattern}`);
  return [...new Set(files)];
}

/**
 * The sources at the paths, or those of all solvers. A problem's description holds only words, and is left out.
 * @param {string[]} paths
 */
export function sourcesAt(paths) {
  return filesAt(paths.length > 0 ? paths : ofSolvers("src"), /^packages\/[^/]+\/src\/(?!description\.ts).*\.ts$/);
}

/**
 * The tests at the paths, or those of all solvers. A package's own tests come before those of its users.
 * @param {string[]} paths
 */
export function testsAt(paths) {
  return filesAt(paths.length > 0 ? paths : ofSolvers("test"), /^packages\/.*\.test\.ts$/);
}
