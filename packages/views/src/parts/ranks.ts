// How many got their first choice, their second, and so on.
import { capitalized, figure } from "@div/core";
import { useMemo } from "preact/hooks";
import { entriesIn, rowsOf } from "../model/rows.js";
import { ordinal } from "../model/text.js";
import type { View } from "../model/view.js";
import { badge, type Context } from "./context.js";
import { el, type Part } from "./element.js";

/** The first rank of each band, for short lists and for long ones. */
const BANDS = { short: [1, 2, 3, 4, 5, 6], long: [1, 2, 3, 4, 6, 11] };
/** A narrower part of a bar has no room for its number. */
const LEAST_LABELLED = 0.045;

const known = new WeakMap<View, number[]>();

function bandsOf(view: View): number[] {
  const bands = known.get(view) ?? (view.entries.some(({ rank = 0 }) => rank > 6) ? BANDS.long : BANDS.short);
  known.set(view, bands);
  return bands;
}

function bandOf(view: View, rank: number): number {
  return bandsOf(view).findLastIndex((first) => first <= rank);
}

/** The class that shades a rank. */
export function rankClass(view: View, rank: number): string {
  return `dv-rank-${bandOf(view, rank)}`;
}

function bandName(bands: readonly number[], at: number): string {
  if (at === bands.length - 1) return bands === BANDS.long ? `${ordinal(bands[at])} or later` : ordinal(bands[at]);
  return bands[at + 1] > bands[at] + 1 ? `${ordinal(bands[at])} to ${ordinal(bands[at + 1] - 1)}` : ordinal(bands[at]);
}

/** For each solution, its pairs in each band, and last those who have none. */
export function rankCounts(view: View): number[][] {
  const rows = rowsOf(view.table);
  return view.solutions.map((_, solution) => {
    const counts = new Array<number>(bandsOf(view).length + 1).fill(0);
    for (const row of rows) {
      const entries = entriesIn(view, row, solution);
      for (const { rank = 1 } of entries) counts[bandOf(view, rank)]++;
      if (entries.length === 0) counts[counts.length - 1]++;
    }
    return counts;
  });
}

export function Ranks({ context: { view } }: { context: Context }): Part {
  const counts = useMemo(() => rankCounts(view), [view]);
  const bands = bandsOf(view);
  const names = [...bands.map((_, at) => bandName(bands, at)), capitalized(view.words.absent)];
  const shade = (at: number): string => (at === bands.length ? "dv-rank-none" : `dv-rank-${at}`);
  const bars = counts.map((own, solution) => {
    const total = own.reduce((sum, count) => sum + count, 0);
    const texts = own.map((count, at) => `${names[at]}: ${figure(count)}`);
    const parts = own.map(
      (count, at) =>
        count > 0 &&
        el(
          "span",
          { class: shade(at), style: { flexGrow: count }, title: texts[at] },
          count >= LEAST_LABELLED * total && figure(count),
        ),
    );
    const label = texts.filter((_, at) => own[at] > 0).join(", ");
    return [badge(view, solution), el("div.dv-bar", { role: "img", "aria-label": label }, parts)];
  });
  const keys = names.map(
    (name, at) => counts.some((own) => own[at] > 0) && el("span", null, el("i", { class: shade(at) }), name),
  );
  return el(
    "figure",
    { id: "ranks" },
    el("figcaption", null, `Which choice each ${view.words.row} gets`),
    el("div.dv-bars", null, bars),
    el("p.dv-keys", null, keys),
  );
}
