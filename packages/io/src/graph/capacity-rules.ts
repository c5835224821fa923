// What every format has in common about capacities, so that all of them choose and word things alike.

import { didYouMean, InputError, option, type Phrase, type Place, quote, say } from "@div/core";
import { type Fields, unusedNote } from "../account.js";
import { addNote } from "../source.js";
import { parseNumber } from "../table/numbers.js";
import type { GraphContext } from "./context.js";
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

/** A capacity in a format that has a decimal point and no thousands separators. */
export function plainCapacity(word: string, place: Place): number {
  const capacity = word.includes(",") ? Number.NaN : parseNumber(word, "point");
  if (capacity >= 0) return capacity;
  throw new InputError(badCapacity(capacity, word), place);
}

/** Why `--capacity` cannot be followed, given the names that the elements being cut do have. */
export function unknownCapacity(context: GraphContext, known: readonly string[]): Phrase {
  const wanted = context.options.capacity ?? "";
  const have = known.length > 0 ? `they have ${listed(known)}${didYouMean(wanted, known)}` : "they have no attributes";
  return say`${option("capacity")}: the ${elements(context)} have no ${quote(wanted)}; ${have}`;
}

/** Names the fields that went unused and could matter. `chosen` is the one that gave the capacities, if any did. */
export function noteUnused(
  context: GraphContext,
  fields: Fields,
  chosen: string | undefined,
  isVertex: (name: string) => boolean,
): void {
  const { file, options, notes } = context;
  const amounts = fields.amounts().filter((name) => !(options.vertex && name.toLowerCase() === "label"));
  const lacksCapacities = chosen === undefined && !options.unit && amounts.length > 0;
  if (lacksCapacities) {
    const unused = `the numbers in ${listed(amounts)} are not used`;
    const advice =
      amounts.length > 1
        ? say`name one of them with ${option("capacity")}`
        : say`to use them give ${option("capacity", amounts[0])}`;
    addNote(context, "capacity-unused", say`all ${elements(context)} have capacity 1: ${unused}; ${advice}`);
  }
  // Where the user chose the capacities, or was just told of the numbers, only the other fields are in doubt.
  const isSettled = lacksCapacities || options.unit || options.capacity !== undefined;
  const doubtful = options.vertex
    ? []
    : fields.doubtful(isVertex).filter((name) => !(isSettled && amounts.includes(name)));
  const advice = say`${option("capacity")} picks the capacities, and if a field marks edges as two-way, ${option("undirected", true)} makes them all so`;
  if (doubtful.length > 0) notes.push(unusedNote(file, "field", doubtful, advice));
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
    addNote(context, "capacity-missing", `${some} no ${quote(name)}, so 1 is used`);
  }
  return capacities;
}
