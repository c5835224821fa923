import { type ActionName, counted, type Figures, figure, printable, valueIn } from "@div/core";
import { budgetSentence, describe, isWarning, type Outcome } from "@div/runner";
import { curveBlock, figureBlocks, tradeoffBlocks } from "./charts.js";
import { compare } from "./compare.js";
import { explainBlocks } from "./explain.js";
import { type Block, prose } from "./layout.js";
import type { Page } from "./page.js";
import { bestSentence, checkBlock, disjointSentence, diverseSentences } from "./results.js";

function blocksOf(outcome: Outcome & { action: Exclude<ActionName, "list"> }, page: Page): Block[] {
  const { action, result } = outcome;
  const say = (...sentences: string[]): Block => prose(sentences, page.width);
  const show = (solutions: readonly unknown[] | undefined, allDiffer = true): Block[] =>
    solutions ? compare(solutions, allDiffer, page) : [];
  const figures = figureBlocks((result as { figures?: Figures[] }).figures, page);
  switch (action) {
    case "diverse":
      return [
        say(...diverseSentences(result, page)),
        ...figures,
        ...show(result.solutions, result.distinct === result.k),
        curveBlock(result),
        ...tradeoffBlocks(result, page),
      ];
    case "disjoint":
      return [say(disjointSentence(result, page)), ...figures, ...show(result.solutions)];
    case "best":
      return [say(bestSentence(result, page)), ...figures, ...show(result.solutions)];
    case "count":
      return [
        [`${counted(result.count, page.sheet.noun)}${page.scope}${result.exact === false ? ", after rounding" : ""}.`],
      ];
    case "explain":
      return explainBlocks(result, page);
    case "check":
      return [checkBlock(result, page.width)];
  }
}

/** The answer for a person, in `width` columns. A listing has one solution a line and nothing else. */
export function* textPieces(outcome: Outcome, width: number): Generator<string> {
  const description = describe(outcome.problem);
  const sheet = description.sheet(outcome.result, outcome.instance);
  if (outcome.action === "list") {
    for (const solution of outcome.result) {
      const value = valueIn(solution);
      const entries = printable(sheet.entries(solution).join(", ")) || "(empty)";
      yield `${value === undefined ? "" : `${figure(value)}: `}${entries}\n`;
    }
    return;
  }
  const sentences = [
    ...description.heading(outcome.result, outcome.instance),
    budgetSentence(description, outcome.result as object),
  ];
  const heading = prose(sentences, width);
  const warnings = outcome.result.notes.filter((_, at) => isWarning(outcome, at)).flatMap((text) => prose(text, width));
  const scope = description.scope?.(outcome.result) ?? "";
  const words = { ...description.words, ...sheet.words };
  const blocks = [warnings, heading, ...blocksOf(outcome, { sheet, words, scope, width })];
  yield blocks.flatMap((lines) => (lines.length > 0 ? [`${lines.join("\n")}\n`] : [])).join("\n");
}
