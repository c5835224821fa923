// Rows as they travel: plain data, in which each file is the hash of its content.
import { createHash } from "node:crypto";
import type { Source } from "@div/io";
import type { Fault, Question, Reply, Row } from "./types.js";

/** A file by its content. The name serves only messages and the guess of a format. */
export interface FileMark {
  readonly name: string;
  readonly hash: string;
}

/** The bytes of files by their hashes. */
export type Files = ReadonlyMap<string, Uint8Array>;

/** The parts of a question, or of a row, with marks for the files. */
export interface Task {
  readonly sources?: readonly FileMark[];
  readonly saved?: FileMark;
  readonly options: Readonly<Record<string, unknown>>;
  /** The options that are files. */
  readonly attachments: Readonly<Record<string, FileMark>>;
}

/** Some rows of a sweep. */
export interface Chunk extends Pick<Question, "action" | "problem"> {
  /** Whether messages spell options as the command's flags. */
  readonly flags: boolean;
  readonly common: Task;
  readonly rows: readonly (Task | { readonly error: Fault })[];
}

/** What a thread is given. */
export interface Assignment {
  readonly chunk: Chunk;
  readonly files: Files;
  /** Shared memory, where the thread keeps the number from 1 of the row that it is solving, and otherwise 0. */
  readonly solving: Int32Array;
}

/** The replies to a chunk, in its order, and how long they took to find. */
export interface Replies {
  readonly replies: readonly Reply[];
  readonly milliseconds: number;
}

/** Something that answers chunks. */
export interface Executor {
  /** How many chunks it should have at a time. */
  readonly width: number;
  /** How long a chunk should take, in milliseconds, for its overhead not to count. */
  readonly pace: number;
  /** Resolves to nothing if the chunk crashed its worker, or its replies are too large to travel together. */
  run(chunk: Chunk, files: Files): Promise<Replies | undefined>;
  close(): Promise<void>;
}

/** The name under which bytes travel. */
export function hashOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

const hashes = new WeakMap<Uint8Array, string>();

function isSource(value: unknown): value is Source {
  return (value as Source | undefined)?.bytes instanceof Uint8Array;
}

/** The task of a question or a row. Its files are added to `files`. */
export function taskOf(
  { sources, saved, options = {} }: Exclude<Row, { error: Fault }>,
  files: Map<string, Uint8Array>,
): Task {
  const mark = ({ name, bytes }: Source): FileMark => {
    const hash = hashes.get(bytes) ?? hashOf(bytes);
    hashes.set(bytes, hash);
    files.set(hash, bytes);
    return { name, hash };
  };
  const entries = Object.entries(options);
  return {
    sources: sources?.map(mark),
    saved: saved && mark(saved),
    options: Object.fromEntries(entries.filter(([, value]) => value !== undefined && !isSource(value))),
    attachments: Object.fromEntries(entries.flatMap(([name, value]) => (isSource(value) ? [[name, mark(value)]] : []))),
  };
}

const DIED: Fault = {
  code: "limit",
  message: "the row ended its worker, most likely by passing the limit of its memory",
};

/** The replies to a chunk. If it crashes its worker, its rows are tried one at a time, so that only the row at fault fails. */
export async function repliesTo(executor: Executor, chunk: Chunk, files: Files): Promise<Replies> {
  const whole = await executor.run(chunk, files);
  if (whole) return whole;
  const replies: Reply[] = [];
  for (const row of chunk.rows) {
    const alone = await executor.run({ ...chunk, rows: [row] }, files);
    replies.push(alone?.replies[0] ?? { error: DIED });
  }
  return { replies, milliseconds: executor.pace * chunk.rows.length };
}
