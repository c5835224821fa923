import { checkLimit, counted, InputError, LIMITS, option, type Place, quote, say } from "@div/core";
import { hintEach, hintFor, states } from "../plan/plan.js";
import { addNote, type TableOptions } from "../source.js";
import { countsUp, withoutColumns } from "./form.js";
import { looksNumeric, type NumberReader, numberReader, parseNumber } from "./numbers.js";
import { filledLength, isBlank, pickColumns, placeOf, type Table, tableError, withEmptyHeader } from "./table.js";
import { isNameHeading } from "./vocabulary.js";

/** The options for a matrix of numbers. */
export interface MatrixOptions extends TableOptions {
  /** Whether the first column names the rows. */
  readonly rowNames?: boolean;
  /** A value that means the same as a blank. */
  readonly unacceptable?: string | number;
  /** Whether the agents who hold the preferences or valuations are the matrix's rows or its columns. */
  readonly agents?: "rows" | "columns";
}

/** The names along one edge of a matrix. */
export interface Axis {
  readonly names: readonly string[];
  place(index: number): Place;
}

export interface Matrix {
  readonly corner: string;
  readonly rows: Axis;
  readonly columns: Axis;
  /** Row after row, with NaN for a blank. */
  readonly values: Float64Array;
}

/** Enough rows to show that a column holds no numbers. */
const SAMPLE_ROWS = 50;

function isLabel(cell: string | undefined): boolean {
  return /^0\d+$/.test(cell ?? "") || !(isBlank(cell) || looksNumeric(cell));
}

/** Whether cells are surely names, and not numbers of the matrix, given the cell in the corner. */
export function areLabels(corner: string, cells: readonly string[]): boolean {
  if (corner === "" || isNameHeading(corner) || /[\\/]/.test(corner)) return true;
  if (cells.some(isLabel)) return true;
  return !looksNumeric(corner) && cells.length > 1 && countsUp(cells);
}

/** Whether the first row and the first column hold names. */
function findLabels(table: Table, { header, rowNames }: MatrixOptions): [header: boolean, rowNames: boolean] {
  const [corner, ...top] = table.rows[0];
  const side = table.rows.slice(1).map((row) => row[0] ?? "");
  const isBare = looksNumeric(corner) && !areLabels(corner, top) && !areLabels(corner, side);
  if (isBare && !header && !rowNames) {
    if (header === undefined) {
      const said = say`found no names, so rows and columns are numbered from 1; ${option("header", true)} reads names`;
      addNote(table, "header-guessed", said);
    }
    return [false, false];
  }
  if (header === undefined && !areLabels(corner, top)) {
    const reason = say`the first row could be names or numbers; give ${option("header", true)} or ${option("header", false)}`;
    throw tableError(table, reason, 0);
  }
  if (rowNames !== undefined || header === false || states(table, "name")) return [header ?? true, rowNames ?? true];
  if (isBare || side.length === 0 || areLabels(corner, side)) return [true, true];
  const reason = say`the first column could be names or numbers; give ${hintFor(table, "name", 0)} or ${option("rowNames", true)} for names, ${option("rowNames", false)} for numbers, or ${hintFor(table, "ignore", 0)}`;
  throw tableError(table, reason, 1, 0);
}

/** Gives a corner to a header that has none, as R writes it. */
function withCorner(table: Table): Table {
  const [header, ...body] = table.rows;
  const isShort =
    body.every((row) => row.length === header.length + 1) && body.some((row) => row[header.length] !== "");
  if (
    !isShort ||
    header[0] === "" ||
    isNameHeading(header[0]) ||
    header.some(looksNumeric) !== header.every(looksNumeric)
  )
    return table;
  const said = `the header is one cell short, so ${quote(header[0])} was taken to head the second column`;
  addNote(table, "header-short", said);
  return { ...table, rows: [["", ...header], ...body] };
}

/** Moves the names to the front, where the first column holds ids or numbers and a column headed as names holds none. */
function withNamesFirst(table: Table): Table {
  const body = table.rows.slice(1);
  const isNames = (heading: string, column: number): boolean =>
    isNameHeading(heading) && body.every((row) => isLabel(row[column]));
  const column = table.rows[0].findIndex(isNames);
  const [corner, second] = table.rows[0];
  if (/\bid$/i.test(corner) && /name$/i.test(second ?? "") && isNames(second, 1)) {
    return withoutColumns(table, new Set([0]));
  }
  if (column <= 0 || isNameHeading(corner) || body.some(([cell]) => isLabel(cell))) return table;
  addNote(table, "names-column", `read the names from column ${table.positions[column]}`);
  return pickColumns(table, [column, ...[...table.positions.keys()].toSpliced(column, 1)]);
}

/** The table of a matrix with a corner, and with its names in the first column, unless the user said where they are. */
export function withNamesInFront(table: Table, { header, rowNames }: MatrixOptions): Table {
  if (table.positions.length === 0)
    throw tableError(table, say`found no column of names or numbers; give ${hintFor(table, "name")}`, 0);
  return header === false || rowNames === false || states(table, "name") ? table : withNamesFirst(withCorner(table));
}

/** Throws if whole columns hold words beside others that hold numbers. */
function refuseWords(table: Table, top: number, columns: readonly number[], { unacceptable }: MatrixOptions): void {
  const cellsIn = (column: number): string[] =>
    table.rows.slice(top, top + SAMPLE_ROWS).flatMap((row) => (isBlank(row[column]) ? [] : row[column]));
  const isWord = (cell: string): boolean => !looksNumeric(cell) && cell !== unacceptable;
  const words = columns.filter((column) => cellsIn(column).length > 1 && cellsIn(column).every(isWord));
  if (words.length === 0 || words.length === columns.length) return;
  const reason = say`expected a number, got ${quote(cellsIn(words[0])[0])}; to leave out what holds only words, give ${hintEach(top ? table : withEmptyHeader(table), "ignore", words)}`;
  throw tableError(table, reason, top, words[0]);
}

/** A grid question of a form heads its columns `Question [name]`. */
function withoutQuestion(headings: readonly string[]): readonly string[] {
  const parts = headings.map((heading) => /^([^[]*)\[(.+)\]$/.exec(heading));
  const shared = parts.length > 1 && parts.every((part) => part?.[1] === parts[0]?.[1] && part?.[1].endsWith(" "));
  return shared ? parts.map((part) => part?.[2].trim() ?? "") : headings;
}

function numbered(count: number): string[] {
  return Array.from({ length: count }, (_, at) => String(at + 1));
}

/** Throws if a name is missing or appears twice. */
function checkAxis({ names, place }: Axis): void {
  const seen = new Set<string>();
  for (const [at, name] of names.entries()) {
    if (name === "") throw new InputError("a name is missing", place(at));
    if (seen.add(name).size <= at) throw new InputError(`${quote(name)} appears twice`, place(at));
  }
}

/** A reader of finite numbers that gives NaN for a blank and for `--unacceptable`, be that a number or a word. */
export function valueReader(table: Table, columns: number[], top: number, options: MatrixOptions): NumberReader {
  const text = String(options.unacceptable ?? "")
    .trim()
    .toLowerCase();
  const refusal = parseNumber(text.includes(".") ? text : text.replace(",", "."), "point");
  const read = numberReader(table, columns, top, options);
  return (row, column) => {
    const cell = table.rows[row][column];
    if (text !== "" && cell?.toLowerCase() === text) return NaN;
    const value = read(row, column);
    if (value === refusal) return NaN;
    if (Math.abs(value) !== Infinity) return value;
    const advice = say`if it marks what is ruled out, give ${option("unacceptable", cell)}`;
    throw tableError(table, say`expected a finite number or a blank, got ${quote(cell)}; ${advice}`, row, column);
  };
}

function readValues(table: Table, top: number, left: number, width: number, options: MatrixOptions): Float64Array {
  checkLimit((table.rows.length - top) * width, LIMITS.entries, "cells", { file: table.file });
  const columns = Array.from({ length: width }, (_, c) => left + c);
  refuseWords(table, top, columns, options);
  const read = valueReader(table, columns, top, options);
  const values = new Float64Array((table.rows.length - top) * width);
  const short: number[] = [];
  for (let row = top, at = 0; row < table.rows.length; row++) {
    const cells = table.rows[row];
    if (filledLength(cells) > left + width) {
      const reason = say`${quote(cells[filledLength(cells) - 1])} is in a column with no heading; check ${option("delimiter")} and the quotes`;
      throw tableError(table, reason, row, filledLength(cells) - 1);
    }
    if (cells.length < left + width && table.delimiter !== undefined) short.push(row);
    for (let column = left; column < left + width; column++) values[at++] = read(row, column);
  }
  if (short.length > 0 && table.delimiter === " ") {
    throw tableError(table, "a number is missing, and spaces do not show which; write NA for a blank", short[0]);
  }
  if (short.length > 0) {
    const said = `filled ${counted(short.length, "short row")} with blanks, from line ${table.lines[short[0]]}`;
    addNote(table, "rows-filled", said);
  }
  return values;
}

/** Reads a table without titles as a matrix of finite numbers and blanks, with distinct names along both edges. */
export function readMatrix(given: Table, options: MatrixOptions): Matrix {
  const table = withNamesInFront(given, options);
  const [top, left] = findLabels(table, options).map(Number);
  const body = table.rows.slice(top);
  const width = (top ? filledLength(table.rows[0]) : table.positions.length) - left;
  if (width <= 0 || body.length === 0) {
    const reason = say`expected a header and rows of numbers; check ${option("delimiter")} and ${option("header", true)}`;
    throw tableError(table, reason, 0);
  }
  const rows: Axis = {
    names: left ? body.map((row) => row[0] ?? "") : numbered(body.length),
    place: (at) => placeOf(table, top + at),
  };
  const columns: Axis = {
    names: top ? withoutQuestion(table.rows[0].slice(left, left + width)) : numbered(width),
    place: (at) => placeOf(table, 0, left + at),
  };
  checkAxis(columns);
  checkAxis(rows);
  return {
    corner: top && left ? table.rows[0][0] : "",
    rows,
    columns,
    values: readValues(table, top, left, width, options),
  };
}

/** The matrix with its rows as columns. */
export function transpose({ corner, rows, columns, values }: Matrix): Matrix {
  const height = rows.names.length;
  const width = columns.names.length;
  const turned = new Float64Array(values.length);
  for (let r = 0; r < height; r++) for (let c = 0; c < width; c++) turned[c * height + r] = values[r * width + c];
  return { corner, rows: columns, columns: rows, values: turned };
}
