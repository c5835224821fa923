import { checkpoint, isOver, type Pace, seededRandom } from "@div/core";
import { CutoffAllocation } from "../cutoffs/allocation.js";
import { Drawer } from "../explore/drawer.js";
import { sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import type { Sought } from "../ties/exhaustive.js";
import type { SavedMatching } from "./saved.js";

/** List entries visited by the tie-breaks of a repair, and the bounds on how many that makes. Later ones seldom gain. */
const EFFORT = { entries: 400_000, least: 3, most: 60 };
/** The priority of a saved pair. Hints weigh from 1 to 1,000, so that they outweigh it in about half of the tie-breaks. */
const SAVED = 30;
/** The flows that follow one start, each under the cut-offs of the last. They stop earlier when one gains nothing. */
const FLOWS = 4;

/** Looks for the weakly stable matching that keeps most of a saved one's size, and then changes least. */
export class RepairSearch {
  best?: Int32Array;
  /** The size past which more pairs are no merit. */
  readonly wanted: number;
  readonly #problem: Problem;
  readonly #saved: SavedMatching;
  readonly #sought: Sought;
  readonly #run: Pace;

  constructor(problem: Problem, saved: SavedMatching, sought: Sought, run: Pace) {
    this.wanted = Math.max(saved.size, sought.least);
    this.#problem = problem;
    this.#saved = saved;
    this.#sought = sought;
    this.#run = run;
  }

  /** Keeps a weakly stable matching that meets the demands, if it is large enough and the best so far. */
  offer(match: Int32Array): void {
    if (sizeOf(match) >= this.#sought.least && this.#beats(match, this.best)) this.best = match;
  }

  /** Offers the closest matching under the cut-offs of `start`, which need not be stable, and goes on from there. */
  descend(start: Int32Array): void {
    let current: Int32Array | undefined;
    for (let round = 0; round < FLOWS; round++) {
      const next = this.#closest(current ?? start);
      if (!next || !this.#beats(next, current)) return;
      current = next;
      this.offer(next);
      if (isOver(this.#run)) return;
    }
  }

  /**
   * Breaks ties for the saved pairs, and descends from the closest stable matching of each tie-break. That follows the
   * chains of vacancies and of rejections to their ends, and the flows then find shorter ones.
   */
  breakTies(effort: number, isDone: () => boolean): void {
    const { instance, seed } = this.#problem;
    const { holds } = this.#saved;
    const drawer = new Drawer(instance, this.#sought, seededRandom(seed));
    const merits = Float64Array.from(holds, (held) => SAVED * held);
    const size = holds.length + instance.left.names.length + instance.seats.length + 1;
    const usual = Math.max(EFFORT.least, Math.min(EFFORT.most, Math.floor(EFFORT.entries / size)));
    const rounds = Math.ceil(effort * usual);
    const tried = new Set<string>();
    for (let round = 0; round < rounds && !isDone() && !isOver(this.#run); round++) {
      checkpoint(this.#run, "exploring ties", round, rounds);
      drawer.heed(merits);
      const start = drawer.cheapest((e) => 1 - 2 * holds[e]);
      if (!start) continue;
      const key = start.join();
      if (!tried.has(key)) this.descend(start);
      tried.add(key);
    }
  }

  #beats(one: Int32Array, other: Int32Array | undefined): boolean {
    if (!other) return true;
    const lead = Math.min(this.wanted, sizeOf(one)) - Math.min(this.wanted, sizeOf(other));
    return lead === 0 ? this.#saved.changesTo(one) < this.#saved.changesTo(other) : lead > 0;
  }

  /** The best matching under the cut-offs of another, exactly. */
  #closest(match: Int32Array): Int32Array | undefined {
    const { demands } = this.#sought;
    const { holds } = this.#saved;
    const cheapest = (least: number, reward: number): Int32Array | undefined => {
      const allocation = new CutoffAllocation(this.#problem.instance, match, { demands, least }, this.#run);
      return allocation.cheapest((e) => 1 - 2 * holds[e] - reward);
    };
    // Where the size is out of reach, one more pair is worth more than all the changes that there can be.
    return cheapest(this.wanted, 0) ?? cheapest(0, 2 * match.length + 1);
  }
}
