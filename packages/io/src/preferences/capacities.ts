import { counted } from "@div/core";
import { addNote, type TableOptions } from "../source.js";
import { withoutTitles } from "../table/header.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { dropEmptyColumns, isBlank, placeOf, splitAtColons, type Table, tableError } from "../table/table.js";
import { withoutTotal } from "../table/totals.js";
import { isCapacityHeading, isNameHeading, isTotalHeading } from "../table/vocabulary.js";
import type { Capacity } from "./types.js";

/** The capacities in a column of names and one of numbers, from row `top` down, and the table without their total. */
export function capacitiesIn(
  whole: Table,
  [names, numbers]: number[],
  top: number,
  isAgent: (name: string) => boolean,
  options: TableOptions,
): [Capacity[], Table] {
  const read = numberReader(whole, [numbers], top, options);
  const seats = whole.rows.map((cells, row) => {
    if (row >= top && !cells[names]) throw tableError(whole, "a name is missing", row, names);
    return row < top ? NaN : read(row, numbers);
  });
  const rows = [...seats.keys()].filter((row) => !Number.isNaN(seats[row]));
  const last = rows.at(-1) ?? 0;
  const lastName = whole.rows[last][names];
  // Two equal capacities are common, so the second of just two must also be called a total.
  const mayBeTotal = rows.length > 0 && !isAgent(lastName) && (rows.length > 2 || isTotalHeading(lastName));
  const table = mayBeTotal ? withoutTotal(whole, seats.slice(0, last + 1), "total-skipped", "total") : whole;
  if (table !== whole) rows.pop();
  return [
    rows.map((row) => ({ name: whole.rows[row][names], seats: seats[row], place: () => placeOf(whole, row) })),
    table,
  ];
}

/** The capacities in a row of agents' names above a row of numbers, if that is the table's shape. */
export function capacitiesAcross(
  table: Table,
  isAgent: (name: string) => boolean,
  options: TableOptions,
): Capacity[] | undefined {
  const [names, numbers] = table.rows;
  if (table.rows.length !== 2) return undefined;
  const columns = [...names.keys()].slice(Number(!isAgent(names[0]) && !looksNumeric(numbers[0])));
  const fits = (column: number): boolean => isAgent(names[column]) && looksNumeric(numbers[column]);
  const couldBeRows = names.length === 2 && (columns.length < 2 || looksNumeric(names[1]));
  if (couldBeRows || columns.length === 0 || !columns.every(fits)) return undefined;
  const read = numberReader(table, columns, 1, options);
  return columns.map((column) => ({
    name: names[column],
    seats: read(1, column),
    place: () => placeOf(table, 1, column),
  }));
}

/** Reads rows of name and number. `isAgent` keeps a first row with a mistyped number from passing for a header. */
export function readCapacities(whole: Table, isAgent: (name: string) => boolean, options: TableOptions): Capacity[] {
  const across = capacitiesAcross(whole, isAgent, options);
  if (across) return across;
  const split = whole.rows.some(([name]) => isAgent(name)) ? whole : dropEmptyColumns(splitAtColons(whole));
  const table = withoutTitles(split, (row) => row.length > 0 && isAgent(row[0]) && !isNameHeading(row[0]));
  const [header] = table.rows;
  const named = header.findIndex(isCapacityHeading);
  const width = table.positions.length;
  if (width < 2 || (width > 2 && named < 0)) {
    throw tableError(table, `expected rows of a name and a capacity, got ${counted(width, "column")}`, 0);
  }
  const numbers = named < 0 ? 1 : named;
  const byHeading = width > 2 ? header.findIndex(isNameHeading) : -1;
  const names = byHeading >= 0 ? byHeading : Number(numbers === 0);
  if (width > 2) {
    const said = `read names from column ${table.positions[names]} and capacities from column ${table.positions[numbers]}`;
    addNote(table, "columns-guessed", said);
  }
  const isHeader = named >= 0 || isNameHeading(header[0]) || !(isBlank(header[1]) || looksNumeric(header[1]));
  const top = Number(named >= 0 || (isHeader && !isAgent(header[names])));
  return capacitiesIn(table, [names, numbers], top, isAgent, options)[0];
}
