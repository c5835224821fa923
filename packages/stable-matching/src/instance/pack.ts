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
import type { PackedPreferences, PackedSide } from "../types.js";
import { Remark } from "./remark.js";

/** What packing one side needs to know of the other. */
interface Context {
  readonly side: "left" | "right";
  readonly others: Labels;
  /** The number that stands in for a name that `others` lacks. Throws unless such names are to be skipped. */
  unknown(name: string, path: string): number;
}

const FIELDS = ["left", "right", "capacities"];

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

function packSeats(capacities: unknown, { others, unknown }: Context): Float64Array | undefined {
  if (capacities === undefined) return undefined;
  const seats = new Float64Array(others.names.length).fill(1);
  for (const [name, value] of Object.entries(expectRecord(capacities, "capacities"))) {
    const path = pathTo("capacities", name);
    const capacity = expectInteger(value, 0, path);
    const b = others.find(name);
    if (b < 0) unknown(name, path);
    else seats[b] = capacity;
  }
  return seats;
}

/** A misspelt `capacities` would quietly give everyone one seat. */
function checkFields(preferences: Record<string, unknown>): void {
  const missing = FIELDS.filter((field) => preferences[field] === undefined);
  for (const field of Object.keys(preferences)) {
    const hint = FIELDS.includes(field) ? "" : didYouMean(field, missing);
    if (hint) throw new InputError(`unknown field ${quote(field)}${hint}`);
  }
}

/**
 * Validates preferences in their JSON shape and numbers the names. A skipped name or an empty tie stays in its list as
 * −1, so that every other entry keeps its position. O(entries).
 */
export function pack(preferences: Record<string, unknown>, skipUnknown: boolean, notes: Note[]): PackedPreferences {
  checkFields(preferences);
  const [left, right] = [expectRecord(preferences.left, "left"), expectRecord(preferences.right, "right")];
  const [leftNames, rightNames] = [Object.keys(left), Object.keys(right)];
  checkLimit(leftNames.length + rightNames.length, LIMITS.nodes, "agents");
  const skipped = new Remark();
  const contextOf = (side: Context["side"], names: readonly string[]): Context => ({
    side,
    others: new Labels(names),
    unknown(name: string, path: string): number {
      if (!skipUnknown) {
        const reason = `${quote(name)} is not on the ${side === "left" ? "right" : "left"} side`;
        const hint = didYouMean(name, names) || say`; ${option("skipUnknown", true)} drops such names`;
        throw new InputError([reason, hint], { path });
      }
      if (skipped.count++ === 0) skipped.example = `${quote(name)} at ${path}`;
      return -1;
    },
  });
  const ofLeft = contextOf("left", rightNames);
  const leftSide = packSide(left, leftNames, ofLeft);
  const rightSide = packSide(right, rightNames, contextOf("right", leftNames));
  const seats = packSeats(preferences.capacities, ofLeft);
  notes.push(...skipped.note("unknown-names", "Skipped", "unknown name"));
  return { leftSide, rightSide, seats };
}
