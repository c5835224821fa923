// Networks as bare geometry.
import { idOf, knownVertices, type PackedGraph } from "@div/catalogue";
import { counted, InputError } from "@div/core";
import type { CutMap, Geometry, PickerNetwork, Row } from "@div/views/still";
import type { Scene, SubjectOf } from "../content/scene.js";
import { shownCuts } from "../network/cuts.js";
import { excerptOf, isSampled } from "../network/excerpt.js";
import { groundOf } from "../network/ground.js";
import { computedPoints } from "../network/layouts.js";
import type { Site } from "../network/model.js";
import { projected } from "../network/projection.js";

/** The longer side of a map in its own units. A city of 100 km then has its points to a metre. */
const SPAN = 100_000;
/** Graphviz lays out this much in a second or two. */
const MOST_LAID_OUT = { vertices: 300, edges: 1500 };
/** More terminals than this go without their names, which would hide the map. */
const MOST_NAMED_TERMINALS = 12;

type Terminals = Pick<CutMap, "sources" | "sinks">;

/** The graph's coordinates as whole numbers. */
function geometryOf(graph: PackedGraph, caption: string, shortcuts: number[] = []): Geometry {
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
async function laidOut(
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
async function wholeGeometry(graph: PackedGraph, terminals: Terminals): Promise<Geometry | undefined> {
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

/** The part of a large network without positions that lies around the cuts, if they are small enough to draw. */
async function partGeometry(scene: Scene, subject: SubjectOf<"cuts">): Promise<Geometry | undefined> {
  const { graph } = subject;
  const shown = shownCuts(scene, subject);
  const excerpt = scene.count > 0 && !isSampled(graph, shown) ? excerptOf(graph, shown) : undefined;
  if (!excerpt?.isFaithful) return undefined;
  const paths = excerpt.shortcuts.map(({ from, to }) => [from, to] as const);
  const edges = excerpt.edges.map((edge) => [graph.tails[edge], graph.heads[edge]] as const);
  const part = await laidOut(graph, excerpt.vertices, [...edges, ...paths], shown);
  const caption =
    "The network has no positions, so only the part around the cuts is laid out. A dashed line is a longer path.";
  return geometryOf(part, caption, paths.flat());
}

/** The map behind some rows, which gives names only to their vertices and to the terminals. */
export async function cutMap(
  scene: Scene,
  subject: SubjectOf<"cuts">,
  rows: readonly Row[],
): Promise<CutMap | undefined> {
  const { graph, result } = subject;
  const find = knownVertices(graph);
  const terminals = { sources: result.sources.map(find), sinks: result.sinks.map(find) };
  const geometry = (await wholeGeometry(graph, terminals)) ?? (await partGeometry(scene, subject));
  if (!geometry) return undefined;
  const ends = rows.flatMap(({ place }) => {
    if (place === undefined) return [];
    return result.cut === "vertices" ? [place] : [graph.tails[place], graph.heads[place]];
  });
  const few = Object.values(terminals).filter((side) => side.length <= MOST_NAMED_TERMINALS);
  const names = [...few.flat(), ...ends].map((vertex) => [vertex, graph.labels?.[vertex] || idOf(graph, vertex)]);
  return { ...geometry, ...terminals, cut: result.cut, directed: result.directed, names: Object.fromEntries(names) };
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
