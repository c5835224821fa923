import { type Phrase, wordsOf } from "./phrase.js";

/** Something that the user should know. Programs go by the code, since the words may change. */
export interface Note {
  readonly code: string;
  readonly phrase: Phrase;
}

/** Results hold their notes as text. The notes behind it ride on that list, unseen by JSON and by comparisons. */
const CODED = Symbol.for("div.notes");

type NoteList = readonly (string | Note)[] & { readonly [CODED]?: readonly Note[] };

/** @internal */
export function note(code: string, phrase: Phrase): Note {
  return { code, phrase };
}

/** The notes behind the `notes` of a result or a reading. A copy of that list has lost them, and gives the code `other`. */
export function notesOf(list: NoteList): Note[] {
  return list.map((entry, at) => (typeof entry === "string" ? (list[CODED]?.[at] ?? note("other", entry)) : entry));
}

/** @internal Notes and lists of them as the `notes` of a result, each once. Anything false stands for no note. */
export function joinNotes(...parts: readonly (NoteList | Note | false | null | undefined)[]): string[] {
  const all = parts.flatMap((part) => (!part ? [] : "code" in part ? [part] : notesOf(part)));
  const byText = new Map(all.map((one) => [wordsOf(one.phrase), one]));
  return Object.defineProperty([...byText.keys()], CODED, { value: [...byText.values()] });
}
