// The columns that say which way each edge runs.
import { counted, quote, say } from "@div/core";
import { type Plan, states } from "../plan/plan.js";
import { addNote } from "../source.js";
import { isBlank } from "../table/table.js";
import type { Cells } from "./cells.js";
import { isListedTwice } from "./direction.js";
import type { Edges } from "./edges.js";
import {
  isDirectedHeading,
  isDirectionHeading,
  isOneWayHeading,
  isTwoWayHeading,
  mayGiveDirection,
  plainKey,
} from "./vocabulary.js";

type Way = "forward" | "backward" | "both" | "closed";

const YES = /^(?:true|1|yes|y|ja|oui|si|sim|wahr|vrai|verdadero|да)$/;
const NO = /^(?:false|0|no|n|nein|nee|non|nao|falsch|faux|falso|нет)$/;
const FORWARD = /^(?:directed|oneway|forwards?|ft|ab|sensdirect)$/;
const BACKWARD = /^(?:back(?:wards?)?|reversed?|tf|ba|sensinverse)$/;
const BOTH =
  /^(?:undirected|both(?:ways|directions)?|twoway|bidirectional|reversible|alternating|beide|doublesens|ambos|b)$/;
const GEPHI = /^(?:un)?directed$/i;

/** The way that each different cell of a column names, or nothing for one that is not understood. */
function waysIn(cells: Iterable<string>, role: string): Map<string, Way | undefined> {
  const distinct = [...new Set(cells)];
  const keys = distinct.map((cell) => plainKey(cell.replace(/[.,]0+$/, "")));
  const [set, unset]: Way[] = role === "two-way" ? ["both", "forward"] : ["forward", "both"];
  const wayOf = (key: string, cell: string): Way | undefined => {
    if (/^[-−]/.test(cell)) return key === "1" && role === "direction" ? "backward" : undefined;
    // Beside B for both, F and T are for "from" and "to". Alone they could as well be false and true.
    if (key === "f" || key === "t") return keys.includes("b") ? (key === "f" ? "forward" : "backward") : undefined;
    // Beside ArcGIS's FT and TF, N is for neither way.
    if (key === "n" && (keys.includes("ft") || keys.includes("tf"))) return "closed";
    if (YES.test(key) || NO.test(key)) return YES.test(key) ? set : unset;
    if (FORWARD.test(key) || BACKWARD.test(key)) return FORWARD.test(key) ? "forward" : "backward";
    return BOTH.test(key) ? "both" : undefined;
  };
  return new Map(distinct.map((cell, at) => [cell, wayOf(keys[at], cell)]));
}

/** A free column that seems to give directions. */
export interface WayColumn {
  readonly column: number;
  readonly role: string;
  /** Whether all its cells are understood. */
  readonly isClear: boolean;
  /** Whether it can mean nothing else. */
  readonly isSure: boolean;
}

/** The free columns that seem to give directions. */
export function wayColumns(plan: Plan): WayColumn[] {
  return plan.free.flatMap((column) => {
    const heading = plan.header[column];
    const cells = mayGiveDirection(heading) ? plan.cells(column) : [];
    if (cells.length === 0) return [];
    const role = isTwoWayHeading(heading) ? "two-way" : "direction";
    if (isDirectedHeading(heading) || cells.some((cell) => GEPHI.test(cell)))
      return { column, role, isClear: true, isSure: true };
    if (plainKey(heading) === "type") return [];
    const ways = waysIn(cells, role);
    const isClear = ![...ways.values()].includes(undefined);
    if (!isDirectionHeading(heading)) return { column, role, isClear, isSure: isClear };
    const saysBoth = [...ways.keys()].some((cell) => cell.length > 1 && BOTH.test(plainKey(cell)));
    return isClear || saysBoth ? { column, role, isClear, isSure: isClear && saysBoth } : [];
  });
}

/** Gives each edge the direction that the column with that role has for it. One that runs backward is turned if `mayTurn`. */
export function readWays(edges: Edges, cells: Cells, mayTurn: boolean): void {
  const { plan } = cells;
  const role = plan.one("direction") >= 0 ? "direction" : "two-way";
  const column = plan.one(role);
  if (column < 0) return;
  const heading = plan.header[column];
  const texts = cells.texts(column);
  const ways = waysIn(texts, role);
  const blank = role === "two-way" ? "forward" : isOneWayHeading(heading) ? "both" : undefined;
  const both: number[] = [];
  let blanks = 0;
  for (const [edge, text] of texts.entries()) {
    if (cells.leftOut?.[edge]) continue;
    const way = isBlank(text) ? blank : ways.get(text);
    if (isBlank(text)) blanks++;
    else if (!way) {
      const words = role === "two-way" ? "yes or no" : "Directed or Undirected, yes or no, forward, backward or both";
      const reason = say`expected ${words}, got ${quote(text)}; ${plan.hint("ignore", column)} passes over the column`;
      throw cells.fault(edge, column, reason);
    }
    if (way) edges.setTwoWay(edge, way === "both");
    if (way === "both") both.push(edge);
    else if (way === "backward" && mayTurn) edges.turn(edge);
    else if (way === "closed") edges.leaveOut(edge);
  }
  if (isDirectedHeading(heading) || texts.some((text) => GEPHI.test(text))) return;
  const name = plan.names([column]);
  if (blanks > 0 && blank) {
    const taken = blank === "both" ? "both ways" : "one way";
    addNote(plan.table, "direction-guessed", `took ${counted(blanks, "edge")} with no ${name} to run ${taken}`);
  }
  const paired = pairedAmong(edges, both);
  const isStated = states(plan.table, role);
  if (paired.length > 0 && isStated) {
    const doubled = `the two-way links are listed in both directions, so each counts twice`;
    addNote(plan.table, "listed-twice", say`${doubled}; ${plan.hint("ignore", column)} counts each once`);
  } else if (paired.length > 0) {
    for (const edge of paired) edges.setTwoWay(edge, false);
    const once = `the links that ${name} makes two-way are listed in both directions, so each row runs one way`;
    const code = paired.length < both.length ? "direction-guessed" : "direction-read";
    addNote(plan.table, code, say`${once}; ${plan.hint(role, column)} makes each run both ways`);
  } else if (!isStated) addNote(plan.table, "direction-read", `${name} makes ${counted(both.length, "edge")} two-way`);
}

/** Those of some edges whose reverse is among them too, if that is the rule, as in the files of OSMnx. */
function pairedAmong({ tails, heads, vertexCount }: Edges, some: readonly number[]): number[] {
  const own = (ends: Int32Array): Int32Array => Int32Array.from(some, (edge) => ends[edge]);
  if (!isListedTwice({ tails: own(tails), heads: own(heads), vertexCount })) return [];
  const pairs = new Set(some.map((edge) => tails[edge] * vertexCount + heads[edge]));
  return some.filter((edge) => pairs.has(heads[edge] * vertexCount + tails[edge]));
}
