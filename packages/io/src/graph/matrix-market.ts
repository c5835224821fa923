import type { PackedGraph } from "@div/catalogue";
import { counted, quote } from "@div/core";
import type { GraphContext } from "./context.js";
import { linesOf, NumberedBuilder } from "./numbered.js";

const BANNER =
  /^\s*%+MatrixMarket[ \t]+matrix[ \t]+(coordinate|array)[ \t]+(real|double|integer|pattern)[ \t]+(general|symmetric)\s/i;

/**
 * Reads a square matrix in NIST's Matrix Market format. An entry is an edge from its row to its column, and a symmetric
 * matrix, of which the file has one triangle, is an undirected graph. A listed entry that is 0 or on the diagonal becomes
 * a loop, which no cut holds, so that an edge's index is its entry's position. O(length).
 */
export function readMatrixMarket(text: string, context: GraphContext): PackedGraph {
  const builder = new NumberedBuilder(context);
  const [, layout, field, symmetry] = BANNER.exec(text)?.map((word) => word.toLowerCase()) ?? [];
  if (!layout) {
    const reason = `expected a general or symmetric matrix of real, integer or pattern entries, got ${quote(text.slice(0, 80).split("\n")[0])}`;
    throw builder.fault(reason, 1);
  }
  const isSymmetric = symmetry === "symmetric";
  const width = layout === "array" ? 1 : field === "pattern" ? 2 : 3;
  let header: { size: number; entries: number; line: number } | undefined;
  let entries = 0;
  // An array goes down each column in turn.
  const next = { row: 1, column: 1 };
  for (const { words, line } of linesOf(text)) {
    if (words.length === 0) continue;
    if (!header) {
      if (words[0] !== words[1]) {
        const reason = `a graph's matrix is square, but this one is ${quote(words[0])} by ${quote(words[1])}`;
        throw builder.fault(reason, line);
      }
      const size = builder.resize(words[0], line, text.length);
      const dense = isSymmetric ? (size * (size + 1)) / 2 : size * size;
      header = { size, entries: layout === "array" ? dense : builder.count(words[2], "entries", line), line };
      continue;
    }
    if (words.length !== width)
      throw builder.fault(`expected ${counted(width, "number")}, got ${quote(words.join(" "))}`, line);
    entries++;
    const [row, column, value] = layout === "array" ? [next.row, next.column, words[0]] : words;
    const isLink = Number(row) !== Number(column) && Number(value) !== 0;
    if (isLink) builder.join(row, column, value, line);
    else if (layout === "coordinate") {
      builder.numbered(column, line);
      builder.join(row, row, value && "0", line);
    }
    if (++next.row > header.size)
      Object.assign(next, { column: next.column + 1, row: isSymmetric ? next.column + 1 : 1 });
  }
  if (entries !== header?.entries) {
    const reason = `expected ${counted(header?.entries ?? 1, "entry", "entries")}, but the file has ${entries}`;
    throw builder.fault(reason, header?.line);
  }
  return builder.finish(!isSymmetric);
}
