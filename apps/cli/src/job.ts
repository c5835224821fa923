import { printable } from "@div/core";
import { answer } from "./answer.js";
import type { Format } from "./command/format.js";
import type { Command } from "./command/parse.js";
import { EXITS } from "./exits.js";
import { maySearch, SearchThread } from "./search/client.js";
import { quickAnswer } from "./search/quick.js";
import { isClosedPipe } from "./system/descriptor.js";
import type { Host } from "./system/host.js";
import { deliver } from "./system/output.js";
import { progressLine } from "./system/progress.js";
import type { Target } from "./system/target.js";

const STOPPING = "Stopping with the best found so far. Press Ctrl-C again to quit at once.";

/** Solves and writes. Returns 0, 1 when `check` finds an infeasible solution, or 130 when Ctrl-C ended a search. */
export async function runCommand(command: Command, target: Target, format: Format, host: Host): Promise<number> {
  const { stdout, stderr, searchEntry } = host;
  const progress = progressLine(stderr);
  const tell = (lines: readonly string[]): void => {
    progress.clear();
    for (const line of lines) stderr.write(`${printable(line)}\n`);
  };
  const wantsSummary = target.kind === "file" && !command.quiet;
  const question = { command, format, columns: stdout.columns, wantsSummary };
  const watch = { onProgress: progress.onProgress };
  const isTerminal = (stdout.columns ?? stderr.columns) !== undefined;
  const onInterrupt = (): void => tell(stderr.columns ? [STOPPING] : []);
  const entry = maySearch(command, isTerminal) ? searchEntry : undefined;
  let thread: SearchThread | undefined;
  let exit = 0;
  try {
    const quick = entry && (await quickAnswer(question));
    if (entry && !quick) thread = new SearchThread(entry, question, { ...watch, onInterrupt });
    const given = quick ?? (await (thread ? thread.answer() : answer(question, watch)));
    const notes = given.notes.map((note) => `Note: ${note}`);
    exit = given.exit;
    if (target.kind !== "file") progress.stop();
    // A listing may never end, so its notes come first.
    if (command.action === "list") tell(notes.splice(0));
    await deliver(given.pieces, target, stdout);
    if (given.summary) tell(given.summary);
    tell(notes);
    if (target.kind === "file" && exit === 1) tell([`Not every solution is feasible: see ${target.name}`]);
    else if (target.kind === "file" && !command.quiet) tell([`Wrote ${target.name}`]);
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  } finally {
    progress.stop();
    thread?.close();
  }
  return thread?.isInterrupted ? EXITS.cancelled : exit;
}
