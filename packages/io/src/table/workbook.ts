import { checkLimit, DivError, InputError, LIMITS, type Note, printable, quote } from "@div/core";
import { zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import type { Source } from "../source.js";
import { utf8Text } from "../text/decode.js";
import { COMPACT_WIDTH, type CompactSheet, compactSheet } from "./sheet-xml.js";
import type { Table } from "./table.js";
import { unpackParts } from "./unzip.js";

interface Numeral {
  readonly numeral: string;
}

/** A number as the sheet shows it: a formula's 0.30000000000000004 is 0.3, and a long integer keeps its digits. */
function toNumeral(stored: string): Numeral {
  if (/^-?\d+$/.test(stored)) return { numeral: stored };
  const value = Number(stored);
  if (Number.isNaN(value)) throw new Error(`a numeric cell holds ${quote(stored)}`);
  const shown = Number(value.toPrecision(15));
  return { numeral: String(!Number.isInteger(value) && shown === Number(value.toPrecision(12)) ? shown : value) };
}

function cellText(value: unknown, numerals: Set<string>): string {
  if (value === null || value === undefined) return "";
  if (value instanceof Date) return (value.toJSON() ?? "#DATE!").replace(/(T00:00:00)?\.000Z$/, "");
  if (typeof value !== "object") return String(value).replace(/\r\n?/g, "\n").trim();
  numerals.add((value as Numeral).numeral);
  return (value as Numeral).numeral;
}

/** Puts the cells of a compact sheet back in their rows, leaving out the rows and columns that are empty. */
function sheetTable(data: unknown[][], layout: CompactSheet, file: string): Omit<Table, "notes"> {
  const numerals = new Set<string>();
  const texts = layout.rows.map((_, at) =>
    cellText(data[Math.floor(at / COMPACT_WIDTH)]?.[at % COMPACT_WIDTH], numerals),
  );
  const filled = [...texts.keys()].filter((at) => at > 0 && texts[at] !== "");
  const distinct = (numbers: number[]): number[] => [...new Set(filled.map((at) => numbers[at]))].sort((a, b) => a - b);
  const [lines, positions] = [distinct(layout.rows), distinct(layout.columns)];
  const [rowOf, columnOf] = [lines, positions].map((numbers) => new Map(numbers.map((number, at) => [number, at])));
  const places = filled.map((at) => [rowOf.get(layout.rows[at]) ?? 0, columnOf.get(layout.columns[at]) ?? 0]);
  const lengths = lines.map(() => 0);
  for (const [row, column] of places) lengths[row] = Math.max(lengths[row], column + 1);
  const cellCount = lengths.reduce((sum, length) => sum + length, 0);
  checkLimit(cellCount, LIMITS.nodes, "cells, empty ones included", { file });
  const rows = lengths.map((length) => new Array<string>(length).fill(""));
  for (const [at, [row, column]] of places.entries()) rows[row][column] = texts[filled[at]];
  return { file, rows, lines, positions, comments: [], numerals };
}

async function readSheets(source: Source, notes: Note[]): Promise<Table[]> {
  const parts = unpackParts(source);
  if (!parts.has("xl/workbook.xml")) {
    throw new InputError("this zip archive is not an .xlsx workbook; unpack it, or save it as .xlsx or CSV", {
      file: source.name,
    });
  }
  const layouts: CompactSheet[] = [];
  for (const [name, bytes] of parts) {
    const xml = utf8Text(bytes);
    if (!/[<:]sheetData[\s/>]/.test(xml) || name.startsWith("xl/externalLinks/")) {
      if (name.startsWith("xl/externalLinks/")) parts.delete(name);
      continue;
    }
    const layout = compactSheet(xml, layouts.length, source.name);
    layouts.push(layout);
    parts.set(name, new TextEncoder().encode(layout.xml));
  }
  const archive = zipSync(Object.fromEntries(parts), { level: 0 });
  const sheets = await readXlsx(new Blob([archive as Uint8Array<ArrayBuffer>]), { parseNumber: toNumeral });
  return sheets.map(({ sheet, data = [] }) => {
    const file = sheets.length > 1 ? `${source.name}, sheet ${quote(sheet)}` : source.name;
    const layout = layouts[Number(data[0]?.[0] ? cellText(data[0][0], new Set()) : NaN)];
    return { ...sheetTable(data, layout ?? { xml: "", rows: [], columns: [] }, file), sheet: String(sheet), notes };
  });
}

/** Every sheet of an xlsx workbook, empty ones included. Memory follows the cells that are filled. */
export async function readWorkbook(source: Source, notes: Note[]): Promise<Table[]> {
  try {
    return await readSheets(source, notes);
  } catch (error) {
    if (error instanceof DivError) throw error;
    const cause = printable(String(error instanceof Error ? error.message : error).slice(0, 120));
    throw new InputError(`the workbook is damaged: ${cause}`, { file: source.name });
  }
}
