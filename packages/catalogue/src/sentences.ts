import {
  capitalized,
  counted,
  type Description,
  exactSum,
  type Figures,
  figure,
  rough,
  rounding,
  type SolutionSheet,
  valueIn,
} from "@div/core";
import type { DiverseResult, ToleranceFacts } from "@div/diverse";
import type { ChosenResult, Comparison } from "@div/problem";

type Scores = Omit<DiverseResult<unknown>, "solutions">;
type Words = Description["words"];

/** What a result with solutions may say about each. */
export type Compared = Partial<
  Pick<DiverseResult<unknown>, "solutions" | "figures" | "fromBest" | "reference" | "best" | "budget" | "unique"> &
    Pick<ChosenResult<unknown>, "givesUp" | "changes">
>;

/** What the best solution is called beside the numbered ones. */
export const BEST_NAME = "Best";

/** A share from 0 to 1. It reads 0% or 100% only when it is exactly that. */
export function percent(share: number): string {
  const whole = Math.round(100 * share);
  if (whole === 0 && share > 0) return "under 1%";
  return whole === 100 && share < 1 ? "over 99%" : `${whole}%`;
}

/** Each solution beside the best. Nothing where there is no best to compare with, or the answer is just that one. */
export function comparisonsOf(result: Compared): Comparison[] | undefined {
  const { reference, fromBest, unique, givesUp = 0, changes = 0 } = result;
  const comparisons = fromBest ?? [{ givesUp, changes }];
  const isLone = (unique || !fromBest) && comparisons.every((one) => one.givesUp === 0 && one.changes === 0);
  return reference && !isLone ? comparisons : undefined;
}

/** The figures of the best and then of each solution, with their values and what they give up and change. */
function besideBest(result: Compared, comparisons: readonly Comparison[]): Figures[] {
  const { reference, solutions, figures, best = 0, budget = 0 } = result;
  const others = comparisons.map((comparison, at) => ({
    // A summary has no solutions. Worse lies in the direction of the budget.
    value: valueIn(solutions?.[at] ?? {}) ?? exactSum([best, Math.sign(budget - best) * comparison.givesUp]),
    ...figures?.[at],
    ...comparison,
  }));
  return [{ value: reference?.value ?? best, ...reference?.figures, givesUp: 0, changes: 0 }, ...others];
}

/** The figures of each solution as a table with a row of titles, or nothing if there are none. Any best comes first. */
export function figureRows({ short, value = "cost", figures: own }: Words, result: Compared): string[][] {
  const comparisons = comparisonsOf(result);
  const all = comparisons ? besideBest(result, comparisons) : (result.figures ?? []);
  const titles: Record<string, string> = { ...own };
  // These come last where there is a column for them. The one solution of `best` has a sentence instead.
  if (comparisons || result.givesUp !== undefined) delete titles.givesUp;
  if (comparisons && (result.fromBest || !own)) titles.value ??= capitalized(value);
  if (comparisons && result.fromBest) Object.assign(titles, { givesUp: "Gives up", changes: "Changes" });
  const names = Object.keys(titles).filter(
    (name) => all.length > 0 && all.every((one) => typeof one[name] === "number"),
  );
  const places = names.map((name) => rounding(all.map((one) => one[name] as number)));
  const cell = (one: Figures, at: number): string => figure((one[names[at]] as number).toFixed(places[at]));
  const heading = (row: number): string => (comparisons ? String(row || BEST_NAME) : String(row + 1));
  const rows = all.map((one, row) => [heading(row), ...names.map((_, at) => cell(one, at))]);
  return names.length > 0 ? [[capitalized(short), ...names.map((name) => titles[name])], ...rows] : [];
}

/** What the changes from the best count. */
export function changesLegend(noun: string, { weight, titles, elements }: SolutionSheet): string {
  const amount = weight ? `total ${titles.at(-1)?.toLowerCase()} of the` : "number of";
  return `"Changes" is the ${amount} ${elements} in either the ${noun} or the best, but not both.`;
}

/** How to read {@link figureRows}. */
export function figureLegend(words: Words, sheet: SolutionSheet, result: Compared): string {
  return [words.figureLegend, result.fromBest && comparisonsOf(result) && changesLegend(words.short, sheet)]
    .filter(Boolean)
    .join(" ");
}

/** What a tolerance allows, or nothing if there is none. */
export function budgetSentence(description: Description, facts: ToleranceFacts): string {
  const { within, best, budget } = facts;
  if (within === undefined || best === undefined || budget === undefined) return "";
  const allowance = description.allowance?.(facts) ?? `The budget is ${rough(budget, [best])}`;
  return `${allowance}: within ${figure(within)} of the best, ${rough(best, [budget])}.`;
}

/** What a result holds for, if that is not every solution. */
export function scopeSentence(description: Description, { noun }: SolutionSheet, result: object): string {
  const scope = description.severalLattices?.(result) ? "" : description.scope?.(result);
  return scope ? `Only the ${noun}s${scope} were considered.` : "";
}

/** A diversity, apart from any that it stands `beside`. Only `spread` has digits that are not exact. */
export function score(value: number, measure: string, beside?: number, bound?: "lower" | "upper"): string {
  const exact = (one: number): number => (measure === "spread" ? Number(one.toFixed(4)) : one);
  return rough(exact(value), beside === undefined ? [] : [exact(beside)], bound);
}

/** The figure that a set of solutions is scored by, as the start of a sentence. Under `min` it says what that is. */
export function scoreWords(
  {
    k,
    measure,
    diversity = 0,
    overlap,
    saved = 0,
    lowerBound,
    upperBound,
  }: Pick<Scores, "k" | "measure"> & Partial<Scores>,
  owner = "The",
): string {
  const amount = score(overlap ?? diversity, measure, overlap === undefined ? upperBound : lowerBound);
  const together = saved > 0 ? ` of the ${figure(k + saved)}` : "";
  if (measure !== "min" || k + saved < 2)
    return `${owner} ${overlap === undefined ? "diversity" : "overlap"}${together} is ${amount} (${measure})`;
  if (overlap !== undefined) return `The most that any two${together} share is ${amount} (min)`;
  return `The closest two${together} are ${amount} apart (min)`;
}

/** What cuts within a tolerance have in common, and how far that is from the least possible. */
export function overlapSentences(result: Scores, { weight, titles, elements }: SolutionSheet): string[] {
  const { k, saved = 0, shared = 0, overlap = 0, lowerBound = 0, optimal } = result;
  const amount = `${percent(shared)} of their ${weight ? titles.at(-1)?.toLowerCase() : elements}`;
  const two = saved > 0 ? "two new ones" : "two";
  const some =
    k > 2 ? `Any ${two} share ${amount} on average.` : `${saved > 0 ? "The new ones" : "They"} share ${amount}.`;
  const common = shared === 0 ? `No ${two} have any ${elements} in common.` : some;
  // From 1,000 on, the decimals of a bound tell a reader nothing. Rounding down keeps it a bound.
  const least = lowerBound >= 1000 ? Math.floor(lowerBound) : lowerBound;
  const proof = optimal
    ? "proved optimal"
    : `not proved optimal; the optimum is at least ${rough(least, [overlap], "lower")}`;
  return [...(k > 1 ? [common] : []), ...(k + saved > 1 ? [`${scoreWords(result)}, ${proof}.`] : [])];
}

/** How much the solution of `best` changes from the saved one or from the best, and what it gives up. */
export function changeSentences(result: Partial<ChosenResult<unknown>>, sheet: SolutionSheet, words: Words): string[] {
  const { changes, givesUp, lowerBound, optimal, removed = [], added = [], reference } = result;
  if (changes === undefined) return [];
  const loss = givesUp
    ? `It gives up ${rough(givesUp)} against the best ${words.value ?? "cost"}.`
    : "It gives up nothing.";
  const count = removed.length + added.length;
  if (reference) return count > 0 ? [loss] : [];
  const parts = `${figure(removed.length)} removed and ${figure(added.length)} added`;
  const unit = sheet.weight ? ` in ${sheet.titles.at(-1)?.toLowerCase()}` : "";
  const bound = lowerBound === undefined ? "" : `; none has less than ${rough(lowerBound, [changes], "lower")}`;
  const proof = optimal ? "proved the least" : `not proved the least${bound}`;
  const amount = `${sheet.weight ? `A change of ${rough(changes, [lowerBound ?? changes])}${unit}` : counted(changes, "change")} (${sheet.elements}: ${parts})`;
  return [count > 0 ? `${amount}, ${proof}.` : "Nothing changes.", ...(givesUp === undefined ? [] : [loss])];
}
