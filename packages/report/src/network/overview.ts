import type { PackedGraph } from "@div/catalogue";
import { edgeCount } from "@div/catalogue";
import { counted, figure } from "@div/core";
import { type Scene, type SubjectOf, seriesCaptions, withComparison } from "../content/scene.js";
import type { Drawing, Painting } from "../draw/figure.js";
import { tag } from "../draw/markup.js";
import { badge, MUTED, RULE } from "../draw/palette.js";
import { label, textWidth } from "../draw/text.js";
import { endsOf, type ShownCuts, sizesOf } from "./cuts.js";
import { incidenceOf, search } from "./search.js";

const PROFILE = { width: 540, row: 42, bins: 27 };

/** For each cut, a histogram of how far its members lie on the way from the sources to the sinks. */
function profiles(scene: Scene, graph: PackedGraph, shown: ShownCuts): Drawing {
  const { series, cuts, sources, sinks } = shown;
  const incidence = incidenceOf(graph);
  const [before, after] = [sources, sinks].map((side) => search(incidence, [...new Set(side)]).depth);
  const histograms = cuts.map((cut) => {
    const counts = new Array<number>(PROFILE.bins).fill(0);
    for (const member of cut) {
      const [a, b] = endsOf(graph, shown, member);
      const done = Math.min(before[a], before[b]);
      const left = Math.min(after[a], after[b]);
      counts[Math.round((PROFILE.bins - 1) * (done + left > 0 ? done / (done + left) : 0.5))]++;
    }
    return counts;
  });
  const sizes = sizesOf(shown).map((size, at) => withComparison(scene, series[at].index, size));
  const left = 56 + Math.max(...sizes.map((size) => textWidth(size, 13)));
  const bin = PROFILE.width / PROFILE.bins;
  const height = series.length * PROFILE.row;
  const rows = histograms.map((counts, row) => {
    const base = (row + 1) * PROFILE.row;
    const tallest = Math.max(...counts);
    const bars = counts.map((count, at) => {
      const tall = Math.max(1.5, ((PROFILE.row - 8) * count) / tallest);
      const box = { x: left + at * bin + 1, y: base - tall, width: bin - 2, height: tall };
      return count > 0 && tag("rect", { ...box, fill: series[row].colour.fill }, tag("title", {}, figure(count)));
    });
    const axis = tag("line", { x1: left, x2: left + PROFILE.width, y1: base, y2: base, stroke: RULE });
    return [badge(18, base - 12, series[row]), label(42, base - 12, sizes[row], 13), axis, bars];
  });
  const ticks = Object.entries({ Source: "start", Halfway: "middle", Sink: "end" }).map(([text, anchor], at) =>
    label(left + (at * PROFILE.width) / 2, height + 14, text, 12, { fill: MUTED, "text-anchor": anchor }),
  );
  return { width: left + PROFILE.width, height: height + 24, body: [rows, ticks] };
}

/** Where cuts lie that have too many edges or vertices to draw one by one. O(vertices + edges). */
export function overviewFigure(scene: Scene, { graph, result }: SubjectOf<"cuts">, shown: ShownCuts): Painting {
  const network = `${counted(graph.vertexCount, "vertex", "vertices")} and ${counted(edgeCount(graph), "edge")}`;
  const reading = `Bars show where each cut's ${result.cut} lie, by their distances in edges from the source and the sink. Each row has its own scale.`;
  return {
    ...profiles(scene, graph, shown),
    captions: [
      `The cuts are too large to draw one by one on the network of ${network}. ${reading}`,
      ...(shown.cuts.length > 1 ? [`"Its own" counts the ${result.cut} that are in no other cut shown.`] : []),
      ...seriesCaptions(scene, shown.series),
    ],
  };
}
