import { InputError, quote } from "@div/core";
import { createLattice } from "../model/create.js";
import type { Lattice, Naming } from "../model/types.js";
import { indexOf, type Poset, positionOf } from "./poset.js";

/** Id `2v` says that element `v` is out of the ideal, and `2v + 1` that it is in. */
function idealNaming(poset: Poset): Naming<string[]> {
  const { labels } = indexOf(poset);
  return {
    solution: (ids: Int32Array): string[] =>
      Array.from(
        ids.filter((id) => id & 1),
        (id) => poset.elements[id >> 1],
      ),
    label: (id: number): string => `${poset.elements[id >> 1]},${id & 1 ? "in" : "out"}`,
    find(text: string): number {
      const [, name, side] = /^(.*),(in|out)$/s.exec(text) ?? [];
      if (!side) throw new InputError(`expected NAME,in or NAME,out, got ${quote(text)}`);
      return 2 * positionOf(labels, name, "element") + Number(side === "in");
    },
  };
}

/**
 * The lattice of a poset's ideals in compact form, ready for any action. A solution is an ideal. Each element of the
 * poset is a chain of two, spelled `NAME,out` and `NAME,in` and numbered 0 and 1. O(elements + relations).
 */
export function idealLattice(poset: Poset): Lattice<string[]> {
  const naming = idealNaming(poset);
  const bottom = poset.elements.length;
  const top = poset.elements.length + 1;
  const id = new Int32Array(2 * poset.elements.length).map((_, e) => e);
  const elements = {
    id,
    enter: id.map((e) => (e & 1 ? e >> 1 : bottom)),
    leave: id.map((e) => (e & 1 ? top : e >> 1)),
    weight: new Float64Array(id.length).fill(1),
    places: 0,
    numbers: { chain: id.map((e) => e >> 1), value: Float64Array.from(id, (e) => e & 1), places: 0 },
  };
  return createLattice({ size: top + 1, bottom, top, arcs: poset.arcs, elements, naming });
}
