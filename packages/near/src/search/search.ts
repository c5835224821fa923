import { checkpoint, isOver, type Pace, seededRandom } from "@div/core";
import { EFFORT, PASSES_IN_A_PAUSE, portionOf, SPENT, spend, stepsFor, untilSpent } from "../effort.js";
import type { Ground, Narrowing, Solution } from "../ground.js";
import { balanced } from "./balance.js";
import { bracketOf } from "./bracket.js";
import { bestOf } from "./branch.js";
import { listFew } from "./few.js";
import { Improver, type Reach } from "./improve.js";
import { type Family, plainBound, Tally, type Task } from "./loss.js";
import { Pool } from "./pool.js";
import { spreadOut } from "./spread.js";

/** Rounds without a better family, after which the search ends early. On a large instance the steps end it sooner. */
const PATIENCE = 300;
/** Families tried from the pool alone in each round. They need no flow, so several cost less than the round's one descent. */
const KICKS = 10;
/** The share of the branching's steps for a try that is early, or that cannot prove anything since the list is partial. */
const SHORT_BRANCHING = 0.2;
/** What a swap counts for, in passes. It takes about ten, so balancing three corners adds a third to the bound's steps. */
const PASSES_IN_A_SWAP = 100;
/** With fewer swaps than this for each member, a corner cannot be balanced, and is not worth building. */
const FEWEST_SWAPS = 0.1;

/** Iterating closes a gap of a few per cent. At one this wide, the steps are better spent on narrowing the ground. */
const HOPELESS_GAP = 0.3;

/** The best family found, and what is proved. */
export interface Found extends Family {
  /** No family has a lower loss. */
  readonly bound: number;
  /** The number of all solutions, where they are few. */
  readonly total?: number;
  /** Other solutions that were met. They are all, where there is a `total`. */
  readonly met: readonly Solution[];
}

/** A pace that is also told of the best loss and the bound as the search goes on. */
export interface Watched extends Narrowing {
  onGain?(loss: number, bound: number): void;
}

/** How far a figure is from its bound, as a share of the larger. */
export function gapOf(found: number, bound: number): number {
  return Math.abs(found - bound) / (Math.max(Math.abs(found), Math.abs(bound)) || 1);
}

/** Iterated local search from the best family, until the bound is met or the patience ends. */
function iterate(improver: Improver, reach: Reach, bound: number, { effort = 1 }: Pace): void {
  for (let idle = 0; idle < effort * PATIENCE && improver.best.loss > bound; idle++) {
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

/** The gap that a search may leave. */
function slackOf({ slack = 0 }: Ground, { effort = 1 }: Pace): number {
  return slack / effort;
}

/** A proved bound on the loss, and families from the frontier to start from. Their members join the pool. */
function fromFrontier(task: Task, pool: Pool, run: Pace): { bound: number; starts: Solution[][] } {
  const { ground, objective } = task;
  const steps = stepsFor(EFFORT.bounding, ground.pass, run);
  const pace = portionOf(run, 1 / 2);
  let taken = 0;
  const frontier = ground.frontier(objective, pool.fit[0], () => {
    taken += PASSES_IN_A_PAUSE * ground.pass;
    spend(pace, "bounding", taken, steps);
  });
  const slack = slackOf(ground, run);
  const { starts: all, bound } = bracketOf(task, pool.fit[0], frontier, slack / 2);
  const swaps = steps / (PASSES_IN_A_SWAP * ground.pass);
  const wanted = swaps < FEWEST_SWAPS * objective.k ? [] : all.slice(0, slack > 0 || isOver(run) ? 1 : undefined);
  const starts = wanted.map((sides) => balanced(ground, sides(), swaps));
  for (const member of starts.flat()) pool.add(member);
  return { bound, starts };
}

/** The optimum of a flat ground, which takes no search. Only its repeats and its closest two can be bettered. */
function flatOptimum(task: Task, run: Pace): Found {
  const { ground, objective } = task;
  const corner = ground.frontier(objective, ground.cheapest, () => checkpoint(run, "diversifying"))(0, 1, "exact");
  const bound = corner.loss;
  const members = corner.sides().map(ground.solutionAt);
  const random = seededRandom(1);
  const steps = stepsFor(EFFORT.polishing, ground.pass, run);
  const { solutions, complete } = listFew(ground, run, steps);
  let family: Family = { members, loss: new Tally(task).lossOf(members) };
  family = spreadOut(task, family, new Pool(ground, random), steps, random, run);
  if (complete) family = bestOf(task, solutions, family, { bound, steps }, run).family;
  return { ...family, bound, total: complete ? solutions.length : undefined, met: solutions };
}

/**
 * k solutions within the budget with as little loss as a bounded search finds. Where the solutions are few it lists them
 * all and proves the best. Otherwise the frontier gives a bound and a start, from which a local search goes on.
 */
export function search(task: Task, run: Watched): Found {
  const { ground } = task;
  if (ground.isFlat) return flatOptimum(task, run);
  const random = seededRandom(1);
  // Under demands the listing may be the only way to a first solution. Otherwise it leaves most of the time to the search.
  const listing = ground.demanded.length > 0 ? run : portionOf(run, 1 / 4);
  const { solutions, complete } = listFew(ground, listing, stepsFor(EFFORT.listing, ground.pass, run));
  const pool = new Pool(ground, random);
  for (const solution of solutions) pool.add(solution);
  const steps = stepsFor(EFFORT.improving, ground.pass, run);
  let share = task.objective.firstShare;
  let known = plainBound(task);
  const improver: Improver = new Improver(task, pool, random, () => {
    run.onGain?.(improver.best.loss, known);
    spend(run, "searching", improver.steps, steps);
    if (improver.steps > share * steps) throw SPENT;
  });
  const reaches: Reach[] = complete ? ["pool"] : ["pool", "pieces", "flows"];
  const reach = reaches[reaches.length - 1];
  const total = complete ? solutions.length : undefined;
  const branch = (bound: number, part: number): Found => {
    const limits = { bound, steps: part * stepsFor(EFFORT.branching, ground.pass, run) };
    const { family, proved } = bestOf(task, complete ? solutions : pool.fit, improver.best, limits, run);
    improver.best = family;
    return { ...family, bound: complete && proved ? family.loss : bound, total, met: complete ? solutions : pool.fit };
  };

  // A first try often meets the plain bound, or leaves branching little to do.
  untilSpent(() => improver.descend(ground.slack ? "pool" : reach));
  const first = branch(known, SHORT_BRANCHING);
  const spread = (found: Found): Found => ({
    ...found,
    ...spreadOut(task, found, pool, stepsFor(EFFORT.spreading, ground.pass, run), random, run),
  });
  if (first.loss <= first.bound) return spread(first);

  const { bound, starts } = fromFrontier(task, pool, run);
  known = bound;
  share = 1;
  const enough = bound + slackOf(ground, run) * Math.abs(bound);
  // Whatever the time, the starts that are within the budget count.
  for (const members of starts) improver.offer(members);
  untilSpent(() => {
    for (const step of reaches) {
      for (const members of starts) {
        if (improver.best.loss <= enough) return;
        improver.restart(members, step);
        improver.descend(step);
      }
    }
    const isLoose = ground.mayNarrowOn && !run.narrowsOn && gapOf(improver.best.loss, bound) > HOPELESS_GAP;
    if (!isLoose) iterate(improver, reach, enough, run);
  });
  return spread(branch(bound, complete ? 1 : SHORT_BRANCHING));
}
