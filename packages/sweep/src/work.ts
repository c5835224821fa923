/** What a worker listens to. */
export interface WorkOptions {
  /** A `redis://` or `rediss://` URL. */
  readonly queue: string;
  /** The chunks that it answers at a time. By default, one for each core. */
  readonly threads?: number;
  /** Stops the worker once its current chunks are done. */
  readonly signal?: AbortSignal;
  /** Told when the worker is ready, loses Redis or refuses a job. */
  readonly onNotice?: (notice: string) => void;
}

/**
 * Answers the rows of any sweep on a queue, until the signal comes. It reads and writes no file.
 * @throws InputError if the queue cannot be reached at the start. Later it waits for Redis to come back.
 */
export async function work(options: WorkOptions): Promise<void> {
  return (await import("./queue/worker.js")).serve(options);
}
