import { once } from "node:events";
import { counted, quote } from "@div/core";
import { Worker } from "bullmq";
import type { Redis } from "ioredis";
import { type Files, hashOf } from "../chunk.js";
import { Pool } from "../pool.js";
import type { WorkOptions } from "../types.js";
import { briefly, connect } from "./connection.js";
import { deliver, filesKey, type Order, QUEUE, tidyQueue, VERSION } from "./protocol.js";

/** A job whose worker has been silent for this long goes to another. Threads do the work, so a live one is never silent. */
const LOCK_MILLISECONDS = 6000;
/** The bytes of files that a worker keeps for later chunks. One file of the largest size allowed fits. */
const KEPT_BYTES = 1 << 29;

/** The files that a worker has fetched, the longest unused first. */
class FileStore {
  readonly #redis: Redis;
  readonly #files = new Map<string, Uint8Array>();
  #bytes = 0;

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  /** The files of an order, or nothing if its sweep has ended or Redis has lost one. */
  async filesOf({ sweep, hashes }: Order): Promise<Files | undefined> {
    if (!(await this.#redis.exists(filesKey(sweep)))) return undefined;
    const files = new Map<string, Uint8Array>();
    for (const hash of hashes) {
      const bytes = this.#files.get(hash) ?? (await this.#redis.hgetBuffer(filesKey(sweep), hash));
      if (!bytes || (!this.#files.has(hash) && hashOf(bytes) !== hash)) return undefined;
      files.set(hash, bytes);
      this.#keep(hash, bytes);
    }
    return files;
  }

  #keep(hash: string, bytes: Uint8Array): void {
    if (!this.#files.delete(hash)) this.#bytes += bytes.length;
    for (const [oldest, { length }] of this.#files) {
      if (this.#bytes <= KEPT_BYTES) break;
      this.#files.delete(oldest);
      this.#bytes -= length;
    }
    this.#files.set(hash, bytes);
  }
}

/** Takes jobs from the queue and answers them on threads, which leaves this one free to keep their locks. */
export async function serve({ queue, threads, signal, onNotice }: WorkOptions): Promise<void> {
  const pool = new Pool(threads);
  try {
    const { redis, address } = await connect(queue);
    const store = new FileStore(redis);
    const answer = async ({ data: order }: { data: Order }): Promise<void> => {
      const { id, sweep, version } = order;
      if (version !== VERSION) {
        onNotice?.(`refused a job of version ${quote(version)}, since this is ${quote(VERSION)}`);
        return deliver(redis, sweep, { id, refusedBy: VERSION });
      }
      const files = await store.filesOf(order);
      if (files) await deliver(redis, sweep, { id, replies: await pool.run(order.chunk, files) });
    };
    const worker = new Worker<Order>(QUEUE, answer, {
      connection: redis,
      concurrency: pool.threads,
      lockDuration: LOCK_MILLISECONDS,
      stalledInterval: LOCK_MILLISECONDS / 2,
      maxStalledCount: 2,
      runRetryDelay: 500,
    });
    // The connections come back by themselves, and a sweep sends again what was lost.
    worker.on("error", () => undefined);
    redis.on("ready", () => onNotice?.(`Redis at ${address} is back`));
    onNotice?.(`working for ${address} on ${counted(pool.threads, "thread")}`);
    if (!signal?.aborted) await once(signal ?? new EventTarget(), "abort");
    await (redis.status === "ready" ? worker.close() : briefly(worker.close(true)));
    await briefly(tidyQueue(redis));
    redis.disconnect();
  } finally {
    await pool.close();
  }
}
