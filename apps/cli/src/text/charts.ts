import { figure, rough, rounding } from "@div/core";
import type { DiverseResult } from "@div/diverse";
import { type Compared, figureLegend, figureRows, score } from "@div/runner";
import { type Block, columnsOf, prose, sideBySide, spanOf } from "./layout.js";
import { MOST_ROWS, type Page, SEE_JSON } from "./page.js";

type Scores = Omit<DiverseResult<unknown>, "solutions">;

const BAR_WIDTH = 30;

/** A table with a bar for each row's amount. Where the rows are many, it keeps evenly spaced ones and both ends. */
function barChart(titles: string[], rows: readonly { cells: string[]; amount: number }[], every: string): Block {
  const most = rows.reduce((top, { amount }) => Math.max(top, amount), 0);
  const stride = Math.ceil(rows.length / MOST_ROWS);
  const shown = rows.filter((_, at) => at === 0 || (at + 1) % stride === 0 || at === rows.length - 1);
  const bar = (amount: number): string => "█".repeat(most > 0 ? Math.round((BAR_WIDTH * amount) / most) : 0);
  const table = columnsOf([[...titles, ""], ...shown.map(({ cells, amount }) => [...cells, bar(amount)])]);
  return [...sideBySide(table), ...(stride > 1 ? [`Use --summary --csv or --json to see every ${every}.`] : [])];
}

/** The diversity against k. */
export function curveBlock({ curve = [], measure }: Scores): Block {
  const rows = curve.map(({ k, diversity }) => ({ cells: [figure(k), score(diversity, measure)], amount: diversity }));
  return rows.length > 0 ? barChart(["k", "Diversity"], rows, "k") : [];
}

/** The best overlap or diversity at each mean cost, and how to choose a tolerance from it. */
export function tradeoffBlocks({ tradeoff = [], k }: Scores, { words, width }: Page): Block[] {
  if (tradeoff.length === 0) return [];
  const best = tradeoff[0].meanCost;
  const isOverlap = tradeoff[0].overlap !== undefined;
  const means = tradeoff.map(({ meanCost }) => Number(meanCost.toFixed(4)));
  const places = rounding(means);
  const rows = tradeoff.map(({ meanCost, overlap, diversity }, at) => {
    const amount = overlap ?? diversity ?? 0;
    const off = best === 0 ? "" : `${(100 * Math.abs(meanCost / best - 1)).toFixed(2)}%`;
    return { cells: [figure(Number(means[at].toFixed(places))), off, rough(amount)], amount };
  });
  const titles = [`Mean ${words.value}`, "Off the best", isOverlap ? "Overlap" : "Diversity"];
  const reading = `Each row has the ${isOverlap ? "least overlap" : "greatest diversity"} of ${figure(k)} ${words.short}s at that mean ${words.value}.`;
  const advice = `--within limits each ${words.short} and not their mean, so allow a little more than the row you want.`;
  return [barChart(titles, rows, "row"), prose(`${reading} ${advice}`, width)];
}

/** The figures of every solution, or under a tolerance of the first ones. Columns that do not fit go into a further table. */
export function figureBlocks(result: Compared, { sheet, words, width }: Page): Block[] {
  const all = figureRows(words, result);
  // Beside the titles and the best, which take a row each.
  const rows = result.fromBest ? all.slice(0, MOST_ROWS + 2) : all;
  if (rows.length === 0) return [];
  const [numbers, ...columns] = columnsOf(rows);
  const tables = [[numbers]];
  for (const column of columns) {
    if (spanOf([...tables[tables.length - 1], column]) > width) tables.push([numbers]);
    tables[tables.length - 1].push(column);
  }
  const hidden = rows.length < all.length ? `… and ${figure(all.length - rows.length)} more. ${SEE_JSON}` : "";
  return [...tables.map(sideBySide), prose([hidden, figureLegend(words, sheet, result)], width)];
}
