import type { PackedGraph } from "@div/catalogue";
import { HASH, NEWLINE, PERCENT, QUOTE, SLASH, SPACE, TAB, ZERO } from "../../bytes/ascii.js";
import { ByteInterner, HASH_FACTOR, HASH_START } from "../../bytes/interner.js";
import { NumberScanner } from "../../bytes/number-scanner.js";
import { isBlank } from "../../table/table.js";
import { nameOf } from "../cells.js";
import { GRAPH_LIMITS } from "../limits.js";
import type { EdgeLayout } from "./layout.js";

const OTHER = 0;
const TAIL = 1;
const HEAD = 2;
const CAPACITY = 3;

/**
 * Reads the rows of a clean edge list from bytes straight into typed arrays, with no string for each edge. Clean means
 * quotes only around whole names, as many cells in every row, no padding or comments among them, and plain numbers as capacities.
 * Returns nothing for any other text, and otherwise exactly what a table of strings would give. O(length).
 */
export function scanEdges(bytes: Uint8Array, start: number, layout: EdgeLayout): PackedGraph | undefined {
  const scanner = new EdgeScanner(bytes, start, layout);
  if (!scanner.scan() || scanner.names.size > GRAPH_LIMITS.names) return undefined;
  const ids = scanner.names.names();
  const heading = layout.header?.[layout.ends[0]];
  if (!ids || ids.some((id) => id === heading || id !== id.trim() || isBlank(id))) return undefined;
  const { count, tails, heads, capacities } = scanner;
  const capacity = layout.plan.one("capacity");
  return {
    vertexCount: ids.length,
    ids,
    tails: tails.subarray(0, count),
    heads: heads.subarray(0, count),
    ...(capacity >= 0 && { capacities: capacities.subarray(0, count), capacityName: nameOf(layout.plan, capacity) }),
  };
}

function countLines(bytes: Uint8Array, start: number): number {
  let lines = 1;
  for (let at = start + 1; at < bytes.length; at++) if (bytes[at] === NEWLINE && bytes[at - 1] !== NEWLINE) lines++;
  return lines;
}

class EdgeScanner {
  count = 0;
  readonly names: ByteInterner;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly capacities: Float64Array;
  readonly #bytes: Uint8Array;
  readonly #start: number;
  readonly #numbers: NumberScanner;
  readonly #roles: Uint8Array;
  readonly #delimiter: number;
  /** A second byte that separates cells: a tab where white space does. */
  readonly #alternative: number;
  /** Whether a number such as 1.234 was met, where the point might separate thousands, and one where it cannot. */
  #doubtfulPoint = false;
  #surePoint = false;

  constructor(bytes: Uint8Array, start: number, { table, ends, plan }: EdgeLayout) {
    const capacity = plan.one("capacity");
    const lines = countLines(bytes, start);
    this.names = new ByteInterner(bytes);
    this.tails = new Int32Array(lines);
    this.heads = new Int32Array(lines);
    this.capacities = new Float64Array(capacity >= 0 ? lines : 0);
    this.#bytes = bytes;
    this.#start = start;
    this.#numbers = new NumberScanner(bytes);
    this.#roles = new Uint8Array(table.positions.length).fill(OTHER);
    this.#roles[ends[0]] = TAIL;
    this.#roles[ends[1]] = HEAD;
    if (capacity >= 0) this.#roles[capacity] = CAPACITY;
    this.#delimiter = table.delimiter?.charCodeAt(0) ?? SPACE;
    this.#alternative = this.#delimiter === SPACE ? TAB : this.#delimiter;
  }

  /** Whether all the text was clean. */
  scan(): boolean {
    const bytes = this.#bytes;
    for (let at = this.#start; at < bytes.length; at++) {
      const first = bytes[at];
      if (first === NEWLINE) continue;
      if (first === HASH || first === PERCENT || first === SLASH || first === SPACE) return false;
      at = this.#row(at);
      if (at < 0) return false;
      this.count++;
    }
    return this.#surePoint || !this.#doubtfulPoint;
  }

  /** Reads a row and returns the offset of its end, or −1. */
  #row(start: number): number {
    const bytes = this.#bytes;
    const roles = this.#roles;
    const spaced = this.#delimiter === SPACE;
    let at = start;
    for (let column = 0; column < roles.length; column++) {
      at = roles[column] === CAPACITY ? this.#capacity(at) : this.#cell(at, roles[column]);
      if (at < 0) return -1;
      const end = at;
      if (spaced) while (bytes[at] === SPACE || bytes[at] === TAB) at++;
      if (at === bytes.length || bytes[at] === NEWLINE) return column === roles.length - 1 ? at : -1;
      if (!spaced && bytes[at] === this.#delimiter) at++;
      if (at === end) return -1;
    }
    return -1;
  }

  #cell(start: number, role: number): number {
    const bytes = this.#bytes;
    const delimiter = this.#delimiter;
    const alternative = this.#alternative;
    const quotes = Number(bytes[start] === QUOTE);
    let hash = HASH_START;
    let at = start + quotes;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE || byte === NEWLINE || (quotes === 0 && (byte === delimiter || byte === alternative))) break;
      hash = Math.imul(hash ^ byte, HASH_FACTOR);
    }
    if (Number(bytes[at] === QUOTE) !== quotes) return -1;
    if (role === OTHER) return at + quotes;
    if (at === start + quotes) return -1;
    (role === TAIL ? this.tails : this.heads)[this.count] = this.names.internHashed(start + quotes, at, hash);
    return at + quotes;
  }

  #capacity(start: number): number {
    const bytes = this.#bytes;
    const numbers = this.#numbers;
    if (bytes[start] === QUOTE && bytes[start + 1] !== QUOTE) {
      const end = this.#capacity(start + 1);
      return end >= 0 && bytes[end] === QUOTE ? end + 1 : -1;
    }
    const value = numbers.scan(start);
    if (!(value >= 0)) {
      const isInf = bytes[start] === 0x69 && bytes[start + 1] === 0x6e && bytes[start + 2] === 0x66;
      this.capacities[this.count] = Infinity;
      return isInf ? start + 3 : -1;
    }
    if (numbers.places === 3 && value < 1000 && bytes[start] !== ZERO) this.#doubtfulPoint = true;
    else if (numbers.places > 0) this.#surePoint = true;
    this.capacities[this.count] = Math.abs(value);
    return numbers.end;
  }
}
