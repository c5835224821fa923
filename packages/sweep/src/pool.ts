import { availableParallelism } from "node:os";
import { InputError } from "@div/core";
import { Piscina } from "piscina";
import type { Chunk, Executor, Files, Replies } from "./chunk.js";

/** More than any machine has cores, so a larger number is a typing error that would fill the memory. */
const MOST_THREADS = 1024;

/** Answers chunks on threads of this process. */
export class Pool implements Executor {
  readonly threads: number;
  readonly width: number;
  /** A chunk costs one message each way, which is negligible beside 50 ms. */
  readonly pace = 50;
  readonly #piscina: Piscina;
  /** Each file in memory that all threads share, so that a chunk copies none. */
  readonly #shared = new WeakMap<Uint8Array, Uint8Array>();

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

  async run(chunk: Chunk, files: Files): Promise<Replies | undefined> {
    const shared = new Map(Array.from(files, ([hash, bytes]) => [hash, this.#share(bytes)]));
    try {
      return JSON.parse(await this.#piscina.run({ chunk, files: shared }));
    } catch (error) {
      const isTooLarge =
        error instanceof RangeError || (error as { code?: string }).code === "ERR_WORKER_OUT_OF_MEMORY";
      if (isTooLarge) return undefined;
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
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
