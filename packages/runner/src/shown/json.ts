import { jsonText } from "@div/core";
import type { Inspection } from "../types.js";

/** The sizes and the first rows of an instance. */
export type Glance = Pick<Inspection, "facts" | "rows">;

/** The rows of a glance, and the entries in one of its cells. More would not fit a screen. */
export const SHOWN = 5;

/** The fields of an instance. A map keeps the order of names that are numbers, and an iterator is a list that is made as it is written. */
export type Fields = Readonly<Record<string, unknown>>;

/** The first few of some texts, and a mark for any others. */
export function firstOf(texts: readonly string[], between = ", "): string {
  return [...texts.slice(0, SHOWN), ...(texts.length > SHOWN ? ["…"] : [])].join(between);
}

/** The numbers from 0 of the rows that a glance shows. */
export function firstRows(count: number): number[] {
  return Array.from({ length: Math.min(count, SHOWN) }, (_, row) => row);
}

/** A list of `count` entries that are made as they are read. */
export function* each<T>(count: number, make: (at: number) => T): Generator<T> {
  for (let at = 0; at < count; at++) yield make(at);
}

function inline(value: unknown): string {
  if (!(value instanceof Map)) return jsonText(value);
  return `{${[...value].map(([name, entry]) => `${jsonText(name)}:${inline(entry)}`).join(",")}}`;
}

function* lines(value: unknown): Generator<string> {
  const isMap = value instanceof Map;
  if (!isMap && typeof (value as Iterator<unknown>)?.next !== "function") {
    yield jsonText(value);
    return;
  }
  let before = "\n    ";
  yield isMap ? "{" : "[";
  for (const entry of value as Iterable<[string, unknown]>) {
    yield before + (isMap ? `${jsonText(entry[0])}: ${inline(entry[1])}` : inline(entry));
    before = ",\n    ";
  }
  yield isMap ? "\n  }" : "\n  ]";
}

/** An instance as JSON, with a line for each field and for each entry of a long one. */
export function* jsonFields(fields: Fields): Generator<string> {
  let opening = "{";
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    yield `${opening}\n  ${jsonText(name)}: `;
    yield* lines(value);
    opening = ",";
  }
  yield "\n}\n";
}
