import {
  ACTION_OPTIONS,
  type ActionName,
  appliesTo,
  InputError,
  type Note,
  note,
  type OptionSpecs,
  option,
  type Phrase,
  reviewOptions,
  say,
  servesNothing,
  withDeadline,
} from "@div/core";
import { resolveDiverseOptions } from "./measures/resolve.js";
import type { ActionOptions, Problem } from "./space.js";

const allSpecs = new WeakMap<OptionSpecs, OptionSpecs>();

/** A problem's own options with those of the actions. A sweep asks for them once a row, and joining them is slow. */
function withActionOptions(own: OptionSpecs): OptionSpecs {
  if (!allSpecs.has(own)) allSpecs.set(own, { ...ACTION_OPTIONS, ...own });
  return allSpecs.get(own) as OptionSpecs;
}

/** Checks the options, so that a fault in one shows before any work is done, and drops those that do not apply. */
export function settleOptions<O>(
  { description, spell }: Problem<never, unknown, unknown, O>,
  action: ActionName,
  given: unknown,
): { options: O & ActionOptions; slips: Note[] } {
  const specs = withActionOptions(description.options);
  const slips = reviewOptions(given, specs, action, description.fields);
  const source = (typeof given === "object" ? given : {}) as Record<string, unknown>;
  const options = { ...source };
  for (const name of Object.keys(specs)) {
    if (source[name] === undefined) continue;
    const applies = appliesTo(specs[name], action) && !servesNothing(specs[name], action, source);
    options[name] = applies ? (source[name] ?? undefined) : undefined;
  }
  for (const name of ["require", "forbid"]) if (spell && options[name]) options[name] = spell(options[name], name);
  const { measure } = resolveDiverseOptions(options);
  if (!description.numeric && (measure === "abs" || measure === "spread")) {
    const reason = `${measure} compares numbers, which ${description.name} do not carry; use sum or cov`;
    throw new InputError(reason, { path: "measure" });
  }
  return { options: withDeadline(options) as O & ActionOptions, slips };
}

/** @internal Says that an option has no effect. `why` goes on from there. */
export function idleNote(name: string, why: Phrase): Note {
  return note("option-idle", say`The option ${option(name)} has no effect${why}.`);
}
