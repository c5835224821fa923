import { checkpoint, isOver, type Pace } from "@div/core";
import type { Instance } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import { matchingOf } from "../instance/scored.js";
import type { Candidates } from "../why-not.js";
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

/**
 * Constraint propagation: draws the consequences of what is decided about some pairs. False if no weakly stable matching of
 * `least` pairs agrees with the state. Exact when no pair is open.
 */
function settle({ sides, refusals }: Constraints, state: Uint8Array, least: number, meter: { steps: number }): boolean {
  let changed = true;

  /** Closes a quota that is full. Gives the most pairs that it can come to hold, or −∞ if it is exceeded. */
  function fit({ seats, pairs }: Quota): number {
    const taken = count(pairs, TAKEN);
    if (taken > seats) return -Infinity;
    if (taken < seats) return Math.min(seats, taken + count(pairs, OPEN));
    drop(pairs);
    return seats;
  }

  /** Takes a pair that nobody can refuse, and holds an agent to a refusal that no other can make. */
  function keepFromBlocking(e: number): boolean {
    if (state[e] === TAKEN || state[e] === REFUSED) return true;
    let only: Refusal | undefined;
    for (const refusal of refusals[e]) {
      const taken = count(refusal.rivals, TAKEN);
      if (taken >= refusal.seats) {
        state[e] = REFUSED;
        return true;
      }
      if (taken + count(refusal.rivals, OPEN) < refusal.seats || count(refusal.worse, TAKEN) > 0) continue;
      if (only) return true;
      only = refusal;
    }
    if (state[e] === DROPPED) {
      if (only) drop(only.worse);
      return only !== undefined;
    }
    if (!only) {
      state[e] = TAKEN;
      changed = true;
    }
    return true;
  }

  function count(pairs: readonly number[], wanted: number): number {
    let found = 0;
    for (let i = 0; i < pairs.length; i++) if (state[pairs[i]] === wanted) found++;
    meter.steps += pairs.length + 1;
    return found;
  }

  function drop(pairs: readonly number[]): void {
    for (const e of pairs) {
      if (state[e] !== OPEN) continue;
      state[e] = DROPPED;
      changed = true;
    }
  }

  while (changed) {
    changed = false;
    for (const quotas of sides) if (quotas.reduce((most, quota) => most + fit(quota), 0) < least) return false;
    for (let e = 0; e < state.length; e++) if (!keepFromBlocking(e)) return false;
  }
  return true;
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

  const constraints = constraintsOf(instance);
  const meter = { steps: 0 };
  const pairs = mirror.map((_, e) => e);
  const stack = [start];
  let { least } = sought;
  // A time limit alone adds no steps here, since the search that follows makes better use of the time.
  const steps = (run.effort ?? 1) * EFFORT;
  let nextPause = 0;
  while (stack.length > 0 && meter.steps < steps) {
    if (meter.steps >= nextPause) {
      checkpoint(run, "exploring ties");
      if (isOver(run)) break;
      nextPause += BETWEEN_PAUSES;
    }
    const state = stack[stack.length - 1];
    if (!settle(constraints, state, least, meter)) {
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
