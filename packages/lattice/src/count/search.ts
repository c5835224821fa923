import { countByFormula, TreeCounter } from "./direct.js";
import type { Effort } from "./effort.js";
import { Memo } from "./memo.js";
import type { PivotRule } from "./pivots.js";
import type { Part, Region } from "./region.js";

/** A number of ideals, or a lower bound on it. */
export interface Tally {
  readonly count: bigint;
  readonly exact: boolean;
}

/** A part whose count is the sum over some branches, each a product over independent smaller parts. */
interface Frame {
  readonly part: Part;
  readonly pivot: number;
  readonly mark: number;
  /** The branch under way, from 0. */
  branch: number;
  sum: bigint;
  /** A lower bound from the finished branches. */
  floor: bigint;
  pending: Part[];
  factors: bigint[];
}

/** Multiplies pairwise, since a running product of many factors takes quadratic time. Uses up the list. */
export function productOf(factors: bigint[]): bigint {
  for (let i = 0; i + 1 < factors.length; i += 2) factors.push(factors[i] * factors[i + 1]);
  return factors.at(-1) ?? 1n;
}

export function larger(a: bigint, b: bigint): bigint {
  if (a > b) return a;
  return b;
}

/** The roundest number above `low` and up to `high`, in binary. Overlapping ranges then split into the same pieces. */
function splitPoint(low: number, high: number): number {
  const shift = 31 - Math.clz32(low ^ high);
  return (high >> shift) << shift;
}

/** Counts by halving the range of a pivot chain, multiplying over independent parts and remembering their counts. */
export class Search {
  readonly #region: Region;
  readonly #effort: Effort;
  readonly #memo: Memo;
  readonly #trees: TreeCounter;

  constructor(region: Region, effort: Effort) {
    this.#region = region;
    this.#effort = effort;
    this.#memo = new Memo(region);
    this.#trees = new TreeCounter(region);
  }

  /** Gives up with a lower bound after `steps` steps. The memo is kept for the next attempt. */
  attempt(whole: Part, rule: PivotRule, steps: number): Tally {
    const known = this.#known(whole);
    if (known !== undefined) return { count: known, exact: true };
    const stop = this.#effort.spent + steps;
    const frames = [this.#open(whole, rule)];
    while (this.#effort.spent < stop && this.#effort.affords(0)) {
      const frame = frames[frames.length - 1];
      const part = frame.pending.pop();
      if (part) {
        const count = this.#known(part);
        if (count === undefined) frames.push(this.#open(part, rule));
        else frame.factors.push(count);
      } else if (!this.#nextBranch(frame)) {
        this.#memo.set(frame.part, frame.sum);
        frames.pop();
        if (frames.length === 0) return { count: frame.sum, exact: true };
        frames[frames.length - 1].factors.push(frame.sum);
      }
    }
    this.#region.undo(frames[0].mark);
    return { count: frames.reduceRight((inner, frame) => this.#atLeast(frame, inner), 1n), exact: false };
  }

  #known(part: Part): bigint | undefined {
    this.#effort.spend(1 + part.endChain - part.firstChain);
    const known = countByFormula(this.#region, part) ?? this.#memo.get(part);
    if (known !== undefined) return known;
    if (!this.#effort.affords(this.#trees.cost(part))) return undefined;
    const count = this.#trees.count(part, this.#effort);
    if (count !== undefined) this.#memo.set(part, count);
    return count;
  }

  #open(part: Part, rule: PivotRule): Frame {
    const { mark } = this.#region;
    const frame = { part, pivot: rule(part), mark, branch: 0, sum: 0n, floor: 0n, pending: [], factors: [] };
    this.#enter(frame);
    return frame;
  }

  /**
   * A solution may allow a connector both in and out. So a connector has a third branch, with all below it in and all
   * above it out, which counts those solutions to take them off again.
   */
  #enter(frame: Frame): void {
    const { part, pivot, branch } = frame;
    const low = this.#region.low[pivot];
    const high = this.#region.high[pivot];
    const point = splitPoint(low, high);
    this.#region.narrow(part, pivot, branch === 0 ? low : point, branch === 1 ? high : point - 1);
    frame.pending = this.#region.split(part);
    frame.factors = [];
    this.#effort.spend(part.endChain - part.firstChain + part.endLink - part.firstLink);
  }

  /** Closes the branch under way and enters the next. False when it was the last. */
  #nextBranch(frame: Frame): boolean {
    const count = productOf(frame.factors);
    const silent = this.#region.silent[frame.pivot];
    frame.sum += frame.branch === 2 ? -count : count;
    frame.floor = larger(frame.floor, count);
    this.#region.undo(frame.mark);
    if (++frame.branch === 2 + silent) return false;
    this.#enter(frame);
    return true;
  }

  /** A lower bound for an unfinished frame, given one for the part that it was counting. */
  #atLeast({ pivot, floor, factors }: Frame, inner: bigint): bigint {
    const current = productOf(factors) * inner;
    return this.#region.silent[pivot] ? larger(floor, current) : floor + current;
  }
}
