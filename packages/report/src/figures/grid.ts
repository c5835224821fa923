import type { Series } from "../content/scene.js";
import type { Drawing } from "../draw/figure.js";
import { type Content, tag } from "../draw/markup.js";
import { badge, INK, MUTED, PAPER, RULE, SHADES } from "../draw/palette.js";
import { label, shorten, textWidth } from "../draw/text.js";

/** One solution's entry in a row. */
export interface Cell {
  readonly text: string;
  /** Written small, at the right. */
  readonly detail?: string;
  /** From 0, the lightest, upwards. `Infinity` is darker than any other. A cell without it is white. */
  readonly shade?: number;
}

/** A named row, with a cell for each solution shown. */
export interface Row {
  readonly name: string;
  readonly cells: readonly Cell[];
}

/** The most rows that a picture holds, which is about a printed page. */
export const MOST_ROWS = 40;

const ROW = 25;
const HEADER = 30;
const TOTALS_GAP = 8;

/** The positions, in order, of the {@link MOST_ROWS} highest scores above 0, or of the first rows if there is none. */
export function chooseRows(scores: readonly number[]): { rows: number[]; varying: number } {
  const all = [...scores.keys()];
  const varying = all.filter((row) => scores[row] > 0).sort((a, b) => scores[b] - scores[a]);
  const rows = (varying.length > 0 ? varying : all).slice(0, MOST_ROWS).sort((a, b) => a - b);
  return { rows, varying: varying.length };
}

function cellWidth({ text, detail }: Cell): number {
  return 1.08 * textWidth(shorten(text, 22), 13) + (detail ? textWidth(detail, 11) + 12 : 0) + 20;
}

/** A table with a column for each solution, under rows of `totals`. `heading` says what the rows are. */
export async function grid(
  heading: string,
  series: readonly Series[],
  rows: readonly Row[],
  totals: readonly Row[] = [],
): Promise<Drawing> {
  const { scaleLinear } = await import("d3-scale");
  const shades = rows.flatMap(({ cells }) => cells.map(({ shade = 0 }) => shade));
  const darkest = Math.max(1, ...shades.filter(Number.isFinite)) * (shades.includes(Infinity) ? 1.4 : 1);
  const shading = scaleLinear([0, darkest], SHADES).clamp(true);
  const all = [...totals, ...rows];
  const left = Math.max(72, ...all.map(({ name }) => textWidth(shorten(name, 36), 13))) + 14;
  const column = Math.max(72, ...all.flatMap(({ cells }) => cells.map(cellWidth)));
  const height = HEADER + all.length * ROW + (totals.length > 0 ? TOTALS_GAP : 0);

  const drawCell = ({ text, detail, shade }: Cell, x: number, y: number, total: boolean): Content => {
    const box = { x: x + 1, y: y - ROW / 2 + 1, width: column - 2, height: ROW - 2, rx: 3 };
    const paint = shade === undefined ? { fill: PAPER, stroke: RULE } : { fill: shading(shade) };
    const style = shade === undefined ? { fill: MUTED } : { "font-weight": "bold" };
    return [
      !total && tag("rect", { ...box, ...paint }),
      label(x + 9, y, shorten(text, 22), 13, total ? {} : style),
      detail && label(x + column - 9, y, detail, 11, { "text-anchor": "end" }),
    ];
  };
  const lines = all.map(({ name, cells }, row) => {
    const total = row < totals.length;
    const y = HEADER + (row + 0.5) * ROW + (total || totals.length === 0 ? 0 : TOTALS_GAP);
    return [
      label(0, y, shorten(name, 36), 13, total ? { fill: MUTED } : {}),
      cells.map((cell, place) => drawCell(cell, left + place * column, y, total)),
    ];
  });
  const heads = series.map((one, place) => {
    const outline = { x: left + place * column, y: 0, width: column, height, rx: 4, fill: "none", stroke: INK };
    return [
      badge(outline.x + column / 2, HEADER / 2, one),
      one.focused && tag("rect", { ...outline, "stroke-width": 2 }),
    ];
  });
  return {
    width: left + series.length * column,
    height,
    body: [label(0, HEADER / 2, totals.length > 0 ? "" : heading, 12, { "font-weight": "bold" }), lines, heads],
  };
}
