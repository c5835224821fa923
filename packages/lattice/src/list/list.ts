import { checkpoint, joinNotes, type RunOptions } from "@div/core";
import { expectLattice } from "../model/expect.js";
import { latticeFor } from "../model/question.js";
import type { ListOptions } from "../model/results.js";
import { skeletonOf } from "../model/skeleton.js";
import type { Lattice } from "../model/types.js";
import { CurrentSolution } from "./current.js";
import { IdealWalk } from "./walk.js";

function walkOf(lattice: Lattice, onChange?: (node: number) => void): IdealWalk {
  const walk = new IdealWalk(skeletonOf(lattice), onChange);
  walk.ideal[lattice.size - 1] = 0;
  return walk;
}

/**
 * One ideal for each distinct solution, that of the least solution first, as a 1 for each node that it holds.
 * A connector is in it whenever all that precedes the connector is. The same buffer is yielded every time: copy it to
 * keep or change it. Lazy, with O(nodes + arcs) delay and memory.
 */
export function listIdeals(lattice: Lattice): Generator<Uint8Array> {
  expectLattice(lattice);
  return walkOf(lattice).map((ideal) => ideal);
}

function* solutionsOf<S>(lattice: Lattice<S>, limit: number, run: RunOptions): Generator<S> {
  if (limit === 0) return;
  const current = new CurrentSolution(lattice);
  const walk = walkOf(lattice, (node) => current.changed(node, walk.ideal[node] === 1));
  let done = 0;
  do {
    if (done % 256 === 0) checkpoint(run, "listing", done);
    yield lattice.naming.solution(current.read(walk.ideal));
  } while (++done < limit && walk.advance());
}

/**
 * Every solution once, the least first. The options are checked at once and the solutions are made on demand. After
 * a linear start, each costs its own size and the arcs at the nodes that change.
 */
export function listSolutions<S>(
  whole: Lattice<S>,
  options: ListOptions = {},
): IterableIterator<S> & { notes: string[] } {
  const lattice = latticeFor("list", whole, options);
  const solutions = solutionsOf(lattice, options.limit ?? Number.POSITIVE_INFINITY, options);
  return Object.assign(solutions, { notes: joinNotes(lattice.notes) });
}
