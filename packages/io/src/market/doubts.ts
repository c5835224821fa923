// Notes for where the numbers of a market suggest that it was misread.

import { option, type Phrase, quote, say } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { headerKey } from "../table/header.js";
import type { Axis, Matrix } from "../table/matrix.js";

/** The cells of a row or a column that are looked at. A few dozen show its scale, and keep the check cheap. */
const SAMPLE = 40;
/** A line is out of scale when all of it is this many times above or below the median: nearly a digit more or less. */
const FAR = 8;

/** The first filled cells of each row, or of each column. */
function linesOf({ rows, columns, values }: Matrix, axis: "rows" | "columns"): number[][] {
  const width = columns.names.length;
  const count = axis === "rows" ? rows.names.length : width;
  const length = axis === "rows" ? width : rows.names.length;
  return Array.from({ length: count }, (_, line) =>
    Array.from(
      { length: Math.min(length, SAMPLE) },
      (_, at) => values[axis === "rows" ? line * width + at : at * width + line],
    ).filter(Boolean),
  );
}

/** The rows or columns that look like ids, budgets or constants and not like valuations, each with the reason. */
function oddLines(lines: readonly number[][]): Map<number, string> {
  const sizes = lines.map((line) => line.map(Math.abs));
  const typical = sizes.flatMap((line) => line.toSorted((a, b) => a - b)[line.length >> 1] ?? []).sort((a, b) => a - b);
  const low = typical[(typical.length - 1) >> 1];
  const high = typical[typical.length >> 1];
  const rises = (line: readonly number[]): boolean =>
    line.length > 2 && line.every((value, at) => value === line[0] + at);
  const isLevel = (line: readonly number[]): boolean => line.length > 1 && line.every((value) => value === line[0]);
  const odd = new Map<number, string>();
  const isOnly = (at: number, fits: typeof rises): boolean =>
    fits(lines[at]) && lines.length > 2 && lines.filter(fits).length === 1;
  for (const [at, line] of sizes.entries()) {
    const isEdge = at < 2 || at >= lines.length - 2;
    if (line.length > 1 && (Math.min(...line) > FAR * low || FAR * Math.max(...line) < high))
      odd.set(at, "is far out of scale");
    else if (isEdge && isOnly(at, rises)) odd.set(at, "counts upwards");
    else if (isEdge && isOnly(at, isLevel)) odd.set(at, "is the same throughout");
  }
  return odd;
}

/** The option that leaves a line of a matrix out, if that is a column of the file. */
export function ignoring({ place }: Axis, at: number): Phrase | undefined {
  const { path } = place(at);
  return path && option("role", path.replace("column ", "ignore="));
}

/** Notes the rows and columns that were read as bidders and items although their numbers set them apart. */
export function noteOddLines(matrix: Matrix, file: FileNotes): void {
  for (const [axis, role] of [
    ["columns", "an item"],
    ["rows", "a bidder"],
  ] as const) {
    for (const [at, why] of [...oddLines(linesOf(matrix, axis))].slice(0, 3)) {
      const hint = ignoring(matrix[axis], at);
      const removal = hint ? say`${hint} leaves it out` : "remove it if it is none";
      const advice = axis === "rows" ? say`${removal}, or call it "reserve" if it holds lowest prices` : removal;
      addNote(file, "odd-line", say`took ${quote(matrix[axis].names[at])} as ${role}, although it ${why}; ${advice}`);
    }
  }
}

/** Notes that numbers were taken as values, where nothing says that high is good. */
export function noteHighIsGood(what: string, file: FileNotes): void {
  const said = say`took ${what} as values, where high is good; for costs or ranks give ${option("costs", true)}`;
  addNote(file, "high-is-good", said);
}

/** Whether a matrix looks like one of costs or ranks, by its corner or by each row's being 1, 2, 3 in some order. */
export function mayBeCosts(matrix: Matrix): boolean {
  const isRanking = (row: readonly number[]): boolean =>
    row.length > 2 && row.toSorted((a, b) => a - b).every((value, at) => value === at + 1);
  return /cost|distance|time|rank/.test(headerKey(matrix.corner)) || linesOf(matrix, "rows").every(isRanking);
}
