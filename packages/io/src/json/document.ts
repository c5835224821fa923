import { didYouMean, InputError, isRecord, type Note, type Place, quote } from "@div/core";
import { isDescriptive, unusedNote } from "../account.js";
import { type JsonPath, jsonPlace, parseJson } from "./parse.js";

/** A parsed JSON file, with checks of shape whose errors carry the file, line and path. */
export class JsonDocument {
  readonly root: unknown;
  readonly #text: string;
  readonly #file: string;
  readonly #unused = new Set<string>();

  constructor(text: string, file: string) {
    this.root = parseJson(text, file);
    this.#text = text;
    this.#file = file;
  }

  /** Where a part stands. This reads the text again, so it is for messages only. */
  place(path: JsonPath): Place {
    return jsonPlace(this.#text, this.#file, path);
  }

  expected(what: string, value: unknown, path: JsonPath): InputError {
    return new InputError(`expected ${what}, got ${quote(value)}`, this.place(path));
  }

  object(value: unknown, path: JsonPath): Record<string, unknown> {
    if (isRecord(value)) return value;
    throw this.expected("an object", value, path);
  }

  /** An object with the given fields. Others may stand beside them, unless one is near the name of a missing field. */
  fields(
    value: unknown,
    path: JsonPath,
    fields: readonly string[],
    rare: readonly string[] = [],
  ): Record<string, unknown> {
    const object = this.object(value, path);
    const missing = fields.filter((field) => object[field] === undefined);
    for (const key of Object.keys(object)) {
      const hint = fields.includes(key) || rare.includes(key) ? "" : didYouMean(key, missing);
      if (hint) throw new InputError(`unknown field ${quote(key)}${hint}`, this.place([...path, key]));
      if (!fields.includes(key) && !rare.includes(key) && !isDescriptive(key)) this.#unused.add(key);
    }
    return object;
  }

  /** The note on the keys that {@link fields} met and did not know, if there are any. */
  notes(): Note[] {
    return this.#unused.size > 0 ? [unusedNote(this.#file, "key", [...this.#unused])] : [];
  }

  list(value: unknown, path: JsonPath): unknown[] {
    if (Array.isArray(value)) return value;
    throw this.expected("a list", value, path);
  }

  name(value: unknown, path: JsonPath): string {
    if (typeof value === "string") return value;
    if (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
    throw this.expected("a name", value, path);
  }

  names(value: unknown, path: JsonPath): string[] {
    return this.list(value, path).map((name, at) => this.name(name, [...path, at]));
  }

  /** A finite number. The parser keeps an integer past 2^53 as its digits. */
  number(value: unknown, path: JsonPath): number {
    const number = typeof value === "string" && /^-?\d{16,}$/.test(value) ? Number(value) : value;
    if (typeof number === "number" && Number.isFinite(number)) return number;
    throw this.expected("a finite number", value, path);
  }

  numbers(value: unknown, path: JsonPath): number[] {
    return this.list(value, path).map((number, at) => this.number(number, [...path, at]));
  }
}
