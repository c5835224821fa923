import { BEST_NAME, type Compared, figureLegend, isNearExplanation, packItems } from "@div/catalogue";
import { capitalized, counted, expectObject, figure, type Kept, type Key, nounOf, rough, valueIn } from "@div/core";
import type { Table, View, ViewSolution, ViewWords } from "@div/views/still";
import { headline, keyFacts, resultOf } from "../content/headline.js";
import { afterBest, type Scene, sceneOf, spaced } from "../content/scene.js";
import { tradeoffOf } from "../content/tradeoff.js";
import { frame } from "../draw/figure.js";
import { BEST, markText } from "../draw/palette.js";
import { figureOf } from "../figures/choose.js";
import { shownCuts } from "../network/cuts.js";
import { overviewFigure } from "../network/overview.js";
import type { Picture, Subject, ViewOptions } from "../types.js";
import { changesOf, explanationTable } from "./explanation.js";
import { cutMap } from "./map.js";
import { pitPlan } from "./plan.js";
import { kindOf, solutionTable } from "./rows.js";

/** Nobody reads more columns than this side by side. */
const MOST_SOLUTIONS = 50;
/** A page with more rows than this would take long to open, so it shows fewer solutions where that helps. */
const MOST_ROWS = 250_000;
/** Of more items than this, those that no selection holds are only counted. */
const MOST_ITEMS = 20_000;

function baseName(path: string): string {
  return path.replace(/^.*[/\\]/s, "");
}

function isUnique(scene: Scene): boolean {
  return resultOf(scene, "diverse")?.unique === true && scene.repeats.length === 1;
}

/** The solutions to show, after any best. A unique one is shown once, however many were asked for. */
function shownOf(scene: Scene): number[] {
  const { count, focus, sheet } = scene;
  if (count === 0) return [];
  if (isUnique(scene)) return afterBest(scene, [focus ?? 0]);
  for (let most = Math.min(count, MOST_SOLUTIONS); ; most = Math.ceil(most / 2)) {
    const numbered = spaced(count, most, focus);
    const keys = new Set<Key>();
    for (const index of numbered) sheet.cells(scene.solutions[index], (key) => keys.add(key));
    const fits = keys.size <= Math.max(MOST_ROWS, 2 * scene.members(0).length);
    if (fits || most <= 2) return afterBest(scene, numbered);
  }
}

function wordsOf({ sheet, words, noun }: Scene): ViewWords {
  const entry = nounOf(words.cell ?? "element");
  return {
    solution: noun,
    row: nounOf(sheet.titles[0]).one,
    rows: words.rows ?? sheet.elements,
    entry: entry.one,
    entries: entry.many,
    absent: words.absent?.replace(/[()]/g, "") ?? "none",
    amount: sheet.amount && sheet.titles.at(-1),
  };
}

/** The figures of some solutions by their marks, after their titles. Where a problem has none, their sizes serve. */
function figuresOf(scene: Scene, shown: readonly number[]): string[][] {
  const { sheet, words, figures, solutionAt } = scene;
  const byMark = new Map(figures.map(([mark, ...cells]) => [mark, cells]));
  const rows = [figures[0]?.slice(1) ?? [], ...shown.map((index) => byMark.get(markText(index)) ?? [])];
  const add = (title: string, cells: readonly string[]): void => {
    if (!rows[0].includes(title)) for (const [at, cell] of [title, ...cells].entries()) rows[at].push(cell);
  };
  const values = shown.flatMap((index) => valueIn(solutionAt(index)) ?? []);
  if (figures.length === 0 && values.length === shown.length) {
    add(
      capitalized(words.value ?? "cost"),
      values.map((value) => rough(value, values)),
    );
  }
  if (!words.cell)
    add(
      capitalized(sheet.elements),
      shown.map((index) => figure(scene.members(index).length)),
    );
  return rows;
}

function solutionsOf(
  scene: Scene,
  shown: readonly number[],
  patterns: View["patterns"],
  figures: string[][],
): ViewSolution[] {
  const names = shown.map((index) => (index === BEST.index ? BEST_NAME : `${capitalized(scene.noun)} ${index + 1}`));
  const areEqual = (a: number, b: number): boolean =>
    patterns.every((pattern) => String(pattern[a]) === String(pattern[b]));
  return shown.map((index, at) => ({
    mark: markText(index),
    name: names[at],
    isBest: index === BEST.index,
    sameAs: names.slice(0, at).find((_, earlier) => areEqual(earlier, at)),
    figures: figures[at],
  }));
}

/** Every right agent with its places and its kept columns. Without the instance, only those that have a partner. */
function hostsOf(scene: Scene, entries: View["entries"], kept: readonly Kept[] = []): View["hosts"] {
  if (!scene.sheet.partners || scene.count === 0) return undefined;
  const known = scene.sheet.annex?.([scene.solutions[0]])?.rows.slice(1);
  const tables = kept.filter(({ of }) => of === "right");
  const list = (known ?? [...new Set(entries.map(({ name }) => name))].map((name) => [name])).map(([name, places]) => ({
    name,
    places,
    cells: tables.flatMap(({ columns, rows }) => columns.map((_, at) => rows.get(name)?.[at] ?? "")),
  }));
  return { titles: tables.flatMap(({ columns }) => columns), list };
}

/** The pictures that the views do not draw themselves. None of them holds more of the input than the result does. */
async function picturesOf(scene: Scene, hasMap: boolean): Promise<View["pictures"]> {
  const { subject, count } = scene;
  const pictures: View["pictures"][number][] = [];
  if (subject.problem === "cuts" && count > 0 && !hasMap) {
    const words = { title: "Where the cuts lie", subtitle: "" };
    const svg = frame({ ...overviewFigure(scene, subject, shownCuts(scene, subject)), ...words }).markup;
    pictures.push({ id: "solutions", title: words.title, svg, leads: true });
  }
  const wanted: Picture[] = ["distances", "curve"];
  if (subject.problem === "prices") wanted.unshift("solutions");
  if (!isNearExplanation(subject.result)) wanted.push("poset");
  for (const id of wanted) {
    const drawn = await figureOf(scene, id);
    if (!drawn || drawn.saysNothing) continue;
    // The page's own heading already says what a leading picture's would.
    const words = id === "solutions" ? { title: "The prices, each within its range", subtitle: "" } : drawn;
    const svg = frame({ ...drawn, ...words }).markup;
    pictures.push({ id, title: words.title, svg, leads: id === "solutions" || undefined });
  }
  return pictures;
}

/** How to read the table of the solutions, and what it leaves out. */
function legendOf(scene: Scene, shown: readonly number[], words: ViewWords, unlisted: number): string {
  const { sheet, count, noun, solutions } = scene;
  const numbered = shown.filter((index) => index !== BEST.index).length;
  const isScored = count > 0 && sheet.partners?.(solutions[0])[0]?.score !== undefined;
  const detail = isScored ? "score" : "rank of it";
  return [
    sheet.partners ? `After each ${words.entry} stands the ${words.row}'s ${detail}.` : scene.words.legend,
    shown.length > 1 && scene.words.cell && "A tinted cell differs from the first column.",
    unlisted > 0 && `Not listed, since no ${noun} here holds them: ${counted(unlisted, `more ${words.row}`)}.`,
    !isUnique(scene) &&
      numbered < count &&
      `Shows ${numbered} of the ${counted(count, noun)}, evenly spaced. CSV and JSON hold them all.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The view of a subject that has been checked. */
export async function sceneView(scene: Scene, { title, files = [], kept, leftOut }: ViewOptions): Promise<View> {
  const { subject, focus } = scene;
  const shown = shownOf(scene);
  const words = wordsOf(scene);
  const items = subject.problem === "closures" && shown.length > 0 ? packItems(subject.items).ids : [];
  const rest = leftOut && items.length <= MOST_ITEMS ? items.keys() : [];
  const { titles, groups, patterns, entries } = solutionTable(scene, shown, words, { kept, rest });
  const unlisted = items.length - groups.reduce((sum, { rows }) => sum + rows.length, 0);
  const table: Table = { titles, groups, legend: legendOf(scene, shown, words, unlisted) };
  const explanation = scene.explanation && explanationTable(scene, scene.explanation, kept);
  const changes = changesOf(scene, kept);
  const mapped = [shown.length > 0 ? table : explanation, changes?.table].flatMap((one) => one?.groups ?? []);
  const map =
    subject.problem === "cuts"
      ? await cutMap(
          scene,
          subject,
          mapped.flatMap(({ rows }) => rows),
        )
      : undefined;
  const [figureTitles, ...figures] = figuresOf(scene, shown);
  return {
    title: title ?? headline(scene),
    summary: keyFacts(scene),
    notes: subject.result.notes.map((note) =>
      files.reduce((text, path) => text.split(path).join(baseName(path)), note),
    ),
    files: files.map(baseName),
    words,
    kind: kindOf(scene),
    solutions: solutionsOf(scene, shown, patterns, figures),
    focus: focus === undefined ? undefined : shown.indexOf(focus),
    figures: { titles: figureTitles, legend: figureLegend(scene.words, scene.sheet, subject.result as Compared) },
    table,
    patterns,
    entries,
    explanation,
    changes,
    hosts: hostsOf(scene, entries, kept),
    map,
    plan: subject.problem === "closures" ? pitPlan(scene, subject, shown) : undefined,
    tradeoff: tradeoffOf(scene),
    pictures: await picturesOf(scene, map !== undefined),
  };
}

/**
 * @internal A result as the plain data that the views show. It holds nobody's list of preferences and no position in
 * the other side's ranking, and of a network only the geometry beside what the result names.
 */
export async function viewOf(subject: Subject, options: ViewOptions = {}): Promise<View> {
  expectObject(options, "options");
  return sceneView(sceneOf(subject, options.focus), options);
}
