import { counted, figure, roughCount } from "@div/core";
import { describe, type Outcome } from "@div/runner";
import { figureBlocks } from "./charts.js";
import { prose } from "./layout.js";
import type { Page } from "./page.js";
import { bestSentences, checkBlock, disjointSentence, diverseSentences } from "./results.js";

function sentencesOf(outcome: Outcome, page: Page): string[] {
  const { action, result, options } = outcome;
  const { noun, elements } = page.sheet;
  switch (action) {
    case "diverse":
      return diverseSentences(result, options, page);
    case "disjoint":
      return [disjointSentence(result, page)];
    case "best":
      return bestSentences(result, options, page);
    case "count":
      return [`${counted(result.count, noun)}${page.scope}.`];
    case "explain": {
      const count = result.count === undefined ? `the ${noun}s` : roughCount(result.count, true, noun);
      const shares = `${figure(result.forced.length)} in all of them and ${figure(result.varying.length)} in only some`;
      return [`Explained ${count}${page.scope}${page.words.element ? `, with these ${elements}: ${shares}` : ""}.`];
    }
    case "check":
      return checkBlock(result, Infinity).slice(0, 1);
    case "list":
      return [];
  }
}

/** The answer in short, for someone who has had it written to a file: a sentence or two, and the figures of several solutions. */
export function summaryLines(outcome: Outcome, width: number): string[] {
  const { action, problem, result, instance } = outcome;
  const description = describe(problem);
  const sheet = description.sheet(result, instance);
  const words = { ...description.words, ...sheet.words };
  const page = { sheet, words, scope: description.scope?.(result) ?? "", width };
  const [table = []] = action === "diverse" ? figureBlocks(result, page) : [];
  const hasFacts = action === "best" || (action === "diverse" && table.length === 0);
  const facts = hasFacts ? sheet.facts.map(([name, value]) => `${name}: ${value}.`) : [];
  return [...prose([[...sentencesOf(outcome, page), ...facts].filter(Boolean).join(" ")], width), ...table];
}
