import { asPrinted, didYouMean, fromUnits, InputError, Labels, once, quote } from "@div/core";
import type { Costs } from "@div/diverse";
import { createLattice, type Lattice, type Naming } from "@div/lattice";
import type { Closure, PackedItems } from "./types.js";

function namingOf({ ids, labels = [] }: PackedItems, costs: Costs): Naming<Closure> {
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

/** Every selection that holds what its items require, whatever its value. Item `i` enters at node `i + 1` and never leaves. */
export function allClosures(items: PackedItems, costs: Costs): Lattice<Closure> {
  const { ids, start, needs } = items;
  const top = ids.length + 1;
  const id = Int32Array.from(ids.keys());
  const heads = new Int32Array(needs.length);
  for (const item of id) heads.fill(item + 1, start[item], start[item + 1]);
  return createLattice({
    size: top + 1,
    bottom: 0,
    top,
    arcs: { tails: Int32Array.from(needs, (item) => item + 1), heads },
    elements: {
      id,
      enter: id.map((item) => item + 1),
      leave: id.map(() => top),
      weight: new Float64Array(id.length).fill(1),
      places: 0,
    },
    naming: namingOf(items, costs),
  });
}
