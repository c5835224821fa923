import { counted, few, figure, type Key, keptColumns, rough, type SolutionSheet, valueIn } from "@div/core";
import { BEST_NAME } from "@div/runner";
import { type Block, column, columnsOf, prose, series, sideBySide, spanOf } from "./layout.js";
import { MOST_ROWS, type Page, SEE_ALL } from "./page.js";

const MOST_SHARED = 12;

export interface Lineup {
  readonly solutions: readonly unknown[];
  readonly allDiffer: boolean;
  /** The best solution, to set before them. */
  readonly best?: unknown;
  /** Whether a table of figures has given their values. */
  readonly hasFigures: boolean;
}

/** The rows that are the same in every solution, with their cell, and the others in order of appearance. */
function splitRows(solutions: ReadonlyMap<string, unknown>, { cells }: SolutionSheet): [[Key, string][], Key[]] {
  const rows = new Map<Key, { cell: string; alike: number }>();
  for (const solution of solutions.values()) {
    cells(solution, (key, cell) => {
      const row = rows.get(key);
      if (!row) rows.set(key, { cell, alike: 1 });
      else if (row.cell === cell) row.alike++;
    });
  }
  const shared: [Key, string][] = [];
  const varying: Key[] = [];
  for (const [key, { cell, alike }] of rows) {
    if (alike === solutions.size) shared.push([key, cell]);
    else varying.push(key);
  }
  return [shared, varying];
}

/** The rows that come first in the input, so that a shortened table still shows something of every solution. */
function firstRows(keys: readonly Key[]): readonly Key[] {
  if (keys.length <= MOST_ROWS || typeof keys[0] === "string") return keys.slice(0, MOST_ROWS);
  const last = Float64Array.from(keys as number[]).sort()[MOST_ROWS - 1];
  return keys.filter((key) => (key as number) <= last);
}

function cellsOf(solution: unknown, keys: readonly Key[], { sheet, words }: Page): string[] {
  const cells = new Map(keys.map((key) => [key, words.absent ?? "·"]));
  sheet.cells(solution, (key, cell) => cells.has(key) && cells.set(key, cell));
  return [...cells.values()];
}

/** The kept columns that describe each row's partners in one solution. */
function partnerColumns(
  solution: unknown,
  keys: readonly Key[],
  { sheet, kept = [] }: Page,
): ReturnType<typeof column>[] {
  const tables = kept.filter(({ of }) => of === "right");
  const partners = (tables.length > 0 && sheet.partners?.(solution)) || [];
  const names = keys.map((key) => partners.filter(({ agent }) => agent === key).map(({ name }) => name));
  return tables.flatMap(({ columns, rows }) =>
    columns.map((title, at) =>
      column([title, ...names.map((own) => own.flatMap((name) => rows.get(name)?.[at] || []).join(", "))]),
    ),
  );
}

function table(solutions: ReadonlyMap<string, unknown>, keys: readonly Key[], page: Page): Block[] {
  const { sheet, words, width } = page;
  const kept = keptColumns(sheet, page.kept);
  const lone = solutions.size === 1;
  const shown = firstRows(keys);
  const columns = columnsOf([
    [...sheet.titles, ...kept.titles],
    ...shown.map((key) => [...sheet.describe(key), ...kept.cells(key)]),
  ]);
  let fitted = 0;
  for (const [name, solution] of solutions) {
    const next = column([lone ? (words.cell ?? "") : name, ...cellsOf(solution, shown, page)]);
    if (fitted >= 2 && spanOf([...columns, next]) > width) break;
    if (!lone || words.cell) columns.push(next);
    fitted++;
  }
  if (lone) columns.push(...partnerColumns([...solutions.values()][0], shown, page));
  const hidden: string[] = [];
  if (keys.length > shown.length)
    hidden.push(`${figure(keys.length - shown.length)} of the ${figure(keys.length)} ${words.rows ?? sheet.elements}`);
  if (solutions.size > fitted)
    hidden.push(`${figure(solutions.size - fitted)} of the ${counted(solutions.size, words.short)}`);
  const foot = [words.legend ?? "", hidden.length > 0 ? `Not shown: ${few(hidden)}. ${SEE_ALL}` : ""];
  return [sideBySide(columns), prose(foot, width)];
}

/** Each different solution under its first name, and the repeats in words. Any best comes first. */
function withoutRepeats(
  { solutions, allDiffer, best }: Lineup,
  sheet: SolutionSheet,
): [Map<string, unknown>, string[]] {
  const numbered = solutions.map((solution, at): [string, unknown] => [String(at + 1), solution]);
  if (allDiffer && !best) return [new Map(numbered), []];
  const kept = new Map<string, unknown>();
  const namesOf = new Map<string, string[]>();
  for (const [name, solution] of best ? [[BEST_NAME, best] as const, ...numbered] : numbered) {
    const cells: [Key, string][] = [];
    sheet.cells(solution, (key, cell) => cells.push([key, cell]));
    const text = JSON.stringify(cells);
    if (namesOf.get(text)?.push(name)) continue;
    namesOf.set(text, [name]);
    kept.set(name, solution);
  }
  const repeated = [...namesOf.values()].filter((names) => names.length > 1);
  return [kept, repeated.map(([first, ...rest]) => `${few(rest)} ${rest.length > 1 ? "repeat" : "repeats"} ${first}`)];
}

/** What the solutions share, said once, and then a table of how they differ. A lone solution is shown whole. */
export function compare(lineup: Lineup, page: Page): Block[] {
  const { sheet, words, width } = page;
  const all = lineup.solutions;
  const [solutions, repeats] = withoutRepeats(lineup, sheet);
  const [shared, varying] = splitRows(solutions, sheet);
  const remarks = (sheet.remarks?.([...solutions.values()]) ?? []).flatMap(([title, items]) =>
    series(title, items, width),
  );
  const amounts = lineup.hasFigures ? [] : all.flatMap((solution) => valueIn(solution) ?? []);
  const different = [...new Set(amounts)];
  const texts = new Map(different.map((amount) => [amount, rough(amount, different)]));
  const values = amounts.map((amount) => texts.get(amount) as string);
  const worth = series(`The ${words.value} of ${all.length > 1 ? "each" : `the ${words.short}`}`, values, width);
  if (solutions.size === 1) {
    const keys = shared.map(([key]) => key);
    return [worth, ...(keys.length > 0 ? table(solutions, keys, page) : [[`The ${words.short} is empty.`]]), remarks];
  }
  const { cells } = keptColumns(sheet, page.kept);
  const item = (key: Key, cell: string): string => {
    const further = cells(key).filter(Boolean);
    return sheet.shared(key, cell) + (further.length > 0 ? ` [${further.join(", ")}]` : "");
  };
  const items = shared.map(([key, cell], at) => (at < MOST_SHARED ? item(key, cell) : ""));
  const common = series(lineup.best ? "In all of these" : `In every ${words.short}`, items, width, MOST_SHARED);
  const [grid, foot] = table(solutions, varying, page);
  const seeAll = shared.length > MOST_SHARED && !foot.join(" ").includes(SEE_ALL) ? [SEE_ALL] : [];
  return [[...worth, ...common, ...seeAll], grid, [...foot, ...series("Shown once", repeats, width, 6)], remarks];
}
