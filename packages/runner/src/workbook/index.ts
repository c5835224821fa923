// An outcome as a workbook for people who decide and announce.
import { BEST_NAME, type Compared, changeRows, comparisonsOf, describe } from "@div/catalogue";
import { capitalized, type SolutionSheet } from "@div/core";
import { plainRows, pointRows } from "../plain-table.js";
import { type Row, rowMaker, solutionsOf } from "../rows.js";
import type { Outcome } from "../types.js";
import { type Layout, layoutOf } from "./columns.js";
import { bytesOf, MOST_ROWS, type Tab, tooManyRows } from "./file.js";
import { comparisonTable, rosterTable, type Shown, solutionTable } from "./solutions.js";
import { summaryTab, type Words, withNumbers } from "./summary.js";

/** Nobody looks through more tabs than this, so more solutions share one sheet. */
const MOST_TABS = 50;

/** What the sheets of one workbook are made from. */
interface Book {
  readonly outcome: Outcome;
  readonly sheet: SolutionSheet;
  readonly words: Words;
  readonly layout: Layout;
  /** The rows of a solution that stand for something. */
  rowsOf(solution: unknown): Row[];
}

/** A table with the titles of a CSV result, such as `meanCost`, in words. Kept headings come later, and stay as they are. */
function titled([titles, ...rows]: Iterable<readonly unknown[]>, own = Infinity): (readonly unknown[])[] {
  const inWords = (title: unknown): string => capitalized(String(title).replace(/[A-Z]/g, " $&").toLowerCase());
  return [titles.map((title, at) => (at < own ? inWords(title) : title)), ...rows];
}

/** The solutions in a list. A listing may have no end, so this stops where a sheet does. */
function gathered(solutions: Iterable<unknown>, { rowsOf, words }: Book): (Shown & { solution: unknown })[] {
  const all: (Shown & { solution: unknown })[] = [];
  let count = 0;
  for (const solution of solutions) {
    const rows = rowsOf(solution);
    all.push({ name: `${capitalized(words.short)} ${all.length + 1}`, rows, solution });
    count += Math.max(1, rows.length);
    if (all.length > MOST_TABS && count >= MOST_ROWS) throw tooManyRows();
  }
  return all;
}

function oneTab({ layout, words }: Book, all: readonly Shown[]): Tab {
  const [titles] = solutionTable(layout, []);
  const rows = all.flatMap(({ rows: own }, at) => {
    const body = solutionTable(layout, own, words.absent).slice(1);
    return (body.length > 0 ? body : [[]]).map((row) => [at + 1, ...row]);
  });
  return { name: `${capitalized(words.short)}s`, rows: [[capitalized(words.short), ...titles], ...rows] };
}

function solutionTabs(book: Book, numbered: ReturnType<typeof gathered>): Tab[] {
  const { outcome, sheet, words, layout, rowsOf } = book;
  if (numbered.length > MOST_TABS) return [oneTab(book, numbered)];
  const result = outcome.result as Compared;
  const { reference } = result;
  const best = comparisonsOf(result) ? [{ name: BEST_NAME, rows: rowsOf(reference), solution: reference }] : [];
  const all = [...best, ...numbered];
  const tabs: Tab[] = all.map(({ name, rows }) => ({ name, rows: solutionTable(layout, rows, words.absent) }));
  if (all.length > 1) tabs.unshift({ name: "Comparison", rows: comparisonTable(layout, all, words.absent) });
  const changes = outcome.action === "best" ? changeRows(outcome.result, sheet) : [];
  if (changes.length > 1) tabs.push({ name: "Changes", rows: changes });
  const annex = layout.isAllocation ? sheet.annex?.(all.map(({ solution }) => solution)) : undefined;
  if (!annex) return tabs;
  const [titles, ...places] = withNumbers(annex.rows);
  const names = annex.rows.slice(1).map(([name]) => name);
  const rosters = all.map(({ name, rows }) => ({
    name: name === BEST_NAME ? "Best roster" : name.replace(/^\D+/, "Roster "),
    rows: rosterTable(layout, rows, names),
  }));
  return [...tabs, ...rosters, { name: "Places", rows: [[...titles, ...all.map(({ name }) => name)], ...places] }];
}

/** The sheets of what a result holds beside solutions. */
function otherTabs({ outcome, sheet, words }: Book): Tab[] {
  const { action, result } = outcome;
  if (action === "diverse") {
    const plots = Object.entries({ Curve: result.curve, "Trade-off": result.tradeoff });
    return plots.flatMap(([name, points]) => (points ? { name, rows: titled(pointRows(points)) } : []));
  }
  if (action === "count" || action === "check")
    return [{ name: capitalized(action), rows: titled(plainRows(outcome)) }];
  if (action !== "explain") return [];
  const ranges = words.element ? undefined : sheet.annex?.([]);
  if (ranges) {
    const numbers = withNumbers(ranges.rows);
    // The first two columns are the item and its buyer.
    return [{ name: "Ranges", rows: ranges.rows.map((row, at) => [...row.slice(0, 2), ...numbers[at].slice(2)]) }];
  }
  const [own] = plainRows({ ...outcome, kept: undefined });
  return [{ name: "Elements", rows: titled(plainRows(outcome), own.length) }];
}

/** The bytes of an .xlsx file: a summary, the solutions side by side and one by one, and the rosters of allocations. */
export function workbookBytes(outcome: Outcome): Promise<Uint8Array<ArrayBuffer>> {
  const description = describe(outcome.problem);
  const sheet = description.sheet(outcome.result, outcome.instance);
  const words = { ...description.words, ...sheet.words };
  const layout = layoutOf(outcome, sheet);
  const allRows = rowMaker(outcome);
  const rowsOf = (solution: unknown): Row[] =>
    allRows(solution).filter((row) => layout.subject[0].cell(row) !== undefined);
  const book = { outcome, sheet, words, layout, rowsOf };
  const all = gathered(solutionsOf(outcome) ?? [], book);
  const sizes = all.length > MOST_TABS ? [] : all.map(({ rows }) => rows.length);
  const solutions = all.length > 0 ? solutionTabs(book, all) : [];
  return bytesOf([summaryTab(outcome, sheet, words, sizes), ...solutions, ...otherTabs(book)]);
}
