import {
  checkLimit,
  didYouMean,
  expectList,
  expectName,
  expectObject,
  InputError,
  Labels,
  LIMITS,
  quote,
} from "@div/core";
import type { AnyItems, PackedItems } from "./types.js";

function expectValue(value: unknown, path: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new InputError(`expected a finite number, got ${quote(value)}`, { path });
}

function namesOf(ids: readonly unknown[], pathOf: (at: number) => string): Labels {
  checkLimit(ids.length, LIMITS.nodes, "items");
  const names = new Labels();
  for (const [at, id] of ids.entries()) {
    const name = typeof id === "string" ? id : expectName(id, pathOf(at));
    if (names.intern(name) !== at) throw new InputError(`${quote(name)} is listed twice`, { path: pathOf(at) });
  }
  return names;
}

function checked(packed: PackedItems): PackedItems {
  const { ids, values, start, needs } = packed;
  namesOf(expectList(ids, "ids"), (at) => `ids[${at}]`);
  const rises = start?.length === ids.length + 1 && start.every((at, item) => at >= (start[item - 1] ?? 0));
  if (!rises || start[0] !== 0 || start[ids.length] !== needs?.length) {
    throw new InputError("expected to rise from 0 to the length of needs, with one more entry than ids", {
      path: "start",
    });
  }
  if (values?.length !== ids.length) throw new InputError("expected a number for each id", { path: "values" });
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) expectValue(values[bad], `values[${bad}]`);
  let stray = 0;
  while (stray < needs.length && needs[stray] >= 0 && needs[stray] < ids.length) stray++;
  if (stray < needs.length) throw new InputError(`there is no item ${needs[stray]}`, { path: `needs[${stray}]` });
  return packed;
}

/**
 * Validates items and puts them in typed arrays. O(items + requirements).
 * @throws InputError naming the path of the first fault, and the nearest name for an unknown requirement.
 */
export function packItems(given: AnyItems): PackedItems {
  const fields = expectObject(given, "instance");
  if (fields.items === undefined && fields.ids !== undefined) return checked(given as PackedItems);
  const items = Array.from(expectList(fields.items, "items"), (item, at) => expectObject(item, `items[${at}]`));
  const names = namesOf(
    items.map(({ id }) => id),
    (at) => `items[${at}].id`,
  );
  const start = new Int32Array(items.length + 1);
  const needs: number[] = [];
  for (const [at, item] of items.entries()) {
    const slip = item.requires === undefined && Object.keys(item).find((key) => didYouMean(key, ["requires"]));
    if (slip) throw new InputError(`unknown field ${quote(slip)}; did you mean "requires"?`, { path: `items[${at}]` });
    for (const [place, id] of expectList(item.requires ?? [], `items[${at}].requires`).entries()) {
      const path = `items[${at}].requires[${place}]`;
      const name = expectName(id, path);
      if (names.find(name) < 0)
        throw new InputError(`no item is called ${quote(name)}${didYouMean(name, names.names)}`, { path });
      needs.push(names.find(name));
    }
    start[at + 1] = needs.length;
  }
  checkLimit(needs.length, LIMITS.entries, "requirements");
  const labels = items.map(({ label }) => (typeof label === "string" ? label : undefined));
  return {
    ids: names.names,
    values: Float64Array.from(items, ({ value }, at) => expectValue(value, `items[${at}].value`)),
    start,
    needs: Int32Array.from(needs),
    ...(labels.some(Boolean) && { labels }),
  };
}
