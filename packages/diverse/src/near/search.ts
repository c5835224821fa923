import { checkpoint, InfeasibleError, LimitError, type RunOptions, seededRandom } from "@div/core";
import { balanced } from "./balance.js";
import { bracketOf, steeredFrontier } from "./bracket.js";
import { bestOf } from "./branch.js";
import { EFFORT, PASSES_IN_A_PAUSE, SPENT, stepsFor, untilSpent } from "./effort.js";
import { Enumeration } from "./enumerate.js";
import { Improver, type Reach } from "./improve.js";
import { type Family, type Goal, plainBound } from "./loss.js";
import { Pool } from "./pool.js";
import type { Region } from "./region.js";
import type { Solution } from "./solution.js";
import { spreadOut } from "./spread.js";

/** The most solutions that are listed in the hope that they are all. */
const FEW = 2000;
/** Rounds without a better family, after which the search ends early. */
const PATIENCE = 300;
/** Families tried from the pool alone in each round. */
const KICKS = 10;

/** The best family found, and what is proved. */
export interface Found extends Family {
  /** No family has a lower loss. */
  readonly bound: number;
  /** The number of all solutions, where they are few. */
  readonly total?: number;
}

/** The error for demands that no solution within the budget meets. */
export function noneRequired(): InfeasibleError {
  return new InfeasibleError("no solution within the budget has all that is required");
}

/** The cheapest solutions, and whether they are all. There is at least one. */
function listFew(region: Region, run: RunOptions): { solutions: Solution[]; complete: boolean } {
  const steps = stepsFor(EFFORT.listing, region.land.pass);
  const solutions: Solution[] = region.demands.length === 0 ? [region.cheapest] : [];
  const enumeration: Enumeration = new Enumeration(region, () => {
    checkpoint(run, "listing", enumeration.steps, steps);
    // With none yet, the search has nowhere to start, so it goes on for longer.
    if (solutions.length === 0 && enumeration.steps < 20 * steps) return;
    // In a lattice every waiting part holds a solution, while many a part of the cuts holds no minimal one.
    const known = solutions.length + enumeration.waiting / (region.land.kind === "cuts" ? 10 : 1);
    if (enumeration.steps > steps || known > FEW) throw SPENT;
  });
  const complete = untilSpent(() => {
    let count = 0;
    for (const solution of enumeration.solutions("cheapest first")) solutions[count++] = solution;
  });
  if (solutions.length > 0) return { solutions, complete };
  if (complete) throw noneRequired();
  throw new LimitError("the search ended without a solution that has all that is required; there may be none");
}

/** Iterated local search from the best family, until the bound is met or the patience ends. */
function iterate(improver: Improver, reach: Reach, bound: number): void {
  for (let idle = 0; idle < PATIENCE && improver.best.loss > bound; idle++) {
    const before = improver.best.loss;
    improver.restart(improver.best.members, "pool");
    for (let kicks = 0; kicks < KICKS; kicks++) {
      const start = improver.current();
      improver.kick();
      improver.descend("pool");
      if (improver.current().loss > start.loss && kicks < KICKS - 1) improver.restart(start.members, "pool");
    }
    if (reach === "flows") improver.wander();
    improver.descend(reach);
    if (improver.best.loss < before) idle = 0;
  }
}

/** A proved bound on the loss, and families from the frontier to start from. Their members join the pool. */
function fromFrontier(
  region: Region,
  goal: Goal,
  pool: Pool,
  run: RunOptions,
): { bound: number; starts: Solution[][] } {
  const { land, budget } = region;
  const steps = stepsFor(EFFORT.bounding, land.pass);
  let taken = 0;
  const solve = steeredFrontier(region, goal, pool.demanded, pool.fit[0], () => {
    taken += PASSES_IN_A_PAUSE * land.pass;
    checkpoint(run, "bounding", taken, steps);
    if (taken > steps) throw SPENT;
  });
  const { corners, bound } = bracketOf(region, goal, pool.fit[0], solve);
  const swaps = steps / (100 * land.pass);
  const starts = goal.k > 10 * swaps ? [] : corners.map((corner) => balanced(land, corner, goal.k, budget, swaps));
  for (const member of starts.flat()) pool.add(member);
  return { bound, starts };
}

/**
 * k solutions within the budget with as little loss as a bounded search finds. Where the solutions are few it lists them
 * all and proves the best. Otherwise the frontier gives a bound and a start, from which a local search goes on.
 */
export function search(region: Region, goal: Goal, run: RunOptions): Found {
  const { land } = region;
  const random = seededRandom(1);
  const { solutions, complete } = listFew(region, run);
  const pool = new Pool(region, random);
  for (const solution of solutions) pool.add(solution);
  const steps = stepsFor(EFFORT.improving, land.pass);
  let share = land.kind === "cuts" ? 0.3 : 0.1;
  const improver: Improver = new Improver(region, goal, pool, random, () => {
    checkpoint(run, "searching", improver.steps, steps);
    if (improver.steps > share * steps) throw SPENT;
  });
  const reaches: Reach[] = complete ? ["pool"] : ["pool", "pieces", "flows"];
  const reach = reaches[reaches.length - 1];
  const total = complete ? solutions.length : undefined;
  const branch = (bound: number, part: number): Found => {
    const limits = { bound, steps: part * EFFORT.branching.steps };
    const { family, proved } = bestOf(land, goal, complete ? solutions : pool.fit, improver.best, limits);
    improver.best = family;
    return { ...family, bound: complete && proved ? family.loss : bound, total };
  };

  // A first try often meets the plain bound, or leaves branching little to do.
  untilSpent(() => improver.descend(reach));
  const first = branch(plainBound(land, goal), 0.2);
  const spread = (found: Found): Found => ({
    ...found,
    ...spreadOut(region, found, pool, stepsFor(EFFORT.spreading, land.pass), random),
  });
  if (first.loss <= first.bound) return spread(first);

  const { bound, starts } = fromFrontier(region, goal, pool, run);
  share = 1;
  untilSpent(() => {
    for (const step of reaches) {
      for (const members of starts) {
        if (improver.best.loss <= bound) return;
        improver.restart(members, step);
        improver.descend(step);
      }
    }
    iterate(improver, reach, bound);
  });
  return spread(branch(bound, complete ? 1 : 0.2));
}
