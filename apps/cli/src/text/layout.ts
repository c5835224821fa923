import { figure, printable } from "@div/core";
import { shorten, widthOf } from "./width.js";

/** Lines that stand together. Blocks are printed with an empty line between them. */
export type Block = readonly string[];

const GAP = "  ";
/** Two cells of this width still fit a wide terminal. */
const WIDEST_CELL = 48;
const NUMBER = /^(at least )?-?[\d,.]+(e[+-]\d+|%)?$/;

/** Joins words into lines of at most `width` columns, breaking only between them. */
export function wrap(words: readonly string[], width: number, indent = ""): string[] {
  const lines: string[] = [];
  for (const word of words.map(printable)) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last) + 1 + widthOf(word) <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(last === undefined ? word : indent + word);
  }
  return lines;
}

/** Each text that is not empty as a paragraph. */
export function prose(texts: string | readonly string[], width: number): string[] {
  return [texts].flat().flatMap((text) => (text ? wrap(text.split(" "), width) : []));
}

/** A title and the first `most` items after it, with a count of the rest. Nothing when there are no items. */
export function series(title: string, items: readonly string[], width: number, most = 12): string[] {
  if (items.length === 0) return [];
  const shown = items.slice(0, most).map((item) => shorten(printable(item), 2 * WIDEST_CELL));
  const mark = shown.some((item) => item.includes(",")) ? ";" : ",";
  if (items.length > most) shown.push(`and ${figure(items.length - most)} more`);
  return wrap([`${title}:`, ...shown.map((item, at) => (at < shown.length - 1 ? item + mark : item))], width, GAP);
}

/** A column of a table with its title first, as printable cells of equal width. Numbers align to the right. */
export function column(cells: readonly string[]): string[] {
  const texts = cells.map((cell) => shorten(printable(cell), WIDEST_CELL));
  const width = Math.max(...texts.map(widthOf));
  const right = texts.slice(1).every((text) => text === "" || NUMBER.test(text));
  return texts.map((text) => {
    const padding = " ".repeat(width - widthOf(text));
    return right ? padding + text : text + padding;
  });
}

/** The width of columns side by side. */
export function spanOf(columns: readonly Block[]): number {
  return columns.reduce((sum, [title]) => sum + GAP.length + widthOf(title), -GAP.length);
}

export function sideBySide(columns: readonly Block[]): string[] {
  return columns[0].map((_, row) =>
    columns
      .map((cells) => cells[row])
      .join(GAP)
      .trimEnd(),
  );
}

/** A table whose first row holds the titles, and a line on the rows that it leaves out. */
export function shortTable(rows: readonly (readonly string[])[], hidden: number, advice: string): Block {
  return [...sideBySide(columnsOf(rows)), ...(hidden > 0 ? [`… and ${figure(hidden)} more. ${advice}`] : [])];
}

/** Rows of cells as columns. The first row holds the titles. */
export function columnsOf(rows: readonly (readonly string[])[]): string[][] {
  return rows[0].map((_, at) => column(rows.map((row) => row[at] ?? "")));
}
