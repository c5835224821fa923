import { describe } from "@div/catalogue";
import type { RunOptions } from "@div/core";
import type { Reading } from "@div/io";
import { INPUTS } from "./inputs.js";
import type { Job } from "./types.js";

/** A reading, with what the jobs on it keep for each other if it is kept itself. */
type Kept = Reading<unknown> & Pick<RunOptions, "memo">;

/** What earlier jobs have read. Every source of a job that uses it must have a `hash` of its bytes. */
export interface Readings {
  /** How many to keep. */
  readonly most: number;
  readonly known: Map<string, Kept>;
}

/** The instance in a job's files, which are read only if `readings` does not have it. */
export async function readInstance({ problem, sources, options }: Job, readings?: Readings): Promise<Kept> {
  const input = INPUTS[problem];
  const { read } = await input.load();
  const files = input.roles ? sources : sources[0];
  if (!readings) return read(files, options);
  // A reading that is kept must serve any question, so its reader gets no other options than those that change it.
  const specs = describe(problem).options;
  const forReader = Object.entries(options).filter(([name]) => name in input.options || specs[name]?.changesReading);
  const key = JSON.stringify([problem, sources, forReader], (name, value) => (name === "bytes" ? undefined : value));
  const { known, most } = readings;
  const reading = known.get(key) ?? { ...(await read(files, Object.fromEntries(forReader))), memo: new Map() };
  known.delete(key);
  known.set(key, reading);
  if (known.size > most) known.delete(known.keys().next().value as string);
  return reading;
}
