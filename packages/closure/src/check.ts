import { didYouMean, expectList, expectName, expectObject, figure, Labels, quote } from "@div/core";
import type { Naming } from "@div/lattice";
import type { Trial } from "@div/problem";
import type { Closure, PackedItems } from "./types.js";

/** Tests saved selections from the definition. Each must be worth `least`, where that is given. */
export function closureTrial(
  { ids, start, needs }: PackedItems,
  naming: Naming<Closure>,
  least?: number,
): Trial<string[]> {
  const names = new Labels(ids);
  const value = (items: string[]): number => naming.solution(Int32Array.from(items, (name) => names.find(name))).value;
  return {
    read: (saved, path) =>
      Array.from(expectList(expectObject(saved, path).items, `${path}.items`), (id, at) =>
        expectName(id, `${path}.items[${at}]`),
      ),
    fault(items): string | undefined {
      const held = new Labels(items);
      for (const [at, name] of items.entries()) {
        const item = names.find(name);
        if (item < 0) return `no item is called ${quote(name)}${didYouMean(name, ids)}`;
        if (held.find(name) !== at) return `it holds ${quote(name)} twice`;
        const lacked = needs.subarray(start[item], start[item + 1]).find((other) => held.find(ids[other]) < 0);
        if (lacked !== undefined) return `${quote(name)} requires ${quote(ids[lacked])}, which it lacks`;
      }
      const isShort = least !== undefined && value(items) < least;
      return isShort ? `its value is ${figure(value(items))}, and the best is ${figure(least)}` : undefined;
    },
    holds: (items, text) => items.includes(ids[naming.find(text)]),
    value,
    elements: (items) => items.map((key) => ({ key })),
  };
}
