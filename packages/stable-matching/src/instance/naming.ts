import { expectNames, InfeasibleError, namePairs, PairFinder, quote } from "@div/core";
import type { Naming, SteeringOptions } from "@div/lattice";
import { whyUnmatchable } from "../stability.js";
import type { Matching } from "../types.js";
import { type Instance, leftOf } from "./instance.js";
import { matchingJson, matchingOf, type Outline, outlineOf } from "./matching.js";

/** A pair that `require` or `forbid` names. */
export interface Demand {
  readonly kind: "require" | "forbid";
  readonly text: string;
  /** −1 when the two can never be matched. */
  readonly pair: number;
  /** Why they cannot, in that case. */
  readonly obstacle?: string;
}

/** Throws if two agents who are required can never be matched, whatever the tie-break. */
export function expectMatchable(demands: readonly Demand[]): void {
  const absent = demands.find(({ kind, pair }) => kind === "require" && pair < 0);
  if (absent) throw new InfeasibleError(`cannot require ${quote(absent.text)}: ${absent.obstacle}`);
}

/** Demands as options, with each pair spelled as its text or as its id. */
export function steeringOf(demands: readonly Demand[], spelling: "text" | "pair"): SteeringOptions {
  const all = (kind: Demand["kind"]): string[] =>
    demands.flatMap((one) => (one.kind === kind ? `${one[spelling]}` : []));
  return { require: all("require"), forbid: all("forbid") };
}

/** Translates between pair ids and the user's names. */
export class PairNames extends PairFinder implements Naming<Matching> {
  readonly #instance: Instance;

  constructor(instance: Instance) {
    const { left, right, mirror } = instance;
    super(left.names, right.names, (a, b) => {
      for (let e = left.start[a]; e < left.start[a + 1]; e++) if (left.choices[e] === b) return mirror[e] < 0 ? -1 : e;
      return -1;
    });
    this.#instance = instance;
    this.json = matchingJson(instance);
  }

  // These are fields, so that they also work when taken off a lattice's `naming`.
  /** The two names of a pair. */
  readonly names = (e: number): [string, string] => {
    const { left, right } = this.#instance;
    return [left.names[leftOf(this.#instance, e)], right.names[left.choices[e]]];
  };

  readonly label = (e: number): string => this.names(e).join(",");

  readonly solution = (ids: Int32Array): Matching => matchingOf(this.#instance, ids);

  readonly outline = (ids: Int32Array): Outline => outlineOf(this.#instance, ids);

  readonly json: (ids: Int32Array) => Iterable<string>;

  #obstacleTo(text: string): string {
    const readings = namePairs(text).map((names) => this.agents(...names));
    const agents = readings.find((reading) => !reading.includes(-1));
    return agents ? whyUnmatchable(this.#instance, ...agents) : "the two do not list each other, or no seat exists";
  }

  /** The pairs that the options require or forbid. */
  demands(options: SteeringOptions): Demand[] {
    return (["require", "forbid"] as const).flatMap((kind) =>
      expectNames(options[kind], kind).map((text) => {
        const pair = this.find(text);
        return { kind, text, pair, ...(pair < 0 && { obstacle: this.#obstacleTo(text) }) };
      }),
    );
  }
}
