import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, quote } from "@div/core";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Chunk, Executor, Files, Replies } from "../chunk.js";
import { briefly, type Connection, connect, redisWords } from "./connection.js";
import {
  type Delivery,
  deliveriesKey,
  filesKey,
  LEASE_SECONDS,
  LIFE_SECONDS,
  leaseKey,
  type Order,
  QUEUE,
  renewLease,
  renewQueue,
  tidyQueue,
  unlockJobs,
  VERSION,
} from "./protocol.js";
import { Uploads } from "./uploads.js";

/** The time between reviews of the jobs. It is a second, so that the rounds below count seconds. */
const WATCH_MILLISECONDS = 1000;
/** How long Redis may be unreachable, which is enough for it to restart. */
const MOST_ROUNDS_AWAY = 20;
/** When a sweep with no answer yet says so. A running worker answers its first small chunk sooner. */
const ROUNDS_BEFORE_NOTICE = 5;
/** The most chunks out at a time. Each stays in memory and is looked up in every review. */
const MOST_WIDTH = 4096;
/** How often a chunk is sent again before the sweep gives up. A restart of Redis loses it once, and eviction every time. */
const MOST_LOSSES = 5;

/** A chunk that has been sent and not yet answered. */
interface Pending {
  readonly order: Order;
  readonly files: Files;
  readonly resolve: (replies: Replies | undefined) => void;
  readonly reject: (error: unknown) => void;
  /** The rounds of the watch since its job was last seen. Nothing while it is being sent. */
  unseen?: number;
  losses: number;
}

/**
 * Hands chunks to the workers of a queue. Redis may lose data, so a chunk stays here until its delivery arrives,
 * is sent again if its job has vanished, and counts once however often it is answered.
 */
class Dispatcher implements Executor {
  /** Enough for a few workers. It doubles whenever they run out of jobs. */
  width = 16;
  /** A chunk costs several round trips to Redis, so it should take longer than on a local thread. */
  readonly pace = 250;
  readonly #sweep = randomUUID();
  readonly #redis: Redis;
  readonly #listener: Redis;
  readonly #address: string;
  readonly #queue: Queue<Order>;
  readonly #pending = new Map<string, Pending>();
  /** The jobs that were pending when the sweep ended. */
  readonly #abandoned: string[] = [];
  readonly #uploads: Uploads;
  readonly #timer: NodeJS.Timeout;
  #orders = 0;
  #deliveries = 0;
  /** When a wait for a delivery last ended with none. */
  #quietAt = 0;
  #failure?: unknown;

  constructor({ redis, address }: Connection, onNotice?: (notice: string) => void) {
    this.#redis = redis;
    this.#address = address;
    this.#uploads = new Uploads(redis, this.#sweep);
    this.#listener = redis.duplicate().on("error", () => undefined);
    this.#queue = new Queue<Order>(QUEUE, { connection: redis, streams: { events: { maxLen: 100 } } });
    this.#queue.on("error", () => undefined);
    this.#timer = setInterval(this.#watch(onNotice), WATCH_MILLISECONDS);
    this.#guard(this.#listen());
  }

  run(chunk: Chunk, files: Files): Promise<Replies | undefined> {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = `${this.#sweep}-${++this.#orders}`;
    const order = { version: VERSION, sweep: this.#sweep, id, chunk, hashes: [...files.keys()] };
    return new Promise((resolve, reject) => {
      const pending = { order, files, resolve, reject, losses: 0 };
      this.#pending.set(id, pending);
      this.#guard(this.#send(pending));
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#fail(new InputError("the sweep has ended"));
    this.#listener.disconnect();
    await briefly(this.#cleanUp().catch(() => undefined));
    this.#redis.disconnect();
  }

  async #cleanUp(): Promise<void> {
    await this.#redis.del(leaseKey(this.#sweep), filesKey(this.#sweep), deliveriesKey(this.#sweep));
    await Promise.all(this.#abandoned.map((id) => this.#queue.remove(id)));
    // A worker closes its job a moment after it delivers.
    for (let tries = 0; tries < 5 && (await this.#queue.getActiveCount()) > 0; tries++) await sleep(20);
    // The jobs that remain belong to workers that died or are still busy, so their locks are taken off.
    const rest = await unlockJobs(this.#redis, this.#sweep);
    await Promise.all(rest.map((id) => this.#queue.remove(id)));
    await tidyQueue(this.#redis);
  }

  /** The lease and the files must be there before a job that needs them. */
  async #send(pending: Pending): Promise<void> {
    const { order, files } = pending;
    pending.unseen = undefined;
    await Promise.all([renewLease(this.#redis, this.#sweep), this.#uploads.send(files)]);
    if (!this.#pending.has(order.id)) return;
    await this.#queue.add("rows", order, {
      jobId: order.id,
      removeOnComplete: true,
      removeOnFail: { age: LIFE_SECONDS },
    });
    await renewQueue(this.#redis, [order.id]);
    pending.unseen = 0;
  }

  async #listen(): Promise<void> {
    while (!this.#failure) {
      const popped = await this.#listener.blpop(deliveriesKey(this.#sweep), 1);
      if (!popped) {
        this.#quietAt = Date.now();
        continue;
      }
      const { id, replies, refusedBy, redisError }: Delivery = JSON.parse(popped[1]);
      if (redisError !== undefined) throw new Error(redisError);
      if (refusedBy) {
        const reason = `a worker of version ${quote(refusedBy)} refused this job of version ${quote(VERSION)}; run the same release of div on every machine`;
        throw new InputError(reason);
      }
      this.#deliveries++;
      this.#settle(id, replies);
    }
  }

  #settle(id: string, replies: Replies | undefined): void {
    this.#pending.get(id)?.resolve(replies);
    this.#pending.delete(id);
  }

  /** What is done in each round: a review, unless the last one still waits for Redis. */
  #watch(onNotice?: (notice: string) => void): () => void {
    let rounds = 0;
    let away = 0;
    let last = Date.now();
    return () => {
      // Workers drop the rows of a sweep that is paused, as by a slow reader, and Redis is not to blame for that.
      if (Date.now() - last > 1000 * (LEASE_SECONDS / 2)) for (const each of this.#pending.values()) each.losses = 0;
      last = Date.now();
      if (++rounds === ROUNDS_BEFORE_NOTICE && this.#deliveries === 0)
        onNotice?.(`waiting for a worker on ${this.#address}`);
      if (away === 2) onNotice?.(`waiting for Redis at ${this.#address}`);
      if (away === MOST_ROUNDS_AWAY) this.#fail(new InputError(`lost Redis at ${this.#address} for ${away} seconds`));
      if (away++ === 0)
        this.#guard(
          this.#review().finally(() => {
            away = 0;
          }),
        );
    };
  }

  /** Keeps the keys alive, sends lost jobs again, and allows more chunks at a time if no job is waiting. */
  async #review(): Promise<void> {
    await Promise.all([renewLease(this.#redis, this.#sweep), renewQueue(this.#redis, [...this.#pending.keys()])]);
    await Promise.all(Array.from(this.#pending.values(), (pending) => this.#lookAfter(pending)));
    const isDry = (await this.#queue.getWaitingCount()) === 0;
    if (isDry && 2 * this.#pending.size >= this.width) this.width = Math.min(2 * this.width, MOST_WIDTH);
  }

  async #lookAfter(pending: Pending): Promise<void> {
    if (pending.unseen === undefined) return;
    const { id } = pending.order;
    const state = await this.#queue.getJobState(id);
    pending.unseen = state === "unknown" ? pending.unseen + 1 : 0;
    if (state === "failed") {
      const reason = (await this.#queue.getJob(id))?.failedReason;
      if (reason === undefined) return;
      // A job stalls when its worker dies. Any other failure says nothing about the rows.
      if (!reason.includes("stalled")) throw new InputError(`a worker on ${this.#address} failed: ${reason}`);
      await this.#queue.remove(id);
      this.#settle(id, undefined);
    } else if (pending.unseen > 1 && this.#pending.has(id)) {
      // While deliveries keep coming, this one may only be behind them.
      if (Date.now() - this.#quietAt < 2 * WATCH_MILLISECONDS) pending.losses++;
      if (pending.losses > MOST_LOSSES)
        throw new Error("it keeps losing the sweep's data; give it more memory, and the maxmemory-policy noeviction");
      await this.#uploads.review(pending.files);
      if (this.#pending.has(id)) this.#guard(this.#send(pending));
    }
  }

  /** Commands wait out a lost connection, so an error is a refusal, and it ends the sweep. */
  #guard(work: Promise<void>): void {
    work.catch((error: Error) => {
      this.#fail(
        error instanceof InputError ? error : new InputError(`Redis at ${this.#address}: ${redisWords(error)}`),
      );
    });
  }

  #fail(error: unknown): void {
    this.#failure ??= error;
    for (const { reject } of this.#pending.values()) reject(this.#failure);
    this.#abandoned.push(...this.#pending.keys());
    this.#pending.clear();
  }
}

export async function dispatch(queue: string, onNotice?: (notice: string) => void): Promise<Executor> {
  return new Dispatcher(await connect(queue), onNotice);
}
