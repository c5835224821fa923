import { didYouMean, InputError, type Note, option, quote, say } from "@div/core";
import { noteOn, type Source, type TableOptions } from "../source.js";
import { readText } from "../text/decode.js";
import { isWorkbook } from "../text/signature.js";
import { parseDelimited } from "./delimited.js";
import { headerKey, withoutTitles } from "./header.js";
import type { Table } from "./table.js";

/** Every sheet of a workbook, or the one table of a text file. Titles are still in them. */
export async function readSheets(source: Source, options: TableOptions, notes: Note[]): Promise<Table[]> {
  if (isWorkbook(source)) return (await import("./workbook.js")).readWorkbook(source, notes);
  return [await parseDelimited(readText(source, options, notes), source.name, options, notes)];
}

/** The names of sheets, for a message. */
export function sheetNames(sheets: readonly Table[]): string {
  return sheets.map(({ sheet }) => quote(sheet)).join(", ");
}

/** Whether a sheet is visible, and more than a page of instructions. */
export function holdsData({ sheet = "", positions, hidden }: Table): boolean {
  return !hidden && positions.length > 1 && !/^(readme|notes?|instructions|about|info|cover)$/.test(headerKey(sheet));
}

/** Adds a sheet's caveats to the notes, once it is known that the sheet will be read. */
export function used(table: Table): Table {
  table.notes.push(...(table.caveats ?? []));
  return { ...table, caveats: [] };
}

/** The sheet with a name or a position from 1, or else the first with data. Throws if it has no rows. */
export function chooseSheet(sheets: readonly Table[], file: string, wanted?: string | number): Table {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new InputError("the file is empty", { file });
  if (wanted === undefined || filled[0].sheet === undefined) {
    const chosen = filled.find(holdsData) ?? filled.find(({ hidden }) => !hidden) ?? filled[0];
    const note = `read sheet ${sheetNames([chosen])} and not ${sheetNames(filled.filter((sheet) => sheet !== chosen))}`;
    if (filled.length > 1)
      chosen.notes.push(noteOn(file, "sheet-guessed", say`${note}; ${option("sheet")} picks another`));
    return used(chosen);
  }
  const name = String(wanted).trim();
  const names = sheets.map(({ sheet }) => sheet ?? "");
  const table =
    sheets[names.indexOf(name)] ??
    (/^\d+$/.test(name) ? sheets[Number(name) - 1] : sheets[names.map(headerKey).indexOf(headerKey(name))]);
  if (table === undefined) {
    const hint = didYouMean(name, names) || `; it has ${sheetNames(sheets)}`;
    throw new InputError(say`${option("sheet")}: no sheet ${quote(name)}${hint}`, { file });
  }
  if (table.rows.length === 0) throw new InputError(`the sheet ${quote(table.sheet)} is empty`, { file });
  return used(table);
}

/** The table of a text file or a workbook, without titles and with at least one row. The header, if any, is row 0. */
export async function readTable(source: Source, options: TableOptions, notes: Note[]): Promise<Table> {
  return withoutTitles(chooseSheet(await readSheets(source, options, notes), source.name, options.sheet));
}

/** The name of the format that a table came in. */
export function tableFormat({ delimiter }: Table): string {
  return delimiter === undefined ? "xlsx" : delimiter === "\t" ? "tsv" : "csv";
}
