// What a sweep and its workers put in Redis.
import type { Redis } from "ioredis";
import { version } from "../../package.json";
import type { Chunk, Replies } from "../chunk.js";
import { sendSized } from "./large.js";

/** Another release may choose other solutions, so a worker takes only jobs of its own. The first number is the protocol's. */
export const VERSION = `2/${version}`;

/** The name of the BullMQ queue, which all sweeps share. */
export const QUEUE = "div";

/** How long the keys of a killed sweep stay in Redis. A live sweep renews them. */
export const LIFE_SECONDS = 600;
/** How long a sweep may be silent before workers drop its rows. One that was only paused then sends them again. */
export const LEASE_SECONDS = 10;

/** BullMQ's own records, which all sweeps share. It makes them anew when it needs them, and gives them no expiry. */
const QUEUE_KEYS = ["wait", "active", "id", "events", "meta", "marker", "stalled", "failed"].map(queueKey);

/** The data of a job. Every version has `version`, `sweep` and `id`, so that any worker can refuse it. */
export interface Order {
  readonly version: string;
  readonly sweep: string;
  readonly id: string;
  readonly chunk: Chunk;
  /** The files that the chunk needs. */
  readonly hashes: readonly string[];
}

/** What a worker sends back: the replies, or why it has none. With only the id, the chunk ended its thread. */
export interface Delivery {
  readonly id: string;
  readonly replies?: Replies;
  readonly refusedBy?: string;
  /** What Redis said, if it would not take the replies or give the files. */
  readonly redisError?: string;
}

function queueKey(name: string): string {
  return `bull:${QUEUE}:${name}`;
}

/** The key that exists for as long as a sweep's rows are wanted. */
export function leaseKey(sweep: string): string {
  return `div:${sweep}:lease`;
}

/** The hash that holds a sweep's files. In every version it exists for as long as the sweep takes deliveries. */
export function filesKey(sweep: string): string {
  return `div:${sweep}:files`;
}

/** The list that a sweep's deliveries arrive in. */
export function deliveriesKey(sweep: string): string {
  return `div:${sweep}:deliveries`;
}

const STORE = `
  redis.call("HSET", KEYS[1], ARGV[1], ARGV[2])
  redis.call("EXPIRE", KEYS[1], ${LIFE_SECONDS})`;

/** Puts a file in Redis, together with its expiry. */
export async function storeFile(redis: Redis, sweep: string, hash: string, bytes: Uint8Array): Promise<void> {
  await redis.eval(STORE, 1, filesKey(sweep), hash, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

const LEASE = `${STORE}
  redis.call("SET", KEYS[2], 1, "EX", ${LEASE_SECONDS})`;

/** Says that a sweep still runs. This needs memory, so it fails when Redis is too full for workers to take a job. */
export async function renewLease(redis: Redis, sweep: string): Promise<void> {
  await redis.eval(LEASE, 2, filesKey(sweep), leaseKey(sweep), "version", VERSION);
}

const EXPIRE = `for _, key in ipairs(KEYS) do redis.call("EXPIRE", key, ${LIFE_SECONDS}) end`;

/** Gives the queue's records and these jobs their expiry anew, so that they go even if no worker ever comes. */
export async function renewQueue(redis: Redis, jobs: readonly string[] = []): Promise<void> {
  const keys = [...QUEUE_KEYS, ...jobs.map(queueKey)];
  await redis.eval(EXPIRE, keys.length, keys);
}

const PUSH = `
  redis.call("RPUSH", KEYS[2], ARGV[1])
  redis.call("EXPIRE", KEYS[2], ${LIFE_SECONDS})`;
const DELIVER = `if redis.call("EXISTS", KEYS[1]) == 0 then return end ${PUSH}`;
/** A full Redis runs a script to its end if its first write frees memory, and a sweep that must stop needs no files. */
const DELIVER_LAST = `if redis.call("DEL", KEYS[1]) == 0 then return end ${PUSH}`;

/** Sends a delivery, unless its sweep has ended. */
export async function deliver(redis: Redis, sweep: string, delivery: Delivery): Promise<void> {
  const script = delivery.redisError === undefined ? DELIVER : DELIVER_LAST;
  const text = JSON.stringify(delivery);
  await sendSized(redis, Buffer.byteLength(text), (own) =>
    own.eval(script, 2, filesKey(sweep), deliveriesKey(sweep), text),
  );
}

/** The ids of a sweep's jobs that are waiting or active, with their locks taken off so that they can be removed. */
export async function unlockJobs(redis: Redis, sweep: string): Promise<string[]> {
  const lists = await Promise.all(["wait", "active"].map((name) => redis.lrange(queueKey(name), 0, -1)));
  const ids = lists.flat().filter((id) => id.startsWith(sweep));
  await Promise.all(ids.map((id) => redis.del(queueKey(`${id}:lock`))));
  return ids;
}

const TIDY = `if redis.call("EXISTS", KEYS[1], KEYS[2]) == 0 then redis.call("DEL", unpack(KEYS, 3)) end`;

/** Removes BullMQ's own records if no job is waiting or active. Failed jobs stay for their sweeps to see. */
export async function tidyQueue(redis: Redis): Promise<void> {
  const keys = [...QUEUE_KEYS.filter((key) => key !== queueKey("failed")), queueKey("stalled-check")];
  await redis.eval(TIDY, keys.length, keys);
}
