import type { PackedGraph } from "@div/catalogue";
import { checkLimit, option, type Place, say } from "@div/core";
import { decodeHTMLStrict } from "entities/decode";
import { addNote } from "../source.js";
import { GraphBuilder } from "./builder.js";
import type { GraphContext } from "./context.js";
import { type DotAttributes, type DotScope, type DotValue, overlay } from "./dot-scope.js";
import { GRAPH_LIMITS } from "./limits.js";

/** What the statements of a DOT file mean: default attributes, subgraphs as endpoints and `strict`. */
export class DotGraph {
  readonly directed: boolean;
  readonly #builder: GraphBuilder;
  readonly #context: GraphContext;
  /** Every mention of a node, in order, so that a subgraph is a few stretches of it. */
  readonly #mentions: number[] = [];
  /** In a strict graph, the edge that joins each tail to each head. */
  readonly #joined?: Map<number, number>[];
  /** The edges that have a `key`, by their ends and that key. */
  readonly #keyed = new Map<string, number>();
  readonly #graphAttributes = new Map<string, string>();
  /** Whether the user said something of `dir`. */
  readonly #followsArrows: boolean;
  #implied = 0;
  #visited = 0;
  #redirected?: DotValue;

  constructor(context: GraphContext, directed: boolean, strict: boolean) {
    this.directed = directed;
    this.#builder = new GraphBuilder(context, { overwrites: true });
    this.#context = context;
    this.#followsArrows = this.#builder.needsEdgeAttribute("dir");
    if (strict) this.#joined = [];
  }

  get mentionCount(): number {
    return this.#mentions.length;
  }

  /** The vertex called `id`. A new one takes the defaults of `scope`. */
  mention(id: string, scope: DotScope, line: number): number {
    const known = this.#builder.vertexCount;
    const vertex = this.#builder.vertex(id, line);
    if (vertex === known) this.describe(vertex, scope.defaults.node);
    if (scope.depth > 0) this.#mentions.push(vertex);
    return vertex;
  }

  describe(vertex: number, attributes: DotAttributes): void {
    for (const [name, { value, line }] of attributes) {
      this.#builder.vertexAttribute(vertex, name, name === "label" ? plainLabel(value) : value, line);
    }
  }

  setDefaults(scope: DotScope, kind: "node" | "edge", attributes: DotAttributes): void {
    scope.setDefaults(kind, attributes);
    const [first] = attributes.values();
    checkLimit(
      scope.defaults[kind].size,
      GRAPH_LIMITS.defaults,
      "default attributes",
      this.#builder.place(first?.line),
    );
  }

  setGraphAttribute(scope: DotScope, name: string, value: string): void {
    if (scope.depth === 0) this.#graphAttributes.set(name, value);
  }

  /** The vertices of a subgraph, in the order in which it first names them. */
  members(scope: DotScope, place: Place): number[] {
    const members = new Set<number>();
    for (const [start, end] of scope.stretches) {
      this.#visited += end - start;
      checkLimit(this.#visited, GRAPH_LIMITS.impliedEdges, "nodes in subgraphs at the ends of edges", place);
      for (let at = start; at < end; at++) members.add(this.#mentions[at]);
    }
    return [...members];
  }

  /** Joins every vertex of each group to every vertex of the next. */
  connect(groups: number[][], scope: DotScope, attributes: DotAttributes, place: Place): void {
    for (let i = 1; i < groups.length; i++) {
      const product = groups[i - 1].length * groups[i].length;
      if (product > 1) this.#implied += product;
    }
    checkLimit(this.#implied, GRAPH_LIMITS.impliedEdges, "edges between subgraphs", place);
    const all = overlay(scope.defaults.edge, attributes);
    const dir = all.get("dir");
    if (dir && dir.value !== (this.directed ? "forward" : "none")) this.#redirected ??= dir;
    // The edges of one statement are alike, so only the first needs the attributes that get no role.
    let initial = all;
    let own = attributes;
    let made = 0;
    for (let i = 1; i < groups.length; i++) {
      for (const tail of groups[i - 1]) {
        for (const head of groups[i]) {
          if (made++ === 1) {
            initial = this.#neededIn(all);
            own = this.#neededIn(attributes);
          }
          this.#join(tail, head, initial, own);
        }
      }
    }
  }

  finish(): PackedGraph {
    for (const [name, value] of this.#graphAttributes) this.#builder.graphAttribute(name, value);
    if (this.#redirected && !this.#followsArrows) {
      const taken = this.directed ? "from tail to head as written" : "both ways";
      const said = `"dir" (line ${this.#redirected.line}) only moves arrowheads, so edges run ${taken}`;
      addNote(this.#context, "arrowheads", said);
    }
    const graph = this.#builder.finish(this.directed);
    const { options, planner } = this.#context;
    const isAsked = options.capacity !== undefined || planner.statements.some(({ value }) => value === "capacity");
    if (graph.capacityName?.toLowerCase() === "weight" && !isAsked) {
      const said = say`took "weight" as the capacity, although Graphviz means it for the layout; ${option("unit", true)} ignores it`;
      addNote(this.#context, "capacity-guessed", said);
    }
    return graph;
  }

  #neededIn(attributes: DotAttributes): DotAttributes {
    return new Map([...attributes].filter(([name]) => name === "key" || this.#builder.needsEdgeAttribute(name)));
  }

  /** A new edge takes `initial`. One that a strict graph or a key makes the same as an earlier one takes only `own`. */
  #join(tail: number, head: number, initial: DotAttributes, own: DotAttributes): void {
    const key = own.get("key")?.value;
    const identity = key && `${this.directed ? [tail, head] : [Math.min(tail, head), Math.max(tail, head)]} ${key}`;
    const joined = this.#joined?.[tail]?.get(head) ?? (this.directed ? undefined : this.#joined?.[head]?.get(tail));
    const known = joined ?? (identity ? this.#keyed.get(identity) : undefined);
    const edge = known ?? this.#builder.edge(tail, head);
    if (identity) this.#keyed.set(identity, edge);
    if (this.#joined && known === undefined) {
      this.#joined[tail] ??= new Map();
      this.#joined[tail].set(head, edge);
    }
    for (const [name, { value, line }] of known === undefined ? initial : own) {
      // The arrowheads have a note of their own.
      if (name !== "dir" || this.#followsArrows) this.#builder.edgeAttribute(edge, name, value, line);
    }
  }
}

/** A label on one line. `\N` stands for the node's id, which needs no label. */
function plainLabel(label: string): string {
  if (label === "\\N") return "";
  const text = label.replace(/\\(.)/gs, (_, char: string) => ("nlr".includes(char) ? " " : char));
  return decodeHTMLStrict(text).replace(/\s+/g, " ").trim();
}
