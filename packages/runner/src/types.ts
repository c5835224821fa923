import type { ProblemName, Results } from "@div/catalogue";
import type { ActionName, FilePlan, Kept, Note } from "@div/core";
import type { Source } from "@div/io";
import type { Failure } from "./failure.js";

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

/** Files to look at. Without a problem, their content decides. */
export interface Look extends Pick<Job, "sources" | "options">, Partial<Pick<Job, "problem">> {
  /** Whether the order of the files means nothing, as when they were dropped. It holds by default where there is no problem. */
  readonly isUnordered?: boolean;
}

/** How some files are read. It is plain data. */
export interface Inspection {
  /** Absent where the files look like no problem. */
  readonly problem?: ProblemName;
  /** The other problems that the files could be read as. */
  readonly rivals: readonly ProblemName[];
  /** The job that reads them so: the files in their order, and the options with those that name a file or that detection adds. */
  readonly job: Pick<Job, "sources" | "options">;
  /** The roles that a file of this problem can have. The option `role` gives one as `ROLE=FILE`. */
  readonly fileRoles: readonly string[];
  /** The role of each file and column, as far as the reading came. */
  readonly files: readonly FilePlan[];
  readonly notes: readonly Note[];
  /** Why the reading stopped. The options in its words are those that would get it further. */
  readonly failure?: Failure;
  /** The sizes and totals, each with its name. */
  readonly facts: readonly (readonly [name: string, value: number | string])[];
  /** The first rows as they were understood, titles first. */
  readonly rows: readonly (readonly string[])[];
  readonly instance?: unknown;
  readonly format?: string;
}
