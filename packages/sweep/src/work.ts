import type { WorkOptions } from "./types.js";

/**
 * Answers the rows of any sweep on a queue, until the signal comes. It reads and writes no file.
 * @throws InputError if the queue cannot be reached at the start. Later it waits for Redis to come back.
 */
export async function work(options: WorkOptions): Promise<void> {
  return (await import("./queue/worker.js")).serve(options);
}
