import { checkpoint, isOver, type Pace, seededRandom } from "@div/core";
import { extremeSolution } from "@div/lattice";
import { suitsFlows } from "../cutoffs/allocation.js";
import { enlarge } from "../cutoffs/enlarge.js";
import { hintsFor } from "../explore/hints.js";
import { Responder } from "../explore/responder.js";
import type { Instance } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import { sizeOf } from "../instance/scored.js";
import { asListed, type StrictLists } from "../strict/lists.js";
import type { Candidates } from "../ties/candidates.js";
import { searchExhaustively } from "../ties/exhaustive.js";
import { effortsOf, watched } from "../ties/pace.js";
import { TieBreaker } from "../ties/tie-breaker.js";
import { Placer } from "./placer.js";

/** List entries visited by the tie-breaks of a full search, and the bounds on how many tie-breaks that makes. */
const EFFORT = { entries: 20_000_000, least: 12, most: 3000 };

/** A tie-break and the flows that enlarge its matching take about as long as this many tie-breaks with prices. */
const FLOW_ROUND = 32;

/** Where flows pay, prices still get this share of the rounds, since a search for diverse matchings starts from them. */
const PRICED_SHARE = 0.3;

/** A round of flows frees up to this share of a matching. Freeing more is little better than starting afresh. */
const MOST_FREED = 0.25;

/** A priority above the 2,000 that the hints can give and the 500 of prices and bonuses. */
const OVERRIDING = 2500;

/** The largest weakly stable matching found, with the prices that gave it. */
export interface Largest {
  readonly match?: Int32Array;
  readonly size: number;
  readonly placer: Placer;
}

/** The same, with what is proved. */
export interface Bounded extends Largest {
  /** No matching that meets the demands is larger. −1 when there is none. */
  readonly bound: number;
}

/** What a search for a large matching goes by. */
export interface SizeGoal {
  readonly candidates: Candidates;
  readonly demands: readonly Demand[];
  /** It stops at this size. */
  readonly bound: number;
  readonly seed: number;
  /** The share of the full effort that it may take. */
  readonly share: number;
}

/**
 * Searches the tie-breaks for one whose stable matchings are large and meet the demands. The largest is NP-hard to find,
 * but a small instance is searched to the end.
 */
export function findLargest(
  instance: Instance,
  { candidates, demands, bound, seed, share }: SizeGoal,
  pace: Pace,
): Bounded {
  const random = seededRandom(seed);
  const responder = new Responder(instance, candidates, demands, random);
  const breaker = new TieBreaker(instance);
  const hints = hintsFor(instance, demands);
  const placer = new Placer(instance);
  const priority = new Float32Array(hints.length);
  const usual = Math.max(EFFORT.least, share * Math.min(EFFORT.most, EFFORT.entries / (hints.length + 1)));
  const roundsAt = (effort: number): number => Math.ceil(Math.max(EFFORT.least, effort * usual));
  let best: Largest = { size: -1, placer };
  const run = watched(pace, () => ({ ...(best.match && { best: best.size }), bound }));
  const isDone = (): boolean => best.size >= bound || isOver(run);
  const consider = (lists: StrictLists): void => {
    const before = new Placer(instance, placer);
    const size = placer.learn(lists);
    const lattice = size >= best.size ? responder.lattice(lists) : undefined;
    if (lattice) best = { match: extremeSolution(lattice, "bottom"), size, placer: before };
  };
  const heedHints = (): void => {
    const heed = 10 ** (3 * random());
    for (let e = 0; e < priority.length; e++) priority[e] = candidates.possible[e] ? heed * hints[e] : -OVERRIDING;
  };
  const keep = (match: Int32Array | undefined, kept: number): void => {
    for (const e of match ?? []) if (e >= 0 && random() < kept) priority[e] = OVERRIDING;
  };
  const search = (from: number, to: number, rounds: number): void => {
    // Even a search that is stopped takes its first few rounds to find any matching at all.
    for (let round = from; round < to && (!isDone() || (!best.match && round < EFFORT.least)); round++) {
      checkpoint(run, "placing", round, rounds);
      heedHints();
      placer.addTo(priority);
      // Later rounds keep part of the best matching, and so search around it.
      keep(best.match, 2 * round < rounds ? 0 : random());
      consider(breaker.draw(random, priority));
    }
  };
  const drawAround = (match: Int32Array | undefined): Int32Array | undefined => {
    heedHints();
    keep(match, 1 - MOST_FREED * random());
    const lattice = responder.lattice(breaker.draw(random, priority));
    return lattice && extremeSolution(lattice, "bottom");
  };
  const record = (match: Int32Array): void => {
    if (sizeOf(match) >= best.size) best = { ...best, match, size: sizeOf(match) };
  };
  // Local search: breaks some ties of a matching afresh, enlarges the result by flows, and keeps it unless it is smaller.
  const searchByFlows = (start: Int32Array, count: number): void => {
    let current = start;
    record(current);
    for (let round = 0; round < count && !isDone(); round++) {
      checkpoint(run, "placing", round, count);
      const drawn = drawAround(current);
      const match = drawn && enlarge(instance, drawn, demands, run);
      if (match && sizeOf(match) >= sizeOf(current)) current = match;
      record(current);
    }
  };
  consider(asListed(instance));
  // A few tie-breaks often meet the bound, and otherwise give the exhaustive search a size to beat.
  search(0, EFFORT.least, roundsAt(run.effort ?? 1));
  const isProved =
    best.size === bound ||
    searchExhaustively(instance, { candidates, demands, least: best.size + 1 }, run, (match) => {
      best = { match, size: sizeOf(match), placer: best.placer };
      return best.size < bound ? best.size + 1 : Infinity;
    });
  for (const effort of effortsOf(run)) {
    if (isProved || isDone()) break;
    const rounds = roundsAt(effort);
    const priced = Math.max(EFFORT.least, Math.ceil(PRICED_SHARE * rounds));
    search(EFFORT.least, priced, rounds);
    // Flows move left agents within their ties. They pay where they gain at least half of what the prices have gained.
    const plain = instance.left.tied && suitsFlows(instance) && !isDone() ? drawAround(undefined) : undefined;
    const enlarged = plain && enlarge(instance, plain, demands, run);
    if (plain && enlarged && sizeOf(enlarged) > sizeOf(plain) && 2 * sizeOf(enlarged) >= sizeOf(plain) + best.size) {
      searchByFlows(enlarged, Math.floor(rounds / FLOW_ROUND));
    } else search(priced, rounds, rounds);
  }
  const proved = isProved ? best.size : bound;
  checkpoint(best.match ? watched(pace, () => ({ best: best.size, bound: proved })) : pace, "placing");
  return { ...best, bound: proved };
}
