import type { PackedMarket } from "@div/catalogue";
import { checkLimit, counted, Labels, LIMITS, option, quote, say } from "@div/core";
import { unusedNote } from "../account.js";
import { addNote } from "../source.js";
import { noteLookAlikes } from "../table/look-alikes.js";
import { valueReader } from "../table/matrix.js";
import { looksNumeric } from "../table/numbers.js";
import { filledLength, isBlank, type Table, tableError } from "../table/table.js";
import {
  isBidderHeading,
  isItemHeading,
  isReserveHeading,
  isTotalHeading,
  isValueHeading,
} from "../table/vocabulary.js";
import { noteHighIsGood } from "./doubts.js";
import type { MarketReadOptions } from "./options.js";

function isText(cell: string | undefined): boolean {
  return !isBlank(cell) && !looksNumeric(cell);
}

/** The bidder, item and value columns, if the header names the last two. */
export function namedColumns(header: readonly string[]): number[] | undefined {
  const value = header.findIndex(isValueHeading);
  if (value < 0) return undefined;
  const named = header.findIndex(isBidderHeading);
  const item = header.findIndex(isItemHeading);
  const bidder = named < 0 && header.length === 3 ? 3 - item - value : named;
  return item < 0 || bidder < 0 ? undefined : [bidder, item, value];
}

/** Whether a table has rows of bidder, item and value. Three columns may also be a matrix of two items. */
export function hasValueRows(table: Table): boolean {
  const [header, ...body] = table.rows;
  if (namedColumns(header)) return true;
  if (table.positions.length !== 3) return false;
  if (isBidderHeading(header[1]) && !isItemHeading(header[0])) return false;
  const texts = body.filter((row) => isText(row[1])).length;
  if (texts * 2 > body.length || (body.length === 0 && isText(header[1]) && looksNumeric(header[2]))) return true;
  const repeats = new Set(table.rows.map((row) => row[0])).size < table.rows.length;
  const unheaded = header.length === 3 && !isText(header[2]) && header[0] !== "" && !isBidderHeading(header[0]);
  if (repeats && (unheaded || isValueHeading(header[2]))) return true;
  if (!repeats && !unheaded && !isValueHeading(header[2])) return false;
  const reason = say`three columns could be bidder, item and value, or a matrix of two items; give ${option("layout", "rows")} or ${option("layout", "matrix")}`;
  throw tableError(table, reason, 0);
}

function findColumns(table: Table, options: MarketReadOptions): { columns: number[]; top: number } {
  const [header] = table.rows;
  const named = options.header === false || options.columns ? undefined : namedColumns(header);
  if (named === undefined && table.positions.length !== 3) {
    const reason = say`expected bidder, item and value, got ${counted(table.positions.length, "column")}; pick them with ${option("columns")}`;
    throw tableError(table, reason, 0);
  }
  const itemFirst = !options.columns && isItemHeading(header[0]) && isBidderHeading(header[1]);
  const columns = named ?? (itemFirst ? [1, 0, 2] : [0, 1, 2]);
  const isHeader = isText(header[columns[2]]) && header[columns[2]] !== options.unacceptable;
  const top = Number(options.header ?? isHeader);
  if (top && !named && !itemFirst && options.header === undefined && !isValueHeading(header[2])) {
    const isRepeated = table.rows.some((row, r) => r > 0 && (row[0] === header[0] || row[1] === header[1]));
    if (isRepeated) {
      const reason = say`expected a number, got ${quote(header[2])}; ${option("header", true)} skips this row`;
      throw tableError(table, reason, 0, 2);
    }
    const said = `took line ${table.lines[0]} as the header, over bidder, item and value in that order`;
    addNote(table, "header-guessed", said);
  }
  const unread = named
    ? header.filter((heading, c) => heading !== "" && !named.includes(c) && !isReserveHeading(heading))
    : [];
  if (unread.length > 0) table.notes.push(unusedNote(table.file, "column", unread));
  if (top && !options.costs && !isValueHeading(header[columns[2]])) noteHighIsGood(quote(header[columns[2]]), table);
  return { columns, top };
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
  const table = { ...given, rows: given.rows.map((row) => row.map((cell) => cell.normalize())) };
  const { columns, top } = findColumns(table, options);
  const [bidderColumn, itemColumn, valueColumn] = columns;
  const reserveColumn = top ? table.rows[0].findIndex((cell, c) => isReserveHeading(cell) && !columns.includes(c)) : -1;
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
  const total = [...bidders.names, ...items.names].find(isTotalHeading);
  if (total) addNote(table, "total", `took ${quote(total)} as a name like any other; remove its rows if they are sums`);
  const market = packed(bidders.names, items.names, offers);
  const heading = table.rows[0][reserveColumn] ?? everyone.names.find(isReserveHeading);
  if (heading === undefined) return market;
  addNote(table, "reserves", `read ${quote(heading)} as the items' reserves, and not as a bidder`);
  return Object.assign(market, { reserves: items.names.map((_, item) => reserves.get(item) || 0) });
}
