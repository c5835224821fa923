import { quote } from "@div/core";
import { addNote, type Table } from "../../table/table.js";

const PLAIN = /^[a-z\d_-]*$/;

function likeness(id: string): string {
  return id
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^(\d+)\.0+$/, "$1")
    .replace(/\.$/, "");
}

function findLookAlikes(ids: readonly string[]): [string, string] | undefined {
  const seen = new Map<string, string>();
  for (const id of ids) {
    if (PLAIN.test(id)) continue;
    const key = likeness(id);
    const other = seen.get(key);
    if (other !== undefined) return [other, id];
    seen.set(key, id);
  }
  const twin = seen.size > 0 ? ids.find((id) => seen.has(id) && PLAIN.test(id)) : undefined;
  return twin === undefined ? undefined : [twin, seen.get(twin) ?? ""];
}

/**
 * Notes the first two ids that differ only in letter case, spacing, Unicode form or a final `.` or `.0`. An edge list
 * declares no vertices, so nothing else would show that one was written in two ways.
 */
export function noteLookAlikes(table: Table, ids: readonly string[]): void {
  const pair = findLookAlikes(ids);
  if (pair) addNote(table, "look-alikes", `${pair.map(quote).join(" and ")} look alike, but are different vertices`);
}
