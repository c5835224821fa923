// Why a required pair is in no stable matching, in the user's names.
import { quote } from "@div/core";
import { firstPlace, type Instance, leftOf, pairsOfRight, placesOf, rankOf } from "./instance/instance.js";
import { matchingOf } from "./instance/scored.js";
import { blocks } from "./stability.js";
import { asListed, type StrictLists } from "./strict/lists.js";
import { leftOptimal } from "./strict/propose.js";

/** What is proved about all the stable matchings in question, such as the weakly stable ones that meet some demands. */
export interface Candidates {
  /** A 0 for each pair that is in none. */
  readonly possible: Uint8Array;
  /** A 1 for each left agent, and each right agent, that is full in all. */
  readonly matched: Uint8Array;
  readonly full: Uint8Array;
}

/** What a lattice's elements and any one of its matchings tell, since an agent has as many partners in each. */
export function knownOf(instance: Instance, stablePairs: Int32Array, lists: StrictLists): Candidates {
  const { left, seats, supervisors } = instance;
  const possible = new Uint8Array(left.choices.length);
  for (const e of stablePairs) possible[e] = 1;
  const places = left.names.map((_, a) => placesOf(instance, a));
  const room = seats.slice();
  for (const e of leftOptimal(lists)) {
    places[leftOf(instance, e)]--;
    room[left.choices[e]]--;
  }
  return {
    possible,
    matched: Uint8Array.from(places, (count) => Number(count === 0)),
    // A supervisor's students may be shared among its projects in several ways.
    full: Uint8Array.from(room, (count) => Number(count === 0 && !supervisors)),
  };
}

/** The matching that has a pair, and in which the others share the remaining places by deferred acceptance. */
function matchedAround(instance: Instance, lists: StrictLists, pair: number): Int32Array {
  const { groups, target } = lists;
  const a = leftOf(instance, pair);
  const b = instance.left.choices[pair];
  const seats = lists.seats.with(b, lists.seats[b] - 1);
  const shared = groups?.seats.with(groups.owner[b], groups.seats[groups.owner[b]] - 1);
  const isClosed = (entry: number): boolean =>
    (lists.pair?.[entry] ?? entry) === pair ||
    seats[target[entry]] === 0 ||
    (groups && shared?.[groups.owner[target[entry]]]) === 0;
  const rest = {
    ...lists,
    seats,
    slot: lists.slot.map((f, entry) => (isClosed(entry) ? -1 : f)),
    places: lists.leftStart.map((_, agent) => firstPlace(lists, agent) - Number(agent > a)),
    groups: groups && shared && { ...groups, seats: shared },
  };
  return matchingOf(instance, Int32Array.from([...leftOptimal(rest), pair]).sort());
}

/** The agent of a pair who always does better, if either does, with the worst partner that it may have. */
function whoDoesBetter(instance: Instance, { possible, matched, full }: Candidates, pair: number): string | undefined {
  const { left, right, mirror } = instance;
  const a = leftOf(instance, pair);
  const b = left.choices[pair];
  const leftName = quote(left.names[a]);
  const rightName = quote(right.names[b]);
  const worst = left.start[a] + possible.subarray(left.start[a], left.start[a + 1]).lastIndexOf(1);
  if (matched[a] && worst >= left.start[a] && rankOf(left, a, worst) < rankOf(left, a, pair)) {
    return `${leftName} always does better than ${rightName}, and no worse than ${quote(right.names[left.choices[worst]])}`;
  }
  const suitors = pairsOfRight(instance).subarray(right.start[b], right.start[b + 1]);
  const last = suitors.findLast((e) => possible[e] === 1);
  if (!full[b] || last === undefined || rankOf(right, b, mirror[last]) >= rankOf(right, b, mirror[pair])) return;
  const lastName = quote(left.names[leftOf(instance, last)]);
  return `${rightName} is always full with partners whom it prefers to ${leftName}, none worse than ${lastName}`;
}

/**
 * Sentences on why an acceptable pair is in no stable matching: who always does better, and who blocks a matching that
 * is built around the pair. Each ends with a full stop and follows a space. O(agents + entries).
 */
export function whyUnstable(instance: Instance, known: Candidates, pair: number, lists = asListed(instance)): string {
  const { left, right } = instance;
  const leftName = (e: number): string => quote(left.names[leftOf(instance, e)]);
  const rightName = (e: number): string => quote(right.names[left.choices[e]]);
  const better = whoDoesBetter(instance, known, pair);
  const lead = better ? ` ${better}.` : "";
  const [block] = blocks(instance, matchedAround(instance, lists, pair));
  if (!block) return lead;
  const a = leftName(block.pair);
  const b = rightName(block.pair);
  const wish = block.leftDrops < 0 ? "would have a free place" : `prefers ${b} to ${rightName(block.leftDrops)}`;
  const reply = block.rightDrops < 0 ? "would have room" : `prefers ${a} to ${leftName(block.rightDrops)}`;
  return `${lead} With this pair fixed and the others matched around it, ${a} and ${b} would block: ${a} ${wish}, and ${b} ${reply}.`;
}
