import { checkLimit, checkpoint, joinNotes, LIMITS } from "@div/core";
import { forcedNote } from "@div/disjoint";
import { disjointFlows, type Face, pairsAt } from "@div/near";
import type { ActionOptions, Results } from "@div/problem";
import type { Assignment } from "./types.js";

/** The most flows that share no pair of the face. If k have none in common, so have fewer, which allows a binary search. */
function mostDisjoint(face: Face, options: ActionOptions): { size: number; flows(): ArrayLike<number>[] } {
  const held = pairsAt(face, face.flow).length - face.forced.length;
  const mayShare = options.ignoreForced || face.forced.length === 0;
  let found = { size: 1, flows: (): ArrayLike<number>[] => [face.flow] };
  let most = held > 0 && mayShare ? Math.floor(face.pairs / held) : 1;
  while (found.size < most) {
    const size = Math.ceil((found.size + most) / 2);
    const flows = disjointFlows(face, size, () => checkpoint(options, "packing", found.size));
    if (flows) found = { size, flows };
    else most = size - 1;
  }
  return found;
}

/** A largest set of assignments of which no two share a pair. O(log size) flows, and size − 1 maximum flows to name them. */
export function disjointOn(
  face: Face,
  named: (pairs: Int32Array) => Assignment,
  options: ActionOptions,
): Results<Assignment>["disjoint"] {
  const forced = face.forced.length;
  const { size, flows } = mostDisjoint(face, options);
  const notes = joinNotes(forcedNote(forced, forced + face.pairs, options.ignoreForced));
  if (options.summary) return { size, forced, notes };
  checkLimit(
    size * pairsAt(face, face.flow).length,
    LIMITS.output,
    "pairs in the result (a summary has no such limit)",
  );
  return { size, forced, solutions: flows().map((flow) => named(pairsAt(face, flow))), notes };
}
