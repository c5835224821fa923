import {
  type Cell,
  counted,
  type Description,
  ELEMENT_OPTIONS,
  exactSum,
  expectList,
  InputError,
  type Key,
  Labels,
  quote,
  rough,
  type SolutionSheet,
} from "@div/core";
import { packItems } from "./pack.js";
import type { AnyItems, Closure, ClosureFacts, ClosureFigures } from "./types.js";

export { packItems } from "./pack.js";

/** Selections for people. A row's key is the number of its item. */
function sheet({ best }: ClosureFacts, instance: AnyItems): SolutionSheet<Closure> {
  const { ids, values, labels } = packItems(instance);
  const names = new Labels(ids);
  const name = (key: Key): string => {
    const id = ids[Number(key)];
    const label = labels?.[Number(key)];
    return label && label !== id ? `${label} (${id})` : id;
  };
  const keysOf = ({ items }: Closure): number[] =>
    items.map((id) => {
      if (names.find(id) >= 0) return names.find(id);
      throw new InputError(`the result names ${quote(id)}, which is no item of the instance`);
    });
  return {
    noun: "selection",
    facts: [["Best value", rough(best)]],
    elements: "items",
    titles: ["Item", "Value"],
    describe: (key) => [name(key), rough(values[Number(key)])],
    cells: (closure, visit) => {
      for (const key of keysOf(closure)) visit(key, "●");
    },
    grade: (_, key) => ({ text: "●", detail: rough(values[Number(key)]), shade: 1 }),
    shared: name,
    entries: (closure) => keysOf(closure).map(name),
    remarks: (closures) => {
      const held = new Set(closures.flatMap(keysOf));
      const left = [...ids.keys()].filter((key) => !held.has(key));
      return [[closures.length > 1 ? "In none of them" : "Left out", left.map(name)]];
    },
    element: (key) => ids[Number(key)],
    keyOf: (id) => (names.find(id) < 0 ? undefined : names.find(id)),
    amount: (key) => values[Number(key)],
    keptAs: (of) => (of === "items" ? (key) => [ids[Number(key)]] : undefined),
    labels: (id) => (name(names.find(id)) === id ? undefined : [labels?.[names.find(id)] as string]),
  };
}

export const closureDescription: Description<AnyItems, Closure, ClosureFacts> = {
  name: "closures",
  words: {
    title: "The most valuable selections of items that require each other",
    short: "selection",
    element: "an item by its id",
    best: {
      smallest: "of the greatest value with the fewest items",
      largest: "of the greatest value with the most items",
    },
    value: "value",
    figures: { value: "Value", givesUp: "Gives up", items: "Items" },
    ends: ["smallest selection", "largest selection"],
    shading: "A filled cell is an item that the selection holds, with its value.",
  },
  options: {
    by: {
      type: ["smallest", "largest"],
      actions: ["best"],
      help: "Which of the most valuable selections",
      usual: "smallest",
    },
    ...ELEMENT_OPTIONS,
  },
  fields: ["items"],
  numeric: false,
  table: {
    fields: ["items"],
    columns: ["item", "total_value"],
    numbers: ["total_value"],
    enough: [["item"]],
    labelling: {
      columns: ["label"],
      applies: (instance: AnyItems) => packItems(instance).labels?.some(Boolean) === true,
    },
    rows: ({ items, labels, value }) => {
      const held = expectList(items, "solution.items");
      return (held.length > 0 ? held : [undefined]).map(
        (item, at) => [item, value, (labels as unknown[])?.[at]] as Cell[],
      );
    },
    read: (rows) => ({ items: rows.flatMap((row) => row.text("item") ?? []) }),
  },
  instanceKey: "items",
  heading: ({ best }, instance) => {
    const { ids, needs } = packItems(instance);
    return [
      `${counted(ids.length, "item")} and ${counted(needs.length, "requirement")}. The best selection is worth ${rough(best)}.`,
    ];
  },
  sheet,
  figures: ({ best }) => ({
    of: ({ items, value }): ClosureFigures => ({ value, givesUp: exactSum([best, -value]), items: items.length }),
  }),
};
