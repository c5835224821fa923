// Turns sheets of plain cells into the bytes of an .xlsx file.
import { figure, LimitError } from "@div/core";
import writeExcelFile, { type Cell as StyledCell } from "write-excel-file/universal";

/** A sheet. Its first row has the titles, and stays in view. */
export interface Tab {
  /** At most 31 characters, and none of a user's. */
  readonly name: string;
  readonly rows: readonly (readonly unknown[])[];
  /** The further rows that hold titles. */
  readonly titleRows?: ReadonlySet<number>;
}

/** What Excel holds in a sheet and in a cell. */
export const MOST_ROWS = 1_048_576;
const LONGEST_TEXT = 32_767;
/** The widths of columns, in characters. */
const NARROWEST = 8;
const WIDEST = 50;

/** What XML cannot hold or the library drops, and an underscore that would be read as the start of an escape. */
const UNWRITABLE = /[^\P{Cc}\n\t]|[\p{Cs}\ufdd0-\ufdef\ufffd-\uffff]|_(?=x[\da-f]{4}_)/giu;
/** Chinese, Japanese and Korean characters take the room of two. */
const WIDE = /[\u2e80-\ud7af\uff00-\uff60]/g;

export function tooManyRows(): LimitError {
  return new LimitError(`a sheet of a workbook holds at most ${figure(MOST_ROWS)} rows; write CSV instead`);
}

function storedText(given: string): string {
  const text = given.length > LONGEST_TEXT ? `${given.slice(0, LONGEST_TEXT - 1)}…` : given;
  // The library looks texts up in a plain object, which already has such keys as "constructor". It drops the NUL on writing.
  if (text in Object.prototype) return `${text}\0`;
  return text.replace(UNWRITABLE, (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`);
}

function styled(value: unknown, isTitle: boolean): StyledCell {
  if (value === undefined || value === null || value === "") return null;
  if (typeof value === "number" && Number.isFinite(value)) {
    if (Math.abs(value) < 1000) return value;
    return { value, format: Number.isInteger(value) ? "#,##0" : "#,##0.00" };
  }
  const text = storedText(typeof value === "boolean" ? (value ? "yes" : "no") : String(value));
  if (isTitle) return { value: text, type: String, fontWeight: "bold", backgroundColor: "#E8EDF2" };
  // The format of text keeps 007 and =A1 as they are when someone edits the cell.
  return /^[\d=+\-@.]/.test(text) ? { value: text, type: String, format: "@" } : text;
}

/** A row of one cell is a sentence, which runs on over the empty cells beside it. */
function widthsOf({ rows }: Tab): { width: number }[] {
  const widths: number[] = [];
  const isOneColumn = rows.every((row) => row.length <= 1);
  for (const row of rows) {
    if (row.length <= 1 && !isOneColumn) continue;
    for (const [column, value] of row.entries()) {
      const shown = typeof value === "number" ? figure(Math.abs(value) < 1000 ? value : value.toFixed(2)) : value;
      widths[column] = Math.max(widths[column] ?? NARROWEST, String(shown ?? "").replace(WIDE, "..").length + 2);
    }
  }
  return widths.map((width) => ({ width: Math.min(width, WIDEST) }));
}

/** The file. Text is always stored as text, and never as a formula or a number. */
export async function bytesOf(tabs: readonly Tab[]): Promise<Uint8Array<ArrayBuffer>> {
  if (tabs.some(({ rows }) => rows.length > MOST_ROWS)) throw tooManyRows();
  const sheets = tabs.map((tab) => ({
    sheet: tab.name,
    data: tab.rows.map((row, at) => row.map((value) => styled(value, at === 0 || tab.titleRows?.has(at) === true))),
    columns: widthsOf(tab),
    stickyRowsCount: 1,
  }));
  const blob = await writeExcelFile(sheets, { fontFamily: "Calibri", fontSize: 11 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
