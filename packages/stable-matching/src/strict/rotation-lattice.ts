import { checkLimit, LIMITS } from "@div/core";
import type { Lattice, Naming } from "@div/lattice";
import { type Instance, rankOf } from "../instance/instance.js";
import type { StrictLists } from "./lists.js";
import { findRotations } from "./rotations.js";

/**
 * The lattice of the stable matchings of `lists` (Lemmas 19, 21 and 22). Its inner nodes are the rotations, already in
 * topological order, and its chains are the left agents' stable partners, best first. A pair's number is its rank as
 * given, which tied entries share, so that no tie-break makes it decrease along a chain. O(agents + entries).
 */
export function rotationLattice<S>({ left, places }: Instance, lists: StrictLists, naming: Naming<S>): Lattice<S> {
  const { count, moves, arcs } = findRotations(lists);
  checkLimit(count + 2, LIMITS.nodes, "nodes in the lattice");
  const { leftStart, slot, pair } = lists;
  const size = moves.count;
  const id = new Int32Array(size);
  const enter = new Int32Array(size);
  const leave = new Int32Array(size);
  const chain = new Int32Array(size);
  const value = new Float64Array(size);
  for (let a = 0, i = 0; a < left.names.length; a++) {
    for (let entry = leftStart[a], end = leftStart[a + 1]; entry < end; entry++) {
      if (moves.isStable[entry] === 0) continue;
      id[i] = pair ? pair[entry] : entry;
      enter[i] = moves.enter[slot[entry]];
      leave[i] = moves.leave[slot[entry]] || count + 1;
      chain[i] = a;
      value[i] = rankOf(left, a, id[i]);
      i++;
    }
  }
  const weight = new Float64Array(size).fill(1);
  const elements = { id, enter, leave, weight, places: 0, numbers: places ? undefined : { chain, value, places: 0 } };
  return { size: count + 2, arcs, elements, naming, notes: [] };
}
