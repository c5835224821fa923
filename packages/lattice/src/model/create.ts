import { checkLimit, groupBy, InfeasibleError, InputError, LIMITS, strongComponents } from "@div/core";
import type { Arcs, Elements, Lattice, LatticeDraft } from "./types.js";

/** The node of the finished lattice that each node of a draft becomes. */
interface Contraction {
  readonly size: number;
  readonly node: Int32Array;
}

/** @internal Several lists of arcs as one. Where only the first has any, that is the result. */
export function joinArcs(...parts: readonly Arcs[]): Arcs {
  const count = parts.reduce((sum, part) => sum + part.tails.length, 0);
  if (count === parts[0].tails.length) return parts[0];
  const tails = new Int32Array(count);
  const heads = new Int32Array(count);
  let at = 0;
  for (const part of parts) {
    tails.set(part.tails, at);
    heads.set(part.heads, at);
    at += part.tails.length;
  }
  return { tails, heads };
}

/**
 * @internal All the arcs that generate a lattice's order: one for each element, in their order, and then the bare ones. The
 * arrays may be the lattice's own, so copy them before any change.
 */
export function orderArcs({ arcs, elements }: Pick<Lattice, "arcs" | "elements">): Arcs {
  return joinArcs({ tails: elements.enter, heads: elements.leave }, arcs);
}

/** Merges the nodes that every ideal holds or lacks together. Nothing comes back when no ideal exists. */
export function contract(draft: LatticeDraft<unknown>): Contraction | undefined {
  const { tails, heads } = orderArcs(draft);
  const successors = groupBy(draft.size, tails, heads);
  const { start, items } = successors;
  const { count, of } = strongComponents(successors);
  const order = groupBy(count, of).items;

  // What follows the top is in no ideal, and what precedes the bottom is in all.
  const BELOW = 1;
  const ABOVE = 2;
  const side = new Uint8Array(count);
  side[of[draft.top]] = ABOVE;
  for (let i = 0; i < order.length; i++) {
    const v = order[i];
    if (side[of[v]] === ABOVE) for (let a = start[v]; a < start[v + 1]; a++) side[of[items[a]]] = ABOVE;
  }
  if (side[of[draft.bottom]] === ABOVE) return undefined;
  side[of[draft.bottom]] = BELOW;
  for (let i = order.length - 1; i >= 0; i--) {
    const v = order[i];
    for (let a = start[v]; a < start[v + 1]; a++) if (side[of[items[a]]] === BELOW) side[of[v]] = BELOW;
  }

  const number = new Int32Array(count);
  let top = 1;
  for (let c = 0; c < count; c++) if (side[c] === 0) number[c] = top++;
  for (let c = 0; c < count; c++) if (side[c] === ABOVE) number[c] = top;
  for (let v = 0; v < of.length; v++) of[v] = number[of[v]];
  return { size: top + 1, node: of };
}

function innerArcs({ tails, heads }: Arcs, { size, node }: Contraction): Arcs {
  const kept = { tails: new Int32Array(tails.length), heads: new Int32Array(tails.length) };
  let count = 0;
  for (let a = 0; a < tails.length; a++) {
    const tail = node[tails[a]];
    const head = node[heads[a]];
    if (tail === head || tail === 0 || head === size - 1) continue;
    kept.tails[count] = tail;
    kept.heads[count++] = head;
  }
  return { tails: kept.tails.slice(0, count), heads: kept.heads.slice(0, count) };
}

function liveElements(elements: Elements, { node }: Contraction): Elements {
  const live = new Int32Array(elements.id.length);
  let count = 0;
  for (let e = 0; e < live.length; e++) if (node[elements.enter[e]] !== node[elements.leave[e]]) live[count++] = e;
  const pick = <T extends Int32Array | Float64Array>(from: T): T => {
    const picked = from.slice(0, count) as T;
    if (count < live.length) for (let i = 0; i < count; i++) picked[i] = from[live[i]];
    return picked;
  };
  const enter = pick(elements.enter);
  const leave = pick(elements.leave);
  for (let e = 0; e < count; e++) {
    enter[e] = node[enter[e]];
    leave[e] = node[leave[e]];
  }
  const { id, weight, places, numbers } = elements;
  return {
    id: pick(id),
    enter,
    leave,
    weight: pick(weight),
    places,
    numbers: numbers && { chain: pick(numbers.chain), value: pick(numbers.value), places: numbers.places },
  };
}

function checkDraft({ size, bottom, top, arcs, elements }: LatticeDraft<unknown>): void {
  checkLimit(size, LIMITS.nodes, "nodes in the lattice");
  const { id, enter, leave, weight, numbers } = elements;
  const columns = [enter, leave, weight, numbers?.chain ?? id, numbers?.value ?? id];
  if (arcs.tails.length !== arcs.heads.length || columns.some((column) => column.length !== id.length)) {
    throw new InputError("the parallel arrays of a lattice differ in length");
  }
  for (const nodes of [Int32Array.of(bottom, top), arcs.tails, arcs.heads, enter, leave]) {
    for (let i = 0; i < nodes.length; i++) {
      if (nodes[i] < 0 || nodes[i] >= size) throw new InputError(`node ${nodes[i]} is outside 0 to ${size - 1}`);
    }
  }
  for (let e = 0; e < weight.length; e++) {
    if (!(Number.isInteger(weight[e]) && weight[e] > 0)) {
      throw new InputError(`expected a positive whole number, got ${weight[e]}`, { path: `elements.weight[${e}]` });
    }
  }
}

/** @internal Whether every element stays in once it has entered, so that a greater solution holds all of a lesser one. */
export function onlyGrows({ size, elements }: Pick<Lattice, "size" | "elements">): boolean {
  return elements.leave.every((node) => node === size - 1);
}

/** Without this property two ideals could differ in a node that touches an element and still give one solution. */
function checkPaths(size: number, { enter, leave }: Elements): void {
  const touched = new Uint8Array(size);
  for (let e = 0; e < enter.length; e++) {
    touched[enter[e]] |= 1;
    touched[leave[e]] |= 2;
  }
  for (let v = 1; v < size - 1; v++) {
    if (touched[v] === 1 || touched[v] === 2) {
      throw new InputError(
        "every element must lie on a path of elements from the bottom to the top, unless all leave at the top",
      );
    }
  }
}

/** Whether every arc leads upwards, from node `low` or above to node `high` or below. */
function ascend(tails: Int32Array, heads: Int32Array, low: number, high: number): boolean {
  let a = 0;
  while (a < tails.length && low <= tails[a] && tails[a] < heads[a] && heads[a] <= high) a++;
  return a === tails.length;
}

function inOrder(draft: LatticeDraft<unknown>): Pick<Lattice, "size" | "arcs" | "elements"> {
  const { size, bottom, top, arcs, elements } = draft;
  const hasEnds = bottom === 0 && top === size - 1 && size > 1;
  if (hasEnds && ascend(arcs.tails, arcs.heads, 1, top - 1) && ascend(elements.enter, elements.leave, 0, top)) {
    return { size, arcs, elements };
  }
  const contraction = contract(draft);
  if (!contraction) throw new InfeasibleError("no solution exists: the top of the lattice precedes its bottom");
  return { size: contraction.size, arcs: innerArcs(arcs, contraction), elements: liveElements(elements, contraction) };
}

/**
 * Puts a draft in order: contracts cycles, merges what precedes the bottom or follows the top into them, numbers the
 * nodes topologically and drops the elements that are in no solution. The other elements keep their order. A draft
 * that is already in order shares its arrays with the lattice. O(nodes + arcs + elements).
 *
 * @throws InfeasibleError when the top precedes the bottom, so that there is no ideal.
 */
export function createLattice<S>(draft: LatticeDraft<S>): Lattice<S> {
  checkDraft(draft);
  const order = inOrder(draft);
  if (!onlyGrows(order)) checkPaths(order.size, order.elements);
  return { ...order, naming: draft.naming, notes: draft.notes ?? [] };
}

/** @internal Whether a set of nodes is an ideal: it holds the bottom, lacks the top, and holds the tail of each arc into it. */
export function keepsOrder({ size, arcs, elements }: Lattice, set: Uint8Array): boolean {
  const isClosed = (tails: Int32Array, heads: Int32Array): boolean => {
    let arc = 0;
    while (arc < tails.length && set[tails[arc]] >= set[heads[arc]]) arc++;
    return arc === tails.length;
  };
  return set[0] > set[size - 1] && isClosed(arcs.tails, arcs.heads) && isClosed(elements.enter, elements.leave);
}
