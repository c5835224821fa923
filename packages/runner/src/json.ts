import { jsonText, type LazyList } from "@div/core";
import type { Outcome } from "./types.js";

/** Short strings reuse their memory, while each long one must be given fresh pages. */
const ENTRIES_AT_ONCE = 500;

/** The same text as {@link jsonText} gives for an object, with its long lists in pieces. */
function* inPieces(solution: object): Generator<string> {
  let opening = "{";
  for (const [name, value] of Object.entries(solution)) {
    const long = Array.isArray(value) && value.length > ENTRIES_AT_ONCE;
    yield `${opening}${jsonText(name)}:${long ? "" : jsonText(value)}`;
    for (let at = 0; long && at < value.length; at += ENTRIES_AT_ONCE) {
      yield `${at === 0 ? "[" : ","}${jsonText(value.slice(at, at + ENTRIES_AT_ONCE)).slice(1, -1)}`;
    }
    if (long) yield "]";
    opening = ",";
  }
  yield "}";
}

/** The result with a line for each field and for each solution, or for `list` only the solutions' lines. */
export function* jsonPieces({ action, result }: Outcome): Generator<string> {
  if (action === "list") {
    for (const solution of result) yield `${jsonText(solution)}\n`;
    return;
  }
  const fields = Object.entries(result).filter(([, value]) => value !== undefined);
  for (const [at, [name, value]] of fields.entries()) {
    yield `${at === 0 ? "{" : ","}\n  ${jsonText(name)}: `;
    if (name === "solutions" && Array.isArray(value) && value.length > 0) {
      for (let i = 0; i < value.length; i++) {
        yield i === 0 ? "[\n    " : ",\n    ";
        yield* (value as LazyList<object>).shortcuts?.json?.(i) ?? inPieces(value[i]);
      }
      yield "\n  ]";
    } else {
      yield jsonText(value);
    }
  }
  yield "\n}\n";
}
