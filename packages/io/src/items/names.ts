// Finds the items that a cell names.
import { counted, didYouMean, few, option, type Phrase, quote, say } from "@div/core";
import { spacingKey } from "../preferences/names.js";
import { addNote, type FileNotes } from "../source.js";
import { isBlank } from "../table/table.js";

/** What may stand between the names in a cell, though not the slashes of a web address. The brackets make `split` keep it. */
const BETWEEN = /(\s*(?:[,;|+&\n、，；]|\/(?<!https?:[^\s,;]{1,200}))\s*|\s+and\s+)/;
/** The most pieces in one name. Real names hold few separators, and each further piece costs a look-up. */
const LONGEST_NAME = 8;

/** The kinds of link in a schedule, such as finish to start, in the languages of Microsoft Project. */
const KIND = "(?:[FS][FS]|[EA][EA]|[FD][FD]|[FC][FC]|[FTI][FTI]|[EB][EB]|[ZR][ZR]|[ОН][ОН])";
const LAG = "[+-] ?\\d+(?:[.,]\\d+)? ?[\\p{L}%][\\p{L}%.?]*";
/** What follows a task's number in `3FS+2 days`. Any kind of link makes the other task a requirement. */
const SCHEDULING = new RegExp(
  `(?<=(?:^|[,;\\s])\\p{L}{0,3}\\d{1,15}) ?(?:${KIND}(?: ?${LAG})?|${LAG})(?= *(?:[,;]|$))`,
  "gu",
);

/** What the spellings of a name have in common, where they differ only in spacing or in Unicode form. */
export function spacedKey(name: string): string {
  if (/^[!-~]*$/.test(name)) return name;
  return spacingKey(name.normalize());
}

/** Numbers names from 0. Each keeps the spelling in which it first came. */
export class Names {
  readonly names: string[] = [];
  readonly #numbers = new Map<string, number>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.intern(name);
  }

  intern(name: string): number {
    const key = spacedKey(name);
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.names.push(name) - 1);
    return this.#numbers.get(key) as number;
  }

  /** The number of a name, or −1. An issue 12 may be written `#12`, and a data frame writes `12.0`. */
  find(name: string): number {
    const key = spacedKey(name);
    const known = this.#numbers.get(key);
    const digits = known === undefined ? /^#?(\d+)(?:\.0)?$/.exec(key)?.[1] : undefined;
    return known ?? (digits ? (this.#numbers.get(digits) ?? this.#numbers.get(`#${digits}`) ?? -1) : -1);
  }

  /** The names in a cell that lists some. A known name may itself hold a separator, and an unknown one comes back as it is. */
  split(cell: string): string[] {
    const has = (name: string): boolean => this.find(name) >= 0 && !this.#isList(name);
    if (has(cell)) return [cell];
    const pieces = cell
      .replace(/^\[(.*)\]$/s, "$1")
      .replace(SCHEDULING, (link, at: number, text: string) => (this.#isInName(text, at, link) ? link : ""))
      .split(BETWEEN);
    const names: string[] = [];
    for (let at = 0; at < pieces.length; at += 2) {
      let end = Math.min(pieces.length, at + 2 * LONGEST_NAME - 1);
      while (end > at + 1 && !has(pieces.slice(at, end).join(""))) end -= 2;
      const name = pieces.slice(at, end).join("");
      const bare = name.replace(/^(['"])(.*)\1$/, "$2");
      const words = bare.split(/\s+/);
      if (has(name) || has(bare)) names.push(has(name) ? name : bare);
      // An unknown key among known ones must not take them with it.
      else if (words.every((word) => has(word) || /\d/.test(word))) names.push(...words);
      else if (!isBlank(name)) names.push(name);
      at = end - 1;
    }
    return names;
  }

  /** Whether each word is a name, as in `a b`, and the name that they would be together, such as `ab`, has fewer words. */
  #isList(text: string): boolean {
    const words = text.split(/\s+/);
    const own = words.length > 1 ? this.names[this.find(text)].split(/\s+/) : words;
    return own.length < words.length && words.every((word) => this.find(word) >= 0);
  }

  /** Whether what looks like scheduling ends a known name, or holds one after a plus. */
  #isInName(text: string, at: number, link: string): boolean {
    const before = text.slice(0, at).replace(/^.*[,;]/s, "");
    return this.find(before + link) >= 0 || (/^ ?\+/.test(link) && this.find(link.replace("+", "")) >= 0);
  }

  /** The share of the names in some cells that are known. The first 1,000 cells show it well enough. */
  shareOf(cells: readonly string[]): number {
    const all = cells.slice(0, 1000).flatMap((cell) => this.split(cell));
    return all.filter((name) => this.find(name) >= 0).length / Math.max(1, all.length);
  }

  /** Why a requirement cannot be read. */
  unknown(name: string): Phrase {
    const near = didYouMean(name, this.names);
    return say`no item is called ${quote(name)}${near || ";"} ${option("skipUnknown", true)} drops such requirements`;
  }
}

/** Notes the requirements that `skipUnknown` dropped. */
export function noteSkipped(file: FileNotes, names: readonly string[]): void {
  if (names.length === 0) return;
  const listed = few([...new Set(names)].map(quote));
  addNote(file, "unknown-skipped", `dropped ${counted(names.length, "requirement")} on what is no item: ${listed}`);
}
