import { describe } from "@div/catalogue";
import { csvHeader, csvLine, csvRows } from "@div/io";
import { keptColumns } from "./kept.js";
import { plainRows } from "./plain-table.js";
import { type Row, solutionsOf } from "./rows.js";
import type { Outcome } from "./types.js";

/** Solutions in the format that `check` reads back, and any other result as one plain table. */
export function* csvPieces(outcome: Outcome): Generator<string> {
  const { problem, instance } = outcome;
  const solutions = solutionsOf(outcome);
  if (!solutions) {
    for (const row of plainRows(outcome)) yield csvLine(row);
    return;
  }
  const { table } = describe(problem);
  const names = table.namesIn === undefined ? [] : table.names(instance);
  const labelled = table.namesIn === undefined && table.labelling?.applies(instance as never);
  const kept = keptColumns(outcome, csvHeader(problem, labelled).trim().split(","));
  const titles = kept.map(({ title }) => title);
  const further = (row: Row): (string | undefined)[] => kept.map(({ cell }) => cell(row));
  let number = 0;
  yield csvHeader(problem, labelled, titles);
  for (const solution of solutions) yield csvRows(problem, solution, ++number, names, labelled, further);
}
