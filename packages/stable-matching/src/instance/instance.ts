import {
  checkpoint,
  counted,
  expectObject,
  InputError,
  type Note,
  note,
  type RunOptions,
  type SideWords,
} from "@div/core";
import type { MatchingOptions, PackedPreferences, PackedSide } from "../types.js";
import { checkPacked } from "./check-packed.js";
import { link } from "./link.js";
import { lotteryOf, withMerit } from "./merit.js";
import { pack } from "./pack.js";
import { projectsAsAgents, type Supervisors } from "./projects.js";
import type { Side } from "./side.js";

/**
 * Validated preferences. No entry is ever removed, so positions stay as given. Throughout this package `a` is a left
 * agent, `b` a right agent, `e` a left entry and `f` a right entry. A pair's id is its left entry, and a matching is
 * the pair in each place of each left agent, or −1. Projects stand as the right agents.
 */
export interface Instance {
  readonly left: Side;
  readonly right: Side;
  readonly seats: Float64Array;
  /** Where the places of each left agent start in a matching. Absent where each has one. */
  readonly places?: Int32Array;
  readonly supervisors?: Supervisors;
  /** The right entry that returns each left entry, or −1 where the two can never be matched. */
  readonly mirror: Int32Array;
  /** True when some agent is indifferent between two partners that it could have. */
  readonly hasTies: boolean;
  /** Whether any capacities of the right side were given. */
  readonly hasSeats: boolean;
  /** The left agents in the order that a lottery ranks them, if one does. */
  readonly lottery?: Int32Array;
  /** What the user calls the two sides. */
  readonly words?: SideWords;
  readonly notes: Note[];
}

/** The rank that `agent` gives one of its entries. 1 is best, and a tie takes up one rank. */
export function rankOf({ start, ranks }: Side, agent: number, entry: number): number {
  return ranks ? ranks[entry] : entry - start[agent] + 1;
}

/** The rank that stands for having no partner: one past the end of the agent's list. */
export function unmatchedRank(side: Side, agent: number): number {
  const end = side.start[agent + 1];
  return end === side.start[agent] ? 1 : rankOf(side, agent, end - 1) + 1;
}

/** Where a left agent's places start in a matching. That of the agent past the last is the length of a matching. */
export function firstPlace({ places }: Pick<Instance, "places">, agent: number): number {
  return places ? places[agent] : agent;
}

/** How many partners a left agent may have. */
export function placesOf(instance: Pick<Instance, "places">, agent: number): number {
  return firstPlace(instance, agent + 1) - firstPlace(instance, agent);
}

/** The left agent of pair `e`. O(1) through the right entry that names it. */
export function leftOf({ right, mirror }: Instance, e: number): number {
  return right.choices[mirror[e]];
}

/** The pair that each right entry belongs to, or −1: the inverse of `mirror`. With supervisors, one for each of their entries. */
export function pairsOfRight(
  { right, mirror }: Pick<Instance, "right" | "mirror">,
  supervisors?: Supervisors,
): Int32Array {
  const entry = supervisors?.entry ?? mirror;
  const pairs = new Int32Array((supervisors?.side ?? right).choices.length).fill(-1);
  for (let e = 0; e < mirror.length; e++) if (mirror[e] >= 0) pairs[entry[e]] = e;
  return pairs;
}

function ranked({ names, start, choices, tied }: PackedSide): Side {
  if (!tied?.some((flag) => flag !== 0)) return { names, start, choices };
  const ranks = new Int32Array(choices.length);
  for (let a = 0; a < names.length; a++) {
    for (let e = start[a], rank = 0; e < start[a + 1]; e++) ranks[e] = tied[e] ? rank : ++rank;
  }
  return { names, start, choices, tied, ranks };
}

function tiesTwoPairs(tied: Uint8Array, returned: Int32Array): boolean {
  for (let e = 0, pairs = 0; e < tied.length; e++) {
    if (!tied[e]) pairs = 0;
    if (returned[e] >= 0 && ++pairs > 1) return true;
  }
  return false;
}

/** Gives each left agent a place for each partner that it could have. One with no capacity loses its pairs. */
function placeStarts({ start }: Side, leftSeats: Float64Array, mirror: Int32Array): Int32Array | undefined {
  const places = new Int32Array(start.length);
  for (const [a, seats] of leftSeats.entries()) {
    if (seats === 0) mirror.fill(-1, start[a], start[a + 1]);
    places[a + 1] = places[a] + Math.max(1, Math.min(seats, start[a + 1] - start[a]));
  }
  return places[leftSeats.length] > leftSeats.length ? places : undefined;
}

/** The right side's lists, with one common ranking for those who have none, if there is one. */
function rightSideOf(
  left: Side,
  packed: PackedPreferences,
  lottery: Side | undefined,
  seed: number,
  notes: Note[],
): Side {
  const own = ranked(packed.rightSide);
  if (lottery && packed.meritSide) throw new InputError("cannot be used with a merit list", { path: "lottery" });
  const merit = lottery ?? (packed.meritSide && ranked({ ...packed.meritSide, names: [""] }));
  if (!merit) return own;
  const count = own.names.filter((_, b) => own.start[b] === own.start[b + 1]).length;
  const what = lottery ? `One lottery (seed ${seed})` : "The merit list";
  notes.push(
    note("common-ranking", `${what} ranks the left side for the ${counted(count, "right agent")} with no list.`),
  );
  return withMerit(left, own, merit, packed.packedProjects?.owner);
}

/** Validates either form of preferences and joins the two sides' lists. O(agents + entries). */
export function prepare(preferences: unknown, options: MatchingOptions & RunOptions): Instance {
  const skipUnknown = options.skipUnknown ?? false;
  checkpoint(options, "preference lists");
  const given = expectObject(preferences, "preferences");
  const notes: Note[] = [];
  const packed = "leftSide" in given || "rightSide" in given ? checkPacked(given) : pack(given, skipUnknown, notes);
  const left = ranked(packed.leftSide);
  const seed = options.seed ?? 1;
  const lottery = options.lottery ? lotteryOf(left.names, seed, options.lotteryOrder?.ranking) : undefined;
  const lists = rightSideOf(left, packed, lottery, seed, notes);
  const capacities = packed.seats ?? new Float64Array(lists.names.length).fill(1);
  const { right, seats, supervisors } = packed.packedProjects
    ? projectsAsAgents(left, lists, capacities, packed.packedProjects)
    : { right: lists, seats: capacities, supervisors: undefined };
  const mirror = link(left, right, seats, notes);
  const places = packed.leftSeats && placeStarts(left, packed.leftSeats, mirror);
  if (places && supervisors) {
    throw new InputError("a student takes one project, so these cannot be above 1", { path: "leftCapacities" });
  }
  const hasTies =
    (left.tied !== undefined && tiesTwoPairs(left.tied, mirror)) ||
    (lists.tied !== undefined && tiesTwoPairs(lists.tied, pairsOfRight({ right, mirror }, supervisors)));
  return {
    left,
    right,
    seats,
    places,
    supervisors,
    mirror,
    hasTies,
    hasSeats: packed.seats !== undefined,
    lottery: lottery?.choices,
    words: packed.words,
    notes,
  };
}
