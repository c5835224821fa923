import { DivError } from "@div/core";
import type { Failure } from "@div/runner";
import type { Call, News, Reply, Service } from "../protocol.js";

/** A failure in a worker, as an error of the page. */
export class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(failure.code);
  }
}

let program: Promise<string> | undefined;

/** The worker's program is in the page, compressed, and is unpacked when it is first needed. */
async function unpack(): Promise<string> {
  const binary = atob(document.getElementById("worker")?.textContent ?? "");
  const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}

/** Calls a worker. The solvers never pause, so stopping ends the worker, and the next call starts another. */
export class Client {
  readonly #onNews?: (news: News) => void;
  readonly #waiting = new Map<number, { resolve(value: unknown): void; reject(error: unknown): void }>();
  #worker?: Worker;
  #calls = 0;

  constructor(onNews?: (news: News) => void) {
    this.#onNews = onNews;
  }

  call<M extends keyof Service>(method: M, argument: Call<M>["argument"]): ReturnType<Service[M]> {
    return new Promise((resolve, reject) => {
      const id = this.#calls++;
      this.#waiting.set(id, { resolve, reject });
      program ??= unpack();
      const send = (url: string): void => {
        if (!this.#waiting.has(id)) return;
        this.#worker ??= this.#start(url);
        this.#worker.postMessage({ id, method, argument } satisfies Call<M>);
      };
      program.then(send).catch(reject);
    }) as ReturnType<Service[M]>;
  }

  /** Ends every call that is still open. An idle worker stays, with what it has read. */
  stop(failure: Failure = { code: "cancelled", phrase: "stopped", place: {} }): void {
    if (this.#waiting.size === 0) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(new Refusal(failure));
    this.#waiting.clear();
  }

  #start(url: string): Worker {
    const worker = new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if (worker === this.#worker) this.#receive(data);
    };
    worker.onerror = ({ message = "it could not be started" }): void =>
      this.stop({ code: "internal", phrase: `the solver stopped: ${message}. Try again`, place: {} });
    return worker;
  }

  #receive(reply: Reply): void {
    if (!("id" in reply)) {
      this.#onNews?.(reply);
      return;
    }
    const waiting = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if ("failure" in reply) waiting?.reject(new Refusal(reply.failure));
    else waiting?.resolve(reply.value);
  }
}

/** What to tell the person about anything that was thrown. */
export function failureIn(error: unknown): Failure {
  if (error instanceof Refusal) return error.failure;
  if (error instanceof DivError) return { code: error.code, phrase: error.phrase, place: error.place };
  return { code: "internal", phrase: error instanceof Error ? error.message : String(error), place: {} };
}
