// Gathers numbered pairs into each agent's choices. Rows and matrices both come this way.
import { counted, few, groupBy, option, type Place, quote, type SideWords, say } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import type { Listing } from "./types.js";

/** Pairs in the order of a file. A pair whose value is NaN is not allowed. */
export interface Pairs {
  readonly agents: readonly string[];
  readonly targets: readonly string[];
  readonly agent: Int32Array;
  readonly target: Int32Array;
  readonly values: Float64Array;
  readonly words: SideWords;
  place(pair: number): Place;
}

/** Sorts each agent's pairs by rank, and marks those that tie with the one before. Notes ranks that do not count up from 1. */
function rankInPlace({ agents, values }: Pairs, start: Int32Array, order: Int32Array, file: FileNotes): Uint8Array {
  const tied = new Uint8Array(order.length);
  const byRank = (a: number, b: number): number => values[a] - values[b] || a - b;
  const uneven: number[] = [];
  for (let agent = 0; agent < agents.length; agent++) {
    const from = start[agent];
    const to = start[agent + 1];
    let isSorted = true;
    for (let entry = from + 1; entry < to; entry++) isSorted &&= values[order[entry - 1]] <= values[order[entry]];
    if (!isSorted) order.subarray(from, to).sort(byRank);
    let isEven = true;
    for (let entry = from, rank = 0; entry < to; entry++) {
      if (entry > from && values[order[entry]] === values[order[entry - 1]]) tied[entry] = 1;
      else rank++;
      isEven &&= values[order[entry]] === rank;
    }
    if (!isEven) uneven.push(agent);
  }
  if (uneven.length === 0) return tied;
  const [first] = uneven;
  const ranks = [...new Set(Array.from(order.subarray(start[first], start[first + 1]), (pair) => values[pair]))];
  const taken = ranks.map((_, at) => String(at + 1));
  const example = `for ${quote(agents[first])}, ${few(ranks.map(String), 8)} became ${few(taken, 8)}`;
  const advice = say`${option("layout", "scores")} with ${option("costs", true)} keeps the numbers as they are`;
  const lists = counted(uneven.length, "list");
  addNote(file, "ranks-renumbered", say`counted the ranks of ${lists} from 1 without gaps: ${example}; ${advice}`);
  return tied;
}

/** The allowed pairs by agent, each agent's in the order of the file. */
function byAgent({ agents, agent, values }: Pairs): { start: Int32Array; items: Int32Array } {
  const count = agents.length;
  // The pairs that are not allowed make a last group, which is cut off.
  const keys = values.includes(NaN) ? agent.map((own, pair) => (Number.isNaN(values[pair]) ? count : own)) : agent;
  const { start, items } = groupBy(count + 1, keys);
  return { start: start.subarray(0, count + 1), items: items.subarray(0, start[count]) };
}

/** The values at some positions. Most files are in order already, and then need no copy. */
function gathered<T extends Int32Array | Float64Array>(values: T, order: Int32Array): T {
  let at = 0;
  while (at < order.length && order[at] === at) at++;
  if (at === values.length) return values;
  const copy = values.slice(0, order.length) as T;
  for (; at < order.length; at++) copy[at] = values[order[at]];
  return copy;
}

/** The choices that pairs make. Linear, apart from sorting the ranks that are out of order. */
export function listingOf(pairs: Pairs, shape: Listing["shape"], amount: "ranks" | "scores", file: FileNotes): Listing {
  const { agents, targets, target, values, words, place } = pairs;
  const { start, items: order } = byAgent(pairs);
  const tied = amount === "ranks" ? rankInPlace(pairs, start, order, file) : undefined;
  return {
    file: file.file,
    shape,
    agents,
    targets,
    start,
    choices: gathered(target, order),
    ...(tied ? { tied } : { entryScores: gathered(values, order) }),
    words,
    placeOfEntry: (entry) => place(order[entry]),
    placeOfTarget: (number) => place(target.indexOf(number)),
  };
}
