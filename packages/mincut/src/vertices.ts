import { didYouMean, InputError, quote } from "@div/core";
import type { PackedGraph } from "./types.js";

export function idOf({ ids, firstId = 0 }: PackedGraph, vertex: number): string {
  return ids ? ids[vertex] : String(vertex + firstId);
}

/** A function that gives a vertex's label, or else its id. Nothing where no label says more than an id. */
export function labeller(graph: PackedGraph): ((vertex: number) => string) | undefined {
  const { labels } = graph;
  if (!labels?.some((label, vertex) => label && label !== idOf(graph, vertex))) return undefined;
  return (vertex) => labels[vertex] || idOf(graph, vertex);
}

/** A function that gives the vertex with an id, or −1. It builds an index once it has been called often. */
export function idFinder(graph: PackedGraph): (id: string) => number {
  const { ids, firstId = 0, vertexCount } = graph;
  let index: Map<string, number> | undefined;
  let calls = 0;
  return (id: string): number => {
    if (!ids) {
      const vertex = Number(id) - firstId;
      return Number.isInteger(vertex) && vertex >= 0 && vertex < vertexCount && idOf(graph, vertex) === id
        ? vertex
        : -1;
    }
    if (++calls === 16) index = new Map(ids.map((name, vertex) => [name, vertex]));
    return index ? (index.get(id) ?? -1) : ids.indexOf(id);
  };
}

/** A function that gives the vertex with an id from a result, and throws if there is none. */
export function knownVertices(graph: PackedGraph): (id: string) => number {
  const find = idFinder(graph);
  return (id) => {
    const vertex = find(id);
    if (vertex < 0) throw new InputError(`the result names vertex ${quote(id)}, which the graph does not have`);
    return vertex;
  };
}

/** The graph with those of `names` that its file declared by number, but that the reader left out for having no arcs. */
export function withDeclared(graph: PackedGraph & { declaredCount?: number }, names: readonly unknown[]): PackedGraph {
  const { ids, declaredCount } = graph;
  if (!ids || declaredCount === undefined) return graph;
  const isDeclared = (id: string): boolean => /^[1-9]\d*$/.test(id) && Number(id) <= declaredCount;
  const added = new Set(names.map(String).filter((id) => isDeclared(id) && !ids.includes(id)));
  return added.size === 0 ? graph : { ...graph, ids: [...ids, ...added], vertexCount: ids.length + added.size };
}

/** The vertices that a name can mean: the one with that id, or else all with that label. */
export function verticesNamed(graph: PackedGraph, name: string, find = idFinder(graph)): number[] {
  const vertex = find(name);
  return vertex >= 0 ? [vertex] : (graph.labels ?? []).flatMap((label, v) => (label === name ? [v] : []));
}

/** The vertex with this id, or else with this unique label. `path` names the option that the name came from. */
export function findVertex(graph: PackedGraph, name: string, path?: string, find = idFinder(graph)): number {
  const found = verticesNamed(graph, name, find);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const ids = found.slice(0, 5).map((vertex) => quote(idOf(graph, vertex)));
    throw new InputError(
      `${found.length} vertices have the label ${quote(name)}; use an id, such as ${ids.join(" or ")}`,
      { path },
    );
  }
  const { ids, labels = [], vertexCount } = graph;
  const near = didYouMean(name, [...(ids ?? []), ...labels.filter((label) => label !== undefined)]);
  const range =
    ids || vertexCount === 0 ? "" : `; the ids run from ${idOf(graph, 0)} to ${idOf(graph, vertexCount - 1)}`;
  throw new InputError(`there is no vertex ${quote(name)}${near || range}`, { path });
}

/** A path as its vertices' ids, cut short in the middle when it is long. */
export function describePath(graph: PackedGraph, path: readonly number[]): string {
  const spell = (part: readonly number[]): string => part.map((vertex) => quote(idOf(graph, vertex))).join(" → ");
  if (path.length <= 24) return spell(path);
  return `${spell(path.slice(0, 10))} → (${path.length - 20} more) → ${spell(path.slice(-10))}`;
}

/** @internal The edges of a graph, without those that its reader left out. */
export function edgeCount({ tails, leftOut }: PackedGraph): number {
  return tails.length - (leftOut?.reduce((sum, isOut) => sum + isOut, 0) ?? 0);
}
