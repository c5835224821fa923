import { asPrinted, didYouMean, fromUnits, InputError, IntList, Labels, once, quote } from "@div/core";
import type { Costs } from "@div/diverse";
import { type Arcs, createLattice, type Lattice, type LatticeDraft, type Naming } from "@div/lattice";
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

/** The arcs from the node of each required item to that of the item that requires it, where both are above the bottom and differ. */
export function arcsOf({ start, needs }: PackedItems, nodes: Int32Array): Arcs {
  let room = 0;
  for (let item = 0; item < nodes.length; item++) if (nodes[item] > 0) room += start[item + 1] - start[item];
  const tails = new Int32Array(room);
  const heads = new Int32Array(room);
  let count = 0;
  for (let item = 0; item < nodes.length; item++) {
    const head = nodes[item];
    if (head <= 0) continue;
    for (let a = start[item]; a < start[item + 1]; a++) {
      const tail = nodes[needs[a]];
      if (tail <= 0 || tail === head) continue;
      tails[count] = tail;
      heads[count++] = head;
    }
  }
  return { tails: tails.subarray(0, count), heads: heads.subarray(0, count) };
}

/** The selections in which each item enters at its node and never leaves. An item at the node −1 is left out, with its requirements. */
export function draftOf(items: PackedItems, nodes: Int32Array, size: number): Omit<LatticeDraft<Closure>, "naming"> {
  const present = new IntList();
  const entries = new IntList();
  for (let item = 0; item < nodes.length; item++) {
    if (nodes[item] < 0) continue;
    present.push(item);
    entries.push(nodes[item]);
  }
  const id = present.done();
  const elements = {
    id,
    enter: entries.done(),
    leave: new Int32Array(id.length).fill(size - 1),
    weight: new Float64Array(id.length).fill(1),
    places: 0,
  };
  return { size, bottom: 0, top: size - 1, arcs: arcsOf(items, nodes), elements };
}

/** Every selection that holds what its items require, whatever its value. */
export function allClosures(items: PackedItems, naming: Naming<Closure>): Lattice<Closure> {
  const nodes = new Int32Array(items.ids.length).map((_, item) => item + 1);
  return createLattice({ ...draftOf(items, nodes, nodes.length + 2), naming });
}
