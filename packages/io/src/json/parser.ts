import { checkLimit, InputError, IntList, LIMITS, type Place, quote } from "@div/core";
import { lineAt } from "../text/lines.js";

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /-?\w+/y;
const CONSTANTS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["Infinity", Infinity],
  ["-Infinity", -Infinity],
  ["NaN", NaN],
]);
const HINTS = new Map([
  ["'", "; JSON needs double quotes"],
  ["“", "; JSON needs straight double quotes"],
  ["/", "; JSON has no comments"],
  ["#", "; JSON has no comments"],
]);

// JavaScript lists keys such as "7" first and in rising order, so the order in the file is kept beside the object.
const keyOrders = new WeakMap<object, string[]>();

/** The keys of a parsed object, in the order of the file. */
export function keysInOrder(object: object): string[] {
  return keyOrders.get(object) ?? Object.keys(object);
}

/** A list whose entries are made when they are asked for, so that a long one takes little memory. */
export class LazyList {
  readonly length: number;
  readonly at: (index: number) => unknown;

  constructor(length: number, at: (index: number) => unknown) {
    this.length = length;
    this.at = at;
  }

  *[Symbol.iterator](): Generator<unknown> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }
}

/** Reads JSON values from a text. It recurses, but never past the limit on nesting. */
export class JsonParser {
  /** The offset of the next character. */
  at = 0;
  readonly #text: string;
  readonly #file: string;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
  }

  /** Skips white space and returns the next character, or nothing at the end. */
  peek(): string | undefined {
    const text = this.#text;
    let code = text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 9 || code === 13 || code === 0xa0) code = text.charCodeAt(++this.at);
    return text[this.at];
  }

  /** Reads one value. */
  value(depth = 0): unknown {
    const next = this.peek();
    if (next === '"') return this.#string();
    if (next !== "{" && next !== "[") return this.#scalar();
    if (depth >= LIMITS.nesting) checkLimit(depth + 1, LIMITS.nesting, "levels of nesting", this.#place());
    return next === "{" ? this.#object(depth + 1) : this.#list(depth + 1);
  }

  /** Reads one value. If it is an object, its lists under the given keys are checked, and their entries parsed on demand. */
  withLazyLists(keys: readonly string[]): unknown {
    if (this.peek() !== "{") return this.value();
    return this.#object(1, (key) => (keys.includes(key) && this.peek() === "[" ? this.#lazyList() : this.value(1)));
  }

  #lazyList(): LazyList {
    const starts = new IntList();
    for (let more = this.#open("]"); more; more = this.#next("]")) {
      starts.push(this.at);
      this.value(2);
    }
    const reader = new JsonParser(this.#text, this.#file);
    return new LazyList(starts.length, (index) => Object.assign(reader, { at: starts.get(index) }).value());
  }

  /** Moves from the start of a valid list or object to its member `step`. Stays, and returns false, if there is none. */
  enter(step: string | number): boolean {
    const open = this.peek();
    const start = this.at;
    if (open !== "{" && open !== "[") return false;
    const close = open === "{" ? "}" : "]";
    for (let index = 0, more = this.#open(close); more; more = this.#next(close), index++) {
      const found = (open === "{" ? this.#key() : index) === step;
      this.peek();
      if (found) return true;
      this.value();
    }
    this.at = start;
    return false;
  }

  /** The error for finding something other than `expected` here. */
  unexpected(expected: string): InputError {
    const next = this.peek();
    const found =
      next === undefined ? "the end of the file" : quote(this.#text.slice(this.at, this.at + 20).split("\n")[0]);
    const reason = `not valid JSON: expected ${expected}, got ${found}${HINTS.get(next ?? "") ?? ""}`;
    return new InputError(reason, this.#place());
  }

  #place(): Place {
    return { file: this.#file, line: lineAt(this.#text, this.at) };
  }

  #open(close: string): boolean {
    this.at++;
    if (this.peek() !== close) return true;
    this.at++;
    return false;
  }

  #next(close: string): boolean {
    const next = this.peek();
    if (next !== "," && next !== close) throw this.unexpected(`"," or "${close}"`);
    this.at++;
    if (next === "," && this.peek() === close) throw this.unexpected("another entry after the comma");
    return next === ",";
  }

  #key(): string {
    if (this.peek() !== '"') throw this.unexpected("a key in quotes");
    const key = this.#string();
    if (this.peek() !== ":") throw this.unexpected('":"');
    this.at++;
    return key;
  }

  #list(depth: number): unknown[] {
    const list: unknown[] = [];
    for (let more = this.#open("]"); more; more = this.#next("]")) {
      if (list.push(this.value(depth)) > LIMITS.entries)
        checkLimit(list.length, LIMITS.entries, "entries", this.#place());
    }
    return list;
  }

  #object(depth: number, read?: (key: string) => unknown): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    let order: string[] | undefined;
    for (let more = this.#open("}"); more; more = this.#next("}")) {
      const key = this.#key();
      if (Object.hasOwn(object, key)) throw new InputError(`the key ${quote(key)} appears twice`, this.#place());
      if (key.charCodeAt(0) <= 0x39) order ??= Object.keys(object);
      order?.push(key);
      const value = read ? read(key) : this.value(depth);
      if (key !== "__proto__") object[key] = value;
      else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
    }
    if (order) keyOrders.set(object, order);
    return object;
  }

  #string(): string {
    const text = this.#text;
    let escaped = false;
    let end = this.at + 1;
    for (let code = text.charCodeAt(end); code !== 0x22; code = text.charCodeAt(++end)) {
      if (!(code >= 0x20)) throw this.unexpected("text that ends with a quote and has no raw line break or tab");
      if (code === 0x5c) {
        escaped = true;
        end++;
      }
    }
    const value = escaped ? this.#unescape(text.slice(this.at, end + 1)) : text.slice(this.at + 1, end);
    this.at = end + 1;
    return value;
  }

  #unescape(literal: string): string {
    try {
      return JSON.parse(literal);
    } catch {
      throw this.unexpected("text with valid backslash escapes");
    }
  }

  #scalar(): unknown {
    NUMBER.lastIndex = WORD.lastIndex = this.at;
    if (!NUMBER.test(this.#text)) {
      const word = WORD.exec(this.#text)?.[0] ?? "";
      if (!CONSTANTS.has(word)) throw this.unexpected("a value");
      this.at += word.length;
      return CONSTANTS.get(word);
    }
    const literal = this.#text.slice(this.at, NUMBER.lastIndex);
    const number = Number(literal);
    this.at += literal.length;
    return Math.abs(number) > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(literal) ? literal : number;
  }
}
