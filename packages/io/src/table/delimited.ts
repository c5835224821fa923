import { checkLimit, counted, LIMITS, type Note, quote } from "@div/core";
import { addNote, type TableOptions } from "../source.js";
import { lineAt, lineEnd } from "../text/lines.js";
import { declaredDelimiter, detectDelimiter, namedDelimiter } from "./delimiter.js";
import { quotedReader } from "./quoted.js";
import { dropEmptyColumns, type Table } from "./table.js";

interface TextOptions extends TableOptions {
  readonly format?: string;
  /** Whether a row may start with an edge's index, as in `#1`, whatever follows it. */
  readonly hasIndexes?: boolean;
}

/** A name such as `#1` may start a row of a delimited file, so a comment needs a space after its mark or no delimiter. */
function isComment(line: string, delimiter: string, hasIndexes = false): boolean {
  const mark = /^ *(?:#+|%+|\/\/)/.exec(line)?.[0];
  if (mark === undefined || (hasIndexes && /^ *#\d/.test(line))) return false;
  return delimiter === " " || line[mark.length] === " " || !line.includes(delimiter);
}

/** Trims a cell. `="007"` is how exports make Excel keep leading zeros. */
function cleanCell(cell: string): string {
  const text = cell.trim();
  return text.startsWith('="') && /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}

/** Splits text from `readText` into a table. Titles are still in it. Text with no quotes loads no library. */
export async function parseDelimited(
  text: string,
  file: string,
  options: TextOptions,
  notes: Note[],
): Promise<Table> {
  const declared = declaredDelimiter(text);
  const byFormat = options.format?.toLowerCase() === "tsv" ? "\t" : undefined;
  const delimiter = namedDelimiter(options.delimiter ?? byFormat ?? declared ?? detectDelimiter(text));
  const readQuoted = text.includes('"') ? await quotedReader(text, delimiter) : undefined;
  const rows: string[][] = [];
  const lines: number[] = [];
  const comments: string[] = [];
  let width = 0;
  let cellCount = 0;
  for (let at = 0, line = 1, end = 0; at < text.length; at = end + 1, line++) {
    end = lineEnd(text, at);
    const raw = text.slice(at, end);
    if (raw === "" || (line === 1 && declared !== undefined)) continue;
    if (isComment(raw, delimiter, options.hasIndexes)) {
      comments.push(raw.trim());
      continue;
    }
    const quoted = raw.includes('"') ? readQuoted?.(at, { file, line }) : undefined;
    const split =
      quoted?.cells ?? (delimiter === " " ? raw.trim().split(/[ \t]+/) : raw.split(delimiter, LIMITS.entries + 1));
    cellCount += split.length;
    checkLimit(cellCount, LIMITS.entries, "cells", { file });
    const cells = split.map(cleanCell);
    if (cells.some((cell) => cell !== "")) {
      checkLimit(rows.push(cells), LIMITS.nodes, "rows", { file });
      lines.push(line);
      width = Math.max(width, cells.length);
    }
    if (quoted !== undefined && quoted.end > end) {
      end = quoted.end;
      line += lineAt(text.slice(at, end), Infinity) - 1;
    }
  }
  const positions = Array.from({ length: width }, (_, column) => column + 1);
  const table = { file, rows, lines, positions, comments, delimiter, notes };
  if (comments.length > 0) {
    const said = `skipped ${counted(comments.length, "comment line")}, from ${quote(comments[0])}`;
    addNote(table, "comments-skipped", said);
  }
  return dropEmptyColumns(table);
}
