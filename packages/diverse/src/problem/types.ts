import type { Description, RunOptions } from "@div/core";
import type { DisjointOptions, DisjointResult } from "@div/disjoint";
import type { BestResult, CountOptions, CountResult, Explanation, Lattice, ListOptions } from "@div/lattice";
import type { Judge } from "../judge.js";
import type { Priced } from "../near/priced.js";
import type { CheckResult, DiverseOptions, DiverseResult, NearOptions } from "../types.js";

type MaybeSummary<R extends { solutions: unknown }> = Omit<R, "solutions"> & Partial<Pick<R, "solutions">>;

/** @internal What each action gives. A result lacks its solutions under `summary`. */
export interface Results<S> {
  diverse: MaybeSummary<DiverseResult<S>>;
  disjoint: MaybeSummary<DisjointResult<S>>;
  count: CountResult;
  list: IterableIterator<S> & { notes: string[] };
  best: MaybeSummary<BestResult<S>>;
  explain: Explanation;
  check: CheckResult;
}

/** @internal The options of all the actions. An action is handed only its own, and the space does the steering. */
export type ActionOptions = DiverseOptions & DisjointOptions & CountOptions & ListOptions & NearOptions;

/** @internal How a problem reads and tests saved solutions, which it holds as a `T`. */
export interface Trial<T> extends Omit<Judge<T>, "best">, Partial<Pick<Judge<T>, "best">> {
  /** Throws if the shape is wrong. A name that does not fit the instance is the solution's fault. */
  read(saved: unknown, path: string): T;
  /** Whether a solution with no fault has an element, spelled as `require` takes it. Absent where nothing steers. */
  holds?(solution: T, element: string): boolean;
  /** The value of a solution with no fault, to set against the budget. */
  value?(solution: T): number;
}

/** @internal The solutions of one instance. */
export interface Space<S, F> {
  /** What every result says about the instance. */
  readonly facts: F;
  /** The solutions that meet `require` and `forbid`. */
  lattice(): Lattice<S>;
  trial(): Trial<unknown>;
  /** The instance with its costs, unless its own actions follow a tolerance. It may leave out what no solution `within` the tolerance can hold. */
  priced?(within?: NearOptions["within"]): Priced<S>;
  /** The least or the greatest solution, where the lattice is too large to build for that. */
  extreme?(end: "bottom" | "top"): { solution(): S; notes: readonly string[] };
  /** The actions that it does in its own way. The others work on the lattice. */
  readonly own?: {
    readonly [A in keyof Results<S>]?: (options: ActionOptions, saved?: readonly unknown[]) => Results<S>[A];
  };
}

/** @internal A problem's description together with its solver. */
export interface Problem<I = unknown, S = unknown, F = unknown, O = object> {
  readonly description: Description<never, S, F>;
  /** Validates an instance. The options have been checked against the description. */
  open(instance: I, options: O & ActionOptions & RunOptions, action: keyof Results<S>): Space<S, F>;
}

/** All that an action is asked. */
export interface Question<S> {
  readonly description: Pick<Description, "options"> & { readonly words: Pick<Description["words"], "best"> };
  readonly space: Space<S, unknown>;
  readonly options: ActionOptions & { readonly by?: string };
  readonly saved?: readonly unknown[];
}
