import {
  ACTION_OPTIONS,
  type ActionName,
  type Figures,
  InputError,
  joinNotes,
  type Note,
  notesOf,
  reviewOptions,
} from "@div/core";
import type { Lattice } from "@div/lattice";
import { resolveDiverseOptions } from "../options.js";
import { answerWithFigures } from "./figures.js";
import type { ActionOptions, Problem, Space } from "./types.js";
import { expectFinite } from "./verify.js";

/** Checks the options, so that a fault in one shows before any work is done, and then opens the instance. */
function open<I, S, F, O>(
  problem: Problem<I, S, F, O>,
  action: ActionName,
  instance: I,
  given: unknown,
): { space: Space<S, F>; options: ActionOptions; slips: Note[] } {
  const { name, options: own, fields, numeric } = problem.description;
  const slips = reviewOptions(given, { ...ACTION_OPTIONS, ...own }, action, fields);
  const options = (typeof given === "object" ? given : {}) as O & ActionOptions;
  const { measure } = action === "diverse" || action === "check" ? resolveDiverseOptions(options) : { measure: "sum" };
  if (!numeric && (measure === "abs" || measure === "spread")) {
    throw new InputError(`${measure} compares numbers, which ${name} do not carry; use sum or cov`, {
      path: "measure",
    });
  }
  const space = problem.open(instance, options, action);
  let lattice: Lattice<S> | undefined;
  return { space: { ...space, lattice: () => (lattice ??= space.lattice()) }, options, slips };
}

/** What was proved of rounded amounts is not proved of the user's. */
function withdrawProofs(result: {
  optimal?: boolean;
  unique?: boolean;
  count?: string;
  exact?: boolean;
  notes: string[];
}): void {
  if (result.optimal) result.optimal = false;
  if (result.unique) result.unique = false;
  if (result.count !== undefined) result.exact = false;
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
  const { space, options, slips } = open(problem, action, instance, given);
  const { description } = problem;
  const figuresOf = description.figures?.(space.facts, instance as never).of;
  const figures = figuresOf && ((solution: S): Figures => expectFinite(figuresOf(solution)));
  const result = answerWithFigures(action, { description, space, options, saved }, figures);
  result.notes = joinNotes(slips, result.notes);
  if (notesOf(result.notes).some(({ code }) => code === "rounded")) withdrawProofs(result);
  return expectFinite(action === "list" ? Object.assign(result, space.facts) : { ...space.facts, ...result }) as R;
}

/** @internal The steered lattice of an instance, with its facts. */
export function openLattice<I, S, F, O>(
  problem: Problem<I, S, F, O>,
  instance: I,
  given: unknown,
): Lattice<S> & { facts: F } {
  const { space, slips } = open(problem, "explain", instance, given);
  return { ...space.lattice(), notes: joinNotes(slips, space.lattice().notes), facts: space.facts };
}
