import { option, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { valueReader } from "../table/matrix.js";
import { looksNumeric } from "../table/numbers.js";
import { filledLength, placeOf, type Table, tableError } from "../table/table.js";
import { isNameHeading, isRankHeading, isScoreHeading } from "../table/vocabulary.js";
import type { Lists, PreferenceReadOptions } from "./types.js";

/** Whether a table with a header has rows of agent, choice and number, as a database gives them. */
export function hasPairRows({ rows: [header, ...body] }: Table, isKnown: (cell: string) => boolean): boolean {
  if (body.length === 0 || !body.every((row) => filledLength(row) === 3 && row[1] !== "" && looksNumeric(row[2])))
    return false;
  if (isNameHeading(header[1]) && (isRankHeading(header[2]) || isScoreHeading(header[2]))) return true;
  return new Set(body.map(([name]) => name)).size < body.length && body.every((row) => isKnown(row[1]));
}

/** What the numbers under a heading are, if the layout or the heading says so. */
export function amountUnder(heading: string, { layout }: PreferenceReadOptions): "ranks" | "scores" | undefined {
  if (layout === "ranks" || layout === "scores") return layout;
  if (isRankHeading(heading)) return "ranks";
  return isScoreHeading(heading) ? "scores" : undefined;
}

/** 1 where low numbers are good, and −1 where high ones are. */
function directionOf(table: Table, options: PreferenceReadOptions): number {
  const heading = table.rows[0][2] ?? "";
  const amount = amountUnder(heading, options);
  if (amount) return amount === "ranks" ? 1 : -1;
  const advice = say`give ${option("layout", "ranks")} if low is good, or ${option("layout", "scores")} if high is good`;
  throw tableError(table, say`each row is an agent, a choice and its ${quote(heading)}; ${advice}`, 0);
}

/** Gathers rows of agent, choice and number into lists, with brackets around choices of equal rank. */
export function listsInPairRows(table: Table, options: PreferenceReadOptions): Lists {
  const read = valueReader(table, [2], 1, options);
  const direction = directionOf(table, options);
  const ranks = table.rows.map((_, row) => (row === 0 ? NaN : direction * read(row, 2)));
  const rowsOf = new Map<string, number[]>();
  for (const [row, [name]] of table.rows.entries()) {
    if (row > 0 && !rowsOf.get(name)?.push(row)) rowsOf.set(name, [row]);
  }
  const lists = [...rowsOf].map(([name, all]) => {
    const rows = all.filter((row) => !Number.isNaN(ranks[row]));
    const cells = [{ text: name, row: all[0] }];
    for (const [at, row] of rows.sort((a, b) => ranks[a] - ranks[b]).entries()) {
      const tiesLast = ranks[rows[at - 1]] === ranks[row];
      const tiesNext = ranks[rows[at + 1]] === ranks[row];
      if (tiesNext && !tiesLast) cells.push({ text: "(", row });
      cells.push({ text: table.rows[row][1], row });
      if (tiesLast && !tiesNext) cells.push({ text: ")", row });
    }
    return cells;
  });
  const said = say`read each row as an agent, a choice and its ${direction > 0 ? "rank, where low" : "score, where high"} is good; see ${option("layout")}`;
  addNote(table, "layout-guessed", said);
  return {
    table,
    header: table.rows[0],
    lists: lists.map((cells) => cells.map(({ text }) => text)),
    place: (list, cell) => placeOf(table, lists[list][cell].row, Math.min(cell, 1)),
  };
}
