import type { Redis } from "ioredis";

/** Every Redis takes a value of this many bytes, since its limits cannot be set lower than a megabyte. */
const SAFE_BYTES = 1_000_000;
/** A restart of Redis can break one transfer, or two. */
const TRIES = 3;

/** Whether an error is Redis's own answer to a command. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof Error && error.name === "ReplyError";
}

type Send = (redis: Redis) => Promise<unknown>;

/** The last large transfer of each client. They take turns, so that Redis buffers one at a time. */
const turns = new WeakMap<Redis, Promise<unknown>>();

/**
 * Runs a command that carries this many bytes. Redis hangs up on a value that is too large for it, and a connection
 * that comes back by itself would send it again for ever, with all other commands stuck behind it. So a large value
 * gets a connection of its own.
 */
export async function sendSized(redis: Redis, bytes: number, send: Send): Promise<void> {
  if (bytes <= SAFE_BYTES) return void (await send(redis));
  const start = (): Promise<void> => sendApart(redis, bytes, send);
  const sent = turns.get(redis)?.then(start, start) ?? start();
  turns.set(redis, sent);
  return sent;
}

async function sendApart(redis: Redis, bytes: number, send: Send): Promise<void> {
  for (let tries = 0; tries < TRIES; tries++) {
    // This waits for as long as Redis is away.
    await redis.ping();
    const own = redis.duplicate({ retryStrategy: () => null }).on("error", () => undefined);
    const hangUp = (): void => own.disconnect();
    redis.once("end", hangUp);
    try {
      await own.connect();
      await send(own);
      return;
    } catch (error) {
      if (isRefusal(error)) throw error;
    } finally {
      redis.off("end", hangUp);
      hangUp();
    }
  }
  throw new Error(
    `it hangs up on a value of ${bytes} bytes; raise its proto-max-bulk-len and client-query-buffer-limit`,
  );
}
