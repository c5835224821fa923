// Comments in edge lists, where SNAP and KONECT also say things about the graph.

import type { PackedGraph } from "@div/catalogue";
import { addNote } from "../../source.js";
import { looksNumeric } from "../../table/numbers.js";
import { dropEmptyColumns, filledLength, type Table } from "../../table/table.js";
import type { GraphReadOptions } from "../context.js";
import { namedEnds } from "./headings.js";

/** The table without the `# remarks` that may end a row of cells separated by spaces. */
export function withoutRemarks(table: Table): Table {
  if (table.delimiter !== " " || !table.rows.some((row) => row.includes("#", 2))) return table;
  const rows = table.rows.map((row) => (row.includes("#", 2) ? row.slice(0, row.indexOf("#", 2)) : row));
  return dropEmptyColumns({ ...table, rows });
}

/** The table with a comment such as `# FromNodeId ToNodeId` as its header, if it has no other. */
export function withCommentHeader(table: Table, options: GraphReadOptions): Table {
  const [first] = table.rows;
  if (options.header !== undefined || (namedEnds(first) && !first.some(looksNumeric))) return table;
  const header = table.comments
    .slice(0, 100)
    .map((comment) => comment.replace(/^[#%/\s]+/, "").split(/[,;\t|]/.test(comment) ? /[,;\t|]/ : / +/))
    .map((cells) => cells.map((cell) => cell.trim()))
    .findLast((cells) => cells.length === filledLength(first) && namedEnds(cells)?.doubtful === false);
  return header ? { ...table, rows: [header, ...table.rows], lines: [table.lines[0], ...table.lines] } : table;
}

/** The graph as undirected if a comment says that it is. Notes a stated number of edges that is not the real one. */
export function heedComments(table: Table, graph: PackedGraph, options: GraphReadOptions): PackedGraph {
  const comments = table.comments.join("\n");
  const stated = /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/im.exec(comments)?.[1];
  if (stated !== undefined && Number(stated) !== graph.tails.length) {
    const said = `a comment says that there are ${stated} edges, but there are ${graph.tails.length}; is it whole?`;
    addNote(table, "edge-count", said);
  }
  if (graph.directed !== undefined) return graph;
  const undirected = /^(?:#\s*undirected graph\b|%\s*sym\b)/im.test(comments);
  if (undirected && !options.directed && !options.undirected)
    addNote(table, "undirected-by-comment", "a comment says the graph is undirected");
  return { directed: !undirected, ...graph };
}
