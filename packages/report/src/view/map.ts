// The map behind the cuts of a view.
import { idOf, knownVertices, type PackedGraph } from "@div/catalogue";
import { figure } from "@div/core";
import type { CutMap, Geometry, Row } from "@div/views/still";
import type { Scene, SubjectOf } from "../content/scene.js";
import { shownCuts } from "../network/cuts.js";
import { excerptOf, isSampled } from "../network/excerpt.js";
import { groundOf } from "../network/ground.js";
import { projected } from "../network/projection.js";
import { incidenceOf, search } from "../network/search.js";
import { geometryOf, laidOut, type Terminals, wholeGeometry } from "./geometry.js";

/** A map with more edges would make a report of over five megabytes, and slow to draw. */
const MOST_EDGES = 150_000;
/** More terminals than this go without their names, which would hide the map. */
const MOST_NAMED_TERMINALS = 12;

/** Some vertices and edges of a network by their numbers in it, in the order in which a geometry has them. */
interface Part {
  readonly geometry: Geometry;
  readonly vertices?: readonly number[];
  readonly edges?: readonly number[];
}

function positionsIn(list: readonly number[]): Map<number, number> {
  return new Map(list.map((number, at) => [number, at]));
}

function subgraph(graph: PackedGraph, vertices: readonly number[], edges: readonly number[]): PackedGraph {
  const at = positionsIn(vertices);
  const ends = (all: Int32Array): Int32Array => Int32Array.from(edges, (edge) => at.get(all[edge]) as number);
  const axis = (all?: Float64Array): Float64Array =>
    Float64Array.from(vertices, (vertex) => all?.[vertex] ?? Number.NaN);
  return {
    vertexCount: vertices.length,
    tails: ends(graph.tails),
    heads: ends(graph.heads),
    x: axis(graph.x),
    y: axis(graph.y),
    courses: graph.courses && edges.map((edge) => graph.courses?.[edge]),
  };
}

/** The part of a large network without positions that lies around the cuts, if they are small enough to draw. */
async function laidOutPart(scene: Scene, subject: SubjectOf<"cuts">): Promise<Part | undefined> {
  const { graph } = subject;
  const shown = shownCuts(scene, subject);
  const excerpt = scene.count > 0 && !isSampled(graph, shown) ? excerptOf(graph, shown) : undefined;
  if (!excerpt?.isFaithful) return undefined;
  const { vertices, edges, shortcuts } = excerpt;
  const paths = shortcuts.map(({ from, to }) => [from, to] as const);
  const joined = edges.map((edge) => [graph.tails[edge], graph.heads[edge]] as const);
  const placed = await laidOut(graph, vertices, [...joined, ...paths], shown);
  const caption =
    "The network has no positions, so only the part around the cuts is laid out. A dashed line is a longer path.";
  const dashed = paths.flat().map((vertex) => vertices.indexOf(vertex));
  return { geometry: geometryOf(subgraph(placed, vertices, edges), caption, dashed), vertices, edges };
}

/** The edges of a vast network that are fewest steps from some vertices, after those that are `wanted`. */
async function nearestPart(graph: PackedGraph, roots: readonly number[], wanted: readonly number[]): Promise<Part> {
  const incidence = incidenceOf(graph);
  const near = new Set(wanted);
  for (const vertex of search(incidence, roots).order) {
    for (let at = incidence.start[vertex]; at < incidence.start[vertex + 1] && near.size < MOST_EDGES; at++) {
      near.add(incidence.items[at] >> 1);
    }
  }
  const edges = [...near];
  const vertices = [...new Set([...roots, ...edges.flatMap((edge) => [graph.tails[edge], graph.heads[edge]])])];
  const caption = `Only the ${figure(edges.length)} edges nearest the cuts are drawn, of ${figure(graph.tails.length)}.`;
  const part = await projected({ ...subgraph(graph, vertices, edges), geographic: graph.geographic });
  return { geometry: geometryOf(part, caption), vertices, edges };
}

async function partOf(
  scene: Scene,
  subject: SubjectOf<"cuts">,
  terminals: Terminals,
  ends: number[],
  members: number[],
): Promise<Part | undefined> {
  const { graph, result } = subject;
  if (graph.tails.length > MOST_EDGES && groundOf(graph)) {
    return nearestPart(
      graph,
      [...new Set(ends.length > 0 ? ends : terminals.sources)],
      result.cut === "edges" ? members : [],
    );
  }
  const geometry = await wholeGeometry(graph, terminals);
  return geometry ? { geometry } : laidOutPart(scene, subject);
}

/** The map behind some rows, which gives names only to their vertices and to the terminals. */
export async function cutMap(
  scene: Scene,
  subject: SubjectOf<"cuts">,
  rows: readonly Row[],
): Promise<CutMap | undefined> {
  const { graph, result } = subject;
  const { cut, directed } = result;
  const find = knownVertices(graph);
  const terminals = { sources: result.sources.map(find), sinks: result.sinks.map(find) };
  const members = rows.flatMap(({ place }) => place ?? []);
  const ends = cut === "vertices" ? members : members.flatMap((edge) => [graph.tails[edge], graph.heads[edge]]);
  const part = await partOf(scene, subject, terminals, ends, members);
  if (!part) return undefined;
  const at = part.vertices && positionsIn(part.vertices);
  const drawn = (vertex: number): number[] => (at ? [at.get(vertex) ?? []].flat() : [vertex]);
  const few = Object.values(terminals).filter((side) => side.length <= MOST_NAMED_TERMINALS);
  const names = [...few.flat(), ...ends].flatMap((vertex) =>
    drawn(vertex).map((own) => [own, graph.labels?.[vertex] || idOf(graph, vertex)]),
  );
  return {
    ...part.geometry,
    cut,
    directed,
    numbers: part[cut],
    sources: terminals.sources.flatMap(drawn),
    sinks: terminals.sinks.flatMap(drawn),
    names: Object.fromEntries(names),
  };
}
