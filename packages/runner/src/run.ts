import { describe, FOR_TABLES, TABLE_FORMATS } from "@div/catalogue";
import type { Note, RunOptions, SearchOptions, Speller } from "@div/core";
import {
  ACTION_OPTIONS,
  CHOICE_OPTIONS,
  checkpoint,
  InputError,
  joinNotes,
  notesOf,
  option,
  say,
  wordsOf,
} from "@div/core";
import type { Source } from "@div/io";
import { checkFiles, INPUTS } from "./inputs.js";
import { type Readings, readInstance } from "./reading.js";
import type { Job, Outcome, Settings } from "./types.js";

/** What a front end adds to a job. */
export interface Context extends RunOptions, Pick<SearchOptions, "finish"> {
  /** Spells the options that the notes name. */
  readonly spell?: Speller;
  /** Whether the solutions will be read only once, so that each can be built when it is. */
  readonly lazy?: boolean;
  readonly readings?: Readings;
}

/** Throws if an option about tables was given for a lone file that turned out to have another format. */
export function refuseTableOptions({ sources, options }: Pick<Job, "sources" | "options">, format: string): void {
  const idle = (name: string): boolean => (name === "sheet" ? format !== "xlsx" : !TABLE_FORMATS.includes(format));
  const name = FOR_TABLES.find((one) => options[one] !== undefined && idle(one));
  if (name === undefined || sources.length > 1) return;
  const given = option(name, options[name] === false ? false : undefined);
  const reason = say`${given} applies only to ${name === "sheet" ? "workbooks" : "tables"}, and the format is ${format}`;
  throw new InputError(reason, { file: sources[0].name });
}

/** Does an action on an instance that has been read. The reader's options are left out. */
export async function solve<R>(
  { action, problem, instance, options }: Pick<Outcome, "action" | "problem" | "instance" | "options">,
  run: RunOptions & { readonly lazy?: boolean },
  saved?: readonly unknown[],
): Promise<R> {
  const known = { ...ACTION_OPTIONS, ...describe(problem).options };
  const own = Object.fromEntries(
    Object.entries(options).filter(([name]) => name in known && !(name in INPUTS[problem].options)),
  );
  const engine = await INPUTS[problem].load();
  return engine.perform(engine.problem, action, instance as never, { ...own, ...run }, saved);
}

/** An error about a part of the instance, with what the reader noted on that part, which the file may call otherwise. */
function withReading(error: unknown, notes: readonly Note[]): unknown {
  if (!(error instanceof InputError)) return error;
  const note = notes.find(({ code }) => code === error.place.path);
  return note ? new InputError(say`${error.phrase} (${note.phrase})`, error.place) : error;
}

/** An error about the saved solutions of an option, placed in their file. */
function inFile(error: unknown, name?: string, file?: Source): unknown {
  if (!(error instanceof InputError) || name === undefined || error.place.path?.split(".")[0] !== name) return error;
  return new InputError(error.phrase, { file: file?.name, path: error.place.path.slice(name.length + 1) || undefined });
}

/** The options that follow from a job's roles: columns of costs are costs to the solver too. */
export function impliedBy({ problem, options }: Pick<Job, "problem" | "options">): Settings {
  const hasCosts = [options.role ?? []].flat().some((text) => /^cost=/i.test(String(text)));
  return hasCosts && "costs" in describe(problem).options ? { costs: true } : {};
}

/** Reads a job's files and answers it. The notes of the readers join those of the result. */
export async function runJob(job: Job, { spell, readings, ...run }: Context = {}): Promise<Outcome> {
  const { action, problem, sources } = job;
  checkFiles(
    problem,
    sources.map(({ name }) => name),
  );
  checkpoint(run, "reading");
  const saved = job.saved && (await (await import("./saved.js")).readSaved(job.saved, job));
  const [name, file] =
    Object.entries(job.options).find(([key, value]) => key in CHOICE_OPTIONS && typeof value === "object") ?? [];
  const earlier = file && (await (await import("./saved.js")).readEarlier(file as Source, job));
  const options = {
    ...saved?.options,
    ...impliedBy(job),
    ...job.options,
    ...(earlier && { [name as string]: earlier.result as never }),
  };
  const { instance, format, notes: read, kept, memo } = await readInstance({ ...job, options }, readings);
  for (const { unread } of sources) unread?.release();
  refuseTableOptions(job, format);
  const start = Date.now();
  const result = await solve<Outcome["result"]>(
    { action, problem, instance, options },
    { ...run, memo },
    saved?.solutionsFor(instance),
  ).catch((error: unknown) =>
    Promise.reject(withReading(inFile(error, name, file as Source), notesOf(joinNotes(read)))),
  );
  const notes = notesOf(joinNotes(read, saved?.notes, earlier ? earlier.notes : undefined, result.codedNotes));
  // The outcome holds the notes with their codes, and the result is written out as it stands.
  delete result.codedNotes;
  result.notes = notes.map(({ phrase }) => wordsOf(phrase, spell));
  const attached = Object.values(job.options).filter((value) => typeof value === "object" && !Array.isArray(value));
  const files = [...sources, ...(attached as Source[])].map(({ name }) => name);
  const milliseconds = Date.now() - start;
  return { action, problem, instance, format, files, kept, options, result, notes, milliseconds } as Outcome;
}
