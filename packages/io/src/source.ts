import {
  checkLimit,
  InputError,
  type Kept,
  LIMITS,
  type Note,
  note,
  type Phrase,
  type Place,
  quote,
  say,
} from "@div/core";
import type { PlanOptions } from "./plan/types.js";

/** A file's content. The name appears in messages, and its extension is a hint to the format. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** @internal Where `bytes` is read only when it is asked for, the way to read a part. */
  readonly unread?: Unread;
}

/** @internal A file that need not be held in memory all at once. */
export interface Unread {
  readonly size: number;
  /** Fills `buffer` from `position` on, as far as the file goes, and gives the number of bytes read. */
  read(buffer: Uint8Array, position: number): number;
  /** Lets go of the bytes, if all of them were asked for. */
  release(): void;
}

/** What a reader found. */
export interface Reading<T> {
  instance: T;
  /** The format that the file was read as. */
  format: string;
  /** One line for each thing that was skipped or assumed. */
  notes: string[];
  /** The columns that the option `keep` asked for. */
  kept?: Kept[];
}

/** Settles what a file leaves open. Each option is the flag of the same name. */
export interface TableOptions extends PlanOptions {
  /** A WHATWG label, such as `shift_jis`. A byte-order mark overrides it. */
  readonly encoding?: string;
  /** One character, or `tab`, `space`, `comma`, `semicolon` or `pipe`. */
  readonly delimiter?: string;
  /** The decimal mark. The other mark may then separate thousands. */
  readonly decimal?: "point" | "comma";
  /** Whether the first row names the columns. */
  readonly header?: boolean;
  /** A workbook's sheet, by name or by position from 1. */
  readonly sheet?: string | number;
  /** The columns to read, in order: names, positions from 1, or ranges such as `3-7` and `3-`. */
  readonly columns?: readonly string[];
  /** The same for the right side's table of preferences. */
  readonly rightColumns?: readonly string[];
}

/** Throws unless `source` is a {@link Source} within the limit on size. */
export function checkSource(source: Source): void {
  if (source?.unread) return;
  if (typeof source?.name !== "string" || !ArrayBuffer.isView(source.bytes) || source.bytes.BYTES_PER_ELEMENT !== 1) {
    throw new InputError(`expected a name and a Uint8Array of bytes, got ${quote(source)}`, { path: "source" });
  }
  checkLimit(source.bytes.length, LIMITS.bytes, "bytes", { file: source.name });
}

/** The extension of the source's name in lower case, without the dot; empty if there is none. */
export function extensionOf(source: Source): string {
  return /\.([a-z\d]+)$/i.exec(source.name)?.[1].toLowerCase() ?? "";
}

/** A note about a file, on one line. */
export function noteOn(file: string, code: string, phrase: Phrase): Note {
  return note(code, say`${file}: ${phrase}`);
}

/** A file's name and the notes of the reading that it is part of. A table is one too. */
export interface FileNotes {
  readonly file: string;
  readonly notes: Note[];
}

/** Adds a note about the file. */
export function addNote({ file, notes }: FileNotes, code: string, phrase: Phrase): void {
  notes.push(noteOn(file, code, phrase));
}

/** Runs `read`, and moves any input error that it throws to the place that `locate` gives. */
export function located<T>(read: () => T, locate: (known: Place) => Place): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.phrase, locate(error.place)) : error;
  }
}
