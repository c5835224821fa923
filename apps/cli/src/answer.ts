// Reads a command's files, solves and renders, on whichever thread calls it.
import { type RunOptions, type SearchOptions, wordsOf } from "@div/core";
import {
  asFlag,
  type Failure,
  failureOf,
  isWarning,
  type Job,
  notesOnWriting,
  type Outcome,
  type Piece,
  runJob,
  write,
} from "@div/runner";
import { type Format, PLOTS, pictureOf } from "./command/format.js";
import type { Command } from "./command/parse.js";
import { quoted } from "./command/quote.js";
import { openSource, readAttached, readSource } from "./system/input.js";
import type { Pieces } from "./system/output.js";

/** The width of text that goes to a pipe or a file. */
const PAGE_WIDTH = 100;

/** A command with how to render its result. It is plain data, so it can cross to a thread. */
export interface Question {
  readonly command: Command;
  readonly format: Format;
  /** The width of standard output, on a terminal only. */
  readonly columns?: number;
  /** Whether to sum the answer up as well. */
  readonly wantsSummary?: boolean;
}

/** What a job prints. The pieces are made as they are read. */
export interface Answer<P extends Pieces = Pieces> {
  readonly pieces: P;
  /** The notes that the pieces do not hold. */
  readonly notes: readonly string[];
  readonly summary?: readonly string[];
  /** 0, or 1 when `check` finds an infeasible solution. */
  readonly exit: number;
}

/** A failure that has been placed in the job's options and files. */
export class JobError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.code);
  }
}

/** What to tell the user about anything that was thrown. */
export function failureIn(error: unknown): Failure {
  return error instanceof JobError ? error.failure : failureOf(error);
}

/** A command's files and options, with the bytes of the files. */
export function filesOf(command: Pick<Command, "files" | "options" | "attachments">): Pick<Job, "sources" | "options"> {
  const attached = command.attachments.map(([name, file]) => [name, readAttached(name, file)]);
  return { sources: command.files.map(openSource), options: { ...command.options, ...Object.fromEntries(attached) } };
}

/** The job of a command. */
export function jobOf(command: Command): Job {
  const { action, problem, result, picture } = command;
  const saved = result === undefined ? undefined : readSource(result);
  const { sources, options } = filesOf(command);
  const plots = PLOTS.filter((plot) => plot === picture).map((plot) => [plot, true]);
  return { action, problem, saved, sources, options: { ...options, ...Object.fromEntries(plots) } };
}

function widthOf({ columns = PAGE_WIDTH }: Question): number {
  return Math.max(40, columns);
}

async function render(outcome: Outcome, question: Question): Promise<Iterable<Piece>> {
  const { command, format } = question;
  if (format !== "text")
    return write(outcome, format, { picture: pictureOf(command, format), command: quoted(command) });
  return (await import("./text/index.js")).textPieces(outcome, widthOf(question));
}

/** Text begins with the warnings, and says that a solution is unique. */
function notesFor(outcome: Outcome, format: Format): string[] {
  const { action, result, notes } = outcome;
  if (format !== "text" || action === "list") return [...result.notes];
  const isUnique = action === "diverse" && result.unique;
  return result.notes.filter((_, at) => !isWarning(outcome, at) && !(isUnique && notes[at].code === "unique"));
}

function* placing(pieces: Iterable<Piece>, job: Job): Generator<Piece> {
  try {
    yield* pieces;
  } catch (error) {
    throw new JobError(failureOf(error, job));
  }
}

/** Answers a question. A fault in the job is thrown as a {@link JobError}, here or by the pieces. */
export async function answer(
  question: Question,
  run: Pick<RunOptions & SearchOptions, "onProgress" | "signal" | "finish">,
): Promise<Answer<Iterable<Piece>>> {
  const { command, format } = question;
  const job = jobOf(command);
  try {
    const outcome = await runJob(job, { ...run, lazy: format === "json" || format === "csv", spell: asFlag });
    const pieces = placing(await render(outcome, question), job);
    const onFile = format === "text" ? [] : await notesOnWriting(outcome, format);
    return {
      pieces,
      notes: [...notesFor(outcome, format), ...onFile.map(({ phrase }) => wordsOf(phrase, asFlag))],
      summary: question.wantsSummary
        ? (await import("./text/summary.js")).summaryLines(outcome, widthOf(question))
        : undefined,
      exit: outcome.action === "check" && !outcome.result.feasible ? 1 : 0,
    };
  } catch (error) {
    throw new JobError(failureOf(error, job));
  }
}
