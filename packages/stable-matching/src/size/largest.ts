import { checkpoint, isOver, type Pace, seededRandom } from "@div/core";
import { extremeSolution } from "@div/lattice";
import { suitsFlows } from "../cutoffs/allocation.js";
import { enlarge } from "../cutoffs/enlarge.js";
import { Drawer } from "../explore/drawer.js";
import type { Demand } from "../instance/naming.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import { asListed, type StrictLists } from "../strict/lists.js";
import { findCandidates } from "../ties/candidates.js";
import { searchExhaustively } from "../ties/exhaustive.js";
import { effortsOf, watched } from "../ties/pace.js";
import { sizeBound } from "./bound.js";
import { Placer } from "./placer.js";

/** List entries visited by the tie-breaks of a full search, and the bounds on how many tie-breaks that makes. */
const EFFORT = { entries: 20_000_000, least: 12, most: 3000 };

/** A tie-break and the flows that enlarge its matching take about as long as this many tie-breaks with prices. */
const FLOW_ROUND = 32;

/** Where flows pay, prices still get this share of the rounds, since a search for diverse matchings starts from them. */
const PRICED_SHARE = 0.3;

/** A round of flows frees up to this share of a matching. Freeing more is little better than starting afresh. */
const MOST_FREED = 0.25;

/** The largest weakly stable matching found, with the prices that gave it and what is proved. */
export interface Bounded {
  readonly match?: Int32Array;
  readonly size: number;
  readonly placer: Placer;
  /** No matching that meets the demands is larger. −1 when there is none. */
  readonly bound: number;
}

/**
 * Searches the tie-breaks for one whose stable matchings are large and meet the demands. The largest is NP-hard to find,
 * but a small instance is searched to the end.
 * @param share The share of the full effort that it may take.
 */
export function largestOf({ instance, seed }: Problem, demands: readonly Demand[], pace: Pace, share = 1): Bounded {
  const candidates = findCandidates(instance, demands);
  const bound = sizeBound(instance, candidates.possible, pace);
  const random = seededRandom(seed);
  const drawer = new Drawer(instance, { candidates, demands }, random);
  const placer = new Placer(instance);
  const usual = Math.max(EFFORT.least, share * Math.min(EFFORT.most, EFFORT.entries / (instance.mirror.length + 1)));
  const roundsAt = (effort: number): number => Math.ceil(Math.max(EFFORT.least, effort * usual));
  let best: Omit<Bounded, "bound"> = { size: -1, placer };
  const run = watched(pace, () => ({ ...(best.match && { best: best.size }), bound }));
  const isDone = (): boolean => best.size >= bound || isOver(run);
  const consider = (lists: StrictLists): void => {
    const before = new Placer(instance, placer);
    const size = placer.learn(lists);
    const lattice = size >= best.size ? drawer.lattice(lists) : undefined;
    if (lattice) best = { match: extremeSolution(lattice, "bottom"), size, placer: before };
  };
  const search = (from: number, to: number, rounds: number): void => {
    // Even a search that is stopped takes its first few rounds to find any matching at all.
    for (let round = from; round < to && (!isDone() || (!best.match && round < EFFORT.least)); round++) {
      checkpoint(run, "placing", round, rounds);
      placer.addTo(drawer.heed());
      // Later rounds keep part of the best matching, and so search around it.
      drawer.keep(best.match, 2 * round < rounds ? 0 : random());
      consider(drawer.draw());
    }
  };
  const drawAround = (match: Int32Array | undefined): Int32Array | undefined => {
    drawer.heed();
    drawer.keep(match, 1 - MOST_FREED * random());
    const lattice = drawer.lattice(drawer.draw());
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
      record(match);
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
