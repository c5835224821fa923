// The answers of a sweep as JSON lines, or as its table with the figures beside it.
import { jsonText, printable } from "@div/core";
import { csvLine, type Rows } from "@div/io";
import type { Answer } from "@div/sweep";
import { widthOf } from "../text/width.js";

type Batches = AsyncIterable<readonly Answer[]>;

/** The answers whose figures decide the columns: few, so that output starts soon. Later figures go into the remarks. */
const FIRST_ROWS = 100;

/** A line of JSON for each answer. */
export async function* jsonLines(batches: Batches): AsyncGenerator<string> {
  for await (const batch of batches) yield batch.map((answer) => `${jsonText(answer)}\n`).join("");
}

function figuresOf(answer: Answer): Map<string, unknown> {
  const fields = "result" in answer ? Object.entries(answer.result) : [];
  return new Map(fields.filter(([, value]) => typeof value !== "object"));
}

/** The same answers, with the first ones in one batch. That batch goes on until an answer has figures. */
async function* withFirstRows(batches: Batches): AsyncGenerator<[columns: string[], batch: readonly Answer[]]> {
  const first: Answer[] = [];
  const columns = new Set<string>();
  let isSettled = false;
  for await (const batch of batches) {
    for (const answer of isSettled ? [] : batch) {
      first.push(answer);
      if (!isSettled) for (const name of figuresOf(answer).keys()) columns.add(name);
      isSettled ||= first.length >= FIRST_ROWS && columns.size > 0;
    }
    if (isSettled) yield [[...columns], first.length > 0 ? first.splice(0) : batch];
  }
  if (!isSettled) yield [[...columns], first];
}

/** The rows of the table with their figures and their errors, under one header, in batches. */
async function* tableRows(
  batches: Batches,
  table: Rows,
  isWanted: (name: string) => boolean,
): AsyncGenerator<unknown[][]> {
  const given = table.rows();
  for await (const [all, batch] of withFirstRows(batches)) {
    const columns = all.filter(isWanted);
    const titles = columns.map((name) => (table.header.includes(name) ? `result.${name}` : name));
    const rows: unknown[][] = batch[0].row === 1 ? [[...table.header, ...titles, "remarks", "error"]] : [];
    for (const answer of batch) {
      const figures = figuresOf(answer);
      const others = [...figures].filter(([name]) => !all.includes(name)).map((figure) => figure.join("="));
      const cells: readonly string[] = (await given.next()).value;
      rows.push([
        ...cells,
        ...columns.map((name) => figures.get(name)),
        others.join(" "),
        "error" in answer ? answer.error.message : "",
      ]);
    }
    yield rows;
  }
}

/** The table with the figures beside it, as CSV. */
export async function* csvLines(batches: Batches, table: Rows): AsyncGenerator<string> {
  for await (const rows of tableRows(batches, table, () => true))
    yield rows.map((row) => csvLine(row.map((cell) => (cell === "" ? undefined : cell)))).join("");
}

/** The fields that only repeat how the question was read or asked. */
const SETTINGS = ["cut", "directed", "capacity", "weigh", "solver", "rule", "step"];

/** The table with the figures beside it, for a person. A column widens when a later cell needs it to. */
export async function* textLines(batches: Batches, table: Rows): AsyncGenerator<string> {
  const widths: number[] = [];
  for await (const rows of tableRows(batches, table, (name) => !SETTINGS.includes(name))) {
    const texts = rows.map((row) =>
      [...row.slice(0, -2), row.slice(-2).join(" ").trim()].map((cell) => printable(String(cell ?? ""))),
    );
    if (widths.length === 0) texts[0].pop();
    for (const row of texts)
      for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, widthOf(cell));
    const padded = texts.map((row) => row.map((cell, at) => cell + " ".repeat(widths[at] - widthOf(cell))));
    yield padded.map((row) => `${row.join("  ").trimEnd()}\n`).join("");
  }
}
