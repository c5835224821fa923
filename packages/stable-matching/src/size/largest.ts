import { checkpoint, type RunOptions, seededRandom } from "@div/core";
import { extremeSolution } from "@div/lattice";
import { hintsFor } from "../explore/hints.js";
import { Responder } from "../explore/responder.js";
import type { Instance } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import { sizeOf } from "../instance/scored.js";
import { asListed, type StrictLists } from "../strict/lists.js";
import type { Candidates } from "../ties/candidates.js";
import { searchExhaustively } from "../ties/exhaustive.js";
import { TieBreaker } from "../ties/tie-breaker.js";
import { Placer } from "./placer.js";

/** List entries visited by the tie-breaks of a full search, and the bounds on how many tie-breaks that makes. */
const EFFORT = { entries: 20_000_000, least: 12, most: 3000 };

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
  run: RunOptions,
): Bounded {
  const random = seededRandom(seed);
  const responder = new Responder(instance, candidates, demands, random);
  const breaker = new TieBreaker(instance);
  const hints = hintsFor(instance, demands);
  const placer = new Placer(instance);
  const priority = new Float32Array(hints.length);
  const rounds = Math.ceil(Math.max(EFFORT.least, share * Math.min(EFFORT.most, EFFORT.entries / (hints.length + 1))));
  let best: Largest = { size: -1, placer };
  const consider = (lists: StrictLists): void => {
    const before = new Placer(instance, placer);
    const size = placer.learn(lists);
    const lattice = size >= best.size ? responder.lattice(lists) : undefined;
    if (lattice) best = { match: extremeSolution(lattice, "bottom"), size, placer: before };
  };
  const search = (from: number, to: number): void => {
    for (let round = from; round < to && best.size < bound; round++) {
      checkpoint(run, "placing", round, rounds);
      const heed = 10 ** (3 * random());
      for (let e = 0; e < priority.length; e++) priority[e] = candidates.possible[e] ? heed * hints[e] : -OVERRIDING;
      placer.addTo(priority);
      // Later rounds keep part of the best matching, and so search around it.
      const kept = 2 * round < rounds ? 0 : random();
      for (const e of best.match ?? []) if (e >= 0 && random() < kept) priority[e] = OVERRIDING;
      consider(breaker.draw(random, priority));
    }
  };
  consider(asListed(instance));
  // A few tie-breaks often meet the bound, and otherwise give the exhaustive search a size to beat.
  search(0, EFFORT.least);
  const isProved =
    best.size === bound ||
    searchExhaustively(instance, { candidates, demands, least: best.size + 1 }, run, (match) => {
      best = { match, size: sizeOf(match), placer: best.placer };
      return best.size < bound ? best.size + 1 : Infinity;
    });
  if (isProved) return { ...best, bound: best.size };
  search(EFFORT.least, rounds);
  return { ...best, bound };
}
