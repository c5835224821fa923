import { type PairFinder, quote } from "@div/core";
import { firstPlace, type Instance, rankOf, unmatchedRank } from "./instance/instance.js";
import type { Side } from "./instance/side.js";

/** An instance, with the names of its pairs. */
interface Named {
  readonly instance: Instance;
  readonly names: PairFinder & { names(pair: number): [string, string] };
}

/** Why two agents can never be matched. */
export function whyUnmatchable({ left, right, seats, supervisors }: Instance, a: number, b: number): string {
  const leftName = quote(left.names[a]);
  const rightName = quote(right.names[b]);
  if (!left.choices.subarray(left.start[a], left.start[a + 1]).includes(b)) {
    return `${leftName} does not list ${rightName}`;
  }
  const side = supervisors?.side ?? right;
  const ranker = supervisors?.owner[b] ?? b;
  if (!side.choices.subarray(side.start[ranker], side.start[ranker + 1]).includes(a)) {
    return `${quote(side.names[ranker])} does not list ${leftName}`;
  }
  return `${seats[b] === 0 ? rightName : leftName} has no places`;
}

function whyUnacceptable(instance: Instance, a: number, b: number): string {
  const leftName = quote(instance.left.names[a]);
  const rightName = quote(instance.right.names[b]);
  if (instance.seats[b] === 0) return `${rightName} is over capacity: it has ${leftName} and no seats`;
  return `the pair of ${leftName} and ${rightName} is unacceptable: ${whyUnmatchable(instance, a, b)}`;
}

/** A limit on the right side: that of the right agents, or that of their supervisors. */
interface Limit {
  readonly side: Side;
  readonly seats: Float64Array;
  /** How many partners each agent has, and the pair that it ranks worst, or −1. */
  readonly filled: Int32Array;
  readonly worst: Int32Array;
  agentOf(e: number): number;
  rank(e: number): number;
}

function limitsOf({ left, right, mirror, seats, supervisors }: Instance, match: Int32Array): Limit[] {
  const limit = (side: Side, room: Float64Array, agentOf: Limit["agentOf"], entries: Int32Array): Limit => {
    const filled = new Int32Array(room.length);
    const worst = new Int32Array(room.length).fill(-1);
    for (const e of match) {
      if (e < 0) continue;
      const b = agentOf(e);
      if (filled[b]++ === 0 || entries[e] > entries[worst[b]]) worst[b] = e;
    }
    return { side, seats: room, filled, worst, agentOf, rank: (e) => rankOf(side, agentOf(e), entries[e]) };
  };
  const own = limit(right, seats, (e) => left.choices[e], mirror);
  if (!supervisors) return [own];
  const ownerOf = (e: number): number => supervisors.owner[left.choices[e]];
  return [own, limit(supervisors.side, supervisors.seats, ownerOf, supervisors.entry)];
}

/** The matching that named pairs make, or why they make none. O(agents + entries). */
export function readMatching({ instance, names }: Named, pairs: readonly [string, string][]): Int32Array | string {
  const match = new Int32Array(firstPlace(instance, instance.left.names.length)).fill(-1);
  for (const [leftName, rightName] of pairs) {
    const [a, b] = names.agents(leftName, rightName);
    if (a < 0 || b < 0) return names.unknown(leftName, rightName);
    const own = match.subarray(firstPlace(instance, a), firstPlace(instance, a + 1));
    const pair = names.pair(a, b);
    if (own.length === 1 && own[0] >= 0) {
      return `${quote(leftName)} is matched twice: to ${quote(names.names(own[0])[1])} and to ${quote(rightName)}`;
    }
    if (pair < 0) return whyUnacceptable(instance, a, b);
    if (own.includes(pair)) return `the pair of ${quote(leftName)} and ${quote(rightName)} comes twice`;
    if (!own.includes(-1)) return `${quote(leftName)} is over capacity: it has room for ${own.length}`;
    own[own.indexOf(-1)] = pair;
  }
  for (const { side, seats, filled } of limitsOf(instance, match)) {
    const over = filled.findIndex((count, b) => count > seats[b]);
    if (over >= 0)
      return `${quote(side.names[over])} is over capacity: it has ${filled[over]} partners and room for ${seats[over]}`;
  }
  return match;
}

/** A pair whose two agents would both strictly gain by it. */
export interface Block {
  readonly pair: number;
  /** The pairs that its left and its right agent would give up, or −1 where there is room. */
  readonly leftDrops: number;
  readonly rightDrops: number;
}

/**
 * The pairs that block a matching, straight from the definition of weak stability, which for projects is that of Abraham,
 * Irving and Manlove. O(agents + entries) for all.
 */
export function* blocks(instance: Instance, match: Int32Array): Generator<Block> {
  const { left, mirror } = instance;
  const limits = limitsOf(instance, match);
  for (let a = 0; a < left.names.length; a++) {
    const own = match.subarray(firstPlace(instance, a), firstPlace(instance, a + 1));
    const leftDrops = own.includes(-1) ? -1 : own.reduce((worst, e) => Math.max(worst, e));
    const rank = leftDrops < 0 ? unmatchedRank(left, a) : rankOf(left, a, leftDrops);
    for (let e = left.start[a]; e < left.start[a + 1] && rankOf(left, a, e) < rank; e++) {
      if (mirror[e] < 0 || own.includes(e)) continue;
      const full = limits.find(({ filled, seats, agentOf }) => filled[agentOf(e)] >= seats[agentOf(e)]);
      // A student who changes projects under one supervisor frees the place that it needs.
      const stays = full === limits[1] && leftDrops >= 0 && full?.agentOf(leftDrops) === full?.agentOf(e);
      const rightDrops = full && !stays ? full.worst[full.agentOf(e)] : -1;
      if (full && rightDrops >= 0 && full.rank(e) >= full.rank(rightDrops)) continue;
      yield { pair: e, leftDrops, rightDrops };
    }
  }
}
