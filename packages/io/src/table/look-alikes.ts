import { quote } from "@div/core";
import { headerKey } from "./header.js";
import { addNote, type Table } from "./table.js";

/** A name typed two ways would quietly be two people or things. */
export function noteLookAlikes(table: Table, names: readonly string[]): void {
  const byKey = new Map(names.map((name) => [headerKey(name), name]));
  const twin = names.find((name) => /\p{L}/u.test(name) && byKey.get(headerKey(name)) !== name);
  if (twin !== undefined)
    addNote(table, "look-alikes", `took ${quote(twin)} and ${quote(byKey.get(headerKey(twin)))} as different names`);
}
