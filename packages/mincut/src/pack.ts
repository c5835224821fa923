import {
  checkLimit,
  didYouMean,
  expectArray,
  expectInteger,
  expectList,
  expectName,
  expectObject,
  InputError,
  Labels,
  LIMITS,
  quote,
} from "@div/core";
import type { AnyGraph, CutOptions, Graph, GraphHeader, GraphologyData, PackedGraph } from "./types.js";

type Item = Record<string, unknown>;

const INFINITE = /^\+?(inf|infinity|∞)$/i;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function capacityOf(value: unknown, path: () => string): number {
  const text = typeof value === "string" ? value.trim() : "";
  const amount = INFINITE.test(text) ? Number.POSITIVE_INFINITY : DECIMAL.test(text) ? Number(text) : value;
  if (typeof amount !== "number" || Number.isNaN(amount)) {
    throw new InputError(`expected a capacity (a number or "inf"), got ${quote(value)}`, { path: path() });
  }
  if (amount < 0) throw new InputError(`the capacity ${amount} is negative`, { path: path() });
  return amount;
}

/** One attribute of all the edges or nodes: the chosen one, or else `capacity`, or else `weight`. */
function capacityColumn(
  items: readonly Item[],
  list: string,
  chosen?: string,
): { name: string; values: Float64Array } | undefined {
  const has = (item: Item, name: string): boolean => Object.hasOwn(item, name) && item[name] != null;
  const name = (chosen === undefined ? ["capacity", "weight"] : [chosen]).find((key) =>
    items.some((item) => has(item, key)),
  );
  if (name !== undefined) {
    const read = (item: Item, i: number): number =>
      has(item, name) ? capacityOf(item[name], () => `${list}[${i}].${name}`) : 1;
    return { name, values: Float64Array.from(items, read) };
  }
  if (chosen === undefined) return undefined;
  const hint = didYouMean(chosen, new Set(items.flatMap((item) => Object.keys(item))));
  throw new InputError(`none of the ${list} has the attribute ${quote(chosen)}${hint}`, { path: "capacity" });
}

/** Edges or nodes, each with its `attributes` beside its own fields. A graphology node's id is its `key`. */
function itemsOf(value: unknown, list: string, limit: number): Item[] {
  const items = expectList(value, list);
  checkLimit(items.length, limit, list);
  return Array.from(items, (given, i) => {
    const item = expectObject(given, `${list}[${i}]`);
    if (item.attributes == null && item.key === undefined) return item;
    return { ...(item.attributes as Item), id: item.key, ...item };
  });
}

/** The direction and the terminals. The graph's own `attributes` give a terminal only where that is a vertex. */
function headerOf(graph: Graph & Partial<GraphologyData>, edges: readonly Item[], ids: Labels): Partial<PackedGraph> {
  const terminal = (role: "source" | "sink"): GraphHeader["source"] => {
    const stated = (graph.attributes as GraphHeader | undefined)?.[role];
    return graph[role] ?? ([stated].flat().every((id) => ids.find(String(id)) >= 0) ? stated : undefined);
  };
  const undirected = graph.undirected === true || graph.options?.type === "undirected";
  const twoWay = Uint8Array.from(edges, (edge) => Number(edge.undirected === true || edge.directed === false));
  return {
    directed: graph.directed ?? (undirected ? false : undefined),
    source: terminal("source"),
    sink: terminal("sink"),
    ...(twoWay.includes(1) && (twoWay.includes(0) ? { twoWay } : { directed: false })),
  };
}

function fromObjects(graph: Graph, options: CutOptions): PackedGraph {
  const nodes = itemsOf(graph.nodes ?? [], "nodes", LIMITS.nodes);
  const edges = itemsOf(graph.edges, "edges", LIMITS.entries);
  const ids = new Labels();
  for (const [i, { id }] of nodes.entries()) {
    const path = `nodes[${i}].id`;
    if (ids.intern(expectName(id, path)) < i) throw new InputError(`the id ${quote(id)} is used twice`, { path });
  }
  const tails = new Int32Array(edges.length);
  const heads = new Int32Array(edges.length);
  for (const [i, { source, target }] of edges.entries()) {
    tails[i] = ids.intern(typeof source === "string" ? source : expectName(source, `edges[${i}].source`));
    heads[i] = ids.intern(typeof target === "string" ? target : expectName(target, `edges[${i}].target`));
  }
  const vertexCount = ids.names.length;
  const perVertex = (values: ArrayLike<number>, otherwise: number): Float64Array => {
    const all = new Float64Array(vertexCount).fill(otherwise);
    all.set(values);
    return all;
  };
  const position = (axis: string): Float64Array | undefined => {
    const values = nodes.map((node) => (typeof node[axis] === "number" ? node[axis] : Number.NaN));
    return values.some(Number.isFinite) ? perVertex(values, Number.NaN) : undefined;
  };
  const { unit, vertex, capacity } = options;
  const ofEdges = unit ? undefined : capacityColumn(edges, "edges", vertex ? undefined : capacity);
  const ofNodes = unit || !vertex ? undefined : capacityColumn(nodes, "nodes", capacity);
  return {
    ...headerOf(graph as Graph & Partial<GraphologyData>, edges, ids),
    vertexCount,
    ids: ids.names,
    tails,
    heads,
    capacities: ofEdges?.values,
    vertexCapacities: ofNodes && perVertex(ofNodes.values, 1),
    capacityName: (vertex ? ofNodes : ofEdges)?.name,
    labels: nodes.some(({ label }) => label != null)
      ? nodes.map(({ label }) => (label == null ? undefined : String(label)))
      : undefined,
    keys: edges.some(({ key }) => key != null) ? edges.map(({ key }) => key?.toString()) : undefined,
    x: position("x"),
    y: position("y"),
  };
}

function checkPacked(graph: PackedGraph): PackedGraph {
  const vertexCount = expectInteger(graph.vertexCount, 0, "vertexCount");
  checkLimit(vertexCount, LIMITS.nodes, "vertices");
  expectInteger(graph.firstId ?? 0, 0, "firstId");
  expectArray(graph.tails, "Int32Array", undefined, "tails");
  const edgeCount = graph.tails.length;
  checkLimit(edgeCount, LIMITS.entries, "edges");
  expectArray(graph.heads, "Int32Array", edgeCount, "heads");
  if (graph.ids) expectArray(graph.ids, "Array", vertexCount, "ids");
  if (graph.zones) expectArray(graph.zones, "Uint8Array", vertexCount, "zones");
  if (graph.twoWay) expectArray(graph.twoWay, "Uint8Array", edgeCount, "twoWay");
  for (const name of ["tails", "heads"] as const) checkVertices(graph[name], vertexCount, name);
  if (graph.capacities) checkCapacities(graph.capacities, edgeCount, "capacities");
  if (graph.vertexCapacities) checkCapacities(graph.vertexCapacities, vertexCount, "vertexCapacities");
  return graph;
}

function checkVertices(ends: Int32Array, count: number, name: string): void {
  let i = 0;
  while (i < ends.length && ends[i] >= 0 && ends[i] < count) i++;
  if (i < ends.length)
    throw new InputError(`vertex ${ends[i]} is outside 0 to ${count - 1}`, { path: `${name}[${i}]` });
}

function checkCapacities(values: Float64Array, length: number, name: string): void {
  expectArray(values, "Float64Array", length, name);
  let i = 0;
  while (i < values.length && values[i] >= 0) i++;
  if (i < values.length) capacityOf(values[i], () => `${name}[${i}]`);
}

/** Validates a graph and gives it in typed arrays. One that is already packed comes back as it is. O(size). */
export function packGraph(graph: AnyGraph, options: CutOptions = {}): PackedGraph {
  const { export: serialize } = expectObject(graph, "graph");
  if ("tails" in graph) return checkPacked(graph);
  return fromObjects(typeof serialize === "function" ? serialize.call(graph) : graph, options ?? {});
}
