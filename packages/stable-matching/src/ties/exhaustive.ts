import { checkpoint, isOver, type Pace } from "@div/core";
import type { Instance } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import { matchingOf } from "../instance/scored.js";
import type { Candidates } from "./candidates.js";
import { type Constraints, constraintsOf, type Quota, type Refusal } from "./constraints.js";

/** The most agents and left entries together. Past this a search seldom ends, and its constraints grow with the square. */
const SMALL = 400;
/** The pairs that one search may look at. A search that fails then costs less than the one over tie-breaks that follows. */
const EFFORT = 20_000_000;
/** The steps between two reports of progress, which take a few milliseconds. */
const BETWEEN_PAUSES = 1_000_000;

// What is decided about a pair.
const OPEN = 0;
const TAKEN = 1;
/** It is left out, and may still turn out to block. */
const DROPPED = 2;
/** It is left out, and cannot block. */
const REFUSED = 3;

/** Which weakly stable matchings are sought. */
export interface Sought {
  readonly candidates: Candidates;
  readonly demands: readonly Demand[];
  /** The fewest pairs. */
  readonly least: number;
}

/** Constraint propagation: draws the consequences of what is decided about some pairs. */
class Propagator {
  steps = 0;
  readonly #constraints: Constraints;
  #state: Uint8Array = new Uint8Array(0);
  #changed = false;

  constructor(constraints: Constraints) {
    this.#constraints = constraints;
  }

  /** False if no weakly stable matching of `least` pairs agrees with the state. Exact when no pair is open. */
  settle(state: Uint8Array, least: number): boolean {
    this.#state = state;
    do {
      this.#changed = false;
      for (const quotas of this.#constraints.sides) {
        let most = 0;
        for (const quota of quotas) most += this.#fit(quota);
        if (most < least) return false;
      }
      for (let e = 0; e < state.length; e++) if (!this.#keepFromBlocking(e)) return false;
    } while (this.#changed);
    return true;
  }

  /** Closes a quota that is full. Gives the most pairs that it can come to hold, or −∞ if it is exceeded. */
  #fit({ seats, pairs }: Quota): number {
    const taken = this.#count(pairs, TAKEN);
    if (taken > seats) return -Infinity;
    if (taken < seats) return Math.min(seats, taken + this.#count(pairs, OPEN));
    this.#drop(pairs);
    return seats;
  }

  /** Takes a pair that nobody can refuse, and holds an agent to a refusal that no other can make. */
  #keepFromBlocking(e: number): boolean {
    const state = this.#state;
    if (state[e] === TAKEN || state[e] === REFUSED) return true;
    let only: Refusal | undefined;
    for (const refusal of this.#constraints.refusals[e]) {
      const taken = this.#count(refusal.rivals, TAKEN);
      if (taken >= refusal.seats) {
        state[e] = REFUSED;
        return true;
      }
      if (taken + this.#count(refusal.rivals, OPEN) < refusal.seats || this.#count(refusal.worse, TAKEN) > 0) continue;
      if (only) return true;
      only = refusal;
    }
    if (state[e] === DROPPED) {
      if (only) this.#drop(only.worse);
      return only !== undefined;
    }
    if (!only) {
      state[e] = TAKEN;
      this.#changed = true;
    }
    return true;
  }

  #count(pairs: readonly number[], wanted: number): number {
    const state = this.#state;
    let count = 0;
    for (let i = 0; i < pairs.length; i++) if (state[pairs[i]] === wanted) count++;
    this.steps += pairs.length + 1;
    return count;
  }

  #drop(pairs: readonly number[]): void {
    for (const e of pairs) {
      if (this.#state[e] !== OPEN) continue;
      this.#state[e] = DROPPED;
      this.#changed = true;
    }
  }
}

/**
 * Visits every weakly stable matching that is sought, by backtracking from the definition. It therefore also finds those
 * that are stable under no tie-break, which supervisors allow.
 *
 * @param visit Gives the fewest pairs that a matching must have from now on.
 * @returns Whether it ran to the end. It stops when its steps or the time run out, and does not start on a large instance.
 */
export function searchExhaustively(
  instance: Instance,
  sought: Sought,
  run: Pace,
  visit: (match: Int32Array) => number,
): boolean {
  const { left, right, mirror } = instance;
  if (mirror.length + left.names.length + right.names.length > SMALL) return false;
  const start = Uint8Array.from(mirror, (f, e) => (f < 0 ? REFUSED : sought.candidates.possible[e] ? OPEN : DROPPED));
  for (const { kind, pair } of sought.demands) {
    if (kind === "forbid") continue;
    if (!sought.candidates.possible[pair]) return true;
    start[pair] = TAKEN;
  }

  const propagator = new Propagator(constraintsOf(instance));
  const pairs = mirror.map((_, e) => e);
  const stack = [start];
  let { least } = sought;
  // A time limit alone adds no steps here, since the search that follows makes better use of the time.
  const steps = (run.effort ?? 1) * EFFORT;
  let nextPause = 0;
  while (stack.length > 0 && propagator.steps < steps) {
    if (propagator.steps >= nextPause) {
      checkpoint(run, "exploring ties");
      if (isOver(run)) break;
      nextPause += BETWEEN_PAUSES;
    }
    const state = stack[stack.length - 1];
    if (!propagator.settle(state, least)) {
      stack.pop();
      continue;
    }
    const open = state.indexOf(OPEN);
    if (open < 0) {
      const taken = pairs.filter((e) => state[e] === TAKEN);
      least = visit(matchingOf(instance, taken));
      stack.pop();
    } else {
      stack.push(state.with(open, TAKEN));
      state[open] = DROPPED;
    }
  }
  return stack.length === 0;
}
