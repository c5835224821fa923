import { checkLimit, expectChoice, expectInteger, expectObject, InputError, LIMITS, quote } from "@div/core";
import type { Arcs } from "@div/lattice";
import type { Plan } from "./solve.js";
import type { MinimizeOptions, SubmodularFunction } from "./types.js";

/** The most elements that a function may have. Memory grows with the square of this in the worst case. */
export const MAX_SIZE = 10_000;

/** Throws an error that names `path` unless `value` has this type. */
export function expectType(value: unknown, type: "function" | "boolean", path: string): void {
  if (typeof value !== type) throw new InputError(`expected a ${type}, got ${quote(value)}`, { path });
}

/** Throws unless `f` has the shape of a {@link SubmodularFunction} within the size limit. */
export function checkFunction(f: SubmodularFunction): void {
  const { size, value, chain, integer } = expectObject(f, "function");
  checkLimit(expectInteger(size, 0, "size"), MAX_SIZE, "elements for submodular minimization");
  expectType(value, "function", "value");
  if (chain !== undefined) expectType(chain, "function", "chain");
  if (integer !== undefined) expectType(integer, "boolean", "integer");
}

/** Checks the options and fills in their defaults. */
export function planOf(options: MinimizeOptions, size: number): Plan {
  expectObject(options, "options");
  const { algorithm = "auto", minimizer = "any", wolfeIterations = 1000 + 100 * size, onProgress, signal } = options;
  if (onProgress !== undefined) expectType(onProgress, "function", "onProgress");
  return {
    algorithm: expectChoice(algorithm, ["auto", "wolfe", "schrijver"], "algorithm"),
    minimizer: expectChoice(minimizer, ["any", "least", "greatest"], "minimizer"),
    wolfeIterations: expectInteger(wolfeIterations, 0, "wolfeIterations"),
    onProgress,
    signal,
  };
}

function expectElement(value: unknown, size: number, path: string): number {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) < size) return value as number;
  throw new InputError(`expected an element from 0 to ${size - 1}, got ${quote(value)}`, { path });
}

function pairsOf(arcs: unknown, size: number): [count: number, pair: (a: number) => unknown] {
  if (Array.isArray(arcs)) return [arcs.length, (a) => arcs[a]];
  const given = expectObject(arcs, "arcs");
  if (Array.isArray(given.elements) && given.elements.length !== size) {
    throw new InputError(`expected ${given.elements.length}, the size of the poset, got ${size}`, { path: "size" });
  }
  const { tails, heads } = (given.arcs ?? given) as Partial<Arcs>;
  if (typeof tails?.length !== "number" || tails.length !== heads?.length) {
    throw new InputError("expected a list of pairs, or tails and heads of one length", { path: "arcs" });
  }
  return [tails.length, (a) => [tails[a], heads[a]]];
}

/** Checks arcs given as pairs, as parallel arrays or by a poset, and drops those from an element to itself. */
export function readArcs(arcs: unknown, size: number): Arcs {
  const [count, pairAt] = pairsOf(arcs, size);
  checkLimit(count, LIMITS.entries, "arcs");
  const tails = new Int32Array(count);
  const heads = new Int32Array(count);
  let kept = 0;
  for (let a = 0; a < count; a++) {
    const pair = pairAt(a);
    const path = `arcs[${a}]`;
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new InputError(`expected a pair, got ${quote(pair)}`, { path });
    tails[kept] = expectElement(pair[0], size, path);
    heads[kept] = expectElement(pair[1], size, path);
    if (tails[kept] !== heads[kept]) kept++;
  }
  return { tails: tails.subarray(0, kept), heads: heads.subarray(0, kept) };
}
