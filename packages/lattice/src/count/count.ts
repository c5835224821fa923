import { ACTION_OPTIONS, checkOption, expectObject, joinNotes, LimitError, option, roughCount, say } from "@div/core";
import { latticeFor } from "../model/question.js";
import type { CountOptions, CountResult } from "../model/results.js";
import { type Skeleton, skeletonOf } from "../model/skeleton.js";
import type { Lattice } from "../model/types.js";
import { Effort } from "./effort.js";
import { tallyIdeals } from "./tally.js";

/** The options of counting that do not steer. */
export type TimedOptions = Omit<CountOptions, "require" | "forbid">;

/** Counting passed its time limit. */
export class CountLimitError extends LimitError {
  static override readonly kind: string = "div.CountLimitError";
  override readonly name: string = "CountLimitError";
  /** A proved lower bound on the count, in decimal digits. */
  readonly atLeast: string;
  /** In seconds. */
  readonly timeLimit: number;

  constructor(timeLimit: number, atLeast: bigint) {
    const digits = atLeast.toString();
    const known = `there are ${roughCount(digits, false, "solution")}`;
    super(say`counting passed the time limit of ${timeLimit} s; ${known} (${option("timeLimit")} allows longer)`);
    this.atLeast = digits;
    this.timeLimit = timeLimit;
  }
}

/** The exact number of ideals of a skeleton's real nodes, or a {@link CountLimitError}. */
export function countInTime(skeleton: Skeleton, options: TimedOptions): bigint {
  checkOption(ACTION_OPTIONS.timeLimit, expectObject(options, "options").timeLimit ?? undefined, "timeLimit");
  const timeLimit = options.timeLimit ?? 60;
  const { count, exact } = tallyIdeals(skeleton, new Effort(options, { seconds: timeLimit }));
  if (!exact) throw new CountLimitError(timeLimit, count);
  return count;
}

/**
 * The exact number of distinct solutions, by decomposition instead of listing, in bounded memory. Counting ideals is
 * #P-complete: tall, thin or loosely joined posets are quick at any size, but wide and tangled ones are not.
 *
 * @throws CountLimitError with a lower bound, once `timeLimit` seconds have passed.
 */
export function countSolutions(whole: Lattice, options: CountOptions = {}): CountResult {
  const lattice = latticeFor("count", whole, options);
  return { count: countInTime(skeletonOf(lattice), options).toString(), notes: joinNotes(lattice.notes) };
}
