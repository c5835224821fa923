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

/** The probes for each id after which {@link areDistinctTexts} gives up, so that no choice of ids makes it slow. */
const MOST_PROBES = 8;

/** A quick test in one typed array, since a map of a large pit's ids takes longer than its flow. It may say no to distinct ids. */
function areDistinctTexts(ids: readonly unknown[]): boolean {
  const bits = 33 - Math.clz32(ids.length);
  const table = new Int32Array(2 ** bits);
  const hashes = new Int32Array(ids.length);
  let probes = MOST_PROBES * ids.length;
  for (let at = 0; at < ids.length; at++) {
    const id = ids[at];
    if (typeof id !== "string") return false;
    let hash = 0;
    for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
    hashes[at] = hash;
    let slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> (32 - bits);
    for (; table[slot] > 0; slot = (slot + 1) & (table.length - 1)) {
      const other = table[slot] - 1;
      if (--probes < 0 || (hashes[other] === hash && ids[other] === id)) return false;
    }
    table[slot] = at + 1;
  }
  return true;
}

function neverFalls(numbers: Int32Array): boolean {
  for (let at = 1; at < numbers.length; at++) if (!(numbers[at] >= numbers[at - 1])) return false;
  return true;
}

/** The position of the first number that is not from 0 to below `count`, or −1. */
function firstOutside(numbers: Int32Array, count: number): number {
  for (let at = 0; at < numbers.length; at++) if (!(numbers[at] >= 0 && numbers[at] < count)) return at;
  return -1;
}

function checked(packed: PackedItems): PackedItems {
  const { ids, values, start, needs } = packed;
  checkLimit(expectList(ids, "ids").length, LIMITS.nodes, "items");
  if (!areDistinctTexts(ids)) namesOf(ids, (at) => `ids[${at}]`);
  const rises = start?.length === ids.length + 1 && neverFalls(start);
  if (!rises || start[0] !== 0 || start[ids.length] !== needs?.length) {
    throw new InputError("expected to rise from 0 to the length of needs, with one more entry than ids", {
      path: "start",
    });
  }
  if (values?.length !== ids.length) throw new InputError("expected a number for each id", { path: "values" });
  for (let at = 0; at < values.length; at++) if (!Number.isFinite(values[at])) expectValue(values[at], `values[${at}]`);
  const stray = firstOutside(needs, ids.length);
  if (stray >= 0) throw new InputError(`there is no item ${needs[stray]}`, { path: `needs[${stray}]` });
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
