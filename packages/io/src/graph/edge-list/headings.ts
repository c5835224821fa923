import { headerKey } from "../../table/header.js";
import { unaccentedKey } from "../vocabulary.js";

/** The columns that a header names as an edge's ends. */
export interface NamedEnds {
  readonly from: number;
  readonly to: number;
  /** Whether the headings could as well be the names of vertices, as `u` and `v` could. */
  readonly doubtful: boolean;
  /** Whether they only number the ends, as `node1` and `node2` do, and so say nothing of a direction. */
  readonly isNumbered?: boolean;
}

// A word may come with others around it, if both headings have the same ones: `FromNodeId` and `ToNodeId`.
const WORDS = [
  ["source", "target|destination|dest|to"],
  ["from", "to"],
  ["src", "dst|dest|tgt|trg|target"],
  ["origin", "destination|dest|target"],
  ["von", "nach"],
  ["quelle", "ziel|senke"],
  ["origen", "destino"],
  ["origem", "destino"],
  ["origine", "destination|destinazione"],
  ["desde", "hasta|hacia"],
  ["van", "naar"],
  ["откуда", "куда"],
  ["起点", "终点|終点"],
  ["始点", "終点"],
  ["source", "sink|cible", "doubtful"],
  ["von", "bis|zu", "doubtful"],
  ["de", "vers|para", "doubtful"],
  ["depart", "arrivee", "doubtful"],
  ["fra", "til", "doubtful"],
  ["fran", "till", "doubtful"],
  ["upstream", "downstream", "doubtful"],
  ["tail", "head", "doubtful"],
  ["start", "end|ende|ziel", "doubtful"],
  ["init", "term", "doubtful"],
  ["parent", "child", "doubtful"],
  ["sender", "receiver|recipient", "doubtful"],
];
const WHOLE = [
  ["u", "v"],
  ["i", "j"],
  ["fnode", "tnode"],
  ["fbus", "tbus"],
  ["anode", "bnode"],
];
const NUMBERED = [
  ["v1", "v2"],
  ["bus0", "bus1"],
  ...["node", "vertex", "id", "end", "bus", "station"].flatMap((stem) => [
    [`${stem}1`, `${stem}2`],
    [`${stem}a`, `${stem}b`],
  ]),
];
const NOUNS =
  /^(?:node|vertex|id|name|bus|station|stop|edge|link|point|knoten|knot|nr|nodo|noeud|city|airport|place|site|junction|zone|code|no|label){0,3}$/;
/** Headings are compared in pairs, so a row as wide as an adjacency matrix is cut short. */
const MOST_COLUMNS = 200;

/** The pairs of headings, in any letter case, that name an edge's ends, best first. Bare words win over longer headings. */
export function pairsOfEnds(row: readonly string[]): NamedEnds[] {
  const keys = row.slice(0, MOST_COLUMNS).map(unaccentedKey);
  const found: (NamedEnds & { extra: number })[] = [];
  for (const [first, seconds, doubtful] of WORDS) {
    for (const [from, key] of keys.entries()) {
      if (!key.includes(first) || !NOUNS.test(key.replace(first, ""))) continue;
      const to = Math.max(...seconds.split("|").map((second) => keys.indexOf(key.replace(first, second))));
      if (to >= 0) found.push({ from, to, doubtful: doubtful !== undefined, extra: key.length - first.length });
    }
  }
  for (const pair of [...WHOLE, ...NUMBERED]) {
    const [from, to] = pair.map((key) => keys.indexOf(key));
    if (from >= 0 && to >= 0) found.push({ from, to, doubtful: true, isNumbered: NUMBERED.includes(pair), extra: 0 });
  }
  return found.sort((a, b) => Number(a.doubtful) - Number(b.doubtful) || a.extra - b.extra);
}

/** The best of those pairs. */
export function namedEnds(row: readonly string[]): NamedEnds | undefined {
  return pairsOfEnds(row)[0];
}

/** Whether a heading is that of a column which only numbers or names the rows. */
export function isRowLabel(heading: string | undefined): boolean {
  return /^(?:(?:edge|link|arc|row)?(?:id|no|nr|index|key|number|name)?|fid|objectid|unnamed\d+)$/.test(
    headerKey(heading ?? ""),
  );
}
