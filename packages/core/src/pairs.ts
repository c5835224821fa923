// Pairs of a left and a right agent, as people write them.

import type { OptionSpec } from "./actions.js";
import { InputError } from "./errors.js";
import { capitalized } from "./figures.js";
import { Labels, namePairs } from "./labels.js";
import { asPrinted } from "./printed.js";
import { didYouMean, quote } from "./text.js";
import { expectList, expectName, expectObject } from "./validate.js";

/** What the two sides of an allocation are called, in the singular, such as "Student" and "Project". */
export interface SideWords {
  readonly left?: string;
  readonly right?: string;
}

function pluralOf(noun: string): string {
  if (noun === "person") return "people";
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

/** @internal A noun as a title, inside a sentence, and in the plural. */
export interface Noun {
  readonly title: string;
  readonly one: string;
  readonly many: string;
}

/** @internal The forms of a word. One that begins with two capitals, such as "TA", keeps its case. */
export function nounOf(word: string): Noun {
  const one = /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase();
  return { title: capitalized(word), one, many: pluralOf(one) };
}

/** What stands between the two names in the text of a pair, as it is typed or printed. */
const JOINT = /,| [–→=] |: /;

/** @internal The texts of pairs. Two names that cannot both be texts of pairs are one pair, as a result gives it. */
export function spellPairs(given: unknown, path: string): string[] {
  const all = [given].flat();
  const isOnePair = all.length === 2 && !all.some(Array.isArray) && !all.every((entry) => JOINT.test(String(entry)));
  return (isOnePair ? [all] : all).map((pair) =>
    Array.isArray(pair) ? pair.map((name) => expectName(name, path)).join() : expectName(pair, path),
  );
}

/** @internal The `pairs` of a saved solution. Throws if they are not pairs of names. */
export function expectPairs(solution: unknown, path: string): [string, string][] {
  const pairs = expectList(expectObject(solution, path).pairs, `${path}.pairs`);
  const isPlain = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && typeof pair[0] === "string" && typeof pair[1] === "string";
  if (pairs.findIndex((pair) => !isPlain(pair)) < 0) return pairs as [string, string][];
  return Array.from(pairs, (pair, at) => {
    const place = `${path}.pairs[${at}]`;
    const names = expectList(pair, place);
    if (names.length === 2) return [expectName(names[0], `${place}[0]`), expectName(names[1], `${place}[1]`)];
    throw new InputError(`expected a left and a right name, got a list of ${names.length}`, { path: place });
  });
}

/** @internal Finds pairs by the names of their agents. */
export class PairFinder {
  /** The names on the left, and those on the right. */
  readonly sides: readonly [readonly string[], readonly string[]];
  readonly #labels: Labels[] = [];
  #lastLeft = 0;

  /** @param pair The id of the pair of two agents, or −1 when no solution can hold it. */
  constructor(
    left: readonly string[],
    right: readonly string[],
    readonly pair: (a: number, b: number) => number,
  ) {
    this.sides = [left, right];
  }

  /** The numbers of two agents, with −1 for an unknown name. */
  agents(leftName: string, rightName: string): [number, number] {
    // Solutions list their pairs in the order of the left side, so the left agent is mostly the last one or the next.
    const [left] = this.sides;
    if (left[this.#lastLeft] !== leftName) this.#lastLeft = (this.#lastLeft + 1) % left.length;
    if (left[this.#lastLeft] !== leftName) this.#lastLeft = this.#numberOf(0, leftName);
    return [this.#lastLeft, this.#numberOf(1, rightName)];
  }

  #numberOf(side: number, name: string): number {
    this.#labels[side] ??= new Labels(this.sides[side]);
    return this.#labels[side].find(name);
  }

  /** Why two names are not a left and a right agent. */
  unknown(leftName: string, rightName: string): string {
    const side = this.agents(leftName, rightName)[0] < 0 ? 0 : 1;
    const name = side === 0 ? leftName : rightName;
    const swapped = this.agents(rightName, leftName).every((agent) => agent >= 0);
    const hint = swapped ? "; the left agent comes first" : didYouMean(name, this.sides[side]);
    return `${quote(name)} is not on the ${side === 0 ? "left" : "right"} side${hint}`;
  }

  /** The id of the pair that a text names. This is a field, so that it also works when taken off a lattice's `naming`. */
  readonly find: (text: string) => number = asPrinted((text) => {
    const readings = namePairs(text);
    if (readings.length === 0) throw new InputError(`expected a pair as LEFT,RIGHT, got ${quote(text)}`);
    const known = readings.filter((names) => !this.agents(...names).includes(-1));
    if (known.length === 0) {
      const nearest = readings.findLast((names) => this.agents(...names).some((agent) => agent >= 0)) ?? readings[0];
      throw new InputError(`in the pair ${quote(text)}, ${this.unknown(...nearest)}`);
    }
    const exact = known.filter((names) => names.join(",") === text);
    const pairs = new Map(
      (exact.length > 0 ? exact : known).map((names) => [this.pair(...this.agents(...names)), names]),
    );
    pairs.delete(-1);
    const [pair = -1] = pairs.keys();
    if (pairs.size < 2) return pair;
    const [one, two] = Array.from(pairs.values(), (names) => names.map(quote).join(" with "));
    throw new InputError(`the pair ${quote(text)} is ambiguous: it could be ${one} or ${two}`);
  });
}

/** @internal The option `skipUnknown`, with a problem's own help. */
export function skipUnknownOption(help: string): OptionSpec {
  return { type: "switch", label: "Skip unknown names", changesReading: true, rare: true, help };
}
