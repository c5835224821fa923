import { counted, valueIn } from "@div/core";
import type { Tradeoff } from "@div/views/still";
import { shorten } from "../draw/text.js";
import { resultOf } from "./headline.js";
import type { Scene } from "./scene.js";

/** The frontier of a result in per cent, if it has one. */
export function tradeoffOf(scene: Scene): Tradeoff | undefined {
  const { noun, solutions, words } = scene;
  const result = resultOf(scene, "diverse");
  if (!result?.tradeoff?.length) return undefined;
  const { tradeoff, k, measure, best = tradeoff[0].meanCost } = result;
  const isOverlap = tradeoff[0].overlap !== undefined;
  const greatest = tradeoff.reduce((most, { overlap, diversity = 0 }) => Math.max(most, overlap ?? diversity), 0) || 1;
  const pointOf = (mean: number, score: number): { x: number; y: number } => ({
    x: best === 0 ? Math.abs(mean) : (100 * Math.abs(mean - best)) / Math.abs(best),
    y: (100 * score) / greatest,
  });
  const values = solutions.flatMap((solution) => valueIn(solution) ?? []);
  const mean = values.reduce((sum, value) => sum + value, 0) / k;
  // Under `unlike` the result's score includes the saved solutions, and the frontier's does not.
  const isComparable = result.budget !== undefined && values.length === k && !result.saved;
  const score = isOverlap ? "least overlap" : "greatest diversity";
  return {
    points: tradeoff.map(({ meanCost, overlap, diversity = 0 }) => pointOf(meanCost, overlap ?? diversity)),
    own: isComparable ? pointOf(mean, result.overlap ?? result.diversity) : undefined,
    isRelative: best !== 0,
    titles: [
      `Mean ${words.value}, ${best === 0 ? "" : "% "}off the best`,
      `${isOverlap ? "Overlap" : "Diversity"}, % of the most`,
    ],
    legend: `The ${score} (${shorten(measure)}) that ${counted(k, noun)} can have at each mean ${words.value}. A tolerance limits each ${noun} and not their mean, so it must be a little wider than the plot suggests.`,
  };
}
