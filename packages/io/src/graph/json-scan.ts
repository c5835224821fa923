import type { PackedGraph } from "@div/catalogue";
import { LIMITS } from "@div/core";
import { CLOSE, COMMA, OPEN, POINT, ZERO } from "../bytes/ascii.js";
import { ByteInterner } from "../bytes/interner.js";
import { JsonScanner } from "../bytes/json-scanner.js";
import { NumberScanner } from "../bytes/number-scanner.js";
import { needsPlan } from "../plan/statements.js";
import type { GraphReadOptions } from "./context.js";
import { GRAPH_LIMITS } from "./limits.js";

const SHORTEST_EDGE = '{"source":1,"target":2}'.length;

/** Reads a list of edges that have a source, a target, perhaps a capacity, and nothing else. */
class EdgeScanner extends JsonScanner {
  readonly ids = new ByteInterner(this.bytes);
  // Pages that are never written take no memory.
  readonly tails = new Int32Array(Math.min(Math.floor(this.bytes.length / SHORTEST_EDGE), LIMITS.entries));
  readonly heads = new Int32Array(this.tails.length);
  readonly capacities = new Float64Array(this.tails.length);
  count = 0;
  withCapacity = 0;
  readonly #numbers = new NumberScanner(this.bytes);
  readonly #keys = new ByteInterner(this.bytes);
  #keyNames: readonly string[] = [];
  #source = -1;
  #target = -1;
  #capacity = -1;

  /** Skips `text` if it comes next. */
  word(text: string): boolean {
    this.peek();
    if (![...text].every((letter, i) => this.bytes[this.at + i] === letter.charCodeAt(0))) return false;
    this.at += text.length;
    return true;
  }

  edges(): boolean {
    if (!this.take(OPEN)) return false;
    do {
      this.#source = this.#target = this.#capacity = -1;
      if (this.count === this.tails.length || !this.object(this.#keys, this.#field)) return false;
      if (this.#source < 0 || this.#target < 0 || this.ids.size >= GRAPH_LIMITS.names) return false;
      if (this.#capacity >= 0) this.capacities[this.withCapacity++] = this.#capacity;
      this.tails[this.count] = this.#source;
      this.heads[this.count++] = this.#target;
    } while (this.take(COMMA));
    return this.take(CLOSE);
  }

  /** Vertices are numbered as first seen, source before target, so the target must not come first. */
  readonly #field = (key: number): boolean => {
    if (key === this.#keyNames.length) this.#keyNames = this.#keys.names() ?? [];
    const name = this.#keyNames[key];
    if (name === "source" && this.#source < 0) {
      this.#source = this.name(this.ids);
      return this.#source >= 0;
    }
    if (name === "target" && this.#source >= 0 && this.#target < 0) {
      this.#target = this.name(this.ids);
      return this.#target >= 0;
    }
    if (name !== "capacity" || this.#capacity >= 0) return false;
    this.#capacity = this.#amount();
    return this.#capacity >= 0;
  };

  /** A number with no sign or exponent, `"inf"`, or else −1. */
  #amount(): number {
    const { bytes } = this;
    if (this.peek() < ZERO) return this.word('"inf"') ? Number.POSITIVE_INFINITY : -1;
    const start = this.at;
    const value = this.#numbers.scan(start);
    this.at = this.#numbers.end;
    const padded = bytes[start] === ZERO && this.at > start + 1 && bytes[start + 1] !== POINT;
    return padded || bytes[this.at - 1] === POINT || !(value < 2 ** 53) ? -1 : value;
  }
}

/**
 * Reads div's own JSON straight into typed arrays, with no object for an edge. Returns nothing for anything unusual,
 * such as nodes, an escape or another field, which the general path then reads or refuses.
 */
export function scanJsonGraph(bytes: Uint8Array, options: GraphReadOptions): PackedGraph | undefined {
  if (options.vertex || options.unit || options.capacity !== undefined || needsPlan(options)) return undefined;
  const scanner = new EdgeScanner(bytes);
  const fields = new ByteInterner(bytes);
  const terminals = new ByteInterner(bytes);
  const header: { directed: boolean; source?: string; sink?: string } = { directed: true };
  let seen = 0;
  const complete = scanner.object(fields, (key) => {
    const field = key === seen++ ? fields.names()?.[key] : undefined;
    if (field === "source" || field === "sink") {
      const name = scanner.name(terminals);
      header[field] = terminals.names()?.[name];
      return header[field] !== undefined;
    }
    if (field !== "directed") return field === "edges" && scanner.edges();
    header.directed = scanner.word("true");
    return header.directed || scanner.word("false");
  });
  const { count, withCapacity } = scanner;
  if (!complete || scanner.peek() >= 0 || count === 0 || (withCapacity > 0 && withCapacity < count)) return undefined;
  const ids = scanner.ids.names();
  return (
    ids && {
      ...header,
      vertexCount: ids.length,
      ids,
      tails: scanner.tails.subarray(0, count),
      heads: scanner.heads.subarray(0, count),
      ...(withCapacity > 0 && { capacities: scanner.capacities.subarray(0, count), capacityName: "capacity" }),
    }
  );
}
