import { counted, decimalPlaces, fromUnits, type Key, rough, toUnits } from "@div/core";
import { afterBest, type Scene, spaced } from "../content/scene.js";
import type { Figure } from "../draw/figure.js";
import { tag } from "../draw/markup.js";
import { INK, MUTED, markText, PAPER, RULE, SHADES } from "../draw/palette.js";
import { label, textWidth } from "../draw/text.js";

/** A wider matrix would not fit the page. */
const MOST_SOLUTIONS = 16;
const LEFT = 44;
const TOP = 24;
const ROW = 32;

/** The weighted Hamming distances between at most 31 solutions, with decimals summed exactly. */
function distanceMatrix({ members, sheet }: Scene, chosen: readonly number[]): number[][] {
  const weigh = (key: Key): number => sheet.weight?.(key) ?? 1;
  const holders = new Map<Key, number>();
  chosen.forEach((solution, bit) => {
    for (const key of members(solution)) holders.set(key, (holders.get(key) ?? 0) | (1 << bit));
  });
  let places = 0;
  for (const key of holders.keys()) places = Math.max(places, decimalPlaces(weigh(key)));
  const weights = new Map<number, number>();
  for (const [key, set] of holders) weights.set(set, (weights.get(set) ?? 0) + toUnits(weigh(key), places));
  const distance = (a: number, b: number): number => {
    let units = 0;
    for (const [set, weight] of weights) units += (((set >> a) ^ (set >> b)) & 1) * weight;
    return fromUnits(units, places);
  };
  return chosen.map((_, a) => chosen.map((_, b) => distance(a, b)));
}

/** The distance between each two solutions, as a shaded matrix with the numbers written in. */
export async function distancesFigure(scene: Scene): Promise<Figure> {
  const { sheet, words, count, focus, noun } = scene;
  const { scaleLinear } = await import("d3-scale");
  const numbered = spaced(count, MOST_SOLUTIONS, focus);
  const chosen = afterBest(scene, numbered);
  const matrix = distanceMatrix(scene, chosen);
  const shading = scaleLinear([0, Math.max(...matrix.flat()) || 1], SHADES);
  const column = Math.max(46, ...matrix.flat().map((value) => textWidth(rough(value), 12) + 14));
  const rows = matrix.map((distances, a) => {
    const y = TOP + a * ROW;
    const name = markText(chosen[a]);
    const cells = distances.map((value, b) => {
      const paint = a === b ? { fill: PAPER, stroke: RULE } : { fill: shading(value) };
      return [
        tag("rect", { x: LEFT + b * column + 1, y: y + 1, width: column - 2, height: ROW - 2, rx: 3, ...paint }),
        a !== b &&
          label(LEFT + (b + 0.5) * column, y + ROW / 2, rough(value), 12, {
            "data-pair": `${name} ${markText(chosen[b])}`,
          }),
      ];
    });
    const outline = { x: LEFT, y, width: chosen.length * column, height: ROW, rx: 4, fill: "none", stroke: INK };
    const heading = { fill: MUTED, "font-weight": "bold" };
    return [
      cells,
      label(LEFT / 2, y + ROW / 2, name, 13, heading),
      label(LEFT + (a + 0.5) * column, TOP / 2, name, 13, heading),
      chosen[a] === focus && tag("rect", { ...outline, "stroke-width": 2 }),
    ];
  });
  const part =
    numbered.length < count ? [`Shows ${numbered.length} of the ${counted(count, noun)}, evenly spaced.`] : [];
  const amount = sheet.weight ? `total ${sheet.titles.at(-1)?.toLowerCase()} of the` : "number of";
  return {
    width: LEFT + chosen.length * column,
    height: TOP + chosen.length * ROW,
    body: tag("g", { "text-anchor": "middle" }, rows),
    saysNothing: new Set(matrix.flatMap((distances, a) => distances.slice(0, a))).size === 1,
    title: `Distances between the ${noun}s`,
    subtitle: words.distance ?? `The ${amount} ${sheet.elements} in one ${noun} but not the other.`,
    captions: [`Rows and columns are ${noun}s. Darker is further apart, and 0 is a repeat.`, ...part],
  };
}
