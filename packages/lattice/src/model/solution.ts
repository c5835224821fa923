import { expectLattice } from "./expect.js";
import type { Lattice } from "./types.js";

/** The solution of an ideal, which is given as a 1 for each node that it holds. O(elements). */
export function solutionOf<S>({ elements, naming }: Lattice<S>, ideal: Uint8Array): S {
  const { id, enter, leave } = elements;
  const ids: number[] = [];
  for (let e = 0; e < id.length; e++) if (ideal[enter[e]] > ideal[leave[e]]) ids.push(id[e]);
  return naming.solution(Int32Array.from(ids));
}

/** The least or the greatest solution. O(nodes + elements). */
export function extremeSolution<S>(lattice: Lattice<S>, end: "bottom" | "top"): S {
  expectLattice(lattice);
  return solutionOf(lattice, new Uint8Array(lattice.size).fill(1, 0, end === "bottom" ? 1 : lattice.size - 1));
}
