import { ACTION_TABLE, ACTIONS, CancelledError, expectChoice } from "@div/core";
import type { Problem } from "@div/io";
import { PROBLEMS } from "@div/runner";
import { type Chunk, type Executor, type Replies, repliesTo, taskOf } from "./chunk.js";
import { Pool } from "./pool.js";
import type { Answer, Question, Row, SweepAction, SweepResult } from "./types.js";

/** Where a sweep runs. */
export interface SweepOptions {
  /** The threads of this process to use. By default, one for each core. */
  readonly threads?: number;
  /** A `redis://` or `rediss://` URL. The rows then go to the workers that listen there. */
  readonly queue?: string;
  /** Ends the sweep with a `CancelledError`. */
  readonly signal?: AbortSignal;
  /** Told when the sweep has to wait for a worker or for Redis. */
  readonly onNotice?: (notice: string) => void;
  /** @internal Spells options in messages as the command's flags. */
  readonly flags?: boolean;
}

/** The most rows in a chunk. It bounds a message, and the rows that are tried again when a worker dies. */
const MOST_ROWS = 1000;
/** A chunk takes no further row once its rows' own files are this large, since many chunks are in memory at a time. */
const MOST_BYTES = 4 << 20;

async function executorFor({ threads, queue, onNotice }: SweepOptions): Promise<Executor> {
  return queue === undefined ? new Pool(threads) : (await import("./queue/dispatcher.js")).dispatch(queue, onNotice);
}

/** The result of `work`, or a `CancelledError` if the signal comes first. */
function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(new CancelledError());
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", cancel));
  });
}

/**
 * Asks a question once for each row, and yields the answers in the order of the rows. A row that fails stops no other.
 * Rows are taken only a few chunks ahead of the answers, so there may be any number of them.
 * @throws InputError if the queue cannot be reached, Redis refuses a command, or the workers have another version.
 */
export async function* sweep<A extends SweepAction = SweepAction, P extends Problem = Problem>(
  question: Question<A, P>,
  rows: Iterable<Row> | AsyncIterable<Row>,
  options: SweepOptions = {},
): AsyncGenerator<Answer<SweepResult<A, P>>, void> {
  const { action, problem } = question;
  expectChoice(
    action,
    ACTIONS.filter((name) => ACTION_TABLE[name].gives !== "stream"),
    "action",
  );
  expectChoice(problem, PROBLEMS, "problem");
  const commonFiles = new Map<string, Uint8Array>();
  const head = { action, problem, flags: options.flags === true, common: taskOf(question, commonFiles) };
  const executor = await executorFor(options);
  const flying: Promise<Replies>[] = [];
  let tasks: Chunk["rows"][number][] = [];
  let files = new Map<string, Uint8Array>();
  let size = 1;
  let row = 0;

  const send = (): void => {
    const replies = repliesTo(executor, { ...head, rows: tasks }, new Map([...commonFiles, ...files]));
    // A failure is thrown when its turn comes. Until then it must not count as an unhandled rejection.
    replies.catch(() => undefined);
    flying.push(replies);
    tasks = [];
    files = new Map();
  };
  const receive = async (): Promise<Answer<SweepResult<A, P>>[]> => {
    const { replies, milliseconds } = await unlessAborted(flying.shift() as Promise<Replies>, options.signal);
    // The next chunks should take the executor's pace. They grow by doubling at most, in case later rows are slower.
    const fitting = Math.floor((replies.length * executor.pace) / Math.max(milliseconds, 0.1));
    size = Math.max(1, Math.min(fitting, 2 * size, MOST_ROWS));
    return replies.map((reply) => ({ row: ++row, ...reply }) as Answer<SweepResult<A, P>>);
  };

  try {
    for await (const given of rows) {
      tasks.push("error" in given ? { error: given.error } : taskOf(given, files));
      const bytes = [...files.values()].reduce((sum, { length }) => sum + length, 0);
      if (tasks.length >= size || bytes >= MOST_BYTES) send();
      while (flying.length >= executor.width) yield* await receive();
    }
    if (tasks.length > 0) send();
    while (flying.length > 0) yield* await receive();
  } finally {
    await executor.close();
  }
}
