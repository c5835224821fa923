import { type Lexicon, pairLexicon } from "@div/problem";
import { type Instance, loadsOf } from "./instance.js";
import { costOf, userValue } from "./standing.js";
import type { Assignment } from "./types.js";

/** The two agents of a pair. */
function namesOf({ packed, holder, left, right }: Instance, entry: number): [string, string] {
  return [left.names[holder[entry]], right.names[packed.choices[entry]]];
}

export function lexiconOf(instance: Instance): Lexicon {
  return pairLexicon(
    instance.finder,
    (entry) => namesOf(instance, entry),
    (saved: Partial<Assignment>) => saved.unplaced,
  );
}

/** Whatever has a minimum and takes nobody. */
export function closedBy(instance: Instance, entries: Int32Array): string[] {
  const loads = loadsOf(instance, entries);
  return (["right", "groups"] as const).flatMap((side) =>
    instance[side].names.filter((_, agent) => instance[side].low[agent] > 0 && loads[side][agent] === 0),
  );
}

/**
 * A function that gives some pairs in the user's names, in the order of the left side.
 * @param lazy The assignments will only be read, so one may share its pairs with the last, which saves most of their memory.
 */
export function namerOf(
  instance: Instance,
  { mayClose, lazy }: { mayClose?: boolean; lazy?: boolean },
): (entries: Int32Array) => Assignment {
  const { packed, holder, rank, left } = instance;
  const { entryScores } = packed;
  let last = { entries: new Int32Array(), pairs: [] as [string, string][] };
  return (unsorted) => {
    const entries = unsorted.toSorted();
    const isPlaced = new Uint8Array(left.names.length);
    const pairs = new Array<[string, string]>(entries.length);
    const ranks = new Array<number>(entries.length);
    const scores = entryScores && new Array<number>(entries.length);
    for (let at = 0, known = 0; at < entries.length; at++) {
      const entry = entries[at];
      while (known < last.entries.length && last.entries[known] < entry) known++;
      isPlaced[holder[entry]] = 1;
      pairs[at] = last.entries[known] === entry ? last.pairs[known] : namesOf(instance, entry);
      ranks[at] = rank[entry];
      if (scores) scores[at] = entryScores[entry];
    }
    if (lazy) last = { entries, pairs };
    return {
      pairs,
      value: userValue(instance, costOf(instance, entries)),
      ranks,
      ...(scores && { scores }),
      unplaced: left.names.filter((_, a) => isPlaced[a] === 0),
      ...(mayClose && { closed: closedBy(instance, entries) }),
    };
  };
}
