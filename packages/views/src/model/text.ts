import { printable } from "@div/core";

// What `printable` lets through although XML forbids it: half a surrogate pair, and two non-characters.
const NOT_XML = /[\p{Cs}\ufffe\uffff]/gu;

/** `text` in characters that every output format may hold, with the others written as `\uXXXX`. */
export function legible(text: string): string {
  return printable(text).replace(NOT_XML, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

/** Text as a search compares it, without case and accents. */
export function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Whether some texts hold every word of a search between them. Case and accents do not count. */
export type Matcher = (texts: readonly string[]) => boolean;

/** Nothing for a blank search. */
export function matcherOf(query: string): Matcher | undefined {
  const words = folded(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  return (texts) => {
    const text = folded(texts.join(" "));
    return words.every((word) => text.includes(word));
  };
}

const SUFFIXES: Readonly<Record<string, string>> = { one: "st", two: "nd", few: "rd", other: "th" };
const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });

/** "1st", "22nd" or "113th". */
export function ordinal(rank: number): string {
  return `${rank}${SUFFIXES[ORDINALS.select(rank)]}`;
}
