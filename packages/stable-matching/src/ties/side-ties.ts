import type { Side } from "../instance/side.js";
import { restorer } from "./lottery.js";

/** For each of some agents, its tied entries in order, by name. */
type Orders = Readonly<Record<string, readonly string[]>>;

/** One side's ties, without the entries that can never be matched. */
export interface Ties {
  /** The pair of each entry that is left. */
  readonly pairs: Int32Array;
  /** Where each agent's entries start. */
  readonly start: Int32Array;
  /** The two ends of each tie in turn. */
  readonly bounds: readonly number[];
  readonly names: readonly string[];
  /** The name of the other side's agent in a pair. */
  nameOf(pair: number): string;
  /** What an earlier lottery drew. */
  readonly earlier?: Orders;
}

/** Finds a side's ties, given the pair of each of its entries or −1. */
export function tiesOf(
  { names, start, tied }: Side,
  pairOf: Int32Array,
  nameOf: Ties["nameOf"],
  earlier?: Orders,
): Ties {
  const pairs = new Int32Array(pairOf.length);
  const kept = new Int32Array(start.length);
  const bounds: number[] = [];
  let count = 0;
  for (let agent = 0, from = 0; agent + 1 < start.length; agent++) {
    for (let i = start[agent]; i < start[agent + 1]; i++) {
      if (pairOf[i] >= 0) pairs[count++] = pairOf[i];
      if (i + 1 < start[agent + 1] && tied?.[i + 1]) continue;
      if (count - from > 1) bounds.push(from, count);
      from = count;
    }
    kept[agent + 1] = count;
  }
  return { pairs: pairs.subarray(0, count), start: kept, bounds, names, nameOf, earlier };
}

/** Each agent that has ties, with views of their pairs. */
function* byAgent({ pairs, start, bounds, names }: Ties): Generator<[name: string, ties: Int32Array[]]> {
  for (let agent = 0, t = 0; t < bounds.length; agent++) {
    const own: Int32Array[] = [];
    for (; bounds[t] < start[agent + 1]; t += 2) own.push(pairs.subarray(bounds[t], bounds[t + 1]));
    if (own.length > 0) yield [names[agent], own];
  }
}

/** The order in which the ties stand now. */
export function orderOf(ties: Ties): Orders {
  const named = (tie: Int32Array): string[] => Array.from(tie, ties.nameOf);
  return Object.fromEntries(Array.from(byAgent(ties), ([name, own]) => [name, own.flatMap(named)]));
}

/** Within each tie, puts the entries that the earlier lottery ordered back in that order. */
export function restore(ties: Ties): void {
  const { earlier, nameOf } = ties;
  if (!earlier) return;
  for (const [name, own] of byAgent(ties)) {
    if (Object.hasOwn(earlier, name)) own.forEach(restorer(earlier[name], nameOf));
  }
}
