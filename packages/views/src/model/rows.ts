import type { Matcher } from "./text.js";
import type { Entry, Row, Table, View } from "./view.js";

export function rowsOf(table?: Table): Row[] {
  return table?.groups.flatMap(({ rows }) => rows) ?? [];
}

/** What a row has in the solution at some position. */
export function entriesIn({ patterns, entries }: View, { pattern }: Row, solution: number): Entry[] {
  return pattern === undefined ? [] : patterns[pattern][solution].map((entry) => entries[entry]);
}

export function holds({ patterns }: View, { pattern }: Row, solution: number): boolean {
  return pattern !== undefined && patterns[pattern][solution].length > 0;
}

/** The names of all that a row has in any solution. */
export function entryNames({ patterns, entries }: View, { pattern }: Row): string[] {
  return pattern === undefined ? [] : [...new Set(patterns[pattern].flat().map((entry) => entries[entry].name))];
}

/** A row is found by its cells and by its partners. */
export function isFound(view: View, row: Row, matches: Matcher): boolean {
  return matches(view.kind === "set" ? row.cells : [...row.cells, ...entryNames(view, row)]);
}

/** How `require` spells a row, or its pair with an entry. Nothing where it cannot be steered. */
export function elementOf({ element, cells }: Row, entry?: string): string | undefined {
  const own = element === true ? cells[0] : element;
  return own === undefined || entry === undefined ? own : `${own},${entry}`;
}
