import type { ProblemName, Results } from "@div/catalogue";
import type { ActionName, Kept, Note } from "@div/core";
import type { Source } from "@div/io";

/** Options by their names in the library. */
export type Settings = Readonly<Record<string, string | number | boolean | readonly string[] | Source | undefined>>;

/** A question with all that it takes to answer it. It is plain data, so it can cross to a worker. */
export interface Job {
  readonly action: ActionName;
  readonly problem: ProblemName;
  readonly sources: readonly Source[];
  /** The solutions that `check` tests. */
  readonly saved?: Source;
  readonly options: Settings;
}

/** An answer with all that led to it. It is plain data too, except that the result of `list` is made as it is read. */
export type Outcome = {
  [A in ActionName]: { readonly action: A; readonly result: Results<unknown>[A] };
}[ActionName] & {
  readonly problem: ProblemName;
  readonly instance: unknown;
  /** The format that the instance was read as. */
  readonly format: string;
  /** The names of the files that were read, those of the options too. */
  readonly files: readonly string[];
  /** The columns that the option `keep` asked for. */
  readonly kept?: readonly Kept[];
  /** The job's options, with those that a saved result added. */
  readonly options: Settings;
  /** The notes of the result, with their codes. */
  readonly notes: readonly Note[];
  /** How long the action took, without the reading. */
  readonly milliseconds: number;
};
