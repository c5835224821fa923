import { counted, few, figure, keptColumns, printable, roughCount } from "@div/core";
import type { StepPoset } from "@div/lattice";
import type { NearExplanation, Results } from "@div/problem";
import { closestCalls, elementName } from "@div/runner";
import { type Block, prose, series, shortTable } from "./layout.js";
import { MOST_ROWS, type Page, SEE_ALL, SEE_JSON } from "./page.js";
import { shorten } from "./width.js";

/** These keep an explanation to a screen or two. */
const MOST_LISTED = 24;
const MOST_STEPS = 15;
const STEP_LINES = 4;
const MOST_CALLS = 12;

type Explanation = Results<unknown>["explain"];

/** A step is a join-irreducible. */
function overview(
  { count, countAtLeast, joinIrreducibles, independentParts = 1 }: Explanation,
  { sheet, scope }: Page,
): string {
  const { noun } = sheet;
  if (count === "1") return `The ${noun} is unique${scope}.`;
  const known = count ?? countAtLeast;
  const many = known ? `There are ${roughCount(known, count !== undefined, noun)}${scope}. ` : "";
  if (joinIrreducibles === undefined) return many.trimEnd();
  const parts = independentParts > 1 ? `, in ${figure(independentParts)} independent groups` : "";
  const steps = counted(joinIrreducibles, "step leads", "steps lead");
  return `${many}${steps} from one extreme to the other${parts}.`;
}

/** A step takes a line for each element that it removes or adds, up to a few. */
function stepTable({ steps, covers }: StepPoset, element: (spelling: string) => string, width: number): Block {
  const brief = (spellings: readonly string[]): string[] => {
    const shown = spellings.slice(0, spellings.length > STEP_LINES ? STEP_LINES - 1 : STEP_LINES);
    const lines = shown.map((spelling) => shorten(printable(element(spelling)), Math.floor(width * 0.35)));
    return shown.length < spellings.length ? [...lines, `and ${figure(spellings.length - shown.length)} more`] : lines;
  };
  const rows = steps.slice(0, MOST_STEPS).flatMap((step, at) => {
    const removes = brief(step.removes);
    const adds = brief(step.adds);
    const before = covers.filter(([, later]) => later === at).map(([earlier]) => earlier + 1);
    return Array.from({ length: Math.max(1, removes.length, adds.length) }, (_, line) =>
      line === 0 ? [String(at + 1), removes[0], adds[0], few(before)] : ["", removes[line], adds[line]],
    );
  });
  return shortTable([["Step", "Removes", "Adds", "After"], ...rows], steps.length - MOST_STEPS, SEE_JSON);
}

function elementList(title: string, spellings: readonly string[], { sheet, width }: Page, most = MOST_LISTED): Block {
  const items = spellings.map((spelling, at) => (at < most ? elementName(sheet, spelling) : ""));
  return series(title, items, width, most);
}

/** The closest calls, and then what is in all, some or none of the solutions within the budget. */
export function nearExplainBlocks(result: NearExplanation, page: Page): Block[] {
  const { sheet, words, width } = page;
  const { forced, varying, undecided, never = [] } = result;
  const { titles, calls, total, legend } = closestCalls(result, sheet, MOST_CALLS);
  const every = `every ${words.short} within the budget`;
  const list = (title: string, spellings: readonly string[]): Block =>
    elementList(`${title} (${figure(spellings.length)})`, spellings, page, MOST_CALLS);
  const nothing = `Nothing is ${undecided.length > 0 ? "proved to be " : ""}in ${every}.`;
  const isCut = Math.max(total, forced.length, never.length) > MOST_CALLS;
  const lists = [
    ...(forced.length > 0 ? list(`In ${every}`, forced) : [nothing]),
    ...list("In some but not all", varying),
    ...list("Undecided", undecided),
    ...list("In none", never),
    ...(isCut ? [SEE_ALL] : []),
  ];
  if (total === 0) return [[`Only one ${sheet.noun} is within the budget.`], lists];
  const heading =
    total > calls.length ? `The ${figure(calls.length)} closest calls of ${figure(total)}:` : "The closest calls:";
  const kept = keptColumns(sheet, sheet.keyOf ? page.kept : []);
  const rows = calls.map(({ element, cells }) => {
    const key = kept.titles.length > 0 ? sheet.keyOf?.(element) : undefined;
    return [...cells, ...(key === undefined ? [] : kept.cells(key))];
  });
  return [[heading, ...shortTable([[...titles, ...kept.titles], ...rows], 0, "")], prose(legend, width), lists];
}

/** What is forced, what varies between which extremes, and the steps from the one extreme to the other. */
export function explainBlocks(result: Explanation, page: Page): Block[] {
  const { sheet, words, width } = page;
  const { forced, varying, never = [], bottom = [], top = [], poset } = result;
  const summary = prose(overview(result, page), width);
  const ranges = sheet.annex?.([])?.rows;
  if (ranges) return [summary, shortTable(ranges.slice(0, MOST_ROWS + 1), ranges.length - 1 - MOST_ROWS, SEE_JSON)];
  const element = (spelling: string): string => elementName(sheet, spelling);
  const list = (title: string, spellings: readonly string[]): Block => elementList(title, spellings, page);
  const common = forced.length > 0 ? list(`In every ${words.short}`, forced) : [`Nothing is in every ${words.short}.`];
  const also = forced.length > 0 ? " also has" : " has";
  const cut = Math.max(forced.length, varying.length, never.length) > MOST_LISTED ? [SEE_JSON] : [];
  return [
    summary,
    [...common, ...list("In some but not all", varying), ...list(`In no ${words.short}`, never)],
    [...(words.ends ?? []).flatMap((end, at) => list(`The ${end}${also}`, at === 0 ? bottom : top)), ...cut],
    poset && poset.steps.length > 0 ? stepTable(poset, element, width) : [],
  ];
}
