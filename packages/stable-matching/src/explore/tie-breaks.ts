import { isOver, type Pace, seededRandom } from "@div/core";
import { diverseSolutions } from "@div/diverse";
import { extremeSolution } from "@div/lattice";
import { portionOf } from "@div/near";
import type { DiverseOptions, DiverseResult } from "@div/problem";
import { diversify } from "../cutoffs/diversify.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import { asListed } from "../strict/lists.js";
import { upperBound } from "../ties/bound.js";
import { notFound } from "../ties/candidates.js";
import type { Sought } from "../ties/exhaustive.js";
import { knownOf } from "../why-not.js";
import { Family } from "./family.js";
import { type Floor, Responder } from "./responder.js";
import { type Goal, Search } from "./search.js";

/** The share of the remaining time for the tie-breaks. The flows that follow often gain as much. */
const SHARE_OF_TIE_BREAKS = 1 / 2;

/** What is known before the search starts. */
export interface Start extends Sought {
  readonly floor?: Floor;
  /** A matching that is sought. */
  readonly known?: Int32Array;
  /** A family of such matchings, which the result must rival. */
  readonly rival?: Family;
}

/** Some matchings, and if it was asked for, the diversity reached with 1, 2, … k matchings. */
export interface Found {
  readonly members: readonly Int32Array[];
  readonly curve?: readonly number[];
}

/** The better of two curves at each size, lowered where needed so that it never falls as the size grows. */
function curveOf(found: number[], listed: DiverseResult<unknown>["curve"]): number[] {
  const last = found.length - 1;
  const curve = [...found];
  for (let i = last - 1; i >= 0; i--) curve[i] = Math.min(Math.max(found[i], listed?.[i].diversity ?? 0), curve[i + 1]);
  return curve;
}

/** Diverse matchings from a search over tie-breaks, which never does worse than the listed order. */
export function searchTieBreaks(
  { instance, seed }: Problem,
  start: Start,
  goal: Goal,
  options: DiverseOptions & Pace,
): Found {
  const { demands, least, floor, known } = start;
  const { k, measure } = goal;
  const random = seededRandom(seed);
  const responder = new Responder(instance, start, random, floor);
  const lists = asListed(instance);
  const whole = responder.lattice(lists);
  const lattice = whole && sizeOf(extremeSolution(whole, "bottom")) >= least ? whole : undefined;
  const search = new Search(instance, responder, goal, random, portionOf(options, SHARE_OF_TIE_BREAKS));
  let family = search.best(known ?? (lattice && extremeSolution(lattice, "bottom")));
  if (!family) throw notFound(search.steps, demands);
  if (start.rival && !family.rivals(start.rival)) family = start.rival;

  // The optimum for the listed order can be costly, so it is solved only where its own bound leaves it a chance.
  const { solver, curve, onProgress, signal } = options;
  const mayWin =
    lattice && upperBound(instance, knownOf(instance, lattice.elements.id, lists), k, measure) >= family.diversity;
  const run = { k, measure, solver, curve, onProgress, signal };
  const listed = lattice && (mayWin || curve) && !isOver(options) ? diverseSolutions(lattice, run) : undefined;
  const rival = listed && new Family(instance, measure, listed.solutions);
  if (rival && !family.rivals(rival)) family = search.polish(rival);
  if ((measure === "sum" || measure === "cov") && family.diversity < goal.bound) {
    family = diversify(instance, family.members, { demands, least, measure }, options);
  }
  goal.onGain?.(family.diversity);
  const members = [...family.members];
  return { members, curve: curve ? curveOf(search.curve(family), listed?.curve) : undefined };
}
