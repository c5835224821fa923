import { cheapestSolution } from "@div/diverse";
import { type Lattice, solutionOf } from "@div/lattice";
import { CutoffAllocation, suitsFlows } from "../cutoffs/allocation.js";
import type { Instance } from "../instance/instance.js";
import { matchingOf } from "../instance/scored.js";
import type { Placer } from "../size/placer.js";
import type { StrictLists } from "../strict/lists.js";
import { leftOptimal } from "../strict/propose.js";
import type { Sought } from "../ties/exhaustive.js";
import { Drawer } from "./drawer.js";
import type { Family } from "./family.js";
import { popularity } from "./hints.js";

// A priority must lie within ±4,096, and chance adds up to 1.
/** The greatest weight of any one consideration. A gain, a crowd and a required pair together come to four times this. */
export const GREEDY = 800;
/** A priority that outweighs those 3,200, and leaves room for the 500 that prices and bonuses may add. */
const OVERRIDING = 3500;
/** Gains are multiplied by this and rounded, so that the chance that is added to them only breaks ties. */
const GAIN_SCALE = 64;

/** Past this many rotations a maximum flow for each tie-break would take most of the time. */
const EXACT_NODES = 500;

/** How one tie-break is drawn. */
export interface Temper {
  /** From 0, for a fair lottery, to {@link GREEDY}: how strongly ties go to the pairs that would add the most. */
  readonly greed: number;
  /** How strongly, on the same scale, ties go to the pairs that help to meet the demands. */
  readonly heed: number;
  /**
   * How strongly ties go to popular right agents or, if negative, to the others. Strong agents who avoid the popular
   * seats leave them to weak ones, who could never have them otherwise.
   */
  readonly crowd: number;
  /** A matching whose pairs win their ties, except for those of a random `freed` share of the left agents. */
  readonly keep?: { readonly match: Int32Array; readonly freed: number };
}

/** The fewest pairs that a matching may have, and what has been learnt about reaching that. */
export interface Floor {
  readonly size: number;
  readonly placer: Placer;
}

/** How a response reaches a floor. */
const UNDER_FLOOR = {
  /** A greed that one round of prices can outweigh. */
  greed: 4,
  /** The share of the prices that is kept from the last response. */
  kept: 0.4,
  /** The tie-breaks that it takes to move a price across its range. */
  tries: 50,
  /** One flow seldom makes up for more than this share of the floor. */
  gap: 0.03,
  /** A flow takes about as long as this many tie-breaks. */
  flowCost: 16,
};

/** The ideal that gains the most among those that hold the first so many nodes. O(nodes + elements). */
function bestPrefix({ size, elements }: Lattice, gains: Float64Array): Uint8Array {
  const { id, enter, leave } = elements;
  const total = new Float64Array(size);
  for (let i = 0; i < id.length; i++) {
    total[enter[i]] += gains[id[i]];
    total[leave[i]] -= gains[id[i]];
  }
  let best = 0;
  for (let v = 1; v < size - 1; v++) {
    total[v] += total[v - 1];
    if (total[v] > total[best]) best = v;
  }
  return new Uint8Array(size).fill(1, 0, best + 1);
}

/** Finds weakly stable matchings that meet the demands and add much to a family. */
export class Responder extends Drawer {
  /** The lattice elements that have gone through a maximum flow so far. */
  flowWork = 0;
  /** The tie-breaks that fell short of the floor, and the flows that made up for it, counted as tie-breaks. */
  retries = 0;
  readonly #popularity = popularity(this.instance);
  readonly #gains = new Float64Array(this.hints.length);

  constructor(
    instance: Instance,
    sought: Sought,
    random: () => number,
    readonly floor?: Floor,
  ) {
    super(instance, sought, random);
  }

  /** Draws a tie-break and returns one of its stable matchings: the one that adds most, if the lattice is small. */
  respond(family: Family, temper: Temper): Int32Array | undefined {
    family.pairGains(this.#gains);
    const lists = this.draw(this.#prioritize(temper));
    return this.floor ? this.#respondLarge(lists, temper, this.floor) : this.#bestOf(lists);
  }

  #bestOf(lists: StrictLists): Int32Array | undefined {
    const gains = this.#gains;
    const lattice = this.lattice(lists);
    if (!lattice) return undefined;
    if (lattice.size <= 3 || lattice.size > EXACT_NODES) return solutionOf(lattice, bestPrefix(lattice, gains));
    this.flowWork += lattice.elements.id.length;
    return cheapestSolution(lattice, (e) => -Math.round(GAIN_SCALE * gains[e] + this.random())).solutions[0];
  }

  /** The matching of `least` pairs that adds most under the cut-offs of a tie-break's left-optimal matching, if there is one. */
  #byFlow(lists: StrictLists, least: number): Int32Array | undefined {
    if (!suitsFlows(this.instance)) return undefined;
    const terms = { demands: this.sought.demands, least };
    const allocation = new CutoffAllocation(
      this.instance,
      matchingOf(this.instance, leftOptimal(lists).sort()),
      terms,
      {},
    );
    this.retries += UNDER_FLOOR.flowCost;
    return allocation.cheapest((e) => -this.#gains[e]);
  }

  /** A matching that places enough: from the tie-break as drawn, or else from one in which prices work against the gains. */
  #respondLarge(plain: StrictLists, temper: Temper, { size, placer }: Floor): Int32Array | undefined {
    if (leftOptimal(plain).length >= size) return this.#bestOf(plain);
    const wanted = this.#prioritize({ ...temper, greed: UNDER_FLOOR.greed, crowd: 0 });
    placer.relax(UNDER_FLOOR.kept);
    let largest = 0;
    for (let tries = 0; tries < UNDER_FLOOR.tries; tries++, this.retries++) {
      const priority = wanted.slice();
      placer.addTo(priority);
      const lists = this.draw(priority);
      const reached = placer.learn(lists);
      if (reached >= size) return this.#byFlow(lists, size) ?? this.#bestOf(lists);
      const isNear = reached > largest && reached >= (1 - UNDER_FLOOR.gap) * size;
      const match = isNear ? this.#byFlow(lists, size) : undefined;
      if (match) return match;
      largest = Math.max(largest, reached);
    }
    return undefined;
  }

  #prioritize({ greed, heed, crowd, keep }: Temper): Float32Array {
    const gains = this.#gains;
    const { possible } = this.sought.candidates;
    const { hints, priority } = this;
    let largest = 1;
    for (let e = 0; e < gains.length; e++)
      if (possible[e] && Math.abs(gains[e]) > largest) largest = Math.abs(gains[e]);
    const scale = greed / largest;
    const { choices } = this.instance.left;
    const popular = this.#popularity;
    for (let e = 0; e < gains.length; e++) {
      priority[e] = possible[e] ? scale * gains[e] + heed * hints[e] + crowd * popular[choices[e]] : -OVERRIDING;
    }
    if (!keep) return priority;
    const { match, freed } = keep;
    for (let a = 0; a < match.length; a++) if (match[a] >= 0 && this.random() >= freed) priority[match[a]] = OVERRIDING;
    return priority;
  }
}
