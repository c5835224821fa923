// The main thread's side of a search. It hears Ctrl-C, and does all the writing.
import type { Worker } from "node:worker_threads";
import { LimitError, type RunOptions } from "@div/core";
import { optionsOf, type Piece } from "@div/runner";
import { type Answer, JobError, type Question } from "../answer.js";
import type { Command } from "../command/parse.js";
import { codeOf } from "../system/descriptor.js";
import type { Order, Report } from "./protocol.js";

const SEARCH_OPTIONS = ["within", "like", "unlike", "mayClose", "effort", "timeLimit"];

/** Whether a job is worth a thread. On a terminal its start goes unnoticed, so there any `diverse` or `best` gets one. */
export function maySearch({ action, problem, options }: Command, isTerminal: boolean): boolean {
  if (!optionsOf(problem).effort?.actions?.includes(action)) return false;
  if (isTerminal && (action === "diverse" || action === "best")) return true;
  return options.measure === "min" || SEARCH_OPTIONS.some((name) => options[name] !== undefined);
}

interface Watch extends Pick<RunOptions, "onProgress"> {
  onInterrupt(): void;
}

/** A job on its own thread. The first Ctrl-C during its search ends that with the best so far, and any other ends the process. */
export class SearchThread {
  readonly #finish = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker: Worker;
  readonly #reports: AsyncIterator<Report[]>;
  readonly #watch: Watch;

  constructor(entry: URL, question: Question, watch: Watch) {
    const workerData: Order = { question, wantsProgress: watch.onProgress !== undefined, finish: this.#finish };
    this.#worker = new (process.getBuiltinModule("node:worker_threads").Worker)(entry, { workerData });
    this.#reports = process.getBuiltinModule("node:events").on(this.#worker, "message", { close: ["exit"] });
    this.#watch = watch;
  }

  get isInterrupted(): boolean {
    return Atomics.load(this.#finish, 0) !== 0;
  }

  /** Waits for the search to end. */
  async answer(): Promise<Answer> {
    const interrupt = (): void => {
      Atomics.store(this.#finish, 0, 1);
      this.#watch.onInterrupt();
    };
    try {
      for (;;) {
        const report = await this.#next();
        if (report.kind === "answer") return { ...report, pieces: this.#pieces() };
        if (report.kind === "progress") this.#watch.onProgress?.(report.progress);
        if (report.kind === "searching") process.once("SIGINT", interrupt);
      }
    } finally {
      process.off("SIGINT", interrupt);
    }
  }

  close(): void {
    void this.#worker.terminate();
  }

  async *#pieces(): AsyncGenerator<Piece> {
    for (;;) {
      this.#worker.postMessage("next");
      let report = await this.#next();
      // A solution that is built as it is read may still report progress.
      while (report.kind !== "chunk") report = await this.#next();
      if (report.text === undefined) return;
      yield report.text;
    }
  }

  async #next(): Promise<Report> {
    const { done, value } = await this.#reports.next().catch((error: unknown) => {
      const isFull = codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY";
      throw isFull ? new LimitError("the job passes the limit of the memory available (Node's heap is full)") : error;
    });
    if (done) throw new Error("the thread of the search ended without an answer");
    const [report] = value;
    if (report.kind === "failure") throw new JobError(report.failure);
    return report;
  }
}
