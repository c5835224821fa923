// The types of a problem's one-call functions, whose results depend on the options that they are given.
import type { ActionName, Figures, Noted, RunOptions, SearchOptions } from "@div/core";
import type {
  CountOptions,
  CountResult,
  DisjointOptions,
  DisjointResult,
  Explanation,
  ListOptions,
  ResultOptions,
  SteeringOptions,
  Summarized,
} from "@div/lattice";
import type { Changes, LikeOptions, Turnover, UnlikeOptions } from "./choice.js";
import { perform } from "./perform.js";
import type {
  CheckOptions,
  CheckResult,
  ChosenResult,
  DiverseOptions,
  DiverseResult,
  NearExplanation,
  ToleranceFacts,
  ToleranceOptions,
} from "./results.js";
import type { Problem } from "./space.js";

/** The types of one problem. */
export interface ProblemTypes {
  /** The options of a call, which the other members may depend on. */
  given: unknown;
  instance: unknown;
  /** What each action takes beside its usual options. */
  options: Record<keyof UsualOptions, object>;
  /** An element as results give it. `require` and `forbid` take that as well as text. */
  element: unknown;
  facts: object;
  solution: unknown;
  figures: Figures;
  /** What a diverse result also has under a tolerance. */
  near: unknown;
}

interface UsualOptions {
  diverse: DiverseOptions;
  disjoint: DisjointOptions;
  best: ResultOptions;
  list: ListOptions;
}

/** What the actions also take where solutions have elements. */
interface ChoiceOptions {
  diverse: UnlikeOptions;
  disjoint: unknown;
  best: LikeOptions & ToleranceOptions & SearchOptions;
  list: unknown;
}

/** The options `O`, in which `require` and `forbid` also take elements of the type `E`. With no such type, they are gone. */
export type Steered<O, E> = Omit<O, "require" | "forbid"> &
  ([E] extends [never] ? unknown : { readonly [K in "require" | "forbid"]?: string | E | readonly (string | E)[] });

/** All that an action takes. */
export type OptionsOf<T extends ProblemTypes, A extends keyof UsualOptions> = Steered<
  UsualOptions[A] & T["options"][A] & ([T["element"]] extends [never] ? unknown : ChoiceOptions[A]),
  T["element"]
>;

type NoOthers<O, Known> = { readonly [K in Exclude<keyof O, keyof Known>]?: undefined };

type IfWithin<O, R> = 0 extends 1 & O ? unknown : O extends { readonly within: number | string } ? R : unknown;

type IfLike<O, R> = 0 extends 1 & O ? unknown : O extends { readonly like: object } ? R : unknown;

type Compared<T extends ProblemTypes, S> = Required<Pick<DiverseResult<S, T["figures"]>, "reference" | "fromBest">>;

/** A result with the problem's facts. Only a summary can lack the figures of a problem that has them. */
type Whole<T extends ProblemTypes, R, O> = T["facts"] &
  Summarized<R, O> &
  (Figures extends T["figures"] ? unknown : "summary" extends keyof O ? unknown : { figures: T["figures"][] });

interface Shapes<T extends ProblemTypes, S, O> {
  diverse: Whole<
    T,
    DiverseResult<S, T["figures"]> & IfWithin<O, Required<ToleranceFacts> & Compared<T, S> & T["near"]>,
    O
  >;
  disjoint: Whole<T, DisjointResult<S, T["figures"]>, O>;
  best: Whole<
    T,
    ChosenResult<S, T["figures"]> & IfLike<O, Changes & Turnover> & IfWithin<O, Required<ToleranceFacts> & Changes>,
    O
  >;
  list: IterableIterator<S> & Noted;
}

/** What an action gives for the options `O`. */
export type ResultOf<T extends ProblemTypes, A extends keyof UsualOptions, O> = Shapes<
  T,
  (T & { given: O })["solution"] & IfWithin<O, { value: number }>,
  O
>[A];

/** An action that gives solutions. */
export interface SolutionsCall<T extends ProblemTypes, A extends keyof UsualOptions> {
  /** @hidden */
  (instance: T["instance"], options?: undefined): ResultOf<T, A, object>;
  <const O extends OptionsOf<T, A> & NoOthers<O, OptionsOf<T, A>>>(
    instance: T["instance"],
    options?: O,
  ): ResultOf<T, A, O>;
  /**
   * @deprecated One of these options is unknown to this function, and will be ignored. Check its spelling.
   * @hidden
   */
  <const O extends OptionsOf<T, A> & object>(instance: T["instance"], options?: O): ResultOf<T, A, O>;
}

/** The actions whose results do not depend on their options. They are about the same solutions as `list`. */
export interface PlainCalls<T extends ProblemTypes> {
  count(
    instance: T["instance"],
    options?: Steered<CountOptions & T["options"]["list"], T["element"]>,
  ): CountResult & T["facts"] & ToleranceFacts;
  check(
    instance: T["instance"],
    solutions: readonly unknown[],
    options?: Steered<CheckOptions & T["options"]["list"], T["element"]>,
  ): CheckResult & T["facts"];
}

/** An action on the instances of one problem. */
export type Call<
  T extends ProblemTypes,
  A extends keyof UsualOptions | keyof PlainCalls<T>,
> = A extends keyof UsualOptions ? SolutionsCall<T, A> : PlainCalls<T>[A & keyof PlainCalls<T>];

/** Options of the functions that explain. */
export interface ExplainOptions extends SteeringOptions, RunOptions, SearchOptions {}

/** `explain` with a problem's own options `O`. Without a tolerance its result is an `E`. */
export interface ExplainCall<T extends ProblemTypes, O = unknown, E = Explanation> {
  (
    instance: T["instance"],
    options: Steered<ExplainOptions & O, T["element"]> & Required<ToleranceOptions>,
  ): NearExplanation & T["facts"];
  (instance: T["instance"], options?: Steered<ExplainOptions & O, T["element"]>): E & T["facts"];
}

/** @internal The one-call function of an action. */
export function callOf(problem: Problem<never, unknown, object, never>, action: ActionName): never {
  const call = (instance: never, options: unknown): unknown => perform(problem, action, instance, options);
  const check = (instance: never, saved: unknown[], options: unknown): unknown =>
    perform(problem, action, instance, options, saved);
  return (action === "check" ? check : call) as never;
}
