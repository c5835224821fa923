import { type ActionName, counted, figure, printable, valueIn } from "@div/core";
import {
  budgetSentence,
  type Compared,
  comparisonsOf,
  describe,
  isNearExplanation,
  isWarning,
  type Outcome,
  scopeSentence,
} from "@div/runner";
import { changeBlock } from "./changes.js";
import { curveBlock, figureBlocks, tradeoffBlocks } from "./charts.js";
import { compare, type Lineup } from "./compare.js";
import { explainBlocks, nearExplainBlocks } from "./explain.js";
import { type Block, prose } from "./layout.js";
import type { Page } from "./page.js";
import { bestSentences, checkBlock, disjointSentence, diverseSentences } from "./results.js";

function blocksOf(outcome: Outcome & { action: Exclude<ActionName, "list"> }, page: Page): Block[] {
  const { action, result, options } = outcome;
  const say = (...sentences: string[]): Block => prose(sentences, page.width);
  const scope = scopeSentence(describe(outcome.problem), page.sheet, result);
  const show = (given: Compared, how?: Partial<Lineup>): Block[] => {
    const { solutions } = given;
    const figures = figureBlocks(given, page);
    const lineup = solutions && { solutions, allDiffer: true, hasFigures: figures.length > 0, ...how };
    return [...figures, ...(lineup ? compare(lineup, page) : [])];
  };
  switch (action) {
    case "diverse":
      return [
        say(...diverseSentences(result, options, page), scope),
        ...show(result, { allDiffer: result.distinct === result.k, best: comparisonsOf(result) && result.reference }),
        curveBlock(result),
        ...tradeoffBlocks(result, page),
      ];
    case "disjoint":
      return [say(disjointSentence(result, page)), ...show(result)];
    case "best":
      return [
        say(...bestSentences(result, options, page), result.changes === undefined ? "" : scope),
        changeBlock(result, page),
        ...show(result),
      ];
    case "count":
      return [
        [`${counted(result.count, page.sheet.noun)}${page.scope}${result.exact === false ? ", after rounding" : ""}.`],
      ];
    case "explain":
      return isNearExplanation(result) ? [...nearExplainBlocks(result, page), say(scope)] : explainBlocks(result, page);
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
  const blocks = [warnings, heading, ...blocksOf(outcome, { sheet, words, scope, width, kept: outcome.kept })];
  yield blocks.flatMap((lines) => (lines.length > 0 ? [`${lines.join("\n")}\n`] : [])).join("\n");
}
