import { option, quote, say } from "@div/core";
import { addNote, type TableOptions } from "../source.js";
import { isBlank, type Table, tableError } from "./table.js";

/** Reads a cell as a number: NaN for a blank, and an error with the cell's place for anything else that is not one. */
export type NumberReader = (row: number, column: number) => number;

type Mark = "point" | "comma";

const INTEGER = /^-?\d{1,15}$/;
const INFINITE = /^([+-]?)(?:inf|infinity|∞)$/i;
const CURRENCY =
  "(?:(?:US|CA|AU|NZ|HK|[RAC])?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|SEK|NOK|DKK|PLN|CZK|kr\\.?|zł|Kč)";
const MONEY = new RegExp(`^([+-]?)${CURRENCY}\\s?|\\s?${CURRENCY}$`, "u");
const SPELLING: Record<Mark, RegExp> = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:(?:[,\s'’]\d{3})+|(?:,\d\d)+,\d{3}))(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/**
 * A cell without its currency sign, and with a plain minus for a typographic one or for an accountant's brackets.
 * A dash may stand for no cents, as in `5,-`, or for no money, as in `$ -`.
 */
function bare(cell: string): string {
  const text = cell
    .replace(/^\((.*)\)$/, "-$1")
    .replace("−", "-")
    .replace(MONEY, "$1");
  return text !== cell && /^\s*-\s*$/.test(text) && MONEY.test(cell)
    ? "0"
    : text.replace(/(?<=\d[.,])[-–—]{1,2}$/, "00");
}

/** The value of a cell under one decimal mark, or NaN. */
export function parseNumber(cell: string, mark: Mark): number {
  if (INTEGER.test(cell)) return Number(cell);
  const text = bare(cell);
  if (!SPELLING[mark].test(text)) return INFINITE.test(text) ? (text.startsWith("-") ? -Infinity : Infinity) : NaN;
  return Number(mark === "point" ? text.replace(/[,\s'’]/g, "") : text.replace(/[.\s'’]/g, "").replace(",", "."));
}

/** Whether a cell is a number under either decimal mark. */
export function looksNumeric(cell: string | undefined): boolean {
  return cell !== undefined && !(Number.isNaN(parseNumber(cell, "point")) && Number.isNaN(parseNumber(cell, "comma")));
}

/** Settles a cell such as `1,234` where no other cell shows the decimal mark. */
function assumeMark(table: Table, row: number, column: number): Mark {
  const cell = table.rows[row][column];
  const reading = (mark: Mark): number => parseNumber(cell, mark);
  const isEuros = cell.includes("€");
  const mark = table.delimiter === ";" && isEuros && cell.includes(".") ? "comma" : "point";
  const isUsual = !isEuros && (cell.includes(".") ? table.delimiter !== ";" : table.delimiter === ",");
  if (mark === "point" && !isUsual && !/^[$£]/.test(cell)) {
    const reason = say`${quote(cell)} is ${reading("point")} with ${option("decimal", "point")} and ${reading("comma")} with ${option("decimal", "comma")}; give one of them`;
    throw tableError(table, reason, row, column);
  }
  const other = mark === "point" ? "comma" : "point";
  const said = say`read ${quote(cell)} on line ${table.lines[row]} as ${reading(mark)}; with ${option("decimal", other)} it is ${reading(other)}`;
  addNote(table, "decimal-guessed", said);
  return mark;
}

function detectMark(table: Table, columns: readonly number[], firstRow: number): Mark {
  const seen: Partial<Record<Mark | "either", [row: number, column: number]>> = {};
  for (let row = firstRow; row < table.rows.length; row++) {
    const cells = table.rows[row];
    for (const column of columns) {
      const cell = cells[column];
      if (!cell || !/[.,]/.test(cell) || table.numerals?.has(cell)) continue;
      const text = bare(cell);
      const point = SPELLING.point.test(text);
      const comma = SPELLING.comma.test(text);
      if (point && comma) {
        if (/[.,]/.test(text)) seen.either ??= [row, column];
      } else if (point || comma) seen[point ? "point" : "comma"] ??= [row, column];
    }
  }
  if (seen.point && seen.comma) {
    const [row, column] = seen.comma;
    const [otherRow, otherColumn] = seen.point;
    const other = `${quote(table.rows[otherRow][otherColumn])} on line ${table.lines[otherRow]}`;
    const reason = say`${quote(table.rows[row][column])} needs ${option("decimal", "comma")}, but ${other} needs ${option("decimal", "point")}`;
    throw tableError(table, say`${reason}; write all the numbers one way`, row, column);
  }
  if (!seen.comma && !seen.point) return seen.either ? assumeMark(table, ...seen.either) : "point";
  const mark = seen.comma ? "comma" : "point";
  const doubtful = seen.either && table.rows[seen.either[0]][seen.either[1]];
  // A mark that is unusual for the delimiter may be a slip in one cell, and then thousands would shrink to units.
  const isUnusual = (mark === "comma") !== (table.delimiter === ";");
  if (isUnusual && doubtful?.includes(mark === "comma" ? "," : ".")) {
    const reading = `read ${quote(doubtful)} as ${parseNumber(doubtful, mark)}, since other cells have a decimal ${mark}`;
    addNote(table, "decimal-guessed", say`${reading}; ${option("decimal")} settles it`);
  }
  return mark;
}

/** The codes of the currencies that have a sign of their own. */
const CODES: Readonly<Record<string, string>> = {
  $: "USD",
  US$: "USD",
  "€": "EUR",
  "£": "GBP",
  "¥": "JPY",
  "₹": "INR",
  zł: "PLN",
  Kč: "CZK",
};
const ANY_CURRENCY = new RegExp(CURRENCY, "u");

/** Throws if the amounts in some columns are in more than one currency. */
function refuseCurrencies(table: Table, columns: readonly number[], firstRow: number): void {
  let first: { code: string; cell: string } | undefined;
  for (let row = firstRow; row < table.rows.length; row++) {
    for (const column of columns) {
      const cell = table.rows[row][column];
      const sign = cell && !INTEGER.test(cell) && ANY_CURRENCY.exec(cell)?.[0];
      if (!sign || !looksNumeric(cell)) continue;
      const code = CODES[sign] ?? sign.replace(".", "");
      first ??= { code, cell };
      if (code !== first.code) {
        const reason = `${quote(cell)} and ${quote(first.cell)} are in different currencies; convert them to one`;
        throw tableError(table, reason, row, column);
      }
    }
  }
}

/**
 * A reader for the numbers in `columns`, from `firstRow` down. One decimal mark holds for all of them: `--decimal`, or
 * else the one that their cells show. Thousands separators, currency signs and `inf` are understood.
 * @throws InputError naming `--decimal` when the cells disagree, or could be read either way.
 */
export function numberReader(
  table: Table,
  columns: readonly number[],
  firstRow: number,
  options: TableOptions,
): NumberReader {
  refuseCurrencies(table, columns, firstRow);
  const mark = options.decimal ?? detectMark(table, columns, firstRow);
  return (row, column) => {
    const cell = table.rows[row][column];
    if (isBlank(cell)) return NaN;
    const value = table.numerals?.has(cell) ? Number(cell) : parseNumber(cell, mark);
    if (!Number.isNaN(value)) return value;
    const hint = looksNumeric(cell) ? say` with a decimal ${mark} (see ${option("decimal")})` : "";
    throw tableError(table, say`expected a number${hint}, got ${quote(cell)}`, row, column);
  };
}
