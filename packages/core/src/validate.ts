import { InputError } from "./errors.js";
import { didYouMean, quote } from "./text.js";

/** @internal */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** @internal Returns `value` if it is an object other than a list, and otherwise throws an error that names `path`. */
export function expectObject(value: unknown, path: string): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw new InputError(`expected an object, got ${quote(value)}`, { path });
}

/** @internal Returns `value` if it is a list, and otherwise throws an error that names `path`. */
export function expectList(value: unknown, path: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError(`expected a list, got ${quote(value)}`, { path });
}

/** @internal Returns a name as text. Names may be given as numbers, so 7 and "7" are the same name. */
export function expectName(value: unknown, path: string): string {
  if (typeof value === "string") return value;
  if (typeof value !== "number" || !Number.isFinite(value)) {
    throw new InputError(`expected a name, got ${quote(value)}`, { path });
  }
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new InputError(`the name ${value} has too many digits for a number; put it in quotes`, { path });
  }
  return String(value);
}

/** @internal Returns `value` if it is a whole number of at least `least`, and otherwise throws an error that names `path`. */
export function expectInteger(value: unknown, least: number, path: string): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least) return value;
  throw new InputError(`expected a whole number of at least ${least}, got ${quote(value)}`, { path });
}

/** @internal Returns `value` if it is true, false or absent, and otherwise throws an error that names `path`. */
export function expectFlag(value: unknown, path: string): boolean | undefined {
  if (value === undefined || typeof value === "boolean") return value;
  throw new InputError(`expected true or false, got ${quote(value)}`, { path });
}

/** @internal Returns `value` if it is one of `choices`, and otherwise throws an error that names `path` and lists them. */
export function expectChoice<const T extends string>(value: unknown, choices: readonly T[], path: string): T {
  if (choices.includes(value as T)) return value as T;
  const hint = typeof value === "string" ? didYouMean(value, choices) : "";
  throw new InputError(`expected one of ${choices.join(", ")}, got ${quote(value)}${hint}`, { path });
}

/** @internal Returns one name, a list of names or nothing as a list of names, and otherwise throws an error that names `path`. */
export function expectNames(value: unknown, path: string): string[] {
  return typeof value === "string" ? [value] : expectList(value ?? [], path).map((name) => expectName(name, path));
}

/** @internal Throws unless `value` is an array of this type and length. It goes by name, to accept other realms' arrays. */
export function expectArray(value: unknown, type: string, length: number | undefined, path: string): void {
  if (Object.prototype.toString.call(value) !== `[object ${type}]`) {
    throw new InputError(`expected ${type}, got ${quote(value)}`, { path });
  }
  const actual = (value as ArrayLike<unknown>).length;
  if (actual !== (length ?? actual)) throw new InputError(`expected ${length} entries, got ${actual}`, { path });
}

/** @internal Reads a tolerance, which is an amount such as 250 or a share such as "5%". */
export function expectTolerance(value: unknown, path: string): { amount: number; percent: boolean } {
  const [, digits, sign] = /^\s*\+?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)\s*$/i.exec(String(value)) ?? [];
  const isPlain = typeof value === "string" || typeof value === "number";
  if (isPlain && Number.isFinite(Number(digits))) return { amount: Number(digits), percent: sign === "%" };
  throw new InputError(`expected an amount or a percentage of at least 0, such as 250 or 5%, got ${quote(value)}`, {
    path,
  });
}

/** @internal The path to a field of a JSON object. */
export function pathTo(path: string, name: string): string {
  return /^[A-Za-z_]\w{0,40}$/.test(name) ? `${path}.${name}` : `${path}[${quote(name)}]`;
}

/** @internal As {@link expectObject}, but a `Map` or a `Set` is refused. It has no keys of its own, so it would pass for empty. */
export function expectRecord(value: unknown, path: string): Record<string, unknown> {
  const record = expectObject(value, path);
  if (Symbol.iterator in record) throw new InputError("expected a plain object, got a collection", { path });
  return record;
}

/** @internal Returns an object, unless one of its fields looks like a misspelling of one of `fields` that it lacks. `others` are known too. */
export function expectFields(
  value: unknown,
  fields: readonly string[],
  path: string,
  others: readonly string[] = [],
): Record<string, unknown> {
  const record = expectObject(value, path);
  const missing = fields.filter((field) => record[field] === undefined);
  for (const field of Object.keys(record)) {
    const hint = fields.includes(field) || others.includes(field) ? "" : didYouMean(field, missing);
    if (hint) throw new InputError(`unknown field ${quote(field)}${hint}`);
  }
  return record;
}
