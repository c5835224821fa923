import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@div/core";
import { Redis } from "ioredis";

/** How long to wait for Redis at the start and at the end: enough for a remote server, and short for a wrong address. */
const PATIENCE_MILLISECONDS = 4000;
/** Short, so that work goes on soon after Redis restarts. */
const RETRY_MILLISECONDS = 300;

/** A connection that comes back by itself, with the address as messages may show it. */
export interface Connection {
  readonly redis: Redis;
  readonly address: string;
}

/** Waits for `work`, but not for long. Returns whether it ended. */
export function briefly(work: Promise<unknown>): Promise<boolean> {
  return Promise.race([work.then(() => true), sleep(PATIENCE_MILLISECONDS, false, { ref: false })]);
}

/** The URL is never shown, since it may hold a password. */
function clientFor(queue: string): Connection {
  try {
    const { protocol, hostname, port, username, password, pathname } = new URL(queue);
    if (!/^rediss?:$/.test(protocol) || hostname === "" || !/^\/?\d*$/.test(pathname)) throw new TypeError();
    const host = hostname.replace(/^\[|\]$/g, "");
    const redis = new Redis({
      host,
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || process.env.DIV_QUEUE_PASSWORD,
      tls:
        protocol === "rediss:"
          ? { servername: /[a-z]/i.test(host) && !host.includes(":") ? host : undefined }
          : undefined,
      lazyConnect: true,
      maxRetriesPerRequest: null,
      retryStrategy: () => RETRY_MILLISECONDS,
    });
    return { redis, address: `${hostname}:${port || 6379}` };
  } catch {
    throw new InputError("the queue must be a URL such as redis://HOST:PORT, or rediss://HOST:PORT for TLS");
  }
}

/** Connects to Redis. Throws within seconds if it does not answer, or refuses the password. */
export async function connect(queue: string): Promise<Connection> {
  const { redis, address } = clientFor(queue);
  const failure = new Promise((_, reject) => redis.on("error", reject));
  try {
    if (await briefly(Promise.race([failure, redis.connect().then(() => redis.ping())]))) return { redis, address };
    throw new Error("it does not answer");
  } catch (error) {
    redis.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    const cause = /^(?:NOAUTH|WRONGPASS)/.test(message) ? "the password is missing or wrong" : (code ?? message);
    throw new InputError(`cannot reach Redis at ${address}: ${cause}`);
  }
}
