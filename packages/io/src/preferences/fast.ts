import type { PackedPreferences, PackedSide } from "@div/catalogue";
import { LIMITS } from "@div/core";
import { CLOSE, COMMA, OPEN } from "../bytes/ascii.js";
import { ByteInterner } from "../bytes/interner.js";
import { JsonScanner } from "../bytes/json-scanner.js";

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
    const first = this.#count;
    const keys: number[] = [];
    const start: number[] = [0];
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

/** The position of each name among `keys`, provided that those are distinct and every name is one of them. */
function positionsOf(names: readonly string[], keys: readonly string[]): Int32Array | undefined {
  const known = new Map(keys.map((key, at) => [key, at]));
  const positions = Int32Array.from(names, (name) => known.get(name) ?? -1);
  return known.size === keys.length && !positions.includes(-1) ? positions : undefined;
}

/** The same where names and keys are the numbers of one interner, which needs no strings. */
function inverseOf(keys: readonly number[], count: number): Int32Array | undefined {
  const positions = new Int32Array(count).fill(-1);
  for (let at = 0; at < keys.length; at++) positions[keys[at]] = at;
  return keys.length === count && !positions.includes(-1) ? positions : undefined;
}

function finishSide({ start, choices, tied }: ScannedSide, names: string[], positions: Int32Array): PackedSide {
  if (positions.some((position, number) => position !== number)) {
    for (let at = 0; at < choices.length; at++) choices[at] = positions[choices[at]];
  }
  return { names, start: Int32Array.from(start), choices, ...(tied && { tied }) };
}

function scanSeats(scanner: JsonScanner, names: ByteInterner): Map<number, number> | undefined {
  const seats = new Map<number, number>();
  const complete = scanner.object(names, (key) => {
    const value = scanner.integer();
    return value >= 0 && seats.size < seats.set(key, value).size;
  });
  return complete ? seats : undefined;
}

/** Projects as scanned, with their supervisors numbered as first seen. */
interface ScannedProjects {
  readonly keys: number[];
  readonly owner: number[];
  readonly seats: number[];
}

function scanProjects(scanner: JsonScanner, targets: ByteInterner, rights: ByteInterner): ScannedProjects | undefined {
  const found: ScannedProjects = { keys: [], owner: [], seats: [] };
  const fields = new ByteInterner(scanner.bytes);
  const complete = scanner.object(targets, (key) => {
    const count = found.keys.push(key);
    const isWhole = scanner.object(fields, (number) => {
      const field = fields.names()?.[number];
      if (field === "supervisor") return found.owner.push(scanner.name(rights)) === count;
      return field === "capacity" && found.seats.push(scanner.integer()) === count;
    });
    return isWhole && found.owner[count - 1] >= 0 && found.seats[count - 1] >= 0;
  });
  return complete ? found : undefined;
}

/**
 * Reads clean JSON preferences straight into typed arrays, with no string for an entry. Returns nothing for anything
 * unusual, such as an escape, an unknown name or another field, which the general path then reads or refuses.
 */
export function scanPreferences(bytes: Uint8Array): PackedPreferences | undefined {
  if (new JsonScanner(bytes).peek() !== 0x7b) return undefined;
  const scanner = new ListScanner(bytes);
  const fields = new ByteInterner(bytes);
  const lefts = new ByteInterner(bytes);
  const rights = new ByteInterner(bytes);
  // The targets are what the left lists name: the right agents, or else the projects.
  const targets = new ByteInterner(bytes);
  const found: {
    left?: ScannedSide;
    right?: ScannedSide;
    capacities?: Map<number, number>;
    projects?: ScannedProjects;
  } = {};
  const complete = scanner.object(fields, (key) => {
    const field = fields.names()?.[key] as keyof typeof found;
    if (Object.hasOwn(found, field)) return false;
    if (field === "capacities") found[field] = scanSeats(scanner, rights);
    if (field === "projects") found[field] = scanProjects(scanner, targets, rights);
    if (field === "left") found[field] = scanner.side(lefts, targets);
    if (field === "right") found[field] = scanner.side(rights, lefts);
    return Object.hasOwn(found, field) && found[field] !== undefined;
  });
  const { left, right, capacities, projects } = found;
  if (!complete || scanner.peek() >= 0 || !left || !right || lefts.size + rights.size > LIMITS.nodes) return undefined;
  const seenLeft = lefts.names();
  const seenRight = rights.names();
  const seenTargets = targets.names();
  if (!seenLeft || !seenRight || !seenTargets) return undefined;
  const leftNames = left.keys.map((key) => seenLeft[key]);
  const rightNames = right.keys.map((key) => seenRight[key]);
  const names = projects?.keys.map((key) => seenTargets[key]) ?? rightNames;
  const toLeft = inverseOf(left.keys, lefts.size);
  const toRight = inverseOf(right.keys, rights.size);
  const toTarget = positionsOf(seenTargets, names);
  if (!toLeft || !toRight || !toTarget) return undefined;
  return {
    leftSide: finishSide(left, leftNames, toTarget),
    rightSide: finishSide(right, rightNames, toLeft),
    ...(capacities && { seats: Float64Array.from(right.keys, (key) => capacities.get(key) ?? 1) }),
    ...(projects && {
      packedProjects: {
        names,
        owner: Int32Array.from(projects.owner, (key) => toRight[key]),
        seats: Float64Array.from(projects.seats),
      },
    }),
  };
}
