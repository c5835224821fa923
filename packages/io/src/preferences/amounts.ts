// Ranks and scores as people write them: `2nd choice`, `Erstwahl`, `80%` or `maybe`.
import { few, option, quote, say } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { headerKey } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { isBlank, type Table, tableError } from "../table/table.js";
import { ordinalIn } from "../table/vocabulary.js";
import type { PreferenceReadOptions } from "./types.js";

const ORDINAL = /^(?:choice |rank |#)?(\d+)(?:st|nd|rd|th)?(?: choice| preference)?$/i;
const PERCENTAGE = /^(-?[\d.,]+)\s?%$/;
/** More different words than this are names or free text, and no scale. */
const MOST_GRADES = 7;

/** Whether a cell could be a rank or a score, even where nothing says that it is one: a number, `2nd choice` or `80%`. */
export function isAmount(cell: string): boolean {
  const inDigits = cell.replace(/^\p{L}+/u, (word) => String(ordinalIn(word) || word));
  return looksNumeric(cell) || ORDINAL.test(inDigits) || PERCENTAGE.test(cell);
}

/** The rank in a cell such as `1. Wahl`, `2 (less keen)` or `Third choice`, as digits. */
function rankInCell(cell: string): string | undefined {
  if (looksNumeric(cell)) return cell;
  const [digits, more] = cell.match(/\d+/g) ?? [];
  return more === undefined ? (digits ?? (ordinalIn(cell) ? String(ordinalIn(cell)) : undefined)) : undefined;
}

/**
 * The table with plain numbers from column `from` on: for the words of `scale`, for ranks in words, and for percentages.
 * Without a scale, it stays as it is unless every filled cell can be read so.
 */
export function withPlainNumbers(table: Table, from: number, options: PreferenceReadOptions): Table {
  const { layout, unacceptable, scale } = options;
  const grades = scale?.map((word) => headerKey(word) || word);
  const isEmpty = (cell: string): boolean =>
    isBlank(cell) || cell.toLowerCase() === unacceptable?.toString().toLowerCase();
  const plain = (cell: string): string | undefined => {
    const grade = grades?.indexOf(headerKey(cell) || cell) ?? -1;
    if (grades && grade >= 0) return String(layout === "ranks" ? grade + 1 : grades.length - grade);
    if (isEmpty(cell)) return cell;
    return grades ? undefined : layout === "ranks" ? rankInCell(cell) : PERCENTAGE.exec(cell)?.[1];
  };
  const isPlain = (row: readonly string[], at: number): boolean =>
    at === 0 || row.every((cell, column) => column < from || looksNumeric(cell) || isEmpty(cell));
  if (!grades && table.rows.every(isPlain)) return table;
  const rows = table.rows.map((row, at) => row.map((cell, column) => (at === 0 || column < from ? cell : plain(cell))));
  const row = rows.findIndex((cells) => cells.includes(undefined));
  if (row < 0) return { ...table, rows: rows as string[][] };
  const column = rows[row].indexOf(undefined);
  const cell = table.rows[row][column];
  if (grades) {
    const advice = say`add it there, or give ${option("unacceptable", cell)}`;
    throw tableError(table, say`${quote(cell)} is not in ${option("scale")}; ${advice}`, row, column);
  }
  const words = new Set(table.rows.slice(1).flatMap((cells) => cells.slice(from).filter((one) => !isEmpty(one))));
  if (words.size > MOST_GRADES || [...words].some(isAmount)) return table;
  const advice = say`list them from best to worst with ${option("scale", "A,B,C")}, and give ${option("unacceptable")} the one that rules a choice out`;
  throw tableError(
    table,
    say`expected numbers, and found ${few([...words].map(quote), MOST_GRADES)}; ${advice}`,
    row,
    column,
  );
}

/** Notes that a 0 counts as a number, since many write it for a refusal. */
export function noteZero(
  values: Float64Array | readonly number[],
  file: FileNotes,
  { layout, unacceptable }: PreferenceReadOptions,
): void {
  if (unacceptable !== undefined || !values.includes(0)) return;
  const advice = say`${option("unacceptable", "0")} makes it a refusal`;
  if (layout === "ranks") addNote(file, "zero-rank", say`read 0 as a rank better than 1; ${advice}`);
  else addNote(file, "zero-kept", say`read 0 as an acceptable score; ${advice}`);
}
