import type { Redis } from "ioredis";
import type { Files } from "../chunk.js";
import { sendSized } from "./large.js";
import { filesKey, storeFile } from "./protocol.js";

/** The files that a sweep has put in Redis. Each goes there once, unless Redis loses it. */
export class Uploads {
  readonly #redis: Redis;
  readonly #sweep: string;
  readonly #sent = new Map<string, Promise<void>>();

  constructor(redis: Redis, sweep: string) {
    this.#redis = redis;
    this.#sweep = sweep;
  }

  /** Resolves once all of these files have arrived. */
  async send(files: Files): Promise<void> {
    await Promise.all(Array.from(files, ([hash, bytes]) => this.#sent.get(hash) ?? this.#upload(hash, bytes)));
  }

  /** Forgets those of these files that Redis no longer has. */
  async review(files: Files): Promise<void> {
    for (const hash of files.keys()) {
      const sent = this.#sent.get(hash);
      await sent;
      const isLost = !(await this.#redis.hexists(filesKey(this.#sweep), hash));
      // Another chunk's review may have sent it again meanwhile.
      if (isLost && this.#sent.get(hash) === sent) this.#sent.delete(hash);
    }
  }

  #upload(hash: string, bytes: Uint8Array): Promise<void> {
    const sent = sendSized(this.#redis, bytes.length, (redis) => storeFile(redis, this.#sweep, hash, bytes));
    this.#sent.set(hash, sent);
    return sent;
  }
}
