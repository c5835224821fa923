import { availableParallelism } from "node:os";
import { CancelledError, InputError } from "@div/core";
import { Piscina } from "piscina";
import type { Assignment, Chunk, Executor, Files, Replies } from "./chunk.js";
import { allowanceOf, lateReply } from "./limits.js";

/** More than any machine has cores, so a larger number is a typing error that would fill the memory. */
const MOST_THREADS = 1024;

/** How often the time of a row is looked at, which is short beside its grace. */
const WATCH_MILLISECONDS = 100;

/** Calls `onLate` with the position of a row that has been solved for longer than it may. Gives the timer. */
function watchTime({ chunk, solving }: Assignment, onLate: (at: number) => void): NodeJS.Timeout {
  let row = 0;
  let since = 0;
  return setInterval(() => {
    const current = Atomics.load(solving, 0);
    if (current !== row) {
      row = current;
      since = performance.now();
    }
    if (row > 0 && performance.now() - since > allowanceOf(chunk, row - 1)) onLate(row - 1);
  }, WATCH_MILLISECONDS);
}

/** Answers chunks on threads of this process. */
export class Pool implements Executor {
  readonly threads: number;
  readonly width: number;
  /** A chunk costs one message each way, which is negligible beside 50 ms. */
  readonly pace = 50;
  readonly #piscina: Piscina;
  /** Each file in memory that all threads share, so that a chunk copies none. */
  readonly #shared = new WeakMap<Uint8Array, Uint8Array>();
  #isClosed = false;

  constructor(threads: number = availableParallelism()) {
    if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS) {
      throw new InputError(`expected a whole number from 1 to ${MOST_THREADS}, got ${threads}`, { path: "threads" });
    }
    this.threads = threads;
    // Answers leave in order, so spare chunks keep the threads busy while a slow one holds up the rest.
    this.width = 4 * threads;
    const filename = new URL("./thread.js", import.meta.url).href;
    this.#piscina = new Piscina({ filename, minThreads: threads, maxThreads: threads, recordTiming: false });
  }

  /** A solver never yields, so the signal and a row's time limit both end the thread, and a new one takes its place. */
  async run(chunk: Chunk, files: Files, signal?: AbortSignal): Promise<Replies | undefined> {
    if (this.#isClosed || signal?.aborted) throw new CancelledError();
    if (chunk.rows.length === 0) return { replies: [], milliseconds: 0 };
    const shared = new Map(Array.from(files, ([hash, bytes]) => [hash, this.#share(bytes)]));
    const assignment = { chunk, files: shared, solving: new Int32Array(new SharedArrayBuffer(4)) };
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    let late: number | undefined;
    const onLate = (at: number): void => {
      late = at;
      stop();
    };
    const isTimed = chunk.rows.some((_, at) => Number.isFinite(allowanceOf(chunk, at)));
    const timer = isTimed ? watchTime(assignment, onLate) : undefined;
    signal?.addEventListener("abort", stop);
    try {
      const text = await this.#piscina.run(assignment, { signal: isTimed || signal ? controller.signal : null });
      return text && JSON.parse(text);
    } catch (error) {
      if (late !== undefined) return this.#runAround(late, chunk, files, signal);
      const isTooLarge =
        error instanceof RangeError || (error as { code?: string }).code === "ERR_WORKER_OUT_OF_MEMORY";
      if (isTooLarge) return undefined;
      throw error;
    } finally {
      clearInterval(timer);
      signal?.removeEventListener("abort", stop);
    }
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#piscina.destroy();
  }

  /** The replies to a chunk in which one row was stopped. Those to the rows before it were lost with the thread. */
  async #runAround(late: number, chunk: Chunk, files: Files, signal?: AbortSignal): Promise<Replies | undefined> {
    const before = await this.run({ ...chunk, rows: chunk.rows.slice(0, late) }, files, signal);
    const after = before && (await this.run({ ...chunk, rows: chunk.rows.slice(late + 1) }, files, signal));
    if (!before || !after) return undefined;
    return {
      replies: [...before.replies, lateReply(chunk, late), ...after.replies],
      milliseconds: before.milliseconds + allowanceOf(chunk, late) + after.milliseconds,
    };
  }

  #share(bytes: Uint8Array): Uint8Array {
    let shared = this.#shared.get(bytes);
    if (!shared) {
      shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
      shared.set(bytes);
      this.#shared.set(bytes, shared);
    }
    return shared;
  }
}
