import { checkLimit, InputError, LIMITS } from "@div/core";
import type { Source } from "@div/io";
import { blocking, codeOf, fileError } from "./descriptor.js";
import { fs } from "./node.js";

/** Below a megabyte, reading a file in pieces saves no memory worth having. */
const LARGE = 1 << 20;

/** What messages call a file argument. */
export function sourceName(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** A file of known size is refused unread when too large, and a pipe as soon as it passes the limit. */
function readAll(descriptor: number, file: string): Uint8Array {
  const { size } = fs.fstatSync(descriptor);
  checkLimit(size, LIMITS.bytes, "bytes", { file });
  let bytes = new Uint8Array(size > 0 ? size + 1 : 1 << 16);
  for (let length = 0; ; ) {
    if (length === bytes.length) {
      const larger = new Uint8Array(Math.min(2 * length, LIMITS.bytes + 1));
      larger.set(bytes);
      bytes = larger;
    }
    const read = readSome(descriptor, bytes.subarray(length));
    if (read === 0) return bytes.subarray(0, length);
    length += read;
    checkLimit(length, LIMITS.bytes, "bytes", { file });
  }
}

function readSome(descriptor: number, into: Uint8Array): number {
  try {
    return blocking(() => fs.readSync(descriptor, into));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (codeOf(error) === "EOF") return 0;
    throw error;
  }
}

/** Runs `read` on an open file, or for `-` on standard input. */
function withFile<T>(file: string, read: (descriptor: number) => T): T {
  if (file === "") throw new InputError("a file's name is empty");
  let descriptor = 0;
  try {
    if (file !== "-") descriptor = fs.openSync(file, "r");
    return read(descriptor);
  } catch (error) {
    throw fileError(error, "read", sourceName(file));
  } finally {
    if (descriptor !== 0) fs.closeSync(descriptor);
  }
}

/** The bytes of a file, or for `-` of standard input. */
export function readSource(file: string): Source {
  const name = sourceName(file);
  return { name, bytes: withFile(file, (descriptor) => readAll(descriptor, name)) };
}

/** The file that an option names. Where the option also takes `COLUMN=VALUE`, such a text stays as it is, unless a file has that name. */
export function readAttached(name: string, text: string, read = readSource): Source | string {
  const isCondition = (name === "sources" || name === "sinks") && text.indexOf("=") > 0 && !fs.existsSync(text);
  return isCondition ? text : read(text);
}

/** The size of a regular file, or 0 for anything else. It opens nothing, since opening a pipe is seen at its other end. */
function sizeOf(file: string): number {
  try {
    const stats = fs.statSync(file);
    return file !== "-" && stats.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

/** Like {@link readSource}, except that a large file stays on disk until a reader asks for its bytes, or for a part of them. */
export function openSource(file: string): Source {
  const size = sizeOf(file);
  if (size < LARGE || size > LIMITS.bytes) return readSource(file);
  const read = (buffer: Uint8Array, position: number): number =>
    withFile(file, (descriptor) => fs.readSync(descriptor, buffer, 0, buffer.length, position));
  let whole: Source | undefined;
  const release = (): void => {
    whole = undefined;
  };
  return {
    name: file,
    unread: { size, read, release },
    get bytes(): Uint8Array {
      whole ??= readSource(file);
      return whole.bytes;
    },
  };
}
