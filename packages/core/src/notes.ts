import { type Phrase, wordsOf } from "./phrase.js";

/** Something that the user should know. Programs go by the code, since the words may change. */
export interface Note {
  readonly code: string;
  readonly phrase: Phrase;
}

/** What a result tells the user. */
export interface Noted {
  /** A sentence each, such as why repeats remain. */
  notes: string[];
  /** The same notes with their codes, as plain data that a copy or JSON keeps. The functions on problems give them where there are any. */
  codedNotes?: Note[];
}

/** A list of sentences remembers the note behind each, by its text. JSON and comparisons do not see that. */
const BY_TEXT = Symbol.for("div.notesByText");

type NoteList = readonly (string | Note)[] & { readonly [BY_TEXT]?: ReadonlyMap<string, Note> };

/** @internal */
export function note(code: string, phrase: Phrase): Note {
  return { code, phrase };
}

/**
 * The notes behind the `notes` of a result or a reading, however that list was changed. A copy of the list gives the code
 * `other`, so copy `codedNotes` or what this returns.
 */
export function notesOf(list: NoteList): Note[] {
  return list.map((entry) => (typeof entry === "string" ? (list[BY_TEXT]?.get(entry) ?? note("other", entry)) : entry));
}

/** @internal Notes and lists of them as the `notes` of a result, each once. Anything false stands for no note. */
export function joinNotes(...parts: readonly (NoteList | Note | false | null | undefined)[]): string[] {
  const all = parts.flatMap((part) => (!part ? [] : "code" in part ? [part] : notesOf(part)));
  const byText = new Map(all.map((one) => [wordsOf(one.phrase), one]));
  return Object.defineProperty([...byText.keys()], BY_TEXT, { value: byText });
}
