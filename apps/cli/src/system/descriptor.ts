import { DivError, InputError, LimitError } from "@div/core";
import { fs, util } from "./node.js";

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** Whether the reader of a pipe has gone away. */
export function isClosedPipe(error: unknown): boolean {
  return codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET";
}

/** A system error as one line about `file`. Any other error, and a closed pipe, stays as it is. */
export function fileError(error: unknown, verb: "read" | "write", file: string): unknown {
  if (!(error instanceof Error) || error instanceof DivError || isClosedPipe(error)) return error;
  const { errno, code = "" } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const cause = code === "EISDIR" ? "it is a folder" : (util.getSystemErrorMap().get(errno)?.[1] ?? code);
  const Kind = ["ENOSPC", "EDQUOT", "EFBIG"].includes(code) ? LimitError : InputError;
  return new Kind(`cannot ${verb}: ${cause}`, { file });
}

const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** Makes a read or write block, even where another process has made the descriptor non-blocking. */
export function blocking(transfer: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(2 * pause, 50)) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(NEVER_WOKEN, 0, 0, pause);
    }
  }
}

const REUSED = Buffer.allocUnsafeSlow(1 << 18);

/** `text` as UTF-8, good until the next call. ASCII is just copied, which is several times as fast as encoding it. */
function encoded(text: string): Uint8Array {
  if (text.length > REUSED.length || Buffer.byteLength(text) > text.length) return Buffer.from(text);
  return REUSED.subarray(0, REUSED.write(text, "latin1"));
}

/** Writes all of `text`, waiting for a slow reader. */
export function writeAll(descriptor: number, text: string | Uint8Array): void {
  const bytes = typeof text === "string" ? encoded(text) : text;
  for (let at = 0; at < bytes.length; ) at += blocking(() => fs.writeSync(descriptor, bytes, at));
}
