import { capitalized, type Mention, type Phrase, placed, type Speller, wordsOf } from "@div/core";
import type { Failure } from "@div/runner";

/** What stands between options that are to be given together. */
const TOGETHER = /^\s*(and|with)?\s*$/;

/** The options that a message names, in groups that go together. Each group comes once. */
export function mentionsIn(phrase: Phrase): Mention[][] {
  const groups: Mention[][] = [];
  let between = ".";
  for (const part of [phrase].flat(Infinity as 1) as (string | Mention)[]) {
    if (typeof part !== "string" && TOGETHER.test(between)) groups[groups.length - 1].push(part);
    else if (typeof part !== "string") groups.push([part]);
    between = typeof part === "string" ? between + part : "";
  }
  return [...new Map(groups.map((group) => [JSON.stringify(group), group])).values()];
}

/** Text as a sentence. The name of one of these files at its start keeps its case. */
export function sentenceOf(text: string, files: readonly { name: string }[] = []): string {
  const start = files.some(({ name }) => text.startsWith(name)) ? text : capitalized(text);
  return start + (/[.?!]$/.test(text) ? "" : ".");
}

/** A failure as a sentence, after its place. */
export function failureWords({ phrase, place }: Failure, spell: Speller, files: readonly { name: string }[]): string {
  return placed(sentenceOf(wordsOf(phrase, spell), files), place);
}
