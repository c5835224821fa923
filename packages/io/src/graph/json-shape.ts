import { expectList, expectName, InputError, isRecord, type Labels, option, quote, say } from "@div/core";
import { LazyList } from "../json/parse.js";
import { findColumn } from "../table/header.js";
import type { GraphContext } from "./context.js";
import { namedEnds } from "./edge-list/headings.js";
import { listed } from "./values.js";

/** `json` is div's own. */
export type JsonDialect = "json" | "node-link" | "graphology" | "cytoscape";

/** How a JSON graph is laid out. */
export interface JsonShape {
  readonly root: Record<string, unknown>;
  readonly dialect: JsonDialect;
  readonly edgesKey: "edges" | "links";
  /** The field that holds a node's id. Without one, a node's id is its position. */
  readonly idKey?: "id" | "key" | "name";
  /** Whether every vertex must be in the list of nodes. */
  readonly closed: boolean;
}

/** The nodes or edges that show the shape: all of a file written by hand, and a quick look at a large one. */
const SAMPLE = 10_000;

/** An id as text. NetworkX writes a tuple, such as a grid's `(0, 1)`, as a list; its id is the list's JSON. */
export function nodeId(value: unknown): string {
  return Array.isArray(value) ? JSON.stringify(value) : expectName(value, "");
}

/** Calls `visit` with each attribute of a node or an edge. Nested ones get dotted names, but those in `attributes` keep their own. */
export function eachAttribute(
  item: Readonly<Record<string, unknown>>,
  prefix: string,
  visit: (name: string, value: unknown) => void,
  ends: readonly string[] = [],
): void {
  for (const key of Object.keys(item)) {
    const value = item[key];
    if (ends.includes(key)) continue;
    if (isRecord(value))
      eachAttribute(value, prefix === "" && key === "attributes" ? "" : `${prefix}${key}.`.slice(-200), visit);
    // A capacity that is an object is a fault, and must be seen as one.
    visit(prefix + key, value);
  }
}

/** The keys of an edge's ends: those that the user gave, or `source` and `target`, or a pair such as `from` and `to`. */
export function endKeys(edge: unknown, { planner }: GraphContext): string[] {
  const keys = isRecord(edge) ? Object.keys(edge) : [];
  const named = keys.includes("source") || keys.includes("target") ? undefined : namedEnds(keys);
  const usual = named ? [keys[named.from], keys[named.to]] : ["source", "target"];
  planner.offer({ name: "edges", roles: ["source", "target"] }, keys);
  const ends = ["source", "target"].map((role, at) => {
    const stated = planner.statements.find(({ option: name, value }) => name === "role" && value === role);
    const key = stated && keys[findColumn(keys, [stated.column])];
    if (stated && key !== undefined) stated.isUsed = true;
    return key ?? usual[at];
  });
  if (keys.length < 2 || ends.some((end) => keys.includes(end))) return ends;
  const hint = [option("role", "source=KEY"), " ", option("role", "target=KEY")];
  throw new InputError(say`cannot tell which of ${listed(keys)} are an edge's ends; give ${hint}`);
}

/** A list of nodes or edges. */
export function entriesOf(value: unknown): Pick<LazyList, "length" | "at"> & Iterable<unknown> {
  return value instanceof LazyList ? value : expectList(value, "");
}

/** The first objects of a list, which show its shape. */
function recordsIn(list: unknown, most = SAMPLE): Record<string, unknown>[] {
  if (!(list instanceof LazyList || Array.isArray(list))) return [];
  return Array.from({ length: Math.min(list.length, most) }, (_, at) => list.at(at)).filter(isRecord);
}

/** Cytoscape's elements as nodes and edges: each is its `data`, and a node also its position, with y pointing down. */
function fromCytoscape({ elements, data, ...rest }: Record<string, unknown>): Record<string, unknown> {
  const lists = isRecord(elements) ? [elements.nodes ?? [], elements.edges ?? []] : [elements];
  const all = lists
    .flatMap((list) => (list instanceof LazyList ? [...list] : list))
    .map((element) => {
      const { data: own, position } = isRecord(element) ? element : {};
      return { ...(isRecord(position) && { x: position.x, y: 0 - Number(position.y) }), ...(own as object) };
    });
  const isEdge = (element: object): boolean => "source" in element && "target" in element;
  // Cytoscape adds these to every edge for itself.
  const edges = all.filter(isEdge).map((edge) => ({
    ...edge,
    SUID: null,
    selected: null,
    shared_name: null,
    shared_interaction: null,
  }));
  const nodes = all.filter((element) => !isEdge(element));
  return { directed: rest.directed, graph: data, nodes: nodes.length > 0 ? nodes : undefined, edges };
}

/** The file as Cytoscape's `elements`, if it is one of its shapes: those by that name, a bare list, or bare groups. */
function asCytoscape(root: unknown): Record<string, unknown> | undefined {
  const isElement = (item: unknown): boolean =>
    isRecord(item) && isRecord(item.data) && !("source" in item || "from" in item);
  if (Array.isArray(root)) return isElement(root[0]) ? { elements: root } : undefined;
  if (!isRecord(root) || "links" in root) return undefined;
  if (!("edges" in root)) return "elements" in root ? root : undefined;
  const [first] = recordsIn(root.edges, 1);
  return isElement(first) && "source" in (first.data as object) ? { ...root, elements: root } : undefined;
}

function dialectOf(root: Record<string, unknown>): JsonDialect {
  const nodes = recordsIn(root.nodes);
  const keyed = nodes.length > 0 && nodes.every((node) => "key" in node && !("id" in node));
  if ("links" in root || "multigraph" in root) return "node-link";
  if (keyed || recordsIn(root.edges).some((edge) => isRecord(edge.attributes))) return "graphology";
  if (isRecord(root.options) && "type" in root.options) return "graphology";
  return nodes.length > 0 && ("graph" in root || !nodes.some((node) => "id" in node)) ? "node-link" : "json";
}

/** Nodes without ids go by their names if those tell them apart, as in d3's examples. */
function idKeyOf(nodes: Record<string, unknown>[], dialect: JsonDialect): JsonShape["idKey"] {
  if (dialect === "json" || nodes.some((node) => "id" in node && !(dialect === "graphology" && "key" in node)))
    return "id";
  if (dialect === "graphology") return "key";
  const names = new Set(nodes.map(({ name }) => (typeof name === "string" ? name : undefined)));
  return names.size === nodes.length && !names.has(undefined) ? "name" : undefined;
}

/** Finds the layout of a parsed file. @throws InputError if it is no graph. */
export function shapeOf(root: unknown, file: string, stated?: JsonDialect): JsonShape {
  const elements = stated === "cytoscape" ? undefined : asCytoscape(root);
  if (elements) return shapeOf(fromCytoscape(elements), file, "cytoscape");
  if (Array.isArray(root) && root.some((part) => isRecord(part) && ("CXVersion" in part || "metaData" in part)))
    throw new InputError("this is a file in the CX format, which is not read; export it as .cyjs or GraphML", { file });
  if (Array.isArray(root) && isRecord(root[0])) return shapeOf({ edges: root }, file, stated);
  if (!isRecord(root)) throw new InputError(`expected an object with "edges" or "links", got ${quote(root)}`, { file });
  if ("edges" in root === "links" in root) {
    const keys = listed(Object.keys(root)) || "no key";
    throw new InputError(`expected a graph with either "edges" or "links", got an object with ${keys}`, { file });
  }
  const dialect = stated ?? dialectOf(root);
  return {
    root,
    dialect,
    edgesKey: "links" in root ? "links" : "edges",
    idKey: idKeyOf(recordsIn(root.nodes), dialect),
    closed: dialect !== "json" && root.nodes != null,
  };
}

/** Whether the edges give their ends as positions in the list of nodes, as d3 may, and not as the nodes' `ids`. */
export function usesPositions(
  { dialect, idKey }: JsonShape,
  edges: ReturnType<typeof entriesOf>,
  ids: Labels,
  ends: readonly string[],
): boolean {
  if (dialect === "graphology" || idKey === undefined || ids.names.every((id, at) => id === String(at))) return false;
  let known = 0;
  for (const edge of edges) {
    for (const end of isRecord(edge) ? [edge[ends[0]], edge[ends[1]]] : [undefined]) {
      if (typeof end !== "number" || !Number.isInteger(end) || end < 0 || end >= ids.names.length) return false;
      if (ids.find(String(end)) >= 0) known++;
    }
  }
  // In div's own JSON the nodes may be only some of the vertices, so an end that is no id is usual there.
  return edges.length > 0 && (dialect === "json" ? known === 0 : known < 2 * edges.length);
}
