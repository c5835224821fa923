// What every format has in common about capacities, so that all of them choose and word things alike.
import { didYouMean, option, type Phrase, quote, say } from "@div/core";
import { type GraphContext, note } from "./context.js";
import { listed } from "./values.js";

/** The names that give capacities unless `--capacity` names another, best first. */
export const CAPACITY_NAMES: readonly string[] = ["capacity", "weight"];

function elements({ options }: GraphContext): string {
  return options.vertex ? "vertices" : "edges";
}

/** Why a number, written as `written`, cannot be a capacity. */
export function badCapacity(value: number, written: unknown): string {
  return value < 0
    ? `a capacity cannot be negative, got ${quote(written)}`
    : `expected a number or inf as a capacity, got ${quote(written)}`;
}

/** Why `--capacity` cannot be followed, given the names that the elements being cut do have. */
export function unknownCapacity(context: GraphContext, known: readonly string[]): Phrase {
  const wanted = context.options.capacity ?? "";
  const have = known.length > 0 ? `they have ${listed(known)}${didYouMean(wanted, known)}` : "they have no attributes";
  return say`${option("capacity")}: the ${elements(context)} have no ${quote(wanted)}; ${have}`;
}

/** Notes that numbers went unused although nothing else gave capacities. */
export function noteUnused(context: GraphContext, names: readonly string[]): void {
  if (names.length === 0) return;
  const unused = `the numbers in ${listed(names)} are not used`;
  note(
    context,
    "capacity-unused",
    say`all ${elements(context)} have capacity 1: ${unused}; to use them give ${option("capacity")} ${quote(names[0])}`,
  );
}

/** Gives 1, with a note, to each element whose capacity is NaN. Returns `capacities`, changed in place. */
export function fillMissing(context: GraphContext, capacities: Float64Array, name: string): Float64Array {
  let missing = 0;
  for (let at = 0; at < capacities.length; at++) {
    if (!Number.isNaN(capacities[at])) continue;
    capacities[at] = 1;
    missing++;
  }
  if (missing > 0) {
    const some = `${missing} of ${capacities.length} ${elements(context)} ${missing === 1 ? "has" : "have"}`;
    note(context, "capacity-missing", `${some} no ${quote(name)}, so 1 is used`);
  }
  return capacities;
}
