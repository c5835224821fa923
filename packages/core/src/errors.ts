import { type Phrase, wordsOf } from "./phrase.js";

/** Why a call failed. The CLI exits with 2 for `input`, 3 for `infeasible` and 4 for `limit`. */
export type ErrorCode = "input" | "infeasible" | "limit" | "cancelled";

/** Where in the input a fault lies. */
export interface Place {
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** A path into a JSON value, such as `edges[3].capacity`, or a cell or column of a table. */
  readonly path?: string;
}

/** @internal A reason with its place before it. */
export function placed(reason: string, { file, line, path }: Place): string {
  const parts = [file, line === undefined ? undefined : `line ${line}`, path].filter(Boolean);
  return parts.length > 0 ? `${parts.join(", ")}: ${reason}` : reason;
}

/** The base of every error that div throws on purpose. Its message is one line: the place, then the reason. */
export class DivError extends Error {
  /** @internal Tells the same class in the ESM and the CJS build, when a program has loaded both. */
  static readonly kind: string = "div.DivError";
  readonly code: ErrorCode;
  /** The message without the place. */
  readonly reason: string;
  /** The reason with the options that it names kept apart. */
  readonly phrase: Phrase;
  readonly place: Place;

  constructor(code: ErrorCode, reason: Phrase, place: Place = {}) {
    super(placed(wordsOf(reason), place));
    this.code = code;
    this.reason = wordsOf(reason);
    this.phrase = reason;
    this.place = place;
  }
}

/** An error is also an instance of its class's twin in the other build. A user's subclass has no twin. */
function isInstance(this: typeof DivError, value: unknown): boolean {
  const hasTwin = Object.hasOwn(this, "kind");
  for (let at = value instanceof Error && Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    if (at === this.prototype || (hasTwin && at.constructor.kind === this.kind)) return true;
  }
  return false;
}

Object.defineProperty(DivError, Symbol.hasInstance, { value: isInstance });

/** The instance or an option is not valid. */
export class InputError extends DivError {
  static override readonly kind: string = "div.InputError";
  override readonly name: string = "InputError";

  constructor(reason: Phrase, place?: Place) {
    super("input", reason, place);
  }
}

/** The input is valid but has no solution. */
export class InfeasibleError extends DivError {
  static override readonly kind: string = "div.InfeasibleError";
  override readonly name: string = "InfeasibleError";

  constructor(reason: Phrase, place?: Place) {
    super("infeasible", reason, place);
  }
}

/** A stated limit was passed. */
export class LimitError extends DivError {
  static override readonly kind: string = "div.LimitError";
  override readonly name: string = "LimitError";

  constructor(reason: Phrase, place?: Place) {
    super("limit", reason, place);
  }
}

/** The caller's signal was aborted. */
export class CancelledError extends DivError {
  static override readonly kind: string = "div.CancelledError";
  override readonly name: string = "CancelledError";

  constructor() {
    super("cancelled", "cancelled");
  }
}
