import { counted, figure } from "@div/core";
import type { DisjointResult } from "@div/disjoint";
import type { CheckResult, DiverseResult } from "@div/diverse";
import type { BestResult } from "@div/lattice";
import { overlapSentences } from "@div/runner";
import { type Block, prose, wrap } from "./layout.js";
import { MOST_ROWS, type Page, SEE_ALL, score } from "./page.js";

type Figures<R> = Omit<R, "solutions">;

/** How many solutions, how diverse, and whether that is proved to be the most. */
export function diverseSentences(result: Figures<DiverseResult<unknown>>, { sheet }: Page): string[] {
  const { noun } = sheet;
  const { k, measure, diversity, optimal, upperBound, distinct, minDistance, unique } = result;
  if (unique && result.budget !== undefined) return [`Only one ${noun} is within the budget.`];
  if (unique) return [`The ${noun} is unique, so the diversity is ${score(diversity, measure)} (${measure}).`];
  const bound = upperBound === undefined ? "" : `; the optimum is at most ${score(upperBound, measure)}`;
  const proof = optimal ? "proved optimal" : `not proved optimal${bound}`;
  const apart = k > 2 ? "the closest two are" : "they are";
  const spread =
    distinct < k
      ? `${figure(distinct)} of them ${distinct > 1 ? "are" : "is"} distinct.`
      : `${k > 2 ? "All" : "Both"} are distinct, and ${apart} ${figure(minDistance)} apart.`;
  const figures =
    result.overlap === undefined
      ? [`${counted(k, noun)} with diversity ${score(diversity, measure)} (${measure}), ${proof}.`]
      : [`${counted(k, noun)}.`, ...overlapSentences(result, sheet)];
  return [...figures, k > 1 ? spread : ""];
}

/** How many disjoint solutions there can be. */
export function disjointSentence({ size, forced }: Figures<DisjointResult<unknown>>, { sheet, words }: Page): string {
  const shared = `the ${counted(forced, "element")} that every ${words.short} has`;
  if (size === 1) return `No two ${sheet.noun}s are disjoint, so the most is 1.`;
  return `${counted(size, sheet.noun)} with nothing in common${forced > 0 ? ` but ${shared}` : ""}: the most there can be.`;
}

/** What made the solution the best. */
export function bestSentence(
  { by, cost, size, optimal, upperBound = 0 }: Figures<BestResult<unknown>>,
  { sheet, words }: Page,
): string {
  const proof = optimal ? "which is proved the most" : `and none has more than ${figure(upperBound)}`;
  if (size !== undefined) return `The ${sheet.noun} ${words.best[by]} has ${figure(size)}, ${proof}.`;
  return `The ${sheet.noun} ${words.best[by]}${cost === undefined ? "" : ` (${figure(cost)})`}.`;
}

function scoreSentence(result: CheckResult): string {
  const { diversity, optimum, upperBound, overlap, lowerBound = 0, optimal, measure, k } = result;
  if (diversity === undefined) return "";
  if (overlap !== undefined) {
    const proof = optimal ? ", which is the optimum" : `; the optimum is at least ${figure(lowerBound)}`;
    return `${k > 1 ? "Their" : "Its"} overlap is ${figure(overlap)} (${measure})${proof}.`;
  }
  const own = `${k > 1 ? "Their" : "Its"} diversity is ${score(diversity, measure)} (${measure})`;
  if (optimal) return `${own}, which is the optimum.`;
  if (optimum !== undefined) return `${own}; the optimum is ${score(optimum, measure)}.`;
  return upperBound === undefined ? `${own}.` : `${own}; the optimum is at most ${score(upperBound, measure)}.`;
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
