import type { DiverseResult } from "@div/catalogue";
import { counted, valueIn } from "@div/core";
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
export async function tradeoffFigure({ noun, solutions, words }: Scene, result: Result): Promise<Figure> {
  const { tradeoff = [], k, measure } = result;
  const points = tradeoff.map(({ meanCost, overlap, diversity }) => ({ x: meanCost, y: overlap ?? diversity ?? 0 }));
  const [name, best] = tradeoff[0].overlap === undefined ? ["Diversity", "greatest"] : ["Overlap", "least"];
  const values = solutions.flatMap((solution) => valueIn(solution) ?? []);
  const mean = values.reduce((sum, value) => sum + value, 0) / k;
  const own = { x: mean, y: result.overlap ?? result.diversity, text: `These ${noun}s` };
  const mark = result.budget !== undefined && values.length === k ? own : undefined;
  return {
    ...(await drawPlot({ points, titles: [`Mean ${words.value} of the ${noun}s`, name], mark })),
    saysNothing: points.length < 2,
    title: "What a tolerance buys",
    subtitle: `The ${best} ${name.toLowerCase()} (${shorten(measure)}) that ${counted(k, noun)} can have at each mean ${words.value}.`,
    captions: [
      `A tolerance limits each ${noun} and not their mean, so it must be a little wider than the plot suggests.`,
    ],
  };
}
