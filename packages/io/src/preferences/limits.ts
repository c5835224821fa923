// Tables of capacities and minimums: the places, the projects and the left side's capacities.
import { option, type Phrase, say } from "@div/core";
import { keepColumns, Plan, states } from "../plan/plan.js";
import { addNote, type TableOptions } from "../source.js";
import { countsUp } from "../table/form.js";
import { withoutTitles } from "../table/header.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { nounIn } from "../table/side-words.js";
import {
  dropEmptyColumns,
  filterRows,
  isBlank,
  placeOf,
  splitAtColons,
  type Table,
  tableError,
  withEmptyHeader,
} from "../table/table.js";
import { withoutTotal } from "../table/totals.js";
import {
  isCapacityHeading,
  isLimitHeading,
  isMaximumHeading,
  isMinimumHeading,
  isNameHeading,
  isSupervisorHeading,
  isSupervisorLimitHeading,
  isTotalHeading,
} from "../table/vocabulary.js";
import type { IsKnown } from "./list-header.js";
import type { Limit, Limits } from "./types.js";

/** A table of limits, by what it holds. Matchings have `capacities`, which are `places` without minimums. */
export type LimitTable = "places" | "capacities" | "projects" | "leftCapacities";

/** The column of each field of a {@link Limit}, or −1. */
type Columns = Record<"name" | "capacity" | "minimum" | "supervisor", number>;

const FIELDS = ["name", "capacity", "minimum", "supervisor", "supervisor-capacity"];
const NO_RIGHT_LISTS = 'if it holds the right side\'s preferences, leave it out or use "matchings"';

/** The limits in each row under the header. */
export function limitsIn(table: Table, given: Partial<Columns>, options: TableOptions): Limit[] {
  const columns = { name: 0, capacity: -1, minimum: -1, supervisor: -1, ...given };
  const { name, capacity, minimum, supervisor } = columns;
  const figures = [capacity, minimum].filter((column) => column >= 0);
  const read = numberReader(table, figures, 1, options);
  return table.rows.slice(1).map((cells, at) => {
    if (!cells[name]) throw tableError(table, "a name is missing", at + 1, name);
    return {
      name: cells[name],
      capacity: read(at + 1, capacity),
      minimum: read(at + 1, minimum),
      supervisor: isBlank(cells[supervisor]) ? undefined : cells[supervisor],
      place: (field) => placeOf(table, at + 1, field && columns[field] >= 0 ? columns[field] : undefined),
    };
  });
}

/** Limits that a table repeats in each row about an agent, once for each. Rows that disagree stay, for the packer to refuse. */
export function onceEach(limits: readonly Limit[]): Limit[] {
  const filled = limits.filter(({ capacity }) => !Number.isNaN(capacity));
  const named = new Set(filled.map(({ name }) => name));
  const all = limits.filter(({ name, capacity }) => !named.has(name) || !Number.isNaN(capacity));
  const distinct = new Map(all.toReversed().map((limit) => [`${limit.capacity} ${limit.name}`, limit]));
  return all.filter((limit) => distinct.get(`${limit.capacity} ${limit.name}`) === limit);
}

/** The table without a last row that sums a column. Two equal figures are common, so the second of two must be called a total. */
export function withoutSum(table: Table, name: number, column: number, isKnown: IsKnown, options: TableOptions): Table {
  const last = table.rows[table.rows.length - 1][name] ?? "";
  const mayBeSum = isTotalHeading(last) || (last === "" && table.rows.length > 3);
  if (column < 0 || !mayBeSum || isKnown(last)) return table;
  const read = numberReader({ ...table, notes: [] }, [column], 1, options);
  const figures = table.rows.map((_, row) => (row === 0 ? Number.NaN : read(row, column)));
  return withoutTotal(table, figures, "total-skipped", "total");
}

/** The capacities in a row of names above a row of numbers, if that is the table's shape. */
function limitsAcross(table: Table, isKnown: IsKnown, options: TableOptions): Limit[] | undefined {
  const [names, numbers] = table.rows;
  if (table.rows.length !== 2 || names.some(isLimitHeading) || table.stated?.roles.size) return undefined;
  if (isKnown(numbers[0]) && !looksNumeric(numbers[0])) return undefined;
  const columns = [...names.keys()].slice(Number(!looksNumeric(numbers[0])));
  const couldBeRows = names.length === 2 && (columns.length < 2 || looksNumeric(names[1]));
  const fits = (column: number): boolean => names[column] !== "" && looksNumeric(numbers[column]);
  if (couldBeRows || !columns.every(fits) || !columns.some((column) => isKnown(names[column]))) return undefined;
  new Plan(table).propose("capacity", columns);
  const read = numberReader(table, columns, 1, options);
  return columns.map((column) => ({
    name: names[column],
    capacity: read(1, column),
    minimum: Number.NaN,
    place: () => placeOf(table, 1, column),
  }));
}

/** Whether the first row is a header. One that another table names is data, even with a mistyped number. */
function hasHeader({ rows: [first, ...body], stated }: Table, isKnown: IsKnown): boolean {
  if (stated?.isHeaded || first.some(isCapacityHeading)) return true;
  if (first.some(looksNumeric) || (isKnown(first[0]) && !isNameHeading(first[0]))) return false;
  if (first.some((cell) => isLimitHeading(cell) || (isSupervisorHeading(cell) && !/\d/.test(cell)))) return true;
  const headsNumbers = first.some((cell, column) => !isBlank(cell) && body.some((row) => looksNumeric(row[column])));
  return headsNumbers || ((isNameHeading(first[0]) || !!nounIn(first[0])) && !/\d/.test(first[0]));
}

/** Proposes the column whose names the other tables use most. Numbers match by chance, so with no header it is the first. */
function proposeName(plan: Plan, isKnown: IsKnown): void {
  const free = plan.free.filter((column) => !isLimitHeading(plan.header[column]));
  const uses = (column: number): number => {
    if (plan.isNumeric(column) && column > 0 && !isNameHeading(plan.header[column])) return -1;
    return new Set(plan.cells(column).filter(isKnown)).size + Number(isNameHeading(plan.header[column])) / 2;
  };
  const counts = free.map(uses);
  plan.propose("name", [free[counts.indexOf(Math.max(...counts))]]);
  if (plan.one("name") < 0) throw plan.refusal(say`expected a column of names; give ${plan.hint("name")}`);
}

function proposeSupervisor(plan: Plan): void {
  const { free } = plan;
  const words = free.filter((column) => !plan.isNumeric(column) && !plan.isAside(column));
  // Numbers may be ids, and then come before the capacities.
  const likely = words.length > 0 ? words : free.slice(0, 1);
  if (plan.of("supervisor").length > 0 || plan.propose("supervisor", likely.length === 1 ? likely : []).length > 0)
    return;
  throw plan.refusal(say`cannot tell which column holds the supervisors; give ${plan.hints("supervisor", likely)}`);
}

/** Proposes the capacities where no heading shows any limit: they are the only column that could hold them. */
function proposeCapacity(plan: Plan, role: LimitTable): void {
  const free = plan.free.filter((column) => !plan.isAside(column) && plan.cells(column).length > 0);
  const numeric = free.filter((column) => plan.cells(column).some(looksNumeric));
  const lastly: Phrase = role === "places" ? `; ${NO_RIGHT_LISTS}` : "";
  if (numeric.length > 1) {
    const isSerial = (column: number): number => Number(countsUp(plan.cells(column)));
    const hints = plan.hints(
      "capacity",
      numeric.toSorted((a, b) => isSerial(a) - isSerial(b)),
    );
    throw plan.refusal(say`cannot tell which of ${plan.names(numeric)} holds the capacities; give ${hints}${lastly}`);
  }
  if (numeric.length === 0 && free.length > 0 && role !== "projects") {
    const supervisor = free.find((column) => isSupervisorHeading(plan.header[column]));
    const hint = supervisor === undefined ? plan.hintEach("ignore", free) : plan.hint("supervisor", supervisor);
    throw plan.refusal(
      say`expected capacities or minimums, and found names; to read it without any, give ${hint}${lastly}`,
    );
  }
  const [column] = plan.propose("capacity", numeric);
  if (!plan.header[column]) return;
  const said = say`took ${plan.names([column])} as the capacities; ${plan.hint("ignore", column)} leaves it out`;
  addNote(plan.table, free.length > 1 ? "capacity-doubted" : "columns-guessed", said);
}

function planLimits(table: Table, role: LimitTable, hasMinimums: boolean, isKnown: IsKnown): Plan {
  const plan = new Plan(hasHeader(table, isKnown) ? table : withEmptyHeader(table));
  if (role === "projects") {
    plan.takeFirst("supervisor-capacity", isSupervisorLimitHeading);
    plan.takeFirst("supervisor", isSupervisorHeading);
  }
  const limits = plan.free.filter((column) => isMaximumHeading(plan.header[column]));
  const sure = limits.filter((column) => isCapacityHeading(plan.header[column]));
  const [, rival] = sure.length > 0 ? sure : limits;
  if (rival !== undefined && !states(table, "capacity"))
    throw plan.refusal(
      say`${plan.names(limits)} could each hold the capacities; give ${plan.hints("capacity", limits)}`,
    );
  plan.propose("capacity", sure.length > 0 ? sure : limits);
  if (hasMinimums) plan.takeFirst("minimum", isMinimumHeading);
  proposeName(plan, isKnown);
  if (role === "projects") proposeSupervisor(plan);
  if (plan.one("capacity") < 0 && !plan.header.some(isMinimumHeading) && plan.one("minimum") < 0)
    proposeCapacity(plan, role);
  const supervisor = plan.free.find((column) => isSupervisorHeading(plan.header[column]));
  const number = plan.one("capacity") < 0 ? plan.free.find((column) => plan.isNumeric(column)) : undefined;
  if (number !== undefined) plan.noteUnused(say`${plan.hint("capacity", number)} reads the capacities`);
  else if (supervisor === undefined || role === "leftCapacities") plan.noteUnused();
  else plan.noteUnused(say`${plan.hint("supervisor", supervisor)} or ${option("projects")} reads the supervisors`);
  return plan;
}

/**
 * Reads a table of limits. `isKnown` says whether another table uses a name.
 * @param hasMinimums Whether the problem has any. Otherwise a column of them is noted as unused.
 */
export function readLimits(
  whole: Table,
  role: LimitTable,
  hasMinimums: boolean,
  isKnown: IsKnown,
  options: TableOptions,
): Limits {
  const across = role === "projects" ? undefined : limitsAcross(whole, isKnown, options);
  if (across) return { rows: across };
  // A name may itself hold a colon, as in "P1: Maps".
  const split = dropEmptyColumns(splitAtColons(whole));
  const isSplit = split.rows.every((row) => looksNumeric(row[1])) && !whole.stated?.roles.size;
  const titled = withoutTitles(isSplit ? split : whole, ([name]) => isKnown(name) && !isNameHeading(name));
  const plan = planLimits(titled, role, hasMinimums, isKnown);
  const [name, capacity, minimum, supervisor, shared] = FIELDS.map((field) => plan.one(field));
  if (!hasMinimums && minimum >= 0) throw plan.refusal('matchings have no minimums; use "assignments"', minimum);
  const table = withoutSum(plan.table, name, capacity < 0 ? minimum : capacity, isKnown, options);
  if (table.rows.length === 1) throw tableError(table, "found a header and no names", 0);
  keepColumns(table, 1, [[role === "leftCapacities" ? "left" : "right", (row) => row[name]]]);
  const supervised = (): Table => filterRows(table, (row, at) => at === 0 || !isBlank(row[supervisor]));
  return {
    rows: limitsIn(table, { name, capacity, minimum, supervisor }, options),
    word: nounIn(plan.header[name]),
    supervisors:
      shared < 0
        ? undefined
        : { rows: onceEach(limitsIn(supervised(), { name: supervisor, capacity: shared }, options)) },
  };
}
