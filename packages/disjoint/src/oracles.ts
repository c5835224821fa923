import type { RunOptions } from "@div/core";
import { checkLimit, checkpoint, expectInteger, expectObject, InputError, LIMITS, quote } from "@div/core";

/**
 * A problem as the paper's three oracles. A `State` stands for a sublattice of solutions. Both types are the caller's
 * own: the algorithm only hands them back.
 */
export interface DisjointOracles<Solution, State> {
  /** The whole lattice. */
  readonly start: State;
  /** The least solution of a sublattice. */
  minimal(state: State): Solution;
  /** The greatest solution of a sublattice. */
  maximal(state: State): Solution;
  /** The solutions of `state` that lie above `solution` and are disjoint from it. Called only when there are some. */
  disjointSuccessors(solution: Solution, state: State): State;
  /**
   * Whether two solutions share an element. It must be true of a solution and itself, even an empty one.
   * Without it, a solution must be an iterable of strings or numbers that name its elements across all chains.
   */
  overlap?(a: Solution, b: Solution): boolean;
}

/** Options of {@link disjointFromOracles}. */
export interface OracleOptions extends RunOptions {
  /** Stop after this many solutions. */
  readonly limit?: number;
}

function elementsOf(solution: unknown): Set<unknown> {
  if (typeof solution !== "object" || solution === null || !(Symbol.iterator in solution)) {
    throw new InputError(`expected a solution to be a list of elements, got ${quote(solution)}; or give overlap`);
  }
  const elements = new Set(solution as Iterable<unknown>);
  for (const element of elements) {
    if (typeof element === "object") {
      throw new InputError(`expected an element to be a string or a number, got ${quote(element)}; or give overlap`);
    }
  }
  return elements;
}

function shareElement(a: unknown, b: unknown): boolean {
  const first = elementsOf(a);
  const second = elementsOf(b);
  for (const element of first) if (second.has(element)) return true;
  return first.size === 0 && second.size === 0;
}

function checkOracles(oracles: unknown): void {
  const given = expectObject(oracles, "oracles");
  for (const name of ["minimal", "maximal", "disjointSuccessors", "overlap"]) {
    if (typeof given[name] === "function" || (name === "overlap" && given[name] === undefined)) continue;
    throw new InputError(`expected a function, got ${quote(given[name])}`, { path: `oracles.${name}` });
  }
}

/** Tests the newest solution against the one before and, to catch a longer circle, the one at the last power of two. */
function checkProgress<Solution>(found: readonly Solution[], overlap: (a: Solution, b: Solution) => boolean): void {
  const last = found.length - 1;
  const landmark = (1 << (31 - Math.clz32(last))) - 1;
  const clash = overlap(found[last - 1], found[last])
    ? last - 1
    : overlap(found[landmark], found[last])
      ? landmark
      : -1;
  if (clash >= 0) {
    throw new InputError(`the oracles make no progress: solution ${last + 1} overlaps solution ${clash + 1}`);
  }
}

/**
 * A largest set of pairwise disjoint solutions, in left-right order (Algorithm 1). The last one, which overlaps the
 * greatest solution, belongs to it. For k solutions it calls `maximal` once, `minimal` k times and
 * `disjointSuccessors` k − 1 times (Theorem 31), and `overlap` at most 3k times.
 *
 * @throws InputError when the oracles are seen to return solutions that overlap.
 * @throws LimitError past `LIMITS.nodes` solutions.
 */
export function disjointFromOracles<Solution, State>(
  oracles: DisjointOracles<Solution, State>,
  options: OracleOptions = {},
): Solution[] {
  checkOracles(oracles);
  expectObject(options, "options");
  const limit = options.limit === undefined ? Number.POSITIVE_INFINITY : expectInteger(options.limit, 1, "limit");
  const overlap = oracles.overlap?.bind(oracles) ?? shareElement;
  checkpoint(options, "disjoint solutions");

  let state = oracles.start;
  const top = oracles.maximal(state);
  let solution = oracles.minimal(state);
  const found = [solution];
  while (found.length < limit && !overlap(solution, top)) {
    state = oracles.disjointSuccessors(solution, state);
    solution = oracles.minimal(state);
    checkLimit(found.push(solution), LIMITS.nodes, "disjoint solutions");
    checkProgress(found, overlap);
    if (found.length % 1024 === 0) checkpoint(options, "disjoint solutions", found.length);
  }
  return found;
}
