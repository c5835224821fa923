import { type Items, type PackedItems, packItems } from "@div/catalogue";
import { InputError, type Place } from "@div/core";
import type { JsonDocument } from "../json/document.js";
import { type FileNotes, located } from "../source.js";
import { Names, noteSkipped } from "./names.js";
import type { ItemReadOptions } from "./options.js";

function isName(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}

/** Items from JSON. The fault that validation finds at a path gets its line. */
export function itemsFromJson(json: JsonDocument, { skipUnknown }: ItemReadOptions, file: FileNotes): PackedItems {
  const base = Array.isArray(json.root) ? [] : ["items"];
  const listed = json.list(base.length === 0 ? json.root : json.fields(json.root, [], ["items"]).items, base);
  const given = listed.map((item, at) => json.fields(item, [...base, at], ["id", "value", "requires"]));
  const ids = new Set(given.flatMap(({ id }) => (isName(id) ? String(id) : [])));
  const names = new Names(ids);
  const skipped: string[] = [];
  const resolve = (name: unknown, path: (string | number)[]): unknown[] => {
    if (!isName(name) || ids.has(String(name))) return [name];
    const item = names.find(String(name));
    if (item >= 0) return [names.names[item]];
    if (!skipUnknown) throw new InputError(names.unknown(String(name)), json.place(path));
    skipped.push(String(name));
    return [];
  };
  const isWhole = given.every((item) => isName(item.id));
  const items = given.map((item, at) =>
    isWhole && Array.isArray(item.requires)
      ? { ...item, requires: item.requires.flatMap((name, place) => resolve(name, [...base, at, "requires", place])) }
      : item,
  );
  noteSkipped(file, skipped);
  const locate = ({ path = "" }: Place): Place => {
    const steps = (path.match(/\w+/g) ?? []).map((step) => (/^\d/.test(step) ? Number(step) : step));
    return json.place(steps.slice(1 - base.length));
  };
  return located(() => packItems({ items } as unknown as Items), locate);
}
