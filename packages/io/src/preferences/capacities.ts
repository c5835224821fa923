import { counted } from "@div/core";
import type { TableOptions } from "../source.js";
import { withoutTitles } from "../table/header.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { addNote, dropEmptyColumns, isBlank, placeOf, splitAtColons, type Table, tableError } from "../table/table.js";
import { isCapacityHeading, isNameHeading, isTotalHeading } from "../table/vocabulary.js";
import type { Capacity } from "./types.js";

/** The capacities in a column of names and one of numbers, from row `top` down. A blank gives none. */
export function capacitiesIn(table: Table, [names, numbers]: number[], top: number, options: TableOptions): Capacity[] {
  const read = numberReader(table, [numbers], top, options);
  const capacities: Capacity[] = [];
  for (let row = top; row < table.rows.length; row++) {
    const [name, seats] = [table.rows[row][names], read(row, numbers)];
    if (!name) throw tableError(table, "a name is missing", row, names);
    if (!Number.isNaN(seats)) capacities.push({ name, seats, place: () => placeOf(table, row) });
  }
  return capacities;
}

/** The capacities in a row of agents' names above a row of numbers, if that is the table's shape. */
function capacitiesAcross(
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

/** Leaves out a last row that is no agent and holds the sum. One of just two rows must also be called a total. */
export function withoutTotal(capacities: Capacity[], table: Table, isAgent: (name: string) => boolean): Capacity[] {
  const [rest, last] = [capacities.slice(0, -1), capacities.at(-1)];
  if (last === undefined || (rest.length < 2 && !isTotalHeading(last.name)) || isAgent(last.name)) return capacities;
  if (rest.reduce((sum, { seats }) => sum + seats, 0) !== last.seats) return capacities;
  addNote(table, "total-skipped", `skipped the total on line ${last.place().line}`);
  return rest;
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
  if (width > 2)
    addNote(
      table,
      "columns-guessed",
      `read names from column ${table.positions[names]} and capacities from column ${table.positions[numbers]}`,
    );
  const isHeader = named >= 0 || isNameHeading(header[0]) || !(isBlank(header[1]) || looksNumeric(header[1]));
  const top = Number(named >= 0 || (isHeader && !isAgent(header[names])));
  return withoutTotal(capacitiesIn(table, [names, numbers], top, options), table, isAgent);
}
