import type { TableOptions } from "../source.js";
import { headerKey } from "../table/header.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { addNote, filledLength, placeOf, type Table } from "../table/table.js";
import { isNameHeading } from "../table/vocabulary.js";
import type { Lists } from "./types.js";

/** Whether a table with a header has rows of agent, choice and rank, as a database gives them. */
export function hasPairRows({ rows: [header, ...body] }: Table): boolean {
  return (
    isNameHeading(header[1]) &&
    /^(?:rank|ranking|position)$/.test(headerKey(header[2] ?? "")) &&
    body.every((row) => filledLength(row) === 3 && row[1] !== "" && looksNumeric(row[2]))
  );
}

/** Gathers rows of agent, choice and rank into lists, with brackets around choices of equal rank. */
export function listsInPairRows(table: Table, options: TableOptions): Lists {
  const read = numberReader(table, [2], 1, options);
  const ranks = table.rows.map((_, row) => (row === 0 ? NaN : read(row, 2)));
  const rowsOf = new Map<string, number[]>();
  for (const [row, [name]] of table.rows.entries()) {
    if (row > 0 && !rowsOf.get(name)?.push(row)) rowsOf.set(name, [row]);
  }
  const lists = [...rowsOf].map(([name, rows]) => {
    const cells = [{ text: name, row: rows[0] }];
    for (const [at, row] of rows.sort((a, b) => ranks[a] - ranks[b]).entries()) {
      const [tiesLast, tiesNext] = [ranks[rows[at - 1]] === ranks[row], ranks[rows[at + 1]] === ranks[row]];
      if (tiesNext && !tiesLast) cells.push({ text: "(", row });
      cells.push({ text: table.rows[row][1], row });
      if (tiesLast && !tiesNext) cells.push({ text: ")", row });
    }
    return cells;
  });
  addNote(table, "layout-guessed", "read each row as an agent, a choice and its rank, where low is good");
  return {
    table,
    header: table.rows[0],
    lists: lists.map((cells) => cells.map(({ text }) => text)),
    place: (list, cell) => placeOf(table, lists[list][cell].row, Math.min(cell, 1)),
  };
}
