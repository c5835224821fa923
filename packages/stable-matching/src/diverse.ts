import { joinNotes, note } from "@div/core";
import { type DiverseOptions, diverseSolutions, resolveDiverseOptions } from "@div/diverse";
import type { SteeringOptions } from "@div/lattice";
import { type Explored, explore } from "./explore/explore.js";
import { latticeOf, type Problem } from "./problem.js";
import { upperBound } from "./ties/bound.js";
import { findCandidates } from "./ties/candidates.js";

const BEST_OF_TIE_BREAK = note("best-of-tie-break", "No matchings of this tie-break are more diverse.");

/** Diverse matchings of preferences with ties. They claim only what holds of all the weakly stable matchings. */
export function diverseUnderTies(problem: Problem, steering: SteeringOptions, options: DiverseOptions): Explored {
  const { instance, names, facts } = problem;
  const chosen = resolveDiverseOptions(options).measure;
  const demands = names.demands(steering);
  if (facts.ties === "explore" && typeof chosen === "string") return explore(problem, demands, chosen, options);
  const result: Explored = diverseSolutions(latticeOf(problem, steering), options);
  const { k, measure, diversity, optimal, upperBound: _, unique, notes, ...rest } = result;
  const candidates = findCandidates(instance, demands);
  return {
    k,
    measure,
    diversity,
    optimal: false,
    ...(typeof chosen === "string" ? { upperBound: upperBound(instance, candidates, k, chosen) } : {}),
    unique: unique && upperBound(instance, candidates, 2, "sum") === 0,
    ...rest,
    notes: joinNotes(notes, optimal && !unique && BEST_OF_TIE_BREAK),
  };
}
