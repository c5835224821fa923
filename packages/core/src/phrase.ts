import { printable } from "./text.js";

/** An option that a message speaks of, perhaps with the value to give it. */
export interface Mention {
  readonly option: string;
  readonly value?: string | boolean;
}

/** The words of a message. The options in it stay apart, so that each front end can spell them in its own way. */
export type Phrase = string | Mention | readonly Phrase[];

/** Spells an option for the person who will read the message: as a flag, as a form's field or as a property. */
export type Speller = (mention: Mention) => string;

/** @internal Names an option in a phrase. */
export function option(name: string, value?: Mention["value"]): Mention {
  return { option: name, value };
}

/** @internal A template of a phrase, whose parts may be other phrases. */
export function say(texts: TemplateStringsArray, ...parts: readonly (Phrase | number)[]): Phrase {
  const phrases = parts.map((part) => (typeof part === "number" ? String(part) : part));
  return texts.flatMap((text, at) => [text, phrases[at] ?? ""]);
}

const asProperty: Speller = ({ option: name, value }) =>
  value === undefined ? `\`${name}\`` : `\`${name}: ${JSON.stringify(value)}\``;

/** A phrase as one line of text. By default its options are spelled as a program would write them. */
export function wordsOf(phrase: Phrase, spell: Speller = asProperty): string {
  if (typeof phrase === "string") return printable(phrase);
  return "option" in phrase ? spell(phrase) : phrase.map((part) => wordsOf(part, spell)).join("");
}
