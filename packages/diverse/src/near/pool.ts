import { type Region, slotsOf } from "./region.js";
import { type Solution, solutionAt } from "./solution.js";

/** The most solutions, elements and bytes of sides that each half of a pool keeps. */
const MOST = { solutions: 3000, elements: 400_000, bytes: 30_000_000 };

/** Every solution met that meets the demands. When it is full, a new one takes the place of a random old one. */
export class Pool {
  /** Those within the budget. */
  readonly fit: Solution[] = [];
  /** Those over it, which still have pieces to give. */
  readonly dear: Solution[] = [];
  /** For each demand, the slots of which a solution holds one. */
  readonly demanded: readonly number[][];
  readonly #region: Region;
  readonly #random: () => number;
  readonly #known = new Map<number, Solution>();

  constructor(region: Region, random: () => number) {
    this.#region = region;
    this.#random = random;
    this.demanded = region.demands.map((demand) => slotsOf(region.land, demand));
  }

  /** Adds the solution of a side and gives it, unless it misses a demand. */
  addSide(side: Uint8Array): Solution | undefined {
    return this.add(solutionAt(this.#region.land, side));
  }

  add(solution: Solution): Solution | undefined {
    const { slots, side, cost, print } = solution;
    if (cost === Infinity || !this.demanded.every((ways) => ways.some((slot) => slots.includes(slot))))
      return undefined;
    if (this.#known.has(print)) return this.#known.get(print);
    const half = cost <= this.#region.budget ? this.fit : this.dear;
    const room = Math.max(20, Math.min(MOST.solutions, MOST.elements / slots.length, MOST.bytes / side.length));
    // The first solution is the cheapest, and it stays.
    const at = half.length < room ? half.length : 1 + Math.floor(this.#random() * (half.length - 1));
    this.#known.delete(half[at]?.print);
    this.#known.set(print, solution);
    half[at] = solution;
    return solution;
  }

  /** A random solution of those given. */
  any(solutions: readonly Solution[]): Solution {
    return solutions[Math.floor(this.#random() * solutions.length)];
  }
}
