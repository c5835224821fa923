// The files that may come with a graph: its terminals and its positions.

import { idFinder, idOf, type PackedGraph } from "@div/catalogue";
import { counted, didYouMean, figure, InputError, quote } from "@div/core";
import { addNote, checkSource, type Source } from "../source.js";
import { findColumn, withoutTitles } from "../table/header.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { chooseSheet, readSheets } from "../table/read.js";
import { isBlank, type Table, tableError } from "../table/table.js";
import { readText } from "../text/decode.js";
import { isWorkbook } from "../text/signature.js";
import type { GraphContext } from "./context.js";

const X_NAMES = ["x", "longitude", "lon", "long", "lng", "easting", "xcoord", "xcoordinate"];
const Y_NAMES = ["y", "latitude", "lat", "northing", "ycoord", "ycoordinate"];
const ID_NAMES = ["id", "node", "nodeid", "vertex", "name"];

/** A function that gives the vertex with an id, or else with a unique label, or −1. */
function vertexFinder(graph: PackedGraph): (name: string) => number {
  const find = idFinder(graph);
  const labelled = new Map<string | undefined, number>();
  for (const [vertex, label] of graph.labels?.entries() ?? []) labelled.set(label, labelled.has(label) ? -1 : vertex);
  return (name) => (find(name) >= 0 ? find(name) : (labelled.get(name) ?? -1));
}

/** The ids of the terminals in a file. A line is one whole name, whatever it holds, and the first may be a heading. */
async function readTerminals(source: Source, graph: PackedGraph, { options, notes }: GraphContext): Promise<string[]> {
  checkSource(source);
  const file = source.name;
  const find = vertexFinder(graph);
  const sheet = isWorkbook(source) ? chooseSheet(await readSheets(source, {}, notes), file) : undefined;
  const lines =
    sheet?.rows.map((row) => row.join(",")) ?? readText(source, { encoding: options.encoding }, notes).split("\n");
  const ids: string[] = [];
  let isFirst = true;
  for (const [at, raw] of lines.entries()) {
    // A spreadsheet may have quoted the name, or left empty cells after it.
    const plain = raw
      .trim()
      .replace(/[,;\t]+$/, "")
      .replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"'));
    const vertex = [raw.trim(), plain].map(find).find((found) => found >= 0);
    if (vertex === undefined && (plain === "" || plain.startsWith("#"))) continue;
    if (vertex !== undefined) ids.push(idOf(graph, vertex));
    else if (isFirst && /^(node|vertex|vertice|source|sink|terminal|zone|id|name|label)s?([ _]?id)?$/i.test(plain)) {
      addNote({ file, notes }, "header-guessed", `took ${quote(plain)} as a heading`);
    } else {
      const hint = didYouMean(plain, [
        ...(graph.ids ?? []),
        ...(graph.labels ?? []).filter((label) => label !== undefined),
      ]);
      const reason = `no one vertex is called ${quote(plain)}${hint}`;
      throw new InputError(reason, { file, line: sheet?.lines[at] ?? at + 1 });
    }
    isFirst = false;
  }
  if (ids.length === 0) throw new InputError("expected one terminal a line, but found none", { file });
  return ids;
}

/** The columns of the id, x and y, by their headings or else by their order, and the first row of data. */
function positionColumns(table: Table): { columns: number[]; first: number } {
  const [header] = table.rows;
  const x = findColumn(header, X_NAMES);
  const y = findColumn(header, Y_NAMES);
  const id = findColumn(header, ID_NAMES);
  if (x >= 0 && y >= 0)
    return { columns: [id >= 0 ? id : [0, 1, 2].findIndex((at) => at !== x && at !== y), x, y], first: 1 };
  const width = header.filter((cell) => cell !== ";" && cell !== "").length;
  if (width !== 3) throw tableError(table, "expected three columns, or columns headed id, x and y", 0);
  const first = looksNumeric(header[1]) ? 0 : 1;
  if (first === 1) addNote(table, "columns-guessed", `took ${quote(header[1])} as x and ${quote(header[2])} as y`);
  return { columns: [0, 1, 2], first };
}

/** A TNTP line ends in a semicolon, has any white space between its cells, and may start with a tilde if it is the heading. */
function withoutTntpMarks(text: string): string {
  return text.replace(/^~?([^;,\n]*);[ \t\r]*$/gm, (_, cells: string) => cells.trim().split(/\s+/).join("\t"));
}

async function readPositions(
  source: Source,
  graph: PackedGraph,
  context: GraphContext,
): Promise<Pick<PackedGraph, "x" | "y">> {
  checkSource(source);
  const { options, notes } = context;
  const text = isWorkbook(source) ? undefined : readText(source, { encoding: options.encoding }, notes);
  const plain = text && { name: source.name, bytes: new TextEncoder().encode(withoutTntpMarks(text)) };
  const table = withoutTitles(chooseSheet(await readSheets(plain || source, {}, notes), source.name));
  const { columns, first } = positionColumns(table);
  const read = numberReader(table, columns.slice(1), first, {
    decimal: options.decimal ?? (table.rows.some((row) => row[columns[1]]?.includes(",")) ? undefined : "point"),
  });
  const find = vertexFinder(graph);
  const x = new Float64Array(graph.vertexCount).fill(Number.NaN);
  const y = x.slice();
  let placed = 0;
  for (let row = first; row < table.rows.length; row++) {
    const vertex = find(table.rows[row][columns[0]]);
    if (vertex < 0 || isBlank(table.rows[row][columns[1]]) || isBlank(table.rows[row][columns[2]])) continue;
    const across = read(row, columns[1]);
    const up = read(row, columns[2]);
    if (Number.isNaN(x[vertex])) placed++;
    else if (across !== x[vertex] || up !== y[vertex])
      throw tableError(table, `${quote(idOf(graph, vertex))} has two positions`, row);
    x[vertex] = across;
    y[vertex] = up;
  }
  if (placed === 0) throw tableError(table, "none of these ids is a vertex of the graph", first);
  if (placed < graph.vertexCount) {
    const said = `has no position for ${figure(graph.vertexCount - placed)} of the ${counted(graph.vertexCount, "vertex", "vertices")}`;
    addNote(table, "positions-missing", said);
  }
  return { x, y };
}

/** The graph with the terminals and the positions of the files that the options give. */
export async function withCompanions(graph: PackedGraph, context: GraphContext): Promise<PackedGraph> {
  const { sources, sinks, positions } = context.options;
  // The solver takes lists of ids under the same names, and a program may give both the same options.
  const isFile = (given: Source | undefined): given is Source => given !== undefined && !Array.isArray(given);
  return {
    ...graph,
    ...(isFile(sources) && { source: await readTerminals(sources, graph, context) }),
    ...(isFile(sinks) && { sink: await readTerminals(sinks, graph, context) }),
    ...(positions && (await readPositions(positions, graph, context))),
  };
}
