import {
  checkLimit,
  didYouMean,
  expectInteger,
  expectList,
  expectName,
  expectObject,
  InputError,
  Labels,
  LIMITS,
  type Note,
  option,
  quote,
  say,
} from "@div/core";
import type { PackedPreferences, PackedProjects, PackedSide } from "../types.js";
import { Remark } from "./remark.js";

/** What packing one side needs to know of the other. */
interface Context {
  readonly side: string;
  readonly others: Labels;
  /** The number that stands in for a name that `others` lacks. Throws unless such names are to be skipped. */
  unknown(name: string, path: string): number;
}

function pathTo(field: string, name: string): string {
  return /^[A-Za-z_]\w{0,40}$/.test(name) ? `${field}.${name}` : `${field}[${quote(name)}]`;
}

/** A `Map` or a `Set` has no keys of its own, so it would pass for an empty side. */
function expectRecord(value: unknown, path: string): Record<string, unknown> {
  const record = expectObject(value, path);
  if (Symbol.iterator in record) throw new InputError("expected a plain object, got a collection", { path });
  return record;
}

/** Numbers the entries from `from` on that are plain known names, and returns the position of the first that is not. */
function packNames(list: readonly unknown[], from: number, others: Labels, choices: Int32Array, shift: number): number {
  for (let i = from; i < list.length; i++) {
    const entry = list[i];
    const number = typeof entry === "string" ? others.find(entry) : -1;
    if (number < 0) return i;
    choices[shift + i] = number;
  }
  return list.length;
}

function entryCount(list: readonly unknown[]): number {
  let count = list.length;
  for (let i = 0; i < list.length; i++) {
    const entry = list[i];
    if (typeof entry === "object" && Array.isArray(entry) && entry.length > 1) count += entry.length - 1;
  }
  return count;
}

function numberOf(entry: unknown, context: Context, path: () => string): number {
  const plain = typeof entry === "string" || Number.isSafeInteger(entry);
  const name = plain ? String(entry) : expectName(entry, path());
  const number = context.others.find(name);
  return number >= 0 ? number : context.unknown(name, path());
}

function packSide(record: Record<string, unknown>, names: readonly string[], context: Context): PackedSide {
  const lists = names.map((name) => {
    const list = record[name];
    return Array.isArray(list) ? list : expectList(list, pathTo(context.side, name));
  });
  const start = new Int32Array(names.length + 1);
  for (let a = 0; a < lists.length; a++) {
    const end = start[a] + (lists[a].length > LIMITS.entries ? lists[a].length : entryCount(lists[a]));
    checkLimit(end, LIMITS.entries, "entries in the preference lists");
    start[a + 1] = end;
  }
  const choices = new Int32Array(start[names.length]);
  let tied: Uint8Array | undefined;
  for (let a = 0; a < lists.length; a++) {
    const list = lists[a];
    let shift = start[a];
    let i = packNames(list, 0, context.others, choices, shift);
    for (; i < list.length; i = packNames(list, i + 1, context.others, choices, shift)) {
      const entry = list[i];
      const path = (): string => `${pathTo(context.side, names[a])}[${i}]`;
      choices[shift + i] = Array.isArray(entry) ? -1 : numberOf(entry, context, path);
      if (!Array.isArray(entry)) continue;
      tied ??= new Uint8Array(choices.length);
      for (let j = 0; j < entry.length; j++) {
        if (j > 0) tied[++shift + i] = 1;
        choices[shift + i] = numberOf(entry[j], context, () => `${path()}[${j}]`);
      }
    }
  }
  return { names, start, choices, tied };
}

function packSeats(capacities: unknown, field: string, { others, unknown }: Context): Float64Array | undefined {
  if (capacities === undefined) return undefined;
  const seats = new Float64Array(others.names.length).fill(1);
  for (const [name, value] of Object.entries(expectRecord(capacities, field))) {
    const path = pathTo(field, name);
    const capacity = expectInteger(value, 0, path);
    const b = others.find(name);
    if (b < 0) unknown(name, path);
    else seats[b] = capacity;
  }
  return seats;
}

function packProjects(value: unknown, supervisors: Labels): PackedProjects {
  const record = expectRecord(value, "projects");
  const names = Object.keys(record);
  const owner = new Int32Array(names.length);
  const seats = new Float64Array(names.length);
  for (const [at, name] of names.entries()) {
    const path = pathTo("projects", name);
    const project = expectObject(record[name], path);
    checkFields(project, ["supervisor", "capacity"]);
    const supervisor = expectName(project.supervisor, `${path}.supervisor`);
    owner[at] = supervisors.find(supervisor);
    seats[at] = expectInteger(project.capacity ?? 1, 0, `${path}.capacity`);
    if (owner[at] >= 0) continue;
    const reason = `${quote(supervisor)} is not on the right side${didYouMean(supervisor, supervisors.names)}`;
    throw new InputError(reason, { path: `${path}.supervisor` });
  }
  return { names, owner, seats };
}

/** A misspelt `capacities` would quietly give everyone one seat. */
function checkFields(record: Record<string, unknown>, fields: readonly string[]): void {
  const missing = fields.filter((field) => record[field] === undefined);
  for (const field of Object.keys(record)) {
    const hint = fields.includes(field) || field === "leftCapacities" ? "" : didYouMean(field, missing);
    if (hint) throw new InputError(`unknown field ${quote(field)}${hint}`);
  }
}

/**
 * Validates preferences in their JSON shape and numbers the names. A skipped name or an empty tie stays in its list as
 * −1, so that every other entry keeps its position. O(entries).
 */
export function pack(preferences: Record<string, unknown>, skipUnknown: boolean, notes: Note[]): PackedPreferences {
  checkFields(preferences, ["left", "right", "capacities"]);
  const [left, right] = [expectRecord(preferences.left, "left"), expectRecord(preferences.right, "right")];
  const [leftNames, rightNames] = [Object.keys(left), Object.keys(right)];
  checkLimit(leftNames.length + rightNames.length, LIMITS.nodes, "agents");
  const skipped = new Remark();
  const contextOf = (side: string, names: readonly string[], where: string): Context => ({
    side,
    others: new Labels(names),
    unknown(name: string, path: string): number {
      if (!skipUnknown) {
        const reason = `${quote(name)} is not ${where}`;
        const hint = didYouMean(name, names) || say`; ${option("skipUnknown", true)} drops such names`;
        throw new InputError([reason, hint], { path });
      }
      if (skipped.count++ === 0) skipped.example = `${quote(name)} at ${path}`;
      return -1;
    },
  });
  const toRight = contextOf("left", rightNames, "on the right side");
  const toLeft = contextOf("right", leftNames, "on the left side");
  const { projects = null, merit = null } = preferences;
  const packedProjects = projects === null ? undefined : packProjects(projects, toRight.others);
  const packed = {
    leftSide: packSide(
      left,
      leftNames,
      packedProjects ? contextOf("left", packedProjects.names, "a project") : toRight,
    ),
    rightSide: packSide(right, rightNames, toLeft),
    seats: packSeats(preferences.capacities, "capacities", toRight),
    leftSeats: packSeats(preferences.leftCapacities ?? undefined, "leftCapacities", toLeft),
    packedProjects,
    meritSide: merit === null ? undefined : packSide({ merit }, ["merit"], { ...toLeft, side: "preferences" }),
  };
  notes.push(...skipped.note("unknown-names", "Skipped", "unknown name"));
  return packed;
}
