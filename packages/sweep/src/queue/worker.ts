import { once } from "node:events";
import { counted, quote } from "@div/core";
import { type Job, WaitingError, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { Pool } from "../pool.js";
import type { WorkOptions } from "../types.js";
import { briefly, connect, redisWords } from "./connection.js";
import { isRefusal } from "./large.js";
import { deliver, leaseKey, type Order, QUEUE, renewQueue, tidyQueue, VERSION } from "./protocol.js";
import { FileStore } from "./store.js";

/** A job whose worker has been silent for this long goes to another. Threads do the work, so a live one is never silent. */
const LOCK_MILLISECONDS = 6000;
/** How often a worker asks whether the chunk at hand is still wanted. Most chunks are done before it first does. */
const WATCH_MILLISECONDS = 500;

/** Answers the jobs of one worker. */
class Desk {
  readonly #redis: Redis;
  readonly #pool: Pool;
  readonly #store: FileStore;
  readonly #onNotice?: (notice: string) => void;
  /** What drops each job at hand. */
  readonly #busy = new Set<AbortController>();
  #isStopping = false;

  constructor(redis: Redis, pool: Pool, onNotice?: (notice: string) => void) {
    this.#redis = redis;
    this.#pool = pool;
    this.#store = new FileStore(redis);
    this.#onNotice = onNotice;
  }

  async take(job: Job<Order>, token?: string): Promise<void> {
    const { id, sweep, version } = job.data;
    // The data of a killed sweep's job has expired, while other sweeps kept the list that names it.
    if (sweep === undefined) return;
    if (version !== VERSION) {
      this.#onNotice?.(`refused a job of version ${quote(version)}, since this is ${quote(VERSION)}`);
      return deliver(this.#redis, sweep, { id, refusedBy: VERSION });
    }
    const controller = new AbortController();
    const timer = setInterval(() => this.#watch(sweep, controller).catch(() => undefined), WATCH_MILLISECONDS);
    this.#busy.add(controller);
    if (this.#isStopping) controller.abort();
    try {
      await this.#answer(job.data, controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) throw error;
      if (!this.#isStopping) return;
      await job.moveToWait(token);
      throw new WaitingError();
    } finally {
      clearInterval(timer);
      this.#busy.delete(controller);
    }
  }

  /** Hands the jobs at hand back to the queue. */
  stop(): void {
    this.#isStopping = true;
    for (const controller of this.#busy) controller.abort();
  }

  async #answer(order: Order, signal: AbortSignal): Promise<void> {
    const { id, sweep, chunk } = order;
    // What Redis refuses is no fault of the rows, so the sweep is told to stop.
    const report = async (error: Error): Promise<undefined> => {
      this.#onNotice?.(`stopped a sweep, since Redis failed: ${redisWords(error)}`);
      await deliver(this.#redis, sweep, { id, redisError: error.message });
    };
    const fetched = Promise.all([this.#store.filesOf(order), renewQueue(this.#redis)]);
    const files = await fetched.then(([found]) => found, report);
    if (!files) return;
    const replies = await this.#pool.run(chunk, files, signal);
    await deliver(this.#redis, sweep, { id, replies }).catch(report);
  }

  /** Drops a job whose sweep has ended. */
  async #watch(sweep: string, controller: AbortController): Promise<void> {
    if (await this.#redis.exists(leaseKey(sweep))) await renewQueue(this.#redis);
    else controller.abort();
  }
}

/** Takes jobs from the queue and answers them on threads, which leaves this one free to keep their locks. */
export async function serve({ queue, threads, signal, onNotice }: WorkOptions): Promise<void> {
  const pool = new Pool(threads);
  try {
    const { redis, address } = await connect(queue);
    const desk = new Desk(redis, pool, onNotice);
    const worker = new Worker<Order>(QUEUE, (job, token) => desk.take(job, token), {
      connection: redis,
      concurrency: pool.threads,
      lockDuration: LOCK_MILLISECONDS,
      stalledInterval: LOCK_MILLISECONDS / 2,
      maxStalledCount: 2,
      runRetryDelay: 500,
      removeOnComplete: { count: 0 },
    });
    // The connections come back by themselves, and a sweep sends again what was lost. Only a refusal is worth telling.
    let told = "";
    worker.on("error", (error) => {
      if (!isRefusal(error) || redisWords(error) === told) return;
      told = redisWords(error);
      onNotice?.(`Redis at ${address}: ${told}`);
    });
    redis.on("ready", () => onNotice?.(`Redis at ${address} is back`));
    onNotice?.(`working for ${address} on ${counted(pool.threads, "thread")}`);
    if (!signal?.aborted) await once(signal ?? new EventTarget(), "abort");
    const closed = worker.close(redis.status !== "ready");
    desk.stop();
    await briefly(closed);
    await briefly(tidyQueue(redis).catch(() => undefined));
    redis.disconnect();
  } finally {
    await pool.close();
  }
}
