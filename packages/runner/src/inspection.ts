import type { ProblemName } from "@div/catalogue";
import type { FilePlan, Note } from "@div/core";
import type { Failure } from "./failure.js";
import type { Glance } from "./shown/json.js";
import type { Job } from "./types.js";

/** Files to look at. Without a problem, their content decides. */
export interface Look extends Pick<Job, "sources" | "options">, Partial<Pick<Job, "problem">> {
  /** Whether the order of the files means nothing, as when they were dropped. It holds by default where there is no problem. */
  readonly isUnordered?: boolean;
}

/** How some files are read. It is plain data. */
export interface Inspection extends Glance {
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
  readonly instance?: unknown;
  readonly format?: string;
}
