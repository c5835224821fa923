import { gather, groupBy, IntList, seededRandom } from "@div/core";
import { restorer } from "../ties/lottery.js";
import type { Side } from "./side.js";

/** The left agents in one random order, as a side of one list. Those in an `earlier` order keep that among themselves. */
export function lotteryOf(names: readonly string[], seed: number, earlier: readonly string[] = []): Side {
  const count = names.length;
  const random = seededRandom(seed);
  const choices = Int32Array.from({ length: count }, (_, a) => a);
  for (let at = count - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    [choices[at], choices[other]] = [choices[other], choices[at]];
  }
  if (earlier.length > 0) restorer(earlier, (a) => names[a])(choices);
  return { names: [""], start: Int32Array.of(0, count), choices };
}

/** A side whose entries have the given ranks, with the ties that those make. */
export function withRanks(names: readonly string[], start: Int32Array, choices: Int32Array, ranks: Int32Array): Side {
  const tied = new Uint8Array(ranks.length);
  for (let b = 0; b < names.length; b++) {
    for (let f = start[b] + 1; f < start[b + 1]; f++) if (ranks[f] === ranks[f - 1]) tied[f] = 1;
  }
  return { names, start, choices, ranks, ...(tied.includes(1) && { tied }) };
}

/**
 * The right side, with each empty list replaced by the part of one common ranking that lists that agent. O(entries).
 * @param owner The right agent behind each of the left side's choices, where those are projects.
 */
export function withMerit(left: Side, right: Side, merit: Side, owner?: Int32Array): Side {
  const agents = new IntList();
  const suitors = new IntList();
  const ranks = new IntList();
  const add = (b: number, a: number, rank: number): void => {
    agents.push(b);
    suitors.push(a);
    ranks.push(rank);
  };
  for (let b = 0; b < right.names.length; b++) {
    for (let f = right.start[b]; f < right.start[b + 1]; f++)
      add(b, right.choices[f], right.ranks?.[f] ?? f - right.start[b] + 1);
  }
  const latest = new Int32Array(right.names.length).fill(-1);
  for (const [at, a] of merit.choices.entries()) {
    for (const choice of a < 0 ? [] : left.choices.subarray(left.start[a], left.start[a + 1])) {
      const b = owner && choice >= 0 ? owner[choice] : choice;
      if (b < 0 || right.start[b] < right.start[b + 1] || latest[b] === a) continue;
      latest[b] = a;
      add(b, a, merit.ranks?.[at] ?? at + 1);
    }
  }
  const { start, items } = groupBy(right.names.length, agents.done());
  return withRanks(right.names, start, gather(suitors.done(), items), gather(ranks.done(), items));
}
