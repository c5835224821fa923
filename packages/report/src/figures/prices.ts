import type { Prices } from "@div/catalogue";
import { capitalized, counted, figure } from "@div/core";
import { type Scene, type Series, type SubjectOf, seriesCaptions, seriesOf } from "../content/scene.js";
import type { Painting } from "../draw/figure.js";
import { type Content, tag } from "../draw/markup.js";
import { badge, badgeWidth, FAINT, INK, MUTED, RULE } from "../draw/palette.js";
import { label, shorten, textWidth } from "../draw/text.js";
import { rowWidth } from "../network/annotations.js";
import { chooseRows, MOST_ROWS } from "./grid.js";

const PLOT = 560;
const LANE = 21;

/** The vectors that give an item one price, written side by side above that price. */
interface Flag {
  readonly x: number;
  readonly text: string;
  readonly series: readonly Series[];
  readonly start: number;
  /** Flags that would overlap are raised to further lanes. */
  readonly lane: number;
}

function flagsOf(series: readonly Series[], prices: readonly number[], at: (price: number) => number): Flag[] {
  const laneEnds: number[] = [];
  return [...new Set(prices)]
    .sort((a, b) => a - b)
    .map((price) => {
      const here = series.filter((_, place) => prices[place] === price);
      const x = at(price);
      const text = figure(price);
      const start = x - badgeWidth(here[0]) / 2;
      const free = laneEnds.findIndex((end) => end <= start);
      const lane = free < 0 ? laneEnds.length : free;
      laneEnds[lane] = start + rowWidth(here) + textWidth(text, 11) + 8;
      return { x, text, series: here, start, lane };
    });
}

function drawFlags(flags: readonly Flag[], bar: number): Content {
  const height = ({ lane }: Flag): number => bar - 17 - lane * LANE;
  const stems = flags.map((flag) => [
    tag("line", { x1: flag.x, x2: flag.x, y1: bar, y2: height(flag), stroke: FAINT }),
    tag("circle", { cx: flag.x, cy: bar, r: 3, fill: INK }),
  ]);
  const heads = flags.map((flag) => {
    const { series, start, text } = flag;
    const badges = series.map((one, at) =>
      badge(start + rowWidth(series.slice(0, at)) + badgeWidth(one) / 2, height(flag), one),
    );
    return [badges, label(start + rowWidth(series) + 2, height(flag), text, 11)];
  });
  return [stems, heads];
}

/** A notch in the bar wherever any vector lies. */
function notches(places: readonly number[], bar: number): Content {
  const d = [...new Set(places.map(Math.round))].map((x) => `M${x} ${bar - 4}v8`).join("");
  return tag("path", { d, stroke: MUTED, "stroke-width": 0.6 });
}

function coverage(items: number, varying: number, drawn: number): string[] {
  if (drawn === items) return [];
  const which = varying > 0 ? `${drawn} with the widest ranges` : `first ${drawn}`;
  return [`${figure(varying)} of ${counted(items, "item")} can vary in price. Shows the ${which}.`];
}

/** Each item's range as a bar, with the price vectors on it. The bars start together and share one scale. */
export async function pricesFigure(scene: Scene, { result }: SubjectOf<"prices">): Promise<Painting> {
  const { scaleLinear } = await import("d3-scale");
  const { items, lowest, highest } = result;
  const series = seriesOf(scene);
  const isSample = series.length < scene.repeats.length;
  const vectors = scene.solutions as Prices[];
  const spans = items.map((_, item) => highest[item] - lowest[item]);
  const { rows, varying } = chooseRows(items.length <= MOST_ROWS ? items.map(() => 1) : spans);
  const widest = (texts: string[], size: number): number => Math.max(40, ...texts.map((text) => textWidth(text, size)));
  const names = rows.map((item) => shorten(items[item], 32));
  const ranges = rows.map(
    (item) => figure(lowest[item]) + (spans[item] > 0 ? ` to ${figure(highest[item])}` : " only"),
  );
  const left = Math.max(widest(names, 13), widest(ranges, 11)) + 26;
  const scale = scaleLinear([0, Math.max(result.step, ...rows.map((item) => spans[item]))], [left, left + PLOT]);

  let top = 0;
  let width = left + PLOT + 30;
  const lines = rows.map((item, row) => {
    const prices = series.map(({ index }) => vectors[index].prices[item]);
    const flags = flagsOf(series, prices, (price) => scale(price - lowest[item]));
    const placeOf = (vector: Prices): number => scale(vector.prices[item] - lowest[item]);
    for (const flag of flags)
      width = Math.max(width, flag.start + rowWidth(flag.series) + textWidth(flag.text, 11) + 4);
    const bar = top + 12 + LANE * (1 + Math.max(0, ...flags.map(({ lane }) => lane)));
    top = bar + 11;
    return [
      label(0, bar - 16, names[row], 13),
      label(0, bar, ranges[row], 11, { fill: MUTED }),
      tag("rect", { x: left - 4, y: bar - 4, width: scale(spans[item]) - left + 8, height: 8, rx: 4, fill: FAINT }),
      isSample && notches(vectors.map(placeOf), bar),
      drawFlags(flags, bar),
    ];
  });
  const possible = (tick: number): boolean => Math.abs(tick / result.step - Math.round(tick / result.step)) < 1e-3;
  const axis = scale
    .ticks(5)
    .filter(possible)
    .map((tick) => [
      tag("line", { x1: scale(tick), x2: scale(tick), y1: 0, y2: top + 4, stroke: RULE }),
      label(scale(tick), top + 14, `+${figure(tick)}`, 11, { fill: MUTED, "text-anchor": "middle" }),
    ]);
  const axisName = label(left + PLOT / 2, top + 32, "Above the item's lowest price", 12, { "text-anchor": "middle" });
  const range = {
    symbol: tag("rect", { x: -16, y: -4, width: 32, height: 8, rx: 4, fill: FAINT }),
    text: "Possible prices",
  };
  const keys = series.map((one) => ({ symbol: badge(0, 0, one), text: `${capitalized(scene.noun)} ${one.index + 1}` }));
  return {
    width,
    height: top + 42,
    body: [axis, axisName, lines],
    legend: [[range, ...keys]],
    captions: [
      ...coverage(items.length, varying, rows.length),
      ...seriesCaptions(scene, series),
      ...(isSample ? ["Notches mark the prices of the others."] : []),
    ],
  };
}
