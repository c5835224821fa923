import type { Redis } from "ioredis";
import { type Files, hashOf } from "../chunk.js";
import { filesKey, leaseKey, type Order } from "./protocol.js";

/** The bytes of files that a worker keeps for later chunks. One file of the largest size allowed fits. */
const KEPT_BYTES = 1 << 29;

/** The files that a worker has fetched, the longest unused first. */
export class FileStore {
  readonly #redis: Redis;
  readonly #files = new Map<string, Uint8Array>();
  #bytes = 0;

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  /** The files of an order, or nothing if its sweep has ended or Redis has lost one. */
  async filesOf({ sweep, hashes }: Order): Promise<Files | undefined> {
    if (!(await this.#redis.exists(leaseKey(sweep)))) return undefined;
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
