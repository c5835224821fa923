// How two solutions differ, from the definition.
import { exactSum } from "@div/core";
import type { Changes, Move } from "./choice.js";
import { type Held, type Lexicon, type Spelled, weightOf } from "./lexicon.js";

/** The elements of `a` that `b` lacks. */
function minus(a: Held, b: Held): Held {
  const labels = new Set(b.lost.map(({ label }) => label));
  let at = 0;
  const isLacked = (id: number): boolean => {
    while (at < b.ids.length && b.ids[at] < id) at++;
    return b.ids[at] !== id;
  };
  return { ids: a.ids.filter(isLacked), lost: a.lost.filter(({ label }) => !labels.has(label)) };
}

/** @internal The weight of the elements that only one of two solutions has. */
export function distanceBetween(lexicon: Lexicon, a: Held, b: Held): number {
  return exactSum([weightOf(lexicon, minus(a, b)), weightOf(lexicon, minus(b, a))]);
}

/** Orders moves into chains: whoever takes a place is followed by someone who gives it up. Chains with a cause start first. */
function chained(moves: readonly Move[], isCause: (move: Move) => boolean): Move[] {
  const leavers = new Map<string, Move[]>();
  for (const move of moves.toReversed()) {
    for (const place of move.from) if (!leavers.get(place)?.push(move)) leavers.set(place, [move]);
  }
  const taken = new Set(moves.flatMap(({ to }) => to));
  const ordered = new Set<Move>();
  const leaverOf = (place: string): Move | undefined => {
    const waiting = leavers.get(place) ?? [];
    while (waiting.length > 0 && ordered.has(waiting[waiting.length - 1])) waiting.pop();
    return waiting.at(-1);
  };
  const starts = [
    ...moves.filter(isCause),
    ...moves.filter(({ from }) => !from.some((place) => taken.has(place))),
    ...moves,
  ];
  for (const start of starts) {
    for (let move: Move | undefined = start; move && !ordered.has(move); move = move.to.map(leaverOf).find(Boolean))
      ordered.add(move);
  }
  return [...ordered];
}

function movesOf(removed: readonly Spelled[], added: readonly Spelled[]): Move[] {
  const moves = new Map<string, Move>();
  const enter = ({ names: [who, what] = ["", ""] }: Spelled, side: "from" | "to"): void => {
    const move = moves.get(who) ?? { who, from: [], to: [] };
    move[side].push(what);
    moves.set(who, move);
  };
  for (const element of removed) enter(element, "from");
  for (const element of added) enter(element, "to");
  return [...moves.values()];
}

/**
 * @internal What changes from one solution to another.
 * @param causes The elements that were required or forbidden, as `require` spells them.
 */
export function changesBetween(lexicon: Lexicon, before: Held, after: Held, causes: readonly string[] = []): Changes {
  const spell = ({ ids, lost }: Held): Spelled[] => [...lost, ...Array.from(ids, (id) => lexicon.spell(id))];
  const removed = spell(minus(before, after));
  const added = spell(minus(after, before));
  const isCause = ({ who, from, to }: Move): boolean =>
    [...from, ...to].some((what) => causes.includes(`${who},${what}`));
  const hasNames = [...removed, ...added, ...spell({ ids: after.ids.subarray(0, 1), lost: [] })].some(
    ({ names }) => names,
  );
  return {
    changes: distanceBetween(lexicon, before, after),
    removed: removed.map(({ label }) => label),
    added: added.map(({ label }) => label),
    ...(hasNames && { moves: chained(movesOf(removed, added), isCause) }),
  };
}
