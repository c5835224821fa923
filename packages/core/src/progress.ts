import { CancelledError } from "./errors.js";
import { type Note, note } from "./notes.js";

/** How far a run has come. */
export interface Progress {
  /** What is being done, in a few words, such as "maximum flow". */
  readonly stage: string;
  readonly done: number;
  /** Absent when the amount of work is not known in advance. */
  readonly total?: number;
  /** In a search: the diversity, overlap or changes of the best found so far, and what is proved that nothing betters. */
  readonly best?: number;
  readonly bound?: number;
}

/** Options that every long-running function takes. */
export interface RunOptions {
  /** @internal What the questions about one instance keep for each other. The instance must not change between them. */
  readonly memo?: Map<string, unknown>;
  /** Called at the start of each stage and now and then during it. */
  readonly onProgress?: (progress: Progress) => void;
  /**
   * An `AbortSignal`, read after each progress report. Calls are synchronous, so abort it from `onProgress`,
   * or pass an object whose `aborted` getter reads a clock or shared memory.
   */
  readonly signal?: { readonly aborted: boolean };
}

/** @internal Reports progress, then throws a {@link CancelledError} if the run has been aborted. */
export function checkpoint(run: RunOptions, stage: string, done = 0, total?: number): void {
  run.onProgress?.({ stage, done, total });
  if (run.signal?.aborted) throw new CancelledError();
}

/** Options of whatever searches, and so may end without a proof. An exact method has no use for them. */
export interface SearchOptions {
  /** Take this many times the usual steps. The answer still repeats. */
  readonly effort?: number;
  /** Give the best found after this many seconds. Without `effort`, the search goes on until then unless it has a proof. */
  readonly timeLimit?: number;
  /** As `signal`, but the search ends with the best found so far. */
  readonly finish?: { readonly aborted: boolean };
}

/** @internal How long a search may go on. The deadline is in the milliseconds of `Date.now`. */
export interface Pace extends RunOptions, SearchOptions {
  readonly deadline?: number;
}

/** @internal Starts the clock of a time limit. */
export function withDeadline<O extends Pace>(options: O): O {
  return options.timeLimit === undefined ? options : { ...options, deadline: Date.now() + 1000 * options.timeLimit };
}

/** @internal Whether a search must end now. */
export function isOver({ finish, deadline }: Pace): boolean {
  return finish?.aborted === true || (deadline !== undefined && Date.now() >= deadline);
}

/** @internal The multiple of its usual steps that a search may take. A time limit alone leaves that to the clock. */
export function effortOf({ effort, deadline }: Pace): number {
  return effort ?? (deadline === undefined ? 1 : Infinity);
}

/** @internal What a result says if its search was cut short before it had a proof. */
export function stoppedNote(pace: Pace): Note | undefined {
  const why = pace.finish?.aborted ? "The search was stopped" : "The time ran out";
  return isOver(pace) ? note("stopped", `${why}, so this is the best found so far.`) : undefined;
}
