// The tables of a view whose rows are elements that a result spells out.
import {
  changeRows,
  closestCalls,
  type Explanation,
  elementName,
  elementTitle,
  isNearExplanation,
  moveChains,
  type NearExplanation,
} from "@div/catalogue";
import { type Kept, keptColumns } from "@div/core";
import type { Group, Row, Table, View } from "@div/views/still";
import { latticeFacts, resultOf } from "../content/headline.js";
import type { Scene } from "../content/scene.js";
import { rowMaker } from "./rows.js";

/** An explanation that only accompanies solutions is left at its sentence if it has more elements. */
const MOST_ACCOMPANYING = 2000;

/** Makes the row of a spelled element. It has its own columns where it is a row of the sheet. */
function elementRows(scene: Scene, kept?: readonly Kept[]): { titles: string[]; rowOf(element: string): Row } {
  const { sheet, words } = scene;
  const keyed = rowMaker(scene, kept);
  const titles = sheet.keyOf ? keyed.titles : [elementTitle(sheet)];
  const rowOf = (element: string): Row => {
    const key = sheet.keyOf?.(element);
    const cells = titles.map((_, at) => (at === 0 ? elementName(sheet, element) : ""));
    return key === undefined ? { cells, element: words.element && element } : keyed.rowOf(key);
  };
  return { titles, rowOf };
}

function filled(groups: readonly Group[]): Group[] {
  return groups.filter(({ rows }) => rows.length > 0);
}

function regretTable(scene: Scene, result: NearExplanation, kept?: readonly Kept[]): Table {
  const { titles, rowOf } = elementRows(scene, kept);
  const { titles: costTitles, calls, legend } = closestCalls(result, scene.sheet, Infinity);
  const priced = calls.map(({ element, cost, isBound, cells: [, held, amount] }): Row => {
    const row = rowOf(element);
    const isHeld = held === "yes" || (held === "no" ? false : undefined);
    return { ...row, cells: [...row.cells, held, amount], isHeld, regret: isBound && cost === 0 ? undefined : cost };
  });
  const open = new Set(calls.map(({ element }) => element));
  const settled = (elements: readonly string[], isHeld: boolean): Row[] =>
    elements
      .filter((element) => !open.has(element))
      .map(rowOf)
      .map((row) => ({ ...row, isHeld, cells: [...row.cells, isHeld ? "yes" : "no", "over the budget"] }));
  const groups = [
    { title: "The closest calls", rows: priced },
    { title: `In every ${scene.noun} within the budget`, rows: settled(result.forced, true) },
    { title: "Undecided", rows: result.undecided.filter((element) => !open.has(element)).map(rowOf) },
    { title: `In no ${scene.noun} within the budget`, rows: settled(result.never ?? [], false) },
  ];
  return { titles: [...titles, ...costTitles.slice(1)], groups: filled(groups), legend };
}

/** What is fixed and what varies. */
export function explanationTable(scene: Scene, explanation: Explanation, kept?: readonly Kept[]): Table {
  if (isNearExplanation(explanation)) return regretTable(scene, explanation, kept);
  const { noun, words, action } = scene;
  const { titles, rowOf } = elementRows(scene, kept);
  const { forced, varying, never, bottom, top } = explanation;
  const [least, greatest] = words.ends ?? [`least ${noun}`, `greatest ${noun}`];
  const isAsked = action === "explain";
  const lists: [string, string[] | undefined, boolean?][] = [
    ["In some but not all", varying],
    [`In every ${noun}`, forced, true],
    [`In no ${noun}`, isAsked ? never : [], false],
    [`Also in the ${least}`, bottom],
    [`Also in the ${greatest}`, top],
  ];
  const groups = (isAsked || forced.length + varying.length <= MOST_ACCOMPANYING ? lists : []).map(
    ([title, elements = [], isHeld]) => ({ title, rows: elements.map((element) => ({ ...rowOf(element), isHeld })) }),
  );
  return { titles, groups: filled(groups), legend: isAsked ? "" : latticeFacts(explanation, scene) };
}

/** How the solution of `best` differs from the saved one, or from the best. */
export function changesOf(scene: Scene, kept?: readonly Kept[]): View["changes"] {
  const result = resultOf(scene, "best");
  const { moves, removed = [], added = [], reference } = result ?? {};
  if (!result || removed.length + added.length === 0) return undefined;
  const title = `Changes from the ${reference ? "best" : `saved ${scene.noun}`}`;
  if (moves) {
    const further = keptColumns(scene.sheet, kept);
    const [own, ...cells] = changeRows(result, scene.sheet);
    const titles = [...own, ...further.titles];
    const groups = [
      { title: "Who changes", rows: cells.map((row) => ({ cells: [...row, ...further.cells(row[0])] })) },
    ];
    return { title, chains: moveChains(moves, scene.sheet, result.gone), table: { titles, groups, legend: "" } };
  }
  const { titles, rowOf } = elementRows(scene, kept);
  const groups = [
    { title: "Removed", rows: removed.map((element) => ({ ...rowOf(element), isHeld: false })) },
    { title: "Added", rows: added.map((element) => ({ ...rowOf(element), isHeld: true })) },
  ];
  return { title, chains: [], table: { titles, groups: filled(groups), legend: "" } };
}
