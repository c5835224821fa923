// The table of a sweep: its headings as flags, and its rows as changes to the command.
import { InputError, nearest, quote } from "@div/core";
import { type Rows, readRows, type Source } from "@div/io";
import { asFlag, checkFiles, failureOf, optionsOf, spell, wordFailure } from "@div/runner";
import type { Row } from "@div/sweep";
import { FLAGS, type Flag, NUMERIC_TYPES } from "../command/flags.js";
import { type Command, flagFor, idleOption } from "../command/parse.js";
import { flagValue } from "../command/values.js";
import { readAttached, readSource } from "../system/input.js";
import { DecimalMarks } from "./numbers.js";

/** The files of earlier rows that are kept for later ones, and their bytes together. */
const KEPT_FILES = 256;
const KEPT_BYTES = 1 << 28;
const SWITCHES = new Map([
  ...["true", "yes", "1", "x"].map((word) => [word, true] as const),
  ...["false", "no", "0"].map((word) => [word, false] as const),
]);

/** The flag of a column, or `file` for a file of the instance. */
type Role = Flag | "file";

function flagIn(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/^-+/, "")
    .replace(/[\s_]+/g, "-");
}

function isHeading(text: string): boolean {
  return flagIn(text) === "file" || FLAGS.some(({ name }) => name === flagIn(text));
}

function isNumeric(role: Role): boolean {
  return role !== "file" && NUMERIC_TYPES.includes(String(role.type));
}

function roleOf(heading: string, { action, problem }: Command, file: string): Role {
  const name = flagIn(heading);
  if (name === "file") return name;
  const known = FLAGS.filter((flag) => flag.name === "result" || flag.key in optionsOf(flag.problems[0])).map(
    (flag) => flag.name,
  );
  if (!known.includes(name)) {
    const near = nearest(name, [...known, "file"]).map(quote);
    const hint =
      near.length > 0
        ? `did you mean ${near.join(" or ")}?`
        : 'a heading is "file", or a flag of the question without its dashes';
    throw new InputError(`unknown heading ${quote(heading)}; ${hint}`, { file });
  }
  return flagFor(name, action, problem);
}

function isFile(role: Role): boolean {
  return role === "file" || role.type === "file" || role.name === "result";
}

/** The rows of `--each`, which have been read once to count them and to find any fault in their shape. */
export class SweepTable {
  readonly #command: Command;
  readonly #roles: readonly Role[];
  readonly #sources = new Map<string, Source>();
  readonly #marks: DecimalMarks;
  readonly source: Source;
  readonly cells: Rows;
  count = 0;
  /** The files that the rows name. */
  readonly paths = new Set<string>();

  private constructor(command: Command, source: Source, cells: Rows) {
    this.#command = command;
    this.#roles = cells.header.map((heading) => roleOf(heading, command, source.name));
    this.#marks = new DecimalMarks(cells.delimiter);
    this.source = source;
    this.cells = cells;
  }

  /** Throws if a heading is unknown, or if the command and the headings together lack something. */
  static async read(command: Command): Promise<SweepTable> {
    const source = readSource(command.each as string);
    const table = new SweepTable(
      command,
      source,
      await readRows(source, command.options.encoding as string | undefined, isHeading),
    );
    table.#checkHeadings();
    const fileColumns = [...table.#roles.keys()].filter((column) => isFile(table.#roles[column]));
    const numberColumns = [...table.#roles.keys()].filter((column) => isNumeric(table.#roles[column]));
    for await (const row of table.cells.rows()) {
      for (const column of numberColumns) table.#marks.see(row[column]);
      table.count++;
      for (const column of fileColumns) if (row[column] !== "") table.paths.add(row[column]);
    }
    if (table.count === 0) throw new InputError("found a header and no rows", { file: source.name });
    return table;
  }

  /** The rows after the first `skipped`. */
  async *rows(skipped: number): AsyncGenerator<Row> {
    let seen = 0;
    for await (const cells of this.cells.rows()) {
      if (++seen <= skipped) continue;
      try {
        yield this.#rowOf(cells);
      } catch (error) {
        const failure = failureOf(error);
        yield { error: { code: failure.code, message: wordFailure(failure, asFlag) } };
      }
    }
  }

  #checkHeadings(): void {
    const { action, problem, files, result, options } = this.#command;
    const flags = this.#roles.filter((role) => role !== "file");
    const fault = (reason: string): InputError => new InputError(reason, { file: this.source.name });
    const twice = flags.find(
      (flag, at) => flag.type !== "names" && flags.findIndex(({ key }) => key === flag.key) < at,
    );
    if (twice) throw fault(`two columns give ${spell(twice.name)}`);
    if (files.length === 0 && !this.#roles.includes("file")) throw fault('no file given, and no column "file"');
    const all = { ...options, ...Object.fromEntries(flags.map(({ key }) => [key, true])) };
    if (action === "check" && result === undefined && !all.result)
      throw fault('check needs --result FILE, or a column "result"');
    const idle = idleOption(action, problem, all);
    if (idle) throw fault(idle);
  }

  /** A blank cell leaves the command's own value. */
  #rowOf(cells: readonly string[]): Row {
    const texts = new Map<Role, string[]>();
    for (const [column, role] of this.#roles.entries()) {
      if (cells[column] !== "") texts.set(role, [...(texts.get(role) ?? []), cells[column]]);
    }
    const files = texts.get("file");
    checkFiles(this.#command.problem, files ?? []);
    const values = [...texts].flatMap(([role, given]) =>
      role === "file" ? [] : [[role.key, this.#valueOf(role, given)]],
    );
    const { result, ...options } = Object.fromEntries(values);
    return { sources: files?.map((path) => this.#read(path)), saved: result, options };
  }

  #valueOf(flag: Flag, texts: readonly string[]): unknown {
    const [text] = texts;
    if (isFile(flag)) return text === flag.word ? text : readAttached(flag.key, text, (path) => this.#read(path));
    if (flag.type === "switch" || flag.type === "presence") {
      const isOn = SWITCHES.get(text.toLowerCase());
      if (isOn === undefined)
        throw new InputError(`expected yes or no, got ${quote(text)}`, { path: spell(flag.name) });
      return isOn === flagValue(flag, texts);
    }
    return flagValue(flag, isNumeric(flag) ? [this.#marks.plain(text, spell(flag.name))] : texts);
  }

  #read(path: string): Source {
    if (path === "-") throw new InputError("standard input (-) cannot be a row's file");
    const source = this.#sources.get(path) ?? readSource(path);
    if (this.#sources.has(path)) return source;
    const kept = [...this.#sources.values()].reduce((sum, { bytes }) => sum + bytes.length, 0);
    if (this.#sources.size >= KEPT_FILES || kept > KEPT_BYTES) this.#sources.clear();
    this.#sources.set(path, source);
    return source;
  }
}
