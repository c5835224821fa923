import { figure, rough } from "@div/core";
import { spaced } from "../content/scene.js";
import type { Drawing } from "../draw/figure.js";
import type { Point } from "../draw/graphviz.js";
import { tag } from "../draw/markup.js";
import { COLOURS, MUTED, RULE } from "../draw/palette.js";
import { label, textWidth } from "../draw/text.js";

const WIDTH = 560;
const HEIGHT = 260;
const TOP = 20;
/** More points than pixels add nothing, and more dots or written values would touch each other. */
const MOST = { points: 500, dots: 40, values: 10 };

/** A line through points whose y is 0 or more. */
export interface Plot {
  readonly points: readonly Point[];
  readonly titles: readonly [x: string, y: string];
  /** The x axis has whole numbers only. */
  readonly whole?: boolean;
  /** One more point, off the line, with its name. */
  readonly mark?: Point & { readonly text: string };
}

export async function drawPlot({ points: all, titles, whole, mark }: Plot): Promise<Drawing> {
  const [{ scaleLinear }, { line }] = await Promise.all([import("d3-scale"), import("d3-shape")]);
  const points = spaced(all.length, MOST.points).map((at) => all[at]);
  const last = points[points.length - 1];
  const drawn = mark ? [...points, mark] : points;
  const bottom = TOP + HEIGHT;
  const y = scaleLinear([0, Math.max(...drawn.map((point) => point.y)) || 1], [bottom, TOP]).nice(5);
  const left = 34 + Math.max(...y.ticks(5).map((tick) => textWidth(figure(tick), 11)));
  const [low, high] = [Math.min, Math.max].map((end) => end(...drawn.map((point) => point.x)));
  const x = scaleLinear([low, high > low ? high : low + 1], [left + 20, left + WIDTH - 20]);
  const colour = COLOURS[0].fill;
  const middle = { "text-anchor": "middle" };

  const yAxis = y
    .ticks(5)
    .map((tick) => [
      tag("line", { x1: left, x2: left + WIDTH, y1: y(tick), y2: y(tick), stroke: tick === 0 ? MUTED : RULE }),
      label(left - 8, y(tick), figure(tick), 11, { fill: MUTED, "text-anchor": "end" }),
    ]);
  const ticks = whole ? x.ticks(10).filter(Number.isInteger) : x.ticks(6);
  const xAxis = ticks.map((tick) => label(x(tick), bottom + 15, figure(tick), 11, { fill: MUTED, ...middle }));
  const path = line<Point>(
    (point) => x(point.x),
    (point) => y(point.y),
  )(points);
  const dots = (points.length <= MOST.dots ? points : [last]).map((point) =>
    tag("circle", { cx: x(point.x), cy: y(point.y), r: 4, fill: colour }),
  );
  const values = (whole && points.length <= MOST.values ? points : [last]).map((point) =>
    label(x(point.x) - 3, y(point.y) - 14, rough(point.y), 11, middle),
  );
  const toLeft = mark !== undefined && x(mark.x) > left + WIDTH / 2;
  const body = [
    yAxis,
    xAxis,
    label(left + WIDTH / 2, bottom + 36, titles[0], 12, middle),
    label(-(TOP + HEIGHT / 2), 6, titles[1], 12, { transform: "rotate(-90)", ...middle }),
    tag("path", { d: path ?? "", fill: "none", stroke: colour, "stroke-width": 2 }),
    dots,
    values,
    mark && tag("circle", { cx: x(mark.x), cy: y(mark.y), r: 5, fill: COLOURS[5].fill }),
    mark && label(x(mark.x) + (toLeft ? -9 : 9), y(mark.y) - 8, mark.text, 12, toLeft ? { "text-anchor": "end" } : {}),
  ];
  return { width: left + WIDTH + 24, height: bottom + 44, body };
}
