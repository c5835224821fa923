// Whether an edge list's first row is a header. The first rows decide, and the whole graph then tests the decision.

import type { PackedGraph } from "@div/catalogue";
import { type InputError, option, quote, say } from "@div/core";
import { addNote } from "../../source.js";
import { findColumn, MOST_TITLES, skipTitles, withoutTitles } from "../../table/header.js";
import { looksNumeric } from "../../table/numbers.js";
import { filledLength, isBlank, type Table, tableError } from "../../table/table.js";
import { SAMPLE_ROWS } from "../cells.js";
import type { GraphReadOptions } from "../context.js";
import { isCapacityHeading } from "../vocabulary.js";
import { namedEnds } from "./headings.js";

/**
 * `header` and `edge` are certain. A `named header` is wrong if both its ends turn out to be vertices, and a
 * `likely header` if one does. A `likely edge` is in doubt if the other edges make it look like something else.
 */
export type FirstRow = "header" | "named header" | "likely header" | "likely edge" | "edge";

/** The table without the titles above it. A row that shares a name with a later row is no title. */
export function untitled(table: Table): Table {
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const header = sample.findIndex((row) => namedEnds(row)?.doubtful === false && !row.some(looksNumeric));
  const isEdge = (row: readonly string[]): boolean => row.filter(Boolean).length > 1 && recurs(sample, row, [0, 1]);
  const above = sample.slice(0, Math.max(header, 0));
  if (header >= 0 && header <= MOST_TITLES && !above.some(isEdge)) return skipTitles(table, header);
  return withoutTitles(table, isEdge);
}

/** Whether a name that `row` has at `ends` stands at an end of another row. */
function recurs(sample: Table["rows"], row: readonly string[], ends: readonly number[]): boolean {
  const names = ends.map((column) => row[column]).filter(Boolean);
  return sample.some((other) => other !== row && ends.some((column) => names.includes(other[column])));
}

/** A column of numbers under a cell that is none. */
function headsNumbers([first, ...rest]: Table["rows"], column: number): boolean {
  const cells = rest.map((row) => row[column]).filter((cell) => !isBlank(cell));
  return !isBlank(first[column]) && !looksNumeric(first[column]) && cells.length > 0 && cells.every(looksNumeric);
}

function inDoubt(table: Table, what: string): InputError {
  const row = quote(table.rows[0].join(table.delimiter ?? ","));
  return tableError(
    table,
    say`${row} may be ${what} or an edge; give ${option("header", true)} to skip it, or ${option("header", false)}`,
    0,
  );
}

/** Judges the first row, where `picked` holds the ends' columns if the user gave them. */
export function judgeFirstRow(table: Table, options: GraphReadOptions, picked?: readonly number[]): FirstRow {
  if (options.header !== undefined) return options.header ? "header" : "edge";
  if (table.stated?.isHeaded) return "header";
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const [first] = sample;
  const named = namedEnds(first);
  const ends = picked ?? (named ? [named.from, named.to] : [0, 1]);
  const others = [...first.keys()].filter((column) => !ends.includes(column));
  const asked = [...(options.columns ?? []), options.capacity ?? ""]
    .map(String)
    .filter((name) => /[^\d\s-]/.test(name));
  const namesColumn = first.some(isCapacityHeading) || findColumn(first, asked) >= 0;
  if (namesColumn && (first.length > 2 || asked.length > 0)) return "header";
  if (named && !named.doubtful && others.some((column) => !isBlank(first[column]) && !looksNumeric(first[column]))) {
    return "header";
  }
  if (first.some(looksNumeric)) return "likely edge";
  if (named && !named.doubtful) return "named header";
  const isKnown = recurs(sample, first, ends);
  if (others.some((column) => headsNumbers(sample, column))) {
    if (named) return "header";
    if (isKnown && options.unit) throw inDoubt(table, "a header");
    return isKnown ? "edge" : "likely header";
  }
  const isHeader = named ? sample.length > 1 : ends.every((column) => headsNumbers(sample, column));
  return isHeader && !isKnown ? "likely header" : "likely edge";
}

/** Throws if the graph that the other rows gave casts doubt on what the first row was taken for. */
export function confirmFirstRow(table: Table, taken: FirstRow, ends: readonly number[], graph: PackedGraph): void {
  const [first] = table.rows;
  if (taken === "named header" || taken === "likely header") {
    const vertices = ends.filter((column) => graph.ids?.includes(first[column])).length;
    if (vertices >= (taken === "named header" ? 2 : 1)) throw inDoubt(table, "a header");
    if (taken === "likely header") {
      const said = say`took line ${table.lines[0]} as a header; ${option("header", false)} reads it as an edge`;
      addNote(table, "header-guessed", said);
    }
  } else if (taken === "likely edge" && graph.tails.length > 2) {
    if (!first.some(looksNumeric) && isApart(graph)) throw inDoubt(table, "a header");
    if (givesCounts(first, graph)) throw inDoubt(table, "the numbers of vertices and edges");
  }
}

/** Whether no other edge touches the first, whose ends are the first vertices to be numbered. */
function isApart({ tails, heads }: PackedGraph): boolean {
  for (let edge = 1; edge < tails.length; edge++) if (Math.min(tails[edge], heads[edge]) <= heads[0]) return false;
  return true;
}

/** Whether the row reads `n m` above m edges between numbers up to n. */
function givesCounts(row: readonly string[], { tails, heads, ids = [] }: PackedGraph): boolean {
  if (filledLength(row) !== 2 || row[1] !== String(tails.length - 1)) return false;
  const fits = (vertex: number, edge: number): boolean => edge === 0 || Number(ids[vertex]) <= Number(row[0]);
  return tails.every(fits) && heads.every(fits);
}
