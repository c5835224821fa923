import type { PackedGraph } from "@div/catalogue";
import { quote } from "@div/core";
import { unusedNote } from "../account.js";
import { looksNumeric } from "../table/numbers.js";
import type { GraphContext } from "./context.js";
import { type Line, linesOf, NumberedBuilder } from "./numbered.js";

/** A vertex is its number, its label and its place, with y pointing down. NetworkX adds pairs of a name and a value. */
function readVertex(builder: NumberedBuilder, { words: [number, label, x, y, ...rest], line }: Line): void {
  const vertex = builder.numbered(number, line);
  if (label !== undefined) builder.vertexAttribute(vertex, "label", label.replace(/^"(.*)"$/, "$1"), line);
  if (looksNumeric(x) && looksNumeric(y)) builder.vertexAttribute(vertex, "pos", [Number(x), 0 - Number(y)], line);
  for (const [name, value] of pairsIn(rest)) builder.vertexAttribute(vertex, name, value, line);
}

/** Each word that a number follows, with that number. A letter or two is one of Pajek's own settings for drawing. */
function pairsIn(words: readonly string[]): string[][] {
  return words.flatMap((word, at) =>
    word.length > 2 && !looksNumeric(word) && looksNumeric(words[at + 1]) ? [[word, words[at + 1]]] : [],
  );
}

/** Reads a Pajek network: `*Vertices n`, then any of `*Arcs`, `*Edges`, their `list` forms and `*Matrix`. O(length). */
export function readPajek(text: string, context: GraphContext): PackedGraph {
  const builder = new NumberedBuilder(context);
  let section = "";
  let size = -1;
  let cells = 0;
  for (const entry of linesOf(text)) {
    const { words, line } = entry;
    const [first, second, third] = words;
    if (first === undefined) continue;
    if (first.startsWith("*")) {
      section = first.slice(1).toLowerCase();
      cells = 0;
      if (/^(partition|vector|permutation|cluster|hierarchy)$/.test(section)) {
        context.notes.push(unusedNote(context.file, "part", [first], "nor what follows it"));
        break;
      }
      if (section === "vertices" && size >= 0)
        throw builder.fault("a second network starts here; keep one in a file", line);
      if (section === "vertices") size = builder.resize(second, line, text.length);
      if (section === "matrix" && size < 0) throw builder.fault("expected *Vertices first", line);
    } else if (section === "vertices") readVertex(builder, entry);
    else if (section === "arcs" || section === "edges") {
      const edge = builder.join(first, second, looksNumeric(third) ? third : undefined, line);
      builder.orient(edge, section === "arcs");
      for (const [name, value] of pairsIn(words.slice(2))) builder.edgeAttribute(edge, name, value, line);
    } else if (section === "arcslist" || section === "edgeslist") {
      for (const other of words.slice(1))
        builder.orient(builder.join(first, other, undefined, line), section === "arcslist");
    } else if (section === "matrix") {
      if (words.length !== size) throw builder.fault(`expected ${size} numbers, got ${words.length}`, line);
      cells++;
      for (const [at, value] of words.entries()) if (Number(value) !== 0) builder.join(cells, at + 1, value, line);
    } else throw builder.fault(`expected a section such as *Vertices or *Arcs, got ${quote(first)}`, line);
  }
  if (size < 0) throw builder.fault("expected Pajek, but found no line *Vertices");
  return builder.finish(true);
}
