import type { Point } from "../draw/graphviz.js";
import { centre, computedPoints } from "./layouts.js";
import type { Link, Network } from "./model.js";

/** Where the sites are drawn, in pixels. */
export interface Placement {
  readonly points: readonly Point[];
  /** The same before crowded sites are moved apart. */
  readonly crowded: readonly Point[];
  /** How `points`, or else `crowded`, depart from the input's coordinates. */
  captions(apart: boolean): string[];
}

/** In pixels. It fits a laptop's screen, and may grow by the zoom before it needs much scrolling. */
const PAGE = { width: 860, height: 560 };
const MOST_ZOOM = 1.6;
/** An edge of this length has room for two badges between its ends. */
const EDGE_LENGTH = 70;
/** So few links would look lost if they were stretched over the page. */
const FEW_LINKS = 14;
/** The radius that a site keeps free: a little more than a terminal's symbol needs. */
const CLEARANCE = 12;
/** In median edge lengths, which is enough for a gap still to look like one. */
const WIDEST_GAP = 2;

/** The smallest box round some points. */
export function boundsOf(points: readonly Point[]): Point & { width: number; height: number } {
  const x = points.reduce((least, point) => Math.min(least, point.x), Infinity);
  const y = points.reduce((least, point) => Math.min(least, point.y), Infinity);
  const span = (axis: "x" | "y", from: number): number =>
    points.reduce((most, point) => Math.max(most, point[axis] - from), -Infinity);
  return { x, y, width: span("x", x), height: span("y", y) };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The input's positions, with each missing one among its neighbours'. Nothing if too few are given. */
function givenPoints({ sites, links }: Network): Point[] | undefined {
  const known = sites.flatMap(({ given }) => given ?? []);
  const box = boundsOf(known);
  const extent = box.width + box.height;
  if (2 * known.length < sites.length || !(extent > 0 && extent < Infinity)) return undefined;
  const points = sites.map(({ given }) => given ?? centre(known));
  for (let round = 0; round < 20; round++) {
    sites.forEach(({ given }, site) => {
      if (given) return;
      const around = links.flatMap(({ from, to }) => (from === site ? points[to] : to === site ? points[from] : []));
      if (around.length > 0) points[site] = centre(around);
    });
  }
  return points;
}

function medianLength(points: readonly Point[], links: readonly Link[]): number {
  const lengths = links.map(({ from, to }) => distance(points[from], points[to])).filter((length) => length > 0);
  return lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 0;
}

/** Narrows wide empty bands, such as an ocean, where the clusters beside them would otherwise be too small to read. */
function narrowed(points: readonly Point[], links: readonly Link[]): readonly Point[] {
  const box = boundsOf(points);
  const edge = medianLength(points, links);
  if (edge === 0 || edge * Math.min(PAGE.width / box.width, PAGE.height / box.height) >= EDGE_LENGTH) {
    return points;
  }
  const [xs, ys] = (["x", "y"] as const).map((axis) => {
    const values = points.map((point) => point[axis]).sort((a, b) => a - b);
    const excess = values.map((value, at) => Math.max(0, value - (values[at - 1] ?? value) - WIDEST_GAP * edge));
    return points.map((point) =>
      excess.reduce((rest, cut, at) => (values[at] <= point[axis] ? rest - cut : rest), point[axis]),
    );
  });
  return points.some(({ x, y }, at) => x !== xs[at] || y !== ys[at]) ? xs.map((x, at) => ({ x, y: ys[at] })) : points;
}

/** Scales points to the page: up to a larger one if edges would be short, and less where there are few of them. */
function fitted(points: readonly Point[], links: readonly Link[]): Point[] {
  const box = boundsOf(points);
  const toPage = Math.min(PAGE.width / box.width, PAGE.height / box.height);
  const toEdges = EDGE_LENGTH / (medianLength(points, links) || EDGE_LENGTH / toPage);
  const zoomed = Math.max(toPage, Math.min(toEdges, MOST_ZOOM * toPage));
  const scale = links.length <= FEW_LINKS ? Math.min(zoomed, 2.4 * toEdges) : zoomed;
  return points.map(({ x, y }) => ({ x: (x - box.x) * scale, y: (y - box.y) * scale }));
}

/** Moves sites apart where they overlap or leave no room for their cuts' badges, and otherwise leaves them. */
async function spread({ sites, links }: Network, points: readonly Point[]): Promise<Point[]> {
  const { forceCollide, forceSimulation, forceX, forceY } = await import("d3-force");
  const nodes = points.map(({ x, y }) => ({ x, y, vx: 0, vy: 0 }));
  const lengthen = (): void => {
    for (const { from, to, cuts } of links) {
      const a = nodes[from];
      const b = nodes[to];
      const push = cuts.length > 0 ? 0.2 * ((28 + 20 * cuts.length) / (distance(a, b) + 1) - 1) : 0;
      if (push <= 0) continue;
      const dx = (b.x - a.x) * push;
      const dy = (b.y - a.y) * push;
      a.vx -= dx;
      a.vy -= dy;
      b.vx += dx;
      b.vy += dy;
    }
  };
  const room = (site: number): number => CLEARANCE + (sites[site].role ? 4 : 0) + 8 * sites[site].cuts.length;
  const towardsX = forceX((_, site) => points[site].x);
  const towardsY = forceY((_, site) => points[site].y);
  const apart = forceCollide((_, site) => room(site));
  const simulation = forceSimulation(nodes).force("x", towardsX).force("y", towardsY);
  simulation.force("apart", apart).force("lengthen", lengthen).stop().tick(150);
  return nodes;
}

/** Places the sites at the input's coordinates where at least half have them, and by Graphviz otherwise. */
export async function place(network: Network): Promise<Placement> {
  const given = givenPoints(network);
  const compact = given && narrowed(given, network.links);
  const wanted = fitted(compact ?? (await computedPoints(network)), network.links);
  const points = await spread(network, wanted);
  if (!given) return { points, crowded: wanted, captions: (): string[] => [] };
  const moved = points.some((point, site) => distance(point, wanted[site]) > 6);
  const captions = (apart: boolean): string[] => {
    const changes = compact === given ? [] : ["wide empty stretches are narrowed"];
    if (apart && moved) changes.push("crowded vertices are moved apart");
    if (network.sites.some((site) => !site.given)) changes.push("vertices with none are put among their neighbours");
    const list = new Intl.ListFormat("en-GB").format(changes);
    return changes.length > 0 ? [`At the input's coordinates, except that ${list}.`] : [];
  };
  return { points, crowded: wanted, captions };
}
