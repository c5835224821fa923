import { groupBy } from "@div/core";
import type { Lattice } from "@div/lattice";

/**
 * The most disjoint solutions where solutions only grow, as lists of elements. Two solutions that hold the same first step
 * overlap, so they are the least solution and each one that is a single step above it. O(nodes + arcs + output).
 */
export function firstSteps({ size, arcs, elements }: Lattice, ignoreForced: boolean | undefined): (() => Int32Array)[] {
  const { start, items } = groupBy(size, elements.enter);
  const entering = (node: number): Int32Array => items.subarray(start[node], start[node + 1]);
  const least = entering(0);
  if (least.length > 0 && !ignoreForced) return [() => least];
  const isLater = new Uint8Array(size);
  for (const arc of groupBy(size, arcs.tails).items) {
    const tail = arcs.tails[arc];
    if (isLater[tail] === 1 || entering(tail).length > 0) isLater[arcs.heads[arc]] = 1;
  }
  const firsts = [...isLater.keys()].filter((node) => node > 0 && isLater[node] === 0 && entering(node).length > 0);
  return [() => least, ...firsts.map((node) => () => Int32Array.from([...least, ...entering(node)]).sort())];
}
