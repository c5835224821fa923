import { checkExact } from "@div/core";
import { compareLeastFirst } from "@div/problem";
import type { Ground, Solution } from "../ground.js";
import type { Objective } from "../objective.js";

/** What a search is given. */
export interface Task {
  readonly ground: Ground;
  readonly objective: Objective;
}

/** A loss that no k solutions can go below, as if each element could be held as often as suits it. */
export function plainBound({ ground, objective }: Task): number {
  const { weight = ground.weight, lean } = objective.stakes ?? {};
  const leastOf = (amount: number, besides: number): number => {
    let least = 0;
    for (let held = 0; held < objective.k; held++) least += Math.min(0, amount * objective.marginal(held) + besides);
    return least;
  };
  const forOne = leastOf(1, 0);
  return weight.reduce((sum, amount, element) => sum + (lean ? leastOf(amount, lean[element]) : amount * forOne), 0);
}

/** Solutions that come and go, with their loss and what any other would add to it. */
export class Tally {
  loss = 0;
  /** What each element would add. */
  readonly price: Float64Array;
  readonly #weight: Float64Array;
  readonly #twins: Ground["twins"];
  readonly #lean?: Float64Array;
  readonly #held: Int32Array;
  readonly #marginals: Float64Array;

  constructor({ ground, objective }: Task) {
    const { weight = ground.weight, twinWeight, lean } = objective.stakes ?? {};
    this.#weight = weight;
    this.#twins = ground.twins && { ...ground.twins, weight: twinWeight ?? ground.twins.weight };
    this.#lean = lean;
    this.#held = new Int32Array(ground.weight.length);
    this.#marginals = Float64Array.from({ length: objective.k + 1 }, (_, held) => objective.marginal(held));
    this.price = weight.map((amount, element) => amount * this.#marginals[0] + (lean?.[element] ?? 0));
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

  #count({ elements }: Solution, step: number): void {
    const twins = this.#twins;
    for (let at = 0; at < elements.length; at++) {
      const element = elements[at];
      this.#held[element] += step;
      this.#reprice(element);
      if (twins) this.#reprice(twins.mate[element]);
    }
  }

  #reprice(element: number): void {
    const twins = this.#twins;
    const held = this.#held[element];
    const common = twins ? twins.weight[element] : 0;
    this.price[element] = (this.#weight[element] - common) * this.#marginals[held];
    if (this.#lean) this.price[element] += this.#lean[element];
    if (twins && common > 0) this.price[element] += common * this.#marginals[held + this.#held[twins.mate[element]]];
  }
}

/** The steps of going through a solution's elements. The call itself takes about four. */
export function stepsToRead({ elements }: Solution): number {
  return 4 + elements.length;
}

/** The sum of the prices of a solution's elements. */
export function priceOf({ elements }: Solution, price: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < elements.length; at++) sum += price[elements[at]];
  return sum;
}

/** k solutions with their loss. */
export interface Family {
  readonly members: readonly Solution[];
  readonly loss: number;
}

/** Past this many members, the closest pair is too slow to find at every tie. */
export const MOST_COMPARED = 32;

/** How much further apart the closest pair of `a` is than that of `b`. Where they tie, the next closest decide. */
function gainInDistance(task: Task, a: Family, b: Family): number {
  if (!task.objective.separates || a.members.length > MOST_COMPARED) return 0;
  const distancesIn = ({ members }: Family): number[] =>
    members.flatMap((x, at) =>
      members.slice(0, at).map((y) => x.weight + y.weight - 2 * task.ground.sharedWeight(x, y)),
    );
  return compareLeastFirst(distancesIn(a), distancesIn(b));
}

/** How many different solutions a family has that are none of the saved ones. */
export function distinctIn({ objective: { stakes } }: Task, { members }: Family): number {
  const fresh = stakes ? members.filter(({ elements }) => !stakes.isSeen(elements)) : members;
  return new Set(fresh.map(({ print }) => print)).size;
}

export function costOf({ members }: Pick<Family, "members">): number {
  return members.reduce((sum, { cost }) => sum + cost, 0);
}

/**
 * Whether `a` is better than `b`. At equal losses it has more distinct solutions, then a closest pair that is further
 * apart if the objective asks for that, and then a lower cost.
 */
export function isBetter(task: Task, a: Family, b: Family): boolean {
  const gain = b.loss - a.loss || distinctIn(task, a) - distinctIn(task, b) || gainInDistance(task, a, b);
  return (gain || costOf(b) - costOf(a)) > 0;
}

/** Throws unless all sums over the solutions are exact. An overlap is part of the solutions' costs, unless it counts elements. */
export function checkSums({ ground, objective: { k, name, stakes } }: Task): void {
  const all = k + (stakes?.count ?? 0);
  const dearest = Math.max(Math.abs(ground.budget), Math.abs(ground.cheapest.cost));
  const weight = ground.weight.reduce((sum, amount) => sum + amount, 0);
  const heaviest = name === "overlap" ? Math.min(weight, dearest) : weight;
  checkExact(Math.max(k * dearest, all * all * heaviest), `with k = ${k}, the sums of costs and weights`);
}
