import { checkpoint, type Rows, type RunOptions } from "@div/core";
import type { Oracle } from "./oracle.js";
import type { Interval, Precedence } from "./precedence.js";
import { MARGIN, ROUNDOFF, roundingError } from "./rounding.js";

/** Minimize f(X) + `tilt`·|X| over the ideals X of an interval. */
export interface Task extends Interval {
  readonly oracle: Oracle;
  readonly precedence: Precedence;
  readonly tilt: number;
}

/** The settled elements, in the order in which they were settled. */
export interface Settled {
  readonly added: number[];
  readonly removed: number[];
  /** What near ties have added to the gap, and the rounding that was allowed them. */
  readonly ties: { gap: number; tolerance: number };
}

/** Real values count as tied when they differ by this share of their magnitude, which a few roundings can cause. */
const TIE = 16 * ROUNDOFF;

function allMarked({ start, items }: Rows, v: number, set: Uint8Array, mark: number): boolean {
  for (let a = start[v]; a < start[v + 1]; a++) if (set[items[a]] !== mark) return false;
  return true;
}

/** Moves into the lower end (`mark` 1) or out of the upper end (0) each element for which that costs nothing. */
function sweep(task: Task, mark: 0 | 1, base: Float64Array, { added, removed, ties }: Settled): void {
  const { oracle, precedence, lower, upper, tilt } = task;
  const [end, neighbours, sign] = mark ? [lower, precedence.before, 1] : [upper, precedence.after, -1];
  let current = oracle.value(end);
  for (let i = 0; i < oracle.size; i++) {
    const v = precedence.order[mark ? i : oracle.size - 1 - i];
    if (lower[v] === upper[v] || !allMarked(neighbours, v, end, mark)) continue;
    end[v] = mark;
    const next = oracle.value(end);
    const change = next - current + sign * tilt;
    const magnitude = oracle.integer ? 0 : Math.max(Math.abs(next), Math.abs(current));
    if (change >= -MARGIN * roundingError(oracle.size, magnitude)) {
      // A tie among values far larger than the minimum could hide a difference that matters there.
      if (change > TIE * magnitude || magnitude > Math.max(0, -oracle.lowest)) {
        end[v] = 1 - mark;
        continue;
      }
      ties.gap += Math.max(0, change);
      ties.tolerance += TIE * magnitude;
    }
    base[v] = sign * change;
    current = next;
    (mark ? added : removed).push(v);
  }
}

/**
 * Narrows the task's interval in place, keeping a minimizer inside. Marginal values only fall as a set grows, so an
 * element that lowers f at the lower end does so everywhere, and likewise one that raises f at the upper end.
 * Each such marginal value goes into `base`, which any base of what remains completes to a base of the whole.
 * O(size²) calls at worst.
 */
export function eliminate(task: Task, base: Float64Array, settled: Settled, run: RunOptions): void {
  const { added, removed } = settled;
  for (let done = -1; done < added.length + removed.length; ) {
    done = added.length + removed.length;
    checkpoint(run, "settling elements", done);
    sweep(task, 1, base, settled);
    sweep(task, 0, base, settled);
  }
}
