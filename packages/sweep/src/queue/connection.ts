import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@div/core";
import { Redis } from "ioredis";

/** How long to wait for Redis at the start and at the end: enough for a remote server, and short for a wrong address. */
const PATIENCE_MILLISECONDS = 4000;
/** Short, so that work goes on soon after Redis restarts. */
const RETRY_MILLISECONDS = 300;

/** Servers that cannot hold a queue, each with how its `INFO` shows that. */
const UNFIT_KINDS: readonly (readonly [sign: RegExp, kind: string])[] = [
  [/^cluster_enabled:1/m, "part of a Redis Cluster, which div does not support"],
  [/^(?:redis|server)_mode:sentinel/m, "a Sentinel"],
  [/^(?:slave|replica)_read_only:1/m, "a read-only replica"],
];

/** A connection that comes back by itself, with the address as messages may show it. */
export interface Connection {
  readonly redis: Redis;
  readonly address: string;
}

/** Waits for `work`, but not for long. Returns whether it ended. */
export function briefly(work: Promise<unknown>): Promise<boolean> {
  return Promise.race([work.then(() => true), sleep(PATIENCE_MILLISECONDS, false, { ref: false })]);
}

/** Redis's message, without the place in a script where it arose. */
export function redisWords({ message }: Error): string {
  return message.replace(/\s*script: \w+, on @user_script.*/s, "");
}

/** The database that a URL names, as `/3` or `?db=3`. Throws if it has anything else there, which would have no effect. */
function databaseOf({ pathname, searchParams, hash }: URL): number {
  if (hash !== "" || [...searchParams.keys()].some((name) => name !== "db")) {
    throw new InputError("the queue's URL takes no parameter but db, as in redis://HOST:PORT?db=3");
  }
  const named = [...(pathname.length > 1 ? [pathname.slice(1)] : []), ...searchParams.getAll("db")];
  if (!named.every((text) => /^\d{1,9}$/.test(text) && Number(text) === Number(named[0]))) {
    throw new InputError("the queue's URL must name one database by its number, as in redis://HOST:PORT/3");
  }
  return Number(named[0] ?? 0);
}

/** The URL is never shown, since it may hold a password. */
function clientFor(queue: string): Connection {
  try {
    const url = new URL(queue);
    const { protocol, hostname, port, username, password } = url;
    if (!/^rediss?:$/.test(protocol) || hostname === "") throw new TypeError();
    const host = hostname.replace(/^\[|\]$/g, "");
    const redis = new Redis({
      host,
      port: Number(port || 6379),
      db: databaseOf(url),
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
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("the queue must be a URL such as redis://HOST:PORT, or rediss://HOST:PORT for TLS");
  }
}

/** Throws unless the server holds all its keys itself and takes writes. The queue's scripts touch several keys at once. */
async function checkKind({ redis, address }: Connection): Promise<void> {
  const info = await redis.info();
  const [, kind] = UNFIT_KINDS.find(([sign]) => sign.test(info)) ?? [];
  if (kind) throw new InputError(`Redis at ${address} is ${kind}; the queue needs a single server that takes writes`);
}

/** Connects to Redis. Throws within seconds if it does not answer, refuses the password, or cannot hold a queue. */
export async function connect(queue: string): Promise<Connection> {
  const connection = clientFor(queue);
  const { redis, address } = connection;
  const failure = new Promise((_, reject) => redis.on("error", reject));
  try {
    if (await briefly(Promise.race([failure, redis.connect().then(() => checkKind(connection))]))) return connection;
    throw new Error("it does not answer");
  } catch (error) {
    redis.disconnect();
    if (error instanceof InputError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const cause = /^(?:NOAUTH|WRONGPASS)/.test(message) ? "the password is missing or wrong" : (code ?? message);
    throw new InputError(`cannot reach Redis at ${address}: ${cause}`);
  }
}
