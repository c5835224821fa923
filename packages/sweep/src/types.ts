import type { Results, Shapes } from "@div/catalogue";
import type { ActionName, ErrorCode } from "@div/core";
import type { Problem, Source } from "@div/io";

/** What a worker listens to. */
export interface WorkOptions {
  /** A `redis://` or `rediss://` URL. */
  readonly queue: string;
  /** The chunks that it answers at a time. By default, one for each core. */
  readonly threads?: number;
  /** Stops the worker. The rows that it has not finished go back to the queue. */
  readonly signal?: AbortSignal;
  /** Told when the worker is ready, refuses a job, or has trouble with Redis. */
  readonly onNotice?: (notice: string) => void;
}

/** The actions that a sweep can do. */
export type SweepAction = Exclude<ActionName, "list">;

/** What the rows of a sweep have in common. */
export interface Question<A extends SweepAction = SweepAction, P extends Problem = Problem> {
  readonly action: A;
  readonly problem: P;
  /** The files of the instance, unless each row brings its own. */
  readonly sources?: readonly Source[];
  /** The solutions that `check` tests. */
  readonly saved?: Source;
  /** The options of the action and of the reader, by their names in the library. */
  readonly options?: Readonly<Record<string, string | number | boolean | readonly string[] | Source | undefined>>;
}

/** Why a row has no result. `internal` is a fault in div itself. */
export interface Fault {
  readonly code: ErrorCode | "internal";
  readonly message: string;
}

/** What one row changes in the question, or why it cannot be asked. */
export type Row = Pick<Question, "sources" | "saved" | "options"> | { readonly error: Fault };

/** A result as the command prints it in JSON. Its fields have types where the action and the problem are known. */
export type SweepResult<A extends SweepAction, P extends Problem> = Record<string, unknown> &
  (SweepAction extends A
    ? unknown
    : Problem extends P
      ? unknown
      : Results<Shapes[P]["solution"]>[A] & Shapes[P]["facts"]);

/** The result of a row, or its fault. */
export type Reply<R = Record<string, unknown>> = { readonly result: R } | { readonly error: Fault };

/** The reply to a row, with the row's number from 1. */
export type Answer<R = Record<string, unknown>> = { readonly row: number } & Reply<R>;
