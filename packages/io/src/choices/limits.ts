// Tables of capacities and minimums: the places, the projects and the left side's capacities.
import { counted, option, quote, say } from "@div/core";
import { unusedNote } from "../account.js";
import { capacitiesAcross } from "../preferences/capacities.js";
import { projectColumns } from "../preferences/extras.js";
import type { IsKnown } from "../preferences/list-header.js";
import type { Capacity } from "../preferences/types.js";
import { addNote, type TableOptions } from "../source.js";
import { withoutTitles } from "../table/header.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { nounIn } from "../table/side-words.js";
import { bodyOf, dropEmptyColumns, isBlank, placeOf, splitAtColons, type Table, tableError } from "../table/table.js";
import { withoutTotal } from "../table/totals.js";
import {
  isLimitHeading,
  isMaximumHeading,
  isMinimumHeading,
  isNameHeading,
  isSupervisorHeading,
  isTotalHeading,
} from "../table/vocabulary.js";
import type { Bounds, Limits } from "./types.js";

const NO_RIGHT_LISTS = 'leave out a table of the right side\'s preferences or use "matchings"';

/** The column of each field, or −1, and the number of header rows. */
type Columns = Record<"name" | "capacity" | "minimum" | "supervisor" | "top", number>;

/** Capacities as limits with no minimum. */
export function limitsOf(capacities: readonly Capacity[]): Limits {
  return { rows: capacities.map(({ name, seats, place }) => ({ name, capacity: seats, minimum: NaN, place })) };
}

/** The columns that a header names. The names are in the column that the other tables use most. */
function headedColumns(table: Table, role: keyof Bounds, isKnown: IsKnown): Columns | undefined {
  const [header] = table.rows;
  const capacity = header.findIndex(isMaximumHeading);
  const minimum = role === "leftCapacities" ? -1 : header.findIndex(isMinimumHeading);
  const supervisor = role === "projects" ? header.findIndex(isSupervisorHeading) : -1;
  if (!header.some(isLimitHeading) || header.some(looksNumeric) || isKnown(header[0])) return undefined;
  const others = [...header.keys()].filter((column) => !isLimitHeading(header[column]) && column !== supervisor);
  if (others.length === 0) throw tableError(table, "expected a column of names", 0);
  const uses = header.map(
    (cell, column) => bodyOf(table, column).filter(isKnown).length + Number(isNameHeading(cell)) / 2,
  );
  const [name, other = -1] = others.toSorted((a, b) => uses[b] - uses[a]);
  if (role !== "projects" || supervisor >= 0) return { name, capacity, minimum, supervisor, top: 1 };
  if (others.length !== 2) throw tableError(table, 'expected a column headed "supervisor"', 0);
  return { name, capacity, minimum, supervisor: other, top: 1 };
}

/** The columns of a table with no heading of a limit: a name, any supervisor and a capacity. */
function bareColumns(table: Table, role: keyof Bounds, isKnown: IsKnown): Columns {
  const [first, ...body] = table.rows;
  const width = table.positions.length;
  const holdsNames =
    width > 1 && body.length > 0 && body.every((row) => !looksNumeric(row[1])) && !looksNumeric(first[1]);
  if (role === "places" && holdsNames && body.some((row) => !isBlank(row[1]))) {
    const advice = say`${NO_RIGHT_LISTS}, and give supervisors with ${option("projects")}`;
    throw tableError(table, say`expected capacities or minimums, and found names; ${advice}`, 0);
  }
  if (role !== "projects" && width > 2) {
    const reason = `expected a name and a capacity, or columns headed capacity and minimum, got ${counted(width, "column")}`;
    throw tableError(table, role === "places" ? `${reason}; ${NO_RIGHT_LISTS}` : reason, 0);
  }
  const { name, supervisor, seats } =
    role === "projects" ? projectColumns(table) : { name: 0, supervisor: -1, seats: width === 2 ? 1 : -1 };
  const isHeaded = isBlank(first[seats])
    ? isNameHeading(first[name]) || !!nounIn(first[name])
    : !looksNumeric(first[seats]);
  const top = Number(isHeaded && !isKnown(first[name]) && !(isBlank(first[seats]) && /\d/.test(first[name])));
  if (top && seats >= 0) addNote(table, "columns-guessed", `took ${quote(first[seats])} as the capacities`);
  return { name, capacity: seats, minimum: -1, supervisor, top };
}

/** Reads a table of limits. `isKnown` says whether another table uses a name, which keeps its row from passing for a header. */
export function readLimits(whole: Table, role: keyof Bounds, isKnown: IsKnown, options: TableOptions): Limits {
  const mayLieAcross = role !== "projects" && !whole.rows[0].some(isLimitHeading) && !isKnown(whole.rows[1]?.[0] ?? "");
  const isName = (cell: string): boolean => cell !== "" && !isNameHeading(cell);
  const across = mayLieAcross ? capacitiesAcross(whole, isName, options) : undefined;
  if (across?.some(({ name }) => isKnown(name))) return limitsOf(across);
  // A name may itself hold a colon, as in "P1: Maps".
  const split = dropEmptyColumns(splitAtColons(whole));
  const titled = withoutTitles(split.rows.every((row) => looksNumeric(row[1])) ? split : whole, ([name]) =>
    isKnown(name),
  );
  const columns = headedColumns(titled, role, isKnown) ?? bareColumns(titled, role, isKnown);
  const { name, capacity, minimum, supervisor, top } = columns;
  const header = top ? titled.rows[0] : [];
  const unused = header.filter((cell, at) => cell !== "" && ![name, capacity, minimum, supervisor].includes(at));
  const advice = unused.some(isSupervisorHeading) ? say`${option("projects")} takes a table with supervisors` : "";
  if (unused.length > 0) titled.notes.push(unusedNote(titled.file, "column", unused, advice));
  const figures = [capacity, minimum].filter((column) => column >= 0);
  const read = numberReader(titled, figures, top, options);
  const last = titled.rows[titled.rows.length - 1][name];
  const sums = titled.rows.map((_, row) => (row < top ? NaN : read(row, figures[0] ?? -1)));
  const table = isTotalHeading(last) && !isKnown(last) ? withoutTotal(titled, sums, "total-skipped", "total") : titled;
  if (table.rows.length === top) throw tableError(table, "found a header and no names", 0);
  const rows = table.rows.slice(top).map((cells, at) => {
    const row = top + at;
    if (!cells[name]) throw tableError(table, "a name is missing", row, name);
    return {
      name: cells[name],
      capacity: read(row, capacity),
      minimum: read(row, minimum),
      supervisor: isBlank(cells[supervisor]) ? undefined : cells[supervisor],
      place: (field?: "capacity" | "minimum") => placeOf(table, row, field && columns[field]),
    };
  });
  return { rows, word: nounIn(header[name]) };
}
