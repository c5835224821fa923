// A space that gives a lattice, and says only where it differs from one. Programs may still hand this shape to `perform`.
import { type ActionName, joinNotes, notesOf } from "@div/core";
import type { Lattice } from "@div/lattice";
import { closedSets, type Priced, withTolerance } from "@div/near";
import * as now from "@div/problem";
import { endOf, latticeActions } from "./actions.js";

/** @internal @deprecated Use the `Space` of `@div/problem`, which lists its actions. */
export interface Space<S, F> extends Pick<now.Space<S, F>, "facts" | "trial"> {
  lattice(): Lattice<S>;
  priced?(within?: number | string): Priced<S>;
  extreme?(end: "bottom" | "top"): { solution(): S; notes: readonly string[] };
  readonly own?: now.Actions<S>;
}

/** @internal A problem with either shape of space. */
export interface Problem<I = unknown, S = unknown, F = unknown, O = object>
  extends Omit<now.Problem<I, S, F, O>, "open"> {
  open(instance: I, options: O & now.ActionOptions, action: ActionName): Space<S, F> | now.Space<S, F>;
}

function adapted<I, S, F, O>(problem: Problem<I, S, F, O>): now.Problem<I, S, F, O> {
  const open: now.Problem<I, S, F, O>["open"] = (instance, options, action) => {
    const space = problem.open(instance, options, action);
    if ("actions" in space) return space;
    const { lattice, priced, extreme, own, trial } = space;
    const { by, end } = endOf(problem.description, (options as { by?: string }).by);
    const actions = { ...latticeActions(lattice, { by, end }), ...own };
    if (own?.diverse) actions.diverse = now.following(["curve", "nested"], own.diverse.bind(own));
    if (extreme && action === "best" && !own?.best) {
      const { solution, notes } = extreme(end);
      actions.best = ({ summary }) => ({ by, ...(!summary && { solutions: [solution()] }), notes: joinNotes(notes) });
    }
    if (!priced) return { ...space, actions };
    return {
      ...space,
      actions: withTolerance(actions, { costed: (within) => closedSets(priced(within)), trial }, options),
    };
  };
  return { ...problem, open };
}

/** @internal Does an action on a problem with either shape of space. The older one tells of rounding only by a note. */
export function perform<R, I, S, F extends object, O>(
  problem: Problem<I, S, F, O>,
  ...question: [action: ActionName, instance: I, given: unknown, saved?: readonly unknown[]]
): R {
  const result = now.perform<now.Results<S>["diverse"], I, S, F, O>(adapted(problem), ...question);
  if (notesOf(result.notes).some(({ code }) => code === "rounded")) now.withdrawProofs(result);
  return result as R;
}

/** @internal The steered lattice of an instance, with its facts. */
export function openLattice<I, S, F, O>(
  problem: Problem<I, S, F, O>,
  instance: I,
  given: unknown,
): Lattice<S> & { facts: F } {
  return now.openLattice(adapted(problem), instance, given);
}
