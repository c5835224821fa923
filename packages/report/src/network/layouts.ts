import { layOut, type Point } from "../draw/graphviz.js";
import type { Link, Site } from "./model.js";

/** As much of a network as a layout needs. */
interface Network {
  readonly sites: readonly Pick<Site, "role">[];
  readonly links: readonly Pick<Link, "from" | "to" | "cuts" | "length">[];
}

/** A network with fewer layers, one of them this wide, reads better in columns. */
const SHALLOW = { layers: 6, leastWidth: 6 };

/** The mean of some points. */
export function centre(points: readonly Point[]): Point {
  const mean = (axis: "x" | "y"): number => points.reduce((sum, point) => sum + point[axis] / points.length, 0);
  return { x: mean("x"), y: mean("y") };
}

/** Each site's distance from the sources. The sinks, and what lies only behind them, come last. */
function layersOf({ sites, links }: Network): number[] {
  const layer = sites.map(({ role }): number => (role === "source" ? 0 : -1));
  let depth = 0;
  for (let grew = true; grew; depth++) {
    const next = links.flatMap(({ from, to }) => (layer[from] === depth ? to : layer[to] === depth ? from : []));
    const fresh = next.filter((site) => layer[site] < 0 && !sites[site].role);
    for (const site of fresh) layer[site] = depth + 1;
    grew = fresh.length > 0;
  }
  return layer.map((known) => (known < 0 ? depth : known));
}

/** Columns from the sources to the sinks, each in the order in which Graphviz finds few crossings. */
async function layered({ sites, links }: Network, layer: readonly number[], widest: number): Promise<Point[]> {
  const edges = links
    .filter(({ from, to }) => layer[from] !== layer[to])
    .map(({ from, to }) => (layer[from] < layer[to] ? [from, to] : [to, from]))
    .map(([tail, head]) => ({ tail: String(tail), head: String(head) }));
  const names = sites.map((_, site) => ({ name: String(site) }));
  const { nodes } = await layOut({ graphAttributes: { splines: false, nslimit: 2 }, nodes: names, edges }, "dot");
  const last = Math.max(...layer);
  return sites.map((_, site) => {
    const column = [...sites.keys()].filter((other) => layer[other] === layer[site]);
    const place = column.sort((a, b) => nodes[a].x - nodes[b].x).indexOf(site);
    return { x: (1.3 * widest * layer[site]) / last, y: place - (column.length - 1) / 2 };
  });
}

/** Graphviz's stress layout, turned so that the sources lie to the left of the sinks. */
async function stressed({ sites, links }: Network): Promise<Point[]> {
  const edges = links.map(({ from, to, cuts, length }) => ({
    tail: String(from),
    head: String(to),
    attributes: { len: cuts.length > 0 || length > 1 ? 1.5 : 1 },
  }));
  const names = sites.map((_, site) => ({ name: String(site), attributes: { shape: "point" } }));
  const { nodes } = await layOut(
    { directed: false, graphAttributes: { start: 1, maxiter: 400 }, nodes: names, edges },
    "neato",
  );
  const [source, sink] = ["source", "sink"].map((role) => centre(nodes.filter((_, site) => sites[site].role === role)));
  const angle = Math.atan2(sink.y - source.y, sink.x - source.x);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return nodes.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

/** Lays out a network without coordinates. A stress layout would fold a wide, shallow one round its terminals. */
export function computedPoints(network: Network): Promise<Point[]> {
  const layer = layersOf(network);
  const widest = Math.max(...layer.map((depth) => layer.filter((other) => other === depth).length));
  const shallow = Math.max(...layer) < SHALLOW.layers && widest >= SHALLOW.leastWidth;
  return shallow && network.sites.some(({ role }) => role) ? layered(network, layer, widest) : stressed(network);
}
