// Which column of a market's table holds what: rows of bidder, item and value, or a matrix with a column for each item.
import { counted, InputError, option, type Phrase, quote, say } from "@div/core";
import { Plan, states } from "../plan/plan.js";
import type { TableKind } from "../plan/planner.js";
import { addNote } from "../source.js";
import { looksNumeric } from "../table/numbers.js";
import { isBlank, pickColumns, type Table, tableError } from "../table/table.js";
import { isBidderHeading, isItemHeading, isReserveHeading, isValueHeading } from "../table/vocabulary.js";
import { noteHighIsGood } from "./doubts.js";
import type { MarketReadOptions } from "./options.js";

export const MARKET: TableKind = { name: "market", roles: ["name", "item", "value", "reserve"] };

/** The roles that rows must have, in their usual order. */
const ROW_ROLES = ["name", "item", "value"];

function isText(cell: string | undefined): boolean {
  return !isBlank(cell) && !looksNumeric(cell);
}

/** Whether a header names the item and the value, and the bidder too unless that is the only other column. */
export function namesRows(header: readonly string[]): boolean {
  return (
    header.some(isValueHeading) && header.some(isItemHeading) && (header.length === 3 || header.some(isBidderHeading))
  );
}

/** The table without the columns that only pick rows or are kept. Those that could be the market's own stay. */
export function withoutAside(table: Table): Table {
  const plan = new Plan(table);
  const { header } = plan;
  const isKept = (column: number): boolean =>
    table.stated?.keep.some(({ heading }) => heading === header[column]) === true;
  const couldBeName = (column: number): boolean =>
    isBidderHeading(header[column]) ||
    (column === 0 && !plan.isNumeric(0) && plan.free.slice(1).every((other) => plan.isNumeric(other)));
  const isOwn = (column: number): boolean =>
    [isItemHeading, isValueHeading, isReserveHeading].some((fits) => fits(header[column])) ||
    (header.length === 3 && !isKept(column)) ||
    (!states(table, "name") && couldBeName(column));
  const aside = plan.free.filter((column) => plan.isAside(column) && !isOwn(column));
  const read = [...header.keys()].filter((column) => !aside.includes(column));
  return aside.length > 0 ? pickColumns(table, read) : table;
}

/** Whether the column that was stated to hold the items names each once, beside nothing but numbers under bidders' names. */
function isMatrixOfItems(plan: Plan): boolean {
  const { table, header, free } = plan;
  const [item] = plan.of("item");
  if (item === undefined || states(table, "name") || plan.isNumeric(item)) return false;
  const isBidder = (column: number): boolean =>
    plan.isNumeric(column) &&
    isText(header[column]) &&
    !isValueHeading(header[column]) &&
    !isBidderHeading(header[column]);
  return new Set(plan.cells(item)).size === plan.cells(item).length && free.every(isBidder);
}

/** Whether a table has rows of bidder, item and value. Three columns may also be a matrix of two items. */
export function hasValueRows(table: Table): boolean {
  const plan = new Plan(table);
  if (plan.of("value").length > 1) return false;
  if (states(table, "item")) return !isMatrixOfItems(plan);
  const [header, ...body] = table.rows;
  const isItems = (column: number): boolean => isItemHeading(header[column]) && !plan.isNumeric(column);
  if (namesRows(header) || (states(table, "name", "value") && plan.free.some(isItems))) return true;
  if (table.positions.length !== 3) return false;
  if (isBidderHeading(header[1]) && !isItemHeading(header[0])) return false;
  const couldBeItems = (column: number): boolean => !plan.isNumeric(column) && (column > 0 || states(table, "name"));
  const second = states(table, "name", "value") ? plan.free.findLast(couldBeItems) : 1;
  const texts = body.filter((row) => isText(row[second ?? -1])).length;
  if (texts * 2 > body.length || (body.length === 0 && isText(header[1]) && looksNumeric(header[2]))) return true;
  const repeats = new Set(table.rows.map((row) => row[plan.of("name")[0] ?? 0])).size < table.rows.length;
  const unheaded = header.length === 3 && !isText(header[2]) && header[0] !== "" && !isBidderHeading(header[0]);
  if (repeats && (unheaded || isValueHeading(header[2]))) return true;
  if (!repeats && !unheaded && !isValueHeading(header[2])) return false;
  const layouts = say`${option("layout", "rows")} or ${option("layout", "matrix")}`;
  const roles = say`${plan.hint("item", 1)}, or ${plan.hint("value", 1)} ${plan.hint("value", 2)}`;
  throw plan.refusal(
    say`three columns could be bidder, item and value, or a matrix of two items; give ${layouts}, which are the same as ${roles}`,
  );
}

/** The options that read a table as rows, with the likeliest column for each role. */
function rowHints(plan: Plan): Phrase {
  const left = plan.free;
  const take = (column = -1): number | undefined =>
    left.includes(column) ? left.splice(left.indexOf(column), 1)[0] : undefined;
  const known = [isBidderHeading, isItemHeading, isValueHeading].map(
    (fits, at) => plan.of(ROW_ROLES[at])[0] ?? take(left.find((column) => fits(plan.header[column]))),
  );
  const naming = (): number | undefined => take(left.find((column) => !plan.isNumeric(column)) ?? left[0]);
  const columns = [known[0] ?? naming(), known[1] ?? naming()];
  // Among several columns of numbers, only the user knows which is the value.
  const numbers = known[2] === undefined ? left.filter((column) => plan.isNumeric(column)) : [known[2]];
  return [columns.map((column, at) => [plan.hint(ROW_ROLES[at], column), " "]), plan.hints("value", numbers)];
}

/** A refusal of a table as a matrix, with the roles that would read it as rows if no column names each row. */
export function withRoles(error: unknown, table: Table): unknown {
  if (!(error instanceof InputError) || table.positions.length < 3) return error;
  const plan = new Plan(table);
  const name = plan.of("name")[0] ?? plan.free.find((column) => !plan.isNumeric(column)) ?? 0;
  if (new Set(plan.cells(name)).size === plan.cells(name).length) return error;
  const advice = say`if each row is one bidder's value for one item, give ${rowHints(plan)}`;
  return new InputError(say`${error.phrase}; ${advice}`, error.place);
}

/** The plan of rows of bidder, item and value, and the number of rows above them. */
export function rowPlan(table: Table, options: MarketReadOptions): { plan: Plan; top: number } {
  const plan = new Plan(table);
  const { header } = plan;
  const isStated = states(table, ...ROW_ROLES);
  const isNamed = options.header !== false && !options.columns && (isStated || namesRows(header));
  const isItemFirst = !options.columns && isItemHeading(header[0]) && isBidderHeading(header[1]);
  if (isNamed) plan.takeFirst("value", isValueHeading);
  if (isNamed || isItemFirst) plan.takeFirst("item", isItemHeading);
  if (isNamed) plan.takeFirst("name", isBidderHeading);
  if (header.length > 3 && options.header !== false) plan.takeFirst("reserve", isReserveHeading);
  const missing = ROW_ROLES.filter((role) => plan.one(role) < 0);
  if (missing.length > 0 && missing.length !== plan.free.length) {
    throw plan.refusal(
      say`expected bidder, item and value, got ${counted(header.length, "column")}; give ${rowHints(plan)}`,
    );
  }
  const numeric = plan.free.filter((column) => plan.isNumeric(column));
  if (isStated && numeric.length === 1 && missing.includes("value")) plan.propose("value", numeric);
  for (const role of missing) plan.takeFirst(role, () => true);
  const value = plan.one("value");
  const isHeader = table.stated?.isHeaded || (isText(header[value]) && header[value] !== options.unacceptable);
  const top = Number(options.header ?? isHeader);
  if (top && !isNamed && !isItemFirst && options.header === undefined && !isValueHeading(header[value])) {
    const isRepeated = table.rows.some((row, r) => r > 0 && (row[0] === header[0] || row[1] === header[1]));
    if (isRepeated) {
      const reason = say`expected a number, got ${quote(header[value])}; ${option("header", true)} skips this row`;
      throw tableError(table, reason, 0, value);
    }
    const said = say`took line ${table.lines[0]} as the header, over bidder, item and value in that order`;
    addNote(table, "header-guessed", say`${said}; ${plan.hint("item", 0)} says that the item comes first`);
  }
  plan.noteUnused(undefined, (column) => header[column] !== "");
  if (top && !options.costs && !isValueHeading(header[value]) && !states(table, "value"))
    noteHighIsGood(quote(header[value]), table);
  return { plan, top };
}
