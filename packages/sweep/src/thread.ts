// What each thread of a pool runs.
import { InputError } from "@div/core";
import type { Source } from "@div/io";
import { asFlag, failureOf, type Job, type Readings, runJob, wordFailure } from "@div/runner";
import type { Assignment, Chunk, FileMark, Files, Task } from "./chunk.js";
import { MOST_RESULT_BYTES, replyText } from "./limits.js";
import type { Reply } from "./types.js";

/** The inputs that a thread keeps for later rows: enough for rows that alternate among a few, each of which may be large. */
const KEPT = 4;

const readings: Readings = { most: KEPT, known: new Map() };

function jobOf({ action, problem, common }: Chunk, row: Task, files: Files): Job {
  const source = ({ name, hash }: FileMark): Source & FileMark => ({
    name,
    hash,
    bytes: files.get(hash) as Uint8Array,
  });
  const attachments = Object.entries({ ...common.attachments, ...row.attachments });
  const sources = row.sources ?? common.sources ?? [];
  const saved = row.saved ?? common.saved;
  if (sources.length === 0) throw new InputError("the row has no file");
  const options = {
    ...common.options,
    ...row.options,
    ...Object.fromEntries(attachments.map(([name, mark]) => [name, source(mark)])),
  };
  return {
    action,
    problem,
    sources: sources.map(source),
    saved: saved && source(saved),
    options: options as Job["options"],
  };
}

async function replyTo(chunk: Chunk, row: Task, files: Files, onRead: () => void): Promise<Reply> {
  const spell = chunk.flags ? asFlag : undefined;
  let job: Job | undefined;
  try {
    job = jobOf(chunk, row, files);
    return { result: (await runJob(job, { spell, readings, onRead })).result as never };
  } catch (error) {
    const failure = failureOf(error, job);
    return { error: { code: failure.code, message: wordFailure(failure, spell) } };
  }
}

/** The `Replies` to a chunk as JSON, or nothing if they are too large to travel together. */
export default async function answer({ chunk, files, solving }: Assignment): Promise<string | undefined> {
  const start = performance.now();
  const texts: string[] = [];
  let bytes = 0;
  for (const [at, row] of chunk.rows.entries()) {
    const reply = "error" in row ? row : await replyTo(chunk, row, files, () => Atomics.store(solving, 0, at + 1));
    Atomics.store(solving, 0, 0);
    const text = replyText(reply, chunk.flags);
    bytes += Buffer.byteLength(text);
    if (bytes > MOST_RESULT_BYTES) return undefined;
    texts.push(text);
  }
  return `{"replies":[${texts.join()}],"milliseconds":${performance.now() - start}}`;
}
