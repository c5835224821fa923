// All that a person has given and said, as plain data. Each change makes a new one, so Undo is a list of them.
import type { ProblemName } from "@div/runner";
import type { Held } from "./files.js";

export type Value = string | number | boolean | readonly string[];

/** Options by their names in the library. */
export type Values = Readonly<Record<string, Value>>;

export const STEPS = ["files", "alternatives", "decision"] as const;
export type Step = (typeof STEPS)[number];

/** The files, and what was said about how to read them. */
export interface Input {
  readonly files: readonly Held[];
  /** Absent while the files' content decides. */
  readonly problem?: ProblemName;
  /** The options that a reader follows. */
  readonly reading: Values;
  /** The people to leave out. */
  readonly withdrawn: readonly string[];
}

/** The one solution that was chosen. */
export interface Decision {
  /** What it was called then, such as "Alternative 2". */
  readonly title: string;
  /** A result with only that solution, as the option `like` reads it. */
  readonly file: Held;
  /** Whether a repair must stay within the tolerance. Otherwise it changes as little as it can, whatever that costs. */
  readonly isBounded: boolean;
}

export interface Work extends Input {
  readonly step: Step;
  /** The options of the question, with `require` and `forbid`. */
  readonly options: Values;
  /** A result with the alternatives that new ones must differ from, as the option `unlike` reads it. */
  readonly seen?: Held;
  readonly decision?: Decision;
}

export const NO_WORK: Work = { step: "files", files: [], reading: {}, withdrawn: [], options: {} };

export function inputOf({ files, problem, reading, withdrawn }: Input): Input {
  return { files, problem, reading, withdrawn };
}

/** The entries of an option that may have one or several. */
export function listOf(value: unknown): readonly string[] {
  return value === undefined ? [] : [value].flat().map(String);
}

/** The options with one of them set. Nothing, or an empty list, leaves it to its default. */
export function withValue(values: Values, name: string, value: Value | undefined): Values {
  const { [name]: _, ...rest } = values;
  return value === undefined || (Array.isArray(value) && value.length === 0) ? rest : { ...rest, [name]: value };
}
