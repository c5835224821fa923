import { ITEM_OPTIONS, type PackedItems } from "@div/catalogue";
import { expectList, InputError, joinNotes, type Note, option, quote, say } from "@div/core";
import { COMMON_FORMATS, checkArguments, isJson, sheetsOf, textOf } from "../format.js";
import { JsonDocument } from "../json/document.js";
import { openTable, Planner } from "../plan/planner.js";
import { extensionOf, type Reading, type Source } from "../source.js";
import { chooseSheet, tableFormat } from "../table/read.js";
import { scanBlocks } from "./blocks/fast.js";
import { ITEMS, itemPlan } from "./columns.js";
import { itemsFromJson } from "./json.js";
import { isMineLib, readMineLib } from "./minelib.js";
import type { ItemReadOptions } from "./options.js";
import { itemsFromTable } from "./table.js";

function checkSlope({ slope, benches }: ItemReadOptions): void {
  if (slope === undefined && benches !== undefined)
    throw new InputError(say`${option("benches")} applies only with ${option("slope")}`);
  if (slope !== undefined && slope > 90)
    throw new InputError(`expected degrees above the horizontal, at most 90, got ${slope}`, { path: "slope" });
}

/** Throws if an option speaks of the columns of a file that has none. */
function refuseColumns(options: ItemReadOptions, file: string): void {
  new Planner(options).check(file);
  if (options.slope !== undefined)
    throw new InputError(say`${option("slope")} needs a table of x, y, z and a value`, { file });
}

/**
 * Reads items with their values and requirements: JSON, a table, a block model, or MineLib's two files in either order.
 * @throws InputError with the file and line of a fault, or the option that settles an ambiguity.
 */
export async function readItems(
  sources: readonly Source[],
  options: ItemReadOptions = {},
): Promise<Reading<PackedItems>> {
  checkArguments(expectList(sources, "sources") as Source[], options, ITEM_OPTIONS, [...COMMON_FORMATS, "minelib"]);
  if (sources.length === 0 || sources.length > 2) throw new InputError("expected one file or two", { path: "sources" });
  checkSlope(options);
  const notes: Note[] = [];
  const texts = sources.map((source) => textOf(source, options, notes));
  const [source, second] = sources;
  const [text] = texts;
  const file = source.name;
  const isPit =
    texts.some((one) => isMineLib(one ?? "")) || sources.some((one) => /^(upit|prec)$/.test(extensionOf(one)));
  if (options.format === undefined ? isPit : options.format === "minelib") {
    refuseColumns(options, file);
    const files = sources.map(({ name }, at) => ({ file: name, text: texts[at] ?? "" }));
    return { instance: readMineLib(files), format: "minelib", notes: joinNotes(notes) };
  }
  if (second) throw new InputError(`only MineLib has a second file, but also got ${quote(second.name)}`);
  if (text !== undefined && isJson(source, text, options)) {
    refuseColumns(options, file);
    const json = new JsonDocument(text, file);
    const instance = itemsFromJson(json, options, { file, notes });
    return { instance, format: "json", notes: joinNotes(notes, json.notes()) };
  }
  const scanned = text === undefined ? undefined : await scanBlocks(source, text, options);
  if (scanned) return { ...scanned, notes: joinNotes(notes, scanned.notes) };
  const planner = new Planner(options);
  const table = chooseSheet(await sheetsOf(source, text, options, notes), file, options.sheet);
  const instance = itemsFromTable(itemPlan(openTable(table, ITEMS, planner), options), options);
  return { instance, format: tableFormat(table), notes: joinNotes(notes), ...planner.carried() };
}
