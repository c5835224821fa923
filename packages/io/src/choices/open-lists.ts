// Where no table names the right side, the lists themselves must show their header and the names in their cells.
import { option, quote, say } from "@div/core";
import { isAmount } from "../preferences/amounts.js";
import { bareName } from "../preferences/choices.js";
import { isHeading, numberIn, rankIn } from "../preferences/list-header.js";
import { nameKey } from "../preferences/names.js";
import type { Lists } from "../preferences/types.js";
import { MOST_TITLES, skipTitles } from "../table/header.js";
import { nounIn } from "../table/side-words.js";
import { filledLength, isBlank, splitAtColons, type Table, tableError } from "../table/table.js";

/** The marks that no name holds. A name may well hold a comma or brackets. */
const BETWEEN_NAMES = /[;|>=\n]/;

/** A piece of a list without the brackets of a tie. Those in `Maps (advanced)` stay. */
function withoutTie(piece: string): string {
  let name = piece.replace(/^[\s([{]+/, "").trim();
  const count = (marks: RegExp): number => name.match(marks)?.length ?? 0;
  for (let extra = count(/[)\]}]/g) - count(/[([{]/g); extra > 0; extra--) name = name.replace(/\s*[)\]}]$/, "");
  return bareName(name);
}

function namesInCell(cell: string, splitsAtCommas: boolean): string[] {
  return cell
    .split(BETWEEN_NAMES)
    .flatMap((part) => (splitsAtCommas || /^\s*[([{]/.test(part) ? part.split(",") : part))
    .map(withoutTie)
    .filter((name) => !isBlank(name));
}

/** Whether names are really lists with spaces between their entries: most words then stand both first and later. */
function areSpacedLists(names: readonly string[]): boolean {
  const lists = names.map((name) => name.split(/\s+/));
  const firsts = new Set(lists.map(([word]) => word));
  const later = new Set(lists.flatMap((words) => words.slice(1)));
  return 2 * [...firsts].filter((word) => later.has(word)).length > new Set(lists.flat()).size;
}

/** The names that some lists choose. */
export function chosenIn({ lists }: Lists, unacceptable: string | undefined): string[] {
  const cells = [...new Set(lists.flatMap((list) => list.slice(1)))].filter((cell) => cell !== unacceptable);
  const inOneCell = lists.every((list) => list.slice(2).every(isBlank));
  const hasOnlyCommas = inOneCell && !cells.some((cell) => BETWEEN_NAMES.test(cell));
  const names = new Set(cells.flatMap((cell) => namesInCell(cell, hasOnlyCommas)));
  if (hasOnlyCommas && areSpacedLists([...names])) return [...names].flatMap((name) => name.split(/\s+/));
  // Commas also separate names that are chosen by themselves elsewhere.
  const isList = (name: string): boolean =>
    name.includes(",") && namesInCell(name, true).every((one) => names.has(one));
  return [...names].filter((name) => !isList(name));
}

/** Whether any choice in one row is also made in a later row. */
function isSharedBelow({ rows }: Table, row: number): boolean {
  const keysOf = (cells: readonly string[]): string[] =>
    cells.slice(1).flatMap((cell) => namesInCell(cell, true).map(nameKey));
  const own = new Set(keysOf(rows[row]));
  const words = (cells: readonly string[]): string[] => (cells.length === 2 ? cells[1].split(" ").sort() : []);
  const isReordered = (cells: readonly string[]): boolean =>
    cells.length === 2 && `${words(cells)}` === `${words(rows[row])}`;
  return rows.some((cells, at) => at > row && (keysOf(cells).some((key) => own.has(key)) || isReordered(cells)));
}

/** Whether a row's words show it to be a header. A project may be called `Option 1`, but then others choose it too. */
function readsAsHeader(table: Table, row: number): boolean {
  const cells = table.rows[row].slice(0, filledLength(table.rows[row]));
  const [first, ...rest] = cells;
  if (rest.length === 0) return false;
  if (first === "" || isHeading(first) || /\\/.test(first) || (nounIn(first) && !/\d/.test(first))) return true;
  const headings = rest.filter((cell, at) => isHeading(cell) || numberIn(cells, at + 1) > 0);
  const asksForChoice = rest.some((cell) => rankIn(cell) > 0 && /choice|preference/i.test(cell));
  return (asksForChoice || 2 * headings.length > rest.length) && !isSharedBelow(table, row);
}

/** Drops the titles of a table of lists, and finds whether a header follows. Throws where the first row could be either. */
export function findOpenHeader(whole: Table, stated: boolean | undefined): [Table, header: boolean] {
  if (stated === false) return [whole, false];
  const split = splitAtColons(whole);
  const sample = [...split.rows.slice(0, MOST_TITLES + 1).keys()];
  const wide = Math.max(
    0,
    sample.findIndex((row) => filledLength(split.rows[row]) > 1),
  );
  const found = sample.find((row) => readsAsHeader(split, row) || isSharedBelow(split, row));
  const isBelowTitles = (row: number): boolean =>
    split.rows.slice(0, row).every((cells) => filledLength(cells) < filledLength(split.rows[row]));
  if (found !== undefined && readsAsHeader(split, found) && isBelowTitles(found))
    return [skipTitles(whole, found), true];
  const [first, ...body] = split.rows.slice(wide, wide + MOST_TITLES);
  const cells = body.flatMap((row) => row.slice(1)).filter((cell) => !isBlank(cell));
  const headsNumbers = cells.length > 0 && cells.every(isAmount) && !first.slice(1).some(isAmount);
  if (stated || headsNumbers) return [skipTitles(whole, wide), true];
  if (found === wide || body.length === 0 || split !== whole) return [skipTitles(whole, wide), false];
  const doubt = `${quote(first[0])} could start a header or be an agent, since nobody else chose ${quote(first[1])}`;
  const advice = say`give ${option("header", true)} or ${option("header", false)}, or ${option("layout", "columns")} for a column for each agent`;
  throw tableError(whole, say`${doubt}; ${advice}`, wide);
}
