import type { PackedGraph } from "@div/catalogue";
import { counted, quote } from "@div/core";
import { addNote } from "../source.js";
import type { GraphContext } from "./context.js";
import { linesOf, NumberedBuilder } from "./numbered.js";

/**
 * Reads METIS: `n m [fmt [ncon]]`, then a line of neighbours for each vertex. The digits of `fmt` say whether a line starts
 * with a size and with `ncon` weights, and whether each neighbour has a weight. Each edge stands at both its ends. O(length).
 */
export function readMetis(text: string, context: GraphContext): PackedGraph {
  const builder = new NumberedBuilder(context);
  const lines = linesOf(text);
  let header = lines.next().value;
  while (header?.words.length === 0) header = lines.next().value;
  const [n, m, format = "0", constraints = "1"] = header?.words ?? [];
  const size = builder.resize(n, header?.line ?? 1, text.length);
  const promised = builder.count(m, "edges", header.line);
  if (!/^[01]{1,3}$/.test(format))
    throw builder.fault(`expected a format of up to three digits 0 or 1, got ${quote(format)}`, header.line);
  const [sizes, weighed, edgeWeights] = Array.from(format.padStart(3, "0"), Number);
  const first = sizes + weighed * builder.count(constraints, "vertex weights", header.line);
  if (first > weighed)
    addNote(context, "unused", "did not use the vertices' sizes, or any weight of a vertex but its first");
  // A checksum: each edge's hash is added at its lower end and subtracted at its higher one, so it must end as 0.
  let balance = 0;
  let edges = 0;
  let vertex = 0;
  for (const { words, line } of lines) {
    if (++vertex > size && words.length === 0) continue;
    const own = builder.numbered(vertex, line);
    if (words.length < first || (words.length - first) % (1 + edgeWeights) !== 0)
      throw builder.fault("a weight is missing", line);
    if (weighed) builder.vertexAttribute(own, "weight", words[sizes], line);
    for (let at = first; at < words.length; at += 1 + edgeWeights) {
      const other = builder.numbered(words[at], line);
      const weight = edgeWeights ? words[at + 1] : undefined;
      const mark =
        Math.imul(Math.min(own, other) + 1, 0x9e3779b1) ^
        Math.imul(Math.max(own, other) + 1, 0x85ebca6b) ^
        Number(weight ?? 0);
      balance = (balance + Math.sign(Number(words[at]) - vertex) * Math.imul(mark, mark | 1)) | 0;
      if (Number(words[at]) > vertex) edges = builder.join(vertex, words[at], weight, line) + 1;
    }
  }
  if (edges !== promised)
    throw builder.fault(`this line promises ${counted(promised, "edge")}, but the file has ${edges}`, header.line);
  if (balance !== 0) throw builder.fault("some edge is not listed alike at both its ends; is the file cut short?");
  return builder.finish(false);
}
