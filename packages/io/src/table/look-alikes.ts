import { quote } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { headerKey } from "./header.js";

/** When two names look alike, and what to say of them. */
interface Likeness {
  /** What look-alikes have in common, or nothing for a name that is never in doubt. */
  key(name: string): string | undefined;
  /** Names that are their own key. A large graph has only those, and then needs no index. */
  readonly plain?: RegExp;
  words(pair: string): string;
}

/** Names of people and things are alike if they have the same letters and digits. */
const SIMILAR_NAMES: Likeness = {
  key: (name) => (/\p{L}/u.test(name) ? headerKey(name) : undefined),
  words: (pair) => `took ${pair} as different names`,
};

/** The same for long lists, which mostly have plain ids. */
export const MANY_NAMES: Likeness = { ...SIMILAR_NAMES, plain: /^[a-z\d]*$/ };

/** Ids are alike only if they differ in letter case, spacing, Unicode form or a final `.` or `.0`. */
export const SIMILAR_IDS: Likeness = {
  key: (id) =>
    id
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s+/g, " ")
      .replace(/^(\d+)\.0+$/, "$1")
      .replace(/\.$/, ""),
  plain: /^[a-z\d_-]*$/,
  words: (pair) => `${pair} look alike, but are different vertices`,
};

function findLookAlikes(names: readonly string[], { key, plain }: Likeness): unknown[] | undefined {
  const seen = new Map<string, string>();
  for (const name of names) {
    const common = plain?.test(name) ? undefined : key(name);
    if (common === undefined) continue;
    if (seen.has(common)) return [seen.get(common), name];
    seen.set(common, name);
  }
  const twin = seen.size > 0 ? names.find((name) => seen.has(name) && plain?.test(name)) : undefined;
  return twin === undefined ? undefined : [twin, seen.get(twin)];
}

/** Notes the first two of some distinct names that look alike. A name typed in two ways would silently count as two. */
export function noteLookAlikes(table: FileNotes, names: readonly string[], likeness = SIMILAR_NAMES): void {
  const pair = findLookAlikes(names, likeness);
  if (pair) addNote(table, "look-alikes", likeness.words(pair.map(quote).join(" and ")));
}
