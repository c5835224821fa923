// What a problem gives to the actions.
import type { ActionName, Description, Noted, Pace, Phrase } from "@div/core";
import type {
  CountOptions,
  CountResult,
  DisjointOptions,
  DisjointResult,
  Explanation,
  Lattice,
  ListOptions,
} from "@div/lattice";
import type { LikeOptions, UnlikeOptions } from "./choice.js";
import type { Judge } from "./judge.js";
import type {
  CheckResult,
  ChosenResult,
  DiverseOptions,
  DiverseResult,
  NearExplanation,
  NearOptions,
  Overview,
  ToleranceFacts,
} from "./results.js";

type MaybeSummary<R extends { solutions: unknown }> = Omit<R, "solutions"> & Partial<Pick<R, "solutions">>;

/** @internal What each action gives. A result lacks its solutions under `summary`. */
export interface Results<S> {
  diverse: MaybeSummary<DiverseResult<S>>;
  disjoint: MaybeSummary<DisjointResult<S>>;
  count: CountResult & ToleranceFacts;
  list: IterableIterator<S> & Noted;
  best: MaybeSummary<ChosenResult<S>>;
  explain: Overview & Partial<Explanation> & Partial<NearExplanation>;
  check: CheckResult;
}

/** @internal The options of all the actions. An action is handed only its own, and the space does the steering. */
export type ActionOptions = DiverseOptions &
  DisjointOptions &
  CountOptions &
  ListOptions &
  NearOptions &
  LikeOptions &
  UnlikeOptions &
  Pace;

/** @internal One way to do an action. `saved` holds the solutions that `check` tests. */
export interface Action<R> {
  (options: ActionOptions, saved?: readonly unknown[]): R;
  /** The special options that it follows. Any other is refused. */
  readonly follows?: readonly string[];
  /** What the refusal says that the option cannot be used with. */
  readonly method?: Phrase;
}

/** @internal The actions that a space has. */
export type Actions<S> = { readonly [A in ActionName]?: Action<Results<S>[A]> };

/** @internal An action that follows some special options. */
export function following<R>(follows: readonly string[], action: Action<R>, method?: Phrase): Action<R> {
  return Object.assign(action, { follows, method });
}

/** @internal How a problem reads and tests solutions, which it holds as a `T`. */
export interface Trial<T> extends Omit<Judge<T>, "best">, Partial<Pick<Judge<T>, "best">> {
  /** Throws if the shape is wrong. A name that does not fit the instance is the solution's fault. */
  read(saved: unknown, path: string): T;
  /** Whether a solution with no fault has an element, spelled as `require` takes it. Absent where nothing steers. */
  holds?(solution: T, element: string): boolean;
  /** The value of a solution with no fault, to set against the budget. */
  value?(solution: T): number;
}

/** @internal The solutions of one instance that meet `require` and `forbid`. */
export interface Space<S, F> {
  /** What every result says about the instance. */
  readonly facts: F;
  /** Whether the actions work on rounded amounts, so that they prove nothing of the user's. */
  readonly rounded?: boolean;
  /** Without a `check` among them, that comes from the trial and `diverse`. */
  readonly actions: Actions<S>;
  trial(): Trial<unknown>;
  /** Where the solutions form one, and users may have it. */
  lattice?(): Lattice<S>;
}

/** @internal A problem's description together with its solver. */
export interface Problem<I = unknown, S = unknown, F = unknown, O = object> {
  readonly description: Description<never, S, F>;
  /** Turns a value of `require` or `forbid` into texts, where results give elements in another form. */
  spell?(elements: unknown, path: string): string[];
  /** Validates an instance. The options have been checked, and those that do not apply to the action are gone. */
  open(instance: I, options: O & ActionOptions, action: ActionName): Space<S, F>;
}
