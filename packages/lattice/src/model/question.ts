import { ACTION_OPTIONS, type ActionName, joinNotes, reviewOptions, STEERING_OPTIONS } from "@div/core";
import { restrict } from "./restrict.js";
import type { Lattice, SteeringOptions } from "./types.js";

const OPTIONS = { ...ACTION_OPTIONS, ...STEERING_OPTIONS };

/** @internal Validates an action's arguments, and gives the steered lattice with a note on each option that is not used. */
export function latticeFor<S>(action: ActionName | undefined, whole: Lattice<S>, options: SteeringOptions): Lattice<S> {
  const slips = reviewOptions(options, OPTIONS, action);
  const lattice = restrict(whole, options);
  return slips.length > 0 ? { ...lattice, notes: joinNotes(lattice.notes, slips) } : lattice;
}
