import { didYouMean, type Mention, option, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { looksNumeric } from "./numbers.js";
import { dropEmptyColumns, filledLength, type Table, tableError } from "./table.js";

/** A title takes a few lines. More narrow rows than this are data. */
export const MOST_TITLES = 10;
/** Enough rows past any title to show the full width of the table. */
const SAMPLE_ROWS = 50;

/** A heading in the form in which headings are compared: lower case, letters and digits only. */
export function headerKey(cell: string): string {
  return cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The column of the first of `names` that `header` has, whatever its case, spaces and punctuation; or −1. */
export function findColumn(header: readonly string[], names: readonly string[]): number {
  const keys = header.map(headerKey);
  for (const name of names) {
    const exact = header.indexOf(name);
    const column = exact >= 0 || headerKey(name) === "" ? exact : keys.indexOf(headerKey(name));
    if (column >= 0) return column;
  }
  return -1;
}

function columnsNamed(table: Table, wanted: string, flag: Mention): number[] {
  const header = table.rows[0] ?? [];
  const range = /^(\d+)(-(\d*))?$/.exec(wanted);
  if (range) {
    const first = Number(range[1]);
    const last = range[2] === undefined ? first : Number(range[3] || Infinity);
    const columns = [...table.positions.keys()].filter(
      (c) => table.positions[c] >= first && table.positions[c] <= last,
    );
    if (columns.length > 0) return columns;
  }
  const column = findColumn(header, [wanted]);
  if (column >= 0 && header.lastIndexOf(header[column]) === column) return [column];
  if (column >= 0) throw tableError(table, say`${flag}: two columns are named ${quote(wanted)}; give a position`, 0);
  const known = `; the first row has ${header.slice(0, 8).map(quote).join(", ")}${header.length > 8 ? ", …" : ""}`;
  const reason = say`${flag}: no column ${quote(wanted)}${(!range && didYouMean(wanted, header)) || known}`;
  throw tableError(table, reason, 0);
}

/** The columns that a flag such as `--columns` picks: positions in the file from 1, ranges, or names in the first row. */
export function resolveColumns(table: Table, wanted: readonly string[], flag = option("columns")): number[] {
  const columns = wanted.flatMap((name) => columnsNamed(table, String(name).trim(), flag));
  if (new Set(columns).size < columns.length) throw tableError(table, say`${flag} picks a column twice`, 0);
  return columns;
}

/** The table without its first `count` rows, which are noted as a title. */
export function skipTitles(table: Table, count: number): Table {
  if (count === 0) return table;
  const where = count === 1 ? `line ${table.lines[0]}` : `lines ${table.lines[0]} to ${table.lines[count - 1]}`;
  addNote(table, "title-skipped", `skipped ${where} as a title: ${quote(table.rows[0].filter(Boolean).join(" "))}`);
  return dropEmptyColumns({ ...table, rows: table.rows.slice(count), lines: table.lines.slice(count) });
}

/**
 * The table without the titles above it: rows of one cell, or rows narrower than a heading that follows them.
 * A row that passes `isData` is never one.
 */
export function withoutTitles(table: Table, isData: (row: readonly string[]) => boolean = () => false): Table {
  if (table.stated?.isHeaded) return table;
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const width = Math.max(0, ...sample.map(filledLength));
  const full = sample.findIndex(
    (row) => isData(row) || (filledLength(row) === width && row.filter(Boolean).length > 1),
  );
  const wide = sample.findIndex((row) => isData(row) || row.filter(Boolean).length > 1);
  const isHeading = full > 0 && full < sample.length - 1 && !sample[full].some(looksNumeric);
  // With two columns, a heading over the second and none over the first also fills one cell.
  const cornered = wide > 0 && sample[wide - 1][0] === "" && filledLength(sample[wide - 1]) === width;
  const count = isHeading ? full : wide - Number(cornered);
  return count > 0 && count <= MOST_TITLES ? skipTitles(table, count) : table;
}

/** A table without its titles, of which nothing is noted. */
export function peek(table: Table): Table {
  return withoutTitles({ ...table, notes: [] });
}
