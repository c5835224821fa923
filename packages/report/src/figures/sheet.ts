import { few, figure, type Key } from "@div/core";
import { type Scene, seriesCaptions, seriesOf } from "../content/scene.js";
import type { Painting } from "../draw/figure.js";
import { markText } from "../draw/palette.js";
import { type Cell, chooseRows, grid } from "./grid.js";

/** Up to this many rows, those that never vary are drawn too. */
const FEW_ROWS = 12;

/** The solutions side by side. It is the picture of any problem that has none of its own. */
export async function sheetFigure(scene: Scene): Promise<Painting> {
  const { sheet, words, solutionAt, figures } = scene;
  const series = seriesOf(scene);
  const shown = series.map(({ index }) => solutionAt(index));
  const columns = shown.map((solution) => {
    const cells = new Map<Key, string>();
    sheet.cells(solution, (key, cell) => cells.set(key, cell));
    return cells;
  });
  const keys = [...new Set(columns.flatMap((cells) => [...cells.keys()]))];
  const variety = (key: Key): number => new Set(columns.map((cells) => cells.get(key))).size - 1;
  const { rows, varying } = chooseRows(keys.map((key) => (keys.length <= FEW_ROWS ? 1 : variety(key))));
  const cell = (key: Key, at: number): Cell => {
    const text = columns[at].get(key);
    return text === undefined
      ? { text: words.absent ?? "·", shade: words.absent ? Infinity : undefined }
      : { text, shade: 1, ...sheet.grade?.(shown[at], key) };
  };
  const table = rows.map((row) => ({
    name: sheet.describe(keys[row])[0],
    cells: shown.map((_, at) => cell(keys[row], at)),
  }));
  // The one solution of `best` has no row of changes to explain.
  const captioned = scene.action === "best" ? { ...scene, comparisons: undefined } : scene;
  const figuresOf = new Map(figures.map((row) => [row[0], row]));
  const totals = (figures[0] ?? []).map((name, at) => ({
    name,
    cells: series.map(({ index }) => ({ text: figuresOf.get(markText(index))?.[at] ?? "" })),
  }));
  const which = varying > 0 ? `${rows.length} that vary most` : `first ${rows.length}`;
  const part =
    rows.length < keys.length &&
    `${figure(varying)} of ${figure(keys.length)} ${words.rows ?? sheet.elements} vary here. Shows the ${which}.`;
  const remarks = (sheet.remarks?.(shown) ?? []).map(
    ([title, items]) => items.length > 0 && `${title}: ${few(items, 8)}.`,
  );
  return {
    ...(await grid(sheet.titles[0], series, table, totals.slice(1))),
    captions: [words.shading, part, ...remarks, ...seriesCaptions(captioned, series)].filter(
      (text) => typeof text === "string",
    ),
  };
}
