import type { PackedGraph } from "@div/catalogue";
import { checkLimit, InputError, LIMITS, quote } from "@div/core";
import { decodeHTMLStrict } from "entities/decode";
import { GraphBuilder } from "./builder.js";
import type { GraphContext } from "./context.js";
import { GmlTokens } from "./gml-tokens.js";
import { parseFlag } from "./values.js";

/** A key with its value. The keys of nested lists are joined with dots, as in `graphics.x`. */
interface Field {
  readonly key: string;
  readonly value: string;
  readonly line: number;
}

const KEY = /^[\p{L}_][\p{L}\p{N}_.:-]*$/u;

/**
 * Reads GML. The graph is undirected unless it says `directed 1`, and every edge must join declared nodes.
 * O(length), with no tree of the whole file.
 */
export function readGml(utf8: Uint8Array, context: GraphContext): PackedGraph {
  const tokens = new GmlTokens(utf8, context.file);
  let graph: PackedGraph | undefined;
  let creator = "";
  readList(
    tokens,
    0,
    ({ key, value }) => {
      if (key.toLowerCase() === "creator") creator = value;
    },
    (key) => {
      if (/^(?:node|edge)$/i.test(key)) throw tokens.fault(`this ${key} lies outside "graph [ … ]"`);
      if (key.toLowerCase() !== "graph") readFields(tokens, 1);
      else if (graph) throw tokens.fault("a second graph starts here; keep one graph in a file");
      else graph = readGraphList(tokens, context, !/gephi/i.test(creator));
    },
  );
  if (!graph) throw new InputError('expected GML, but found no "graph ["', { file: context.file });
  return graph;
}

/** Reads keys and values up to the end of a list, or of the file at depth 0. `onList` must read the list it is told of. */
function readList(
  tokens: GmlTokens,
  depth: number,
  onField: (field: Field) => void,
  onList: (key: string) => void,
): void {
  const opened = tokens.line;
  checkLimit(depth, LIMITS.nesting, "levels of nesting", tokens.place());
  for (let token = tokens.next(); token !== (depth === 0 ? "end" : "]"); token = tokens.next()) {
    if (token === "end") throw tokens.fault(`the file ends before the "[" of line ${opened} is closed`);
    const { value: key, line } = tokens;
    if (token !== "word" || !KEY.test(key)) throw tokens.fault(`expected a key, got ${quote(key)}`);
    const kind = tokens.next();
    if (kind === "[") onList(key);
    else if (kind === "word") onField({ key, value: tokens.value, line });
    else if (kind === "string") onField({ key, value: decodeHTMLStrict(tokens.value), line });
    else throw tokens.fault(`the key ${quote(key)} has no value`);
  }
}

function readFields(tokens: GmlTokens, depth: number, prefix = "", fields: Field[] = []): Field[] {
  readList(
    tokens,
    depth,
    (field) => fields.push(prefix ? { ...field, key: prefix + field.key } : field),
    (key) => {
      if (key === "node" || key === "edge")
        throw tokens.fault(`this ${key} lies inside another list; is a "]" missing?`);
      readFields(tokens, depth + 1, `${prefix}${key.slice(0, 80)}.`, fields);
    },
  );
  return fields;
}

/** `yDown` says that `graphics` coordinates are a screen's, as in yEd and Cytoscape. */
function readGraphList(tokens: GmlTokens, context: GraphContext, yDown: boolean): PackedGraph {
  const builder = new GraphBuilder(context);
  let directed = false;
  readList(
    tokens,
    1,
    ({ key, value }) => {
      if (key.toLowerCase() === "directed") directed = parseFlag(value, "directed", tokens.place());
      else builder.graphAttribute(key, value);
    },
    (key) => {
      const opened = tokens.line;
      const fields = readFields(tokens, 2);
      const kind = key.toLowerCase();
      if (kind === "node") addNode(builder, fields, opened, yDown);
      else if (kind === "edge") addEdge(builder, fields, opened);
    },
  );
  return builder.finish(directed);
}

/** Removes and returns the one field called `key`. Lower case comes first, since `Source` may be a user's attribute. */
function takeField(builder: GraphBuilder, fields: Field[], key: string, owner: string, line: number): Field {
  let found = fields.filter((field) => field.key === key);
  if (found.length === 0) found = fields.filter((field) => field.key.toLowerCase() === key);
  if (found.length !== 1) {
    throw builder.fault(`${owner} has ${found.length === 0 ? "no" : "more than one"} ${key}`, line);
  }
  fields.splice(fields.indexOf(found[0]), 1);
  return found[0];
}

function addNode(builder: GraphBuilder, fields: Field[], opened: number, yDown: boolean): void {
  // No edge can name a node that has no id, so its line serves as one.
  if (!fields.some(({ key }) => key.toLowerCase() === "id"))
    fields.push({ key: "id", value: `node ${builder.vertexCount + 1} (line ${opened})`, line: opened });
  const id = takeField(builder, fields, "id", "a node", opened);
  const vertex = builder.declare(id.value, id.line);
  for (const { key, value, line } of fields) {
    if (key === "graphics.x") builder.vertexAttribute(vertex, "x", value, line);
    else if (key === "graphics.y") builder.vertexAttribute(vertex, "y", yDown ? 0 - Number(value) : value, line);
    else if (key === "LabelGraphics.text") builder.vertexAttribute(vertex, "name", value, line);
    else if (!isDrawing(key)) builder.vertexAttribute(vertex, key, value, line);
  }
}

function addEdge(builder: GraphBuilder, fields: Field[], opened: number): void {
  const source = takeField(builder, fields, "source", "an edge", opened);
  const target = takeField(builder, fields, "target", "an edge", opened);
  const edge = builder.edge(builder.mention(source.value, source.line), builder.mention(target.value, target.line));
  for (const { key, value, line } of fields) {
    if (key === "directed") builder.orient(edge, parseFlag(value, key, builder.place(line)));
    else if (!isDrawing(key)) builder.edgeAttribute(edge, key, value, line);
  }
}

function isDrawing(key: string): boolean {
  return key.startsWith("graphics.") || key.startsWith("LabelGraphics.") || key.startsWith("edgeAnchor.");
}
