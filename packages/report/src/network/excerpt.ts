import type { PackedGraph } from "@div/catalogue";
import { edgesOf, type Route, routesOf, spanning, throughRoutes } from "./routes.js";
import { type Incidence, incidenceOf, search } from "./search.js";

/** The part of a graph that is drawn. */
export interface Excerpt {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  /** Paths that are drawn as one line. */
  readonly routes: readonly Route[];
  /** The vertices with edges that are left out. */
  readonly partial: ReadonlySet<number>;
}

/** What an excerpt should show. */
export interface Wanted {
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  /** The edges or vertices of each cut. */
  readonly cuts: readonly (readonly number[])[];
  readonly vertexCuts: boolean;
}

const WHOLE = { vertices: 100, edges: 250 };
const MOST = {
  terminals: 6,
  members: 72,
  sampled: 24,
  vertices: 110,
  edges: 200,
  routeLength: 4,
  context: 32,
  paths: 4,
};

/** Whether a graph can be drawn whole with its names. */
export function isSmall({ vertexCount, tails }: PackedGraph): boolean {
  return vertexCount <= WHOLE.vertices && tails.length <= WHOLE.edges;
}

/** Whether an excerpt would hold only a sample of the cuts. */
export function isSampled(graph: PackedGraph, { cuts }: Wanted): boolean {
  return !isSmall(graph) && new Set(cuts.flat()).size > MOST.members;
}

/** A few paths from the sources through the drawn cut edges to the sinks, and whatever else joins the pieces up. */
function chooseRoutes(routes: Route[], crossings: Route[], { sources, sinks, cuts }: Wanted): Set<Route> {
  const [from, to] = [sources, sinks].map((side) => side.slice(0, MOST.terminals));
  const through = throughRoutes([...crossings, ...routes], from, to, Math.min(MOST.paths, cuts[0].length));
  return new Set([...through, ...spanning([...through.filter((route) => !crossings.includes(route)), ...routes])]);
}

function partialVertices({ start, items, ends }: Incidence, vertices: Set<number>, edges: Set<number>): Set<number> {
  const hidden = (item: number): boolean => !edges.has(item >> 1) && ends[item] !== ends[item ^ 1];
  return new Set([...vertices].filter((vertex) => items.subarray(start[vertex], start[vertex + 1]).some(hidden)));
}

/**
 * A small graph whole. Of a large one: the terminals, the cuts, short paths that join them without crossing a cut
 * edge, and a little of their surroundings. Loops are never drawn. O(vertices + edges).
 */
export function excerptOf(graph: PackedGraph, wanted: Wanted): Excerpt {
  const { tails, heads, vertexCount } = graph;
  if (isSmall(graph)) {
    const edges = [...tails.keys()].filter((edge) => tails[edge] !== heads[edge]);
    return { vertices: Array.from({ length: vertexCount }, (_, v) => v), edges, routes: [], partial: new Set() };
  }
  const incidence = incidenceOf(graph);
  const vertices = new Set([wanted.sources, wanted.sinks].flatMap((side) => side.slice(0, MOST.terminals)));
  const edges = new Set<number>();
  const addEdge = (edge: number): void => {
    edges.add(edge);
    vertices.add(tails[edge]).add(heads[edge]);
  };
  const share = isSampled(graph, wanted) ? Math.ceil(MOST.sampled / wanted.cuts.length) : Infinity;
  for (const member of wanted.cuts.flatMap((cut) => cut.slice(0, share))) {
    if (wanted.vertexCuts) vertices.add(member);
    else addEdge(member);
  }

  const closed = new Uint8Array(tails.length);
  if (!wanted.vertexCuts) for (const cut of wanted.cuts) for (const edge of cut) closed[edge] = 1;
  const forest = search(incidence, [...vertices], closed);
  const crossings = [...edges].map((edge) => ({ edge, from: tails[edge], to: heads[edge], length: 1 }));
  const routes: Route[] = [];
  for (const route of chooseRoutes(routesOf(incidence, forest, closed), crossings, wanted)) {
    const fits = route.length <= MOST.routeLength && vertices.size + route.length <= MOST.vertices;
    if (route.length === 1 || fits) edgesOf(route, incidence, forest).forEach(addEdge);
    else routes.push(route);
  }
  for (const vertex of forest.order) {
    if (vertices.size >= MOST.context || forest.depth[vertex] > 2) break;
    if (forest.depth[vertex] > 0) addEdge(forest.via[vertex] >> 1);
  }
  const drawn = new Uint8Array(vertexCount);
  for (const vertex of vertices) drawn[vertex] = 1;
  for (let edge = 0; edge < tails.length && edges.size < MOST.edges; edge++) {
    if (drawn[tails[edge]] && drawn[heads[edge]] && tails[edge] !== heads[edge]) edges.add(edge);
  }
  return { vertices: [...vertices], edges: [...edges], routes, partial: partialVertices(incidence, vertices, edges) };
}
