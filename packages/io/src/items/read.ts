import { ITEM_OPTIONS, type Items, type PackedItems, packItems } from "@div/catalogue";
import { expectList, InputError, joinNotes, type Note, type Place, quote } from "@div/core";
import { COMMON_FORMATS, checkArguments, isJson, sheetsOf, textOf } from "../format.js";
import { JsonDocument } from "../json/document.js";
import { extensionOf, located, type Reading, type Source } from "../source.js";
import { withoutTitles } from "../table/header.js";
import { chooseSheet, tableFormat } from "../table/read.js";
import type { ItemReadOptions } from "./columns.js";
import { isMineLib, readMineLib } from "./minelib.js";
import { itemsFromTable } from "./table.js";

/** Items from JSON. The fault that validation finds at a path gets its line. */
function itemsFromJson(json: JsonDocument): PackedItems {
  const isList = Array.isArray(json.root);
  const items = isList ? json.root : json.fields(json.root, [], ["items"]).items;
  for (const [at, item] of json.list(items, isList ? [] : ["items"]).entries()) {
    json.fields(item, isList ? [at] : ["items", at], ["id", "value", "requires"]);
  }
  const locate = ({ path = "" }: Place): Place => {
    const steps = (path.match(/\w+/g) ?? []).map((step) => (/^\d/.test(step) ? Number(step) : step));
    return json.place(steps.slice(Number(isList)));
  };
  return located(() => packItems({ items } as Items), locate);
}

/**
 * Reads items with their values and requirements: JSON, a table, or MineLib's two files in either order.
 * @throws InputError with the file and line of a fault, or the option that settles an ambiguity.
 */
export async function readItems(
  sources: readonly Source[],
  options: ItemReadOptions = {},
): Promise<Reading<PackedItems>> {
  checkArguments(expectList(sources, "sources") as Source[], options, ITEM_OPTIONS, [...COMMON_FORMATS, "minelib"]);
  if (sources.length === 0 || sources.length > 2) throw new InputError("expected one file or two", { path: "sources" });
  const notes: Note[] = [];
  const texts = sources.map((source) => textOf(source, options, notes));
  const [source, second] = sources;
  const [text] = texts;
  const isPit =
    texts.some((one) => isMineLib(one ?? "")) || sources.some((one) => /^(upit|prec)$/.test(extensionOf(one)));
  if (options.format === undefined ? isPit : options.format === "minelib") {
    const files = sources.map(({ name }, at) => ({ file: name, text: texts[at] ?? "" }));
    return { instance: readMineLib(files), format: "minelib", notes: joinNotes(notes) };
  }
  if (second) throw new InputError(`only MineLib has a second file, but also got ${quote(second.name)}`);
  if (text !== undefined && isJson(source, text, options)) {
    const json = new JsonDocument(text, source.name);
    return { instance: itemsFromJson(json), format: "json", notes: joinNotes(notes, json.notes()) };
  }
  const table = chooseSheet(await sheetsOf(source, text, options, notes), source.name, options.sheet);
  return {
    instance: itemsFromTable(withoutTitles(table), options),
    format: tableFormat(table),
    notes: joinNotes(notes),
  };
}
