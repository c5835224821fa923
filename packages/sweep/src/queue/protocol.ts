// What a sweep and its workers put in Redis.
import type { Redis } from "ioredis";
import { version } from "../../package.json";
import type { Chunk, Replies } from "../chunk.js";

/** Another release may choose other solutions, so a worker takes only jobs of its own. The first number is the protocol's. */
export const VERSION = `1/${version}`;

/** The name of the BullMQ queue, which all sweeps share. */
export const QUEUE = "div";

/** How long the keys of a killed sweep stay in Redis. A live sweep renews them, and ten minutes outlast any pause of it. */
export const LIFE_SECONDS = 600;

/** The data of a job. Every version has `version`, `sweep` and `id`, so that any worker can refuse it. */
export interface Order {
  readonly version: string;
  readonly sweep: string;
  readonly id: string;
  readonly chunk: Chunk;
  /** The files that the chunk needs. */
  readonly hashes: readonly string[];
}

/** What a worker sends back: the replies, or its own version if it refuses, or neither if the chunk ended its thread. */
export interface Delivery {
  readonly id: string;
  readonly replies?: Replies;
  readonly refusedBy?: string;
}

/** The hash that holds a sweep's files. It exists for as long as the sweep is wanted. */
export function filesKey(sweep: string): string {
  return `div:${sweep}:files`;
}

/** The list that a sweep's deliveries arrive in. */
export function deliveriesKey(sweep: string): string {
  return `div:${sweep}:deliveries`;
}

const DELIVER = `
  if redis.call("EXISTS", KEYS[1]) == 0 then return end
  redis.call("RPUSH", KEYS[2], ARGV[1])
  redis.call("EXPIRE", KEYS[2], ARGV[2])`;

/** Sends a delivery, unless its sweep has ended. */
export async function deliver(redis: Redis, sweep: string, delivery: Delivery): Promise<void> {
  await redis.eval(DELIVER, 2, filesKey(sweep), deliveriesKey(sweep), JSON.stringify(delivery), LIFE_SECONDS);
}

/** The ids of a sweep's jobs that are waiting or active, with their locks taken off so that they can be removed. */
export async function unlockJobs(redis: Redis, sweep: string): Promise<string[]> {
  const lists = await Promise.all(["wait", "active"].map((name) => redis.lrange(`bull:${QUEUE}:${name}`, 0, -1)));
  const ids = lists.flat().filter((id) => id.startsWith(sweep));
  await Promise.all(ids.map((id) => redis.del(`bull:${QUEUE}:${id}:lock`)));
  return ids;
}

const TIDY = `if redis.call("EXISTS", KEYS[1], KEYS[2]) == 0 then redis.call("DEL", unpack(KEYS, 3)) end`;

/** Removes BullMQ's own records if no job is waiting or active. It makes them anew when it needs them. */
export async function tidyQueue(redis: Redis): Promise<void> {
  const names = ["wait", "active", "id", "events", "meta", "marker", "stalled", "stalled-check"];
  await redis.eval(TIDY, names.length, ...names.map((name) => `bull:${QUEUE}:${name}`));
}
