import {
  checkLimit,
  expectArray,
  expectInteger,
  expectList,
  expectName,
  expectObject,
  InputError,
  LIMITS,
  quote,
} from "@div/core";
import type { PackedPreferences, PackedProjects, PackedSide } from "../types.js";

function checkNames(value: unknown, path: string): void {
  const names = expectList(value, path);
  checkLimit(names.length, LIMITS.nodes, "agents");
  const seen = new Set<unknown>();
  for (let a = 0; a < names.length; a++) {
    const isText = typeof names[a] === "string";
    if (isText && seen.add(names[a]).size > a) continue;
    const reason = isText ? `${quote(names[a])} is named twice` : `expected text, got ${quote(names[a])}`;
    throw new InputError(reason, { path: `${path}[${a}]` });
  }
}

function checkLists({ names, start, choices, tied }: PackedSide, others: number, path: string): void {
  expectArray(start, "Int32Array", names.length + 1, `${path}.start`);
  for (let a = 0; a <= names.length; a++) {
    if (a === 0 ? start[a] === 0 : start[a] >= start[a - 1]) continue;
    throw new InputError(`expected offsets that rise from 0, got ${start[a]}`, { path: `${path}.start[${a}]` });
  }
  checkLimit(start[names.length], LIMITS.entries, "entries in the preference lists");
  expectArray(choices, "Int32Array", start[names.length], `${path}.choices`);
  for (let e = 0; e < choices.length; e++) {
    if (choices[e] >= -1 && choices[e] < others) continue;
    const reason = `the other side has ${others} agents, so none has the number ${choices[e]}`;
    throw new InputError(reason, { path: `${path}.choices[${e}]` });
  }
  if (tied === undefined) return;
  expectArray(tied, "Uint8Array", choices.length, `${path}.tied`);
  for (let a = 0; a < names.length; a++) {
    if (start[a] === start[a + 1] || tied[start[a]] === 0) continue;
    throw new InputError("the first entry of a list has none before it to tie with", {
      path: `${path}.tied[${start[a]}]`,
    });
  }
}

function checkSeats(seats: Float64Array, count: number, path: string): void {
  expectArray(seats, "Float64Array", count, path);
  for (let at = 0; at < seats.length; at++) expectInteger(seats[at], 0, `${path}[${at}]`);
}

function checkProjects({ names, owner, seats }: PackedProjects, supervisors: number): void {
  checkNames(names, "packedProjects.names");
  checkSeats(seats, names.length, "packedProjects.seats");
  expectArray(owner, "Int32Array", names.length, "packedProjects.owner");
  const stray = owner.findIndex((b) => b < 0 || b >= supervisors);
  if (stray >= 0)
    throw new InputError(`no right agent has the number ${owner[stray]}`, { path: `packedProjects.owner[${stray}]` });
}

/** Validates what the sides are called, if they are called anything. */
export function checkWords(value: unknown): void {
  const words = expectObject(value ?? {}, "words");
  for (const side of ["left", "right"]) expectName(words[side] ?? "", `words.${side}`);
}

/** Validates preferences in typed arrays. O(agents + entries). */
export function checkPacked(value: Record<string, unknown>): PackedPreferences {
  for (const path of ["leftSide", "rightSide"]) checkNames(expectObject(value[path], path).names, `${path}.names`);
  const packed = value as unknown as PackedPreferences;
  const { leftSide, rightSide, packedProjects, meritSide } = packed;
  if (packedProjects) checkProjects(packedProjects, rightSide.names.length);
  checkLists(leftSide, (packedProjects ?? rightSide).names.length, "leftSide");
  checkLists(rightSide, leftSide.names.length, "rightSide");
  if (meritSide) checkLists({ ...meritSide, names: [""] }, leftSide.names.length, "meritSide");
  if (packed.seats !== undefined) checkSeats(packed.seats, rightSide.names.length, "seats");
  if (packed.leftSeats !== undefined) checkSeats(packed.leftSeats, leftSide.names.length, "leftSeats");
  checkWords(packed.words);
  return packed;
}
