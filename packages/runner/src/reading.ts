import { ACTION_OPTIONS, type RunOptions, STEERING_OPTIONS, TOLERANCE_OPTIONS } from "@div/core";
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

/** The options that ask a question of an instance, and do not change what is read. */
const ASKING = new Set([
  ...Object.keys({ ...ACTION_OPTIONS, ...STEERING_OPTIONS, ...TOLERANCE_OPTIONS }),
  "source",
  "sink",
  "seed",
  "by",
]);

/** The instance in a job's files, which are read only if `readings` does not have it. */
export async function readInstance({ problem, sources, options }: Job, readings?: Readings): Promise<Kept> {
  const { read, dependsOnQuestion } = await INPUTS[problem].load();
  if (!readings) return read(sources, options);
  const { known, most } = readings;
  const others = Object.entries(options).filter(([name]) => !ASKING.has(name));
  const key = JSON.stringify([problem, sources, others], (name, value) => (name === "bytes" ? undefined : value));
  const reading = known.get(key) ?? { ...(await read(sources, options)), memo: new Map() };
  known.delete(key);
  if (!dependsOnQuestion?.(reading)) known.set(key, reading);
  if (known.size > most) known.delete(known.keys().next().value as string);
  return reading;
}
