import { printable } from "@div/core";
import { asFlag, isWarning, type Job, type Outcome, runJob, write } from "@div/runner";
import { type Format, PLOTS, pictureOf } from "./command/format.js";
import type { Command } from "./command/parse.js";
import { isClosedPipe } from "./system/descriptor.js";
import type { Host } from "./system/host.js";
import { openSource, readSource } from "./system/input.js";
import { deliver } from "./system/output.js";
import { progressLine } from "./system/progress.js";
import type { Target } from "./system/target.js";

/** The width of text that goes to a pipe or a file. */
const PAGE_WIDTH = 100;

/** The job of a command, with the bytes of its files. */
export function jobOf({ action, problem, files, result, picture, options, attachments }: Command): Job {
  return {
    action,
    problem,
    saved: result === undefined ? undefined : readSource(result),
    sources: files.map(openSource),
    options: {
      ...options,
      ...Object.fromEntries(attachments.map(([name, file]) => [name, readSource(file)])),
      ...Object.fromEntries(PLOTS.filter((plot) => plot === picture).map((plot) => [plot, true])),
    },
  };
}

async function render(outcome: Outcome, command: Command, format: Format, columns?: number): Promise<Iterable<string>> {
  if (format !== "text") return write(outcome, format, { picture: pictureOf(command, format) });
  return (await import("./text/index.js")).textPieces(outcome, Math.max(40, columns ?? PAGE_WIDTH));
}

/** The notes that the output does not hold. Text begins with the warnings, and says that a solution is unique. */
function notesFor(outcome: Outcome, format: Format): string[] {
  const { action, result, notes } = outcome;
  if (format !== "text" || action === "list") return [...result.notes];
  const isUnique = action === "diverse" && result.unique;
  return result.notes.filter((_, at) => !isWarning(outcome, at) && !(isUnique && notes[at].code === "unique"));
}

/** Solves and writes. Returns 0, or 1 when `check` finds an infeasible solution. */
export async function answer(job: Job, command: Command, target: Target, format: Format, host: Host): Promise<number> {
  const { stdout, stderr } = host;
  const progress = progressLine(stderr);
  const tell = (lines: readonly string[]): void => {
    progress.clear();
    for (const line of lines) stderr.write(`${printable(line)}\n`);
  };
  let exit = 0;
  try {
    const lazy = format === "json" || format === "csv";
    const outcome = await runJob(job, { lazy, onProgress: progress.onProgress, spell: asFlag });
    if (outcome.action === "check" && !outcome.result.feasible) exit = 1;
    const pieces = await render(outcome, command, format, stdout.columns);
    const notes = notesFor(outcome, format).map((note) => `Note: ${note}`);
    if (target.kind !== "file") progress.stop();
    // A listing may never end, so its notes come first.
    if (outcome.action === "list") tell(notes.splice(0));
    await deliver(pieces, target, stdout);
    tell(notes);
    if (target.kind === "file" && exit === 1) tell([`Not every solution is feasible: see ${target.name}`]);
    else if (target.kind === "file" && stderr.columns) tell([`Wrote ${target.name}`]);
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  } finally {
    progress.stop();
  }
  return exit;
}
