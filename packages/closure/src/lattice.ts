import { asPrinted, didYouMean, fromUnits, InputError, IntList, Labels, once, quote } from "@div/core";
import type { Costs } from "@div/diverse";
import { createLattice, type Lattice, type LatticeDraft, type Naming } from "@div/lattice";
import type { Closure, PackedItems } from "./types.js";

export function namingOf({ ids, labels = [] }: PackedItems, costs: Costs): Naming<Closure> {
  const names = once(() => new Labels(ids));
  return {
    solution(held): Closure {
      const cost = held.reduce((sum, item) => sum + costs.of(item), 0);
      const sorted = held.toSorted();
      return {
        items: Array.from(sorted, (item) => ids[item]),
        ...(labels.some(Boolean) && { labels: Array.from(sorted, (item) => labels[item] || ids[item]) }),
        value: fromUnits(0 - cost, costs.places),
      };
    },
    label: (item) => ids[item],
    find: asPrinted((text) => {
      const labelled = labels.indexOf(text) === labels.lastIndexOf(text) ? labels.indexOf(text) : -1;
      const item = names().find(text) >= 0 ? names().find(text) : labelled;
      if (item < 0) throw new InputError(`no item is called ${quote(text)}${didYouMean(text, ids)}`);
      return item;
    }),
  };
}

/** Calls `visit` with the two nodes of each requirement that orders two nodes above the bottom. */
function eachArc({ start, needs }: PackedItems, nodes: Int32Array, visit: (tail: number, head: number) => void): void {
  for (let item = 0; item < nodes.length; item++) {
    const head = nodes[item];
    if (head <= 0) continue;
    for (let a = start[item]; a < start[item + 1]; a++) {
      const tail = nodes[needs[a]];
      if (tail > 0 && tail !== head) visit(tail, head);
    }
  }
}

/** The selections in which each item enters at its node and never leaves. An item at the node −1 is left out, with its requirements. */
export function draftOf(items: PackedItems, nodes: Int32Array, size: number): Omit<LatticeDraft<Closure>, "naming"> {
  let count = 0;
  eachArc(items, nodes, () => void count++);
  const arcs = { tails: new Int32Array(count), heads: new Int32Array(count) };
  count = 0;
  eachArc(items, nodes, (tail, head) => {
    arcs.tails[count] = tail;
    arcs.heads[count++] = head;
  });
  const present = new IntList();
  for (let item = 0; item < nodes.length; item++) if (nodes[item] >= 0) present.push(item);
  const id = present.done();
  const elements = {
    id,
    enter: id.map((item) => nodes[item]),
    leave: new Int32Array(id.length).fill(size - 1),
    weight: new Float64Array(id.length).fill(1),
    places: 0,
  };
  return { size, bottom: 0, top: size - 1, arcs, elements };
}

/** Every selection that holds what its items require, whatever its value. */
export function allClosures(items: PackedItems, naming: Naming<Closure>): Lattice<Closure> {
  const nodes = new Int32Array(items.ids.length).map((_, item) => item + 1);
  return createLattice({ ...draftOf(items, nodes, nodes.length + 2), naming });
}
