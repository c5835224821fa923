import { checkLimit, InfeasibleError, joinNotes, LIMITS, type Note, note, option, say, seededRandom } from "@div/core";
import type { DiverseOptions, DiverseResult, MeasureName } from "@div/diverse";
import { describeSolutions, diverseSolutions, outcomeNotes, resolveDiverseOptions } from "@div/diverse";
import { extremeSolution } from "@div/lattice";
import type { Demand } from "../instance/naming.js";
import { scoredElements, sizeOf, usesRanks } from "../instance/scored.js";
import { type Problem, UNMATCHED_RANK_NOTE } from "../problem.js";
import { asListed } from "../strict/lists.js";
import { upperBound } from "../ties/bound.js";
import { candidatesOf, findCandidates, spell } from "../ties/candidates.js";
import type { Matching } from "../types.js";
import { Family } from "./family.js";
import { type Floor, Responder } from "./responder.js";
import { Search } from "./search.js";

/** A result whose `solutions` may be left out. */
export type Explored = Omit<DiverseResult<Matching>, "solutions"> & { solutions?: Matching[] };

function remarks(k: number, distinct: number, unique: boolean, measure: MeasureName): Note[] {
  if (unique) return [note("unique", "There is only one weakly stable matching.")];
  const outcome = { k, measure, distinct, unique, family: "searched", hasMoreThan: () => true } as const;
  return [...outcomeNotes(outcome), ...(usesRanks(measure) ? [UNMATCHED_RANK_NOTE] : [])];
}

/** The diversity of j matchings for each j, lowered where needed so that it never falls as j grows. */
function curveOf(found: number[], listed: Explored["curve"], diversity: number): Explored["curve"] {
  const curve = found.map((value, i) => ({ k: i + 1, diversity: Math.max(value, listed?.[i].diversity ?? 0) }));
  curve[curve.length - 1].diversity = diversity;
  for (let i = curve.length - 2; i >= 0; i--) curve[i].diversity = Math.min(curve[i].diversity, curve[i + 1].diversity);
  return curve;
}

/**
 * k diverse weakly stable matchings, by a search over tie-breaks that never does worse than the listed order.
 * Weakly stable matchings form no lattice, so this is a heuristic, and it comes with an upper bound.
 * @param large The size that each must have, with a matching that has it and meets the demands.
 */
export function explore(
  problem: Problem,
  demands: Demand[],
  measure: MeasureName,
  options: DiverseOptions,
  large?: Floor & { readonly known: Int32Array },
): Explored {
  const { k } = resolveDiverseOptions(options);
  const { instance, names, seed } = problem;
  checkLimit(k * instance.left.names.length, LIMITS.output, "pairs in the matchings to explore");
  const candidates = findCandidates(instance, demands);
  const bound = upperBound(instance, candidates, k, measure);
  const random = seededRandom(seed);
  const responder = new Responder(instance, candidates, demands, random, large);

  const whole = responder.lattice(asListed(instance));
  const lattice = whole && sizeOf(extremeSolution(whole, "bottom")) >= (large?.size ?? 0) ? whole : undefined;
  const search = new Search(instance, responder, { k, measure, bound }, random, options);
  let family = search.best(large?.known ?? (lattice && extremeSolution(lattice, "bottom")));
  if (!family) {
    throw new InfeasibleError(
      say`a search of ${search.steps} tie-breaks found no weakly stable matching that meets ${spell(demands)}; that is no proof that none exists, and another ${option("seed")} may find one`,
    );
  }

  // The optimum for the listed order can be costly, so it is solved only where its own bound leaves it a chance.
  const { solver, curve, onProgress, signal } = options;
  const mayWin = lattice && upperBound(instance, candidatesOf(instance, lattice), k, measure) >= family.diversity;
  const run = { k, measure, solver, curve, onProgress, signal };
  const listed = lattice && (mayWin || curve) ? diverseSolutions(lattice, run) : undefined;
  const rival = listed && new Family(instance, measure, listed.solutions);
  if (rival && !family.rivals(rival)) family = search.polish(rival);

  const members = [...family.members];
  const scored = members.map((match) => scoredElements(instance, match, "sum"));
  const { distinct, minDistance } = describeSolutions(scored, "sum");
  // Added up afresh, since the running total of square roots has drifted in its last digits.
  const { diversity } = new Family(instance, measure, members);
  const unique = upperBound(instance, candidates, 2, "sum") === 0;
  const optimal = diversity >= bound;
  const proof = optimal
    ? "and they meet the bound for all tie-breaks"
    : "which does not prove that no others are more diverse";
  const method = `The preferences have ties, so the matchings are weakly stable. They come from a search over tie-breaks (explore, seed ${seed}), ${proof}.`;
  return {
    k,
    measure,
    diversity,
    optimal,
    upperBound: bound,
    distinct,
    minDistance,
    unique,
    ...(curve ? { curve: curveOf(search.curve(family), listed?.curve, diversity) } : {}),
    ...(options.summary ? {} : { solutions: members.map((match) => names.solution(match.filter((e) => e >= 0))) }),
    notes: joinNotes(instance.notes, note("explored", method), remarks(k, distinct, unique, measure)),
  };
}
