// What each item of a table is worth.
import { counted, exactSum, quote } from "@div/core";
import type { Plan } from "../plan/plan.js";
import { addNote } from "../source.js";
import { numberReader } from "../table/numbers.js";
import { isBlank, tableError } from "../table/table.js";
import { endsInSum, withoutTotal } from "../table/totals.js";
import { isTotalHeading } from "../table/vocabulary.js";
import type { ItemReadOptions } from "./options.js";

/** The column of the value, and then those of the costs. */
export function amountColumns(plan: Plan): number[] {
  return [plan.one("value"), ...plan.of("cost")];
}

/** A value less its costs, of which a blank counts as 0. */
export function netValue(amounts: readonly number[]): number {
  return amounts.length === 1 ? amounts[0] || 0 : exactSum(amounts.map((one, at) => (at === 0 ? one : -one) || 0));
}

/** Each row's value and costs, with NaN for a blank. The first row is the header, and has none. */
export function readAmounts(plan: Plan, options: ItemReadOptions): number[][] {
  const { table } = plan;
  const columns = amountColumns(plan);
  const read = numberReader(table, columns, 1, options);
  const amountIn = (row: number, column: number): number => {
    const cell = table.rows[row][column] ?? "";
    const fault = (reason: string): Error => tableError(table, reason, row, column);
    if (isBlank(cell) && /\p{L}/u.test(cell)) throw fault(`expected a number, got ${quote(cell)}`);
    const amount = read(row, column);
    if (Math.abs(amount) === Infinity) throw fault("expected a finite amount");
    if (amount < 0 && column !== columns[0]) throw fault("a cost is taken off the value, so it cannot be negative");
    return amount;
  };
  return table.rows.map((_, row) => (row === 0 ? [] : columns.map((column) => amountIn(row, column))));
}

/** The rows of items: those under the header, less a last one that sums them up. */
export function itemRows(plan: Plan, amounts: readonly number[][]): number[] {
  const { table } = plan;
  const values = amounts.map((own) => (own.every(Number.isNaN) ? NaN : netValue(own)));
  const last = table.rows.length - 1;
  const name = table.rows[last][plan.of("name")[0] ?? plan.one("z")] ?? "";
  const isCalled = table.rows[last].some(isTotalHeading);
  const body = last > 2 && (isCalled || name === "") ? withoutTotal(table, values, "total", "sums") : table;
  // Among five items or fewer, one is often the sum of the others by chance.
  const isSum = last > 5 && plan.one("z") < 0 && endsInSum(values);
  if (body === table && ((isCalled && last > 1) || isSum)) {
    addNote(table, "total", `kept ${quote(name)} as an item, though it looks like a total`);
  }
  return [...body.rows.keys()].slice(1);
}

/** The items' net values. It notes each amount that was blank. */
export function netValues(plan: Plan, ids: readonly string[], amounts: readonly number[][]): Float64Array {
  for (const [at, column] of amountColumns(plan).entries()) {
    const blank = ids.filter((_, item) => Number.isNaN(amounts[item][at]));
    if (blank.length === 0) continue;
    const what = at === 0 ? "value" : "cost";
    const whose = `${counted(blank.length, "item")} with nothing under ${plan.names([column])}`;
    addNote(plan.table, `${what}-missing`, `took the ${what} as 0 for ${whose}, such as ${quote(blank[0])}`);
  }
  return Float64Array.from(amounts, netValue);
}
