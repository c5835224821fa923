import { capitalized, type Mention, type Phrase, placed, type Speller, wordsOf } from "@div/core";
import type { Failure } from "@div/runner";

/** The options that a message names, each once. */
export function mentionsIn(phrase: Phrase): Mention[] {
  const all = [phrase].flat(Infinity as 1).filter((part): part is Mention => typeof part !== "string");
  return [...new Map(all.map((mention) => [JSON.stringify(mention), mention])).values()];
}

/** Text as a sentence. The name of one of these files at its start keeps its case. */
export function sentenceOf(text: string, files: readonly { name: string }[] = []): string {
  const start = files.some(({ name }) => text.startsWith(name)) ? text : capitalized(text);
  return start + (/[.?!]$/.test(text) ? "" : ".");
}

/** A failure as a sentence, after its place. */
export function failureWords({ phrase, place }: Failure, spell?: Speller): string {
  return placed(sentenceOf(wordsOf(phrase, spell)), place);
}
