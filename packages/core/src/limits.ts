import { LimitError, type Place } from "./errors.js";
import { figure } from "./figures.js";
import { type Phrase, say } from "./phrase.js";

/** The sizes past which div refuses to start. They are checked before memory is allocated. */
export const LIMITS = Object.freeze({
  /** Solutions asked of `diverse`. */
  k: 10_000,
  /** Bytes in one input file, and in what a workbook unpacks to. */
  bytes: 500_000_000,
  /** Depth of nesting in JSON, GML, DOT and XML. */
  nesting: 200,
  /** Vertices of a graph, agents of a market or nodes of a lattice. */
  nodes: 30_000_000,
  /** Edges of a graph, entries of preference lists, cells of a table or arcs of a lattice. */
  entries: 100_000_000,
  /** Elements in all the solutions of one result together. */
  output: 20_000_000,
});

/** @internal Throws a {@link LimitError} when `amount` passes `limit`. `what` names what is counted, such as "vertices". */
export function checkLimit(amount: number, limit: number, what: Phrase, place?: Place): void {
  if (!(amount > limit)) return;
  throw new LimitError(say`too many ${what}: ${figure(amount)}, and the limit is ${figure(limit)}`, place);
}

/** @internal Throws a {@link LimitError} unless integers up to `bound` are exact in floating point. */
export function checkExact(bound: number, what: string): void {
  if (!(bound <= Number.MAX_SAFE_INTEGER)) {
    throw new LimitError(`${what} could reach ${bound.toExponential(1)}, past the limit of 2^53 for exact arithmetic`);
  }
}
