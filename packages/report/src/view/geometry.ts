// Networks as bare geometry.
import { idOf, type PackedGraph } from "@div/catalogue";
import { counted, InputError } from "@div/core";
import type { CutMap, Geometry, PickerNetwork } from "@div/views/still";
import { groundOf } from "../network/ground.js";
import { computedPoints } from "../network/layouts.js";
import type { Site } from "../network/model.js";
import { projected } from "../network/projection.js";

/** The longer side of a map in its own units. A city of 100 km then has its points to a metre. */
const SPAN = 100_000;
/** Graphviz lays out this much in a second or two. */
const MOST_LAID_OUT = { vertices: 300, edges: 1500 };

export type Terminals = Pick<CutMap, "sources" | "sinks">;

/** The graph's coordinates as whole numbers. */
export function geometryOf(graph: PackedGraph, caption: string, shortcuts: number[] = []): Geometry {
  const { x = new Float64Array(), y = x, tails, heads, courses = [] } = graph;
  const placed = [...x.keys()].filter((vertex) => Number.isFinite(x[vertex] + y[vertex]));
  const end = (axis: Float64Array, pick: (a: number, b: number) => number): number =>
    placed.reduce((found, vertex) => pick(found, axis[vertex]), axis[placed[0]]);
  const west = end(x, Math.min);
  const north = end(y, Math.max);
  const scale = SPAN / (Math.max(end(x, Math.max) - west, north - end(y, Math.min)) || 1);
  const across = (value: number): number => Math.round((value - west) * scale);
  const down = (value: number): number => Math.round((north - value) * scale);
  const bent = courses.flatMap((course, edge) =>
    course && course.length > 4 && course.every(Number.isFinite)
      ? [[edge, Array.from(course, (value, at) => (at % 2 === 0 ? across(value) : down(value)))]]
      : [],
  );
  return {
    x: Array.from(x, (value, vertex) => (Number.isFinite(value + y[vertex]) ? across(value) : null)),
    y: Array.from(y, (value, vertex) => (Number.isFinite(value + x[vertex]) ? down(value) : null)),
    tails: Array.from(tails),
    heads: Array.from(heads),
    courses: Object.fromEntries(bent),
    shortcuts,
    caption,
  };
}

/** The graph with positions from Graphviz for some of its vertices, given the pairs of them that are joined. */
export async function laidOut(
  graph: PackedGraph,
  vertices: readonly number[],
  joined: readonly (readonly [number, number])[],
  { sources, sinks }: Terminals,
): Promise<PackedGraph> {
  const siteOf = new Map(vertices.map((vertex, site) => [vertex, site]));
  const roleOf = (vertex: number): Site["role"] =>
    sources.includes(vertex) ? "source" : sinks.includes(vertex) ? "sink" : undefined;
  const sites = vertices.map((vertex) => ({ role: roleOf(vertex) }));
  const links = joined
    .map(([from, to]) => ({ from: siteOf.get(from) ?? 0, to: siteOf.get(to) ?? 0, cuts: [], length: 1 }))
    .filter(({ from, to }) => from !== to);
  const points = await computedPoints({ sites, links });
  const axis = (read: (site: number) => number): Float64Array =>
    Float64Array.from({ length: graph.vertexCount }, (_, v) => (siteOf.has(v) ? read(siteOf.get(v) as number) : NaN));
  return { ...graph, courses: undefined, x: axis((site) => points[site].x), y: axis((site) => -points[site].y) };
}

/** The whole network, at its own coordinates or else laid out. Nothing if it has none and is too large for that. */
export async function wholeGeometry(graph: PackedGraph, terminals: Terminals): Promise<Geometry | undefined> {
  const { vertexCount, tails, heads } = graph;
  const flat = await projected(graph);
  const ground = groundOf(flat);
  if (ground) {
    const unplaced = counted(ground.unplaced, "vertex", "vertices");
    return geometryOf(flat, ground.unplaced > 0 ? `Left out for lack of a position: ${unplaced}.` : "");
  }
  if (vertexCount === 0 || vertexCount > MOST_LAID_OUT.vertices || tails.length > MOST_LAID_OUT.edges) return undefined;
  const vertices = Array.from({ length: vertexCount }, (_, vertex) => vertex);
  const joined = Array.from(tails, (tail, edge) => [tail, heads[edge]] as const);
  return geometryOf(await laidOut(graph, vertices, joined, terminals), "");
}

/**
 * @internal A network as the picker of terminals takes it. Longitudes and latitudes are projected.
 * @returns Nothing for a network that has no positions and is too large to lay out.
 */
export async function networkOf(graph: PackedGraph): Promise<PickerNetwork | undefined> {
  if (!ArrayBuffer.isView(graph?.tails)) throw new InputError("expected what packGraph returns", { path: "graph" });
  const geometry = await wholeGeometry(graph, { sources: [], sinks: [] });
  const ids = Array.from({ length: geometry ? graph.vertexCount : 0 }, (_, vertex) => idOf(graph, vertex));
  return geometry && { ...geometry, ids, labels: graph.labels && ids.map((_, vertex) => graph.labels?.[vertex] ?? "") };
}
