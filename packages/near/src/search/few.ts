// The first few solutions of a ground, which may be all.
import { checkpoint, InfeasibleError, isOver, LimitError, type Pace } from "@div/core";
import { EFFORT, SPENT, spend, stepsFor, untilSpent } from "../effort.js";
import type { Ground, Listing, Solution } from "../ground.js";

/** The most solutions that are listed in the hope that they are all. Branching over more would seldom finish. */
const FEW = 2000;
/** Without a solution the search has nowhere to start, so the first may take this many times the listing's steps. */
const FIRST_SOLUTION = 20;

/** The error for demands that no solution within the budget meets. */
export function noneRequired(): InfeasibleError {
  return new InfeasibleError("no solution within the budget has all that is required");
}

/** The cheapest solution that meets the demands, if it can be had without a listing. */
function firstAllowed(ground: Ground, run: Pace): Solution[] {
  const { demanded, cheapest, meet } = ground;
  if (demanded.length === 0) return [cheapest];
  const steps = FIRST_SOLUTION * stepsFor(EFFORT.listing, ground.pass, { effort: Math.max(1, run.effort ?? 1) });
  let found: Solution | undefined;
  const isSure =
    meet &&
    untilSpent(() => {
      found = meet((taken) => spend(run, "meeting the demands", taken, steps));
    });
  if (isSure && !found) throw noneRequired();
  return found ? [found] : [];
}

/** The cheapest solutions, and whether they are all. There is at least one. */
export function listFew(
  ground: Ground,
  run: Pace,
  steps: number,
  most = FEW,
): { solutions: Solution[]; complete: boolean } {
  const solutions: Solution[] = firstAllowed(ground, run);
  const listing: Listing = ground.list(() => {
    checkpoint(run, "listing", listing.steps(), steps);
    if (solutions.length === 0 && listing.steps() < FIRST_SOLUTION * steps && !isOver(run)) return;
    if (listing.steps() > steps || isOver(run) || solutions.length + listing.expected() > most) throw SPENT;
  });
  const complete = untilSpent(() => {
    let count = 0;
    for (const solution of listing.solutions("cheapest first")) solutions[count++] = solution;
  });
  if (solutions.length > 0) return { solutions, complete };
  if (complete) throw noneRequired();
  throw new LimitError("the search ended without a solution that has all that is required; there may be none");
}

/** The cheapest solution that meets the demands. */
export function cheapestAllowed(ground: Ground, run: Pace): Solution {
  if (ground.demanded.length === 0) return ground.cheapest;
  return listFew(ground, run, stepsFor(EFFORT.listing, ground.pass, run), 0).solutions[0];
}
