// Matches the names of one table to those of another.

import { counted, didYouMean, InputError, type Note, option, quote, say } from "@div/core";
import { matchedNote, Roster, spellingKey } from "../preferences/names.js";
import { noteOn } from "../source.js";
import type { Axis } from "../table/matrix.js";

/** The agents that names must be found among. */
export interface Among {
  readonly names: readonly string[];
  /** What each of them is, as it follows "is not". */
  readonly kind: string;
  /** Whether a name must be spelled exactly, as in JSON. */
  readonly isExact: boolean;
  /** Whether to drop an unknown name. Absent where none can be dropped. */
  readonly skipUnknown?: boolean;
}

/** The different names, where the first spelling stands for those that differ from it only in case or spacing. */
export function mergeSpellings(
  uses: Axis,
  notes: Note[],
  keyOf = spellingKey,
): { names: string[]; numbers: Int32Array } {
  const names: string[] = [];
  const byKey = new Map<string, number>();
  const numbers = Int32Array.from(uses.names, (name) => {
    const key = keyOf(name);
    if (!byKey.has(key)) byKey.set(key, names.push(name) - 1);
    return byKey.get(key) as number;
  });
  const other = uses.names.findIndex((name, index) => name !== names[numbers[index]]);
  if (other >= 0) notes.push(matchedNote(uses.place(other), uses.names[other], names[numbers[other]]));
  return { names, numbers };
}

/** The number of each name among the agents, or −1 for one that is skipped. Throws at any other unknown name. */
export function findNames(uses: Axis, { names, kind, isExact, skipUnknown }: Among, notes: Note[]): Int32Array {
  const roster = new Roster(names);
  const numbers = Int32Array.from(uses.names, (name) => {
    const number = roster.find(name);
    return isExact && names[number] !== name ? -1 : number;
  });
  const other = uses.names.findIndex((name, index) => numbers[index] >= 0 && name !== names[numbers[index]]);
  if (other >= 0) notes.push(matchedNote(uses.place(other), uses.names[other], names[numbers[other]]));
  const first = numbers.indexOf(-1);
  if (first < 0) return numbers;
  const name = uses.names[first];
  const place = uses.place(first);
  if (!skipUnknown) {
    const skipping = skipUnknown === false ? say`; ${option("skipUnknown", true)} drops such names` : "";
    throw new InputError(say`${quote(name)} is not ${kind}${didYouMean(name, names) || skipping}`, place);
  }
  const count = numbers.filter((number) => number < 0).length;
  const said = `skipped ${counted(count, "unknown name")}, from ${quote(name)} on line ${place.line}`;
  notes.push(noteOn(place.file ?? "", "unknown-names", said));
  return numbers;
}
