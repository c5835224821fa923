import { InputError, option, quote, say } from "@div/core";
import { Fields } from "../../account.js";
import { addNote } from "../../source.js";
import { findColumn, headerKey, resolveColumns } from "../../table/header.js";
import { filledLength, pickColumns, type Table, tableError } from "../../table/table.js";
import { CAPACITY_NAMES, noteUnused, unknownCapacity } from "../capacity-rules.js";
import { edgeContext, type GraphContext } from "../context.js";
import { withCommentHeader, withoutRemarks } from "./comments.js";
import { type FirstRow, judgeFirstRow, SAMPLE_ROWS, untitled } from "./first-row.js";
import { isRowLabel, namedEnds } from "./headings.js";
import { refuseBareMatrix } from "./matrix.js";

/** Which rows and columns of a table hold the edges. Columns are counted from 0 in the table. */
export interface EdgeLayout {
  /** Without titles. */
  readonly table: Table;
  readonly firstRow: FirstRow;
  /** The header, or nothing if row 0 is an edge. */
  readonly header?: readonly string[];
  readonly ends: readonly number[];
  /** No row may fill more cells than this. */
  readonly width: number;
  readonly capacity?: { readonly column: number; readonly name: string };
  /** The column of the capacity from head to tail, as pgRouting has it, and that of each edge's direction. */
  readonly reverse?: number;
  readonly direction?: number;
}

/** How a cell says which way an edge runs. */
export const DIRECTION = /^(?:un)?directed$/i;

type Frame = Pick<EdgeLayout, "table" | "firstRow" | "header">;

/** Works out the layout from the first rows alone, and notes what it assumes. */
export function layoutOf(whole: Table, context: GraphContext): EdgeLayout {
  const { options } = context;
  const table = withCommentHeader(untitled(withoutArrows(withoutRemarks(whole))), options);
  const picked = options.columns?.length ? resolveColumns(table, options.columns) : undefined;
  if (picked && (picked.length < 2 || picked.length > 3)) {
    const reason = say`${option("columns")} takes FROM,TO or FROM,TO,CAPACITY, but picks ${picked.length}`;
    throw new InputError(reason, { file: table.file });
  }
  if (!picked && !namedEnds(table.rows[0])) refuseBareMatrix(table);
  const firstRow = judgeFirstRow(table, options, picked?.slice(0, 2));
  const frame = { table, firstRow, header: firstRow.endsWith("header") ? table.rows[0] : undefined };
  if (frame.header && table.rows.length === 1) throw tableError(table, "there are no edges under this header", 0);
  const ends = picked?.slice(0, 2) ?? findEnds(frame, context);
  if (options.vertex && !options.unit && options.capacity !== undefined) {
    throw new InputError(unknownCapacity(context, []), { file: table.file });
  }
  const column = findCapacity(frame, ends, picked, edgeContext(context));
  const capacity = column === undefined ? undefined : { column, name: nameOf(frame, column) };
  const reverse = options.undirected || options.directed ? undefined : reverseColumn(frame, capacity?.name);
  const layout = { ...frame, ends, width: widthOf(frame), capacity, reverse, direction: directionColumn(frame) };
  accountFor(layout, picked !== undefined && column !== undefined, edgeContext(context));
  return layout;
}

/** The column that is headed as the capacity's reverse. */
function reverseColumn({ header = [] }: Frame, capacity = ""): number | undefined {
  const stem = headerKey(capacity);
  const names = ["reverse", "rev", "backward", "back"].flatMap((word) => [word + stem, stem + word]);
  const column = stem === "" ? -1 : findColumn(header, names);
  return column < 0 ? undefined : column;
}

/** The column that gives each edge its direction, as Gephi's `Type` does. Such a heading may as well be over kinds of pipe. */
function directionColumn({ table, header = [] }: Frame): number | undefined {
  const holdsWords = (column: number): boolean => table.rows.slice(1).some((row) => DIRECTION.test(row[column] ?? ""));
  const columns = ["directed", "type", "direction"].map((name) => findColumn(header, [name]));
  return columns.find((column, at) => column >= 0 && (at === 0 || holdsWords(column)));
}

/** Names the columns that have no role and could matter, unless the user picked all that are to be read. */
function accountFor(layout: EdgeLayout, isPicked: boolean, context: GraphContext): void {
  const { table, header, ends, capacity, reverse, direction } = layout;
  const sample = sampleOf(layout);
  const fields = new Fields();
  for (const [column, position] of isPicked ? [] : table.positions.entries()) {
    if ([...ends, capacity?.column, reverse, direction].includes(column) || (header?.[column] === "" && column === 0))
      continue;
    for (const row of sample) fields.add(header?.[column] || String(position), row[column] ?? "");
  }
  const vertices = new Set(sample.flatMap((row) => ends.map((column) => row[column])));
  noteUnused(context, fields, capacity?.name, (name) => vertices.has(name));
}

/** Drops the arrows from rows that all read `a -> b`. */
function withoutArrows(table: Table): Table {
  if (!table.rows.every((row) => /^(?:--?>|=>|→)$/.test(row[1] ?? ""))) return table;
  return pickColumns(table, [...table.positions.keys()].toSpliced(1, 1));
}

function sampleOf({ table, header }: Frame): Table["rows"] {
  return table.rows.slice(header ? 1 : 0, SAMPLE_ROWS);
}

function nameOf({ table, header }: Frame, column: number): string {
  return header?.[column] || `column ${table.positions[column]}`;
}

function widthOf(frame: Frame): number {
  const { table, header } = frame;
  const widest = Math.max(...sampleOf(frame).map(filledLength));
  if (!header) return Math.max(widest, 3);
  if (table.delimiter === " " && widest < header.length && widest > 1) {
    const reason = say`the header has ${header.length} words, but the rows have ${widest}; see ${option("delimiter")}`;
    throw tableError(table, reason, 0);
  }
  return header.length;
}

function findEnds(frame: Frame, { options }: GraphContext): number[] {
  const { table, header } = frame;
  const sample = sampleOf(frame);
  const fix = say`give ${option("columns")} FROM,TO or FROM,TO,CAPACITY`;
  if (!header) {
    const wide = sample.findIndex((row) => filledLength(row) > 3);
    if (wide < 0 || options.capacity !== undefined) return [0, 1];
    const reason = say`${filledLength(sample[wide])} cells and no header to name them; ${fix}, or see ${option("delimiter")}`;
    throw tableError(table, reason, wide);
  }
  const named = namedEnds(header);
  if (named) return [named.from, named.to];
  const capacity = findColumn(header, options.capacity === undefined ? CAPACITY_NAMES : [options.capacity]);
  const free = [...header.keys()].filter((at) => at !== capacity && !(header.length > 2 && isRowLabel(header[at])));
  const [from, to] = free;
  const heads = new Set(sample.map((row) => row[to]));
  if (to === undefined || (free.length > 2 && !sample.some((row) => heads.has(row[from])))) {
    const reason = say`cannot tell which columns hold an edge's ends; name them source and target, or ${fix}`;
    throw tableError(table, reason, 0);
  }
  if (free.length > 2 || from > 0) {
    const said = say`took ${quote(header[from])} and ${quote(header[to])} as the edges' ends; ${option("columns")} picks others`;
    addNote(table, "ends-guessed", said);
  }
  return [from, to];
}

function findCapacity(
  frame: Frame,
  ends: readonly number[],
  picked: readonly number[] | undefined,
  context: GraphContext,
): number | undefined {
  const { table, header } = frame;
  const { capacity, unit } = context.options;
  const others = [...table.positions.keys()].filter((column) => !ends.includes(column));
  if (unit) return undefined;
  if (capacity !== undefined) return namedCapacity(frame, others, context);
  if (picked?.length === 3) return picked[2];
  if (!header && !picked && others.length > 0) {
    const said = say`took ${nameOf(frame, 2)} as the edges' capacities; ${option("unit", true)} ignores it, and ${option("capacity")} picks another`;
    addNote(table, "capacity-guessed", said);
    return 2;
  }
  return header && usualCapacity(frame, others);
}

/** The column headed `capacity`, else `weight`. A unit in brackets may follow, as in `Capacity (MW)`. */
function usualCapacity({ table, header = [] }: Frame, others: readonly number[]): number | undefined {
  for (const name of CAPACITY_NAMES) {
    const [column, second] = others.filter((at) => headerKey((header[at] ?? "").replace(/[([].*/s, "")) === name);
    if (second !== undefined)
      throw tableError(table, say`two columns are headed ${name}; pick one with ${option("capacity")}`, 0);
    if (column !== undefined) return column;
  }
  return undefined;
}

function namedCapacity(frame: Frame, others: readonly number[], context: GraphContext): number {
  const { table, header } = frame;
  const wanted = context.options.capacity ?? "";
  const names = others.map((column) => header?.[column] || String(table.positions[column]));
  const found = findColumn(names, [wanted]);
  const column = found >= 0 ? others[found] : others.find((at) => String(table.positions[at]) === wanted);
  if (column === undefined) throw tableError(table, unknownCapacity(context, names), 0);
  if (found >= 0 && names.lastIndexOf(names[found]) !== found) {
    throw tableError(table, say`${option("capacity")}: two columns are named ${quote(wanted)}; give a position`, 0);
  }
  return column;
}
