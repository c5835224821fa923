import { asPrinted, didYouMean, expectName, expectNames, InputError, Labels, namePairs, quote } from "@div/core";
import type { Naming, SteeringOptions } from "@div/lattice";
import type { Matching } from "../types.js";
import { type Instance, leftOf } from "./instance.js";
import { matchingJson, matchingOf, type Outline, outlineOf } from "./matching.js";

/** A pair that `require` or `forbid` names. */
export interface Demand {
  readonly kind: "require" | "forbid";
  readonly text: string;
  /** −1 when the two can never be matched. */
  readonly pair: number;
}

/** What stands between the two names in the text of a pair, as it is typed or printed. */
const JOINT = /,| [–→=] |: /;

/** The texts of pairs. Two names that cannot both be texts of pairs are one pair, as a result gives it. */
export function spellPairs(given: unknown, path: string): string[] {
  const all = [given].flat();
  const isOnePair = all.length === 2 && !all.some(Array.isArray) && !all.every((entry) => JOINT.test(String(entry)));
  return (isOnePair ? [all] : all).map((pair) =>
    Array.isArray(pair) ? pair.map((name) => expectName(name, path)).join() : expectName(pair, path),
  );
}

/** Translates between pair ids and the user's names. */
export class PairNames implements Naming<Matching> {
  readonly #instance: Instance;
  #labels?: readonly [Labels, Labels];

  constructor(instance: Instance) {
    this.#instance = instance;
    this.json = matchingJson(instance);
  }

  /** The numbers of two agents, with −1 for an unknown name. */
  agents(leftName: string, rightName: string): [number, number] {
    this.#labels ??= [new Labels(this.#instance.left.names), new Labels(this.#instance.right.names)];
    return [this.#labels[0].find(leftName), this.#labels[1].find(rightName)];
  }

  /** Why two names are not a left and a right agent. */
  unknown(leftName: string, rightName: string): string {
    const [side, name] = this.agents(leftName, rightName)[0] < 0 ? ["left", leftName] : ["right", rightName];
    const { names } = side === "left" ? this.#instance.left : this.#instance.right;
    const swapped = this.agents(rightName, leftName).every((agent) => agent >= 0);
    const hint = swapped ? "; the left agent comes first" : didYouMean(name, names);
    return `${quote(name)} is not on the ${side} side${hint}`;
  }

  /** The id of a pair, or −1 when the two can never be matched. O(length of a's list). */
  pair(a: number, b: number): number {
    const { left, mirror } = this.#instance;
    for (let e = left.start[a]; e < left.start[a + 1]; e++) if (left.choices[e] === b) return mirror[e] < 0 ? -1 : e;
    return -1;
  }

  // These are fields, so that they also work when taken off a lattice's `naming`.
  /** The two names of a pair. */
  readonly names = (e: number): [string, string] => {
    const { left, right } = this.#instance;
    return [left.names[leftOf(this.#instance, e)], right.names[left.choices[e]]];
  };

  readonly label = (e: number): string => this.names(e).join(",");

  readonly find: (text: string) => number = asPrinted((text) => {
    const readings = namePairs(text);
    if (readings.length === 0) throw new InputError(`expected a pair as LEFT,RIGHT, got ${quote(text)}`);
    const known = readings.filter((names) => !this.agents(...names).includes(-1));
    if (known.length === 0) {
      const nearest = readings.findLast((names) => this.agents(...names).some((agent) => agent >= 0)) ?? readings[0];
      throw new InputError(`in the pair ${quote(text)}, ${this.unknown(...nearest)}`);
    }
    const exact = known.filter((names) => names.join(",") === text);
    const pairs = (exact.length > 0 ? exact : known).map((names) => this.pair(...this.agents(...names)));
    const [pair = -1, other] = new Set(pairs.filter((e) => e >= 0));
    if (other === undefined) return pair;
    const [one, two] = [pair, other].map((e) => this.names(e).map(quote).join(" with "));
    throw new InputError(`the pair ${quote(text)} is ambiguous: it could be ${one} or ${two}`);
  });

  readonly solution = (ids: Int32Array): Matching => matchingOf(this.#instance, ids);

  readonly outline = (ids: Int32Array): Outline => outlineOf(this.#instance, ids);

  readonly json: (ids: Int32Array) => Iterable<string>;

  /** The pairs that the options require or forbid. */
  demands(options: SteeringOptions): Demand[] {
    return (["require", "forbid"] as const).flatMap((kind) => {
      return expectNames(options[kind], kind).map((text) => ({ kind, text, pair: this.find(text) }));
    });
  }
}
