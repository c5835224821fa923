import { joinNotes, note } from "@div/core";
import type { SteeringOptions } from "@div/lattice";
import type { MeasureName } from "@div/problem";
import type { Explored } from "./explore/explore.js";
import type { Problem } from "./problem.js";
import { upperBound } from "./ties/bound.js";
import { findCandidates } from "./ties/candidates.js";

const BEST_OF_TIE_BREAK = note("best-of-tie-break", "No matchings of this tie-break are more diverse.");

/** The result for one tie-break, claiming only what holds of all the weakly stable matchings. */
export function acrossTieBreaks(
  { instance, names }: Problem,
  steering: SteeringOptions,
  result: Explored,
  chosen: unknown,
): Explored {
  const { k, measure, diversity, optimal, upperBound: _, unique, notes, ...rest } = result;
  const candidates = findCandidates(instance, names.demands(steering));
  const bound = typeof chosen === "string" ? upperBound(instance, candidates, k, chosen as MeasureName) : undefined;
  const meetsBound = bound !== undefined && diversity >= bound;
  return {
    k,
    measure,
    diversity,
    optimal: meetsBound,
    ...(bound !== undefined && { upperBound: bound }),
    unique: unique && upperBound(instance, candidates, 2, "sum") === 0,
    ...rest,
    notes: joinNotes(notes, optimal && !unique && !meetsBound && BEST_OF_TIE_BREAK),
  };
}
