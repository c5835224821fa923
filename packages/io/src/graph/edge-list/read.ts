import type { PackedGraph } from "@div/catalogue";
import { InputError, option, say } from "@div/core";
import { NEWLINE } from "../../bytes/ascii.js";
import type { Source } from "../../source.js";
import { parseDelimited } from "../../table/delimited.js";
import { findColumn } from "../../table/header.js";
import { noteLookAlikes, SIMILAR_IDS } from "../../table/look-alikes.js";
import { chooseSheet, readSheets, tableFormat } from "../../table/read.js";
import type { Table } from "../../table/table.js";
import { utf8Text } from "../../text/decode.js";
import type { GraphContext } from "../context.js";
import { HEAD_BYTES } from "../detect.js";
import { heedComments } from "./comments.js";
import { hasDicts, readDictLines } from "./dicts.js";
import { confirmFirstRow, SAMPLE_ROWS } from "./first-row.js";
import { type EdgeLayout, layoutOf } from "./layout.js";
import { isLabelled, readAdjacency } from "./matrix.js";
import { readRows } from "./rows.js";
import { scanEdges } from "./scan.js";

interface Found {
  instance: PackedGraph;
  format: string;
}

/** Lines enough for twice the sample of rows, with room for comments and titles among them. */
const HEAD_LINES = 3 * SAMPLE_ROWS;

/** Reads an edge list from a workbook. */
export async function readEdgeSheet(source: Source, context: GraphContext): Promise<Found> {
  const { options, notes, file } = context;
  return readTable(chooseSheet(await readSheets(source, options, notes), file, options.sheet), context);
}

/** Reads an edge list from UTF-8 with `\n` line ends. Only text that is short or untidy becomes a table of strings. */
export async function readEdgeText(bytes: Uint8Array, context: GraphContext): Promise<Found> {
  // A vertex and two neighbours look just like an edge and its capacity.
  if (/\.adjlist$/i.test(context.file) && context.options.format === undefined) {
    const reason = say`this is an adjacency list, which is not read; save it as an edge list, or give ${option("format", "edgelist")} if it is one`;
    throw new InputError(reason, { file: context.file });
  }
  if (hasDicts(utf8Text(bytes.subarray(0, HEAD_BYTES))) && !context.options.columns?.length) {
    return { instance: readDictLines(utf8Text(bytes), context), format: "edgelist" };
  }
  return (await readClean(bytes, context)) ?? readTable(await parseTable(bytes, context), context);
}

async function parseTable(bytes: Uint8Array, { file, options, notes }: GraphContext): Promise<Table> {
  return chooseSheet([await parseDelimited(utf8Text(bytes), file, options, notes)], file);
}

function readTable(table: Table, context: GraphContext): Found {
  const matrix = context.options.columns?.length ? undefined : readAdjacency(table, context);
  if (matrix) return { instance: matrix, format: tableFormat(table) };
  const layout = layoutOf(table, context);
  return confirmed(layout, readRows(layout, context), context);
}

function confirmed({ table, firstRow, ends }: EdgeLayout, graph: PackedGraph, { options }: GraphContext): Found {
  confirmFirstRow(table, firstRow, ends, graph);
  noteLookAlikes(table, graph.ids ?? [], SIMILAR_IDS);
  const format = table.delimiter === " " ? "edgelist" : tableFormat(table);
  const { capacityName: _, ...unnamed } = graph;
  return { instance: heedComments(table, options.vertex ? unnamed : graph, options), format };
}

/** The offset at which a line, counted from 1, starts; or −1 if there is no such line. */
function lineStart(bytes: Uint8Array, line: number): number {
  let at = 0;
  for (let passed = 1; passed < line; passed++) {
    at = bytes.indexOf(NEWLINE, at) + 1;
    if (at === 0) return -1;
  }
  return at;
}

/** Lays out the first lines as a table and scans the rest as bytes. Returns nothing, and notes nothing, if it cannot. */
async function readClean(bytes: Uint8Array, outer: GraphContext): Promise<Found | undefined> {
  const headEnd = lineStart(bytes, HEAD_LINES);
  if (headEnd < 0 || outer.options.decimal === "comma") return undefined;
  const context: GraphContext = { ...outer, notes: [] };
  const head = await parseHead(bytes.subarray(0, headEnd), context);
  if (!head || isLabelled(head.rows)) return undefined;
  const layout = layoutOf(head, context);
  const { table, header, ends, width } = layout;
  const start = lineStart(bytes, table.lines[header ? 1 : 0]);
  const isPlain = hasEveryColumn(table) && table.positions.length <= width;
  if (!isPlain || ends[0] > ends[1] || (layout.direction ?? layout.reverse) !== undefined || mayNameDirection(header))
    return undefined;
  const graph = scanEdges(bytes, start, layout);
  if (!graph) return undefined;
  const result = confirmed(layout, graph, context);
  outer.notes.push(...context.notes);
  return result;
}

function hasEveryColumn({ positions }: Table): boolean {
  return positions.every((position, column) => position === column + 1);
}

/** A direction may first be stated far down such a column. */
function mayNameDirection(header: readonly string[] = []): boolean {
  return findColumn(header, ["type", "direction"]) >= 0;
}

/** The first lines as a table, if they show as much of the layout as the whole text would. */
async function parseHead(bytes: Uint8Array, { file, options, notes }: GraphContext): Promise<Table | undefined> {
  const text = utf8Text(bytes);
  // An odd quote may open a cell that goes on past these lines.
  if (text.split('"').length % 2 === 0) return undefined;
  const head = await parseDelimited(text, file, options, notes);
  const isByte = (head.delimiter ?? "") < "\x80" && !/[\w.]/.test(head.delimiter ?? "");
  return head.rows.length >= 2 * SAMPLE_ROWS && isByte && hasEveryColumn(head) ? head : undefined;
}
