import { checkpoint, InputError, joinNotes, option, type RunOptions, say } from "@div/core";
import { CountLimitError } from "@div/lattice";
import {
  type ActionOptions,
  type Actions,
  checkWithin,
  following,
  type Overview,
  type Results,
  resolveDiverseOptions,
  type Trial,
  withdrawProofs,
} from "@div/problem";
import { diverseNearby, NEAR_OPTIONS } from "./diverse.js";
import { EFFORT, stepsFor } from "./effort.js";
import type { Costed } from "./ground.js";
import { type Nearby, nearby } from "./nearby.js";
import type { Goal } from "./objective.js";
import { listFew, noneRequired } from "./search/search.js";
import { tradeoffOf } from "./tradeoff.js";

/** Every solution within the budget once, the best first. The first is sought at the call, since there may be none. */
function listNearby<S>({ ground, notes, rounded }: Nearby<S>, options: ActionOptions): Results<S>["list"] {
  const limit = options.limit ?? Infinity;
  let done = 0;
  const all = ground.list(() => checkpoint(options, "listing", done)).solutions("cheapest first");
  const first = all.next();
  if (first.done) throw noneRequired();
  function* solutions(): Generator<S> {
    for (let next = first; !next.done && limit > 0; next = all.next()) {
      yield ground.named(next.value);
      if (++done === limit) return;
    }
  }
  return Object.assign(solutions(), { notes: joinNotes(notes, rounded) });
}

/** The number of solutions within the budget. Each is listed, and named so that it is tested. */
function countNearby<S>({ ground, notes, rounded }: Nearby<S>, options: ActionOptions): Results<S>["count"] {
  const timeLimit = options.timeLimit ?? 60;
  const deadline = Date.now() + 1000 * timeLimit;
  let count = 0;
  const listing = ground.list(() => {
    checkpoint(options, "counting", count);
    if (Date.now() > deadline) throw new CountLimitError(timeLimit, BigInt(count));
  });
  for (const solution of listing.solutions("any")) {
    ground.named(solution);
    count++;
  }
  if (count === 0) throw noneRequired();
  return { count: String(count), notes: joinNotes(notes, rounded) };
}

/** What k solutions are judged by. Throws on a measure or a solver that the search cannot take. */
function goalOf(options: ActionOptions, name: "within" | "tradeoff"): Goal {
  const { k, measure, solver } = resolveDiverseOptions(options);
  if (measure !== "sum" && measure !== "cov") {
    throw new InputError(say`${option(name)} takes only sum or cov`, { path: "measure" });
  }
  if (name === "within" && solver === "sfm") {
    throw new InputError(say`sfm cannot be used with ${option(name)}`, { path: "solver" });
  }
  return { k, measure };
}

/** The actions on the solutions within a tolerance. */
function nearActions<S>(open: () => Nearby<S>, options: ActionOptions, trial?: () => Trial<unknown>): Actions<S> {
  const answer = <R extends object>(action: (near: Nearby<S>) => R): R => {
    const near = open();
    const result = action(near);
    if (near.rounded) withdrawProofs(result);
    return Symbol.iterator in result ? Object.assign(result, near.facts) : { ...near.facts, ...result };
  };
  const diverse = (own: ActionOptions): Results<S>["diverse"] => {
    const goal = goalOf(own, "within");
    return answer((near) => diverseNearby(near, goal, own));
  };
  const check = (own: ActionOptions, saved: unknown): Results<S>["check"] => {
    const goal = goalOf(own, "within");
    return answer((near) => {
      const afresh = (k: number): Results<S>["diverse"] =>
        diverseNearby(near, { ...goal, k }, { ...own, summary: true });
      return checkWithin(trial?.() as Trial<unknown>, saved, options, near.limit, afresh);
    });
  };
  return {
    diverse: following(NEAR_OPTIONS, diverse, option("within")),
    list: (own) => answer((near) => listNearby(near, own)),
    count: (own) => answer((near) => countNearby(near, own)),
    ...(trial && { check }),
  };
}

/** @internal The actions on optimal solutions, and how many there are as far as a short listing finds. */
export type OptimalActions<S> = Required<Pick<Actions<S>, "diverse" | "list" | "count">> & {
  census(run: RunOptions): Pick<Overview, "count" | "countAtLeast">;
};

/** @internal The actions on the optimal solutions of a problem whose ground is flat at a tolerance of 0. */
export function optimalActions<S>(
  costed: () => Costed<S>,
  steering: ActionOptions,
  trial: () => Trial<unknown>,
): OptimalActions<S> {
  const open = (): Nearby<S> => nearby(costed(), steering, trial);
  const diverse = (own: ActionOptions): Results<S>["diverse"] => {
    const { k, measure, solver } = resolveDiverseOptions(own);
    if (measure !== "sum" && measure !== "cov") throw new InputError("expected sum or cov", { path: "measure" });
    if (solver === "sfm")
      throw new InputError("sfm needs a lattice, which these solutions do not form", { path: "solver" });
    const near = open();
    const solve = (size: number, options: ActionOptions): Results<S>["diverse"] => {
      const { upperBound, ...result } = diverseNearby(near, { k: size, measure }, options);
      return result.optimal ? result : { ...result, upperBound };
    };
    const point = (_: unknown, at: number): { k: number; diversity: number } => ({
      k: at + 1,
      diversity: solve(at + 1, { ...own, summary: true }).diversity,
    });
    return { ...solve(k, own), ...(own.curve && { curve: Array.from({ length: k }, point) }) };
  };
  return {
    diverse: following([...NEAR_OPTIONS, "curve"], diverse),
    list: (own) => listNearby(open(), own),
    count: (own) => countNearby(open(), own),
    census(run): ReturnType<OptimalActions<S>["census"]> {
      const { ground } = open();
      const { solutions, complete } = listFew(ground, run, stepsFor(EFFORT.polishing, ground.pass));
      return { [complete ? "count" : "countAtLeast"]: String(solutions.length) };
    },
  };
}

/**
 * @internal The actions of a problem with costs: those on the solutions within the tolerance if one is given, and
 * otherwise the `exact` ones. Either way, `diverse` can add the trade-off.
 * @param costed May leave out what no solution within the tolerance can hold.
 */
export function withTolerance<S>(
  exact: Actions<S>,
  costed: (within?: number | string) => Costed<S>,
  options: ActionOptions,
  trial?: () => Trial<unknown>,
): Actions<S> {
  const { within, tradeoff } = options;
  const actions =
    within === undefined ? exact : nearActions(() => nearby(costed(within), options, trial), options, trial);
  const { diverse } = actions;
  if (!tradeoff || !diverse) return actions;
  const traced = (own: ActionOptions): Results<S>["diverse"] => {
    const frontier = tradeoffOf(costed(), goalOf(own, "tradeoff"), own);
    const result = diverse(own);
    return { ...result, ...frontier, notes: joinNotes(result.notes, frontier.notes) };
  };
  return { ...actions, diverse: following([...(diverse.follows ?? []), "tradeoff"], traced, diverse.method) };
}
