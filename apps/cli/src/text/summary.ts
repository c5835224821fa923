import { counted, figure, roughCount } from "@div/core";
import { describe, type Outcome } from "@div/runner";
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

/** The answer in a line, for someone who has had it written to a file. */
export function summaryLine(outcome: Outcome): string {
  const description = describe(outcome.problem);
  const sheet = description.sheet(outcome.result, outcome.instance);
  const words = { ...description.words, ...sheet.words };
  const page = { sheet, words, scope: description.scope?.(outcome.result) ?? "", width: Infinity };
  const facts = outcome.action === "best" ? sheet.facts.map(([name, value]) => `${name}: ${value}.`) : [];
  return [...sentencesOf(outcome, page), ...facts].filter(Boolean).join(" ");
}
