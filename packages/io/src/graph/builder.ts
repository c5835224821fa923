import type { PackedGraph } from "@div/catalogue";
import { checkLimit, didYouMean, InputError, IntList, Labels, LIMITS, type Place, quote } from "@div/core";
import type { GraphContext } from "./context.js";
import { directionOf } from "./direction.js";
import { type AttributeRules, GraphAttributes } from "./graph-attributes.js";
import { GRAPH_LIMITS } from "./limits.js";
import { TerminalAttributes } from "./terminals.js";

/** Gathers the vertices, edges and attributes of any format that has attributes, and packs them. */
export class GraphBuilder {
  readonly ids = new Labels();
  readonly #context: GraphContext;
  readonly #tails = new IntList();
  readonly #heads = new IntList();
  /** For each edge up to the last with a direction: 0 if it states no direction, 1 if it runs one way and 2 if both. */
  readonly #ways = new IntList();
  /** The vertices that edges have named and no node has declared yet, each with the line of its first mention. */
  readonly #undeclared = new Map<number, number>();
  readonly #attributes: GraphAttributes;
  readonly #terminals = new TerminalAttributes();

  constructor(context: GraphContext, rules: AttributeRules = {}) {
    this.#context = context;
    this.#attributes = new GraphAttributes(context, rules);
  }

  get vertexCount(): number {
    return this.ids.names.length;
  }

  place(line?: number): Place {
    return { file: this.#context.file, line };
  }

  fault(reason: string, line?: number): InputError {
    return new InputError(reason, this.place(line));
  }

  /** The vertex called `id`, which is added if it is new. */
  vertex(id: string, line?: number): number {
    const vertex = this.ids.intern(id);
    if (vertex >= GRAPH_LIMITS.names) checkLimit(vertex + 1, GRAPH_LIMITS.names, "named vertices", this.place(line));
    return vertex;
  }

  /** The vertex that a node declares. Declaring it twice is an error. */
  declare(id: string, line?: number): number {
    const known = this.vertexCount;
    const vertex = this.vertex(id, line);
    if (vertex === known || this.#undeclared.delete(vertex)) return vertex;
    throw this.fault(`two nodes have the id ${quote(id)}`, line);
  }

  /** The vertex that an edge names, which some node must declare before {@link finish}. */
  mention(id: string, line: number): number {
    const known = this.vertexCount;
    const vertex = this.vertex(id, line);
    if (vertex === known) this.#undeclared.set(vertex, line);
    return vertex;
  }

  /** Adds an edge and returns its index. */
  edge(tail: number, head: number): number {
    const edge = this.#tails.length;
    if (edge >= LIMITS.entries) checkLimit(edge + 1, LIMITS.entries, "edges", this.place());
    this.#tails.push(tail);
    this.#heads.push(head);
    return edge;
  }

  /** Gives an edge a direction of its own. */
  orient(edge: number, directed: boolean): void {
    while (this.#ways.length <= edge) this.#ways.push(0);
    this.#ways.set(edge, directed ? 1 : 2);
  }

  /** Whether an attribute of the edges may get a role, or is asked for. */
  needsEdgeAttribute(name: string): boolean {
    return this.#attributes.edges.holds(name);
  }

  vertexAttribute(vertex: number, name: string, value: unknown, at: number): void {
    this.#attributes.addToVertex(vertex, name, value, at);
  }

  edgeAttribute(edge: number, name: string, value: unknown, at: number): void {
    this.#attributes.edges.add(edge, name, value, at);
  }

  graphAttribute(name: string, value: unknown): void {
    this.#terminals.add(name, value);
    this.#attributes.details.addSystem(name, value);
  }

  /** `directed` holds for the edges with no direction of their own. */
  finish(directed: boolean): PackedGraph {
    for (const [vertex, line] of this.#undeclared) {
      const declared = this.ids.names.filter((_, other) => !this.#undeclared.has(other));
      throw this.fault(undeclaredNode(this.ids.names[vertex], declared), line);
    }
    const graph = this.#attributes.finish({
      ...this.#direction(directed),
      vertexCount: this.vertexCount,
      ids: this.ids.names,
      tails: this.#tails.done(),
      heads: this.#heads.done(),
    });
    return { ...graph, ...this.#terminals.finish(this.#context, this.ids, graph.labels) };
  }

  #direction(directed: boolean): Pick<PackedGraph, "directed" | "twoWay"> {
    const stated = new Uint8Array(this.#tails.length);
    stated.set(this.#ways.done());
    return stated.some(Boolean)
      ? directionOf(stated.map((ways) => (ways === 0 ? Number(!directed) : ways - 1)))
      : { directed };
  }
}

/** Why an edge cannot end at `id`. */
export function undeclaredNode(id: string, declared: readonly string[]): string {
  return `an edge ends at ${quote(id)}, but no node has that id${didYouMean(id, declared)}`;
}
