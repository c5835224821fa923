import type { PackedGraph } from "@div/catalogue";
import { expectChoice, expectName, expectObject, InputError, isRecord, type Place } from "@div/core";
import { isDescriptive, unusedNote } from "../account.js";
import { jsonPlace, parseJson } from "../json/parse.js";
import { addNote, located } from "../source.js";
import { GraphBuilder, undeclaredNode } from "./builder.js";
import type { GraphContext } from "./context.js";
import {
  eachAttribute,
  endKeys,
  entriesOf,
  type JsonDialect,
  type JsonShape,
  nodeId,
  shapeOf,
  usesPositions,
} from "./json-shape.js";
import { parseFlag } from "./values.js";

type Item = Record<string, unknown>;
type Entries = ReturnType<typeof entriesOf>;

/** The keys at the top that have a role, and those of an edge. */
const ROOT_KEYS = "nodes edges links directed undirected multigraph graph options attributes source sink".split(" ");
const EDGE_KEYS = ["directed", "undirected"];

/** Reads div's own JSON, node-link JSON or graphology JSON, and says which it was. O(length). */
export function readJsonGraph(
  text: string,
  context: GraphContext,
  dialect?: JsonDialect,
  root = parseJson(text, context.file, ["nodes", "edges", "links"]),
): { instance: PackedGraph; format: JsonDialect } {
  const shape = shapeOf(root, context.file, dialect);
  return { instance: new JsonGraphReader(text, context, shape).read(), format: shape.dialect };
}

class JsonGraphReader {
  readonly #text: string;
  readonly #context: GraphContext;
  readonly #shape: JsonShape;
  readonly #builder: GraphBuilder;
  /** The vertices that no flow passes through. */
  readonly #zones = new Set<number>();
  // The path of the value being read. Finding its line costs a pass over the text, so only an error does that.
  #key = "";
  #index?: number;
  #field?: string;

  constructor(text: string, context: GraphContext, shape: JsonShape) {
    this.#text = text;
    this.#context = context;
    this.#shape = shape;
    const nested = shape.dialect === "graphology" ? ["attributes"] : [];
    this.#builder = new GraphBuilder(context, {
      locate: (of, index, name) =>
        jsonPlace(text, context.file, [of === "edge" ? shape.edgesKey : "nodes", index, ...nested, name]),
    });
  }

  read(): PackedGraph {
    const { directed, ...terminals } = located(() => {
      this.#readNodes(entriesOf(this.#enter("nodes") ?? []));
      this.#readEdges(entriesOf(this.#enter(this.#shape.edgesKey)));
      return { directed: this.#directed(), ...this.#terminal("source"), ...this.#terminal("sink") };
    }, this.#place.bind(this));
    const attributes = this.#shape.root[this.#shape.dialect === "graphology" ? "attributes" : "graph"];
    for (const [name, value] of isRecord(attributes) ? Object.entries(attributes) : []) {
      this.#builder.graphAttribute(name, value);
    }
    const unused = Object.keys(this.#shape.root).filter((key) => !ROOT_KEYS.includes(key) && !isDescriptive(key));
    if (unused.length > 0) this.#context.notes.push(unusedNote(this.#context.file, "key", unused));
    const graph = { ...this.#builder.finish(directed), ...terminals };
    if (this.#zones.size === 0) return graph;
    return {
      ...graph,
      zones: Uint8Array.from({ length: graph.vertexCount }, (_, vertex) => Number(this.#zones.has(vertex))),
    };
  }

  /** Where the value that is being read stands. */
  #place(): Place {
    const path = [this.#key, this.#index, this.#field].filter((step) => step !== undefined);
    return jsonPlace(this.#text, this.#context.file, path);
  }

  #enter(key: string): unknown {
    this.#key = key;
    this.#index = this.#field = undefined;
    return this.#shape.root[key];
  }

  #entry(list: Entries, index: number): unknown {
    this.#index = index;
    this.#field = undefined;
    return list.at(index);
  }

  #get(item: Item, field: string): unknown {
    this.#field = field;
    return item[field];
  }

  #attributes(item: Item, visit: (name: string, value: unknown) => void, ends?: readonly string[]): void {
    if (this.#shape.dialect === "graphology") expectObject(this.#get(item, "attributes") ?? {}, "");
    eachAttribute(item, "", visit, ends);
  }

  #readNodes(nodes: Entries): void {
    const { idKey } = this.#shape;
    for (let index = 0; index < nodes.length; index++) {
      const node = this.#entry(nodes, index);
      if (!isRecord(node)) {
        this.#builder.declare(nodeId(node));
        continue;
      }
      const vertex = this.#builder.declare(idKey === undefined ? String(index) : nodeId(this.#get(node, idKey)));
      if (node.zone === true && this.#shape.dialect === "json") this.#zones.add(vertex);
      this.#attributes(
        node,
        (name, value) => name === idKey || this.#builder.vertexAttribute(vertex, name, value, index),
      );
    }
  }

  #readEdges(edges: Entries): void {
    const builder = this.#builder;
    const ends = endKeys(edges.length > 0 ? edges.at(0) : undefined, this.#context);
    const byPosition = usesPositions(this.#shape, edges, builder.ids, ends);
    if (byPosition && this.#shape.idKey !== "name") {
      const said = "the edges' ends are not the nodes' ids, so they are read as positions in the list of nodes";
      addNote(this.#context, "ends-as-positions", said);
    }
    for (let index = 0; index < edges.length; index++) {
      const edge = expectObject(this.#entry(edges, index), "");
      builder.edge(this.#end(edge, ends[0], byPosition), this.#end(edge, ends[1], byPosition));
      this.#attributes(
        edge,
        (name, value) => EDGE_KEYS.includes(name) || builder.edgeAttribute(index, name, value, index),
        ends,
      );
      if (edge.undirected != null) builder.orient(index, !parseFlag(this.#get(edge, "undirected"), "undirected"));
      else if (edge.directed != null) builder.orient(index, parseFlag(this.#get(edge, "directed"), "directed"));
    }
  }

  /** A d3 simulation replaces each end by the node itself. */
  #end(edge: Item, field: string, byPosition: boolean): number {
    const { idKey, closed } = this.#shape;
    const end = this.#get(edge, field);
    if (byPosition) return end as number;
    const id = nodeId(isRecord(end) ? (end[idKey ?? "index"] ?? end) : end);
    if (!closed) return this.#builder.vertex(id);
    const vertex = this.#builder.ids.find(id);
    if (vertex < 0) throw new InputError(undeclaredNode(id, this.#builder.ids.names));
    return vertex;
  }

  #directed(): boolean {
    const options = this.#enter("options");
    if (this.#shape.dialect === "graphology" && isRecord(options)) {
      const type = this.#get(options, "type") ?? "mixed";
      return expectChoice(type, ["directed", "undirected", "mixed"], "") !== "undirected";
    }
    const undirected = this.#enter("undirected");
    const byDefault = undirected == null || !parseFlag(undirected, "undirected");
    return parseFlag(this.#enter("directed") ?? byDefault, "directed");
  }

  /** A terminal at the top level is passed on as it is, since a flag may override it. */
  #terminal(role: "source" | "sink"): Pick<PackedGraph, "source" | "sink"> {
    const value = this.#enter(role);
    if (value == null) return {};
    return { [role]: Array.isArray(value) ? value.map((name) => expectName(name, "")) : expectName(value, "") };
  }
}
