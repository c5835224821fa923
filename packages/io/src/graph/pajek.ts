import type { PackedGraph } from "@div/catalogue";
import { quote } from "@div/core";
import { unusedNote } from "../account.js";
import { looksNumeric } from "../table/numbers.js";
import type { GraphContext } from "./context.js";
import { type Line, NumberedBuilder } from "./numbered.js";
import { type Part, projectOf, unquoted } from "./pajek-project.js";

/** A vertex is its number, its label and its place, with y pointing down. NetworkX adds pairs of a name and a value. */
function readVertex(builder: NumberedBuilder, { words: [number, label, x, y, ...rest], line }: Line): void {
  const vertex = builder.numbered(number, line);
  if (label !== undefined) builder.vertexAttribute(vertex, "label", unquoted(label), line);
  if (looksNumeric(x) && looksNumeric(y)) builder.vertexAttribute(vertex, "pos", [Number(x), 0 - Number(y)], line);
  for (const [name, value] of pairsIn(rest)) builder.vertexAttribute(vertex, name, value, line);
}

/** Each word that a number follows, with that number. A letter or two is one of Pajek's own settings for drawing. */
function pairsIn(words: readonly string[]): string[][] {
  return words.flatMap((word, at) =>
    word.length > 2 && !word.startsWith('"') && !looksNumeric(word) && looksNumeric(words[at + 1])
      ? [[word, words[at + 1]]]
      : [],
  );
}

/** Reads the lines of one network. */
class NetworkReader {
  size = -1;
  readonly #builder: NumberedBuilder;
  readonly #context: GraphContext;
  readonly #textLength: number;
  /** The name of each relation that has one, by its number. */
  readonly #relations = new Map<string, string>();
  #section = "";
  #relation?: string;
  /** The vertices of the first kind, in a network that has two. */
  #firstKind = 0;
  #matrixRows = 0;

  constructor(builder: NumberedBuilder, context: GraphContext, textLength: number) {
    this.#builder = builder;
    this.#context = context;
    this.#textLength = textLength;
  }

  read(entry: Line): void {
    const { line } = entry;
    const section = this.#section;
    // A line may name its own relation, as in `2: 1 3`.
    const own = /^(\d+):$/.exec(entry.words[0])?.[1];
    const words = own === undefined ? entry.words : entry.words.slice(1);
    const [first = "", second, third] = words;
    const join = (tail: string | number, head: string | number, weight?: string): number => {
      const edge = this.#builder.join(tail, head, weight, line);
      this.#builder.orient(edge, !section.startsWith("edges"));
      const relation = own ?? this.#relation;
      if (relation !== undefined) this.#builder.edgeAttribute(edge, "relation", this.#nameOf(relation), line);
      return edge;
    };
    if (first.startsWith("*")) this.#open(entry);
    else if (section === "vertices") readVertex(this.#builder, entry);
    else if (section === "arcs" || section === "edges") {
      const edge = join(first, second, looksNumeric(third) ? third : undefined);
      const label = words.includes("l", 2) ? words[words.indexOf("l", 2) + 1] : undefined;
      if (label !== undefined) this.#builder.edgeAttribute(edge, "label", unquoted(label), line);
      for (const [name, value] of pairsIn(words.slice(2))) this.#builder.edgeAttribute(edge, name, value, line);
    } else if (section === "arcslist" || section === "edgeslist")
      for (const other of words.slice(1)) join(first, other);
    else if (section === "matrix") {
      const width = this.size - this.#firstKind;
      if (words.length !== width) throw this.#builder.fault(`expected ${width} numbers, got ${words.length}`, line);
      this.#matrixRows++;
      for (const [at, value] of words.entries())
        if (Number(value) !== 0) join(this.#matrixRows, this.#firstKind + at + 1, value);
    } else throw this.#builder.fault(`expected a section such as *Vertices or *Arcs, got ${quote(first)}`, line);
  }

  #open({ words: [first, ...rest], line }: Line): void {
    const [, section, tail] = /^\*([a-z]*)(.*)/is.exec([first, ...rest].join(" ")) ?? [];
    this.#section = section.toLowerCase();
    this.#matrixRows = 0;
    const [, relation, name] = /^\s*:\s*(\d+)\s*(.*)/s.exec(tail) ?? [];
    this.#relation = relation;
    if (name) this.#relations.set(relation, unquoted(name));
    if (this.#section === "matrix" && this.size < 0) throw this.#builder.fault("expected *Vertices first", line);
    if (this.#section !== "vertices") return;
    if (this.size >= 0) throw this.#builder.fault("a second network starts here; give each a line *Network NAME", line);
    this.size = this.#builder.resize(rest[0], line, this.#textLength);
    this.#firstKind = /^\d+$/.test(rest[1] ?? "") ? Number(rest[1]) : 0;
  }

  /** A relation goes by its name, unless it has none or is asked for by its number. */
  #nameOf(number: string): string {
    const isAsked = this.#context.planner.statements.some(
      ({ option, value }) => option === "where" && value === number,
    );
    return isAsked ? number : (this.#relations.get(number) ?? number);
  }
}

/** Gives the vertices the values of a partition or a vector as an attribute, if it has one for each. */
function addValues(builder: NumberedBuilder, { name, kind, lines }: Part, size: number): boolean {
  const values = [...lines()].filter(({ words }) => !words[0].startsWith("*"));
  if ((kind !== "partition" && kind !== "vector") || values.length !== size) return false;
  for (const [at, { words, line }] of values.entries())
    builder.vertexAttribute(
      builder.numbered(at + 1, line),
      name.replace(/\.(?:clu|vec)$/i, "") || kind,
      words[0],
      line,
    );
  return true;
}

/**
 * Reads a Pajek network: `*Vertices n`, then any of `*Arcs`, `*Edges`, their `list` forms and `*Matrix`. In a project, the
 * partitions and vectors are attributes of the vertices. O(length).
 */
export function readPajek(text: string, context: GraphContext): PackedGraph {
  const builder = new NumberedBuilder(context);
  const { network, others } = projectOf(text, context);
  const reader = new NetworkReader(builder, context, text.length);
  for (const line of network?.lines() ?? []) reader.read(line);
  if (reader.size < 0) throw builder.fault("expected Pajek, but found no network with a line *Vertices");
  const unused = others.filter((part) => !addValues(builder, part, reader.size)).map(({ name, kind }) => name || kind);
  if (unused.length > 0) context.notes.push(unusedNote(context.file, "part", unused));
  return builder.finish(true);
}
