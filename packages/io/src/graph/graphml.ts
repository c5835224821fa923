import type { PackedGraph } from "@div/catalogue";
import { option, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { walkXml, type XmlElement, type XmlVisitor } from "../text/xml.js";
import type { GraphContext } from "./context.js";
import { parseFlag } from "./values.js";
import { type Owner, XmlGraphBuilder } from "./xml-builder.js";

/** What a `<key>` declares about an attribute. */
interface Key {
  readonly name: string;
  /** The kind of element that it is for, or `all`. */
  readonly domain: string;
  /** Whether it holds yEd's drawing data and not a value. */
  readonly drawing: boolean;
}

/** An open element, with the direction of the edges in it that give none. */
type Scope = Owner & { readonly directed: boolean };

/** The elements that each structural element may lie directly in. */
const PARENTS = new Map([
  ["graph", ["graphml", "node", "edge"]],
  ["node", ["graph"]],
  ["edge", ["graph"]],
]);

/** Reads GraphML. Nested graphs are flattened into one, and hyperedges are refused. O(length). */
export function readGraphml(utf8: Uint8Array, context: GraphContext): PackedGraph {
  const reader = new GraphmlReader(context);
  walkXml(utf8, context.file, reader);
  return reader.finish();
}

class GraphmlReader implements XmlVisitor {
  readonly #builder: XmlGraphBuilder;
  readonly #keys = new Map<string, Key>();
  readonly #owners: Scope[] = [];
  /** The `<data>` element that is open. What it holds is no part of the graph's structure. */
  #data?: XmlElement;
  #directed?: boolean;
  readonly #context: GraphContext;
  /** The first line on which yEd's arrows say something else than the edge's direction. */
  #redrawn?: number;

  constructor(context: GraphContext) {
    this.#builder = new XmlGraphBuilder(context);
    this.#context = context;
  }

  open(element: XmlElement): void {
    const { name, parent, line } = element;
    if (this.#data) return;
    if (!parent && name !== "graphml") throw this.#builder.fault(`expected GraphML, got ${quote(`<${name}>`)}`, line);
    if (name === "data") this.#data = element;
    else if (name === "key") this.#declareKey(element);
    else if (name === "hyperedge") throw this.#builder.fault("hyperedges are not read; an edge has two ends", line);
    else if (name === "locator") throw this.#builder.fault("a <locator> points outside the file", line);
    else if (PARENTS.has(name)) this.#owners.push(this.#openOwner(element));
    else if (PARENTS.has(name.toLowerCase())) throw this.#builder.fault(`write <${name}> in lower case`, line);
  }

  close(element: XmlElement): void {
    const owner = this.#owners.at(-1);
    if (element === this.#data) {
      this.#data = undefined;
      if (owner && owner.element === element.parent) this.#readData(owner, element);
    } else if (this.#data) {
      if (owner) this.#readDrawing(owner, element);
    } else if (element === owner?.element) {
      this.#builder.applyDefaults(owner);
      this.#owners.pop();
    } else if (element.name === "default" && element.parent?.name === "key") this.#readDefault(element, element.parent);
  }

  finish(): PackedGraph {
    if (this.#redrawn !== undefined && this.#directed && !this.#context.options.undirected) {
      const drawn = `the arrows drawn on line ${this.#redrawn} do not count, so edges run from source to target`;
      addNote(this.#context, "arrowheads", say`${drawn}; ${option("undirected", true)} makes them two-way`);
    }
    return this.#builder.finish(this.#directed);
  }

  #declareKey(element: XmlElement): void {
    const id = this.#builder.required(element, "id");
    const { attributes, line } = element;
    if (this.#directed !== undefined) throw this.#builder.fault("a <key> must come before the <graph>", line);
    const key = {
      name: attributes["attr.name"] ?? id,
      domain: attributes.for ?? "all",
      drawing: "yfiles.type" in attributes,
    };
    if (this.#keys.has(`${key.domain} ${id}`))
      throw this.#builder.fault(`the key ${quote(id)} is declared twice`, line);
    this.#keys.set(`${key.domain} ${id}`, key);
  }

  #readDefault({ text, line }: XmlElement, { attributes }: XmlElement): void {
    const key = this.#keys.get(`${attributes.for ?? "all"} ${attributes.id}`);
    if (key && !key.drawing) this.#builder.addDefault({ ...key, key: key.name, value: text.trim(), line }, line);
  }

  #openOwner(element: XmlElement): Scope {
    const builder = this.#builder;
    const { name, parent, attributes, line } = element;
    if (!PARENTS.get(name)?.includes(parent?.name ?? "")) {
      throw builder.fault(`<${name}> cannot lie in ${quote(`<${parent?.name}>`)}`, line);
    }
    const inherited = this.#owners.at(-1)?.directed ?? true;
    const directed = name === "graph" ? this.#openGraph(element, inherited) : inherited;
    const index = name === "graph" ? this.#owners.length : builder.add(element);
    const own = attributes.directed;
    if (name === "edge")
      builder.orient(index, own === undefined ? directed : parseFlag(own, "directed", builder.place(line)));
    return { element, index, directed, given: [] };
  }

  /** Returns whether the graph's edges are directed by default. */
  #openGraph({ attributes, line }: XmlElement, inherited: boolean): boolean {
    const stated = attributes.edgedefault?.trim().toLowerCase();
    if (stated !== undefined && stated !== "directed" && stated !== "undirected") {
      throw this.#builder.fault(`edgedefault must be "directed" or "undirected", got ${quote(stated)}`, line);
    }
    if (this.#owners.length === 0 && this.#directed !== undefined) {
      throw this.#builder.fault("a second graph starts here; keep one graph in a file", line);
    }
    const directed = stated === undefined ? inherited : stated === "directed";
    this.#directed ??= directed;
    return directed;
  }

  #readData(owner: Owner, element: XmlElement): void {
    const id = this.#builder.required(element, "key");
    const key = this.#keys.get(`${owner.element.name} ${id}`) ?? this.#keys.get(`all ${id}`);
    const value = element.text.trim();
    if (key?.drawing || value === "") return;
    owner.given.push(key?.name ?? id);
    this.#builder.set(owner, key?.name ?? id, value, element.line);
  }

  /** yEd keeps labels and boxes in its own elements, with y pointing down. */
  #readDrawing(owner: Owner, { name, attributes, text, line }: XmlElement): void {
    if (name === "NodeLabel" || name === "EdgeLabel") {
      if (text.trim() === "" || owner.given.includes("label")) return;
      owner.given.push("label");
      this.#builder.set(owner, "label", text.trim(), line);
    } else if (name === "Arrows") {
      if (attributes.source !== "none" || attributes.target === "none") this.#redrawn ??= line;
    } else if (name === "Geometry" && owner.element.name === "node") {
      const { x, y, width = 0, height = 0 } = attributes;
      this.#builder.set(owner, "x", Number(x) + Number(width) / 2, line);
      this.#builder.set(owner, "y", 0 - Number(y) - Number(height) / 2, line);
    }
  }
}
