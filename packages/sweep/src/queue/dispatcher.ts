import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, quote } from "@div/core";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Chunk, Executor, Files, Replies } from "../chunk.js";
import { briefly, type Connection, connect } from "./connection.js";
import {
  type Delivery,
  deliveriesKey,
  filesKey,
  LIFE_SECONDS,
  type Order,
  QUEUE,
  tidyQueue,
  unlockJobs,
  VERSION,
} from "./protocol.js";

/** The time between reviews of the jobs. It is a second, so that the rounds below count seconds. */
const WATCH_MILLISECONDS = 1000;
/** How long Redis may be unreachable, which is enough for it to restart. */
const MOST_ROUNDS_AWAY = 20;
/** When a sweep with no answer yet says so. A running worker answers its first small chunk sooner. */
const ROUNDS_BEFORE_NOTICE = 5;
/** The most chunks out at a time. Each stays in memory and is looked up in every review. */
const MOST_WIDTH = 4096;

/** A chunk that has been sent and not yet answered. */
interface Pending {
  readonly order: Order;
  readonly files: Files;
  readonly resolve: (replies: Replies | undefined) => void;
  readonly reject: (error: unknown) => void;
  /** The rounds of the watch since its job was last seen. */
  unseen: number;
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
  readonly #sent = new Set<string>();
  readonly #timer: NodeJS.Timeout;
  #orders = 0;
  #deliveries = 0;
  #failure?: unknown;

  constructor({ redis, address }: Connection, onNotice?: (notice: string) => void) {
    this.#redis = redis;
    this.#address = address;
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
      const pending = { order, files, resolve, reject, unseen: 0 };
      this.#pending.set(id, pending);
      this.#guard(this.#send(pending));
    });
  }

  async close(): Promise<void> {
    const left = [...this.#pending.keys()];
    clearInterval(this.#timer);
    this.#fail(new InputError("the sweep has ended"));
    this.#listener.disconnect();
    await briefly(this.#cleanUp(left).catch(() => undefined));
    this.#redis.disconnect();
  }

  async #cleanUp(left: readonly string[]): Promise<void> {
    await this.#redis.del(filesKey(this.#sweep), deliveriesKey(this.#sweep));
    await Promise.all(left.map((id) => this.#queue.remove(id)));
    // A worker closes its job a moment after it delivers.
    for (let tries = 0; tries < 5 && (await this.#queue.getActiveCount()) > 0; tries++) await sleep(20);
    // The jobs that remain belong to workers that died or are still busy, so their locks are taken off.
    const rest = await unlockJobs(this.#redis, this.#sweep);
    await Promise.all(rest.map((id) => this.#queue.remove(id)));
    await tidyQueue(this.#redis);
  }

  /** Commands on one connection keep their order, so the files arrive before any job that needs them. */
  async #send({ order, files }: Pending): Promise<void> {
    const key = filesKey(this.#sweep);
    const unsent = [...files].filter(([hash]) => !this.#sent.has(hash));
    for (const [hash] of unsent) this.#sent.add(hash);
    await Promise.all([
      this.#redis.hset(key, "version", VERSION),
      this.#redis.expire(key, LIFE_SECONDS),
      ...unsent.map(([hash, bytes]) => this.#redis.hset(key, hash, Buffer.from(bytes))),
    ]);
    if (!this.#pending.has(order.id)) return;
    await this.#queue.add("rows", order, {
      jobId: order.id,
      removeOnComplete: true,
      removeOnFail: { age: LIFE_SECONDS },
    });
  }

  async #listen(): Promise<void> {
    while (!this.#failure) {
      const popped = await this.#listener.blpop(deliveriesKey(this.#sweep), 1);
      if (!popped) continue;
      const { id, replies, refusedBy }: Delivery = JSON.parse(popped[1]);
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
    return () => {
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
    await this.#redis.expire(filesKey(this.#sweep), LIFE_SECONDS);
    await Promise.all(Array.from(this.#pending.values(), (pending) => this.#lookAfter(pending)));
    const isDry = (await this.#queue.getWaitingCount()) === 0;
    if (isDry && 2 * this.#pending.size >= this.width) this.width = Math.min(2 * this.width, MOST_WIDTH);
  }

  async #lookAfter(pending: Pending): Promise<void> {
    const { id } = pending.order;
    const state = await this.#queue.getJobState(id);
    pending.unseen = state === "unknown" ? pending.unseen + 1 : 0;
    if (state === "failed") {
      await this.#queue.remove(id);
      this.#settle(id, undefined);
    } else if (pending.unseen > 1 && this.#pending.has(id)) {
      pending.unseen = 0;
      for (const hash of pending.files.keys()) {
        if (!(await this.#redis.hexists(filesKey(this.#sweep), hash))) this.#sent.delete(hash);
      }
      await this.#send(pending);
    }
  }

  /** Commands wait out a lost connection, so an error is a refusal, and it ends the sweep. */
  #guard(work: Promise<void>): void {
    work.catch((error: Error) => {
      this.#fail(error instanceof InputError ? error : new InputError(`Redis at ${this.#address}: ${error.message}`));
    });
  }

  #fail(error: unknown): void {
    this.#failure ??= error;
    for (const { reject } of this.#pending.values()) reject(this.#failure);
  }
}

export async function dispatch(queue: string, onNotice?: (notice: string) => void): Promise<Executor> {
  return new Dispatcher(await connect(queue), onNotice);
}
