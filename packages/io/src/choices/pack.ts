// Joins the choices and the limits into one instance, whatever files they came from.

import type { PackedAgents, PackedChoices } from "@div/catalogue";
import { checkLimit, didYouMean, InputError, Labels, LIMITS, type Note, option, quote, say } from "@div/core";
import { unusedNote } from "../account.js";
import { nameKey } from "../preferences/names.js";
import { MANY_NAMES, noteLookAlikes } from "../table/look-alikes.js";
import type { Axis } from "../table/matrix.js";
import { joinWords } from "../table/side-words.js";
import { findNames, mergeSpellings } from "./names.js";
import type { Bounds, Limit, Listing } from "./types.js";

function usesOf(rows: readonly Limit[]): Axis {
  return { names: rows.map(({ name }) => name), place: (index) => rows[index].place() };
}

function checkFigures(row: Limit): void {
  for (const field of ["capacity", "minimum"] as const) {
    if (Number.isNaN(row[field]) || (Number.isSafeInteger(row[field]) && row[field] >= 0)) continue;
    throw new InputError(`a ${field} is a whole number of at least 0, got ${row[field]}`, row.place(field));
  }
  if (!(row.minimum > row.capacity)) return;
  const reason = `the minimum of ${quote(row.name)}, ${row.minimum}, is above its capacity, ${row.capacity}`;
  throw new InputError(reason, row.place("minimum"));
}

/** Agents with their limits. `numbers` gives the agent of each row, or −1. */
function limited(names: readonly string[], rows: readonly Limit[], numbers: ArrayLike<number>): PackedAgents {
  const capacities = new Float64Array(names.length).fill(NaN);
  const minimums = new Float64Array(names.length).fill(NaN);
  const given = new Map<number, Limit>();
  for (const [at, row] of rows.entries()) {
    checkFigures(row);
    if (numbers[at] < 0) continue;
    const line = given.get(numbers[at])?.place().line;
    if (line)
      throw new InputError(`${quote(row.name)} has a row already, on line ${line}; keep one of them`, row.place());
    given.set(numbers[at], row);
    capacities[numbers[at]] = row.capacity;
    minimums[numbers[at]] = row.minimum;
  }
  return { names, capacities, minimums };
}

/** The agents that some rows name. */
function stated(rows: readonly Limit[]): PackedAgents {
  const labels = new Labels();
  const numbers = rows.map(({ name }) => labels.intern(name));
  return limited(labels.names, rows, numbers);
}

/** The capacities of supervisors with no project. They do no harm, unless one is a misspelling of a supervisor who has none. */
function idleRows(
  rows: readonly Limit[],
  supervisors: readonly string[],
  projects: readonly Limit[],
  isExact: boolean,
): Limit[] {
  const keyOf = (name: string): string => (isExact ? name : nameKey(name));
  const capped = rows.filter(({ capacity, minimum }) => !Number.isNaN(capacity) || Number.isNaN(minimum));
  const listed = new Set(usesOf(capped).names.map(keyOf));
  const unlimited = supervisors.filter((name) => !listed.has(keyOf(name)));
  const taken = new Set([...supervisors, ...usesOf(projects).names].map(keyOf));
  return capped.filter(({ name }) => !taken.has(keyOf(name)) && !didYouMean(name, unlimited));
}

/** The supervisors of the projects, with their limits. */
function supervisorsOf(
  projects: readonly Limit[],
  rows: readonly Limit[],
  isExact: boolean,
  notes: Note[],
): PackedChoices["supervisors"] {
  const spellings = new Labels();
  const spelled = Int32Array.from(projects, ({ supervisor }) =>
    supervisor === undefined ? -1 : spellings.intern(supervisor),
  );
  const uses = { names: spellings.names, place: (index: number) => projects[spelled.indexOf(index)].place() };
  const { names, numbers } = isExact
    ? { names: uses.names, numbers: [...uses.names.keys()] }
    : mergeSpellings(uses, notes);
  if (!isExact) noteLookAlikes({ file: projects[0].place().file ?? "", notes }, names);
  const idle = idleRows(rows, names, projects, isExact);
  if (idle.length > 0 && !isExact)
    notes.push(unusedNote(idle[0].place().file ?? "", "row", usesOf(idle).names, "no project has such a supervisor"));
  const all = [...new Set([...names, ...usesOf(idle).names])];
  const found = findNames(usesOf(rows), { names: all, kind: "the supervisor of any project", isExact }, notes);
  return { ...limited(all, rows, found), owner: spelled.map((spelling) => numbers[spelling] ?? -1) };
}

function renumbered(choices: Int32Array, numbers: Int32Array): Int32Array {
  if (numbers.every((number, target) => number === target)) return choices;
  return choices.map((target) => (target < 0 ? -1 : numbers[target]));
}

/** Throws if an agent has two numbers for one choice. */
function refuseRepeats(listing: Listing, choices: Int32Array, names: readonly string[]): void {
  const { start, agents, placeOfEntry } = listing;
  const latest = new Int32Array(names.length).fill(-1);
  for (let agent = 0; agent < agents.length; agent++) {
    for (let entry = start[agent]; entry < start[agent + 1]; entry++) {
      const choice = choices[entry];
      if (choice < 0) continue;
      if (latest[choice] >= start[agent]) {
        const [first, second] = [latest[choice], entry]
          .map(placeOfEntry)
          .sort((a, b) => Number(a.line) - Number(b.line));
        const pair = `${quote(agents[agent])} and ${quote(names[choice])}`;
        const amount = listing.entryScores ? "score" : "rank";
        throw new InputError(`${pair} have a ${amount} already, on line ${first.line}; keep one of them`, second);
      }
      latest[choice] = entry;
    }
  }
}

/** The right side, and the number on it of each of the listing's targets. */
function rightSideOf(
  listing: Listing,
  { places, projects }: Bounds,
  skipUnknown: boolean,
  notes: Note[],
): [PackedAgents, Int32Array] {
  const uses = { names: listing.targets, place: listing.placeOfTarget };
  const rows = (projects ?? places)?.rows;
  if (rows === undefined && listing.shape === "matrix")
    return [{ names: uses.names }, Int32Array.from(uses.names.keys())];
  if (rows === undefined) {
    const { names, numbers } = mergeSpellings(uses, notes);
    return [{ names }, numbers];
  }
  const side = stated(rows);
  const kind = projects ? "a project" : "in the table of places";
  const numbers = findNames(uses, { names: side.names, kind, isExact: listing.shape === "json", skipUnknown }, notes);
  if (listing.shape !== "json" && numbers.length > 1 && numbers.every((number) => number < 0)) {
    const reason = say`no choice is ${kind}; check the order of the files, ${option("layout")} and ${option("columns")}`;
    throw new InputError(reason, uses.place(0));
  }
  return [side, numbers];
}

/** Numbers the agents in the order of their files, and checks that the files agree. O(choices). */
export function packListing(listing: Listing, bounds: Bounds, skipUnknown: boolean, notes: Note[]): PackedChoices {
  const { file, shape, agents, start, tied, entryScores, words } = listing;
  const { places, projects } = bounds;
  const isExact = shape === "json";
  checkLimit(listing.choices.length, LIMITS.entries, "choices", { file });
  const [rightSide, numbers] = rightSideOf(listing, bounds, skipUnknown, notes);
  const choices = renumbered(listing.choices, numbers);
  if (shape === "rows" || shape === "matrix") refuseRepeats(listing, choices, rightSide.names);
  if (!isExact) for (const names of [agents, rightSide.names]) noteLookAlikes({ file, notes }, names, MANY_NAMES);
  if (bounds.leftCapacities && listing.leftCapacities)
    throw new InputError("this table has a column of capacities, and there is a table of them too", { file });
  const left = bounds.leftCapacities ?? listing.leftCapacities;
  const among = { names: agents, kind: "on the left side", isExact, ...(!isExact && { skipUnknown }) };
  const capacities = left && limited(agents, left.rows, findNames(usesOf(left.rows), among, notes)).capacities;
  return {
    leftSide: { names: agents, ...(capacities && { capacities }) },
    rightSide,
    start,
    choices,
    ...(entryScores && { entryScores }),
    ...(tied?.includes(1) && { tied }),
    ...(projects && { supervisors: supervisorsOf(projects.rows, places?.rows ?? [], isExact, notes) }),
    ...(isExact && words ? { words } : joinWords({ right: (projects ?? places)?.word }, words, { left: left?.word })),
  };
}
