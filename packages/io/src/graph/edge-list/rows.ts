import type { PackedGraph } from "@div/catalogue";
import { checkLimit, Labels, option, quote, say } from "@div/core";
import { addNote } from "../../source.js";
import { filledLength, filterRows, isBlank, placeOf, type Table, tableError } from "../../table/table.js";
import { withoutTotal } from "../../table/totals.js";
import { type Cells, tableCells } from "../cells.js";
import type { GraphContext } from "../context.js";
import { GRAPH_LIMITS } from "../limits.js";
import type { EdgeLayout } from "./layout.js";

/** Reads the ends of a table's edges, one a row, and gives their other cells. O(cells). */
export function readRows(layout: EdgeLayout, { options }: GraphContext): { graph: PackedGraph; cells: Cells } {
  const { ends, width, plan, header } = layout;
  const cellsOf = (rows: Table): Cells => tableCells(plan, rows, () => options.decimal);
  const body = bodyOf(layout);
  const capacity = plan.one("capacity");
  const mayEndInTotal =
    capacity >= 0 && body.rows.length > 1 && ends.some((column) => isBlank(body.rows.at(-1)?.[column]));
  const table = mayEndInTotal ? withoutTotal(body, cellsOf(body).numbers(capacity), "total", "sum") : body;
  const cells = cellsOf(table);
  const ids = new Labels();
  const tails = new Int32Array(table.rows.length);
  const heads = new Int32Array(table.rows.length);
  for (const [edge, row] of table.rows.entries()) {
    if (!row[ends[0]] || !row[ends[1]] || (isBlank(row[ends[0]]) && row[ends[0]] === row[ends[1]])) {
      if (cells.leftOut?.[edge]) continue;
      throw tableError(table, `an edge needs two ends, got ${quote(row.join(table.delimiter ?? ","))}`, edge);
    }
    if (row.length > width && filledLength(row) > width) {
      const others = header ? `the header has ${width}` : `the first rows have at most ${width}`;
      const reason = say`${filledLength(row)} cells, but ${others}; put names in quotes, or see ${option("delimiter")}`;
      throw tableError(table, reason, edge);
    }
    tails[edge] = ids.intern(row[ends[0]]);
    heads[edge] = ids.intern(row[ends[1]]);
    if (ids.names.length > GRAPH_LIMITS.names) {
      checkLimit(ids.names.length, GRAPH_LIMITS.names, "named vertices", placeOf(table, edge));
    }
  }
  return { graph: { vertexCount: ids.names.length, ids: ids.names, tails, heads }, cells };
}

/** The rows of edges. Files joined end to end repeat their header, which cannot be an edge if it is certain. */
function bodyOf({ table, header, firstRow }: EdgeLayout): Table {
  if (!header) return table;
  const isHeader = (row: readonly string[]): boolean => header.every((cell, column) => cell === row[column]);
  const repeats = firstRow === "header" && header.length > 2;
  const body = filterRows(table, (row, index) => index > 0 && !(repeats && isHeader(row)));
  if (body.rows.length < table.rows.length - 1)
    addNote(table, "header-repeated", "skipped rows that repeat the header");
  return body;
}
