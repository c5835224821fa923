import type { PackedGraph } from "@div/catalogue";
import { InputError, option, say } from "@div/core";
import { NEWLINE } from "../../bytes/ascii.js";
import { needsPlan } from "../../plan/statements.js";
import { addNote, type Source } from "../../source.js";
import { parseDelimited } from "../../table/delimited.js";
import { noteLookAlikes, SIMILAR_IDS } from "../../table/look-alikes.js";
import { chooseSheet, readSheets, tableFormat } from "../../table/read.js";
import type { Table } from "../../table/table.js";
import { utf8Text } from "../../text/decode.js";
import { SAMPLE_ROWS } from "../cells.js";
import type { GraphContext } from "../context.js";
import { HEAD_BYTES } from "../detect.js";
import { isListedTwice } from "../direction.js";
import { doubtEdges } from "../doubts.js";
import { withEdgeRoles } from "../edge-roles.js";
import { withJoinedNames } from "../spacing.js";
import { mayGiveDirection } from "../vocabulary.js";
import { heedComments } from "./comments.js";
import { hasDicts, readDictLines } from "./dicts.js";
import { confirmFirstRow } from "./first-row.js";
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
  const { options, planner } = context;
  const hasEnds =
    options.columns?.length ||
    planner.statements.some(({ option: name, value }) => name === "role" && value === "source");
  const matrix = hasEnds ? undefined : readAdjacency(table, context);
  if (matrix) return { instance: matrix, format: tableFormat(table) };
  const layout = layoutOf(table, context);
  const { graph, cells } = readRows(layout, context);
  return described(layout, withEdgeRoles(confirmed(layout, graph), cells, context), context);
}

/** The graph with its vertices settled, if it casts no doubt on the first row. */
function confirmed({ table, firstRow, ends }: EdgeLayout, bare: PackedGraph): PackedGraph {
  confirmFirstRow(table, firstRow, ends, bare);
  const graph = withJoinedNames(bare, table);
  noteLookAlikes(table, graph.ids ?? [], SIMILAR_IDS);
  return graph;
}

/** The graph with its format, and with notes on all that the table leaves open. */
function described({ table, plan, ends, isUnordered }: EdgeLayout, read: PackedGraph, context: GraphContext): Found {
  const { options } = context;
  const { capacityName: _, ...unnamed } = read;
  const graph = heedComments(table, options.vertex ? unnamed : read, options);
  doubtEdges(plan, graph, context, Boolean(options.columns?.length) && plan.one("capacity") >= 0);
  const isOpen = read.directed === undefined && graph.directed && !options.directed && !options.undirected;
  if (isUnordered && isOpen && !isListedTwice(graph)) {
    const taken = `took each edge to run one way, from ${plan.names(ends, " to ")}`;
    const fix = say`${option("undirected", true)} makes them two-way, and ${option("directed", true)} confirms it`;
    addNote(table, "direction-guessed", say`${taken}; ${fix}`);
  }
  return { instance: graph, format: table.delimiter === " " ? "edgelist" : tableFormat(table) };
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
  if (headEnd < 0 || outer.options.decimal === "comma" || needsPlan(outer.options)) return undefined;
  const context: GraphContext = { ...outer, notes: [] };
  const head = await parseHead(bytes.subarray(0, headEnd), context);
  if (!head || isLabelled(head.rows)) return undefined;
  const layout = layoutOf(head, context);
  const { table, plan, header, ends, width } = layout;
  const start = lineStart(bytes, table.lines[header ? 1 : 0]);
  const isPlain = hasEveryColumn(table) && table.positions.length <= width;
  // A direction may first be stated far down its column.
  if (!isPlain || ends[0] > ends[1] || plan.one("reverse") >= 0 || header?.some(mayGiveDirection)) return undefined;
  const graph = scanEdges(bytes, start, layout);
  if (!graph) return undefined;
  const result = described(layout, confirmed(layout, graph), context);
  outer.notes.push(...context.notes);
  return result;
}

function hasEveryColumn({ positions }: Table): boolean {
  return positions.every((position, column) => position === column + 1);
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
