// The first sheet of a workbook: what was asked, the figures to choose by, and the notes.
import {
  budgetSentence,
  type Compared,
  changeSentences,
  describe,
  figureLegend,
  figureRows,
  overlapSentences,
  scopeSentence,
  scoreWords,
} from "@div/catalogue";
import { capitalized, counted, type Description, type SolutionSheet, valueIn } from "@div/core";
import { flagName, spell } from "../spell.js";
import type { Outcome, Settings } from "../types.js";
import type { Tab } from "./file.js";

export type Words = Description["words"];

/** A sentence longer than this goes on in the next row, so that it fits on a screen. */
const LINE = /\S.{0,119}(?=\s|$)|\S+/g;

function baseName(file: string): string {
  return file.replace(/^.*[\\/]/, "");
}

/** A table that was written for people, with numbers again in all but its first row and column. */
export function withNumbers(rows: readonly (readonly string[])[]): (string | number)[][] {
  const restored = (cell: string): string | number =>
    /^-?\d[\d,]*(\.\d+)?$/.test(cell) ? Number(cell.replaceAll(",", "")) : cell;
  return rows.map((row, at) => row.map((cell, column) => (at > 0 && column > 0 ? restored(cell) : cell)));
}

function verdictOf({ action, result }: Outcome, sheet: SolutionSheet, words: Words): string[] {
  if (action === "best") return changeSentences(result, sheet, words);
  if (action === "disjoint") return [`At most ${counted(result.size, sheet.noun)} can be disjoint.`];
  if (action !== "diverse") return [];
  if (result.unique) return [`There is only one such ${sheet.noun}.`];
  const count = `${counted(result.k, sheet.noun)}${result.distinct < result.k ? `, ${result.distinct} of them distinct` : ""}.`;
  if (result.overlap !== undefined) return [count, ...overlapSentences(result, sheet)];
  return [count, `${scoreWords(result)}, ${result.optimal ? "proved" : "not proved"} optimal.`];
}

/** The figures of each solution. Where a problem has none of its own, they are its size and any value. */
function figuresOf({ result }: Outcome, sheet: SolutionSheet, words: Words, sizes: readonly number[]): unknown[][] {
  const own = withNumbers(figureRows(words, result as Compared));
  if (own.length > 0 || sizes.length === 0) return own;
  const values = sizes.map((_, at) => valueIn((result as Compared).solutions?.[at] ?? {}));
  const valueTitle = values[0] === undefined ? [] : [capitalized(words.value ?? "value")];
  return [
    [capitalized(words.short), capitalized(sheet.elements), ...valueTitle],
    ...sizes.map((size, at) => [String(at + 1), size, values[at]]),
  ];
}

/** An option as it would be typed. A saved result has become data by now, and its file is among the inputs. */
function settingLines(options: Settings): string[] {
  return Object.entries(options).flatMap(([name, given]) =>
    [given ?? []].flat().map((value) => {
      const flag = spell(`${value === false ? "no-" : ""}${flagName(name)}`);
      if (typeof value === "boolean") return flag;
      return `${flag} ${typeof value === "object" ? baseName(value.name ?? "(a saved result)") : value}`;
    }),
  );
}

/** @param sizes The number of rows of each solution. */
export function summaryTab(outcome: Outcome, sheet: SolutionSheet, words: Words, sizes: readonly number[]): Tab {
  const { result, instance, files, options } = outcome;
  const description = describe(outcome.problem);
  const rows: (readonly unknown[])[] = [];
  const titleRows = new Set<number>();
  const lines = (texts: readonly string[]): string[][] =>
    texts.flatMap((text) => text.match(LINE) ?? []).map((line) => [line]);
  const section = (titles: readonly unknown[], body: readonly (readonly unknown[])[]): void => {
    if (body.length === 0) return;
    if (rows.length > 0) rows.push([]);
    titleRows.add(rows.length);
    for (const row of [titles, ...body]) rows.push(row);
  };
  const sentences = [
    ...description.heading(result, instance),
    budgetSentence(description, result as object),
    ...verdictOf(outcome, sheet, words),
    scopeSentence(description, sheet, result),
  ];
  section(["Summary"], lines([`${words.title}.`, ...sentences]));
  const [titles, ...figures] = figuresOf(outcome, sheet, words, sizes);
  const legend = figures.length > 0 ? lines([figureLegend(words, sheet, result as Compared)]) : [];
  section(titles, [...figures, ...legend]);
  // A workbook gets passed around, so it names no folders.
  section(["Inputs"], lines(files.map(baseName)));
  section(["Settings"], lines([`div ${outcome.action} ${outcome.problem}`, ...settingLines(options)]));
  section(["Notes"], lines(result.notes));
  return { name: "Summary", rows, titleRows };
}
