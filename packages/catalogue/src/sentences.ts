import { figure, type Sheet } from "@div/core";
import type { DiverseResult, ToleranceFacts } from "@div/diverse";

type Figures = Omit<DiverseResult<unknown>, "solutions">;

/** A share from 0 to 1. It reads 0% or 100% only when it is exactly that. */
export function percent(share: number): string {
  const whole = Math.round(100 * share);
  if (whole === 0 && share > 0) return "under 1%";
  return whole === 100 && share < 1 ? "over 99%" : `${whole}%`;
}

/** What a tolerance allows, or nothing if there is none. */
export function budgetSentence({ within, best, budget }: ToleranceFacts): string {
  if (within === undefined || best === undefined || budget === undefined) return "";
  return `The budget is ${figure(budget)}: within ${figure(within)} of the best, ${figure(best)}.`;
}

/** What cuts within a tolerance have in common, and how far that is from the least possible. */
export function overlapSentences(result: Figures, { weighs, elements }: Sheet): string[] {
  const { k, measure, shared = 0, overlap = 0, lowerBound = 0, optimal } = result;
  const amount = `${percent(shared)} of their ${weighs ?? elements}`;
  const some = k > 2 ? `Any two share ${amount} on average.` : `They share ${amount}.`;
  const common = shared === 0 ? `No two have any ${elements} in common.` : some;
  const least = lowerBound >= 1000 ? Math.floor(lowerBound) : lowerBound;
  const proof = optimal ? "proved optimal" : `not proved optimal; the optimum is at least ${figure(least)}`;
  return k > 1 ? [common, `The overlap is ${figure(overlap)} (${measure}), ${proof}.`] : [];
}
