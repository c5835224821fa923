import type { Ground, Solution } from "../ground.js";

/** The most solutions, elements and bytes of sides that each half of a pool keeps. Every response reads all the elements. */
const MOST = { solutions: 3000, elements: 400_000, bytes: 30_000_000 };
/** The solutions that it keeps however large they are, since the search needs some to mix. */
const FEWEST = 20;

export function meetsDemands({ demanded }: Ground, { elements }: Solution): boolean {
  return demanded.every((ways) => ways.some((element) => elements.includes(element)));
}

/** Every solution met that meets the demands. When it is full, a new one takes the place of a random old one. */
export class Pool {
  /** Those within the budget. */
  readonly fit: Solution[] = [];
  /** Those over it, which still have pieces to give. */
  readonly dear: Solution[] = [];
  readonly #ground: Ground;
  readonly #random: () => number;
  readonly #known = new Map<number, Solution>();

  constructor(ground: Ground, random: () => number) {
    this.#ground = ground;
    this.#random = random;
  }

  /** Adds a solution and gives it, unless it misses a demand. */
  add(solution: Solution): Solution | undefined {
    const { elements, side, cost, print } = solution;
    if (cost === Infinity || !meetsDemands(this.#ground, solution)) return undefined;
    if (this.#known.has(print)) return this.#known.get(print);
    const half = cost <= this.#ground.budget ? this.fit : this.dear;
    const room = Math.max(FEWEST, Math.min(MOST.solutions, MOST.elements / elements.length, MOST.bytes / side.length));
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
