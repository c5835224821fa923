import type { Note, RunOptions } from "@div/core";
import { checkLimit, checkpoint, counted, joinNotes, LIMITS, note, option, say } from "@div/core";
import type { DisjointOptions, DisjointResult } from "@div/lattice";
import { type Lattice, latticeFor, onlyGrows, type Summarized } from "@div/lattice";
import { firstSteps } from "./growing.js";
import { type DisjointLevels, disjointLevels, nestedRows } from "./sweep.js";

const TOO_MANY = say`elements in the solutions (${option("summary", true)} leaves them out)`;

/** Adds each element to the solutions that hold it. O(elements + output). */
function solutionsAt<S>({ elements, naming }: Lattice<S>, { count, levels }: DisjointLevels, run: RunOptions): S[] {
  const { id, enter, leave } = elements;
  let total = 0;
  for (let e = 0; e < id.length; e++) total += levels[leave[e]] - levels[enter[e]];
  checkLimit(total, LIMITS.output, TOO_MANY);

  const { start, items } = nestedRows(elements, levels, count);
  return Array.from({ length: count }, (_, a) => {
    if (a % 4096 === 0) checkpoint(run, "naming solutions", a, count);
    return naming.solution(items.subarray(start[a], start[a + 1]).map((e) => id[e]));
  });
}

/** How many disjoint solutions there are, and a function that names them. */
interface Packing<S> {
  readonly size: number;
  solutions(): S[];
}

function swept<S>(lattice: Lattice<S>, { ignoreForced, onProgress, signal }: DisjointOptions): Packing<S> {
  const sweep = disjointLevels(lattice, { ignoreForced, onProgress, signal });
  return { size: sweep.count, solutions: () => solutionsAt(lattice, sweep, { onProgress, signal }) };
}

function growing<S>(lattice: Lattice<S>, forced: number, { ignoreForced }: DisjointOptions): Packing<S> {
  const steps = firstSteps(lattice, ignoreForced);
  const solutions = (): S[] => {
    checkLimit(forced * steps.length, LIMITS.output, TOO_MANY);
    return steps.map((held) => lattice.naming.solution(held().map((e) => lattice.elements.id[e])));
  };
  return { size: steps.length, solutions };
}

function countForced({ size, elements }: Lattice): number {
  return elements.id.filter((_, e) => elements.enter[e] === 0 && elements.leave[e] === size - 1).length;
}

/** @internal What a result says when `forced` of `all` the elements are in every solution. */
export function forcedNote(forced: number, all: number, ignoreForced: boolean | undefined): Note | undefined {
  if (forced === all) return note("unique", "There is only one solution.");
  if (forced === 0) return undefined;
  const opening = `${counted(forced, "element is", "elements are")} in every solution`;
  const them = forced === 1 ? "it" : "them";
  if (ignoreForced) return note("forced-shared", `${opening}; the solutions are disjoint apart from ${them}.`);
  const advice = say`${option("ignoreForced", true)} lets solutions share ${them}`;
  return note("forced", say`${opening}, so no two solutions are disjoint; ${advice}.`);
}

/**
 * A largest set of pairwise disjoint solutions, from the bottom of the lattice upwards (Algorithm 1, Lemma 34).
 * O(nodes + arcs + elements + output).
 *
 * @throws LimitError when the solutions hold more than `LIMITS.output` elements in all, unless `summary` is set.
 * @example
 * disjointSolutions(chainLattice({ chains: [{ name: "size", elements: ["S", "M", "L"] }] })).size; // 3
 */
export function disjointSolutions<S, const O extends DisjointOptions = Record<never, never>>(
  lattice: Lattice<S>,
  options?: O,
): Summarized<DisjointResult<S>, O>;
export function disjointSolutions<S>(whole: Lattice<S>, options: DisjointOptions = {}): Partial<DisjointResult<S>> {
  const lattice = latticeFor("disjoint", whole, options);
  const { ignoreForced, summary } = options;
  const forced = countForced(lattice);
  const { size, solutions } = onlyGrows(lattice) ? growing(lattice, forced, options) : swept(lattice, options);
  return {
    size,
    forced,
    ...(summary ? {} : { solutions: solutions() }),
    notes: joinNotes(lattice.notes, forcedNote(forced, lattice.elements.id.length, ignoreForced)),
  };
}
