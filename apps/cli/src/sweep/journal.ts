// The answers that a sweep has so far, kept beside its output so that an interrupted run can go on.
import { createHash } from "node:crypto";
import { createInterface } from "node:readline";
import { InputError } from "@div/core";
import type { Answer, Question } from "@div/sweep";
import { fileError, writeAll } from "../system/descriptor.js";
import { readSource } from "../system/input.js";
import { fs } from "../system/node.js";
import { lock, takenError } from "./lock.js";
import type { SweepTable } from "./table.js";

/** The first journals had div's version in their fingerprint. It stays as it was, so that every release resumes them. */
const FIRST_VERSION = "0.0.0";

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
  const parts = [FIRST_VERSION, question, sorted, table.source.bytes, Array.from(table.paths, digestOfFile)];
  return digest(JSON.stringify(parts, (_, value) => (value instanceof Uint8Array ? digest(value) : value)));
}

/**
 * A line with the fingerprint, and then a line of JSON for each answer. It is locked while it is open. The lock does not
 * reach other machines or containers, so the file is also checked for rows of another writer.
 */
export class Journal {
  readonly path: string;
  readonly #output: string;
  readonly #heading: string;
  /** The bytes that this sweep has found or written there. */
  #length = 0;
  #rows = 0;
  /** The answers that it held when it was opened. */
  kept = 0;
  /** Lets another sweep open it. */
  close: () => void = () => undefined;

  private constructor(output: string, fingerprint: string) {
    this.path = `${output}.partial`;
    this.#output = output;
    this.#heading = `${JSON.stringify({ sweep: 1, fingerprint })}\n`;
  }

  /** Starts a journal, or with `resume` goes on with the one that is there. Throws if that is another sweep's. */
  static async open(output: string, fingerprint: string, resume: boolean): Promise<Journal> {
    const journal = new Journal(output, fingerprint);
    journal.close = await lock(journal.path, output);
    try {
      if (fs.statSync(journal.path, { throwIfNoEntry: false })?.size) await journal.#recover(resume);
    } catch (error) {
      journal.close();
      throw fileError(error, "read", journal.path);
    }
    return journal;
  }

  /** Whether it has any answer. */
  get hasRows(): boolean {
    return this.#rows > 0;
  }

  /** Adds the answers, each batch in one write. */
  async record(batches: AsyncIterable<readonly Answer[]>): Promise<void> {
    let descriptor: number | undefined;
    try {
      for await (const batch of batches) {
        descriptor ??= fs.openSync(this.path, "a");
        if (fs.fstatSync(descriptor).size !== this.#length) throw takenError(this.#output);
        const heading = this.#length === 0 ? this.#heading : "";
        const text = heading + batch.map((answer) => `${JSON.stringify(answer)}\n`).join("");
        writeAll(descriptor, text);
        this.#length += Buffer.byteLength(text);
        this.#rows += batch.length;
      }
    } catch (error) {
      throw fileError(error, "write", this.path);
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  /** All the answers, from the first. */
  async *answers(): AsyncGenerator<Answer> {
    const stats = fs.statSync(this.path, { throwIfNoEntry: false });
    if (!stats) throw new InputError("this was deleted while the sweep ran", { file: this.path });
    if (stats.size !== this.#length) throw takenError(this.#output);
    let row = 0;
    for await (const line of this.#lines(this.#heading.length)) {
      if (!line.startsWith(`{"row":${++row},`)) throw takenError(this.#output);
      yield JSON.parse(line);
    }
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
    this.#length = length;
    this.#rows = this.kept;
  }
}
