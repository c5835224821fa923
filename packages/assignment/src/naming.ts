import { type Lexicon, pairLexicon } from "@div/problem";
import type { Instance } from "./instance.js";
import { loadsOf } from "./instance.js";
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

/** Some pairs in the user's names, in the order of the left side. */
export function assignmentOf(instance: Instance, unsorted: Int32Array, mayClose?: boolean): Assignment {
  const { packed, holder, rank, left } = instance;
  const { entryScores } = packed;
  const entries = unsorted.toSorted();
  const isPlaced = new Uint8Array(left.names.length);
  const pairs: [string, string][] = [];
  const ranks: number[] = [];
  for (const entry of entries) {
    isPlaced[holder[entry]] = 1;
    pairs.push(namesOf(instance, entry));
    ranks.push(rank[entry]);
  }
  return {
    pairs,
    value: userValue(instance, costOf(instance, entries)),
    ranks,
    ...(entryScores && { scores: Array.from(entries, (entry) => entryScores[entry]) }),
    unplaced: left.names.filter((_, a) => isPlaced[a] === 0),
    ...(mayClose && { closed: closedBy(instance, entries) }),
  };
}
