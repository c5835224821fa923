import type { DiverseResult } from "@div/catalogue";
import { figure } from "@div/core";
import { spaced } from "../content/scene.js";
import type { Figure } from "../draw/figure.js";
import { tag } from "../draw/markup.js";
import { COLOURS, MUTED, RULE } from "../draw/palette.js";
import { label, shorten, textWidth } from "../draw/text.js";

type Curve = NonNullable<DiverseResult<unknown>["curve"]>;

const [WIDTH, HEIGHT, TOP] = [560, 260, 20];
const MOST = { points: 500, dots: 40, values: 10 };

/** The diversity against the number of solutions. */
export async function curveFigure(
  curve: Curve,
  { measure, optimal }: Omit<DiverseResult<unknown>, "solutions">,
  noun: string,
): Promise<Figure> {
  const [{ scaleLinear }, { line }] = await Promise.all([import("d3-scale"), import("d3-shape")]);
  const points = spaced(curve.length, MOST.points).map((at) => curve[at]);
  const last = points[points.length - 1];
  const bottom = TOP + HEIGHT;
  const y = scaleLinear([0, Math.max(...points.map(({ diversity }) => diversity)) || 1], [bottom, TOP]).nice(5);
  const left = 34 + Math.max(...y.ticks(5).map((tick) => textWidth(figure(tick), 11)));
  const x = scaleLinear([1, Math.max(2, last.k)], [left + 20, left + WIDTH - 20]);
  const [colour, middle] = [COLOURS[0].fill, { "text-anchor": "middle" }];

  const yAxis = y
    .ticks(5)
    .map((tick) => [
      tag("line", { x1: left, x2: left + WIDTH, y1: y(tick), y2: y(tick), stroke: tick === 0 ? MUTED : RULE }),
      label(left - 8, y(tick), figure(tick), 11, { fill: MUTED, "text-anchor": "end" }),
    ]);
  const ticks = x.ticks(10).filter(Number.isInteger);
  const xAxis = ticks.map((tick) => label(x(tick), bottom + 15, figure(tick), 11, { fill: MUTED, ...middle }));
  const path = line<Curve[number]>(
    ({ k }) => x(k),
    ({ diversity }) => y(diversity),
  )(points);
  const dots = (points.length <= MOST.dots ? points : [last]).map(({ k, diversity }) =>
    tag("circle", { cx: x(k), cy: y(diversity), r: 4, fill: colour }),
  );
  const rough = (value: number): string => figure(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  const values = (points.length <= MOST.values ? points : [last]).map(({ k, diversity }) =>
    label(x(k) - 3, y(diversity) - 14, rough(diversity), 11, middle),
  );
  const body = [
    yAxis,
    xAxis,
    label(left + WIDTH / 2, bottom + 36, `Number of ${noun}s, k`, 12, middle),
    label(-(TOP + HEIGHT / 2), 6, "Diversity", 12, { transform: "rotate(-90)", ...middle }),
    tag("path", { d: path ?? "", fill: "none", stroke: colour, "stroke-width": 2 }),
    dots,
    values,
  ];
  return {
    width: left + WIDTH + 24,
    height: bottom + 44,
    body,
    title: "Diversity against k",
    subtitle: `The ${optimal ? "greatest diversity" : "diversity found"} (${shorten(measure)}) for each number of ${noun}s.`,
    captions: [],
  };
}
