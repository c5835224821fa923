// One view of the columns of a table and of the attributes in other formats, so that a role means the same in all.
import { counted, type InputError, type Kept, type Phrase, quote } from "@div/core";
import { keepColumns, type Plan } from "../plan/plan.js";
import { addNote, type FileNotes, type TableOptions } from "../source.js";
import { numberReader } from "../table/numbers.js";
import { isBlank, type Table, tableError } from "../table/table.js";
import { isLanesHeading } from "./vocabulary.js";

/** The rows by which a layout is judged: enough for names to recur, and few enough to compare in pairs. */
export const SAMPLE_ROWS = 100;

/** The cells of the edges, or of the vertices, in the columns of a plan. */
export interface Cells {
  readonly plan: Plan;
  /** A 1 for each element that the option `where` leaves out. */
  readonly leftOut?: Uint8Array;
  /** What an element goes by in the plan's kept columns. */
  lineOf(element: number): number;
  texts(column: number): readonly string[];
  /** NaN for a blank and for an element that is left out. Throws at anything else that is no number. */
  numbers(column: number): Float64Array;
  /** A cell as the file has it, for a message. */
  written(element: number, column: number): unknown;
  fault(element: number, column: number, reason: Phrase): InputError;
}

/** The first cells of a column, without the blanks. */
export function sampleOf({ table }: Plan, column: number): string[] {
  return table.rows.slice(1, SAMPLE_ROWS).flatMap((row) => (isBlank(row[column]) ? [] : row[column]));
}

/** A column as notes and results name it. */
export function nameOf({ header, table }: Plan, column: number): string {
  return header[column] || `column ${table.positions[column]}`;
}

/** Where OSMnx joins several ways in one edge, it lists their lanes, as in `['2', '3']`. The narrowest limits the flow. */
export function withLeastLanes<T>(file: FileNotes, name: string, values: readonly T[]): readonly (T | string)[] {
  if (!isLanesHeading(name)) return values;
  let lists = 0;
  const least = values.map((value) => {
    const text = Array.isArray(value) ? `[${value.join(", ")}]` : String(value);
    if (!/^\[[ '"]*\d+(?:[ '"]*,[ '"]*\d+)*[ '"]*\]$|^\d+(?:; ?\d+)+$/.test(text)) return value;
    lists++;
    return String((text.match(/\d+/g) ?? []).map(Number).reduce((a, b) => Math.min(a, b)));
  });
  if (lists > 0) addNote(file, "least-taken", `took the least of ${quote(name)} in ${counted(lists, "list")}`);
  return least;
}

/** The cells of a table's body, which has the columns of the plan and also the rows that `where` took from it. */
export function tableCells(plan: Plan, body: Table, markOf: (column: number) => TableOptions["decimal"]): Cells {
  const picked = plan.table.stated?.aside.size ? new Set(plan.table.lines.slice(1)) : undefined;
  const marks = picked && Uint8Array.from(body.lines, (line) => Number(!picked.has(line)));
  const leftOut = marks?.includes(1) ? marks : undefined;
  const texts = (column: number): string[] => body.rows.map((row) => row[column] ?? "");
  const numbers = (column: number): Float64Array => {
    let table = body;
    if (leftOut || isLanesHeading(plan.header[column])) {
      const own = texts(column).map((cell, row) => (leftOut?.[row] ? "" : cell));
      const cells = withLeastLanes(body, plan.header[column], own);
      table = { ...body, rows: cells.map((cell) => Object.assign([], { [column]: cell })) };
    }
    const read = numberReader(table, [column], 0, { decimal: markOf(column) });
    const values = new Float64Array(body.rows.length);
    for (let row = 0; row < values.length; row++) values[row] = read(row, column);
    return values;
  };
  return {
    plan,
    leftOut,
    texts,
    numbers,
    written: (row, column) => body.rows[row][column],
    lineOf: (row) => body.lines[row],
    fault: (row, column, reason) => tableError(body, reason, row, column),
  };
}

/** The decimal mark in a kind of file that programs write with a point, so that only a comma raises the question. */
export function usualMark({ rows }: Table, column: number, { decimal }: TableOptions): TableOptions["decimal"] {
  return decimal ?? (rows.some((row) => row[column]?.includes(",")) ? undefined : "point");
}

/** Carries the kept columns into the reading. `owners` gives each name with the element whose cells it gets. */
export function keepCells(cells: Cells, of: Kept["of"], owners: () => readonly (readonly [string, number])[]): void {
  const { table } = cells.plan;
  if (!table.stated?.keep.length) return;
  const named = owners();
  const lines = named.map(([, element]) => cells.lineOf(element));
  keepColumns({ ...table, rows: named.map(([name]) => [name]), lines }, 0, [[of, ([name]) => name]]);
}
