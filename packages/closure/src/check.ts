import { didYouMean, expectList, expectName, expectObject, figure, Labels, once, quote } from "@div/core";
import type { Naming } from "@div/lattice";
import type { Lexicon, Recalled, Trial } from "@div/problem";
import type { Closure, PackedItems } from "./types.js";

function readItems(saved: unknown, path: string): string[] {
  return Array.from(expectList(expectObject(saved, path).items, `${path}.items`), (id, at) =>
    expectName(id, `${path}.items[${at}]`),
  );
}

/** An element's id is the number of its item. */
export function closureLexicon({ ids }: PackedItems): Lexicon {
  const labels = once(() => new Labels(ids));
  return {
    spell: (item) => ({ label: ids[item] }),
    recall(saved, path): Recalled {
      const names = readItems(saved, path);
      const items = names.map((name) => labels().find(name));
      const gone = names.filter((_, at) => items[at] < 0);
      return {
        ids: items.filter((item) => item >= 0),
        lost: gone.map((label) => ({ label })),
        gone,
        isAlien: gone.length === names.length,
      };
    },
  };
}

/** Tests saved selections from the definition. Each must be worth `least`, where that is given. */
export function closureTrial(
  { ids, start, needs }: PackedItems,
  naming: Naming<Closure>,
  least?: number,
): Trial<string[]> {
  const names = new Labels(ids);
  const value = (items: string[]): number => naming.solution(Int32Array.from(items, (name) => names.find(name))).value;
  return {
    read: readItems,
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
