// One sweep at a time for an output. The operating system holds the lock, and frees it however the process ends.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { InputError } from "@div/core";
import { codeOf } from "../system/descriptor.js";
import { fs, path } from "../system/node.js";

type Release = () => void;

/** The flag by which macOS and the BSDs lock a file as they open it. Node has no name for it. */
const O_EXLOCK = 0x20;
const BSDS = ["darwin", "freebsd", "openbsd", "netbsd"];

/** A name that is the same by whatever path a file is reached, and before it exists. */
function nameOf(file: string): string {
  const { dev, ino } = fs.statSync(path.dirname(file), { bigint: true });
  const base = process.platform === "win32" ? path.basename(file).toLowerCase() : path.basename(file);
  return `div-sweep-${createHash("sha256").update(`${dev}/${ino}/${base}`).digest("hex")}`;
}

/** Only one process can have the name of an abstract socket on Linux, or of a pipe on Windows. Neither is a file. */
async function holdName(file: string): Promise<Release> {
  const server = process.getBuiltinModule("node:net").createServer((socket) => socket.destroy());
  // Releases of Node differ in how they pad a name that is shorter than the 108 bytes of an address.
  const address = process.platform === "win32" ? `\\\\.\\pipe\\${nameOf(file)}` : `\0${nameOf(file)}`.padEnd(108, "-");
  await once(server.listen({ path: address, exclusive: true }).unref(), "listening");
  return () => void server.close();
}

function holdFile(file: string): Release {
  const { O_RDWR, O_CREAT, O_NONBLOCK } = fs.constants;
  const descriptor = fs.openSync(file, O_RDWR | O_CREAT | O_NONBLOCK | O_EXLOCK);
  return () => {
    const { size, nlink } = fs.fstatSync(descriptor);
    if (size === 0 && nlink > 0) fs.rmSync(file, { force: true });
    fs.closeSync(descriptor);
  };
}

/** The error of a sweep that finds another at work on its output. */
export function takenError(output: string): InputError {
  return new InputError("another sweep is writing this file; wait for it to end, or give another --output", {
    file: output,
  });
}

/** Takes the lock of an output's journal, and gives what frees it. Throws if another sweep has it. */
export async function lock(journal: string, output: string): Promise<Release> {
  try {
    return BSDS.includes(process.platform) ? holdFile(journal) : await holdName(journal);
  } catch (error) {
    if (codeOf(error) === "EADDRINUSE" || codeOf(error) === "EAGAIN") throw takenError(output);
    if (codeOf(error) === undefined) throw error;
    // The system has no such lock to give. The journal still notices a second writer, only later.
    return () => undefined;
  }
}
