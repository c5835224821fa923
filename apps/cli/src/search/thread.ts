// The thread that answers a job which may search. The solver never yields, so only another thread can hear Ctrl-C.
import type { Progress } from "@div/core";
import { answer, failureIn } from "../answer.js";
import { chunks } from "../system/output.js";
import type { Order, Report } from "./protocol.js";

/** Twice as often as the progress line is redrawn. */
const PROGRESS_MILLISECONDS = 50;

const { parentPort, workerData } = process.getBuiltinModule("node:worker_threads");
const { question, wantsProgress, finish: flag } = workerData as Order;
let due = 0;
let isSearching = false;

function post(report: Report): void {
  parentPort?.postMessage(report);
}

function onProgress(progress: Progress): void {
  if (Date.now() < due) return;
  due = Date.now() + PROGRESS_MILLISECONDS;
  post({ kind: "progress", progress });
}

/** Only a search that can end early reads this, so the first reading shows that one has begun. */
const finish = {
  get aborted(): boolean {
    if (!isSearching) post({ kind: "searching" });
    isSearching = true;
    return Atomics.load(flag, 0) !== 0;
  },
};

function asked(): Promise<unknown> {
  return new Promise((resume) => parentPort?.once("message", resume));
}

try {
  const { pieces, ...rest } = await answer(question, { finish, onProgress: wantsProgress ? onProgress : undefined });
  post({ kind: "answer", ...rest });
  for (const text of chunks(pieces)) {
    await asked();
    post({ kind: "chunk", text });
  }
  await asked();
  post({ kind: "chunk" });
} catch (error) {
  post({ kind: "failure", failure: failureIn(error) });
}
