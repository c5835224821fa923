import type { PackedGraph } from "@div/catalogue";
import type { ShownCuts } from "./cuts.js";
import { type FlowPath, flowPaths } from "./flow-paths.js";
import { edgesOf, routesOf, spanning } from "./routes.js";
import { type Incidence, incidenceOf, search } from "./search.js";

/** A path that is drawn as one line. */
export interface Shortcut {
  readonly from: number;
  readonly to: number;
  readonly edges: readonly number[];
  /** What it carries of a maximum flow, from `from` to `to`. Absent where it only shows that its ends are joined. */
  readonly amount?: number;
}

/** The part of a graph that is drawn. */
export interface Excerpt {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  readonly shortcuts: readonly Shortcut[];
  /** Whether what is drawn carries a maximum flow, and so has no smaller cut than the graph. */
  readonly isFaithful: boolean;
  /** The vertices with edges that are left out. */
  readonly partial: ReadonlySet<number>;
}

/** About as much as one page holds with legible names. An excerpt gets the same room. */
const WHOLE = { vertices: 100, edges: 250 };
const MOST = { terminals: 6, members: 72, sampled: 24, vertices: 110, edges: 200, routeLength: 4, context: 32 };

/** Whether a graph can be drawn whole with its names. */
export function isSmall({ vertexCount, tails }: PackedGraph): boolean {
  return vertexCount <= WHOLE.vertices && tails.length <= WHOLE.edges;
}

/** Whether an excerpt would hold only a sample of the cuts. */
export function isSampled(graph: PackedGraph, { cuts }: ShownCuts): boolean {
  return !isSmall(graph) && new Set(cuts.flat()).size > MOST.members;
}

/** The stretches of the paths between the vertices that are drawn. Those with the same course are one. */
function stretchesOf(paths: readonly FlowPath[], drawn: ReadonlySet<number>): Shortcut[] {
  const stretches = new Map<string, Shortcut>();
  for (const { vertices, edges, amount } of paths) {
    for (let start = 0, end = 1; end < vertices.length; end++) {
      if (!drawn.has(vertices[end])) continue;
      const course = edges.slice(start, end);
      const carried = amount + (stretches.get(course.join())?.amount ?? 0);
      stretches.set(course.join(), { from: vertices[start], to: vertices[end], edges: course, amount: carried });
      start = end;
    }
  }
  return [...stretches.values()];
}

function partialVertices({ start, items, ends }: Incidence, vertices: Set<number>, edges: Set<number>): Set<number> {
  const hidden = (item: number): boolean => !edges.has(item >> 1) && ends[item] !== ends[item ^ 1];
  return new Set([...vertices].filter((vertex) => items.subarray(start[vertex], start[vertex + 1]).some(hidden)));
}

/**
 * A small graph whole. Of a large one: the terminals, the cuts, the paths of a maximum flow, short paths that join
 * the rest without crossing a cut edge, and a little of their surroundings. Loops are never drawn.
 */
export function excerptOf(graph: PackedGraph, shown: ShownCuts): Excerpt {
  const { tails, heads, vertexCount } = graph;
  if (isSmall(graph)) {
    const edges = [...tails.keys()].filter((edge) => tails[edge] !== heads[edge]);
    const vertices = Array.from({ length: vertexCount }, (_, v) => v);
    return { vertices, edges, shortcuts: [], isFaithful: true, partial: new Set() };
  }
  const incidence = incidenceOf(graph);
  const vertices = new Set([shown.sources, shown.sinks].flatMap((side) => side.slice(0, MOST.terminals)));
  const edges = new Set<number>();
  const addEdge = (edge: number): void => {
    edges.add(edge);
    vertices.add(tails[edge]).add(heads[edge]);
  };
  const share = isSampled(graph, shown) ? Math.ceil(MOST.sampled / shown.cuts.length) : Infinity;
  for (const member of shown.cuts.flatMap((cut) => cut.slice(0, share))) {
    if (shown.vertexCuts) vertices.add(member);
    else addEdge(member);
  }

  const closed = new Uint8Array(tails.length);
  if (!shown.vertexCuts) for (const cut of shown.cuts) for (const edge of cut) closed[edge] = 1;
  const paths = isSampled(graph, shown) ? undefined : flowPaths(graph, shown);
  for (const path of paths ?? []) vertices.add(path.vertices[0]).add(path.vertices[path.edges.length]);
  const forest = search(incidence, [...vertices], closed);
  const stretches = stretchesOf(paths ?? [], vertices);
  const open = stretches.filter((stretch) => !closed[stretch.edges[0]]);
  const joins = spanning([...open, ...routesOf(incidence, forest, closed)]).flatMap((route) =>
    "edge" in route ? { ...route, edges: edgesOf(route, incidence, forest) } : [],
  );
  const shortcuts: Shortcut[] = [];
  for (const shortcut of [...stretches, ...joins]) {
    const { length } = shortcut.edges;
    const fits = length <= MOST.routeLength && vertices.size + length <= MOST.vertices;
    if (length === 1 || fits) shortcut.edges.forEach(addEdge);
    else shortcuts.push(shortcut);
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
  const partial = partialVertices(incidence, vertices, edges);
  return { vertices: [...vertices], edges: [...edges], shortcuts, isFaithful: paths !== undefined, partial };
}
