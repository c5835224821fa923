// What the questions about one graph keep for each other.
import { InputError, option, type RunOptions, say } from "@div/core";
import { packGraph } from "./pack.js";
import type { AnyGraph, CutOptions, PackedGraph } from "./types.js";
import { idFinder } from "./vertices.js";

/** A graph that has been validated and will not change. A solver keeps its own work on it in a weak map under this. */
export interface Kept {
  readonly graph: PackedGraph;
  readonly find: (id: string) => number;
}

/** The prepared graphs. One that was made of objects has only the capacities that the options in `packedWith` chose. */
const prepared = new WeakMap<object, { readonly kept: Kept; readonly packedWith?: CutOptions }>();

function keep(graph: PackedGraph): Kept {
  return { graph, find: idFinder(graph) };
}

/**
 * A copy of a graph for asking many questions, which every function takes in place of the graph. The questions then
 * share the work that does not depend on them, and give the same answers. O(size).
 *
 * The copy must not be changed. It keeps that work for as long as it lives.
 *
 * @param options As for {@link packGraph}: `capacity`, `unit` and `vertex` say which capacities to take from objects.
 * @example
 * const roads = prepareGraph(graph);
 * const values = pairs.map(([source, sink]) => bestMinCut(roads, { source, sink, summary: true }).cutValue);
 */
export function prepareGraph(graph: AnyGraph, options: CutOptions = {}): PackedGraph {
  const fields = Object.entries(packGraph(graph, options)).map(([name, value]) => {
    const isList = Array.isArray(value) || ArrayBuffer.isView(value);
    // The `slice` of a Node buffer would share its memory.
    return [name, value instanceof Uint8Array ? new Uint8Array(value) : isList ? (value as unknown[]).slice() : value];
  });
  const copy: PackedGraph = Object.freeze(Object.fromEntries(fields));
  const packedWith = "tails" in graph ? prepared.get(graph)?.packedWith : { ...options };
  prepared.set(copy, { kept: keep(copy), packedWith });
  return copy;
}

function expectCapacities(packedWith: CutOptions, { vertex, unit, capacity }: CutOptions): void {
  const isOtherKind = !unit && !packedWith.unit && Boolean(vertex) !== Boolean(packedWith.vertex);
  const isOtherColumn = capacity !== undefined && capacity !== packedWith.capacity;
  if (!isOtherKind && !isOtherColumn) return;
  const path = isOtherKind ? "vertex" : "capacity";
  const reason = say`the graph was prepared with other capacities; give prepareGraph the same ${option(path)}`;
  throw new InputError(reason, { path });
}

/** What is kept for a graph that was prepared, or that comes with a `memo`. Nothing for any other, since it may change. */
export function keptFor(graph: AnyGraph, options: CutOptions & RunOptions): Kept | undefined {
  const { memo, vertex, unit, capacity } = options;
  const { kept, packedWith } = prepared.get(graph) ?? {};
  if (packedWith) expectCapacities(packedWith, options);
  if (kept || !memo) return kept;
  const key = JSON.stringify(["cuts", vertex, unit, capacity]);
  if (!memo.has(key)) memo.set(key, keep(packGraph(graph, options)));
  return memo.get(key) as Kept;
}
