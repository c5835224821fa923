import { idOf } from "@div/catalogue";
import { counted } from "@div/core";
import { type Scene, type SubjectOf, seriesCaptions, solutionName, withComparison } from "../content/scene.js";
import type { Key, Painting } from "../draw/figure.js";
import type { Point } from "../draw/graphviz.js";
import { type Content, tag } from "../draw/markup.js";
import { BADGE_HEIGHT, BEST, badge, badgeWidth, FAINT, INK, type Mark, MUTED, PAPER } from "../draw/palette.js";
import { siteName } from "./annotations.js";
import { Board, square } from "./board.js";
import { bordersOf } from "./borders.js";
import { endsOf, type ShownCuts, sizesOf } from "./cuts.js";
import { type Ground, strokes } from "./ground.js";

/** With up to this many, the vertices of the cuts get their names. A few terminals always do. */
const MOST_NAMED = 30;
const LINE = { fill: "none", "stroke-linecap": "round", "stroke-linejoin": "round" };

function terminals(d: string, isSource: boolean, size: number): Content {
  const dots = (stroke: string, width: number): Content => tag("path", { d, ...LINE, stroke, "stroke-width": width });
  return [dots(size > 8 ? INK : MUTED, size), !isSource && dots(PAPER, 0.55 * size)];
}

/** A cut's number, on its line where that is furthest from the other cuts and covers no other number. */
function badgeOn(own: readonly Point[], others: readonly Point[], mark: Mark, board: Board): Content {
  const thinned = (points: readonly Point[]): Point[] =>
    points.filter((_, at) => at % Math.ceil(points.length / 200) === 0);
  const rivals = thinned(others);
  const room = ({ x, y }: Point): number =>
    Math.min(40, ...rivals.map((other) => Math.hypot(other.x - x, other.y - y)));
  const places = thinned(own).sort((a, b) => room(b) - room(a));
  if (places.length === 0) return undefined;
  const boxes = places.map((point) => [{ ...point, width: badgeWidth(mark) + 4, height: BADGE_HEIGHT + 4 }]);
  const [box] = boxes[board.freest(boxes).choice];
  board.take(box);
  return badge(box.x, box.y, mark);
}

/** The whole network at its own coordinates, with each cut as a line across it. O(cuts · (vertices + edges)). */
export async function mapFigure(
  scene: Scene,
  { graph }: SubjectOf<"cuts">,
  shown: ShownCuts,
  ground: Ground,
): Promise<Painting> {
  const { series, cuts, sources, sinks, vertexCuts } = shown;
  const borders = await bordersOf(graph, shown, ground);
  const edges = strokes(ground, graph.tails.length, (edge) => [graph.tails[edge], graph.heads[edge]]);
  const ends = cuts.map((cut) => cut.flatMap((member) => endsOf(graph, shown, member)));
  const layers = series.map(({ index, colour }, at) => {
    const line = borders[at].map(
      (points) => `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`,
    );
    const members = strokes(ground, cuts[at].length, (member) => endsOf(graph, shown, cuts[at][member]));
    // The best lies lowest, and is wider so that it shows where another cut runs along it.
    const width = index === BEST.index ? 5.4 : 2.6;
    return [
      tag("path", { d: members, ...LINE, stroke: colour.fill, "stroke-width": vertexCuts ? 6 : 1.4 }),
      tag("path", { d: line.join(""), ...LINE, stroke: colour.fill, "stroke-width": width }),
    ];
  });
  const focused = series.findIndex((one) => one.focused);
  const dots = [sources, sinks].map((side) =>
    terminals(
      strokes(ground, side.length, (at) => [side[at], side[at]]),
      side === sources,
      side.length > 200 ? 3.6 : side.length > 5 ? 7 : 12,
    ),
  );

  const board = new Board();
  const points = borders.map((lines, at) =>
    lines.length > 0 ? lines.flat() : ends[at].flatMap((end) => ground.at(end) ?? []),
  );
  const badges = series.map((one, at) => badgeOn(points[at], points.toSpliced(at, 1).flat(), one, board));
  const fewTerminals = [sources, sinks].filter((side) => side.length <= 5).flat();
  const wanted = [...new Set([...fewTerminals, ...ends.flat()])];
  const namesAll = wanted.length <= MOST_NAMED;
  const names = (namesAll ? wanted : fewTerminals).map((vertex) => {
    const point = ground.at(vertex);
    const name = graph.labels?.[vertex] || idOf(graph, vertex);
    return point && siteName({ name }, square(point, 10), true, board);
  });

  const sizes = sizesOf(shown);
  const keys = series.map(
    (one, at): Key => ({
      symbol: [tag("path", { d: "M-18 0H18", stroke: one.colour.fill, "stroke-width": 3 }), badge(0, 0, one)],
      text: withComparison(scene, one.index, `${solutionName(scene, one.index)}: ${sizes[at]}`),
    }),
  );
  const roles = ["Source", "Sink"].map((text, at) => ({ symbol: terminals("M0 0L0 0", at === 0, 9), text }));
  const marks = vertexCuts ? "Dots of its colour are its vertices" : "Thin strokes of its colour are its edges";
  return {
    width: ground.width,
    height: ground.height,
    body: [
      tag("path", { d: edges, ...LINE, stroke: FAINT, "stroke-width": graph.tails.length > 5000 ? 0.5 : 1 }),
      dots,
      layers.filter((_, at) => at !== focused),
      layers[focused],
      names,
      badges,
    ],
    legend: [keys, roles],
    captions: [
      `A cut's line runs between the source's side and the sink's. ${marks}.`,
      ...(namesAll ? [] : ["The cuts touch too many vertices to name them here. Text, CSV and HTML output list them."]),
      ...(ground.unplaced > 0
        ? [`Left out for lack of a position: ${counted(ground.unplaced, "vertex", "vertices")}.`]
        : []),
      ...seriesCaptions(scene, series),
    ],
  };
}
