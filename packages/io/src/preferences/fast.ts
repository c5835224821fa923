import type { PackedPreferences, PackedSide } from "@div/catalogue";
import { LIMITS } from "@div/core";
import { ByteInterner } from "../bytes/interner.js";
import { JsonScanner } from "../bytes/json-scanner.js";

const COMMA = 0x2c;
const OPEN = 0x5b;
const CLOSE = 0x5d;

/** One side as scanned: names are numbered as first seen, which for one side is in the other side's lists. */
interface ScannedSide {
  readonly keys: number[];
  readonly start: number[];
  readonly choices: Int32Array;
  readonly tied: Uint8Array | undefined;
}

/** Reads both sides' lists into one pair of arrays. */
class ListScanner extends JsonScanner {
  // An entry takes two bytes at least, and pages that are never written take no memory.
  readonly #choices = new Int32Array(Math.min(this.bytes.length >> 1, LIMITS.entries));
  readonly #tied = new Uint8Array(this.#choices.length);
  #count = 0;
  #hasTies = false;

  side(own: ByteInterner, others: ByteInterner): ScannedSide | undefined {
    const [first, keys, start]: [number, number[], number[]] = [this.#count, [], [0]];
    this.#hasTies = false;
    const complete = this.object(own, (key) => {
      if (!this.#list(others)) return false;
      keys.push(key);
      start.push(this.#count - first);
      return this.#count <= this.#choices.length;
    });
    const tied = this.#hasTies ? this.#tied.subarray(first, this.#count) : undefined;
    return complete ? { keys, start, choices: this.#choices.subarray(first, this.#count), tied } : undefined;
  }

  #list(others: ByteInterner): boolean {
    if (!this.take(OPEN)) return false;
    if (this.take(CLOSE)) return true;
    const choices = this.#choices;
    do {
      const next = this.peek();
      if (next === OPEN) {
        if (!this.#tie(others)) return false;
        continue;
      }
      const choice = next === 0x22 ? this.string(others) : this.name(others);
      if (choice < 0) return false;
      choices[this.#count++] = choice;
    } while (this.take(COMMA));
    return this.take(CLOSE);
  }

  #tie(others: ByteInterner): boolean {
    const first = this.#count;
    this.at++;
    do {
      const choice = this.name(others);
      if (choice < 0) return false;
      if (this.#count > first) {
        this.#tied[this.#count] = 1;
        this.#hasTies = true;
      }
      this.#choices[this.#count++] = choice;
    } while (this.take(COMMA));
    return this.take(CLOSE);
  }
}

/** Each name's position among `keys`, provided that every name is a key exactly once. */
function positionsOf(keys: readonly number[], { size }: ByteInterner): Int32Array | undefined {
  const positions = new Int32Array(size).fill(-1);
  for (let at = 0; at < keys.length; at++) positions[keys[at]] = at;
  return keys.length === size && !positions.includes(-1) ? positions : undefined;
}

function finishSide({ keys, start, choices, tied }: ScannedSide, names: string[], positions: Int32Array): PackedSide {
  if (positions.some((position, number) => position !== number)) {
    for (let at = 0; at < choices.length; at++) choices[at] = positions[choices[at]];
  }
  return { names: keys.map((key) => names[key]), start: Int32Array.from(start), choices, ...(tied && { tied }) };
}

function scanSeats(scanner: JsonScanner, names: ByteInterner): Map<number, number> | undefined {
  const seats = new Map<number, number>();
  const complete = scanner.object(names, (key) => {
    const value = scanner.integer();
    return value >= 0 && seats.size < seats.set(key, value).size;
  });
  return complete ? seats : undefined;
}

/**
 * Reads clean JSON preferences straight into typed arrays, with no string for an entry. Returns nothing for anything
 * unusual, such as an escape, an unknown name or another field, which the general path then reads or refuses.
 */
export function scanPreferences(bytes: Uint8Array): PackedPreferences | undefined {
  if (new JsonScanner(bytes).peek() !== 0x7b) return undefined;
  const scanner = new ListScanner(bytes);
  const [fields, lefts, rights] = [0, 1, 2].map(() => new ByteInterner(bytes));
  const found: { left?: ScannedSide; right?: ScannedSide; capacities?: Map<number, number> } = {};
  const complete = scanner.object(fields, (key) => {
    const field = fields.names()?.[key];
    if ((field !== "left" && field !== "right" && field !== "capacities") || found[field]) return false;
    if (field === "capacities") found[field] = scanSeats(scanner, rights);
    else found[field] = field === "left" ? scanner.side(lefts, rights) : scanner.side(rights, lefts);
    return found[field] !== undefined;
  });
  const { left, right, capacities } = found;
  if (!complete || scanner.peek() >= 0 || !left || !right || lefts.size + rights.size > LIMITS.nodes) return undefined;
  const [leftNames, rightNames] = [lefts.names(), rights.names()];
  const [leftPositions, rightPositions] = [positionsOf(left.keys, lefts), positionsOf(right.keys, rights)];
  if (!leftNames || !rightNames || !leftPositions || !rightPositions) return undefined;
  return {
    leftSide: finishSide(left, leftNames, rightPositions),
    rightSide: finishSide(right, rightNames, leftPositions),
    ...(capacities && { seats: Float64Array.from(right.keys, (key) => capacities.get(key) ?? 1) }),
  };
}
