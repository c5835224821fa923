import type { Piece } from "@div/runner";
import { fileError, writeAll } from "./descriptor.js";
import type { Channel } from "./host.js";
import { fs, path } from "./node.js";
import type { Target } from "./target.js";

/** A chunk is as long as a pipe's usual buffer, and waits no longer than a person would notice. */
const CHUNK_LENGTH = 1 << 16;
const CHUNK_MILLISECONDS = 50;
/** The signals that ask a process to end. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Joins small pieces for fewer writes, but sends the first at once and holds none back for long. */
export function* chunks(pieces: Iterable<Piece>): Generator<Piece> {
  let chunk = "";
  let due = 0;
  for (const piece of pieces) {
    if (typeof piece !== "string") {
      yield* chunk === "" ? [piece] : [chunk, piece];
      chunk = "";
      continue;
    }
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH && Date.now() < due) continue;
    yield chunk;
    chunk = "";
    due = Date.now() + CHUNK_MILLISECONDS;
  }
  if (chunk !== "") yield chunk;
}

/** A file in pieces. Those that must be waited for are written as they come. */
export type Pieces = Iterable<Piece> | AsyncIterable<Piece>;

function chunksOf(pieces: Pieces): Pieces {
  return Symbol.asyncIterator in pieces ? pieces : chunks(pieces);
}

/** Runs `work`, and `cleanUp` however it ends. A signal is seen when `work` awaits, and still ends the process. */
async function guarded(work: () => Promise<void>, cleanUp: () => void): Promise<void> {
  const finish = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    cleanUp();
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    finish();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  await work().finally(finish);
}

function replaceFile(file: string, mode: number | undefined, pieces: Pieces): Promise<void> {
  const draft = path.join(path.dirname(file), `.div-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const write = async (): Promise<void> => {
    const descriptor = fs.openSync(draft, "wx", mode);
    try {
      if (mode !== undefined) fs.fchmodSync(descriptor, mode);
      for await (const chunk of chunksOf(pieces)) {
        writeAll(descriptor, chunk);
        await new Promise((resume) => setImmediate(resume));
      }
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, file);
  };
  return guarded(write, () => fs.rmSync(draft, { force: true }));
}

async function appendTo(stream: string, pieces: Pieces): Promise<void> {
  const descriptor = fs.openSync(stream, "a");
  try {
    for await (const chunk of chunksOf(pieces)) writeAll(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes `pieces`, asking for each only as fast as the reader takes them. A file is written whole or not at all. */
export async function deliver(pieces: Pieces, target: Target, stdout: Channel): Promise<void> {
  if (target.kind === "stdout") {
    for await (const chunk of chunksOf(pieces)) {
      // Bytes come here only where the file of `--output` is standard output itself.
      if (typeof chunk === "string") stdout.write(chunk);
      else writeAll(1, chunk);
    }
    return;
  }
  try {
    if (target.kind === "stream") await appendTo(target.name, pieces);
    else await replaceFile(target.path, target.mode, pieces);
  } catch (error) {
    throw fileError(error, "write", target.name);
  }
}
