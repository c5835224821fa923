import type { PackedGraph } from "@div/catalogue";
import { checkLimit, counted, Labels, option, quote, say } from "@div/core";
import { addNote } from "../../source.js";
import { numberReader } from "../../table/numbers.js";
import { filledLength, filterRows, isBlank, placeOf, type Table, tableError } from "../../table/table.js";
import { withoutTotal } from "../../table/totals.js";
import { badCapacity, fillMissing } from "../capacity-rules.js";
import { edgeContext, type GraphContext } from "../context.js";
import { directionOf } from "../direction.js";
import { GRAPH_LIMITS } from "../limits.js";
import { parseFlag } from "../values.js";
import { DIRECTION, type EdgeLayout } from "./layout.js";

/** Reads the edges of a table, one a row. `directed` is set only if a column gives it. O(cells). */
export function readRows(layout: EdgeLayout, context: GraphContext): PackedGraph {
  const { ends, width, capacity, header } = layout;
  const body = bodyOf(layout);
  const mayEndInTotal = capacity && body.rows.length > 1 && ends.some((column) => isBlank(body.rows.at(-1)?.[column]));
  const table = mayEndInTotal
    ? withoutTotal(body, readCapacities(body, capacity.column, context), "total", "sum")
    : body;
  const ids = new Labels();
  const tails = new Int32Array(table.rows.length);
  const heads = new Int32Array(table.rows.length);
  for (const [edge, row] of table.rows.entries()) {
    if (!row[ends[0]] || !row[ends[1]] || (isBlank(row[ends[0]]) && row[ends[0]] === row[ends[1]])) {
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
  const graph = {
    ...readDirections(table, layout),
    vertexCount: ids.names.length,
    ids: ids.names,
    tails,
    heads,
    ...(capacity && {
      capacities: fillMissing(edgeContext(context), readCapacities(table, capacity.column, context), capacity.name),
      capacityName: capacity.name,
    }),
  };
  return layout.reverse === undefined ? graph : withReverses(graph, table, layout, context);
}

/** Adds an edge from head to tail for each row whose reverse capacity is above 0. These come after the file's own. */
function withReverses(
  graph: PackedGraph,
  table: Table,
  { reverse = 0, header = [] }: EdgeLayout,
  context: GraphContext,
): PackedGraph {
  const read = numberReader(table, [reverse], 0, context.options);
  const rows = [...table.rows.keys()].filter((row) => read(row, reverse) > 0);
  const { tails, heads, capacities = [], twoWay } = graph;
  const said = `added ${counted(rows.length, "edge")} from head to tail, for ${quote(header[reverse])}`;
  addNote(table, "reverse-edges", said);
  return {
    ...graph,
    tails: Int32Array.from([...tails, ...rows.map((row) => heads[row])]),
    heads: Int32Array.from([...heads, ...rows.map((row) => tails[row])]),
    capacities: Float64Array.from([...capacities, ...rows.map((row) => read(row, reverse))]),
    ...(twoWay && { twoWay: Uint8Array.from([...twoWay, ...rows.map(() => 0)]) }),
  };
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

function readCapacities(table: Table, column: number, { options }: GraphContext): Float64Array {
  const read = numberReader(table, [column], 0, options);
  const capacities = new Float64Array(table.rows.length);
  for (let row = 0; row < capacities.length; row++) {
    const capacity = read(row, column);
    if (capacity < 0) throw tableError(table, badCapacity(capacity, table.rows[row][column]), row, column);
    capacities[row] = Math.abs(capacity);
  }
  return capacities;
}

function readDirections(
  table: Table,
  { direction: column, header }: EdgeLayout,
): Pick<PackedGraph, "directed" | "twoWay"> {
  if (column === undefined) return {};
  const isFlag = header?.[column].toLowerCase() === "directed";
  const runsBothWays = ({ [column]: cell }: readonly string[], row: number): number => {
    if (isBlank(cell)) return 0;
    if (DIRECTION.test(cell)) return Number(cell.toLowerCase() === "undirected");
    if (isFlag) return Number(!parseFlag(cell, "directed", placeOf(table, row, column)));
    throw tableError(table, `expected Directed or Undirected, got ${quote(cell)}`, row, column);
  };
  return directionOf(Uint8Array.from(table.rows, runsBothWays));
}
