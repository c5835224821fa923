// Turns the limits of tables into the capacities of a matching, and says where one is missing.
import { counted, few, InputError, option, quote, say } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { noteLookAlikes } from "../table/look-alikes.js";
import { Roster } from "./names.js";
import type { Capacity, Limit, Limits, NamedPreferences, PreferenceReadOptions, Project } from "./types.js";

/** The only limits that any of some tables give. */
export function onlyOne(side: string, ...all: readonly (Limits | undefined)[]): Limits | undefined {
  const [first, second] = all.filter((limits) => limits !== undefined);
  if (second === undefined) return first;
  const other = first.rows[0]?.place().file;
  throw new InputError(
    `this table has ${side} capacities, and so has ${other}; keep one of them`,
    second.rows[0]?.place(),
  );
}

/** The capacities in some limits, with NaN for a blank. A matching has no minimums. */
export function capacitiesOf(limits: Limits | undefined): Capacity[] | undefined {
  const lower = limits?.rows.find(({ minimum }) => minimum > 0);
  if (lower) throw new InputError('matchings have no minimums; use "assignments"', lower.place("minimum"));
  return limits?.rows.map(({ name, capacity, place }) => ({ name, seats: capacity, place: () => place() }));
}

function blankCapacity({ name, place }: Pick<Limit, "name" | "place">): InputError {
  const advice = say`fill it in, or give ${option("places")} for all that have none`;
  return new InputError(say`the capacity of ${quote(name)} is empty; ${advice}`, place("capacity"));
}

/** The projects in a table of them. */
export function projectsOf({ rows }: Limits, file: FileNotes, { places }: PreferenceReadOptions): Project[] {
  const blank = rows.filter(({ capacity }) => Number.isNaN(capacity));
  if (places === undefined && blank.length === rows.length)
    addNote(
      file,
      "seats-missing",
      say`has no capacities, so each project takes one student; ${option("places")} sets them all`,
    );
  else if (places === undefined && blank.length > 0) throw blankCapacity(blank[0]);
  noteLookAlikes(file, [...new Set(rows.map(({ supervisor = "" }) => supervisor))]);
  return rows.map(({ name, supervisor, capacity, place }) => {
    if (supervisor === undefined) throw new InputError(`the supervisor of ${quote(name)} is empty`, place());
    return { name, supervisor, seats: Number.isNaN(capacity) ? (places ?? 1) : capacity, place: () => place() };
  });
}

/** The left side's capacities without the blank ones, which are noted. */
function leftSeats({ leftCapacities }: NamedPreferences, file: FileNotes): Capacity[] | undefined {
  const blank = leftCapacities?.filter(({ seats }) => Number.isNaN(seats)).map(({ name }) => quote(name)) ?? [];
  if (blank.length > 0) addNote(file, "seats-missing", `gave one partner to ${few(blank)}, whose capacity is empty`);
  return leftCapacities?.filter(({ seats }) => !Number.isNaN(seats));
}

/**
 * The preferences with a capacity for each right agent that has none: `places`, or for a supervisor that of all their projects.
 * @param isTable In JSON the format itself says that a capacity is 1 by default, so only `places` changes it.
 */
export function withSeats(
  named: NamedPreferences,
  isTable: boolean,
  file: FileNotes,
  { places }: PreferenceReadOptions,
): NamedPreferences {
  const { right, projects, capacities } = named;
  const given = capacities?.filter(({ seats }) => !Number.isNaN(seats)) ?? [];
  const roster = new Roster(right.map(({ name }) => name));
  const seated = new Set(given.map(({ name }) => roster.find(name)));
  const others = right.filter((_, number) => !seated.has(number));
  const names = few(others.map(({ name }) => quote(name)));
  const withOthers = (seatsOf: (name: string) => number): NamedPreferences => ({
    ...named,
    leftCapacities: leftSeats(named, file),
    capacities: [...given, ...others.map(({ name, place }) => ({ name, seats: seatsOf(name), place }))],
  });
  if (projects && others.length > 0) {
    const some = `${counted(others.length, "supervisor has", "supervisors have")} no capacity`;
    const taken = isTable ? "so only their projects limit them" : "and so one student each";
    addNote(file, "supervisors-unlimited", `${some}, ${taken}: ${names}`);
    const totals = new Map<number, number>();
    for (const { supervisor, seats } of projects)
      totals.set(roster.find(supervisor), seats + (totals.get(roster.find(supervisor)) ?? 0));
    if (isTable) return withOthers((name) => totals.get(roster.find(name)) ?? 0);
  } else if (others.length > 0 && places !== undefined) {
    return withOthers(() => places);
  } else if (others.length > 0 && capacities && isTable) {
    const blank = capacities.find(({ seats }) => Number.isNaN(seats));
    if (blank) throw blankCapacity(blank);
    const said = say`gave one seat to ${counted(others.length, "agent")} with no capacity: ${names}; ${option("places")} sets it`;
    addNote(file, "seats-missing", said);
  }
  return { ...named, leftCapacities: leftSeats(named, file), capacities: capacities && given };
}
