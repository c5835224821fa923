// The solution of `best` beside a saved one, or beside the best.
import { figure, keptColumns } from "@div/core";
import type { ChosenResult } from "@div/problem";
import { changeRows, elementName, moveClauses } from "@div/runner";
import { type Block, series, shortTable, wrap } from "./layout.js";
import { type Page, SEE_JSON } from "./page.js";

/** This leaves room on two screens for the solution itself. */
const MOST_CHANGES = 20;

/** Who moves, or else what is removed and added. Moves from the best follow from the demands, so they are told as chains. */
export function changeBlock(result: Partial<ChosenResult<unknown>>, { sheet, width, kept }: Page): Block {
  const { moves, removed = [], added = [], reference } = result;
  if (removed.length + added.length === 0) return [];
  if (!moves) {
    const list = (title: string, spellings: readonly string[]): Block => {
      const items = spellings.map((spelling, at) => (at < MOST_CHANGES ? elementName(sheet, spelling) : ""));
      return series(title, items, width, MOST_CHANGES);
    };
    const isCut = Math.max(removed.length, added.length) > MOST_CHANGES;
    return [...list("Removed", removed), ...list("Added", added), ...(isCut ? [SEE_JSON] : [])];
  }
  const hidden = moves.length - MOST_CHANGES;
  if (!reference) {
    const further = keptColumns(sheet, kept);
    const [titles, ...rows] = changeRows(result, sheet).slice(0, MOST_CHANGES + 1);
    const table = [[...titles, ...further.titles], ...rows.map((row) => [...row, ...further.cells(row[0])])];
    return shortTable(table, hidden, SEE_JSON);
  }
  const chains: string[][] = [[]];
  for (const clause of moveClauses(moves, sheet).slice(0, MOST_CHANGES)) {
    chains[chains.length - 1].push(...clause.split(" "));
    if (clause.endsWith(".")) chains.push([]);
  }
  const lines = chains.flatMap((chain) => wrap(chain, width, "  "));
  return [...lines, ...(hidden > 0 ? [`… and ${figure(hidden)} more. ${SEE_JSON}`] : [])];
}
