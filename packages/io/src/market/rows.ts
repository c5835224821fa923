import type { PackedMarket } from "@div/catalogue";
import { checkLimit, counted, Labels, LIMITS, quote } from "@div/core";
import { spacedKey } from "../items/names.js";
import { keepColumns } from "../plan/plan.js";
import { addNote } from "../source.js";
import { noteLookAlikes } from "../table/look-alikes.js";
import { valueReader } from "../table/matrix.js";
import { filledLength, isBlank, type Table, tableError } from "../table/table.js";
import { isReserveHeading, isTotalHeading } from "../table/vocabulary.js";
import { rowPlan } from "./columns.js";
import type { MarketReadOptions } from "./options.js";

/** The table with one spelling for each name in some columns: the first, in the usual Unicode form. */
function withOneSpelling(table: Table, columns: readonly number[]): Table {
  const spellings = new Map<string, string>();
  const spelled = (cell: string): string => {
    const key = spacedKey(cell);
    if (!spellings.has(key)) spellings.set(key, cell.normalize());
    return spellings.get(key) as string;
  };
  const rows = table.rows.map((row) => row.map((cell, column) => (columns.includes(column) ? spelled(cell) : cell)));
  return { ...table, rows };
}

function namesIn(table: Table, [bidderColumn, itemColumn]: number[], top: number): Labels[] {
  const bidders = new Labels();
  const items = new Labels();
  for (let row = top; row < table.rows.length; row++) {
    const cells = table.rows[row];
    const missing = [bidderColumn, itemColumn].find((column) => !cells[column]);
    if (missing !== undefined) throw tableError(table, "a name is missing", row, missing);
    if (top && filledLength(cells) > table.rows[0].length)
      throw tableError(table, "this row has more cells than the header", row);
    bidders.intern(cells[bidderColumn]);
    items.intern(cells[itemColumn]);
  }
  return [bidders, items];
}

/** A matrix of this many pairs takes 8 MB. A larger market with offers for under a twentieth of them keeps only those. */
const DENSE_PAIRS = 1_000_000;

/** A market whose matrix is made only if someone reads it. */
function packed(
  bidders: readonly string[],
  items: readonly string[],
  offers: ReadonlyMap<number, number>,
): PackedMarket {
  const pairs = bidders.length * items.length;
  const dense = (): Float64Array => {
    const values = new Float64Array(pairs).fill(NaN);
    for (const [at, value] of offers) values[at] = value;
    return values;
  };
  if (pairs <= DENSE_PAIRS || 20 * offers.size > pairs) return { bidders, items, valuations: dense() };
  let made: Float64Array | undefined;
  const filled = [...offers].filter(([, value]) => !Number.isNaN(value));
  const sparse = {
    cells: Int32Array.from(filled, ([at]) => at),
    values: Float64Array.from(filled, ([, value]) => value),
  };
  return Object.defineProperty({ bidders, items, offers: sparse }, "valuations", {
    enumerable: true,
    get: () => (made ??= dense()),
  }) as never;
}

/** The market of rows of bidder, item and value. Reserves are a column, or the rows of a bidder of that name. */
export function marketFromRows(given: Table, options: MarketReadOptions): PackedMarket {
  const { plan, top } = rowPlan(given, options);
  const [bidderColumn, itemColumn, valueColumn, reserveColumn] = ["name", "item", "value", "reserve"].map((role) =>
    plan.one(role),
  );
  const columns = [bidderColumn, itemColumn];
  const table = withOneSpelling(given, columns);
  if (table.rows.length === top) throw tableError(table, "found a header and no valuations", 0);
  const read = valueReader(table, reserveColumn < 0 ? [valueColumn] : [valueColumn, reserveColumn], top, options);
  const [everyone, items] = namesIn(table, columns, top);
  const bidders = new Labels(everyone.names.filter((name) => !isReserveHeading(name)));
  const pairs = bidders.names.length * items.names.length;
  checkLimit(pairs, LIMITS.entries, "pairs of a bidder and an item", { file: table.file });
  const offers = new Map<number, number>();
  const reserves = new Map<number, number>();
  const givenIn = new Map<number, number>();
  const set = (bidder: number, row: number, column: number): void => {
    const item = items.find(table.rows[row][itemColumn]);
    const at = bidder * items.names.length + item;
    const known = bidder < 0 ? reserves : offers;
    const key = bidder < 0 ? item : at;
    if (known.has(key) && !Object.is(known.get(key), read(row, column))) {
      const pair = `${quote(bidders.names[bidder] ?? "reserve")} and ${quote(items.names[item])}`;
      const reason = `line ${table.lines[givenIn.get(at) as number]} has another value for ${pair}`;
      throw tableError(table, reason, row, column);
    }
    known.set(key, read(row, column));
    givenIn.set(at, row);
  };
  for (let row = top; row < table.rows.length; row++) {
    set(bidders.find(table.rows[row][bidderColumn]), row, valueColumn);
    if (reserveColumn >= 0 && !isBlank(table.rows[row][reserveColumn])) set(-1, row, reserveColumn);
  }
  for (const { names } of [bidders, items]) noteLookAlikes(table, names);
  const repeats = table.rows.slice(top).filter((row) => bidders.find(row[bidderColumn]) >= 0).length - offers.size;
  if (repeats > 0) addNote(table, "rows-repeated", `skipped ${counted(repeats, "repeated row")}`);
  if (offers.size < pairs)
    addNote(table, "pairs-refused", `took ${counted(pairs - offers.size, "pair")} with no row as refused`);
  const blanks = table.rows.slice(top).filter((row) => isBlank(row[valueColumn])).length;
  if (blanks > 0) addNote(table, "bids-blank", `took ${counted(blanks, "row")} with no value as refused`);
  const total = [...bidders.names, ...items.names].find(isTotalHeading);
  if (total) addNote(table, "total", `took ${quote(total)} as a name like any other; remove its rows if they are sums`);
  keepColumns(table, top, [
    ["left", (row) => (bidders.find(row[bidderColumn]) < 0 ? undefined : row[bidderColumn])],
    ["right", (row) => row[itemColumn]],
  ]);
  const market = packed(bidders.names, items.names, offers);
  const heading = table.rows[0][reserveColumn] ?? everyone.names.find(isReserveHeading);
  if (heading === undefined) return market;
  addNote(table, "reserves", `read ${quote(heading)} as the items' reserves, and not as a bidder`);
  return Object.assign(market, { reserves: items.names.map((_, item) => reserves.get(item) || 0) });
}
