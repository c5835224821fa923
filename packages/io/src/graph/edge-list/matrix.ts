import type { PackedGraph } from "@div/catalogue";
import { option, type Phrase, say } from "@div/core";
import { addNote } from "../../source.js";
import { withoutTitles } from "../../table/header.js";
import { looksNumeric, numberReader } from "../../table/numbers.js";
import { isBlank, type Table, tableError } from "../../table/table.js";
import { GraphBuilder } from "../builder.js";
import { SAMPLE_ROWS } from "../cells.js";
import type { GraphContext } from "../context.js";

type Rows = Table["rows"];

/** The options that read the rows of a table as edges. */
function asEdges({ positions }: Table): Phrase {
  return [option("role", `source=${positions[0]}`), " ", option("role", `target=${positions[1]}`)];
}

function isEntry(cell: string): boolean {
  return isBlank(cell) || looksNumeric(cell);
}

/** Whether the rows are named after the columns, in order, or are numbered as R does it. The corner cell may be missing. */
export function isLabelled([header, ...rows]: Rows): boolean {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const named = (shift: number): boolean =>
    sample.every((row, at) => [row[0], `V${row[0]}`, `X${row[0]}`].includes(header[at + shift]));
  // An empty corner is sign enough, and a cell that is no number is then reported as such.
  const fits = (row: readonly string[]): boolean => row.length > 2 && (header[0] === "" || row.slice(1).every(isEntry));
  if (rows.length < 2 || !sample.every(fits)) return false;
  const size = Math.max(...sample.map((row) => row.length)) - 1;
  if (sample.length !== Math.min(size, SAMPLE_ROWS)) return false;
  if (header.length === size) return named(0) && !header.every(looksNumeric);
  const headings = new Set(header.map((heading) => heading.toLowerCase()));
  const isShuffled = header[0] === "" && sample.every(([name]) => headings.has(name.toLowerCase()));
  return (named(1) && !looksNumeric(header[0])) || isShuffled;
}

/** Reads a table as a labelled adjacency matrix, if it is one. A symmetric one is an undirected graph. O(cells). */
export function readAdjacency(whole: Table, context: GraphContext): PackedGraph | undefined {
  const table = [whole, withoutTitles({ ...whole, notes: [] })].find(({ rows }) => isLabelled(rows));
  if (!table) return undefined;
  const { options } = context;
  const size = table.rows.length - 1;
  const read = numberReader(
    table,
    Array.from({ length: size }, (_, column) => column + 1),
    1,
    options,
  );
  const builder = new GraphBuilder(context);
  const headings = table.rows[0].slice(-size);
  const byName = new Map(headings.map((heading, column) => [heading.toLowerCase(), column]));
  const columns = table.rows.slice(1).map(([name], at) => {
    const isInPlace = [name, `V${name}`, `X${name}`].includes(headings[at]);
    return isInPlace ? at : (byName.get(name.toLowerCase()) ?? -1);
  });
  const entry = (tail: number, head: number): number => (tail === head ? 0 : read(tail + 1, columns[head] + 1) || 0);
  const vertices = table.rows.slice(1).map((row, at) => {
    if (row.length > size + 1 || columns[at] < 0 || columns.indexOf(columns[at]) < at)
      throw tableError(table, "the rows of this adjacency matrix differ from its columns", at + 1);
    return builder.declare(row[0], table.lines[at + 1]);
  });
  const isSymmetric =
    !options.directed && vertices.every((tail) => vertices.every((head) => entry(tail, head) === entry(head, tail)));
  for (const tail of vertices) {
    for (const head of vertices.slice(isSymmetric ? tail : 0)) {
      if (entry(tail, head) !== 0)
        builder.edgeAttribute(builder.edge(tail, head), "weight", entry(tail, head), table.lines[tail + 1]);
    }
  }
  const how = isSymmetric
    ? "which is symmetric, so each pair is one two-way edge"
    : "with an edge from each row to each column";
  addNote(whole, "layout-guessed", say`read an adjacency matrix, ${how}; ${asEdges(table)} reads rows of edges`);
  return builder.finish(!isSymmetric);
}

/** A square of numbers. Two or three columns are usual in an edge list, so they need a matrix's values too. */
function isSquare(rows: Rows): boolean {
  const size = rows[0]?.length ?? 0;
  if (size < 2 || rows.length !== size || !rows.every((row) => row.length === size && row.every(isEntry))) return false;
  const isBinary = size === 3 && rows.every((row) => row.every((cell) => Number(cell) === 0 || Number(cell) === 1));
  return size > 3 || isBinary || rows.every((row, at) => Number(row[at]) === 0);
}

/** Throws if a table whose header does not name the ends looks like an adjacency matrix with no names. */
export function refuseBareMatrix(table: Table): void {
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  if (isSquare(sample) || (!sample[0].some(looksNumeric) && isSquare(sample.slice(1)))) {
    const fix = say`name its rows and columns alike, or give ${asEdges(table)} if these rows are edges`;
    throw tableError(table, say`this looks like an adjacency matrix; ${fix}`, 0);
  }
}
