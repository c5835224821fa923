// NetworkX's `write_edgelist` puts a Python dict after the two ends: `a b {'weight': 3}`.
import type { PackedGraph } from "@div/catalogue";
import { quote } from "@div/core";
import { lineEnd } from "../../text/lines.js";
import { GraphBuilder } from "../builder.js";
import type { GraphContext } from "../context.js";
import { withJoinedNames } from "../spacing.js";

/** A name may start with `#`, so a comment has a space after that, or no dict. */
const SKIPPED = /^\s*(?:#(?:[\s#]|[^{]*$)|$)/;
const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|[^'"()[\]{},:]+|./g;

/** Whether the first line that is no comment ends in a dict. */
export function hasDicts(head: string): boolean {
  const first = head.split("\n").find((line) => !SKIPPED.test(line));
  return /[ \t,;]\{(?:['"]|\}\s*$)/.test(first ?? "");
}

/** A literal without its quotes, or without a wrapper such as `np.float64(…)`. */
function plain(literal: string): string {
  return literal.trim().replace(/^(?:np|numpy)\.\w+\((.*)\)$|^'(.*)'$|^"(.*)"$/, "$1$2$3");
}

/** The keys and values at the top level of a dict, as text; or nothing if it is not one. */
function entriesOf(dict: string): string[][] | undefined {
  if (!dict.startsWith("{") || !dict.endsWith("}")) return undefined;
  const entries = [[""]];
  let depth = 0;
  for (const [token] of dict.slice(1, -1).matchAll(TOKEN)) {
    const entry = entries[entries.length - 1];
    if ("([{".includes(token)) depth++;
    if (token === "'" || token === '"' || (")]}".includes(token) && --depth < 0)) return undefined;
    if (depth === 0 && token === ",") entries.push([""]);
    else if (depth === 0 && token === ":") entry.push("");
    else entry[entry.length - 1] += token;
  }
  const filled = entries.filter((entry) => entry.join(":").trim() !== "");
  return depth === 0 && filled.every((entry) => entry.length === 2)
    ? filled.map((entry) => entry.map(plain))
    : undefined;
}

/** The cells before a dict. Whatever stands just before the dict also separates them. */
function endsOf(start: string): string[] {
  const cells = start.trim();
  const mark = /[,;]$/.exec(cells)?.[0];
  if (mark)
    return cells
      .slice(0, -1)
      .split(mark)
      .map((cell) => cell.trim());
  return cells.split(start.endsWith("\t") ? "\t" : /\s+/).map((cell) => cell.trim());
}

/** Reads lines of two ends and a dict of attributes. O(length). */
export function readDictLines(text: string, context: GraphContext): PackedGraph {
  const builder = new GraphBuilder(context);
  for (let at = 0, line = 1; at < text.length; at = lineEnd(text, at) + 1, line++) {
    const row = text.slice(at, lineEnd(text, at)).trim();
    if (SKIPPED.test(row)) continue;
    const brace = row.includes("{") ? row.indexOf("{") : row.length;
    const ends = endsOf(row.slice(0, brace));
    const entries = entriesOf(row.slice(brace) || "{}");
    if (ends.length !== 2 || ends.includes("") || !entries) {
      throw builder.fault(`expected two ends and a dict, got ${quote(row)}`, line);
    }
    const edge = builder.edge(builder.vertex(ends[0], line), builder.vertex(ends[1], line));
    for (const [name, value] of entries) builder.edgeAttribute(edge, name, value, line);
  }
  return withJoinedNames(builder.finish(true), context);
}
