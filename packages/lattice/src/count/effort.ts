import { checkpoint, type RunOptions } from "@div/core";

/** Rare enough that reading the clock costs nothing, and often enough to stop promptly. */
const STEPS_BETWEEN_REPORTS = 1 << 16;

/** Counts steps of work, reports them, and tells when the steps or the seconds have run out. */
export class Effort {
  spent = 0;
  readonly #run: RunOptions;
  readonly #deadline: number;
  #budget: number;
  #nextReport = STEPS_BETWEEN_REPORTS;

  constructor(run: RunOptions, { steps = Infinity, seconds = Infinity }: { steps?: number; seconds?: number }) {
    this.#run = run;
    this.#budget = steps;
    this.#deadline = performance.now() + 1000 * seconds;
    checkpoint(run, "counting");
  }

  /** Whether there is room for `steps` more. */
  affords(steps: number): boolean {
    return this.spent + steps < this.#budget;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent < this.#nextReport) return;
    this.#nextReport = this.spent + STEPS_BETWEEN_REPORTS;
    checkpoint(this.#run, "counting", this.spent);
    if (performance.now() > this.#deadline) this.#budget = 0;
  }
}
