import { figure, printable } from "@div/core";
import type { Picture } from "@div/report";
import { describe, type Outcome, percent } from "@div/runner";
import type { Summary } from "../protocol.js";

const MOST_LINES = 200;

function solutionsIn({ action, result }: Outcome): unknown[] {
  return (action === "diverse" || action === "disjoint" ? result.solutions : undefined) ?? [];
}

function figuresOf(result: (Outcome & { action: "diverse" })["result"]): [string, string][] {
  const { distinct, measure, diversity, optimal, budget, overlap, shared, lowerBound, upperBound } = result;
  const figures: [string, number | string | undefined][] = [
    ["Distinct", distinct],
    ["Budget", budget],
    ["Any two share", shared === undefined ? undefined : percent(shared)],
    overlap === undefined ? [`Diversity (${measure})`, diversity] : [`Overlap (${measure})`, overlap],
    ["Optimal", optimal ? "yes" : "not proved"],
    ["Lower bound", optimal ? undefined : lowerBound],
    ["Upper bound", optimal ? undefined : upperBound],
  ];
  return figures.flatMap(([name, value]) => (value === undefined ? [] : [[name, figure(value)]]));
}

/** What the page shows of an outcome. */
export function summaryOf(outcome: Outcome): Summary {
  const { action, problem, result, instance, format } = outcome;
  const sheet = describe(problem).sheet(result, instance);
  const count = solutionsIn(outcome).length;
  const facts: [string, string][] = [["Solutions", figure(count)]];
  const pictures: Picture[] = count > 1 ? ["solutions", "distances"] : ["solutions"];
  if (action === "diverse") {
    facts.push(...figuresOf(result));
    pictures.push(...(["tradeoff", "curve"] as const).filter((plot) => result[plot]));
  }
  if (!describe(problem).severalLattices?.(result) && outcome.options.within === undefined) pictures.push("poset");
  return { count, facts: [...facts, ...sheet.facts, ["Read as", format]], notes: result.notes, pictures };
}

/** One solution as text, for those who cannot see the picture or want to copy from it. */
export function linesOf(outcome: Outcome, index: number): string[] {
  const lines = describe(outcome.problem).sheet(outcome.result, outcome.instance).entries(solutionsIn(outcome)[index]);
  const rest = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more in the downloads`] : [];
  return [...lines.slice(0, MOST_LINES).map(printable), ...rest];
}
