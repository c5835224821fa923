import type { PackedGraph } from "@div/catalogue";
import type { Scene, SubjectOf } from "../content/scene.js";
import type { Drawing, Key, Painting } from "../draw/figure.js";
import type { Point } from "../draw/graphviz.js";
import { type Attributes, type Content, rounded, tag } from "../draw/markup.js";
import { BADGE_HEIGHT, badge, EVERY, INK, MUTED, PAPER } from "../draw/palette.js";
import { CENTRED_BOLD, label, shorten } from "../draw/text.js";
import { badgeBoxes, linkBadges, linkNote, rowWidth, siteName } from "./annotations.js";
import { Board, type Box, square } from "./board.js";
import { type ShownCuts, shownCuts } from "./cuts.js";
import { isSampled, isSmall } from "./excerpt.js";
import { groundOf, isMapLike } from "./ground.js";
import { coursesOf, drawLink, OTHER_CUT_STYLE, ROUTE_STYLE } from "./links.js";
import { mapFigure } from "./map.js";
import { type Link, type Network, networkOf, type Site } from "./model.js";
import { overviewFigure } from "./overview.js";
import { panels } from "./panels.js";
import { boundsOf, place } from "./positions.js";

type Look = Pick<Site, "role" | "partial" | "cuts" | "inOtherCut">;

const APART =
  "Too crowded for one picture, so each cut is drawn in bold on its own copy of the network, without directions. S is a source and T a sink.";
/** With more links than this, capacities on all of them would hide the picture, so only cut edges get theirs. */
const MOST_CAPACITIES = 60;
/** A crowded layout is tried at these sizes before each cut gets its own copy. */
const ENLARGEMENTS = [1, 1.2, 1.45];
/** This many sites leave room for every name. */
const FEW_SITES = 20;
/** On a map of more vertices, an excerpt would no longer show where even a small cut lies. */
const SMALL_MAP = 800;

function symbolBox({ role, cuts }: Look, point: Point): Box {
  if (cuts.length > 0) return { x: point.x, y: point.y, width: rowWidth(cuts) + 4, height: BADGE_HEIGHT + 4 };
  return square(point, role ? 22 : 9);
}

function symbol(look: Look, { x, y }: Point): Content {
  const { width, height } = symbolBox(look, { x, y });
  const outline = { x: x - width / 2, y: y - height / 2, width, height };
  if (look.cuts.length > 0) {
    const boxes = badgeBoxes(look.cuts, (offset) => ({ x: x + offset, y }));
    const badges = boxes.map((box, at) => badge(box.x, box.y, look.cuts[at]));
    return [tag("rect", { ...outline, rx: height / 2, fill: PAPER, stroke: INK }), badges];
  }
  if (look.role) {
    const style = { fill: PAPER, ...CENTRED_BOLD };
    return [tag("rect", { ...outline, rx: 4, fill: INK }), label(x, y, look.role === "source" ? "S" : "T", 13, style)];
  }
  if (look.inOtherCut) return tag("rect", { ...outline, fill: INK });
  const paint = { fill: look.partial ? PAPER : MUTED, stroke: MUTED, "stroke-width": 1.4 };
  return tag("circle", { cx: x, cy: y, r: 3.8, ...paint });
}

/** The network with one mark, in place of a number for each, on what all of three or more cuts hold. */
function withOneMark(network: Network): Network {
  const { sites, links, legend } = network;
  const every = { ...EVERY, repeats: [], focused: false };
  const isInAll = ({ cuts }: Site | Link): boolean => cuts.length > 2 && cuts.length === legend.length;
  const marked = <T extends Site | Link>(part: T): T => (isInAll(part) ? { ...part, cuts: [every] } : part);
  if (![...sites, ...links].some(isInAll)) return network;
  const key = { series: every, text: `In all ${legend.length} cuts` };
  return { ...network, sites: sites.map(marked), links: links.map(marked), legend: [...legend, key] };
}

/** All the cuts on one network, or nothing if there is no room for their numbers, or with `strict` for their ends' names. */
function draw({ sites, links }: Network, points: readonly Point[], strict: boolean): Drawing | undefined {
  const board = new Board();
  const courses = coursesOf(links, points);
  const boxes = sites.map((site, at) => symbolBox(site, points[at]));
  for (const box of boxes) board.take(box);
  const inCut = (at: number): boolean => links[at].cuts.length > 0;
  const order = [...links.keys()].sort((a, b) => Number(inCut(b)) - Number(inCut(a)));
  const badges = order.map((at) => linkBadges(links[at], courses[at], board));
  if (board.isCrowded()) return undefined;
  courses.forEach(({ at, length }, link) => {
    for (let along = 0; along < length; along += 6) {
      board.take(square(at(along), 5), inCut(link) ? 0.4 : 0.12);
    }
  });

  const ends = new Set(links.flatMap(({ from, to, cuts }) => (cuts.length > 0 ? [from, to] : [])));
  const rank = (at: number): number => (sites[at].role ? 0 : sites[at].cuts.length > 0 || ends.has(at) ? 1 : 2);
  const byRank = [...sites.keys()].sort((a, b) => rank(a) - rank(b));
  const names = byRank.map((at) =>
    siteName(sites[at], boxes[at], rank(at) < 2 || sites.length <= FEW_SITES, board, !strict && rank(at) < 2),
  );
  if (byRank.some((at, place) => rank(at) < 2 && !names[place])) return undefined;
  const notes = order
    .filter((at) => inCut(at) || links[at].length > 1 || links.length <= MOST_CAPACITIES)
    .map((at) => linkNote(links[at], courses[at], board));

  const lines = order.toReversed().map((at) => drawLink(links[at], courses[at], boxes[links[at].to].height / 2 + 2));
  const symbols = sites.map((site, at) => {
    const id = site.id === site.name ? "" : ` (id ${shorten(site.id, 80)})`;
    return tag("g", {}, tag("title", {}, shorten(site.name, 200), id), symbol(site, points[at]));
  });
  const { x, y, width, height } = boundsOf(board.corners());
  const transform = `translate(${rounded(4 - x)} ${rounded(4 - y)})`;
  const body = tag("g", { transform }, tag("g", { fill: "none" }, lines), symbols, badges, notes, names);
  return { width: width + 8, height: height + 12, body };
}

function legendOf({ legend, sites, links }: Network, vertexCuts: boolean): Key[][] {
  const stroke = { d: "M-18 0H18", "stroke-width": 5 };
  const cuts = legend.map(({ series, text }) => ({
    symbol: [!vertexCuts && tag("path", { ...stroke, stroke: series.colour.fill }), badge(0, 0, series)],
    text,
  }));
  const sample = (look: Partial<Look>): Content => symbol({ cuts: [], partial: false, ...look }, { x: 0, y: 0 });
  const line = (style: Attributes): Content => tag("path", { ...stroke, ...style });
  const others = [
    { symbol: sample({ role: "source" }), text: "Source" },
    { symbol: sample({ role: "sink" }), text: "Sink" },
    sites.some(({ partial }) => partial) && { symbol: sample({ partial: true }), text: "Has more edges" },
    links.some(({ length }) => length > 1) && { symbol: line(ROUTE_STYLE), text: "A longer path" },
    sites.some(({ inOtherCut }) => inOtherCut) && { symbol: sample({ inOtherCut: true }), text: "In another cut" },
    links.some(({ inOtherCut }) => inOtherCut) && { symbol: line(OTHER_CUT_STYLE), text: "In another cut" },
  ].filter((key) => key !== false);
  return others.length + cuts.length <= 6 ? [[...cuts, ...others]] : [cuts, others];
}

/** A few edges and terminals would be specks on a map, and so would the cuts of a network that is no map. */
function suitsMap(graph: PackedGraph, shown: ShownCuts): boolean {
  const { cuts, sources, sinks } = shown;
  const isFew = new Set(cuts.flat()).size + sources.length + sinks.length <= FEW_SITES;
  return isSampled(graph, shown) || (isMapLike(graph) && !(isFew && graph.vertexCount <= SMALL_MAP));
}

/** The cuts on their network, each in its own colour and with its number on every edge or vertex. */
export async function networkFigure(scene: Scene, subject: SubjectOf<"cuts">): Promise<Painting> {
  const shown = shownCuts(scene, subject);
  const ground = isSmall(subject.graph) ? undefined : groundOf(subject.graph);
  if (ground && suitsMap(subject.graph, shown)) return mapFigure(scene, subject, shown, ground);
  const network = isSampled(subject.graph, shown) ? undefined : networkOf(scene, subject, shown);
  if (!network?.isFaithful) return overviewFigure(scene, subject, shown);
  const { points, crowded, captions } = await place(network);
  const weighted = network.links.some(({ capacity }) => capacity !== undefined);
  const marked = withOneMark(network);
  let together: Drawing | undefined;
  for (const scale of ENLARGEMENTS) {
    const scaled = points.map(({ x, y }) => ({ x: scale * x, y: scale * y }));
    together ??= draw(marked, scaled, scale !== ENLARGEMENTS.at(-1));
  }
  if (!together) return { ...panels(network, crowded), captions: [APART, ...network.captions, ...captions(false)] };
  return {
    ...together,
    legend: legendOf(marked, shown.vertexCuts),
    captions: [...network.captions, ...captions(true), ...(weighted ? ["Numbers in italics are capacities."] : [])],
  };
}
