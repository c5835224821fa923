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

/** What a flow does between two pauses, in plain passes over the ground. */
export const PASSES_IN_A_PAUSE = 3;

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
  listing: { steps: 60_000_000, passes: 10 },
  bounding: { steps: 200_000_000, passes: 1500 },
  improving: { steps: 450_000_000, passes: 3000, most: 1_300_000_000 },
  spreading: { steps: 100_000_000, passes: 200 },
  branching: { steps: 150_000_000, passes: 0 },
  polishing: { steps: 10_000_000, passes: 0 },
  tradeoff: { steps: 1_500_000_000, passes: 3000 },
} satisfies Record<string, Share>;

/** The steps of a share, where one pass takes `pass`. */
export function stepsFor({ steps, passes, most = Infinity }: Share, pass: number): number {
  return Math.max(steps, Math.min(most, passes * pass));
}
