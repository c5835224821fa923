// The answers that a sweep has so far, kept beside its output so that an interrupted run can go on.
import { createHash } from "node:crypto";
import { createInterface } from "node:readline";
import { InputError } from "@div/core";
import type { Answer, Question } from "@div/sweep";
import { version } from "../../package.json";
import { fileError, writeAll } from "../system/descriptor.js";
import { readSource } from "../system/input.js";
import { fs } from "../system/node.js";
import type { SweepTable } from "./table.js";

function digest(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A file that cannot be read fails its rows, and is not the same as one that can. */
function digestOfFile(path: string): string {
  try {
    return path === "-" ? "" : digest(readSource(path).bytes);
  } catch {
    return "";
  }
}

/** A hash of all that the answers depend on. The order of the flags and the number of threads are not part of it. */
export function fingerprintOf({ options = {}, ...question }: Question, table: SweepTable): string {
  const sorted = Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1));
  const parts = [version, question, sorted, table.source.bytes, Array.from(table.paths, digestOfFile)];
  return digest(JSON.stringify(parts, (_, value) => (value instanceof Uint8Array ? digest(value) : value)));
}

/** A line with the fingerprint, and then a line of JSON for each answer. */
export class Journal {
  readonly path: string;
  readonly #heading: string;
  /** The answers that it held when it was opened. */
  kept = 0;

  private constructor(output: string, fingerprint: string) {
    this.path = `${output}.partial`;
    this.#heading = `${JSON.stringify({ sweep: 1, fingerprint })}\n`;
  }

  /** Starts a journal, or with `resume` goes on with the one that is there. Throws if that is another sweep's. */
  static async open(output: string, fingerprint: string, resume: boolean): Promise<Journal> {
    const journal = new Journal(output, fingerprint);
    try {
      if (fs.statSync(journal.path, { throwIfNoEntry: false })?.size) await journal.#recover(resume);
    } catch (error) {
      throw fileError(error, "read", journal.path);
    }
    return journal;
  }

  /** Adds the answers, each batch in one write. */
  async record(batches: AsyncIterable<readonly Answer[]>): Promise<void> {
    let descriptor: number | undefined;
    try {
      for await (const batch of batches) {
        descriptor ??= fs.openSync(this.path, "a");
        const heading = fs.fstatSync(descriptor).size === 0 ? this.#heading : "";
        writeAll(descriptor, heading + batch.map((answer) => `${JSON.stringify(answer)}\n`).join(""));
      }
    } catch (error) {
      throw fileError(error, "write", this.path);
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  /** All the answers, from the first. */
  async *answers(): AsyncGenerator<Answer> {
    for await (const line of this.#lines(this.#heading.length)) yield JSON.parse(line);
  }

  exists(): boolean {
    return fs.existsSync(this.path);
  }

  remove(): void {
    fs.rmSync(this.path, { force: true });
  }

  #lines(start: number): AsyncIterable<string> {
    return createInterface({ input: fs.createReadStream(this.path, { start }) });
  }

  /** Keeps the whole lines, since a kill may have cut the last one short. */
  async #recover(resume: boolean): Promise<void> {
    const fault = (reason: string): InputError =>
      new InputError(`${reason}, or delete it to start again`, { file: this.path });
    if (!resume) throw fault("this holds the rows of an interrupted run; give --resume to go on");
    const { size } = fs.statSync(this.path);
    let length = 0;
    for await (const line of this.#lines(0)) {
      if (length === 0 && `${line}\n` !== this.#heading) {
        throw fault("cannot resume, since the command or its inputs have changed; restore them");
      }
      const end = length + Buffer.byteLength(line) + 1;
      const isNext = line.startsWith(`{"row":${this.kept + 1},`) && !line.includes("\0");
      if (end > size || (length > 0 && !isNext)) break;
      if (length > 0) this.kept++;
      length = end;
    }
    fs.truncateSync(this.path, length);
  }
}
