import { type ActionName, InputError, joinNotes, option, say } from "@div/core";
import { countNearby, diverseNearby, listNearby } from "../near/actions.js";
import type { Goal } from "../near/loss.js";
import { type Nearby, nearby, type Priced } from "../near/priced.js";
import { tradeoffOf } from "../near/tradeoff.js";
import { resolveDiverseOptions } from "../options.js";
import { answer } from "./actions.js";
import { checkWithin } from "./check.js";
import type { ActionOptions, Question, Results } from "./types.js";
import { verifier } from "./verify.js";

/** What k solutions are judged by. Throws on an option that only the exact solvers follow. */
function goalOf(options: ActionOptions, name: "within" | "tradeoff"): Goal {
  const { k, measure, solver } = resolveDiverseOptions(options);
  const refuse = (path: string): InputError => new InputError(say`cannot be used with ${option(name)}`, { path });
  if (measure !== "sum" && measure !== "cov")
    throw new InputError(say`${option(name)} takes only sum or cov`, { path: "measure" });
  if (name === "within" && solver === "sfm")
    throw new InputError(say`sfm cannot be used with ${option(name)}`, { path: "solver" });
  if (name === "within" && options.curve) throw refuse("curve");
  if (name === "within" && options.nested) throw refuse("nested");
  return { k, measure };
}

function checkNearby<S>({ space, options, saved }: Question<S>, near: Nearby<S>, goal: Goal): Results<S>["check"] {
  const afresh = (k: number): Results<S>["diverse"] =>
    diverseNearby(near, { ...goal, k }, { ...options, summary: true });
  return checkWithin(space.trial(), saved, options, near, afresh);
}

/** Puts each solution to the problem's test as it is named. A user's own lattice has no test but that of its order. */
function verified<S>(near: Nearby<S>, { space, options }: Question<S>): Nearby<S> {
  if (!space.trial) return near;
  let verify: ReturnType<typeof verifier> | undefined;
  const named: Nearby<S>["named"] = (solution) => {
    // What is found for rounded amounts need not be within the budget of the user's own.
    verify ??= verifier(space.trial(), options, near.rounded ? undefined : near);
    return verify(near.named(solution));
  };
  return { ...near, named };
}

function answerNearby<S>(action: ActionName, question: Question<S>, priced: () => Priced<S>): Results<S>[ActionName] {
  const { options } = question;
  const { within } = options;
  const goal = action === "diverse" || action === "check" ? goalOf(options, "within") : undefined;
  const near = verified(nearby(priced(), within, options), question);
  const facts = { within, best: near.best, budget: near.budget };
  if (action === "list") return Object.assign(listNearby(near, options), facts);
  if (!goal) return { ...facts, ...countNearby(near, options) };
  if (action === "check") return { ...facts, ...checkNearby(question, near, goal) };
  const result = diverseNearby(near, goal, options);
  return { ...facts, ...(near.widen?.(result) ?? result) };
}

/** Does an action on the solutions within the tolerance if one is given, and adds the trade-off if it is asked for. */
export function answerWithin<S>(action: ActionName, question: Question<S>): Results<S>[ActionName] {
  const { space, options, description } = question;
  const applies = (name: "within" | "tradeoff"): boolean =>
    space.priced !== undefined && description.options[name]?.actions?.includes(action) === true;
  const priced = space.priced as (within?: ActionOptions["within"]) => Priced<S>;
  const goal = applies("tradeoff") && options.tradeoff ? goalOf(options, "tradeoff") : undefined;
  const frontier = goal && tradeoffOf(priced(), goal, options);
  const isNear = applies("within") && (options.within ?? undefined) !== undefined;
  const result = isNear ? answerNearby(action, question, () => priced(options.within)) : answer(action, question);
  return frontier ? Object.assign(result, frontier, { notes: joinNotes(result.notes, frontier.notes) }) : result;
}
