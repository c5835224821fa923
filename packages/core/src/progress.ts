import { CancelledError } from "./errors.js";

/** How far a run has come. */
export interface Progress {
  /** What is being done, in a few words, such as "maximum flow". */
  readonly stage: string;
  readonly done: number;
  /** Absent when the amount of work is not known in advance. */
  readonly total?: number;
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
