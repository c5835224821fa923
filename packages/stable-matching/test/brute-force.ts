// Stable matchings straight from the definition, on the preferences as the user writes them.
import type { Item } from "@div/testing";
import type { Matching, PreferenceList, Preferences } from "../src/index.js";

export type Pairs = [string, string][];

/** From 0, and −1 for a name that is not listed. */
export const position = (list: PreferenceList, name: string): number =>
  list.findIndex((entry) => [entry].flat().includes(name));

export const keyOf = (pairs: Pairs): string => pairs.join(" ");
export const keysOf = (matchings: Iterable<Matching>): string[] => Array.from(matchings, ({ pairs }) => keyOf(pairs));

export const spell = (pairs: readonly unknown[]): string => pairs.map(String).sort().join(" ");

/** The acceptable pairs of each left agent, with the ranks and the capacities that bear on each. */
function offersOf({ left, right, capacities, leftCapacities, projects }: Preferences) {
  return Object.entries(left).map(([a, list]) =>
    Object.keys(projects ?? right)
      .map((p) => {
        const owner = String(projects?.[p].supervisor ?? p);
        return {
          a,
          p,
          owner,
          leftRank: position(list, p),
          rightRank: position(right[owner], a),
          places: leftCapacities?.[a] ?? 1,
          seats: projects ? (projects[p].capacity ?? 1) : Infinity,
          quota: capacities?.[owner] ?? 1,
        };
      })
      .filter(({ leftRank, rightRank }) => leftRank >= 0 && rightRank >= 0),
  );
}

type Offer = ReturnType<typeof offersOf>[0][0];

const named = (offers: Offer[]): Pairs => offers.map(({ a, p }) => [a, p]);
const count = (held: Offer[], fits: (other: Offer) => boolean) => held.reduce((sum, other) => sum + +fits(other), 0);
const hasPlace = (held: Offer[], { a, places }: Offer) => count(held, (other) => other.a === a) < places;
const hasSeat = (held: Offer[], { p, seats }: Offer) => count(held, (other) => other.p === p) < seats;
const hasQuota = (held: Offer[], { owner, quota }: Offer) => count(held, (other) => other.owner === owner) < quota;

/** Whether the left agent would rather have this pair. */
const asks = (held: Offer[], offer: Offer) =>
  !held.includes(offer) &&
  (hasPlace(held, offer) || held.some(({ a, leftRank }) => a === offer.a && leftRank > offer.leftRank));

const beatsOneThere = (held: Offer[], offer: Offer) =>
  held.some(({ p, rightRank }) => p === offer.p && rightRank > offer.rightRank);

/** The definition of Abraham, Irving and Manlove. Without projects, a right agent owns one that has no limit. */
function blocks(held: Offer[], offer: Offer): boolean {
  if (!asks(held, offer)) return false;
  if (!hasSeat(held, offer)) return beatsOneThere(held, offer);
  return (
    hasQuota(held, offer) ||
    held.some(({ a, owner, rightRank }) => owner === offer.owner && (a === offer.a || rightRank > offer.rightRank))
  );
}

/** Whether a pair that its left agent asks for will block, whichever of their offers the `later` agents take. */
function mustBlock(held: Offer[], later: Offer[], offer: Offer): boolean {
  if (beatsOneThere(held, offer)) return true;
  const isRival = (other: Offer) =>
    other.owner === offer.owner && other.a !== offer.a && other.rightRank <= offer.rightRank;
  const isRivalThere = (other: Offer) => other.p === offer.p && isRival(other);
  if (count(held, isRivalThere) + count(later, isRivalThere) >= offer.seats) return false;
  if (held.some((other) => other.owner === offer.owner && !isRival(other))) return true;
  return count(held, isRival) + new Set(later.filter(isRival).map(({ a }) => a)).size < offer.quota;
}

/** Every matching, built a left agent at a time. With `prunes`, some that cannot become stable are left out. */
function grow(offers: Offer[][], prunes: boolean): Offer[][] {
  let partial: { held: Offer[]; asked: Offer[] }[] = [{ held: [], asked: [] }];
  for (const [at, own] of offers.entries()) {
    const later = offers.slice(at + 1).flat();
    const next: typeof partial = [];
    for (const before of partial) {
      const ways = [before.held];
      for (const offer of own) {
        for (const held of [...ways]) {
          if (hasPlace(held, offer) && hasSeat(held, offer) && hasQuota(held, offer)) ways.push([...held, offer]);
        }
      }
      for (const held of ways) {
        const asked = prunes ? own.filter((offer) => asks(held, offer)).concat(before.asked) : [];
        if (!asked.some((offer) => mustBlock(held, later, offer))) next.push({ held, asked });
      }
    }
    partial = next;
  }
  return partial.map(({ held }) => held);
}

export function blocking(preferences: Preferences, pairs: Pairs): Pairs {
  const offers = offersOf(preferences).flat();
  const held = offers.filter(({ a, p }) => pairs.some((pair) => pair[0] === a && pair[1] === p));
  return named(offers.filter((offer) => blocks(held, offer)));
}

export function allMatchings(preferences: Preferences): Pairs[] {
  return grow(offersOf(preferences), false).map(named);
}

export function allStable(preferences: Preferences): Pairs[] {
  const offers = offersOf(preferences);
  const every = offers.flat();
  return grow(offers, true)
    .filter((held) => !every.some((offer) => blocks(held, offer)))
    .map(named);
}

/** An unmatched agent weighs nothing, and stands just past the end of its list. */
export function itemsOf({ left }: Preferences, pairs: Pairs): Item[] {
  return Object.entries(left).map(([a, list]) => {
    const b = pairs.find((pair) => pair[0] === a)?.[1];
    return b === undefined ? { key: a, weight: 0, value: list.length } : { key: `${a},${b}`, value: position(list, b) };
  });
}

/** The pairs alone, which is all that `sum` and `cov` look at. */
export const pairItems = (pairs: Pairs): Item[] => pairs.map((pair) => ({ key: String(pair) }));

export function obeys(pairs: Pairs, { require, forbid }: { require: string[]; forbid: string[] }): boolean {
  const labels = pairs.map(String);
  return require.every((pair) => labels.includes(pair)) && !forbid.some((pair) => labels.includes(pair));
}
