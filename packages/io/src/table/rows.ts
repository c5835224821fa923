import { InputError, type Note } from "@div/core";
import { NEWLINE, QUOTE } from "../bytes/ascii.js";
import type { Source } from "../source.js";
import { readUtf8, utf8Text } from "../text/decode.js";
import { isWorkbook } from "../text/signature.js";
import { parseDelimited } from "./delimited.js";
import { readTable } from "./read.js";
import type { Table } from "./table.js";

/** A block holds the titles, the header and hundreds of rows, and is still small as strings. */
const BLOCK_BYTES = 1 << 16;

/** @internal A table under a header, whose rows are split only as they are needed. */
export interface Rows {
  readonly header: readonly string[];
  /** What separates the cells, unless it is a sheet. */
  readonly delimiter?: string;
  readonly notes: readonly Note[];
  /** The rows from the first, each with a cell for every heading. Throws at a row that has more. */
  rows(): AsyncGenerator<readonly string[]>;
}

/** The end of the first line, outside quotes, that makes the block from `start` long enough. */
function blockEnd(utf8: Uint8Array, start: number): number {
  let inQuotes = false;
  for (let at = start; at < utf8.length; at++) {
    if (utf8[at] === QUOTE) inQuotes = !inQuotes;
    else if (utf8[at] === NEWLINE && !inQuotes && at - start >= BLOCK_BYTES) return at + 1;
  }
  return utf8.length;
}

/** The rows of a block, in the columns at `positions`. */
function* cellsOf(block: Table, top: number, positions: readonly number[], linesBefore: number): Generator<string[]> {
  const columns = positions.map((position) => block.positions.indexOf(position));
  for (let row = top; row < block.rows.length; row++) {
    const cells = block.rows[row];
    const stray = cells.findIndex((cell, column) => cell !== "" && !columns.includes(column));
    const place = { file: block.file, line: linesBefore + block.lines[row] };
    if (stray >= 0) throw new InputError(`column ${block.positions[stray]} has a cell, but no heading`, place);
    yield columns.map((column) => cells[column] ?? "");
  }
}

/**
 * @internal Reads a table of any length. Its first block shows the delimiter, the titles and the header.
 * @param isHeading Says whether a line is one whole heading. The table then has one column, whatever its cells hold.
 */
export async function readRows(source: Source, encoding?: string, isHeading?: (line: string) => boolean): Promise<Rows> {
  const notes: Note[] = [];
  const utf8 = isWorkbook(source) ? new Uint8Array(0) : readUtf8(source, { encoding }, notes);
  const firstEnd = blockEnd(utf8, 0);
  const [top = ""] = /^(?![#%]|\/\/).*\S/m.exec(utf8Text(utf8, 0, firstEnd)) ?? [];
  const isOneColumn = !/[,;\t|]/.test(top) && isHeading?.(top.replaceAll('"', "").trim());
  const options = { encoding: "utf-8", delimiter: isOneColumn ? "tab" : undefined, hasIndexes: true };
  const first = await readTable(isWorkbook(source) ? source : { name: source.name, bytes: utf8.subarray(0, firstEnd) }, options, notes);
  const { delimiter } = first;
  const headed = [...first.rows[0].keys()].filter((column) => first.rows[0][column] !== "");
  const positions = headed.map((column) => first.positions[column]);
  async function* rows(): AsyncGenerator<readonly string[]> {
    yield* cellsOf(first, 1, positions, 0);
    let lines = 0;
    for (let start = 0, end = firstEnd; end < utf8.length; ) {
      for (; start < end; start++) if (utf8[start] === NEWLINE) lines++;
      end = blockEnd(utf8, start);
      const block = await parseDelimited(utf8Text(utf8, start, end), source.name, { ...options, delimiter }, []);
      yield* cellsOf(block, 0, positions, lines);
    }
  }
  return { header: headed.map((column) => first.rows[0][column]), delimiter, notes, rows };
}
