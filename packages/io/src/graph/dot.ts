import type { PackedGraph } from "@div/catalogue";
import { checkLimit, InputError, LIMITS } from "@div/core";
import type { GraphContext } from "./context.js";
import { DotGraph } from "./dot-graph.js";
import { type DotAttributes, DotScope, type DotValue } from "./dot-scope.js";
import { DotTokens } from "./dot-tokens.js";

/** One side of an edge operator: a list of nodes or a subgraph. */
type Endpoint = number[] | DotScope;

/**
 * Reads Graphviz's DOT language, making nodes and edges as the statements go by, with no syntax tree.
 * O(length + edges). The recursion is as deep as the subgraphs, which `LIMITS.nesting` bounds.
 */
export function readDot(text: string, context: GraphContext): PackedGraph {
  const tokens = new DotTokens(text, context.file);
  const strict = tokens.accept("strict");
  const directed = tokens.accept("digraph");
  if (!directed && !tokens.accept("graph")) throw tokens.unexpected('"graph" or "digraph"');
  if (tokens.atId()) tokens.id("a name");
  const graph = new DotGraph(context, directed, strict);
  readBody(tokens, graph, new DotScope());
  tokens.accept(";");
  if (tokens.kind !== "end") throw tokens.unexpected("the file to end after its one graph");
  return graph.finish();
}

function readBody(tokens: DotTokens, graph: DotGraph, scope: DotScope): void {
  checkLimit(scope.depth, LIMITS.nesting, "levels of nesting", tokens.place());
  tokens.expect("{");
  const start = graph.mentionCount;
  while (!tokens.accept("}")) if (!tokens.accept(";")) readStatement(tokens, graph, scope);
  if (graph.mentionCount > start) scope.stretches.push([start, graph.mentionCount]);
}

function readStatement(tokens: DotTokens, graph: DotGraph, scope: DotScope): void {
  const { kind, line } = tokens;
  if (kind === "graph" || kind === "node" || kind === "edge") {
    tokens.advance();
    if (tokens.kind !== "[") throw tokens.unexpected(`"[" after the keyword ${kind}`);
    const attributes = readAttributes(tokens);
    if (kind !== "graph") graph.setDefaults(scope, kind, attributes);
    else for (const [name, { value }] of attributes) graph.setGraphAttribute(scope, name, value);
  } else if (kind === "subgraph" || kind === "{") {
    readChain(tokens, graph, scope, readSubgraph(tokens, graph, scope));
  } else {
    const id = tokens.id('a statement or "}"');
    if (tokens.accept("=")) graph.setGraphAttribute(scope, id, tokens.id("a value"));
    else readChain(tokens, graph, scope, readNodes(tokens, graph, scope, id, line));
  }
}

/** Reads the rest of a node or edge statement, after its first endpoint. */
function readChain(tokens: DotTokens, graph: DotGraph, scope: DotScope, first: Endpoint): void {
  const place = tokens.place();
  const chain = [first];
  while (acceptEdgeOperator(tokens, graph.directed)) {
    const { kind, line } = tokens;
    if (kind === "subgraph" || kind === "{") chain.push(readSubgraph(tokens, graph, scope));
    else chain.push(readNodes(tokens, graph, scope, tokens.id("a node or subgraph"), line));
  }
  const attributes = readAttributes(tokens);
  if (chain.length > 1) {
    const groups = chain.map((end) => (Array.isArray(end) ? end : graph.members(end, place)));
    graph.connect(groups, scope, attributes, place);
  } else if (Array.isArray(first)) for (const vertex of first) graph.describe(vertex, attributes);
}

function acceptEdgeOperator(tokens: DotTokens, directed: boolean): boolean {
  const right = directed ? "->" : "--";
  const wrong = directed ? "--" : "->";
  if (tokens.kind !== wrong) return tokens.accept(right);
  const reason = `the edges of a ${directed ? "digraph" : "graph"} are written "${right}", not "${wrong}"`;
  throw new InputError(reason, tokens.place());
}

function readSubgraph(tokens: DotTokens, graph: DotGraph, parent: DotScope): DotScope {
  const scope = parent.open(tokens.accept("subgraph") && tokens.atId() ? tokens.id("a name") : undefined);
  readBody(tokens, graph, scope);
  return scope;
}

/** Reads nodes with commas between them, the first id having been read. Ports make no difference to a cut. */
function readNodes(tokens: DotTokens, graph: DotGraph, scope: DotScope, first: string, line: number): number[] {
  const vertices: number[] = [];
  for (let id = first; ; id = tokens.id("a node")) {
    vertices.push(graph.mention(id, scope, line));
    for (let parts = 0; parts < 2 && tokens.accept(":"); parts++) tokens.id("a port");
    if (!tokens.accept(",")) return vertices;
  }
}

function readAttributes(tokens: DotTokens): DotAttributes {
  const attributes = new Map<string, DotValue>();
  while (tokens.accept("[")) {
    while (!tokens.accept("]")) {
      const name = tokens.id('an attribute or "]"');
      tokens.expect("=");
      const { kind, line } = tokens;
      const value = tokens.id("a value");
      attributes.set(name, { value: kind === "html" ? value.replace(/<[^<>]*>/g, " ") : value, line });
      if (!tokens.accept(",")) tokens.accept(";");
    }
  }
  return attributes;
}
