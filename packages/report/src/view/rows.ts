// The rows of a view, in groups.
import { type Kept, type Key, keptColumns, rough } from "@div/core";
import { type Entry, type Group, ordinal, type Row, type Table, type View } from "@div/views/still";
import type { Scene } from "../content/scene.js";

/** Up to this many rows that differ are read best in one table. */
const FEW_ROWS = 24;
/** With more groups than this, rows go by how many solutions hold them, and not by which. */
const MOST_GROUPS = 40;

/** Makes the row of a key, with its kept columns. */
export function rowMaker(
  { sheet, subject, words }: Scene,
  kept?: readonly Kept[],
): { titles: string[]; rowOf(key: Key): Row } {
  const further = keptColumns(sheet, kept);
  const rowOf = (key: Key): Row => {
    const cells = [...sheet.describe(key), ...further.cells(key)];
    const element = words.element && (sheet.element?.(key) ?? cells[0]);
    return {
      cells,
      element: element === cells[0] || element,
      amount: sheet.amount?.(key),
      place: subject.problem === "cuts" ? Number(key) : undefined,
    };
  };
  return { titles: [...sheet.titles, ...further.titles], rowOf };
}

/** Gives one number to the things that have the same text. */
class Numbering<T> {
  readonly list: T[] = [];
  readonly #numbers = new Map<string, number>();

  of(text: string, make: () => T): number {
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.list.push(make()) - 1);
    return this.#numbers.get(text) as number;
  }
}

export function kindOf({ sheet, words }: Scene): View["kind"] {
  return sheet.partners ? "allocation" : words.cell ? "vector" : "set";
}

/** For each key, what it has: the position of a solution and the number of an entry, and so on by turns. */
function holdings(scene: Scene, shown: readonly number[], entries: Numbering<Entry>): Map<Key, number[]> {
  const { sheet, words } = scene;
  const held = new Map<Key, number[]>();
  const add = (key: Key, ...numbers: number[]): void => {
    if (held.get(key)?.push(...numbers) === undefined) held.set(key, numbers);
  };
  shown.map(scene.solutionAt).forEach((solution, at) => {
    if (!sheet.partners) {
      sheet.cells(solution, (key, cell) =>
        add(
          key,
          at,
          entries.of(cell, () => ({ name: words.cell ? cell : "" })),
        ),
      );
      return;
    }
    for (const { agent, name, rank, score } of sheet.partners(solution)) {
      const entry = (): Entry => ({ name, rank, detail: score === undefined ? ordinal(rank) : rough(score) });
      add(agent, at, entries.of(`${rank} ${score} ${name}`, entry));
    }
    for (const agent of sheet.alone?.(solution) ?? []) add(agent);
  });
  return held;
}

function patternOf(holding: readonly number[], solutions: number): number[][] {
  const pattern = Array.from({ length: solutions }, (): number[] => []);
  for (let at = 0; at < holding.length; at += 2) pattern[holding[at]].push(holding[at + 1]);
  return pattern;
}

/** The group of a pattern. Groups are sorted by `order`, and then by their size. */
type Heading = Omit<Group, "rows"> & { readonly order: number };

function setHeading(pattern: readonly number[][], way: "one" | "which" | "how many"): Heading {
  const holders = [...pattern.keys()].filter((at) => pattern[at].length > 0);
  const all = pattern.length;
  if (holders.length === 0) return { title: all > 1 ? "In none of them" : "Left out", order: 2 };
  if (holders.length === all) return { title: all > 2 ? `In all ${all}` : all > 1 ? "In both" : "Chosen", order: 1 };
  if (way === "one") return { title: "In some but not all", order: 0 };
  if (way === "which") return { title: "Only in", holders, order: 0 };
  return { title: `In ${holders.length} of the ${all}`, order: -holders.length };
}

function entryHeading(pattern: readonly number[][], isFew: boolean, words: View["words"]): Heading {
  const outcomes = new Set(pattern.map(String)).size;
  const all = pattern.length > 2 ? `all ${pattern.length}` : "both";
  if (outcomes > 1)
    return isFew ? { title: "Differ", order: 0 } : { title: `${outcomes} different outcomes`, order: -outcomes };
  const absent = words.absent[0].toUpperCase() + words.absent.slice(1);
  if (pattern[0].length === 0) return { title: pattern.length > 1 ? `${absent} in ${all}` : absent, order: 1 };
  return { title: pattern.length > 1 ? `The same in ${all}` : `With their ${words.entries}`, order: 2 };
}

function headingsOf(scene: Scene, patterns: number[][][], rows: readonly Row[], words: View["words"]): Heading[] {
  const varies = patterns.map((pattern) => new Set(pattern.map(String)).size > 1);
  const isFew = rows.filter(({ pattern = 0 }) => varies[pattern]).length <= FEW_ROWS;
  if (kindOf(scene) !== "set") return patterns.map((pattern) => entryHeading(pattern, isFew, words));
  const way = isFew ? "one" : patterns.length <= MOST_GROUPS ? "which" : "how many";
  return patterns.map((pattern) => setHeading(pattern, way));
}

/**
 * What some solutions hold. Linear in the number of rows times that of the solutions.
 * @param rest The keys of further rows, which none of them need hold.
 */
export function solutionTable(
  scene: Scene,
  shown: readonly number[],
  words: View["words"],
  { kept, rest = [] }: { kept?: readonly Kept[]; rest?: Iterable<Key> },
): Pick<View, "patterns" | "entries"> & Omit<Table, "legend"> {
  const entries = new Numbering<Entry>();
  const patterns = new Numbering<number[][]>();
  const held = holdings(scene, shown, entries);
  for (const key of rest) if (!held.has(key)) held.set(key, []);
  const { titles, rowOf } = rowMaker(scene, kept);
  const rows = Array.from(
    held,
    ([key, holding]): Row => ({
      ...rowOf(key),
      pattern: patterns.of(String(holding), () => patternOf(holding, shown.length)),
    }),
  );
  // What weighs most comes first, so that a pit's list opens on its ore and not on its waste.
  if (rows.length > FEW_ROWS) rows.sort((a, b) => Math.abs(b.amount ?? 0) - Math.abs(a.amount ?? 0));

  const headings = headingsOf(scene, patterns.list, rows, words);
  const names = headings.map(({ title, holders }) => `${title} ${holders}`);
  const groups = new Map<string, Heading & { rows: Row[] }>();
  for (const row of rows) {
    const at = row.pattern as number;
    if (!groups.get(names[at])?.rows.push(row)) groups.set(names[at], { ...headings[at], rows: [row] });
  }
  const sorted = [...groups.values()].sort((a, b) => a.order - b.order || b.rows.length - a.rows.length);
  return {
    titles,
    groups: sorted.map(({ order: _, ...group }) => group),
    patterns: patterns.list,
    entries: entries.list,
  };
}
