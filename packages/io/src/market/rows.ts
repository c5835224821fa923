import { checkLimit, counted, Labels, LIMITS, option, quote, say } from "@div/core";
import { headerKey } from "../table/header.js";
import { type Axis, type Matrix, type MatrixOptions, valueReader } from "../table/matrix.js";
import { looksNumeric } from "../table/numbers.js";
import { addNote, filledLength, isBlank, placeOf, type Table, tableError } from "../table/table.js";
import { isBidderHeading, isItemHeading, isReserveHeading, isValueHeading } from "../table/vocabulary.js";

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

function findColumns(table: Table, options: MatrixOptions): { columns: number[]; top: number } {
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
    if (isRepeated)
      throw tableError(
        table,
        say`expected a number, got ${quote(header[2])}; ${option("header", true)} skips this row`,
        0,
        2,
      );
    const said = `took line ${table.lines[0]} as the header, over bidder, item and value in that order`;
    addNote(table, "header-guessed", said);
  }
  const unread = named
    ? header.filter((heading, c) => heading !== "" && !named.includes(c) && !isReserveHeading(heading))
    : [];
  if (unread.length > 0)
    addNote(table, "columns-skipped", `skipped ${counted(unread.length, "column")}, from ${quote(unread[0])}`);
  return { columns, top };
}

function namesIn(table: Table, [bidderColumn, itemColumn]: number[], top: number): Labels[] {
  const [bidders, items] = [new Labels(), new Labels()];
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

/** The matrix of rows of bidder, item and value. A column of reserves becomes a row. A missing pair is a blank. */
export function matrixFromRows(given: Table, options: MatrixOptions): Matrix {
  const table = { ...given, rows: given.rows.map((row) => row.map((cell) => cell.normalize())) };
  const { columns, top } = findColumns(table, options);
  const [bidderColumn, itemColumn, valueColumn] = columns;
  const reserveColumn = top ? table.rows[0].findIndex((cell, c) => isReserveHeading(cell) && !columns.includes(c)) : -1;
  if (table.rows.length === top) throw tableError(table, "found a header and no valuations", 0);
  const read = valueReader(table, reserveColumn < 0 ? [valueColumn] : [valueColumn, reserveColumn], top, options);
  const [bidders, items] = namesIn(table, columns, top);
  const [width, pairs] = [items.names.length, bidders.names.length * items.names.length];
  const reserves = reserveColumn < 0 ? -1 : bidders.intern(table.rows[0][reserveColumn]);
  checkLimit(bidders.names.length * width, LIMITS.entries, "pairs of a bidder and an item", { file: table.file });
  const values = new Float64Array(bidders.names.length * width).fill(NaN);
  const givenIn = new Int32Array(values.length).fill(-1);
  const set = (bidder: number, row: number, column: number): void => {
    const at = bidder * width + items.find(table.rows[row][itemColumn]);
    const value = read(row, column);
    if (givenIn[at] >= 0 && !Object.is(values[at], value)) {
      const pair = `${quote(bidders.names[bidder])} and ${quote(items.names[at % width])}`;
      throw tableError(table, `line ${table.lines[givenIn[at]]} has another value for ${pair}`, row, column);
    }
    [values[at], givenIn[at]] = [value, row];
  };
  for (let row = top; row < table.rows.length; row++) {
    set(bidders.find(table.rows[row][bidderColumn]), row, valueColumn);
    if (reserves >= 0 && !isBlank(table.rows[row][reserveColumn])) set(reserves, row, reserveColumn);
  }
  for (const { names } of [bidders, items]) noteLookAlikes(table, names);
  noteGaps(table, givenIn.subarray(0, pairs), table.rows.length - top);
  const axis = ({ names }: Labels, column: number): Axis => ({
    names,
    place: (at) =>
      placeOf(
        table,
        table.rows.findIndex((row) => row[column] === names[at]),
      ),
  });
  return { corner: "", rows: axis(bidders, bidderColumn), columns: axis(items, itemColumn), values };
}

function noteGaps(table: Table, givenIn: Int32Array, rows: number): void {
  const given = givenIn.reduce((count, row) => count + Number(row >= 0), 0);
  if (given < rows) addNote(table, "rows-repeated", `skipped ${counted(rows - given, "repeated row")}`);
  if (given < givenIn.length)
    addNote(table, "pairs-refused", `took ${counted(givenIn.length - given, "pair")} with no row as refused`);
}

/** A name typed two ways would quietly be two bidders or items. */
function noteLookAlikes(table: Table, names: readonly string[]): void {
  const byKey = new Map(names.map((name) => [headerKey(name), name]));
  const twin = names.find((name) => /\p{L}/u.test(name) && byKey.get(headerKey(name)) !== name);
  if (twin !== undefined)
    addNote(table, "look-alikes", `took ${quote(twin)} and ${quote(byKey.get(headerKey(twin)))} as different names`);
}
