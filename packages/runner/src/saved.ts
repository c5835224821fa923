import { describe } from "@div/catalogue";
import { didYouMean, InputError, isRecord, joinNotes, Labels, note, quote, servesNothing } from "@div/core";
import { type Reading, readSolutions, type SavedResult, type Source, type TableOptions } from "@div/io";
import { optionsOf } from "./inputs.js";
import type { Job, Settings } from "./types.js";

/** The solutions that `check` tests. */
export interface Saved {
  /** The defaults that the file sets. */
  readonly options: Settings;
  readonly notes: readonly string[];
  /** The solutions, with any values in the order of the instance's names. */
  solutionsFor(instance: unknown): readonly unknown[];
}

/** For each of the instance's names, its position among the saved ones. */
function positions(saved: readonly string[], wanted: readonly string[], file: string): number[] {
  const known = new Set(wanted);
  const stray = saved.find((name) => !known.has(name));
  if (stray !== undefined) {
    throw new InputError(`the instance has no ${quote(stray)}${didYouMean(stray, wanted)}`, { file });
  }
  const labels = new Labels(saved);
  const twice = saved.find((name, at) => labels.find(name) !== at);
  if (twice !== undefined) throw new InputError(`${quote(twice)} comes twice`, { file });
  const missing = wanted.find((name) => labels.find(name) < 0);
  if (missing !== undefined) throw new InputError(`the solutions have no value for ${quote(missing)}`, { file });
  return wanted.map((name) => labels.find(name));
}

/** A solution of the wrong shape stays as it is, for the problem's own check to describe. */
function reorder(solution: unknown, field: string, order: readonly number[]): unknown {
  const values = isRecord(solution) && solution[field];
  return Array.isArray(values) && values.length === order.length
    ? { [field]: order.map((at) => values[at]) }
    : solution;
}

/** The options about files describe the instance, so they count only where it takes them to read a saved result. */
function readResult(source: Source, { problem, options }: Job): Promise<Reading<SavedResult>> {
  const { encoding, delimiter, decimal } = options as TableOptions;
  return readSolutions(source, problem).catch(() => readSolutions(source, problem, { encoding, delimiter, decimal }));
}

/** The file of the option `like` or `unlike`, as the library takes it. It sets no options, since the question is a new one. */
export async function readEarlier(source: Source, job: Job): Promise<{ result: object; notes: readonly string[] }> {
  const { instance, notes } = await readResult(source, job);
  const { namesIn = "columns" } = describe(job.problem).table;
  return { result: { ...instance, [namesIn]: instance.columns }, notes };
}

/** Reads the saved result that `check` tests. */
export async function readSaved(source: Source, job: Job): Promise<Saved> {
  const { problem } = job;
  const reading = await readResult(source, job);
  const { solutions, columns, ...stated } = reading.instance;
  const { table } = describe(problem);
  const specs = optionsOf(problem);
  const isKnown = ([name, value]: [string, string | number]): boolean =>
    typeof specs[name].type === "string" || specs[name].type.includes(String(value));
  const useful = Object.entries(stated).filter(([name]) => !servesNothing(specs[name], "check", stated));
  const unknown = useful
    .filter((entry) => !isKnown(entry))
    .map(([name, value]) => note("saved-unknown", `The saved ${name} ${quote(value)} is not built in.`));
  const implied = table.namesIn === undefined && isRecord(solutions[0]) && table.implies?.(solutions[0]);
  return {
    options: { ...Object.fromEntries(useful.filter(isKnown)), ...implied },
    notes: joinNotes(reading.notes, unknown),
    solutionsFor(instance): readonly unknown[] {
      if (!columns || table.namesIn === undefined) return solutions;
      const order = positions(columns, table.names(instance), source.name);
      return solutions.map((solution) => reorder(solution, table.fields[0], order));
    },
  };
}
