import { counted, few, figure, rough } from "@div/core";
import type { DisjointResult } from "@div/disjoint";
import type { CheckResult, DiverseResult } from "@div/diverse";
import type { ChosenResult } from "@div/problem";
import { changeSentences, elementName, overlapSentences, type Settings, score, scoreWords } from "@div/runner";
import { type Block, prose, wrap } from "./layout.js";
import { MOST_ROWS, type Page, SEE_ALL } from "./page.js";

type Figures<R> = Omit<R, "solutions">;

/** How many of the solutions differ, and by how much unless the score has said so. */
function spreadSentence({
  k,
  measure,
  overlap,
  saved,
  distinct,
  minDistance,
}: Figures<DiverseResult<unknown>>): string {
  if (k === 1) return "";
  if (distinct < k)
    return `${figure(distinct)} of ${saved ? "the new ones" : "them"} ${distinct > 1 ? "are" : "is"} distinct.`;
  if (measure === "min" && overlap === undefined && !saved) return "";
  const all = saved ? "The new ones" : k > 2 ? "All" : "Both";
  const apart = k > 2 ? `the closest two${saved ? " of them" : ""} are` : "they are";
  return `${all} are distinct, and ${apart} ${rough(minDistance)} apart.`;
}

/** How many solutions, how diverse, and whether that is proved to be the most. */
export function diverseSentences(
  result: Figures<DiverseResult<unknown>>,
  { unlike }: Settings,
  { sheet }: Page,
): string[] {
  const { noun } = sheet;
  const { k, measure, diversity, optimal, upperBound, saved, unique } = result;
  if (unique && result.budget !== undefined) return [`Only one ${noun} is within the budget.`];
  if (unique && saved) return [`The ${noun} is unique.`];
  if (unique) return [`The ${noun} is unique, so the diversity is ${score(diversity, measure)} (${measure}).`];
  const bound =
    upperBound === undefined ? "" : `; the optimum is at most ${score(upperBound, measure, diversity, "upper")}`;
  const proof = optimal ? "proved optimal" : `not proved optimal${bound}`;
  const others = unlike === "best" ? "the best" : counted(saved ?? 0, "saved one");
  const many = saved ? `${counted(k, `new ${noun}`)}, chosen to differ from ${others} too.` : `${counted(k, noun)}.`;
  const spread = spreadSentence(result);
  if (result.overlap !== undefined) return [many, ...overlapSentences(result, sheet), spread];
  if (saved || measure === "min") return [many, `${scoreWords(result)}, ${proof}.`, spread];
  return [
    `${counted(k, noun)} with diversity ${score(diversity, measure, upperBound)} (${measure}), ${proof}.`,
    spread,
  ];
}

/** How many disjoint solutions there can be. */
export function disjointSentence({ size, forced }: Figures<DisjointResult<unknown>>, { sheet, words }: Page): string {
  const shared = `the ${counted(forced, "element")} that every ${words.short} has`;
  if (size === 1) return `No two ${sheet.noun}s are disjoint, so the most is 1.`;
  return `${counted(size, sheet.noun)} with nothing in common${forced > 0 ? ` but ${shared}` : ""}: the most there can be.`;
}

type Chosen = Figures<ChosenResult<unknown>>;

/** What made the solution the best, and how it differs from a saved one or from the best without demands. */
export function bestSentences(result: Chosen, options: Settings, page: Page): string[] {
  const { sheet, words } = page;
  const changes = changeSentences(result, sheet, words);
  if (result.changes === undefined) return [criterionSentence(result, page)];
  if (!result.reference) return [`The ${sheet.noun} closest to the saved one.`, ...changes];
  const demands = (word: string, given: Settings[string]): string[] => {
    const names = [given ?? []].flat().map((spelling) => elementName(sheet, String(spelling)));
    return names.length > 0 ? [`${word} ${few(names)}`] : [];
  };
  const wanted = [...demands("with", options.require), ...demands("without", options.forbid)].join(", and ");
  if (!wanted) return [options.by ? criterionSentence(result, page) : `The best ${sheet.noun}.`];
  const found = `The best ${sheet.noun} ${result.optimal ? "" : "found "}${wanted}.`;
  return [found, ...(changes.length > 0 ? changes : ["It is also the best without these demands."])];
}

function criterionSentence({ by, cost, size, optimal, upperBound = 0 }: Chosen, { sheet, words }: Page): string {
  const proof = optimal ? "which is proved the most" : `and none has more than ${figure(upperBound)}`;
  if (size !== undefined) return `The ${sheet.noun} ${words.best[by]} has ${figure(size)}, ${proof}.`;
  return `The ${sheet.noun} ${words.best[by]}${cost === undefined ? "" : ` (${rough(cost)})`}.`;
}

function scoreSentence(result: CheckResult): string {
  const { diversity, optimum, upperBound, overlap, lowerBound = 0, optimal, measure, k } = result;
  if (diversity === undefined) return "";
  const own = scoreWords(
    { k, measure, diversity, overlap, lowerBound, upperBound: optimum ?? upperBound },
    k > 1 ? "Their" : "Its",
  );
  if (overlap !== undefined && !optimal)
    return `${own}; the optimum is at least ${rough(lowerBound, [overlap], "lower")}.`;
  if (optimal) return `${own}, which is the optimum.`;
  if (optimum !== undefined) return `${own}; the optimum is ${score(optimum, measure, diversity)}.`;
  return upperBound === undefined
    ? `${own}.`
    : `${own}; the optimum is at most ${score(upperBound, measure, diversity, "upper")}.`;
}

/** Which solutions are infeasible and why, or else their diversity beside the optimum. */
export function checkBlock(result: CheckResult, width: number): Block {
  const { verdicts, k } = result;
  const faults = verdicts.flatMap(({ feasible, reason }, at) => (feasible ? [] : [`Solution ${at + 1}: ${reason}`]));
  const all = k === 1 ? "The solution is" : k === 2 ? "Both solutions are" : `All ${figure(k)} solutions are`;
  if (faults.length === 0) return [`${all} feasible.`, ...prose(scoreSentence(result), width)];
  const some = `${figure(faults.length)} of the ${figure(k)} solutions ${faults.length > 1 ? "are" : "is"}`;
  return [
    `${faults.length === k ? all : some} infeasible.`,
    ...faults.slice(0, MOST_ROWS).flatMap((fault) => wrap(fault.split(" "), width, "  ")),
    ...(faults.length > MOST_ROWS ? [`… and ${figure(faults.length - MOST_ROWS)} more. ${SEE_ALL}`] : []),
  ];
}
