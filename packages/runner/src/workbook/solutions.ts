// The sheets that show solutions: one by one, side by side, and as rosters.
import type { Cell } from "@div/core";
import type { Row } from "../rows.js";
import type { Column, Layout } from "./columns.js";

/** A solution's rows, under the name of its sheet. */
export interface Shown {
  readonly name: string;
  readonly rows: readonly Row[];
}

function tableOf(columns: readonly Column[], rows: readonly Row[]): Cell[][] {
  return [columns.map(({ title }) => title), ...rows.map((row) => columns.map(({ cell }) => cell(row)))];
}

/** One solution, titles first. `absent` stands where an agent has no partner. */
export function solutionTable(layout: Layout, rows: readonly Row[], absent?: string): Cell[][] {
  const { subject, choice, details, kept, partnerKept } = layout;
  const chosen = choice ? [{ title: choice.title, cell: (row: Row) => choice.cell(row) ?? absent }] : [];
  return tableOf([...subject, ...chosen, ...details, ...kept, ...partnerKept], rows);
}

/** A row for each subject and a column for each solution. The rows in which the solutions differ come first. */
export function comparisonTable({ subject, choice, kept }: Layout, all: readonly Shown[], absent?: string): Cell[][] {
  const lines = new Map<Cell, { row: Row; cells: Cell[] }>();
  for (const [at, { rows }] of all.entries()) {
    for (const row of rows) {
      const key = subject[0].cell(row);
      const line = lines.get(key) ?? { row, cells: all.map(() => undefined) };
      const cell = choice ? (choice.cell(row) ?? absent) : "yes";
      line.cells[at] = line.cells[at] === undefined ? cell : `${line.cells[at]}, ${cell}`;
      lines.set(key, line);
    }
  }
  const differs = ({ cells }: { cells: Cell[] }): boolean => cells.some((cell) => cell !== cells[0]);
  const titles = (columns: readonly Column[]): string[] => columns.map(({ title }) => title);
  const body = [...lines.values()]
    .sort((a, b) => Number(differs(b)) - Number(differs(a)))
    .map((line) => [
      ...subject.map(({ cell }) => cell(line.row)),
      differs(line) ? "yes" : "no",
      ...line.cells,
      ...kept.map(({ cell }) => cell(line.row)),
    ]);
  return [[...titles(subject), "Differs", ...all.map(({ name }) => name), ...titles(kept)], ...body];
}

const { compare } = new Intl.Collator("en", { numeric: true });

/**
 * Who goes to each of the `places`, fit to publish. It has no ranks and does not name those without a place. Names are in
 * alphabetical order, since that of the input may be one of merit.
 */
export function rosterTable(layout: Layout, rows: readonly Row[], places: readonly string[]): Cell[][] {
  const { subject, choice, kept, partnerKept } = layout;
  const pairs = rows.filter(([, place]) => place !== undefined);
  const filled = new Set(pairs.map(([, place]) => place));
  const empty = places.filter((place) => !filled.has(place)).map((place): Row => [undefined, place]);
  const sorted = [...pairs, ...empty].sort(
    (a, b) => compare(String(a[1]), String(b[1])) || compare(String(a[0]), String(b[0])),
  );
  const who = { title: subject[0].title, cell: ([name]: Row) => name ?? "(nobody)" };
  return tableOf([choice as Column, ...partnerKept, who, ...kept], sorted);
}
