import type { Landscape } from "./landscape.js";
import { type Solution, sharedWeight } from "./solution.js";

/** What k solutions are judged by. Their loss is their overlap if they are cuts, and otherwise minus their diversity. */
export interface Goal {
  readonly k: number;
  readonly measure: "sum" | "cov";
}

/** What one more solution adds to the loss for each unit of weight, at an element that `held` solutions hold already. */
export function marginal({ kind }: Landscape, { k, measure }: Goal, held: number): number {
  if (measure === "cov") return Math.min(held, 1) - (kind === "cuts" ? 0 : 1);
  return kind === "cuts" ? held : 2 * held + 1 - k;
}

/** A loss that no k solutions can go below, as if each element could be held as often as suits it. */
export function plainBound(land: Landscape, goal: Goal): number {
  let least = 0;
  for (let held = 0; held < goal.k; held++) least += Math.min(0, marginal(land, goal, held));
  return land.weight.reduce((sum, weight) => sum + weight * least, 0);
}

/** Solutions that come and go, with their loss and what any other would add to it. */
export class Tally {
  loss = 0;
  /** What each slot would add. */
  readonly price: Float64Array;
  readonly #land: Landscape;
  readonly #held: Int32Array;
  readonly #marginals: Float64Array;

  constructor(land: Landscape, goal: Goal) {
    this.#land = land;
    this.#held = new Int32Array(land.weight.length);
    this.#marginals = Float64Array.from({ length: goal.k + 1 }, (_, held) => marginal(land, goal, held));
    this.price = land.weight.map((weight) => weight * this.#marginals[0]);
  }

  add(solution: Solution): void {
    this.loss += priceOf(solution, this.price);
    this.#count(solution, 1);
  }

  remove(solution: Solution): void {
    this.#count(solution, -1);
    this.loss -= priceOf(solution, this.price);
  }

  /** The loss of some solutions, while the tally is empty. */
  lossOf(members: readonly Solution[]): number {
    for (const member of members) this.add(member);
    const { loss } = this;
    for (const member of members) this.remove(member);
    return loss;
  }

  #count({ slots }: Solution, step: number): void {
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at];
      this.#held[slot] += step;
      this.#reprice(slot);
      if (this.#land.twoWay) this.#reprice(this.#land.network.mate[slot]);
    }
  }

  #reprice(slot: number): void {
    const { weight, twoWay, network } = this.#land;
    const held = this.#held[slot];
    const common = twoWay ? twoWay[slot] : 0;
    this.price[slot] = (weight[slot] - common) * this.#marginals[held];
    if (common > 0) this.price[slot] += common * this.#marginals[held + this.#held[network.mate[slot]]];
  }
}

/** The sum of the prices of a solution's elements. */
export function priceOf({ slots }: Solution, price: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < slots.length; at++) sum += price[slots[at]];
  return sum;
}

/** k solutions with their loss. */
export interface Family {
  readonly members: readonly Solution[];
  readonly loss: number;
}

/** Past this many members, the closest pair is too slow to find at every tie. */
const MOST_COMPARED = 32;

/** How much further apart the closest pair of `a` is than that of `b`. Where they tie, the next closest decide. */
function gainInDistance(land: Landscape, a: Family, b: Family): number {
  if (land.kind === "cuts" || a.members.length > MOST_COMPARED) return 0;
  const [ours, theirs] = [a, b].map(({ members }) =>
    members
      .flatMap((x, at) => members.slice(0, at).map((y) => x.weight + y.weight - 2 * sharedWeight(land, x, y)))
      .sort((x, y) => x - y),
  );
  return ours.map((distance, at) => distance - theirs[at]).find((gain) => gain !== 0) ?? 0;
}

/** How many different solutions a family has. */
export function distinctIn({ members }: Family): number {
  return new Set(members.map(({ print }) => print)).size;
}

export function costOf({ members }: Pick<Family, "members">): number {
  return members.reduce((sum, { cost }) => sum + cost, 0);
}

/**
 * Whether `a` is better than `b`. At equal losses it has more distinct solutions, then in a lattice a closest pair that
 * is further apart, and then a lower cost.
 */
export function isBetter(land: Landscape, a: Family, b: Family): boolean {
  const gain = b.loss - a.loss || distinctIn(a) - distinctIn(b) || gainInDistance(land, a, b);
  return (gain || costOf(b) - costOf(a)) > 0;
}
