import { InputError, joinNotes, option, say } from "@div/core";
import {
  type ActionOptions,
  type Actions,
  checkWithin,
  following,
  type Results,
  resolveDiverseOptions,
  withdrawProofs,
} from "@div/problem";
import { bestLike, bestWithin } from "./best.js";
import { diverseNearby, NEAR_OPTIONS, type Wish } from "./diverse.js";
import { portionOf } from "./effort.js";
import { explainNearby } from "./explain.js";
import type { Narrowing } from "./ground.js";
import { censusOf, countNearby, listNearby } from "./listing.js";
import { type Nearby, nearby, type Subject } from "./nearby.js";
import { tradeoffOf } from "./tradeoff.js";

/** What k solutions are judged by. Throws on a measure or a solver that the search cannot take. */
function wishOf(options: ActionOptions): Wish {
  const { k, measure, solver, isMin } = resolveDiverseOptions(options);
  const cause =
    options.within !== undefined
      ? option("within")
      : options.unlike
        ? option("unlike")
        : isMin && option("measure", "min");
  if (measure !== "sum" && measure !== "cov")
    throw new InputError(say`${cause || "this problem"} takes only sum, cov or min`, { path: "measure" });
  if (solver === "sfm")
    throw new InputError(say`sfm cannot be used with ${cause || "solutions that form no lattice"}`, { path: "solver" });
  return { k, measure, isMin };
}

/** The actions on the solutions within a tolerance, or without one on the optimal solutions. */
function groundActions<S>(
  subject: Subject<S>,
  options: ActionOptions,
): Required<Pick<Actions<S>, "diverse" | "list" | "count">> & Actions<S> {
  const { trial, lexicon } = subject;
  // A ground is kept for as long as it would be narrowed in the same way.
  let last: { effort: number; narrowsOn?: boolean; near: Nearby<S> } | undefined;
  const open = ({ effort = 1, ...pace }: Narrowing): Nearby<S> => {
    const { narrowsOn } = pace;
    if (last?.effort !== effort || last.narrowsOn !== narrowsOn)
      last = { effort, narrowsOn, near: nearby(subject, { ...options, ...pace, effort }) };
    return last.near;
  };
  const answer = <R extends object>(result: R): R => {
    const { rounded, facts } = last?.near ?? {};
    if (rounded) withdrawProofs(result);
    return Symbol.iterator in result ? Object.assign(result, facts) : { ...facts, ...result };
  };
  const diverse = (own: ActionOptions): Results<S>["diverse"] => {
    const all = { ...options, ...own };
    return answer(diverseNearby(open, wishOf(all), all));
  };
  const check = (own: ActionOptions, saved: unknown): Results<S>["check"] => {
    wishOf(options);
    const afresh = (k: number): Results<S>["diverse"] => diverse({ ...own, k, summary: true });
    return answer(checkWithin((trial as Required<Subject<S>>["trial"])(), saved, options, open(options).limit, afresh));
  };
  return {
    diverse: following(NEAR_OPTIONS, diverse, option("within")),
    list: (own) => answer(listNearby(open(options), own)),
    count: (own) => answer(countNearby(open(options), own)),
    ...(trial && { check: following(NEAR_OPTIONS, check) }),
    ...(lexicon && { explain: () => answer(explainNearby(open({ ...options, narrowsOn: true }), lexicon, options)) }),
  };
}

/** `best` with the option `like` added to what it does otherwise. */
function withLike<S>(
  best: Actions<S>["best"],
  { lexicon, ...subject }: Subject<S>,
  options: ActionOptions,
): Actions<S>["best"] {
  if (!lexicon || options.like === undefined) return best;
  return following(["like"], (own) => bestLike({ ...subject, lexicon }, { ...options, ...own }));
}

/**
 * @internal Adds `like`, `unlike` and the measure `min` to the actions on the optimal solutions.
 * @param optimal Its ground holds just those at a tolerance of 0.
 */
export function withChoices<S>(exact: Actions<S>, optimal: Subject<S>, options: ActionOptions): Actions<S> {
  const needsSearch = options.unlike !== undefined || options.measure === "min";
  const { diverse } = groundActions(optimal, options);
  const method = options.unlike === undefined ? option("measure", "min") : option("unlike");
  return {
    ...exact,
    best: withLike(exact.best, optimal, options),
    ...(needsSearch && { diverse: following(NEAR_OPTIONS, diverse, method) }),
  };
}

/** @internal `diverse`, `list` and `count` on optimal solutions that form no lattice, and how many a short listing finds. */
export function optimalActions<S>(
  optimal: Subject<S>,
  options: ActionOptions,
): Actions<S> & { census(): ReturnType<typeof censusOf> } {
  const { diverse, list, count } = groundActions(optimal, options);
  const withCurve = (own: ActionOptions): Results<S>["diverse"] => {
    const result = diverse(own);
    const point = (_: unknown, at: number): { k: number; diversity: number } => ({
      k: at + 1,
      diversity: (at + 1 < result.k ? diverse({ ...own, k: at + 1, summary: true }) : result).diversity,
    });
    return { ...result, ...(own.curve && { curve: Array.from({ length: result.k }, point) }) };
  };
  return {
    diverse: following(["curve"], withCurve),
    list,
    count,
    census: () => censusOf(nearby(optimal, options), options),
  };
}

function nearActions<S>(exact: Actions<S>, subject: Subject<S>, options: ActionOptions & { by?: string }): Actions<S> {
  const { lexicon } = subject;
  // Without demands, `by` still picks among the optimal solutions.
  const picked = options.by === undefined ? undefined : (): Results<S>["best"] | undefined => exact.best?.({});
  const best: Actions<S>["best"] = lexicon
    ? (own) => bestWithin({ ...subject, lexicon }, { ...options, ...own }, picked)
    : exact.best;
  return { explain: exact.explain, ...groundActions(subject, options), best: withLike(best, subject, options) };
}

/**
 * @internal The actions of a problem with costs: those on the solutions within the tolerance if one is given, and
 * otherwise the `exact` ones. Either way, `diverse` can add the trade-off.
 */
export function withTolerance<S>(exact: Actions<S>, subject: Subject<S>, options: ActionOptions): Actions<S> {
  const actions = options.within === undefined ? exact : nearActions(exact, subject, options);
  const { diverse } = actions;
  if (!options.tradeoff || !diverse) return actions;
  const traced = (own: ActionOptions): Results<S>["diverse"] => {
    const { k, measure, isMin } = resolveDiverseOptions(own);
    if (isMin || (measure !== "sum" && measure !== "cov"))
      throw new InputError(say`${option("tradeoff")} takes only sum or cov`, { path: "measure" });
    if (options.unlike) throw new InputError(say`cannot be used with ${option("unlike")}`, { path: "tradeoff" });
    const frontier = tradeoffOf(subject.costed(), { k, measure }, portionOf(options, 1 / 2));
    const result = diverse(own);
    return { ...result, ...frontier, notes: joinNotes(result.notes, frontier.notes) };
  };
  return { ...actions, diverse: following([...(diverse.follows ?? []), "tradeoff"], traced, diverse.method) };
}
