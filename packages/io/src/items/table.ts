import type { PackedItems } from "@div/catalogue";
import { counted, decimalPlaces, didYouMean, Labels, quote, toRows } from "@div/core";
import { addNote } from "../source.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { isBlank, type Table, tableError } from "../table/table.js";
import { endsInSum, withoutTotal } from "../table/totals.js";
import { isTotalHeading } from "../table/vocabulary.js";
import { type ItemColumns, type ItemReadOptions, itemColumns } from "./columns.js";
import { splitNames } from "./names.js";

/** Each row's value less its cost, or NaN where it has neither. The first row is the header. */
function netValues(table: Table, { value, cost }: ItemColumns, options: ItemReadOptions): number[] {
  const columns = cost === undefined ? [value] : [value, cost];
  const read = numberReader(table, columns, 1, options);
  return table.rows.map((_, row) => {
    if (row === 0 || columns.every((column) => isBlank(table.rows[row][column]))) return Number.NaN;
    const unknown = columns.find(
      (column) => isBlank(table.rows[row][column]) && /\p{L}/u.test(table.rows[row][column] ?? ""),
    );
    if (unknown !== undefined)
      throw tableError(table, `expected a number, got ${quote(table.rows[row][unknown])}`, row, unknown);
    const [gain, loss = 0] = columns.map((column) => read(row, column) || 0);
    if (!Number.isFinite(gain - loss)) throw tableError(table, "expected a finite amount", row, value);
    if (loss < 0) throw tableError(table, "a cost is taken off the value, so it cannot be negative", row, cost);
    return Number((gain - loss).toFixed(Math.min(100, Math.max(decimalPlaces(gain), decimalPlaces(loss)))));
  });
}

/** The rows of items: those under the header, less a last one that sums them up. */
function itemRows(table: Table, id: number, values: readonly number[]): number[] {
  const last = table.rows.length - 1;
  const name = table.rows[last][id] ?? "";
  const isCalled = table.rows[last].some(isTotalHeading);
  const body = last > 2 && (isCalled || name === "") ? withoutTotal(table, values, "total", "sums") : table;
  // Among five items or fewer, one is often the sum of the others by chance.
  if (body === table && ((isCalled && last > 1) || (last > 5 && endsInSum(values)))) {
    addNote(table, "total", `kept ${quote(name)} as an item, though it looks like a total`);
  }
  return [...body.rows.keys()].slice(1);
}

/** Items from a table with a row for each. An item may have further rows, each with more requirements. */
export function itemsFromTable(given: Table, options: ItemReadOptions): PackedItems {
  const hasHeader = options.header ?? !given.rows[0].some(looksNumeric);
  const table = hasHeader ? given : { ...given, rows: [[], ...given.rows], lines: [given.lines[0], ...given.lines] };
  if (table.rows.length < 2) throw tableError(table, "there are no items under the header", 0);
  const columns = itemColumns(table, options);
  const amounts = netValues(table, columns, options);
  const rows = itemRows(table, columns.id, amounts);
  const names = new Labels();
  const values: number[] = [];
  const labels: (string | undefined)[] = [];
  for (const row of rows) {
    const name = table.rows[row][columns.id];
    if (!name) throw tableError(table, "this item has no name", row, columns.id);
    const item = names.intern(name);
    if (Math.abs(amounts[row] - values[item]) > 0)
      throw tableError(table, `${quote(name)} is listed twice, with different values`, row);
    if (!Number.isFinite(values[item])) values[item] = amounts[row];
    labels[item] ||= table.rows[row][columns.label ?? -1] || undefined;
  }
  const blank = names.names.filter((_, item) => Number.isNaN(values[item]));
  if (blank.length > 0) {
    const said = `took the value as 0 for ${counted(blank.length, "item")} with none, such as ${quote(blank[0])}`;
    addNote(table, "value-missing", said);
  }

  const known = new Set(names.names);
  const lists = names.names.map((): number[] => []);
  for (const row of rows) {
    for (const column of columns.requires) {
      for (const name of splitNames(table.rows[row][column] ?? "", known)) {
        if (!known.has(name))
          throw tableError(table, `no item is called ${quote(name)}${didYouMean(name, names.names)}`, row, column);
        lists[names.find(table.rows[row][columns.id])].push(names.find(name));
      }
    }
  }
  const { start, items: needs } = toRows(lists);
  return {
    ids: names.names,
    values: Float64Array.from(values, (value) => value || 0),
    start,
    needs,
    ...(labels.some(Boolean) && { labels }),
  };
}
