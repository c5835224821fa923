import { availableParallelism } from "node:os";
import { ACTION_OPTIONS, appliesTo, counted, figure, InputError, printable, wordsOf } from "@div/core";
import { asFlag } from "@div/runner";
import { type Answer, type Question, sweep, work } from "@div/sweep";
import { jobOf } from "../answer.js";
import { namedFormat } from "../command/format.js";
import { type Command, inputsOf, type WorkerRequest } from "../command/parse.js";
import type { Host } from "../system/host.js";
import { deliver, SIGNALS } from "../system/output.js";
import { type ProgressLine, progressLine, timeLeft } from "../system/progress.js";
import { findTarget, type Target } from "../system/target.js";
import { inBatches } from "./batches.js";
import { fingerprintOf, Journal } from "./journal.js";
import { SweepTable } from "./table.js";
import { Tally } from "./tally.js";
import { csvLines, jsonLines, textLines } from "./write.js";

const WRITERS = { json: jsonLines, csv: csvLines, text: textLines };

/** Runs `task` with a signal that Ctrl-C raises. A second Ctrl-C ends the process at once. */
async function interruptible<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stop = (): void => {
    for (const name of SIGNALS) process.off(name, stop);
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, stop);
  return task(controller.signal).finally(stop);
}

/** The format of a sweep, and its question. A table of figures needs no solutions. */
function plan(command: Command, toFile: boolean): [keyof typeof WRITERS, Question] {
  const format = namedFormat(command, toFile);
  if (command.picture || (format !== "json" && format !== "csv" && format !== "text")) {
    throw new InputError("--each writes JSON lines or CSV, and no picture");
  }
  const hasSolutions = appliesTo(ACTION_OPTIONS.summary, command.action);
  if (format === "csv" && hasSolutions && !command.options.summary) {
    throw new InputError("the CSV of a sweep holds only figures: add --summary, or use --json for the solutions");
  }
  const { options, ...job } = jobOf(command);
  return [
    format,
    { ...job, options: format === "text" && hasSolutions ? { ...options, summary: true } : options } as Question,
  ];
}

/** The answers, with progress and the time left shown as they pass. */
async function* shown(
  answers: AsyncIterable<Answer>,
  kept: number,
  total: number,
  progress: ProgressLine,
): AsyncGenerator<Answer[]> {
  const start = Date.now();
  for await (const batch of inBatches(answers)) {
    const numbered = batch.map((answer) => ({ ...answer, row: kept + answer.row }));
    const done = numbered[numbered.length - 1].row;
    progress.clear();
    yield numbered;
    const left = timeLeft(((Date.now() - start) * (total - done)) / (done - kept) / 1000);
    progress.onProgress?.({ stage: `row ${figure(done)} of ${figure(total)}, ${left}`, done: 0 });
  }
}

/** A sweep that is ready to run. */
interface Work {
  readonly table: SweepTable;
  readonly question: Question;
  readonly format: keyof typeof WRITERS;
  readonly target: Target;
  readonly journal?: Journal;
}

/** Runs a command once for each row of `--each`. Returns the exit code of the first row that failed, or 0. */
export async function runSweep(command: Command, host: Host): Promise<number> {
  const table = await SweepTable.read(command);
  const target = findTarget(command.output, [...inputsOf(command), ...table.paths]);
  const [format, question] = plan(command, target.kind === "file");
  if (command.resume && target.kind !== "file") throw new InputError("--resume needs --output with a file");
  const journal =
    target.kind === "file"
      ? await Journal.open(target.path, fingerprintOf(question, table), !!command.resume)
      : undefined;
  try {
    return await answerRows(command, { table, question, format, target, journal }, host);
  } finally {
    journal?.close();
  }
}

async function answerRows(
  command: Command,
  { table, question, format, target, journal }: Work,
  { stdout, stderr }: Host,
): Promise<number> {
  const kept = journal?.kept ?? 0;
  const progress = progressLine(stderr);
  const tell = (line: string): void => {
    progress.clear();
    stderr.write(`${printable(line)}\n`);
  };
  for (const { phrase } of table.cells.notes) tell(`Note: ${wordsOf(phrase, asFlag)}`);
  if (command.resume) tell(`Resuming after ${counted(kept, "row")}`);
  const tally = new Tally();
  const write = (batches: AsyncIterable<readonly Answer[]>): Promise<void> =>
    deliver(WRITERS[format](tally.count(batches), table.cells), target, stdout);
  const queue = command.queue ?? (command.threads ? undefined : process.env.DIV_QUEUE || undefined);
  const threads = Math.min(command.threads ?? availableParallelism(), table.count);
  await interruptible((signal) => {
    const answers = sweep(question, table.rows(kept), {
      threads,
      queue,
      signal,
      flags: true,
      onNotice: (notice) => tell(`Note: ${notice}`),
    });
    const batches = shown(answers, kept, table.count, progress);
    return journal ? journal.record(batches) : write(batches);
  })
    .catch((error: unknown) => {
      if (journal?.hasRows) tell(`The finished rows are in ${journal.path}; give --resume to go on`);
      throw error;
    })
    .finally(progress.stop);
  if (journal) await write(inBatches(journal.answers()));
  journal?.remove();
  for (const line of tally.lines(format !== "json")) tell(line);
  if (target.kind === "file" && !command.quiet) tell(`Wrote ${target.name}, with ${counted(table.count, "row")}`);
  return tally.exit;
}

/** Answers the rows of sweeps on a queue until it is interrupted. */
export async function runWorker(
  { queue = process.env.DIV_QUEUE, threads }: WorkerRequest,
  { stderr }: Host,
): Promise<number> {
  if (!queue) throw new InputError("div worker needs --queue URL, or the URL in DIV_QUEUE");
  const onNotice = (notice: string): void => stderr.write(`div worker: ${printable(notice)}\n`);
  await interruptible((signal) => work({ queue, threads, signal, onNotice }));
  return 0;
}
