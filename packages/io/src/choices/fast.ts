// Reads clean rows of agent, choice and number straight into typed arrays, with no string for a row.
import { LIMITS, type Note, type Place, printable } from "@div/core";
import { NEWLINE, RETURN } from "../bytes/ascii.js";
import { ByteInterner, HASH_FACTOR, HASH_START } from "../bytes/interner.js";
import { NumberScanner } from "../bytes/number-scanner.js";
import { extensionOf, type Source } from "../source.js";
import { detectDelimiter } from "../table/delimiter.js";
import { allowsUtf8 } from "../text/encoding.js";
import type { Pairs } from "./pairs.js";
import { isPairHeader, listingOfRows } from "./rows.js";
import type { AssignmentReadOptions, Listing } from "./types.js";

/** Room for the lines from which the delimiter is detected. */
const HEAD_BYTES = 1 << 16;
/** The options that only the general path follows. */
const SETTINGS = ["format", "delimiter", "decimal", "header", "columns", "sheet"] as const;
/** A cell that the general path would leave as it is: no quotes, controls, spaces at its ends or mark of a comment. */
const PLAIN_CELL = /^(?![\s#%/`<{[])[^"\p{Cc}\ufffd]+(?<!\s)$/u;

/** Reads one column of names. */
class NameScanner {
  /** The offset of the delimiter after the last name. */
  end = 0;
  readonly interner: ByteInterner;
  readonly #bytes: Uint8Array;
  readonly #delimiter: number;
  /** Where the last name of {@link scanLikeLast} stood, with its delimiter, and its number. */
  #lastStart = 0;
  #lastLength = 0;
  #last = -1;

  constructor(bytes: Uint8Array, delimiter: number) {
    this.interner = new ByteInterner(bytes);
    this.#bytes = bytes;
    this.#delimiter = delimiter;
  }

  /** The number of the name at `start`, or −1 if the line ends before a delimiter. */
  scan(start: number): number {
    const bytes = this.#bytes;
    const delimiter = this.#delimiter;
    let hash = HASH_START;
    for (let at = start; at < bytes.length && bytes[at] !== NEWLINE; at++) {
      if (bytes[at] === delimiter) {
        this.end = at;
        return this.interner.internHashed(start, at, hash);
      }
      hash = Math.imul(hash ^ bytes[at], HASH_FACTOR);
    }
    return -1;
  }

  /** The same, and sooner where most rows have the name of the row before. */
  scanLikeLast(start: number): number {
    const bytes = this.#bytes;
    const from = this.#lastStart;
    const length = this.#lastLength;
    let same = 0;
    while (same < length && bytes[start + same] === bytes[from + same]) same++;
    if (same === length && this.#last >= 0) {
      this.end = start + length - 1;
      return this.#last;
    }
    this.#last = this.scan(start);
    this.#lastStart = start;
    this.#lastLength = this.end + 1 - start;
    return this.#last;
  }

  /** The names, provided that all are plain. */
  names(): string[] | undefined {
    const names = this.interner.names();
    return names?.every((name) => PLAIN_CELL.test(name)) ? names : undefined;
  }
}

/** The pairs in the lines after the first, or nothing unless every line is two names and a plain number. */
function scanPairs(bytes: Uint8Array, delimiter: string): Omit<Pairs, "words" | "place"> | undefined {
  const from = bytes.indexOf(NEWLINE) + 1;
  let end = bytes.length;
  while (bytes[end - 1] === NEWLINE || bytes[end - 1] === RETURN) end--;
  // A row takes six bytes at least, and pages that are never written take no memory.
  const most = Math.min(Math.ceil(end / 6), Math.floor(LIMITS.entries / 3) - 1);
  const agent = new Int32Array(most);
  const target = new Int32Array(most);
  const values = new Float64Array(most);
  const left = new NameScanner(bytes, delimiter.charCodeAt(0));
  const right = new NameScanner(bytes, delimiter.charCodeAt(0));
  const numbers = new NumberScanner(bytes);
  let count = 0;
  let mayBeThousands = false;
  let hasSurePoint = false;
  for (let at = from; at < end; at++, count++) {
    if (count === most) return undefined;
    agent[count] = left.scanLikeLast(at);
    target[count] = right.scan(left.end + 1);
    if (agent[count] < 0 || target[count] < 0) return undefined;
    const value = numbers.scan(right.end + 1);
    at = bytes[numbers.end] === RETURN ? numbers.end + 1 : numbers.end;
    const isFilled = numbers.end > right.end + 1;
    if ((isFilled && !Number.isFinite(value)) || (at < end && bytes[at] !== NEWLINE)) return undefined;
    values[count] = value;
    if (numbers.places === 3 && Math.abs(value) >= 1) mayBeThousands = true;
    else if (isFilled && numbers.places > 0) hasSurePoint = true;
  }
  const agents = left.names();
  const targets = right.names();
  if (!agents || !targets || count === 0 || (mayBeThousands && (!hasSurePoint || delimiter === ";"))) return undefined;
  return {
    agents,
    targets,
    agent: agent.subarray(0, count),
    target: target.subarray(0, count),
    values: values.subarray(0, count),
  };
}

/** The choices in a clean table of pairs, and its format. Anything unusual gives nothing, and takes the general path. */
export function scanRows(source: Source, options: AssignmentReadOptions, notes: Note[]): [Listing, string] | undefined {
  const { name: file, bytes } = source;
  const refusal = options.unacceptable?.toString();
  const isUsual = SETTINGS.every((name) => options[name] === undefined) && /^-?\d+$/.test(refusal ?? "0");
  if (!isUsual || options.layout === "columns" || !allowsUtf8(options.encoding)) return undefined;
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES)).replaceAll("\r\n", "\n");
  const delimiter = detectDelimiter(head);
  const header = head.slice(0, Math.max(0, head.indexOf("\n"))).split(delimiter);
  if (delimiter === " " || /json/.test(extensionOf(source))) return undefined;
  if (!isPairHeader(header) || !header.every((cell) => PLAIN_CELL.test(cell))) return undefined;
  const pairs = scanPairs(bytes, delimiter);
  if (!pairs || pairs.values.every(Number.isNaN)) return undefined;
  if (refusal !== undefined) pairs.values.set(pairs.values.map((value) => (value === Number(refusal) ? NaN : value)));
  const place = (pair: number): Place => ({ file: printable(file), line: pair + 2, path: "column 2" });
  return [listingOfRows({ ...pairs, place }, header, { file, notes }, options), delimiter === "\t" ? "tsv" : "csv"];
}
