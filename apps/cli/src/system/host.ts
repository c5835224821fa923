import { fileError, writeAll } from "./descriptor.js";
import { fs } from "./node.js";

/** Standard output or standard error. */
export interface Channel {
  /** Returns once all of `text` is written. */
  write(text: string): void;
  /** The width, on a terminal only. */
  readonly columns?: number;
}

/** Where a run prints. */
export interface Host {
  readonly stdout: Channel;
  readonly stderr: Channel;
  /** The program of a search's thread. Without it, every job runs on the calling thread and Ctrl-C is left alone. */
  readonly searchEntry?: URL;
}

/** Node's own streams are slow to load and queue without bound, so they serve only terminals. */
function channel(descriptor: 1 | 2, name: "stdout" | "stderr"): Channel {
  if (fs.fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor)) {
    const terminal = process[name];
    return { write: (text) => void terminal.write(text), columns: terminal.columns || 80 };
  }
  return {
    write(text: string): void {
      try {
        writeAll(descriptor, text);
      } catch (error) {
        // A failure of standard error cannot be reported, and must not stop the answer.
        if (name === "stdout") throw fileError(error, "write", "standard output");
      }
    },
  };
}

/** The process's own standard output and error. */
export function processHost(): Host {
  return {
    stdout: channel(1, "stdout"),
    stderr: channel(2, "stderr"),
    searchEntry: new URL("search.js", import.meta.url),
  };
}
