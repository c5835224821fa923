import { headerKey } from "../../table/header.js";

/** The columns that a header names as an edge's ends. */
export interface NamedEnds {
  readonly from: number;
  readonly to: number;
  /** Whether the headings could as well be the names of vertices, as `u` and `v` could. */
  readonly doubtful: boolean;
}

// A word may come with others around it, if both headings have the same ones: `FromNodeId` and `ToNodeId`.
const WORDS = [
  ["source", "target|destination|dest|to"],
  ["from", "to"],
  ["src", "dst|dest|tgt|trg|target"],
  ["origin", "destination|dest|target"],
  ["source", "sink", "doubtful"],
  ["tail", "head", "doubtful"],
  ["start", "end", "doubtful"],
  ["init", "term", "doubtful"],
  ["parent", "child", "doubtful"],
  ["sender", "receiver|recipient", "doubtful"],
];
const WHOLE = [
  ["u", "v"],
  ["i", "j"],
  ["v1", "v2"],
  ...["node", "vertex", "id", "end"].flatMap((stem) => [
    [`${stem}1`, `${stem}2`],
    [`${stem}a`, `${stem}b`],
  ]),
];
const NOUNS = /^(?:node|vertex|id|name|bus|station|city|airport|place|site|junction|zone|code|no|label){0,3}$/;
/** Headings are compared in pairs, so a row as wide as an adjacency matrix is cut short. */
const MOST_COLUMNS = 200;

/** Finds the two headings, in any letter case, that name an edge's ends. Bare words win over longer headings. */
export function namedEnds(row: readonly string[]): NamedEnds | undefined {
  const keys = row.slice(0, MOST_COLUMNS).map(headerKey);
  const found: (NamedEnds & { extra: number })[] = [];
  for (const [first, seconds, doubtful] of WORDS) {
    for (const [from, key] of keys.entries()) {
      if (!key.includes(first) || !NOUNS.test(key.replace(first, ""))) continue;
      const to = Math.max(...seconds.split("|").map((second) => keys.indexOf(key.replace(first, second))));
      if (to >= 0) found.push({ from, to, doubtful: doubtful !== undefined, extra: key.length - first.length });
    }
  }
  for (const [first, second] of WHOLE) {
    const from = keys.indexOf(first);
    const to = keys.indexOf(second);
    if (from >= 0 && to >= 0) found.push({ from, to, doubtful: true, extra: 0 });
  }
  return found.sort((a, b) => Number(a.doubtful) - Number(b.doubtful) || a.extra - b.extra)[0];
}

/** Whether a heading is that of a column which only numbers or names the rows. */
export function isRowLabel(heading: string | undefined): boolean {
  return /^(?:(?:edge|link|arc|row)?(?:id|no|index|key|number|name)?|unnamed\d+)$/.test(headerKey(heading ?? ""));
}
