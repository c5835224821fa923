import {
  ACTION_OPTIONS,
  type ActionName,
  appliesTo,
  InputError,
  type Note,
  note,
  option,
  type Phrase,
  reviewOptions,
  say,
  servesNothing,
  withDeadline,
} from "@div/core";
import { resolveDiverseOptions } from "./measures/resolve.js";
import type { ActionOptions, Problem } from "./space.js";

/** Checks the options, so that a fault in one shows before any work is done, and drops those that do not apply. */
export function settleOptions<O>(
  { description, spell }: Problem<never, unknown, unknown, O>,
  action: ActionName,
  given: unknown,
): { options: O & ActionOptions; slips: Note[] } {
  const specs = { ...ACTION_OPTIONS, ...description.options };
  const slips = reviewOptions(given, specs, action, description.fields);
  const source = (typeof given === "object" ? given : {}) as Record<string, unknown>;
  const options = { ...source };
  for (const [name, spec] of Object.entries(specs)) {
    const applies = appliesTo(spec, action) && !servesNothing(spec, action, source);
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
