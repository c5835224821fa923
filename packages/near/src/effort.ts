import { checkpoint, isOver, type Pace } from "@div/core";

/** Thrown from inside a solver when its share of the work is spent. */
export const SPENT = Symbol("spent");

/** Runs `work` until it ends or throws {@link SPENT}, and says whether it ended. */
export function untilSpent(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error === SPENT) return false;
    throw error;
  }
}

/** @internal The steps of setting a pass up, which count on a small ground. */
export const PASS_OVERHEAD = 100;

/** What a flow does between two pauses, in plain passes over the ground. */
export const PASSES_IN_A_PAUSE = 3;

/** What it takes to copy a side, read its solution and put that in the pool, in the same passes. */
export const PASSES_FOR_A_SOLUTION = 3;

/** Under a time limit, each round takes this many times the steps of the last, so that the earlier ones waste a third at most. */
export const ROUND_GROWTH = 4;

/** A share of the work. It is counted in steps, so that a result is the same on every machine. */
interface Share {
  readonly steps: number;
  /** A large ground gets this many passes over it, even if they are more steps. */
  readonly passes: number;
  /** The most steps that the passes may take. */
  readonly most?: number;
}

/** The work allowed for each part of a search. A hundred million steps take about half a second, so a search takes seconds. */
export const EFFORT = {
  narrowing: { steps: 20_000_000, passes: 10 },
  narrowingOn: { steps: 600_000_000, passes: 10 },
  listing: { steps: 60_000_000, passes: 10 },
  bounding: { steps: 200_000_000, passes: 1500 },
  improving: { steps: 450_000_000, passes: 3000, most: 1_300_000_000 },
  spreading: { steps: 100_000_000, passes: 200 },
  branching: { steps: 150_000_000, passes: 0 },
  polishing: { steps: 10_000_000, passes: 0 },
  separating: { steps: 300_000_000, passes: 2000, most: 1_000_000_000 },
  regrets: { steps: 800_000_000, passes: 1000 },
  tradeoff: { steps: 1_500_000_000, passes: 3000 },
} satisfies Record<string, Share>;

/** The steps of a share, where one pass takes `pass`. */
export function stepsFor({ steps, passes, most = Infinity }: Share, pass: number, { effort = 1 }: Pace): number {
  return effort * Math.max(steps, Math.min(most, passes * pass));
}

/** Reports progress, and throws {@link SPENT} once the steps or the time have run out. */
export function spend(pace: Pace, stage: string, taken: number, steps: number): void {
  checkpoint(pace, stage, taken, steps < Infinity ? steps : undefined);
  if (taken > steps || isOver(pace)) throw SPENT;
}

/** A pace for a stage that must leave time for those after it. It gets this share of what remains. */
export function portionOf<P extends Pace>(pace: P, share: number): P {
  const now = Date.now();
  return pace.deadline === undefined ? pace : { ...pace, deadline: now + share * (pace.deadline - now) };
}
