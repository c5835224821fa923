import { checkLimit, counted, InputError, LIMITS, type Note, option, quote, say } from "@div/core";
import { noteOn } from "../source.js";
import { walkXml, type XmlElement } from "../text/xml.js";
import { formatted, numeralOf } from "./cell-formats.js";
import type { Table } from "./table.js";

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  /** The format's code for each style. */
  readonly codes: readonly string[];
  readonly from1904: boolean;
}

/** A sheet as it is stored: the filled cells of each row by their columns, and what changes how it looks. */
interface Grid {
  readonly cells: Map<number, Map<number, string>>;
  readonly numerals: Set<string>;
  readonly merged: string[];
  readonly hiddenRows: number[];
  readonly hiddenColumns: [first: number, last: number][];
}

/** Whether an attribute of the type boolean is set. */
export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

/** The text of a run, unless it is a guide to pronunciation. `_x000D_` stands for a character that XML cannot hold. */
export function runText({ name, parent, text }: XmlElement): string {
  if (name !== "t" || parent?.name === "rPh") return "";
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

function columnNumber(address = ""): number {
  return [...address.replace(/[\d$]/g, "").toUpperCase()].reduce(
    (column, letter) => column * 26 + letter.charCodeAt(0) - 64,
    0,
  );
}

function gridOf(xml: Uint8Array, { strings, codes, from1904 }: Shared, file: string): Grid {
  const grid: Grid = { cells: new Map(), numerals: new Set(), merged: [], hiddenRows: [], hiddenColumns: [] };
  let row = 0;
  let column = 0;
  let cell = { stored: "", hasFormula: false };
  const textOf = ({ attributes: { t: type = "n", s: style } }: XmlElement): string => {
    const { stored, hasFormula } = cell;
    if (stored === "") return hasFormula && type !== "str" ? "=(a formula with no saved value)" : "";
    if (type === "b") return String(isOn(stored));
    if (type !== "n" && type !== "s") return stored;
    const text =
      type === "s"
        ? strings[Number(stored)]
        : Number.isFinite(Number(stored))
          ? (formatted(stored, codes[Number(style ?? 0)] ?? "", from1904) ?? null)
          : undefined;
    if (text === undefined)
      throw new InputError(`the workbook is damaged: a cell holds ${quote(stored)}`, { file, line: row });
    if (text === null) grid.numerals.add(numeralOf(stored));
    return text ?? numeralOf(stored);
  };
  walkXml(xml, file, {
    open({ name, attributes }): void {
      if (name === "row") {
        row = Number(attributes.r) || row + 1;
        column = 0;
      }
      if (name === "row" && isOn(attributes.hidden)) grid.hiddenRows.push(row);
      if (name === "col" && isOn(attributes.hidden))
        grid.hiddenColumns.push([Number(attributes.min), Number(attributes.max)]);
      if (name === "mergeCell") grid.merged.push(attributes.ref ?? "");
      if (name === "c") {
        column = columnNumber(attributes.r) || column + 1;
        cell = { stored: "", hasFormula: false };
      }
    },
    close(element): void {
      cell.stored += element.name === "v" ? element.text : runText(element);
      cell.hasFormula ||= element.name === "f";
      const text = element.name === "c" ? textOf(element).replace(/\r\n?/g, "\n").trim() : "";
      if (text !== "") grid.cells.set(row, (grid.cells.get(row) ?? new Map()).set(column, text));
    },
  });
  return grid;
}

/** Gives each merged cell's text to all the cells that it covers, and says how many ranges that changed. A title stays one cell. */
function fillMerged(
  { cells, merged }: Grid,
  lines: readonly number[],
  positions: readonly number[],
  file: string,
): number {
  let work = 0;
  return merged.filter((range) => {
    const [from, to = from] = range
      .split(":")
      .map((address) => [Number(address.replace(/\D/g, "")), columnNumber(address)]);
    const text = cells.get(from[0])?.get(from[1]);
    if (text === undefined || (cells.get(from[0])?.size === 1 && to[1] > from[1])) return false;
    const [rows, columns] = [lines, positions].map((all, axis) =>
      all.filter((at) => at >= from[axis] && at <= to[axis]),
    );
    // Passing over a row or a column costs far less than filling a cell, so it counts a hundredth.
    work += lines.length / 100 + positions.length / 100 + rows.length * columns.length;
    checkLimit(Math.ceil(work), LIMITS.nodes, "merged cells", { file });
    for (const row of rows) for (const column of columns) cells.get(row)?.set(column, text);
    return rows.length * columns.length > 1;
  }).length;
}

/** Reads a worksheet, leaving out the rows and columns that are empty. Memory follows the cells that are filled. */
export function readWorksheet(xml: Uint8Array, shared: Shared, file: string): Omit<Table, "notes"> {
  const grid = gridOf(xml, shared, file);
  const sorted = (numbers: Iterable<number>): number[] => [...new Set(numbers)].sort((a, b) => a - b);
  const lines = sorted(grid.cells.keys());
  const positions = sorted([...grid.cells.values()].flatMap((cells) => [...cells.keys()]));
  const merged = fillMerged(grid, lines, positions, file);
  const columnOf = new Map(positions.map((position, column) => [position, column]));
  let count = 0;
  const rows = lines.map((line) => {
    const cells = [...(grid.cells.get(line) ?? [])].map(
      ([position, text]) => [columnOf.get(position) as number, text] as const,
    );
    const length = cells.reduce((most, [column]) => Math.max(most, column + 1), 0);
    count += length;
    checkLimit(count, LIMITS.nodes, "cells, empty ones included", { file });
    const row = new Array<string>(length).fill("");
    for (const [column, text] of cells) row[column] = text;
    return row;
  });
  const hiddenRows = grid.hiddenRows.filter((line) => grid.cells.has(line));
  const hiddenColumns = positions.filter((at) => grid.hiddenColumns.some(([first, last]) => first <= at && at <= last));
  const hidden = (kind: string, numbers: number[]): string =>
    `read ${counted(numbers.length, `hidden ${kind}`)} like any other, from ${kind} ${numbers[0]}`;
  const caveats: (Note | false)[] = [
    merged > 0 && noteOn(file, "merged", `gave the value of ${counted(merged, "merged cell")} to each cell under it`),
    hiddenRows.length > 0 && noteOn(file, "hidden", `${hidden("row", hiddenRows)}; delete those that should not count`),
    hiddenColumns.length > 0 &&
      noteOn(file, "hidden", say`${hidden("column", hiddenColumns)}; ${option("columns")} picks the columns to read`),
  ];
  return {
    file,
    rows,
    lines,
    positions,
    comments: [],
    numerals: grid.numerals,
    caveats: caveats.filter((one) => one !== false),
  };
}
