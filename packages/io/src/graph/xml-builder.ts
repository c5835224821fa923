import type { PackedGraph } from "@div/catalogue";
import { checkLimit } from "@div/core";
import type { XmlElement } from "../text/xml.js";
import { GraphBuilder } from "./builder.js";
import { GRAPH_LIMITS } from "./limits.js";

/** A graph, node or edge that is open. */
export interface Owner {
  readonly element: XmlElement;
  /** The number of the vertex or edge, or a graph's depth among graphs. */
  readonly index: number;
  /** The keys of the attributes that it gave itself. */
  readonly given: string[];
}

/** The value of an attribute for the elements of a `domain`, or for `all`, that do not give its `key`. */
interface Default {
  readonly domain: string;
  readonly key: string;
  readonly name: string;
  readonly value: string;
  /** The line to blame for a bad value. The element's own by default. */
  readonly line?: number;
}

/** Builds a graph from `<node>` and `<edge>` elements, as GraphML and GEXF have them. */
export class XmlGraphBuilder extends GraphBuilder {
  readonly #defaults: Default[] = [];

  required({ name, attributes, line }: XmlElement, attribute: string): string {
    if (attributes[attribute] === undefined) throw this.fault(`<${name}> has no ${attribute}`, line);
    return attributes[attribute];
  }

  /** Adds the vertex or the edge of an element, and returns its number. */
  add(element: XmlElement): number {
    if (element.name === "node") return this.declare(this.required(element, "id"), element.line);
    const tail = this.mention(this.required(element, "source"), element.line);
    const edge = this.edge(tail, this.mention(this.required(element, "target"), element.line));
    if (element.attributes.id !== undefined) this.edgeAttribute(edge, "id", element.attributes.id, element.line);
    return edge;
  }

  set({ element, index }: Owner, name: string, value: unknown, line: number): void {
    if (value === undefined) return;
    if (element.name === "node") this.vertexAttribute(index, name, value, line);
    else if (element.name === "edge") this.edgeAttribute(index, name, value, line);
    else if (index === 0) this.graphAttribute(name, value);
  }

  addDefault(given: Default, line: number): void {
    checkLimit(this.#defaults.push(given), GRAPH_LIMITS.defaults, "default attributes", this.place(line));
  }

  applyDefaults(owner: Owner): void {
    for (const { domain, key, name, value, line = owner.element.line } of this.#defaults) {
      const applies = domain === "all" || domain === owner.element.name;
      if (applies && !owner.given.includes(key)) this.set(owner, name, value, line);
    }
  }

  /** `directed` is absent if no `<graph>` was met. */
  override finish(directed: boolean | undefined): PackedGraph {
    if (directed === undefined) throw this.fault("the file has no <graph>");
    return super.finish(directed);
  }
}
