import type { Key } from "@div/core";
import { shorten } from "../draw/text.js";
import type { Scene } from "./scene.js";

/** The first rows of a table. */
export interface Listing {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly total: number;
}

/** Keeps a page of many solutions to a few megabytes. */
export const MOST_ROWS = 200;

/** A table of the first entries, each made into cells by `row`. */
export function listing<T>(columns: string[], entries: readonly T[], row: (entry: T, at: number) => string[]): Listing {
  const rows = entries.slice(0, MOST_ROWS).map((entry, at) => row(entry, at).map((text) => shorten(text, 200)));
  return { columns, rows, total: entries.length };
}

export function solutionListing({ sheet, words, solutionAt }: Scene, index: number): Listing {
  const cells: [Key, string][] = [];
  sheet.cells(solutionAt(index), (key, cell) => cells.push([key, cell]));
  const columns = words.cell ? [...sheet.titles, words.cell] : [...sheet.titles];
  return listing(columns, cells, ([key, cell]) => [...sheet.describe(key), cell].slice(0, columns.length));
}
