import { jsonText, type LazyList } from "@div/core";
import { elementRow, keptField } from "./kept.js";
import { elementsIn, type Row, rowMaker, solutionsOf } from "./rows.js";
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

/** The rows of all that a result holds: its solutions and the best beside them, or the elements that it explains. */
function* heldRows(outcome: Outcome): Generator<Row> {
  if (outcome.action === "explain") return yield* elementsIn(outcome.result).map(elementRow(outcome));
  const solutions = solutionsOf(outcome);
  if (!solutions) return;
  const rowsOf = rowMaker(outcome);
  const { reference } = outcome.result as { reference?: object };
  if (reference) yield* rowsOf(reference);
  for (const solution of solutions) yield* rowsOf(solution);
}

/** A line for each solution of a listing, with the kept columns of its own elements. */
function* lines(outcome: Outcome, solutions: Iterable<unknown>): Generator<string> {
  const rowsOf = rowMaker(outcome);
  for (const solution of solutions) {
    const kept = outcome.kept && keptField(outcome, rowsOf(solution));
    yield `${jsonText(kept ? { ...(solution as object), kept } : solution)}\n`;
  }
}

/** The result with a line for each field and for each solution, or for `list` only the solutions' lines. */
export function* jsonPieces(outcome: Outcome): Generator<string> {
  if (outcome.action === "list") return yield* lines(outcome, outcome.result);
  const kept = outcome.kept && keptField(outcome, heldRows(outcome));
  const fields = Object.entries({ ...outcome.result, kept }).filter(([, value]) => value !== undefined);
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
