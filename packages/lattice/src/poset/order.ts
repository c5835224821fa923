import { groupBy, type Rows } from "@div/core";
import { heightsOf, mirror } from "../model/skeleton.js";
import { indexOf, type Name, namesIn, type Poset, posetSkeleton, positionOf } from "./poset.js";
import { coverArcs } from "./reach.js";

/** How one element lies relative to another. */
export type Comparison = "below" | "above" | "equal" | "incomparable";

/** A poset laid out for drawing. */
export interface HasseDiagram {
  /** Antichains from the minimal elements up. An element's level is the length of the longest chain below it. */
  levels: string[][];
  /** `[a, b]`: `a` lies below `b`, with nothing between. */
  covers: [string, string][];
}

/** A 1 for each node that one or more arcs lead to from one of `sources`. O(nodes + arcs). */
export function strictlyReached({ start, items }: Rows, sources: Iterable<number>): Uint8Array {
  const reached = new Uint8Array(start.length - 1);
  const stack = Array.from(sources);
  for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
    for (let a = start[v]; a < start[v + 1]; a++) {
      if (!reached[items[a]]) stack.push(items[a]);
      reached[items[a]] = 1;
    }
  }
  return reached;
}

/** Where `a` lies relative to `b`. O(elements + relations). */
export function compareElements(poset: Poset, a: Name, b: Name): Comparison {
  const { labels, successors } = indexOf(poset);
  const u = positionOf(labels, a, "a");
  const v = positionOf(labels, b, "b");
  if (u === v) return "equal";
  if (!strictlyReached(successors, [Math.min(u, v)])[Math.max(u, v)]) return "incomparable";
  return u < v ? "below" : "above";
}

function nearest(poset: Poset, direction: "successors" | "predecessors", element: Name): string[] {
  const { labels, [direction]: rows } = indexOf(poset);
  const v = positionOf(labels, element, "element");
  const neighbours = rows.items.subarray(rows.start[v], rows.start[v + 1]);
  const farther = strictlyReached(rows, neighbours);
  const mask = new Uint8Array(farther.length);
  for (const next of neighbours) mask[next] = 1 - farther[next];
  return namesIn(poset, mask);
}

/** The elements directly above `element`. O(elements + relations). */
export function upperCovers(poset: Poset, element: Name): string[] {
  return nearest(poset, "successors", element);
}

/** The elements directly below `element`. O(elements + relations). */
export function lowerCovers(poset: Poset, element: Name): string[] {
  return nearest(poset, "predecessors", element);
}

/** Every element, each after all that lie below it. It is the order given to `createPoset` if that was one. */
export function linearExtension(poset: Poset): string[] {
  indexOf(poset);
  return [...poset.elements];
}

/** The number of elements in a longest chain. O(elements + relations). */
export function posetHeight(poset: Poset): number {
  return heightsOf(indexOf(poset).successors).reduce((most, height) => Math.max(most, height + 1), 0);
}

/**
 * The levels and the cover relation. O((elements + relations) · elements / 32).
 *
 * @throws LimitError past 50,000 elements.
 */
export function hasseDiagram(poset: Poset): HasseDiagram {
  const { tails, heads } = coverArcs(posetSkeleton(poset));
  const { elements } = poset;
  const reversed = mirror(elements.length, { tails, heads });
  const depth = heightsOf(groupBy(elements.length, reversed.tails, reversed.heads)).reverse();
  const levels = Array.from({ length: posetHeight(poset) }, (): string[] => []);
  for (const [v, name] of elements.entries()) levels[depth[v]].push(name);
  return { levels, covers: Array.from(tails, (tail, a) => [elements[tail], elements[heads[a]]]) };
}
