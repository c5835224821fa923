import { checkLimit, groupBy, LIMITS } from "@div/core";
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
  const { items } = groupBy(left.names.length, moves.agent);
  const size = items.length;
  const [id, enter, leave, chain] = Array.from({ length: 4 }, () => new Int32Array(size));
  const value = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    const move = items[i];
    const a = moves.agent[move];
    id[i] = lists.pair ? lists.pair[moves.entry[move]] : moves.entry[move];
    enter[i] = moves.enter[move];
    leave[i] = moves.leave[move] || count + 1;
    chain[i] = a;
    value[i] = rankOf(left, a, id[i]);
  }
  const weight = new Float64Array(size).fill(1);
  const elements = { id, enter, leave, weight, places: 0, numbers: places ? undefined : { chain, value, places: 0 } };
  return { size: count + 2, arcs, elements, naming, notes: [] };
}
