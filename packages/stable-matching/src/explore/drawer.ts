import { InfeasibleError } from "@div/core";
import { cheapestSolution } from "@div/diverse";
import { type Lattice, restrict } from "@div/lattice";
import type { Instance } from "../instance/instance.js";
import { steeringOf } from "../instance/naming.js";
import { matchingOf } from "../instance/scored.js";
import type { StrictLists } from "../strict/lists.js";
import { rotationLattice } from "../strict/rotation-lattice.js";
import type { Sought } from "../ties/exhaustive.js";
import { TieBreaker } from "../ties/tie-breaker.js";
import { hintsFor } from "./hints.js";

/** A priority above the 2,000 that the hints can give and the 500 that any caller adds. */
const OVERRIDING = 2500;

/** Draws tie-breaks that tend to meet the demands, and finds their stable matchings that do. */
export class Drawer {
  protected readonly hints: Int8Array;
  protected readonly priority: Float32Array;
  readonly #breaker: TieBreaker;

  constructor(
    protected readonly instance: Instance,
    protected readonly sought: Omit<Sought, "least">,
    protected readonly random: () => number,
  ) {
    this.hints = hintsFor(instance, sought.demands);
    this.priority = new Float32Array(this.hints.length);
    this.#breaker = new TieBreaker(instance);
  }

  /** Priorities in which the hints weigh from 1 to 1,000, at random, beside any merits. The next call reuses the array. */
  heed(merits?: Float64Array): Float32Array {
    const { hints, priority } = this;
    const { possible } = this.sought.candidates;
    const weight = 10 ** (3 * this.random());
    for (let e = 0; e < hints.length; e++)
      priority[e] = possible[e] ? weight * hints[e] + (merits?.[e] ?? 0) : -OVERRIDING;
    return priority;
  }

  /** Lets a random share of a matching's pairs win their ties. */
  keep(match: Int32Array | undefined, share: number): void {
    for (const e of match ?? []) if (e >= 0 && this.random() < share) this.priority[e] = OVERRIDING;
  }

  /** A tie-break by the last priorities, or by others. */
  draw(priority = this.priority): StrictLists {
    return this.#breaker.draw(this.random, priority);
  }

  /** The stable matchings of one tie-break that meet the demands, if there are any. */
  lattice(lists: StrictLists): Lattice<Int32Array> | undefined {
    const naming = { solution: (pairs: Int32Array) => matchingOf(this.instance, pairs), label: String, find: Number };
    try {
      return restrict(rotationLattice(this.instance, lists, naming), steeringOf(this.sought.demands, "pair"));
    } catch (error) {
      if (error instanceof InfeasibleError) return undefined;
      throw error;
    }
  }

  /** The cheapest of those, in a new tie-break. */
  cheapest(costOf: (e: number) => number): Int32Array | undefined {
    const lattice = this.lattice(this.draw());
    return lattice && cheapestSolution(lattice, costOf).solutions[0];
  }
}
