import { option, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { countsUp, isFormHeading } from "../table/form.js";
import { peek, skipTitles } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { filledLength, isBlank, type Table } from "../table/table.js";
import {
  isCapacityHeading,
  isChoiceHeading,
  isLimitHeading,
  isNameHeading,
  isTotalHeading,
  ordinalIn,
} from "../table/vocabulary.js";
import { bareName, SEPARATOR } from "./choices.js";
import { among, spellingKey } from "./names.js";

/** Whether the other side's table uses a cell, or every name in it. */
export type IsKnown = (cell: string) => boolean;

/** Room for ten lines of titles, the header and one row of data. */
const SAMPLE_ROWS = 12;

function piecesOf(cell: string): string[] {
  return cell.split(SEPARATOR).map(bareName).filter(Boolean);
}

/** Whether a cell has the words of any heading of a table of lists. */
export function isHeading(cell: string): boolean {
  return isNameHeading(cell) || isChoiceHeading(cell) || isFormHeading(cell) || isCapacityHeading(cell);
}

/** The names that `other` uses. A title or heading that both tables have in the same place is not among them. */
export function namesIn(other: Table, own: Table): IsKnown {
  const [rows, ownTop] = [other, own].map((table) => peek(table).rows);
  const titles = other.rows.slice(0, other.rows.length - rows.length).flat();
  const ownTitles = own.rows.slice(0, own.rows.length - ownTop.length).flat();
  const first = rows[0].filter((cell, at) => looksNumeric(cell) || cell !== ownTop[0][at]);
  const cells = new Set(rows[0].filter(isHeading).length > 1 ? [] : first);
  for (const title of titles) if (!ownTitles.includes(title)) cells.add(title);
  for (let row = 1; row < rows.length; row++) for (const cell of rows[row]) cells.add(cell);
  const names = new Set<string>();
  for (const cell of cells) {
    if (isBlank(cell)) continue;
    names.add(spellingKey(cell));
    for (const piece of piecesOf(cell))
      for (const name of [piece, ...piece.split(/:?\s+|:$/)]) names.add(spellingKey(name));
  }
  const has = (name: string): boolean => name !== "" && names.has(spellingKey(name));
  const isList = (piece: string): boolean =>
    has(piece) ||
    piece
      .split(/:?\s+|:$/)
      .filter(Boolean)
      .every(has);
  return (cell) => has(cell) || (piecesOf(cell).length > 0 && piecesOf(cell).every(isList));
}

/** The names that a table of choices uses, also as the labels of a matrix, for a table that says more about them. */
export function namesBeside(choices: Table, own: Table): IsKnown {
  const isUsed = namesIn(choices, own);
  const labels = peek(choices).rows[0].slice(1);
  const isLabel = among(labels.filter((cell) => !isLimitHeading(cell)));
  return (name) => !isNameHeading(name) && !isTotalHeading(name) && (isUsed(name) || isLabel(name));
}

/** Whether a row surely heads a table of lists: by its words, or by ranks that count up beside no agent's name. */
function isSureHeader(row: readonly string[], isKnown: IsKnown): boolean {
  const cells = row.slice(0, filledLength(row));
  if (cells.length < 2 || isKnown(cells[0])) return false;
  if (cells[0] === "" || isHeading(cells[0]) || /\\/.test(cells[0])) return true;
  return (
    cells.some((cell) => isHeading(cell) && !isKnown(cell)) ||
    (cells.length > 2 && !looksNumeric(cells[0]) && countsUp(cells.slice(1)))
  );
}

/** Drops the titles of a table of lists, and finds whether a header follows. A row that the other side names is data. */
export function findListHeader(table: Table, isKnown: IsKnown, stated: boolean | undefined): [Table, header: boolean] {
  if (table.stated?.isHeaded) return [table, true];
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const likely = sample.map((row) => stated !== false && isSureHeader(row, isKnown));
  // Under a header, a row with names is data even if its first cell is empty.
  const sure = likely.map((is, at) => is && !(likely.indexOf(true) < at && sample[at].some(isKnown)));
  const data = sample.findIndex((row, at) => !sure[at] && row.some(isKnown));
  const above = sample.slice(0, data < 0 ? 1 : data).map((row) => row.filter(Boolean).length);
  const widest = above.indexOf(Math.max(2, ...above));
  const named = sure.slice(0, above.length).lastIndexOf(true);
  if (named >= 0) return [skipTitles(table, named), true];
  if (stated === false || data < 0) return [table, stated ?? false];
  if (widest < 0) return [skipTitles(table, above.length), stated ?? false];
  if (stated === undefined) {
    const start = `${quote(sample[widest][0])} on line ${table.lines[widest]}`;
    const said = say`took the cells from ${start} as a header, since the other side knows none of them; see ${option("header", false)}`;
    addNote(table, "header-guessed", said);
  }
  return [skipTitles(table, widest), true];
}

/** The rank that a heading such as `Choice 2` or `second choice` names, or 0. */
export function rankIn(heading: string): number {
  if (!isChoiceHeading(heading)) return 0;
  const numbers = heading.match(/\d+/g) ?? [];
  return ordinalIn(heading) || Number(numbers.at(-1) ?? 0);
}

/** The number in a heading such as `Projekt 2`, where the same words also head a 1 and a 2. Otherwise 0. */
export function numberIn(header: readonly string[], column: number): number {
  const [, before, number, after] = /^(\D*)(\d+)(\D*)$/.exec(header[column] ?? "") ?? [];
  return (before || after) && [1, 2].every((rank) => header.includes(`${before}${rank}${after}`)) ? Number(number) : 0;
}
