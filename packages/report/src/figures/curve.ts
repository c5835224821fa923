import type { DiverseResult } from "@div/catalogue";
import type { Tradeoff } from "@div/views/still";
import type { Scene } from "../content/scene.js";
import type { Figure } from "../draw/figure.js";
import { shorten } from "../draw/text.js";
import { drawPlot } from "./plot.js";

type Result = Omit<DiverseResult<unknown>, "solutions">;

/** The diversity against the number of solutions. */
export async function curveFigure({ noun }: Scene, { curve = [], measure, optimal }: Result): Promise<Figure> {
  const points = curve.map(({ k, diversity }) => ({ x: k, y: diversity }));
  return {
    ...(await drawPlot({ points, titles: [`Number of ${noun}s, k`, "Diversity"], whole: true })),
    saysNothing: curve.length < 3 || points.every(({ y }) => y === 0),
    title: "Diversity against k",
    subtitle: `The ${optimal ? "greatest diversity" : "diversity found"} (${shorten(measure)}) for each number of ${noun}s.`,
    captions: [],
  };
}

/** The overlap or the diversity against the mean cost, with the result itself as a point. */
export async function tradeoffFigure({ noun }: Scene, { points, own, titles, legend }: Tradeoff): Promise<Figure> {
  return {
    ...(await drawPlot({ points, titles, mark: own && { ...own, text: `These ${noun}s` } })),
    saysNothing: points.length < 2,
    title: "What a tolerance buys",
    subtitle: legend,
    captions: [],
  };
}
