import { describe, type ProblemName } from "@div/catalogue";
import { type FilePlan, InputError, type RunOptions } from "@div/core";
import type { Reading } from "@div/io";
import type { Files } from "./arrange.js";
import { INPUTS, statedFiles } from "./inputs.js";
import type { Job } from "./types.js";

/** A reading, with what the jobs on it keep for each other if it is kept itself. */
type Shared = Reading<unknown> & Pick<RunOptions, "memo">;

/** What earlier jobs have read. Every source of a job that uses it must have a `hash` of its bytes. */
export interface Readings {
  /** How many to keep. */
  readonly most: number;
  readonly known: Map<string, Shared>;
}

/** Reads files that are in their usual order. `plans` gets the roles of their columns. */
export async function readAsGiven(
  problem: ProblemName,
  { sources, options }: Files,
  plans?: FilePlan[],
): Promise<Reading<unknown>> {
  const input = INPUTS[problem];
  const { read } = await input.load();
  return read(input.roles ? sources : sources[0], { ...options, plans });
}

/** Reads files in the order given, or else in the one that fits their content. */
export async function readFiles(
  problem: ProblemName,
  files: Files,
  read = (arranged: Files): Promise<Reading<unknown>> => readAsGiven(problem, arranged),
): Promise<Reading<unknown>> {
  const { length } = files.sources;
  const isUsual = length <= (INPUTS[problem].roles?.length ?? 1) && !statedFiles(problem, files)[0].some(Boolean);
  let fault: InputError | undefined;
  try {
    if (isUsual) return await read(files);
  } catch (error) {
    // A list of sheets and the right side's own options go by the order of the files.
    const isOrdered = ["sheet", "rightColumns", "rightAgents"].some((name) => files.options[name] !== undefined);
    if (length < 2 || isOrdered || !(error instanceof InputError)) throw error;
    fault = error;
  }
  return (await import("./arrange.js")).readArranged(problem, files, read, fault);
}

/** The instance in a job's files, which are read only if `readings` does not have it. */
export async function readInstance({ problem, sources, options }: Job, readings?: Readings): Promise<Shared> {
  if (!readings) return readFiles(problem, { sources, options });
  // A reading that is kept must serve any question, so its reader gets no other options than those that change it.
  const specs = describe(problem).options;
  const forReader = Object.entries(options).filter(
    ([name]) => name in INPUTS[problem].options || specs[name]?.changesReading,
  );
  const key = JSON.stringify([problem, sources, forReader], (name, value) => (name === "bytes" ? undefined : value));
  const { known, most } = readings;
  const files = { sources, options: Object.fromEntries(forReader) };
  const reading = known.get(key) ?? { ...(await readFiles(problem, files)), memo: new Map() };
  known.delete(key);
  known.set(key, reading);
  if (known.size > most) known.delete(known.keys().next().value as string);
  return reading;
}
