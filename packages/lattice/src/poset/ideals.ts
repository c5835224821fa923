import { InputError, quote } from "@div/core";
import { countInTime, type TimedOptions } from "../count/count.js";
import { IdealWalk } from "../list/walk.js";
import { strictlyReached } from "./order.js";
import { indexOf, maskOf, type Name, namesIn, type Poset, posetSkeleton } from "./poset.js";

// An ideal is a list of names that holds, with each element, all that lie below it. Results follow `poset.elements`.

/** An arc into `mask` from outside it, or −1. */
function gapIn({ arcs: { tails, heads } }: Poset, mask: Uint8Array): number {
  return tails.findIndex((tail, a) => mask[tail] < mask[heads[a]]);
}

function idealMask(poset: Poset, ideal: readonly Name[], path: string): Uint8Array {
  const mask = maskOf(poset, ideal, path);
  const gap = gapIn(poset, mask);
  if (gap < 0) return mask;
  const [lower, upper] = [poset.arcs.tails[gap], poset.arcs.heads[gap]].map((v) => quote(poset.elements[v]));
  throw new InputError(`not an ideal: it holds ${upper} but not ${lower}, which lies below`, { path });
}

function strictlyBelow(poset: Poset, mask: Uint8Array): Uint8Array {
  const sources = Array.from(mask.keys()).filter((v) => mask[v]);
  return strictlyReached(indexOf(poset).predecessors, sources);
}

/** Whether `elements` holds, with each element, all that lie below it. O(elements + relations). */
export function isIdeal(poset: Poset, elements: readonly Name[]): boolean {
  const mask = maskOf(poset, elements, "elements");
  return gapIn(poset, mask) < 0;
}

/** The least ideal that holds `elements`. O(elements + relations). */
export function idealOf(poset: Poset, elements: readonly Name[]): string[] {
  const mask = maskOf(poset, elements, "elements");
  const below = strictlyBelow(poset, mask);
  return poset.elements.filter((_, v) => mask[v] || below[v]);
}

/** Those of `elements` with no other above them: for an ideal, the antichain that generates it. O(elements + relations). */
export function maximalElements(poset: Poset, elements: readonly Name[]): string[] {
  const mask = maskOf(poset, elements, "elements");
  const below = strictlyBelow(poset, mask);
  return poset.elements.filter((_, v) => mask[v] && !below[v]);
}

/** The intersection of two ideals. Throws if one is not an ideal. O(elements + relations). */
export function meetIdeals(poset: Poset, a: readonly Name[], b: readonly Name[]): string[] {
  const first = idealMask(poset, a, "a");
  const second = idealMask(poset, b, "b");
  return poset.elements.filter((_, v) => first[v] && second[v]);
}

/** The union of two ideals. Throws if one is not an ideal. O(elements + relations). */
export function joinIdeals(poset: Poset, a: readonly Name[], b: readonly Name[]): string[] {
  const first = idealMask(poset, a, "a");
  const second = idealMask(poset, b, "b");
  return poset.elements.filter((_, v) => first[v] || second[v]);
}

/**
 * The exact number of ideals, which is also that of antichains, by the method of `countSolutions`.
 *
 * @throws CountLimitError with a lower bound, once `timeLimit` seconds have passed.
 */
export function countPosetIdeals(poset: Poset, options: TimedOptions = {}): bigint {
  return countInTime(posetSkeleton(poset), options);
}

/** Every ideal once, the empty one first. Lazy, with O(elements + relations) delay. */
export function listPosetIdeals(poset: Poset): Generator<string[]> {
  return new IdealWalk(posetSkeleton(poset)).map((ideal) => namesIn(poset, ideal));
}
