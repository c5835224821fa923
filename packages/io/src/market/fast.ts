import { LIMITS } from "@div/core";
import { COMMA, NEWLINE, RETURN } from "../bytes/ascii.js";
import { NumberScanner } from "../bytes/number-scanner.js";
import type { Source } from "../source.js";
import { isFormHeading } from "../table/form.js";
import { areLabels, type Matrix } from "../table/matrix.js";
import { isNameHeading } from "../table/vocabulary.js";
import { namesRows } from "./columns.js";

const PLAIN_NAME = /^[\p{L}\d_](?:[\p{L}\d_ .-]*[\p{L}\d_])?$/u;

/** Reads the rows of a comma-separated matrix of plain numbers. */
class RowScanner {
  at: number;
  /** A bit for each count of decimal places seen, from 1 to 3, and the next bit for more. */
  places = 0;
  readonly #bytes: Uint8Array;
  readonly #numbers: NumberScanner;

  constructor(bytes: Uint8Array, start: number) {
    this.at = start;
    this.#bytes = bytes;
    this.#numbers = new NumberScanner(bytes);
  }

  /** Reads `width` cells, each after a comma, and the end of the line. Returns whether they were all there. */
  cells(values: Float64Array, first: number, width: number): boolean {
    const bytes = this.#bytes;
    const numbers = this.#numbers;
    let at = this.at;
    let places = 0;
    for (let cell = first; cell < first + width; cell++) {
      if (bytes[at] !== COMMA) return false;
      const value = numbers.scan(at + 1);
      if (value === Infinity || value === -Infinity || (numbers.places === 0 && bytes[numbers.end - 1] === 0x2e))
        return false;
      values[cell] = value;
      places |= 1 << Math.min(numbers.places, 4);
      at = numbers.end;
    }
    this.places |= places & ~1;
    if (bytes[at] === RETURN) at++;
    this.at = at + 1;
    return at >= bytes.length || bytes[at] === NEWLINE;
  }
}

function isPlainHeader(header: readonly string[]): boolean {
  const isPlain = (cell: string, at: number): boolean =>
    (PLAIN_NAME.test(cell) || (cell === "" && at === 0)) && !isFormHeading(cell);
  // The names may then stand in another column.
  if (!isNameHeading(header[0]) && header.some(isNameHeading)) return false;
  return (
    header.length > 3 && header.every(isPlain) && !namesRows(header) && areDistinctLabels(header[0], header.slice(1))
  );
}

function areDistinctLabels(corner: string, names: readonly string[]): boolean {
  return names.length > 0 && new Set(names).size === names.length && areLabels(corner, names);
}

/** An upper bound on the rows after the header, from the least room that a row takes. */
function mostRows(bytes: Uint8Array, width: number): number {
  return Math.min(Math.floor(bytes.length / (width + 1)), Math.floor(LIMITS.entries / width));
}

/**
 * Reads a clean CSV matrix of three or more items straight into a typed array, with no string for a number.
 * Returns nothing for anything unusual, which the general path then reads or refuses.
 */
export function scanMatrix({ name: file, bytes }: Source): Matrix | undefined {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const headerEnd = bytes.indexOf(NEWLINE);
  if (headerEnd < 0) return undefined;
  const header = decoder
    .decode(bytes.subarray(0, headerEnd))
    .replace(/^\ufeff|\r$/g, "")
    .split(",");
  if (!isPlainHeader(header)) return undefined;
  const [corner, ...items] = header;
  // Pages that are never written take no memory.
  const values = new Float64Array(mostRows(bytes, items.length) * items.length);
  const rows = new RowScanner(bytes, headerEnd + 1);
  const names: string[] = [];
  while (rows.at < bytes.length) {
    const end = bytes.indexOf(COMMA, rows.at);
    const first = names.length * items.length;
    if (end < 0 || first === values.length) return undefined;
    const name = decoder.decode(bytes.subarray(rows.at, end));
    rows.at = end;
    if (!PLAIN_NAME.test(name) || !rows.cells(values, first, items.length)) return undefined;
    names.push(name);
  }
  // Numbers that all have three places could be thousands.
  if (rows.places === 1 << 3 || !areDistinctLabels(corner, names)) return undefined;
  return {
    corner,
    rows: { names, place: (at) => ({ file, line: at + 2 }) },
    columns: { names: items, place: (at) => ({ file, line: 1, path: `column ${at + 2}` }) },
    values: values.subarray(0, names.length * items.length),
  };
}
