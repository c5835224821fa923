import {
  ACTION_OPTIONS,
  ACTION_TABLE,
  type ActionName,
  type Description,
  type Figures,
  InputError,
  joinNotes,
  notesOf,
  say,
} from "@div/core";
import type { Lattice } from "@div/lattice";
import { checkWithin } from "./check.js";
import { withFigures } from "./figures.js";
import { idleNote, settleOptions } from "./options.js";
import { type Action, type ActionOptions, following, type Problem, type Results, type Space } from "./space.js";
import { expectFinite, withdrawProofs } from "./verify.js";

/** The check of saved solutions, beside the best that the space's `diverse` finds. */
function checkOf({ trial, actions: { diverse } }: Space<unknown, unknown>, steering: ActionOptions): Action<object> {
  const check: Action<object> = (own, saved) => {
    const afresh =
      diverse && ((k: number): Results<unknown>["diverse"] => diverse({ ...own, k, nested: true, summary: true }));
    return checkWithin(trial(), saved, steering, undefined, afresh);
  };
  return following(diverse?.follows ?? [], check, diverse?.method);
}

/** @internal Calls an action with its own options. Throws if it does not follow a special option. */
export function answer<R>(
  action: Action<R>,
  { name, options: specs }: Pick<Description, "name" | "options">,
  options: ActionOptions,
  saved?: readonly unknown[],
): R {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [path, value] of given) {
    const { special = [] } = specs[path] ?? ACTION_OPTIONS[path] ?? {};
    const isSpecial = special === true ? value !== false : special.includes(value);
    if (!isSpecial || action.follows?.includes(path)) continue;
    throw new InputError(say`${special === true ? "" : `${value} `}cannot be used with ${action.method ?? name}`, {
      path,
    });
  }
  return action(Object.fromEntries(given.filter(([key]) => Object.hasOwn(ACTION_OPTIONS, key))), saved);
}

/**
 * @internal Does an action on an instance of a problem. The result begins with the instance's facts.
 * @typeParam R The result as the caller's options shape it.
 */
export function perform<R, I, S, F extends object, O>(
  problem: Problem<I, S, F, O>,
  action: ActionName,
  instance: I,
  given: unknown,
  saved?: readonly unknown[],
): R {
  const { description } = problem;
  const { options, slips } = settleOptions(problem, action, given);
  const space = problem.open(instance, options, action);
  const method = { check: checkOf(space, options), ...space.actions }[action] as
    | Action<Results<S>["diverse"]>
    | undefined;
  if (!method) throw new InputError(`${action} does not apply to these ${description.name}`);
  const solve = (chosen: ActionOptions): Results<S>["diverse"] => answer(method, description, chosen, saved);
  const { gives } = ACTION_TABLE[action];
  const figuresOf = gives === "solutions" && description.figures?.(space.facts, instance as never).of;
  const figures = figuresOf && ((solution: S): Figures => expectFinite(figuresOf(solution)));
  const result = figures ? withFigures(solve, options, figures) : solve(options);
  result.notes = joinNotes(slips, result.notes);
  if (result.notes.length > 0) result.codedNotes = notesOf(result.notes);
  const { reference } = result;
  if (reference && figures) reference.figures = figures(reference);
  if (reference && options.summary)
    result.reference = { value: reference.value, ...(figures && { figures: reference.figures }) } as never;
  if (space.rounded) withdrawProofs(result);
  return expectFinite(gives === "stream" ? Object.assign(result, space.facts) : { ...space.facts, ...result }) as R;
}

/** @internal The steered lattice of an instance, with its facts. */
export function openLattice<I, S, F, O>(
  problem: Problem<I, S, F, O>,
  instance: I,
  given: unknown,
): Lattice<S> & { facts: F } {
  const { options, slips } = settleOptions(problem, "explain", given);
  if (options.within !== undefined) slips.push(idleNote("within", " on a lattice"));
  const space = problem.open(instance, { ...options, within: undefined }, "explain");
  const lattice = space.lattice?.();
  if (!lattice) throw new InputError(`${problem.description.name} form no lattice`);
  return { ...lattice, notes: joinNotes(slips, lattice.notes), facts: space.facts };
}
