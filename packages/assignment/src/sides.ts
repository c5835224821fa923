// The agents of an instance with their limits, and what they are called.
import {
  counted,
  expectName,
  expectObject,
  few,
  InputError,
  type Note,
  type Noun,
  note,
  nounOf,
  option,
  quote,
  say,
} from "@div/core";
import { checkPacked } from "./check-packed.js";
import { packChoices } from "./pack.js";
import type { AnyChoices, AssignmentOptions, PackedAgents, PackedChoices } from "./types.js";

/** Some agents, with the fewest and the most partners of each. */
export interface Side {
  readonly names: readonly string[];
  readonly noun: Noun;
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** The agents of an instance. Where there are no supervisors, `groups` is empty. */
export interface Sides {
  readonly packed: PackedChoices;
  readonly left: Side;
  readonly right: Side;
  readonly groups: Side & { readonly owner: Int32Array };
  readonly notes: Note[];
}

function sideOf({ names, minimums, capacities }: PackedAgents, word: string, least: number, most: number): Side {
  const filled = (given: Float64Array | undefined, usual: number): Float64Array =>
    given?.map((amount) => (Number.isNaN(amount) ? usual : amount)) ?? new Float64Array(names.length).fill(usual);
  const low = filled(minimums, least);
  const high = filled(capacities, most);
  for (let agent = 0; agent < names.length; agent++) {
    const isOwn = Number(minimums?.[agent]) >= 0;
    // A capacity of 0 withdraws a project, whatever the minimum for all.
    if (high[agent] === 0 && !isOwn) low[agent] = 0;
    if (low[agent] <= high[agent]) continue;
    const advice =
      Number(capacities?.[agent]) >= 0 ? "" : say`; give it a capacity, or give all one with ${option("places")}`;
    const reason = say`the minimum of ${quote(names[agent])}, ${low[agent]}, is above its capacity, ${high[agent]}${advice}`;
    throw new InputError(reason, { path: isOwn ? "minimums" : "minimum" });
  }
  return { names, noun: nounOf(word), low, high };
}

/** A capacity of 1 that nobody stated is worth a word where others have one, or where it leaves many out. */
function missingPlaces({ packed, left, right }: Sides): Note | undefined {
  const { capacities } = packed.rightSide;
  const names = right.names.filter((_, agent) => !(Number(capacities?.[agent]) >= 0));
  const isTight = left.high.reduce((sum, most) => sum + most, 0) > names.length;
  if (names.length === 0 || (names.length === right.names.length && !isTight)) return undefined;
  const some = counted(names.length, `${right.noun.one} has`, `${right.noun.many} have`);
  const advice = say`${option("places")} sets it for all that have none.`;
  return note("seats-missing", say`${some} no capacity, and so one place: ${few(names.map(quote))}. ${advice}`);
}

/** Validates an instance, and gives each agent its limits. */
export function sidesOf(instance: AnyChoices, options: AssignmentOptions): Sides {
  const skipped: string[] = [];
  const skip = (name: string, path: string): unknown => skipped.push(`${quote(name)} at ${path}`);
  const packed =
    "leftSide" in expectObject(instance, "instance")
      ? checkPacked(instance as PackedChoices)
      : packChoices(instance, options.skipUnknown ? skip : undefined);
  const { leftSide, rightSide, supervisors } = packed;
  const words = expectObject(packed.words ?? {}, "words");
  const leftWord = expectName(words.left ?? (supervisors ? "student" : "agent"), "words.left");
  const rightWord = expectName(words.right ?? (supervisors ? "project" : "choice"), "words.right");
  const owner = supervisors?.owner ?? new Int32Array(rightSide.names.length).fill(-1);
  const sides: Sides = {
    packed,
    left: sideOf({ ...leftSide, minimums: undefined }, leftWord, 0, options.leftPlaces ?? 1),
    right: sideOf(rightSide, rightWord, options.minimum ?? 0, options.places ?? 1),
    groups: { ...sideOf(supervisors ?? { names: [] }, "supervisor", 0, Infinity), owner },
    notes: [],
  };
  const missing = options.places === undefined && missingPlaces(sides);
  if (missing) sides.notes.push(missing);
  if (skipped.length > 0) {
    sides.notes.push(note("unknown-names", `Skipped ${counted(skipped.length, "unknown name")}, from ${skipped[0]}.`));
  }
  return sides;
}
