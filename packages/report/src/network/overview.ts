import type { PackedGraph } from "@div/catalogue";
import { counted, figure } from "@div/core";
import { headline, keyFacts } from "../content/headline.js";
import { type Scene, type SubjectOf, seriesCaptions } from "../content/scene.js";
import type { Drawing, Figure } from "../draw/figure.js";
import { type Content, tag } from "../draw/markup.js";
import { badge, MUTED, RULE } from "../draw/palette.js";
import { label, textWidth } from "../draw/text.js";
import type { ShownCuts } from "./model.js";
import { panelGrid } from "./panels.js";
import { incidenceOf, search } from "./search.js";

const PROFILE = { width: 540, row: 42, bins: 27 };
const MAP = { size: 280, cell: 4 };

function endsOf(graph: PackedGraph, { vertexCuts }: ShownCuts, member: number): [number, number] {
  return vertexCuts ? [member, member] : [graph.tails[member], graph.heads[member]];
}

/** Each cut's size, and how much of it is in none of the others shown. */
function sizesOf({ cuts, vertexCuts }: ShownCuts): string[] {
  const holders = new Map<number, number>();
  for (const cut of cuts) for (const member of cut) holders.set(member, (holders.get(member) ?? 0) + 1);
  return cuts.map((cut) => {
    const size = vertexCuts ? counted(cut.length, "vertex", "vertices") : counted(cut.length, "edge");
    return cuts.length > 1
      ? `${size}, ${figure(cut.filter((member) => holders.get(member) === 1).length)} its own`
      : size;
  });
}

/** For each cut, a histogram of how far its members lie on the way from the sources to the sinks. */
function profiles(graph: PackedGraph, shown: ShownCuts): Drawing {
  const { series, cuts, sources, sinks } = shown;
  const incidence = incidenceOf(graph);
  const [before, after] = [sources, sinks].map((side) => search(incidence, [...new Set(side)]).depth);
  const histograms = cuts.map((cut) => {
    const counts = new Array<number>(PROFILE.bins).fill(0);
    for (const member of cut) {
      const [a, b] = endsOf(graph, shown, member);
      const [done, left] = [Math.min(before[a], before[b]), Math.min(after[a], after[b])];
      counts[Math.round((PROFILE.bins - 1) * (done + left > 0 ? done / (done + left) : 0.5))]++;
    }
    return counts;
  });
  const sizes = sizesOf(shown);
  const left = 56 + Math.max(...sizes.map((size) => textWidth(size, 13)));
  const [bin, height] = [PROFILE.width / PROFILE.bins, series.length * PROFILE.row];
  const rows = histograms.map((counts, row) => {
    const [base, tallest] = [(row + 1) * PROFILE.row, Math.max(...counts)];
    const bars = counts.map((count, at) => {
      const tall = Math.max(1.5, ((PROFILE.row - 8) * count) / tallest);
      const box = { x: left + at * bin + 1, y: base - tall, width: bin - 2, height: tall };
      return count > 0 && tag("rect", { ...box, fill: series[row].colour.fill }, tag("title", {}, figure(count)));
    });
    const axis = tag("line", { x1: left, x2: left + PROFILE.width, y1: base, y2: base, stroke: RULE });
    return [badge(18, base - 12, series[row]), label(42, base - 12, sizes[row], 13), axis, bars];
  });
  const ticks = [
    ["Source", "start"],
    ["Halfway", "middle"],
    ["Sink", "end"],
  ].map(([text, anchor], at) =>
    label(left + (at * PROFILE.width) / 2, height + 14, text, 12, { fill: MUTED, "text-anchor": anchor }),
  );
  return { width: left + PROFILE.width, height: height + 24, body: [rows, ticks] };
}

/** A small map of each cut over the vertices, at the input's coordinates. Nothing unless most vertices have them. */
async function maps(graph: PackedGraph, shown: ShownCuts): Promise<Drawing | undefined> {
  const { x, y } = graph;
  if (!x || !y) return undefined;
  const placed = (vertex: number): boolean => Number.isFinite(x[vertex] + y[vertex]);
  const known = Int32Array.from(x.keys()).filter(placed);
  const [[west, east], [south, north]] = [x, y].map((axis) => [
    known.reduce((least, vertex) => Math.min(least, axis[vertex]), Infinity),
    known.reduce((most, vertex) => Math.max(most, axis[vertex]), -Infinity),
  ]);
  const extent = Math.max(east - west, north - south);
  if (2 * known.length < graph.vertexCount || !(extent > 0 && extent < Infinity)) return undefined;
  const { scaleLinear } = await import("d3-scale");
  const cells = MAP.size / MAP.cell;
  const scale = scaleLinear([0, extent], [0, cells - 1]).interpolate((a, b) => (t) => Math.round(a + (b - a) * t));
  const cellOf = (vertex: number): number => scale(north - y[vertex]) * cells + scale(x[vertex] - west);
  const corner = (cell: number): [number, number] => [(cell % cells) * MAP.cell, Math.floor(cell / cells) * MAP.cell];
  const dots = (vertices: Iterable<number>, fill: string): Content => {
    const squares = [...new Set(Int32Array.from(vertices, cellOf))].map((cell) => `M${corner(cell).join(" ")}h4v4h-4z`);
    return tag("path", { d: squares.join(""), fill });
  };
  const letters = (side: readonly number[], letter: string): Content => {
    const block = (vertex: number): string =>
      corner(cellOf(vertex))
        .map((at) => Math.floor(at / 40))
        .join();
    const apart = new Map(side.filter(placed).map((vertex) => [block(vertex), vertex]));
    return [...apart.values()].map((vertex) =>
      label(...corner(cellOf(vertex)), letter, 14, { "font-weight": "bold", "text-anchor": "middle" }),
    );
  };
  const [ground, sizes] = [dots(known, "#e9ecf0"), sizesOf(shown)];
  const terminals = [letters(shown.sources, "S"), letters(shown.sinks, "T")];
  const copies = shown.series.map((one, at) => {
    const vertices = shown.cuts[at].flatMap((member) => endsOf(graph, shown, member)).filter(placed);
    return { head: badge(0, 0, one), text: sizes[at], body: [ground, dots(vertices, one.colour.fill), terminals] };
  });
  return panelGrid(copies, (scale(north - south) + 1) * MAP.cell);
}

/** Where cuts lie that have too many edges or vertices to draw one by one. O(vertices + edges). */
export async function overviewFigure(
  scene: Scene,
  { graph, result }: SubjectOf<"cuts">,
  shown: ShownCuts,
): Promise<Figure> {
  const mapped = await maps(graph, shown);
  const network = `${counted(graph.vertexCount, "vertex", "vertices")} and ${counted(graph.tails.length, "edge")}`;
  const reading = mapped
    ? "Each map shows one cut at the input's coordinates, with the source at S and the sink at T."
    : `Bars show where each cut's ${result.cut} lie, by their distances in edges from the source and the sink. Each row has its own scale.`;
  return {
    ...(mapped ?? profiles(graph, shown)),
    title: headline(scene),
    subtitle: keyFacts(scene),
    captions: [
      `The cuts are too large to draw one by one on the network of ${network}. ${reading}`,
      ...(shown.cuts.length > 1 ? [`A cut's own ${result.cut} are in no other cut shown.`] : []),
      ...seriesCaptions(scene, shown.series),
    ],
  };
}
