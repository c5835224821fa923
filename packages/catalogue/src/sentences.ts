import { type Description, decimalPlaces, type Figures, figure, type SolutionSheet } from "@div/core";
import type { DiverseResult, ToleranceFacts } from "@div/diverse";

type Scores = Omit<DiverseResult<unknown>, "solutions">;

/** A share from 0 to 1. It reads 0% or 100% only when it is exactly that. */
export function percent(share: number): string {
  const whole = Math.round(100 * share);
  if (whole === 0 && share > 0) return "under 1%";
  return whole === 100 && share < 1 ? "over 99%" : `${whole}%`;
}

/** The figures of each solution as a table with a row of titles, or nothing if there are none. */
export function figureRows(
  { short, figures: titles = {} }: Description["words"],
  all: readonly Figures[] = [],
): string[][] {
  const names = Object.keys(titles).filter((name) => typeof all[0]?.[name] === "number");
  const places = names.map((name) => all.reduce((most, one) => Math.max(most, decimalPlaces(one[name] as number)), 0));
  const cell = (one: Figures, at: number): string =>
    figure((one[names[at]] as number).toFixed(Math.min(places[at], 100)));
  const rows = all.map((one, number) => [String(number + 1), ...names.map((_, at) => cell(one, at))]);
  return names.length > 0
    ? [[short[0].toUpperCase() + short.slice(1), ...names.map((name) => titles[name])], ...rows]
    : [];
}

/** What a tolerance allows, or nothing if there is none. */
export function budgetSentence(description: Description, facts: ToleranceFacts): string {
  const { within, best, budget } = facts;
  if (within === undefined || best === undefined || budget === undefined) return "";
  const allowance = description.allowance?.(facts) ?? `The budget is ${figure(budget)}`;
  return `${allowance}: within ${figure(within)} of the best, ${figure(best)}.`;
}

/** What cuts within a tolerance have in common, and how far that is from the least possible. */
export function overlapSentences(result: Scores, { weight, titles, elements }: SolutionSheet): string[] {
  const { k, measure, shared = 0, overlap = 0, lowerBound = 0, optimal } = result;
  const amount = `${percent(shared)} of their ${weight ? titles.at(-1)?.toLowerCase() : elements}`;
  const some = k > 2 ? `Any two share ${amount} on average.` : `They share ${amount}.`;
  const common = shared === 0 ? `No two have any ${elements} in common.` : some;
  // From 1,000 on, the decimals of a bound tell a reader nothing. Rounding down keeps it a bound.
  const least = lowerBound >= 1000 ? Math.floor(lowerBound) : lowerBound;
  const proof = optimal ? "proved optimal" : `not proved optimal; the optimum is at least ${figure(least)}`;
  return k > 1 ? [common, `The overlap is ${figure(overlap)} (${measure}), ${proof}.`] : [];
}
