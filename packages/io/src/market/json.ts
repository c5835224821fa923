import type { Market } from "@div/catalogue";
import { counted, InputError, type Note } from "@div/core";
import { JsonDocument } from "../json/document.js";
import { addNote } from "../source.js";

function readRow(json: JsonDocument, value: unknown, bidder: number, items: number): (number | null)[] {
  const row = json.list(value, ["valuations", bidder]);
  if (row.length !== items) {
    const reason = `this row has ${counted(row.length, "number")}, but each bidder needs ${items}, one for each item`;
    throw new InputError(reason, json.place(["valuations", bidder]));
  }
  return row.map((cell, item) => {
    if (Number.isFinite(cell)) return cell as number;
    return cell === null || Number.isNaN(cell) ? null : json.number(cell, ["valuations", bidder, item]);
  });
}

/** Reads a market from JSON. Python's `NaN` is a refused item, as `null` is. */
export function marketFromJson(text: string, file: string, notes: Note[]): Market {
  const json = new JsonDocument(text, file);
  const root = json.fields(json.root, [], ["bidders", "items", "valuations", "maxPrice", "reserves"]);
  const bidders = json.names(root.bidders, ["bidders"]);
  const items = json.names(root.items, ["items"]);
  const rows = json.list(root.valuations, ["valuations"]);
  if (rows.length !== bidders.length) {
    const reason = `expected ${counted(bidders.length, "row")}, one for each bidder, got ${rows.length}`;
    throw new InputError(reason, json.place(["valuations"]));
  }
  notes.push(...json.notes());
  const hasNaN = rows.some((row) => Array.isArray(row) && row.includes(NaN));
  if (hasNaN) addNote({ file, notes }, "nan-refused", "read NaN as an item that the bidder will not take");
  const { maxPrice = null, reserves = null } = root;
  return {
    bidders,
    items,
    valuations: rows.map((row, bidder) => readRow(json, row, bidder, items.length)),
    ...(maxPrice !== null && { maxPrice: json.number(maxPrice, ["maxPrice"]) }),
    ...(reserves !== null && { reserves: json.numbers(reserves, ["reserves"]) }),
  };
}
